"""LaTeX: a document for pdflatex, with `forest` trees and numbered reductions."""

from __future__ import annotations

import re
import textwrap
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

from atn.render.display import Display, visible
from atn.render.glossed import gloss_of, glossed, tags
from atn.render.legends.entries import Formal
from atn.render.legends.legend import Legend
from atn.render.markup import asset
from atn.render.sheets import heading, remarks, worked
from atn.render.textbook import reason
from atn.render.trace_table import PAPER_COLUMNS, abbreviated, entries, tabled
from atn.render.tree_figure import branches, tag
from atn.render.wrapping import wrap
from logic.printing import latex_text, show

if TYPE_CHECKING:
    from atn.derivations.analysis import Analysis
    from atn.derivations.worked import Line
    from atn.parsing.readings import Glossed
    from atn.parsing.results import Parse
    from atn.parsing.tracing import Trace
    from logic.terms import Term

_LABEL = 36
"""The characters in a line of a node."""
_SYMBOLS = 120
"""The size of the largest formula that a node shows."""
_LEAVES, _LEAVES_TRANSLATED, _LEVELS, _LINES = 12, 7, 9, 6
"""What one tree can have and still be legible on a page: leaves, levels, and lines of phrase in a node."""
_TRACE_COLUMNS = (0.085, 0.045, 0.06, 0.07, 0.13, 0.05, 0.07, 0.13, 0.21, 0.07)
_TRACE_LINE = 155
"""The characters in a line of a trace."""
_LIGATURE = re.compile(r"(?<=[-,'`!?])(?=[-,'`])")
_SIGNS = {"ε": r"\varepsilon", "·": r"\cdot", "⟨": r"\langle", "⟩": r"\rangle", "λ": r"\lambda", "→": r"\rightarrow"}


def parses(parses: Iterable[Parse], display: Display) -> Iterator[str]:
    legend = Legend(display._replace(notation="latex", trees=True, steps=True))
    yield _document([*(piece for parse in parses for piece in _sentence(parse, display, legend)), *_legend(legend)])


def reductions(reductions: Iterable[list[Line]], display: Display) -> Iterator[str]:
    legend, pieces = Legend(display._replace(notation="latex")), []
    for lines in reductions:
        pieces += [_steps(lines), *_gloss(gloss_of(lines[-1].formula, display))]
        legend.reduction(lines)
    yield _document([*pieces, *_legend(legend)])


def traces(traces: Iterable[Trace], display: Display) -> Iterator[str]:
    legend, pieces = Legend(display._replace(notation="latex", ascii=False)), list[str]()
    for trace in traces:
        pieces += _trace(trace)
        legend.trace(trace)
    yield _document([*pieces, *_legend(legend)], "\\geometry{landscape}\n")


def _document(pieces: Iterable[str], settings: str = "") -> str:
    """Source lines are kept short, since TeX reads a line at a time into a buffer of fixed size."""
    lines = "\n\n".join(pieces).splitlines() or [r"\mbox{}"]
    body = (textwrap.fill(line, 2000, break_long_words=False, break_on_hyphens=False) for line in lines)
    return "\n".join(
        [asset("preamble.tex") + settings + r"\begin{document}\raggedright", "", *body, "", "\\end{document}\n"]
    )


def _sentence(parse: Parse, display: Display, legend: Legend) -> Iterator[str]:
    """A reading takes a page or so. Where there are several, a list of their glosses comes first."""
    readings = list(glossed(parse, display))
    yield rf"\section*{{{_text(heading(parse))}}}"
    yield from map(_text, remarks(parse))
    if len(listed := [(number, gloss) for number, _, gloss in readings if gloss]) > 1:
        yield _table((0.04, 0.9), ([rf"\hfill {number}.", " ".join(_gloss(gloss))] for number, gloss in listed))
    for number, reading, gloss in readings:
        analysis, steps, remark, _ = worked(reading)
        legend.reading(reading, legend.display._replace(steps=bool(steps)))
        legend.tags([gloss])
        if len(readings) > 1 or parse.reading:
            yield rf"\subsection*{{Reading {number}}}"
        yield from (piece + r"\par\nopagebreak" for piece in _gloss(gloss))
        if analysis.formula:
            yield _formula(analysis.formula) + r"\par\nopagebreak"
        yield from _trees(analysis, display)
        yield _steps(steps) if steps else _text(remark)


def _gloss(gloss: Glossed | None) -> Iterator[str]:
    if gloss:
        yield _text(gloss.text) + rf"\quad{{\small\itshape {_text(tags(gloss))}}}" * bool(gloss.tags)


def _legend(legend: Legend) -> Iterator[str]:
    def cell(pieces: Sequence[str]) -> str:
        return "".join(_maths(piece) if isinstance(piece, Formal) else _text(_quoted(piece)) for piece in pieces)

    if entries := legend.entries():
        yield r"\section*{Legend}"
        yield _table((0.24, 0.72), ([cell(entry.sign), cell(entry.meaning)] for entry in entries))


def _quoted(words: str) -> str:
    return re.sub(r'"([^"]*)"', r"“\1”", words)


