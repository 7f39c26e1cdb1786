"""The parts of an SVG drawing: text of known size, and figures that can be put beside and under one another.

Styles are attributes, not CSS, so that word processors and drawing programs keep them.
"""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from html import escape
from math import ceil, dist
from typing import NamedTuple
from unicodedata import combining, east_asian_width

from atn.render.display import visible
from atn.render.wrapping import wrap

_SANS = "Helvetica Neue,Helvetica,Arial,Liberation Sans,DejaVu Sans,sans-serif"
_SERIF = "STIX Two Text,STIXGeneral,Cambria,Times New Roman,Liberation Serif,DejaVu Serif,serif"
_LEADING = 1.3
MARGIN = 24
LINE = "#7b8794"


class Style(NamedTuple):
    name: str
    """The class by which a page can recolour it."""
    size: int
    colour: str
    bold: bool = False
    serif: bool = False

    def width(self, text: str) -> float:
        """An estimate on the wide side, since the reader's fonts are not known."""
        return sum(map(_ems, text)) * self.size * (0.92 if self.serif else 1) * (1.14 if self.bold else 1)


TITLE = Style("ink", 24, "#16202a", bold=True)
PHRASE = Style("ink", 16, "#16202a")
WORD = PHRASE._replace(bold=True)
RULE = Style("rule", 14, "#96500a")
REMARK = Style("faint", 14, "#566370")
FORMULA = Style("formula", 17, "#14509e", serif=True)
RESULT = FORMULA._replace(size=20)
GLOSS = PHRASE._replace(size=20)
TAGS = Style("good", 15, "#11702f")
ERROR = Style("bad", 16, "#b3261e")

_NARROW = (
    dict.fromkeys("ijlI'.,:;|· ", 0.31)
    | dict.fromkeys("frt()[]/\\-!", 0.40)
    | dict.fromkeys("*ˇ^cszkvxy", 0.56)
    | dict.fromkeys("mwMW@%", 0.98)
)


@lru_cache(maxsize=4096)
def _ems(character: str) -> float:
    if character in _NARROW:
        return _NARROW[character]
    if combining(character):
        return 0
    if east_asian_width(character) in "WF":
        return 1.2
    return 0.63 if character.islower() or character.isdigit() else 0.75 if character.isupper() else 0.84


class Figure(NamedTuple):
    """Markup that lies within a box whose top left corner is the origin."""

    width: float
    height: float
    markup: str

    def at(self, x: float, y: float) -> str:
        return f'<g transform="translate({x:.0f} {y:.0f})">{self.markup}</g>' if x or y else self.markup


def as_text(text: str) -> str:
    """A user's words as XML or HTML text, or as the value of an attribute."""
    return escape(visible(text))


def text(words: str, style: Style, width: float | None = None, centred: bool = True, most: int | None = None) -> Figure:
    """In at most `most` lines, the last of which then ends in dots."""
    lines = wrap(visible(words), width, style.width, prose=not (style.serif or centred)) if words else []
    if most and len(lines) > most:
        lines[most - 1 :] = [lines[most - 1][:-3] + "…"]
    widest, height = max(map(style.width, lines), default=0), style.size * _LEADING
    look = f'class="{style.name}" font-size="{style.size}" fill="{style.colour}"'
    look += ' font-weight="bold"' * style.bold + f' font-family="{_SERIF}"' * style.serif
    look += f' x="{widest / 2:.0f}" text-anchor="middle"' * centred
    markup = (
        f'<text {look} y="{place * height + style.size:.0f}">{as_text(line)}</text>' for place, line in enumerate(lines)
    )
    return Figure(widest, height * len(lines), "".join(markup))


def column(figures: Iterable[Figure], gap: float = 0, centred: bool = True) -> Figure:
    """The figures one under another. Empty ones take no room."""
    shown = [figure for figure in figures if figure.markup]
    width, y, parts = max((figure.width for figure in shown), default=0), 0.0, []
    for figure in shown:
        parts.append(figure.at((width - figure.width) / 2 * centred, y))
        y += figure.height + gap
    return Figure(width, max(y - gap, 0), "".join(parts))


def row(figures: Sequence[Figure], gap: float = 0) -> Figure:
    x, parts = 0.0, []
    for figure in figures:
        parts.append(figure.at(x, 0))
        x += figure.width + gap
    return Figure(max(x - gap, 0), max((figure.height for figure in figures), default=0), "".join(parts))


def lines(path: str) -> str:
    return f'<path class="line" d="{path}" fill="none" stroke="{LINE}" stroke-width="1.4" stroke-linecap="round"/>'


def arrow(*points: tuple[float, float]) -> str:
    """A line through the points, with a head at the last."""
    (x0, y0), (x, y) = points[-2:]
    dx, dy = ((step / (dist(*points[-2:]) or 1)) for step in (x - x0, y - y0))
    barbs = [(x - 8 * dx + side * dy, y - 8 * dy - side * dx) for side in (4, -4)]
    paths = ("L".join(f"{x:.1f} {y:.1f}" for x, y in path) for path in (points, (barbs[0], (x, y), barbs[1])))
    return lines("".join("M" + path for path in paths))


def pill(words: str, style: Style, width: float | None = None) -> Figure:
    """Text in a round frame."""
    label = text(words, style, width)
    height = label.height + 10
    across = max(label.width + 18, 30)
    frame = f'<rect class="line" width="{across:.0f}" height="{height:.0f}" rx="15" fill="none" stroke="{LINE}"/>'
    return Figure(across, height, frame + label.at((across - label.width) / 2, 5))


def inline(figure: Figure, title: str) -> str:
    """An element for a page, which may shrink a little to fit."""
    width, height = ceil(figure.width) + 8, ceil(figure.height) + 8
    return (
        f'<svg viewBox="-4 -4 {width} {height}" width="{width}" height="{height}" '
        f'style="min-width:{width * 0.62:.0f}px" '
        f'font-family="{_SANS}" role="group" aria-label="{as_text(title)}">{figure.markup}</svg>'
    )


def document(figure: Figure, title: str) -> str:
    """A file. It brings its own white paper, so it is legible on a page of any colour."""
    width, height = ceil(figure.width) + 2 * MARGIN, ceil(figure.height) + 2 * MARGIN
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" height="{height}" '
        f'font-family="{_SANS}" role="img">\n<title>{as_text(title)}</title>\n'
        f'<rect width="{width}" height="{height}" rx="10" fill="#fff"/>\n'
        + figure.at(MARGIN, MARGIN).replace("</text>", "</text>\n")
        + "\n</svg>\n"
    )
