"""Categories with features. All but the plainest go to NLTK's own reader, so a file means just what it means there."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from sys import intern
from typing import Any

from atn.errors import LineFault, needs_extra
from atn.grammars.phrase_structure.boxes import BoxParser, Unreadable
from atn.grammars.phrase_structure.features import TYPE, Graph, GraphCell, Kind, formula, record
from atn.grammars.phrase_structure.plain_categories import read_plain
from atn.grammars.phrase_structure.reading import PROBABILITY, CategoryReader, no_category
from atn.grammars.phrase_structure.unification import Workspace
from logic.errors import FormulaError
from logic.nltk_terms import from_nltk, read_nltk
from logic.terms import Term, Var

with needs_extra("nltk", "a feature grammar"):
    from nltk import featstruct
    from nltk.grammar import FeatStructNonterminal
    from nltk.sem.logic import Expression, LogicalExpressionException, Variable

SEQUENCES = {
    Kind.LIST: featstruct.FeatList,
    Kind.TUPLE: featstruct.FeatureValueTuple,
    Kind.SET: featstruct.FeatureValueSet,
    Kind.CONCATENATION: featstruct.FeatureValueConcat,
    Kind.UNION: featstruct.FeatureValueUnion,
}
_KINDS = {sequence: kind for kind, sequence in SEQUENCES.items()}
_ATOMIC = {str, bool, int}
_NAME = re.compile(r"(?!->)(?:\(\d+\)\s*)?(?:\??[\w-]|\[\*)")
_BARE = re.compile(r"(\w[\w-]*)(?=\s+(?![\s/])|$)")
_POINTER = re.compile(r"\n {4}( *)\^ Expected (.*)$")
_FORMULA = re.compile(r"(.*?)(?<!-)>")
_NO_FORMULA = re.compile(r"""(?<!\w)'[^']*'|"[^"]*"|#.*""")
_BOX = re.compile(r"(?:\bDRS\s*|(?:=\s*<|\\)[^<>]*)\(\s*\[[\w\s,]*\][\s,]*\[")
_CAUSES = {
    "comma": "expected a comma or ]",
    "close bracket": "expected ] before the end of the line",
    "equals sign": "expected = and a value, or else + or - before the feature's name",
    "feature name": "expected the name of a feature",
    "new name": "this feature is given twice",
    "new identifier": "this tag is given twice",
    "bound identifier": "no structure before this has that tag",
    "identifier": "expected a tag such as (1) after ->",
    "open bracket or identifier": "expected a category",
    "value": "expected a value: an ASCII name, 'quoted text', a number, a ?variable, [features] or a <formula>",
}


def has_boxes(lines: Iterable[str]) -> bool:
    """Whether a file's formulas are in the notation of DRT. NLTK has to be told."""
    return any(_BOX.search(_NO_FORMULA.sub("", line)) for line in lines)


def category_reader(boxes: bool = False) -> CategoryReader:
    reader = featstruct.FeatStructReader(
        (featstruct.SLASH, featstruct.TYPE), FeatStructNonterminal, logic_parser=BoxParser() if boxes else None
    )

    def read(text: str, offset: int) -> tuple[str, Any, int]:
        if bare := _BARE.match(text, offset):
            return bare[1], {featstruct.TYPE: bare[1]}, bare.end()
        if plain := read_plain(text, offset):
            return plain[0][featstruct.TYPE], *plain
        if not _NAME.match(text, offset):
            if text.startswith("[", offset) and not re.match(PROBABILITY, text[offset:]):
                raise LineFault(
                    "features need the name of a category before them, with no space, as in NP[NUM=sg]", offset
                )
            raise no_category(text, offset)
        try:
            structure, end = reader.read_partial(text, offset)
        except Unreadable as error:
            fault = error.args[0]
            raise _formula_fault(fault, max(text.find(f"<{fault.text}", offset) + 1, offset) + fault.position) from None
        except (ValueError, SyntaxError, LogicalExpressionException) as error:
            raise _fault(error, text, offset) from None
        except RecursionError:
            raise LineFault("these features nest too deeply", offset) from None
        except TypeError:
            raise LineFault("a set or tuple holds something that NLTK cannot put there", offset) from None
        if not isinstance(name := structure.get(featstruct.TYPE), str | Variable):
            raise LineFault("a category needs a name", offset)
        return str(name), structure, end

    return read


def _fault(error: Exception, text: str, offset: int) -> LineFault:
    """NLTK's message has a pointer into the line, and a word or two for what should be there."""
    if not (pointer := _POINTER.search(str(error))):
        too_deep = "depth" in str(error)
        return LineFault(
            "these features nest too deeply" if too_deep else f"cannot read these features: {error}", offset
        )
    offset, expected = len(pointer[1]), pointer[2]
    if expected == "logic expression" and (written := _FORMULA.match(text, offset)):
        try:
            read_nltk(written[1])
        except FormulaError as fault:
            return _formula_fault(fault, offset + fault.position)
    if expected == "close quote":
        return LineFault("this text lacks its closing quote", offset - 1)
    if expected == "value" and text.startswith("<", offset):
        return LineFault("this formula lacks its closing >", offset)
    return LineFault(_CAUSES.get(expected, f"expected {expected}"), offset)


def _formula_fault(fault: FormulaError, offset: int) -> LineFault:
    hint = "; the > of => ends the formula, so write -> and <->" * fault.text.endswith("=")
    return LineFault(f"in this formula: {fault.cause}{hint}", offset)


@lru_cache(maxsize=4096, typed=True)
def _atom(value: str | int) -> GraphCell:
    """Equal atoms are one object, as a rule, which spares unification the comparing of them."""
    return GraphCell(Kind.ATOM, value)


def graph_of(categories: Sequence[Any]) -> Graph:
    """A list of NLTK's structures, in which a variable is the same wherever its name stands.

    All but the first lose their names, which the network checks. Productions that agree alike then have one graph.
    """
    workspace = Workspace((), lambda term: term)
    variables: dict[str, int] = {}
    structures: dict[int, int] = {}

    def variable(name: str) -> int:
        if name not in variables:
            variables[name] = workspace.new(GraphCell(Kind.VARIABLE, name))
        return variables[name]

    def convert(value: Any) -> int:
        if type(value) in _ATOMIC:
            return workspace.new(_atom(value))
        if isinstance(value, Variable):
            return variable(value.name)
        if isinstance(value, Expression):
            term = from_nltk(value)
            leaves: dict[Term, int] = {part: variable(part.name) for part in term.subterms() if type(part) is Var}
            return workspace.new(formula(term, leaves))
        if type(value) not in _KINDS and not isinstance(value, dict):
            return workspace.new(GraphCell(Kind.ATOM, value))
        if id(value) not in structures:
            index = structures[id(value)] = workspace.new(GraphCell(Kind.LIST))
            if isinstance(value, dict):
                cell = record({intern(str(name)): convert(member) for name, member in value.items()})
            else:
                members = sorted(value, key=str) if isinstance(value, frozenset) else value
                cell = GraphCell(_KINDS[type(value)], None, tuple([convert(member) for member in members]))
            workspace.cells[index] = cell
        return structures[id(value)]

    roots = tuple([convert(each) for each in categories])
    for index in roots[1:]:
        features = workspace.cells[index].features()
        if workspace.cells[features[TYPE]].kind is Kind.ATOM:
            workspace.cells[index] = record({name: arc for name, arc in features.items() if name != TYPE})
    return workspace.freeze(workspace.new(GraphCell(Kind.LIST, None, roots)))
