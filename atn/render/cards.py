"""What an SVG picture is made of: the head of a reading, the rows of its steps, and those of a legend."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from atn.render.display import Display
from atn.render.figures import FORMULA, GLOSS, PHRASE, REMARK, RULE, TAGS, WORD, Figure, Style, column, pill, row, text
from atn.render.glossed import tags
from atn.render.sheets import probability
from atn.render.textbook import reason

if TYPE_CHECKING:
    from atn.derivations.worked import Line
    from atn.parsing.readings import Glossed, Reading
    from atn.render.legends.entries import Entry

GAP = 36
_SIGN = 120
"""The width of a legend's first column."""


def head(
    number: int | None, reading: Reading, gloss: Glossed | None, display: Display, width: float, *,
    formula: bool = True, tagged: bool = True, small: bool = False, lines: int | None = None,
) -> Figure:  # fmt: skip
    """The number, and beside it the gloss, its tags and the formula, each in at most so many lines."""
    label = pill(str(number), WORD) if number else None
    width -= label.width + 10 if label else 0
    parts = [gloss_figure(gloss, width, lines, GLOSS._replace(size=17) if small else GLOSS, tagged)]
    if formula:
        style = FORMULA if gloss or small else FORMULA._replace(size=GLOSS.size)
        parts.append(text(display.formula(reading.formula) or "", style, width, centred=False, most=lines))
    parts.append(text(probability(reading), REMARK, width, centred=False))
    body = column(parts, 2, centred=False)
    if not label:
        return body
    return row([label, Figure(body.width, body.height + 3, body.at(0, 3))], 10)


def gloss_figure(
    gloss: Glossed | None, width: float, lines: int | None, style: Style = GLOSS, tagged: bool = True
) -> Figure:
    said = [(gloss.text, style), (tags(gloss) * tagged, TAGS)] if gloss else []
    return column((text(words, look, width, centred=False, most=lines) for words, look in said), 1, centred=False)


def step_rows(lines: Sequence[Line], display: Display, width: float, most: int | None = None) -> list[Figure]:
    """Three columns: the number, the formula under its phrase, and the reason."""
    reasons = [text(reason(line), RULE, width * 0.36, centred=False, most=most) for line in lines]
    numbers = [text(f"{line.number}.", REMARK._replace(size=WORD.size), centred=False) for line in lines]
    left, right = (max((cell.width for cell in cells), default=0) for cells in (numbers, reasons))
    room = width - left - right - 28
    middles = [
        column(
            [
                text(line.phrase, WORD, room, centred=False, most=most),
                text(display.formula(line.formula) or "", FORMULA, room, centred=False, most=most),
            ],
            centred=False,
        )
        for line in lines
    ]
    across = max((cell.width for cell in middles), default=0)
    return [
        row([number._replace(width=left), middle._replace(width=across), why], 14)
        for number, middle, why in zip(numbers, middles, reasons, strict=True)
    ]


def legend_rows(entries: Sequence[Entry], width: float) -> list[Figure]:
    rows = []
    for entry in entries:
        style = FORMULA._replace(size=16) if entry.is_formal else RULE._replace(size=15)
        sign = text("".join(entry.sign), style, _SIGN, centred=False)._replace(width=_SIGN)
        meaning = text("".join(entry.meaning), PHRASE._replace(size=15), width - _SIGN - 12, centred=False)
        rows.append(row([sign, meaning], 12))
    return rows
