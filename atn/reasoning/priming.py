"""Where two sentences of an inference have the same phrase, their preferred readings attach it to the same word."""

from collections import Counter
from collections.abc import Callable, Container, Hashable, Iterable, Mapping
from functools import partial

from atn.reasoning.remembering import Sketch
from logic.terms import Const


def primed(preferred: Mapping[str, Sketch], rivals: Callable[[str], Iterable[Sketch]]) -> dict[str, Sketch]:
    """For each sentence, the first of its readings that departs least from the others. Later ones give way first."""
    chosen = dict(preferred)
    attached = Counter(pair for reading in chosen.values() for pair in reading.attachments.items())
    for text, first in reversed([*preferred.items()]):
        attached -= Counter(first.attachments.items())
        chosen[text] = _nearest(first, attached, partial(rivals, text))
        attached += Counter(chosen[text].attachments.items())
    return chosen


def _nearest(
    first: Sketch, attached: Container[tuple[Hashable, str]], rivals: Callable[[], Iterable[Sketch]]
) -> Sketch:
    parts = first.formula.subterms() if first.formula else ()
    words = {part.name.partition("-")[0] for part in parts if isinstance(part, Const)}
    usual = {phrase: [word for word in words if (phrase, word) in attached] for phrase in first.attachments}

    def departures(reading: Sketch) -> int:
        return sum(word not in (usual[phrase] or [word]) for phrase, word in reading.attachments.items())

    alike = [each for each in rivals() if each.attachments.keys() == usual.keys()] if departures(first) else []
    return min([first, *alike], key=departures)
