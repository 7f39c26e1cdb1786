"""Drawing trees. Subtrees are pushed together until their outlines meet, and a node is centred over its children."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import zip_longest
from typing import TYPE_CHECKING, NamedTuple

from atn.render import figures
from atn.render.display import Display
from atn.render.figures import FORMULA, PHRASE, RESULT, RULE, WORD, Figure, column, text

if TYPE_CHECKING:
    from atn.derivations.analysis import Analysis
    from atn.derivations.trees import Tree

_BETWEEN = 22
_BARE_LABEL, _LABEL, _TOP_LABEL = 280, 370, 520
"""The widths at which a node's text is wrapped."""
_TRIANGLE = Figure(44, 18, figures.lines("M22 3L44 18H0Z"))


class _Laid(NamedTuple):
    """A subtree that has been laid out. Positions are measured from the middle of its root."""

    label: Figure
    children: list[tuple[float, _Laid]]
    outline: list[tuple[float, float]]
    """The left and right edge of each level."""


def tag(node: Analysis) -> str:
    """A node's category, rule and operation. A phrase-structure rule is named by its category, which is said once."""
    named = node.rule.partition("[")[0] == node.category
    return " · ".join(filter(None, ("" if named else node.category, node.rule, node.operation)))


def branches(node: Analysis) -> tuple[Analysis, ...]:
    """The children to draw. A bare word under its category would only repeat the phrase."""
    if len(node.children) == 1 and node.children[0] == (node.phrase, "", "", "", None, ()):
        return ()
    return node.children


def levels(root: Analysis) -> int:
    count, level = 0, [root]
    while level:
        count, level = count + 1, [child for node in level for child in branches(node)]
    return count


def analysis_figure(root: Analysis, display: Display, depth: int | None = None) -> Figure:
    """Each node with its phrase, its tag and any translation. A triangle stands for what lies below `depth` levels."""

    def lay(node: Analysis, level: int) -> _Laid:
        width = _TOP_LABEL if node is root else _LABEL if display.translations else _BARE_LABEL
        phrase = text(node.phrase or "ε", WORD if node is root or not branches(node) else PHRASE, width)
        translation = display.formula(node.formula) if display.translations else None
        formula = text(translation or "", RESULT if node is root else FORMULA, width)
        cut = [_TRIANGLE] * bool(level == depth and branches(node))
        label = column([phrase, text(tag(node), RULE, width), formula, *cut], 1)
        return _laid(label, [] if cut else [lay(child, level + 1) for child in branches(node)])

    return _drawn(lay(root, 1))


def tree_figure(root: Tree) -> Figure:
    """The labels alone."""

    def lay(tree: Tree) -> _Laid:
        style = WORD if tree.use.rule.is_word else RULE._replace(size=WORD.size)
        return _laid(text(tree.label, style, _LABEL), [lay(child) for child in tree.children])

    return _drawn(lay(root))


def _laid(label: Figure, children: Sequence[_Laid]) -> _Laid:
    places: list[float] = []
    outline: list[tuple[float, float]] = []
    for child in children:
        levels = zip(outline, child.outline, strict=False)
        x = max((right + _BETWEEN - left for (_, right), (left, _) in levels), default=0)
        moved = [(left + x, right + x) for left, right in child.outline]
        outline = [((old or new)[0], (new or old)[1]) for old, new in zip_longest(outline, moved)]
        places.append(x)
    middle = (places[0] + places[-1]) / 2 if places else 0
    outline = [(-label.width / 2, label.width / 2), *((left - middle, right - middle) for left, right in outline)]
    return _Laid(label, [(x - middle, child) for x, child in zip(places, children, strict=True)], outline)


def _drawn(root: _Laid) -> Figure:
    """A level at a time. Branches fork below the level's tallest label, so none crosses any text."""
    left, right = min(left for left, _ in root.outline), max(right for _, right in root.outline)
    level, top, bottom = [(-left, root)], 0.0, 0.0
    labels, branches = [], []
    while level:
        bottom = top + max(node.label.height for _, node in level)
        reach = max((abs(shift) for _, node in level for shift, _ in node.children), default=0)
        next_top = bottom + 20 + min(reach / 7, 36)
        for x, node in level:
            labels.append(node.label.at(x - node.label.width / 2, top))
            if node.children and top + node.label.height < bottom:
                branches.append(f"M{x:.0f} {top + node.label.height + 4:.0f}V{bottom + 4:.0f}")
            branches += [f"M{x:.0f} {bottom + 4:.0f}L{x + shift:.0f} {next_top - 2:.0f}" for shift, _ in node.children]
        level, top = [(x + shift, child) for x, node in level for shift, child in node.children], next_top
    return Figure(right - left, bottom, figures.lines("".join(branches)) * bool(branches) + "".join(labels))
