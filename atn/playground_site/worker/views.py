"""Results as HTML. The package's renderers make all of it, and the playground calls them nowhere else."""

from typing import Any

import atn.render.html
from atn.parsing.results import Parse
from atn.parsing.tracing import trace
from atn.reasoning.comparing import Comparison
from atn.render import markup, notebook
from atn.render.display import Display
from atn.render.sheets import worked
from atn.render.showing import show

_MOST_STEPS = 3000


def style() -> str:
    return markup.asset("page.css") + markup.asset("results.css")


def readings(parse: Parse, notation: str, ordered: bool) -> str:
    display = Display(notation, order=ordered)
    found = list(parse.found())
    cards = "".join(markup.card(worked(one), number, display) for number, one in enumerate(found, 1))
    order = atn.render.html._order(parse, display) if ordered and len(found) > 1 else ""
    return f'<div class="readings">{cards}</div>{order}{markup.paragraphs(parse.notes, "faint")}'


def stepper(sentence: str, options: dict[str, Any], notation: str = "unicode") -> str:
    """A whole page. A long parse is shown without its arcs, and then only so far."""
    events = trace(sentence, arcs=True, limit=_MOST_STEPS, **options)
    if not events.complete:
        events = trace(sentence, limit=_MOST_STEPS, **options)
    return show(events, "html", notation=notation)


def comparison(result: Comparison) -> str:
    return notebook.comparison(result)
