"""Breaking phrases and formulas into lines. A formula breaks outside brackets and at a connective, if it can."""

import re
from collections.abc import Callable
from functools import lru_cache
from itertools import accumulate

_NESTING = dict.fromkeys("([{", 1) | dict.fromkeys(")]}", -1)
_CONNECTIVE = re.compile(r" (?:[∧∨→↔&|]|<?->) ")
_COLOUR = re.compile(r"\x1b\[[\d;]*m")


def uncoloured(text: str) -> str:
    return _COLOUR.sub("", text) if "\x1b" in text else text


@lru_cache(maxsize=4096)
def cells(text: str) -> int:
    """How many columns of a terminal the text takes."""
    text = uncoloured(text)
    if text.isascii():
        return len(text)
    from rich.cells import cell_len

    return cell_len(text)


def wrap(text: str, width: float | None, size: Callable[[str], float] = cells, prose: bool = False) -> list[str]:
    """The text in lines whose `size` is at most `width`. A word is split only if it is too long for a line.

    `prose` fills each line as far as it can.
    """
    if width is None or size(text) <= width:
        return [text]
    depths = list(accumulate(_NESTING.get(character, 0) for character in text))
    edges = [0, *accumulate(map(size, text))]
    lines, start = [], 0
    while edges[-1] - edges[start] > width and start + 1 < len(text):
        end = start + 1
        while edges[end + 1] - edges[start] <= width:
            end += 1
        costs = {
            place: depths[place] + _joint(text, place) + 4 * (1 - (edges[place] - edges[start]) / width) ** 2
            for place in range(end, start, -1)
            if text[place] == " "
        }
        end = max(costs, default=end) if prose else min(costs, key=costs.__getitem__, default=end)
        lines.append(text[start:end])
        start = end + (text[end] == " ")
    return [*lines, text[start:]] if start < len(text) else lines


def _joint(text: str, space: int) -> float:
    """What it costs to break at this space, in levels of brackets."""
    return 0 if _CONNECTIVE.match(text, space) else 0.5 if text[space - 1] == "," else 2


def hanging(text: str, width: int | None, indent: int = 2) -> list[str]:
    """The text wrapped for a terminal, each line after the first indented."""
    if width is None or cells(text) <= width:
        return [text]
    first, *rest = wrap(text, max(width - indent, 1))
    return [first, *(" " * indent + line for line in rest)]


def padded(text: str, width: int) -> str:
    return text + " " * (width - cells(text))
