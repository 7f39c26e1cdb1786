"""Analysis trees and worked derivations as lines of text."""

from collections.abc import Iterator

from atn.grammars.analysis import Analysis
from atn.grammars.worked import Line
from atn.render.display import Display


def tree_lines(node: Analysis, display: Display, indent: str = "") -> Iterator[str]:
    yield indent + ", ".join(filter(None, [node.phrase, node.category, node.rule, node.operation]))
    if display.translations and node.formula:
        yield f"{indent}  {display.formula(node.formula)}"
    for child in node.children:
        yield from tree_lines(child, display, indent + "    ")


def step_lines(lines: list[Line], display: Display) -> Iterator[str]:
    for line in lines:
        yield f"{line.number:>3}  {line.phrase}  {display.formula(line.formula)}  {line.rule}"
