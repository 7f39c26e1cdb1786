"""A request's answer, as a series of updates to the page. The worker can drop the work between any two.

An update has some of these keys. Only `html` and `frame` are markup.

    status    a line that says what is being done, or what was found
    html      the result
    frame     the result, as a page of its own
    problem   why there is no result, or not all of it
    note      help with reading either
    fault     the line, column and message of a mistake in the edited rules
    offers    buttons: for each label, the fields of the request that it changes
"""

import json
from collections.abc import Callable, Iterator
from math import inf
from pathlib import Path
from typing import Any

from atn.errors import AtnError, FileError, LimitError, RejectedError
from atn.grammars.loading import load_grammar
from atn.parsing.parser import count, parse
from atn.parsing.results import Parse
from atn.playground_site.worker import views
from atn.playground_site.worker.requests import FIRST_SHOWN, MOST_SHOWN, RULE_FILE, Request
from atn.playground_site.worker.wording import READING_A_MODEL, READING_A_TRACE, for_the_page, verdict, words_of_ptq
from atn.reasoning.comparing import compare
from atn.render.display import counted
from logic.errors import LogicError, TooLargeError

Update = dict[str, Any]
Options = dict[str, Any]
_COUNTING = 100_000
"""The most work that is spent on the number of derivations, which nobody asked for."""


def answer(text: str, folder: str, progress: Callable[[float], None]) -> Iterator[str]:
    """Both the request and its updates are JSON. `progress` is told what share of the work limit has been spent."""
    request = Request()
    try:
        request = Request.read(text)
        options = request.options(Path(folder))
        options["progress"] = lambda spent: progress(spent / options["max_work"])
        yield from map(json.dumps, _updates(request, options))
    except (AtnError, LogicError) as error:
        yield json.dumps(_failure(error, request))
    except RecursionError:
        yield json.dumps(_failure(LimitError("a formula or a tree nests too deeply for a browser"), request))


def _updates(request: Request, options: Options) -> Iterator[Update]:
    yield {"status": "Reading the grammar…"}
    options["grammar"] = load_grammar(options["grammar"])
    if not request.sentence.strip():
        yield {"status": "Type a sentence, or choose an example.", "html": ""}
    else:
        yield from {"table": _table, "compare": _comparison}.get(request.view, _readings)(request, options)


def _readings(request: Request, options: Options) -> Iterator[Update]:
    yield {"status": "Parsing…"}
    readings = "all" if request.equivalence == "identity" else request.readings
    result = parse(
        request.sentence, equivalence=request.equivalence, readings=readings, limit=int(request.shown), **options
    )
    for number, _ in enumerate(result.found(), 1):
        yield {"status": f"Parsing: {counted(number, 'reading')} so far…"}
    if not result.accepted and result.error:
        raise result.error
    yield {"html": views.readings(result, request.notation)}
    yield from _before_glosses()
    yield {"html": views.readings(result, request.notation, explained=True)}
    if request.equivalence == "logical" and result.complete and len(result) > 1:
        yield {"status": "Finding which reading entails which…"}
        yield {"html": views.readings(result, request.notation, explained=True, ordered=True)}
    yield {"status": _summary(result, request, options), "offers": dict(_offers(result, request, options))}
    if result.error:
        yield {"problem": _failure(result.error, request)["problem"]}


def _before_glosses() -> Iterator[Update]:
    """Glosses need the English grammar, so a result is shown first without them."""
    yield {"status": "Putting the formulas into English…"}
    load_grammar("english")
    yield {}


def _summary(result: Parse, request: Request, options: Options) -> str:
    number = sum(1 for _ in result.found())
    found = counted(number, "usual reading" if result.more else "reading")
    found = found if result.complete else f"The first {found.removeprefix('1 ')}"
    if options["grammar"].ranked:  # A derivation of English may have several readings, or none.
        return found + ", the likeliest first" * (number > 1)
    try:
        derivations = count(request.sentence, **options | {"max_work": _COUNTING})
    except LimitError:
        return found
    return f"{found}, from {'endless derivations' if derivations == inf else counted(int(derivations), 'derivation')}"


def _offers(result: Parse, request: Request, options: Options) -> Iterator[tuple[str, dict[str, str]]]:
    if not result.complete and not result.error and int(request.shown) == FIRST_SHOWN:
        yield f"Show up to {MOST_SHOWN} readings", {"shown": str(MOST_SHOWN)}
    if result.more:
        yield "Show the unusual readings too", {"readings": "all"}
    elif request.readings == "all" and request.equivalence != "identity" and options["grammar"].ranked:
        yield "Show only the usual readings", {"readings": ""}


def _table(request: Request, options: Options) -> Iterator[Update]:
    yield {"status": "Tracing the parse…"}
    page = views.stepper(request.sentence, {**options, "equivalence": request.equivalence}, request.notation)
    yield {"status": "The parse, step by step", "frame": page, "note": READING_A_TRACE}


def _comparison(request: Request, options: Options) -> Iterator[Update]:
    if not request.formula.strip():
        yield {"status": "Type a formula to compare with the sentence.", "html": ""}
        return
    yield {"status": "Comparing…"}
    result = compare(request.sentence, request.formula, readings=request.readings, **options)
    yield {"html": views.comparison(result, request.notation)}
    yield from _before_glosses()
    yield {"status": verdict(result), "html": views.comparison(result, request.notation, explained=True)}
    if any(pair.difference for pair in result.pairs):
        yield {"note": READING_A_MODEL}


def _failure(error: AtnError | LogicError, request: Request) -> Update:
    if isinstance(error, FileError) and Path(error.path).name == RULE_FILE:
        place = f"Line {error.line}: " if error.line else ""
        fault = {"line": error.line or 1, "column": error.column, "message": for_the_page(place + error.cause)}
        return {"status": "The rules have a mistake", "html": "", "fault": fault}
    update: Update = {"status": "That cannot be done", "problem": for_the_page(str(error))}
    if isinstance(error, LimitError | TooLargeError):
        update["status"] = "Stopped at a limit"
        update["problem"] += "\nThe installed command, atn, has higher limits."
    elif isinstance(error, RejectedError):
        update["status"] = "The grammar does not accept this"
        if request.grammar == "ptq" and request.rules is None:
            update["offers"] = {"Try everyday English": {"grammar": "english"}}
            update["note"] = words_of_ptq()
    return update
