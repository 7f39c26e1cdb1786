"""Analysis trees and worked derivations as lines of text."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from atn.render.display import Display, visible
from atn.render.wrapping import cells, hanging, padded

if TYPE_CHECKING:
    from atn.derivations.analysis import Analysis
    from atn.derivations.worked import Line

_BRANCHES = {False: ("├─ ", "└─ ", "│  ", "⇒"), True: ("|- ", "`- ", "|  ", "=>")}
_GAP = "  "
_WIDEST_PHRASE = 72
"""Where lines may be of any length, a phrase that reaches further than this does not move the columns."""
_NARROWEST = 24
"""The fewest columns that are worth wrapping a phrase or a formula in."""


def tree_lines(root: Analysis, display: Display) -> Iterator[str]:
    """A node a line: its phrase on a branch, then its category, rule and operation, in columns if there is room."""
    rows = list(_rows(root, display))
    labels = [_label(node) for node, _, _ in rows]
    widths = [max(map(cells, column)) for column in zip(*labels, strict=True)]
    room = display.width and display.width - sum(width + len(_GAP) for width in widths if width)
    reach = [len(branch) + cells(node.phrase) for node, branch, _ in rows]
    column = min(max(reach), room) if room else max((end for end in reach if end <= _WIDEST_PHRASE), default=0)
    cramped = room is not None and any(
        end > room and room - len(stem) < _NARROWEST for end, (_, _, stem) in zip(reach, rows, strict=True)
    )
    for (node, branch, stem), label in zip(rows, labels, strict=True):
        below = stem + (_signs(display)[2] if node.children else "   ")
        phrase = visible(node.phrase) or ("(empty)" if display.ascii else "ε")
        if cramped:
            first, *rest = hanging(
                f"{phrase} ({' '.join(filter(None, label))})" if any(label) else phrase,
                _within(display.width, below),
                0,
            )
            yield display.paint(branch, "faint") + display.paint(first, "strong")
        else:
            fits = room is None or len(branch) + cells(phrase) <= room
            first, *rest = [phrase] if fits else hanging(phrase, _within(room, below), 0)
            notes = _GAP.join(padded(text, width) for text, width in zip(label, widths, strict=True) if width)
            start = display.paint(branch, "faint") + display.paint(first, "strong")
            yield padded(start, column) + _GAP + display.paint(notes.rstrip(), "rule") if any(label) else start
        yield from (display.paint(below, "faint") + display.paint(line, "strong") for line in rest)
        if display.translations and (formula := display.formula(node.formula)):
            for line in hanging(f"{_signs(display)[3]} {visible(formula)}", _within(display.width, below)):
                yield display.paint(below, "faint") + display.paint(line, "formula")


def _label(node: Analysis) -> tuple[str, str, str]:
    """A rule that is named after its category is not shown again."""
    rule = "" if node.rule == node.category else node.rule or "lexicon"
    return visible(node.category), visible(rule), node.operation


def _rows(root: Analysis, display: Display) -> Iterator[tuple[Analysis, str, str]]:
    """Each node, with the branches before its first line and those before its later lines."""
    middle, last, passing, _ = _signs(display)
    stack = [(root, "", "")]
    while stack:
        node, branch, stem = stack.pop()
        yield node, _clipped(branch, display), _clipped(stem, display)
        stack += [(child, stem + last, stem + "   ") for child in node.children[-1:]]
        stack += [(child, stem + middle, stem + passing) for child in reversed(node.children[:-1])]


def _clipped(branches: str, display: Display) -> str:
    """Where branches would leave no room for a phrase, the node's depth stands for the first of them."""
    most = display.width and max(display.width - _NARROWEST, 12)
    if most is None or len(branches) <= most:
        return branches
    depth = f"({len(branches) // 3}) "
    return depth + branches[len(depth) - most :]


def step_lines(lines: list[Line], display: Display) -> Iterator[str]:
    """A step a line: its number, its name with the lines that it uses, and the formula."""
    names = [f"[{line.number}]".ljust(len(f"[{len(lines)}] ")) + reason(line) for line in lines]
    column = max(map(cells, names), default=0) + len(_GAP)
    beside = display.width is None or display.width - column >= _NARROWEST
    indent = " " * (column if beside else len(f"[{len(lines)}] "))
    for name, line in zip(names, lines, strict=True):
        phrase = line.phrase and f"{line.phrase} {_signs(display)[3]} "
        text = visible(f"{phrase}{display.formula(line.formula)}")
        pieces = [display.paint(piece, "formula") for piece in hanging(text, _within(display.width, indent))]
        yield padded(display.paint(name, "rule"), column) + pieces.pop(0) if beside else display.paint(name, "rule")
        yield from (indent + piece for piece in pieces)


def reason(line: Line) -> str:
    """A step that only goes on from the line before does not cite it."""
    cited = f" [{', '.join(map(str, line.sources))}]" if line.phrase and line.sources else ""
    return visible(line.rule) + cited


def _signs(display: Display) -> tuple[str, ...]:
    return _BRANCHES[display.ascii or display.notation == "ascii"]


def _within(width: int | None, indent: str) -> int | None:
    return width and max(width - len(indent), _NARROWEST // 2)
