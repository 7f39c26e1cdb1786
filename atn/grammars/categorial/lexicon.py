"""Reads a lexicon in NLTK's CCG format. NLTK's own reader gives no line or column, so it reads only the meanings."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cache, lru_cache, partial
from pathlib import Path
from typing import Any, TypeVar

from lark import Lark, Token, Tree, UnexpectedCharacters, UnexpectedInput, UnexpectedToken

from atn.errors import FileError, LimitError, LineFault, needs_extra
from atn.files import read_lines
from atn.grammars.categorial.categories import LARGEST, Bindings, Category, CategoryVariable, Functor, Primitive
from atn.grammars.categorial.proofs import ProofStep
from logic.errors import FormulaError, TooLargeError
from logic.limits import make_room
from logic.nearest import nearest_words
from logic.nltk_terms import read_nltk
from logic.reduction import reduce
from logic.templates import Template
from logic.terms import Var

_CATEGORY = r"""
?category: operand | category SLASH operand -> functor
?operand: "(" category ")" | NAME ("[" NAME ("," NAME)* "]")? -> named
SLASH: /[\\\/][.,_]?[.,]?/
NAME: /[^\W_]\w*/
%ignore /\s+/
"""
_EXPECTED = {"NAME": "a name", "LPAR": "'('", "SLASH": "a slash", "RPAR": "')'", "COMMA": "','", "RSQB": "']'"}
_HEAD = re.compile(r"\s*(?:(\S+)\s+|(\S*?[^\s=-]))(::|[-=]+>)")
"""A word or a family, and its arrow. Without a space between them, the arrow gets all that it can."""
_BODY = re.compile(r"(?P<category>[^{}]*)(?:\{(?P<meaning>[^}]*)\}[\s.,;]*)?")
_FEATURED = re.compile(r"\b((\w+)\s*\[.*?\])")
_FEATURE = re.compile(r"\s*([^\W\d]\w+)\s*(?:=(?!>)|:)\s*(.*?)\s*")
_ANGLED = re.compile(r"\s*<(.*)>\s*")
_FREE = "bind it, with brackets round all of its scope, or give a constant more than one letter"
_LONGEST_LINE = 10_000

Read = TypeVar("Read")


@cache
def _parser() -> Lark:
    return Lark(_CATEGORY, start="category", parser="lalr")


@lru_cache(maxsize=1024)
def _syntax(text: str) -> Tree[Token]:
    """A large lexicon spells the same few categories again and again."""
    return _parser().parse(text)


class Lexicon:
    def __init__(self) -> None:
        self.primitives: dict[str, None] = {}
        self.families: dict[str, Category] = {}
        self.entries: dict[str, dict[tuple[Category, Template | None], ProofStep]] = {}
        """Each word's entries, by category and meaning, so that a line that is repeated counts once."""
        self.warnings: dict[str, None] = {}
        """What NLTK passes over in silence, though it has no effect or is likely to be a slip."""

    def category(self, text: str) -> Category:
        """The category that a text spells. All of its `var`s are one variable, those of its families too."""
        if sum(map(text.count, "/\\")) >= LARGEST:
            raise LineFault(f"a category can have at most {LARGEST} primitives and variables", _indent(text))
        make_room(LARGEST)
        try:
            category = self._built(_syntax(text))
            Bindings().resolve(category)  # Families can make a short text a large category.
        except UnexpectedInput as error:
            raise _syntax_fault(error, text) from None
        except LimitError as error:
            raise LineFault(str(error), _indent(text)) from None
        return category

    def _built(self, syntax: Any) -> Category:
        if syntax.data == "functor":
            result, slash, argument = syntax.children
            marks = CategoryVariable(1, "_") if slash[1:] == "_" else "".join(sorted(set(slash[1:]), reverse=True))
            return Functor(self._built(result), slash[0], self._built(argument), marks)
        name, *features = syntax.children
        if name == "var" and not features:
            return CategoryVariable(0)
        if name in self.families:
            return self.families[name]
        if name in self.primitives:
            return Primitive(str(name), frozenset(map(str, features)))
        raise LineFault(self._undeclared(name), name.start_pos)

    def _undeclared(self, name: str) -> str:
        if name == "var":
            return "var cannot have features"
        if not self.primitives:
            return f"{name} is not declared: a lexicon begins with its primitives, as in ':- S, NP'"
        nearest = nearest_words(name, [*self.primitives, *self.families])
        hint = f"; the nearest declared is {nearest[0]!r}" if nearest else ""
        return f"{name[:50]} is not declared as a primitive (:-) or as a family (::){hint}"

    def add(self, line: str) -> None:
        """Take in one line, which has no comment."""
        if len(line) > _LONGEST_LINE:
            raise LineFault(f"a line can have at most {_LONGEST_LINE:,} characters", _LONGEST_LINE)
        if line.lstrip().startswith(":-"):
            self.primitives |= dict.fromkeys(filter(None, map(str.strip, line.lstrip()[2:].split(","))))
            return
        if not (head := _HEAD.match(line)):
            word = line.split()[0]
            after = _indent(line) + len(word)
            raise LineFault(f"expected '=>' or '::' after {word[:50]!r}", after + _indent(line[after:]))
        body = _BODY.match(line, head.end())
        assert body
        category = _within(body, "category", self.category)
        if rest := line[body.end() :]:
            unclosed = rest[0] == "{" and body["meaning"] is None
            raise LineFault("this '{' is never closed" if unclosed else "expected the end of the line", body.end())
        for whole, family in _FEATURED.findall(body["category"]):
            if family in self.families:
                self.warnings[f"the features in {whole} have no effect: {family} is a family"] = None
        name = head[1] or head[2]
        if head[3] == "::":
            self.families[name] = category
            if body["meaning"]:
                self.warnings[f"the meaning of {name} has no effect: it is a family"] = None
            return
        meaning = None
        if (body["meaning"] or "").strip():
            _within(body, "meaning", partial(_refuse_features, str(category) == next(iter(self.primitives), None)))
            meaning = _within(body, "meaning", _meaning)
            for free in [part.name for part in meaning.term.subterms() if type(part) is Var]:
                self.warnings[f"{free} is a free variable in the meaning of {name}: {_FREE}"] = None
        category = Bindings().resolve(category)
        entry = ProofStep(name, (), str(category), meaning, is_word=True, result=category)
        self.entries.setdefault(name, {}).setdefault((category, meaning), entry)


