"""Unification on the arcs of the network.

A path's register `items` holds every production that its daughters fit so far, each with its bindings. So the daughters
decide the path, and two productions that build the same phrase from them give one tree. A POP lifts the phrase's
features. Nothing is sent down, so a left-recursive production makes one PUSH however its features grow.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

from atn.derivations.uses import Use
from atn.engine.arcs import Arc, Jump, Pop, Registers
from atn.engine.budget import Budget
from atn.engine.table import Bucket, Lexeme
from atn.errors import FileError, LimitError
from atn.grammars.phrase_structure.features import (
    Clash,
    Graph,
    GraphCell,
    Kind,
    NotAFormulaError,
    OvergrownError,
    Workspace,
)
from atn.grammars.phrase_structure.labels import label
from atn.grammars.phrase_structure.network import Dot, Wiring
from atn.grammars.phrase_structure.nltk_trees import FeatureRule
from atn.grammars.phrase_structure.reading import GrammarText
from atn.grammars.phrase_structure.semantics import Translation, reducing, translation_of
from logic.reduction import Reducer
from logic.terms import Term

_CELL = 3
"""What it costs to unify or copy one cell."""


class Productions(NamedTuple):
    source: GrammarText
    graphs: Sequence[Graph]
    """For each production, a list of the mother and those daughters that are categories."""
    sem: str
    """The name of the feature that holds meanings."""
    compositional: bool
    renumbers: bool
    """Whether any has a variable such as @x or a free x, which is new at each use."""


@dataclass(frozen=True, eq=False)
class PhraseFeatures:
    """The features of a phrase. Within a parse, equal ones are one object."""

    graph: Graph
    label: str

    def __str__(self) -> str:
        return self.label


@dataclass(frozen=True, eq=False)
class Items:
    """By the number of each production, its mother and the daughters that are still to come. Interned too."""

    graphs: dict[int, Graph]


class Unifier:
    """The unifications of one parse. Each is done once, wherever in the sentence it comes up."""

    def __init__(self, productions: Productions, budget: Budget) -> None:
        self.productions, self.budget = productions, budget
        self._reducer = Reducer(lambda rebuilt: budget.spend(2 * rebuilt))
        self._categories: dict[Graph, PhraseFeatures] = {}
        self._items: dict[tuple[tuple[int, Graph], ...], Items] = {}
        self._advanced: dict[tuple[Items | None, Dot, PhraseFeatures | Lexeme], Items | None] = {}
        self._graphs: dict[tuple[Graph, int, PhraseFeatures], Graph | None] = {}
        self._phrases: dict[Graph, tuple[PhraseFeatures, Translation | None]] = {}
        self._completed: dict[tuple[Items | None, Dot], list[tuple[PhraseFeatures, Use]]] = {}

    def advance(self, items: Items | None, target: Dot, found: PhraseFeatures | Lexeme) -> Items | None:
        """The items after one more daughter, or None if it fits none. Before the first there are no items yet."""
        key = (items, target, found)
        if key not in self._advanced:
            if isinstance(found, Lexeme):
                fitting = self.candidates(items, target, found.features["productions"])
            else:
                fitting, place = [], target.depth - 1
                for number, graph in self.candidates(items, target):
                    if (unified := self._graphs.get((graph, place, found), ())) == ():
                        unified = self._graphs[graph, place, found] = self._unified(number, graph, place, found)
                    if unified:
                        fitting.append((number, unified))
            self.budget.spend(len(fitting))
            self._advanced[key] = self._items.setdefault(tuple(fitting), Items(dict(fitting))) if fitting else None
        return self._advanced[key]

    def complete(self, items: Items | None, dot: Dot) -> list[tuple[PhraseFeatures, Use]]:
        """Each different phrase that the productions that end here build."""
        if (items, dot) not in self._completed:
            written = self.productions.source.productions
            phrases: dict[tuple[PhraseFeatures, Any], Use] = {}
            for number, graph in self.candidates(items, dot):
                if len(written[number].daughters) == dot.depth:
                    if graph not in self._phrases:
                        self._phrases[graph] = self._phrase(number, graph)
                    category, translation = self._phrases[graph]
                    rule = FeatureRule(category.label, dot.parts, dot.category, translation, features=category.graph)
                    phrases.setdefault((category, translation and (translation.term, translation.sources)), Use(rule))
            self._completed[items, dot] = [(category, use) for (category, _), use in phrases.items()]
        return self._completed[items, dot]

    def fits(self, wanted: Graph, found: PhraseFeatures) -> bool:
        workspace = Workspace(wanted, self._reducer.reduce)
        try:
            workspace.unify(0, workspace.add(found.graph))
        except (Clash, NotAFormulaError):
            return False
        return True

    def candidates(self, items: Items | None, dot: Dot, among: Iterable[int] = ()) -> list[tuple[int, Graph]]:
        """The items that go through a state. `among` narrows the search, where a whole lexicon goes through it."""
        numbers, graphs = (items.graphs, items.graphs) if items else (among or dot.through, self.productions.graphs)
        return [(number, graphs[number]) for number in numbers if number in dot.through]

    def _unified(self, number: int, graph: Graph, place: int, found: PhraseFeatures) -> Graph | None:
        workspace = self._workspace(number, graph)
        mother, daughter, *rest = graph[0].arcs
        try:
            workspace.unify(daughter, workspace.add(found.graph, place))
            return self._frozen(
                number, workspace, workspace.new(GraphCell(Kind.LIST, None, (mother, *rest))), final=False
            )
        except Clash:
            self.budget.spend(_CELL * len(found.graph))
            return None
        except NotAFormulaError:
            mother_symbol = self.productions.source.productions[number].mother
            cause = f"a variable in a formula is bound to a structure of {found}, not to a formula"
            raise FileError(self.productions.source.path, cause, mother_symbol.line, mother_symbol.column) from None

    def _phrase(self, number: int, graph: Graph) -> tuple[PhraseFeatures, Translation | None]:
        workspace, mother = self._workspace(number, graph), graph[0].arcs[0]
        translation = None
        if self.productions.compositional:
            translation, paths = self._translation(number, graph, mother)
            for index, path in paths.items():
                workspace.cells[index] = GraphCell(Kind.SLOT, path)
        features = self._frozen(number, workspace, mother, final=True)
        if not self.productions.compositional:
            translation, _ = self._translation(number, features, 0)
        if features not in self._categories:
            hidden = [self.productions.sem] if translation else []
            self._categories[features] = PhraseFeatures(features, label(features, without=hidden))
        return self._categories[features], translation

    def _translation(self, number: int, graph: Graph, mother: int) -> tuple[Translation | None, dict[int, Any]]:
        sem = graph[mother].features().get(self.productions.sem)
        return (None, {}) if sem is None else translation_of(graph, sem, self._line(number), self.productions.renumbers)

    def _workspace(self, number: int, graph: Graph) -> Workspace:
        def reduce(term: Term) -> Term:
            with reducing(self._line(number)):
                return self._reducer.reduce(term)

        return Workspace(graph, reduce)

    def _frozen(self, number: int, workspace: Workspace, root: int, final: bool) -> Graph:
        try:
            graph = workspace.freeze(root, final)
        except OvergrownError as error:
            raise LimitError(f"{error}: see whether line {self._line(number)} can apply to its own result") from None
        self.budget.spend(_CELL * sum([cell.label.size if cell.kind is Kind.FORMULA else 1 for cell in graph]))
        return graph

    def _line(self, number: int) -> int:
        return self.productions.source.productions[number].mother.line


class FeatureWiring(Wiring):
    liftr = ("features",)

    def actions(self, target: Dot) -> dict[str, Any]:
        return {"setr": partial(_advance, target)}

    def exits(self, dot: Dot) -> tuple[Arc, dict[str, list[Arc]]]:
        last = f"{dot.category}/(unified)"
        return Jump(last, partial(_phrases, dot), setr=_choose), {last: [Pop(build=_use)]}


def _advance(target: Dot, registers: Registers, star: Bucket | Lexeme) -> Registers | None:
    found = star if isinstance(star, Lexeme) else star.lifted["features"]
    items = registers["unifier"].advance(registers.get("items"), target, found)
    return items and {"items": items}


def _phrases(dot: Dot, registers: Registers) -> list[tuple[PhraseFeatures, Use]]:
    return registers["unifier"].complete(registers.get("items"), dot)  # type: ignore[no-any-return]


def _choose(registers: Registers, phrase: tuple[PhraseFeatures, Use]) -> Registers:
    return {"features": phrase[0], "use": phrase[1]}


def _use(registers: Registers) -> Use:
    return registers["use"]  # type: ignore[no-any-return]
