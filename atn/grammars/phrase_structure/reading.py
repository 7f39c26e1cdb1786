"""The lines of a grammar file: productions, comments and %start, as NLTK's `read_grammar` takes them."""

import re
from collections.abc import Callable, Iterable, Iterator
from os import PathLike
from typing import Any, NamedTuple

from atn.errors import FileError, LineFault
from atn.files import read_lines

_NAME = re.compile(r"([\w/][\w/^<>-]*)\s*")
_ARROW = re.compile(r"\s*->")
_QUOTED = re.compile(r"'[^']*'|\"[^\"]*\"")
_SPACE = re.compile(r"\s*")
_DIRECTIVE = re.compile(r"%\s*(\w*)\s*")
PROBABILITY = r"\[\s*((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*\]"
"""NLTK reads no exponent, though it writes one."""
_HINTS = (
    (PROBABILITY, "probabilities need a file whose name ends in .pcfg"),
    (r"\[", "features need a file whose name ends in .fcfg, and no space before the ["),
    (r"[‘’“”„]", "put a word between straight quotes"),
    (r"->", "a production has one arrow; start a new line for the next"),
    (r"[(){}*+?]", "there are no optional or repeated parts; write out each alternative, with | between them"),
    (r"", "put a word between quotes"),
)


class WrittenSymbol(NamedTuple):
    """A category or a word, where it stands in a file."""

    name: str
    is_word: bool
    line: int
    column: int
    features: Any = None
    """What the category reader makes of a category besides its name."""


class WrittenProduction(NamedTuple):
    mother: WrittenSymbol
    daughters: tuple[WrittenSymbol, ...]
    probability: float | None = None

    def __str__(self) -> str:
        daughters = [repr(each.name) if each.is_word else each.name for each in self.daughters]
        return " ".join([self.mother.name, "->", *daughters])


class GrammarText(NamedTuple):
    """What a grammar file says."""

    path: str
    start: WrittenSymbol
    productions: list[WrittenProduction]


CategoryReader = Callable[[str, int], tuple[str, Any, int]]
"""Given a line and the offset of a category: its name, its features, and the offset of what follows."""


def plain_category(text: str, offset: int) -> tuple[str, None, int]:
    if found := _NAME.match(text, offset):
        return found[1], None, found.end()
    raise no_category(text, offset)


def no_category(text: str, offset: int) -> LineFault:
    if offset == len(text):
        return LineFault("expected a category", offset)
    if offset == 0:
        return LineFault(f"a production starts with a category, not with {text[0]!r}", offset)
    hint = next(hint for pattern, hint in _HINTS if re.match(pattern, text[offset:]))
    return LineFault(f"unexpected {text[offset]!r}: {hint}", offset)


def read_grammar(
    path: str | PathLike[str], read_category: CategoryReader = plain_category, probabilistic: bool = False
) -> GrammarText:
    start, productions = None, []
    for line in _joined(read_lines(path), read_category):
        try:
            if line.text.startswith("%"):
                start = line.start_category()
            else:
                productions += line.productions(probabilistic)
        except LineFault as fault:
            raise FileError(path, fault.cause, *line.place(fault.offset)) from None
    if not productions:
        raise FileError(path, "there are no productions, such as S -> NP VP", 1, 1)
    start = start or productions[0].mother
    if all(production.mother.name != start.name for production in productions):
        raise FileError(path, f"the start category {start.name} has no production", start.line, start.column)
    return GrammarText(str(path), start, productions)


class _Line:
    """A line without its indent, joined to the next for as long as it ends in a backslash."""

    def __init__(self, read_category: CategoryReader) -> None:
        self.read_category = read_category
        self.text = ""
        self.pieces: list[tuple[int, int, int]] = []
        """For each line of the file: its offset in the text, its number and the column of its first character."""

    def place(self, offset: int) -> tuple[int, int]:
        """The line and column in the file."""
        for start, line, column in reversed(self.pieces):
            if start <= offset:
                return line, column + offset - start
        raise IndexError(offset)

    def start_category(self) -> WrittenSymbol:
        directive = _DIRECTIVE.match(self.text)
        assert directive
        if directive[1] != "start":
            raise LineFault(f"unknown directive %{directive[1]}; the only one is %start", 0)
        category, end = self._category(directive.end())
        if self.text[end : end + 1] not in ("", "#"):
            raise LineFault("%start takes one category", end)
        return category

    def productions(self, probabilistic: bool) -> list[WrittenProduction]:
        text = self.text
        mother, offset = self._category(0)
        if not (arrow := _ARROW.match(text, offset)):
            raise self._no_arrow(mother, offset)
        offset = self._skip(arrow.end())
        alternatives: list[list[WrittenSymbol]] = [[]]
        probabilities: dict[int, float] = {}
        while offset < len(text) and text[offset] != "#":
            if text[offset] == "|":
                alternatives.append([])
                offset = self._skip(offset + 1)
            elif text[offset] == "[" and probabilistic:
                if len(alternatives) in probabilities:
                    raise LineFault("this production has a probability already; put | between two productions", offset)
                probabilities[len(alternatives)], offset = self._probability(offset)
            elif text[offset] in "'\"":
                if not (quoted := _QUOTED.match(text, offset)):
                    raise LineFault(f"this word lacks its closing {text[offset]}", offset)
                words = quoted[0][1:-1].split() or [""]
                alternatives[-1] += [WrittenSymbol(word, True, *self.place(offset)) for word in words]
                offset = self._skip(quoted.end())
            else:
                category, offset = self._category(offset)
                alternatives[-1].append(category)
        return [
            WrittenProduction(mother, tuple(each), probabilities.get(place))
            for place, each in enumerate(alternatives, 1)
        ]

    def _probability(self, offset: int) -> tuple[float, int]:
        if not (written := re.compile(PROBABILITY).match(self.text, offset)) or float(written[1]) > 1:
            raise LineFault("expected a probability from 0 to 1, with a decimal point, as in [0.25]", offset)
        return float(written[1]), self._skip(written.end())

    def _category(self, offset: int) -> tuple[WrittenSymbol, int]:
        name, features, end = self.read_category(self.text, offset)
        return WrittenSymbol(name, False, *self.place(offset), features), self._skip(end)

    def _skip(self, offset: int) -> int:
        return _SPACE.match(self.text, offset).end()  # type: ignore[union-attr]

    def _no_arrow(self, mother: WrittenSymbol, offset: int) -> LineFault:
        if (joined := self.text.find("->", 0, offset + 1)) > 0 and "[" not in self.text[:joined]:
            return LineFault("put a space before ->, since a hyphen can be part of a name", joined)
        if re.match(PROBABILITY, self.text[offset:]):
            return LineFault("a probability comes last in its production, as in S -> NP VP [0.25]", offset)
        if self.text.startswith("[", offset):
            return no_category(self.text, offset)
        return LineFault(f"expected -> after {mother.name}", offset)


def _joined(lines: Iterable[str], read_category: CategoryReader) -> Iterator[_Line]:
    line = _Line(read_category)
    for number, written in enumerate(lines, 1):
        text = written.strip()
        if text.startswith("#"):
            continue
        if text:
            line.pieces.append((len(line.text), number, len(written) - len(written.lstrip()) + 1))
        if text.endswith("\\"):
            line.text += text[:-1].rstrip() + " " * (text != "\\")
        elif line.text or text:
            line.text += text
            yield line
            line = _Line(read_category)
    if line.text:
        yield line
