"""Results as HTML. The package's renderers make all of it, and the playground calls them nowhere else."""

from typing import Any

from atn.errors import RejectedError
from atn.parsing.results import Parse
from atn.parsing.tracing import trace
from atn.playground_site.worker.wording import for_the_page
from atn.reasoning.comparing import Comparison
from atn.render import html, markup, notebook
from atn.render.display import Display
from atn.render.showing import show

_MOST_STEPS = 3000


def style() -> str:
    return markup.asset("page.css") + markup.asset("results.css")


def readings(parse: Parse, notation: str, explained: bool = False, ordered: bool = False) -> str:
    """`explained` adds glosses and a legend, and `ordered` the entailments, which take the prover."""
    display = Display(notation, order=ordered, gloss=explained, legend=explained)
    if ordered:
        return html.sentence(parse, display) + html.legend([parse], display)
    notes = markup.paragraphs(map(for_the_page, parse.notes), "faint")
    return html.readings(parse, display) + notes + html.legend([parse], display)


def stepper(sentence: str, options: dict[str, Any], notation: str = "unicode") -> str:
    """A whole page. A long parse is shown without its arcs, and then only so far."""
    events = trace(sentence, arcs=True, limit=_MOST_STEPS, **options)
    if not events.complete:
        events = trace(sentence, limit=_MOST_STEPS, **options)
    if isinstance(error := events.error, RejectedError) and not any(events.found()):
        raise error
    return show(events, "html", notation=notation)


def comparison(result: Comparison, notation: str, explained: bool = False) -> str:
    table = notebook.comparison(result, Display(notation, gloss=explained, legend=explained))
    return f'<div class="comparison">{table}</div>'