def _trees(root: Analysis, display: Display) -> Iterator[str]:
    """A tree too large for a page is cut, and each part that is cut off follows as a numbered tree of its own."""
    parts = [root]

    def node(analysis: Analysis, shown: set[int], depth: int) -> str:
        label, children = _label(analysis, display), []
        if id(analysis) in shown:
            children = ["\n" + node(child, shown, depth + 1) for child in branches(analysis)]
        elif branches(analysis):
            parts.append(analysis)
            label += rf"\\\textit{{see part {len(parts)}}}"
        return f"{'  ' * depth}[{{{label}}}{''.join(children)}]"

    for number, part in enumerate(parts, 1):
        tree = node(part, _opened(part, _LEAVES_TRANSLATED if display.translations else _LEAVES), 0)
        yield (
            "\\medskip{\\centering\n"  # The center environment would let a page end after the heading.
            + f"\\textit{{Part {number}}}\\par\\nopagebreak\n" * (len(parts) > 1)
            + "\\begin{adjustbox}{max width=\\linewidth, max totalheight=0.8\\textheight}\n"
            + f"\\begin{{forest}} analysis\n{tree}\n\\end{{forest}}\n\\end{{adjustbox}}\n\\par}}\\medskip"
        )


def _opened(root: Analysis, most: int) -> set[int]:
    """The nodes whose children are drawn: from the top down, for as long as there is room."""
    opened, leaves, queue = set(), 1, [(root, 1)]
    for node, level in queue:
        if branches(node) and (node is root or (leaves + len(branches(node)) - 1 <= most and level < _LEVELS)):
            opened.add(id(node))
            leaves += len(branches(node)) - 1
            queue += [(child, level + 1) for child in branches(node)]
    return opened


def _label(node: Analysis, display: Display) -> str:
    phrase = [_text(line) for line in _elided(wrap(visible(node.phrase or "ε"), _LABEL))]
    lines = [rf"\textbf{{{line}}}" if not branches(node) else f"{{{line}}}" for line in phrase]
    lines += [rf"{{\footnotesize {_text(line)}}}" for line in _elided(wrap(visible(tag(node)), _LABEL))]
    if display.translations and node.formula:
        lines.append(rf"\translation{{{_formula(node.formula)}}}" if node.formula.size <= _SYMBOLS else r"$\cdots$")
    return r"\\".join(lines)


def _elided(lines: list[str]) -> list[str]:
    return lines if len(lines) <= _LINES else [*lines[: _LINES - 2], "…", lines[-1]]


def _steps(lines: Sequence[Line]) -> str:
    rows = (
        [
            rf"\hfill {line.number}.",
            rf"\textit{{{_text(line.phrase)}}}\quad " * bool(line.phrase) + _formula(line.formula),
            rf"\footnotesize {_text(reason(line))}",
        ]
        for line in lines
    )
    return _table((0.04, 0.67, 0.23), rows)


def _trace(trace: Trace) -> Iterator[str]:
    yield rf"\section*{{Trace of \textit{{{_text(heading(trace))}}}}}"
    yield from map(_text, remarks(trace))
    table = abbreviated(entries(trace, Display()), trace)
    if not table:
        return
    formulas = [row.formula for row in tabled(trace)]
    rows = []
    for entry, formula in zip(table, formulas, strict=True):
        cells = list(map(_cell, entry.staggered(), _TRACE_COLUMNS))
        rows.append([*cells[:-2], _formula(formula) if formula else cells[-2], cells[-1]])
    head = r"& \multicolumn{4}{l}{\textbf{PUSH}} & \multicolumn{5}{l}{\textbf{Bucket}} \\" + "\n"
    head += " & ".join(map(_text, PAPER_COLUMNS)) + r" \\ \hline\endhead" + "\n"
    yield "Strings are given by the initials of their words."
    yield r"{\footnotesize\setlength{\tabcolsep}{3pt}" + "\n" + _table(_TRACE_COLUMNS, rows, head) + "}"


def _cell(words: str, share: float) -> str:
    """TeX cannot break a long category or a string of initials."""
    return r"\newline ".join(map(_text, wrap(words, share * _TRACE_LINE)))


def _table(widths: Sequence[float], rows: Iterable[Sequence[str]], head: str = "") -> str:
    """Columns have fixed shares of the line, so that one run of pdflatex aligns them."""
    columns = "@{}" + "".join(f"L{{{width}}}" for width in widths) + "@{}"
    body = "".join(" & ".join(cells) + " \\\\[2pt]\n" for cells in rows)
    return f"\\begin{{longtable}}{{{columns}}}\n{head}{body}\\end{{longtable}}"


def _formula(formula: Term) -> str:
    return _maths(show(formula, "latex"))


def _maths(source: str) -> str:
    return rf"\formula{{{_settable(visible(source))}}}"


def _text(words: str) -> str:
    """A user's words, with no sign that TeX would obey and no ligature that would turn two signs into a third."""
    return _settable(_LIGATURE.sub("{}", latex_text(visible(words))))


def _settable(source: str) -> str:
    return source if source.isascii() else "".join(map(_character, unicodedata.normalize("NFC", source)))


def _character(character: str) -> str:
    if character in _SIGNS:
        return rf"\ensuremath{{{_SIGNS[character]}}}"
    return character if ord(character) < 0x100 else rf"\unichr{{{character}}}{{{ord(character):04X}}}"