def read_lexicon(path: Path) -> Lexicon:
    lexicon = Lexicon()
    for number, line in enumerate(read_lines(path), 1):
        if text := line.partition("#")[0].rstrip():
            try:
                lexicon.add(text)
            except LineFault as fault:
                raise FileError(path, fault.cause, number, fault.offset + 1) from None
    if not lexicon.entries or not lexicon.primitives:
        raise FileError(path, "a lexicon needs its primitives, as in ':- S, NP', and a word, as in 'John => NP'")
    return lexicon


def _within(line: re.Match[str], group: str, read: Callable[[str], Read]) -> Read:
    """Read one part of a line, and give a fault its place in the whole line."""
    try:
        return read(line[group])
    except LineFault as fault:
        raise LineFault(fault.cause, line.start(group) + fault.offset) from None


def _refuse_features(is_sentence: bool, text: str) -> None:
    """A meaning written as in a feature grammar. NLTK would take sem=ann for an equation, and <ann> for a constant."""
    name, value = feature.groups() if (feature := _FEATURE.fullmatch(text)) else ("", text)
    bare = angled[1] if (angled := _ANGLED.fullmatch(value)) else value
    if name.casefold() in ("sem", "semantics", "meaning", "lf") or (angled and not name):
        extra = f"{name}{text[feature.end(1) : feature.start(2)].strip()}" if feature else "< and >"
        raise LineFault(f"the braces hold just the meaning, with no {extra}; write {{{bare[:200]}}}", _indent(text))
    if name and not is_sentence:
        raise LineFault(
            f"the braces hold a meaning, in which {name}=… would be an equation: features go in the category, as in "
            "NP[sg]; if an equation is meant, put it in brackets",
            _indent(text),
        )


def _meaning(text: str) -> Template:
    with needs_extra("nltk", "a lexicon with meanings"):
        try:
            term = reduce(read_nltk(text))
        except FormulaError as error:
            raise LineFault(f"in this meaning: {error.cause}", max(error.position, 0)) from None
        except (TooLargeError, RecursionError):
            raise LineFault("this meaning is too deep, or its reduction has no end", 0) from None
    return Template(term, term)


def _syntax_fault(error: UnexpectedInput, text: str) -> LineFault:
    if isinstance(error, UnexpectedCharacters):
        hint = ": a feature is a bare name, and the meaning follows in braces, as in NP[sg] {ann}" * (error.char == "=")
        return LineFault(f"{error.char!r} cannot stand here in a category{hint}", error.pos_in_stream or 0)
    assert isinstance(error, UnexpectedToken)
    expected = " or ".join(shown for name, shown in _EXPECTED.items() if name in error.accepts)
    if error.token.type == "$END":
        cause = f"the category ends too soon: expected {expected}" if text.strip() else "expected a category"
        return LineFault(cause, len(text.rstrip()))
    return LineFault(f"expected {expected}, not {error.token[:50]!r}", error.token.start_pos)


def _indent(text: str) -> int:
    return len(text) - len(text.lstrip())
