"""Unification on the arcs of the network.

A path's register `items` holds every production that its daughters fit so far, each with its bindings. So the daughters
decide the path, and two productions that build the same phrase from them give one tree. A POP lifts the phrase's
features. Nothing is sent down, so a left-recursive production makes one PUSH however its features grow.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any, NamedTuple

from atn.derivations.uses import Use
from atn.engine.arcs import Arc, Jump, Pop, Registers
from atn.engine.budget import Budget
from atn.engine.interpreter import Token
from atn.engine.table import Bucket, Lexeme
from atn.errors import FileError, LimitError
from atn.grammars.phrase_structure.features import (
    Clash,
    Graph,
    GraphCell,
    Kind,
    NotAFormulaError,
    OvergrownError,
)
from atn.grammars.phrase_structure.filters import EVERYWHERE, Filters, Places, each_place
from atn.grammars.phrase_structure.labels import PhraseFeatures
from atn.grammars.phrase_structure.network import Dot, Wiring
from atn.grammars.phrase_structure.nltk_trees import FeatureRule
from atn.grammars.phrase_structure.reading import GrammarText
from atn.grammars.phrase_structure.semantics import Translation, reducing, translation_of
from atn.grammars.phrase_structure.unification import Workspace
from logic.reduction import Reducer
from logic.terms import Term

_FORMULA = Kind.FORMULA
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
    filters: Filters


class Item:
    """A production's mother and the daughters that are still to come. Within a parse, equal ones are one object."""

    __slots__ = ("after", "graph", "phrase")

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.after: dict[tuple[int, PhraseFeatures], Item | None] = {}
        """What it becomes when its next daughter, which has this number, is found with these features."""
        self.phrase: tuple[PhraseFeatures, Translation | None] | None = None


class Items:
    """The item of each production, by its number. Interned too."""

    __slots__ = ("items",)

    def __init__(self, items: dict[int, Item]) -> None:
        self.items = items


class Unifier:
    """The unifications of one parse. Each is done once, wherever in the sentence it comes up.

    With the sentence's `tokens`, it drops the items that the next word rules out.
    """

    def __init__(self, productions: Productions, budget: Budget, tokens: Sequence[Token] = ()) -> None:
        self.productions, self.budget, self.filters = productions, budget, productions.filters
        self._onward = [self.filters.before(token) >> 1 for token in tokens]
        """For each position, the daughters that may end there."""
        self._reducer = Reducer(lambda rebuilt: budget.spend(2 * rebuilt))
        self._categories: dict[Graph, PhraseFeatures] = {}
        self._item: dict[Graph, Item] = {}
        self._whole: dict[int, Item] = {}
        self._items: dict[tuple[tuple[int, Item], ...], Items] = {}
        self._advanced: dict[tuple[Items | None, Dot, PhraseFeatures | Lexeme, Places], Items | None] = {}
        self._completed: dict[tuple[Items | None, Dot], list[tuple[PhraseFeatures, Use]]] = {}

    def read(self, items: Items | None, target: Dot, word: Lexeme) -> Items | None:
        """The items after one more word, or None if it fits none. Before the first daughter there are no items yet."""
        key = (items, target, word, EVERYWHERE)
        if key not in self._advanced:
            self._advanced[key] = self._gathered(self.candidates(items, target, word.features["productions"]))
        return self._advanced[key]

    def advance(self, items: Items | None, target: Dot, found: PhraseFeatures, end: int | None = None) -> Items | None:
        """The items after one more phrase, which ends at this position if that is known."""
        places = self.filters.arriving(target) & found.suits
        if end is not None and end < len(self._onward):
            places &= self._onward[end]
        key = (items, target, found, places)
        if places and key not in self._advanced:
            numbers = [self.filters.owners[place] for place in each_place(places)]
            fitting, daughter = [], (target.depth - 1, found)
            for number, item in self.candidates(items, target, numbers):
                if daughter not in item.after:
                    item.after[daughter] = self._unified(number, item.graph, *daughter)
                if unified := item.after[daughter]:
                    fitting.append((number, unified))
            self._advanced[key] = self._gathered(fitting)
        return self._advanced.get(key)

    def _gathered(self, fitting: list[tuple[int, Item]]) -> Items | None:
        self.budget.spend(len(fitting))
        return self._items.setdefault(tuple(fitting), Items(dict(fitting))) if fitting else None

    def complete(self, items: Items | None, dot: Dot) -> list[tuple[PhraseFeatures, Use]]:
        """Each different phrase that the productions that end here build."""
        if (items, dot) not in self._completed:
            written = self.productions.source.productions
            phrases: dict[tuple[PhraseFeatures, Any], Use] = {}
            for number, item in self.candidates(items, dot):
                if len(written[number].daughters) == dot.depth:
                    category, translation = item.phrase = item.phrase or self._phrase(number, item.graph)
                    rule = FeatureRule(dot.parts, dot.category, translation, features=category)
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

    def candidates(self, items: Items | None, dot: Dot, among: Iterable[int] = ()) -> list[tuple[int, Item]]:
        """The items that go through a state. `among` narrows the search, where a whole lexicon goes through it."""
        if items:
            numbers = [number for number in among if number in items.items] if among else items.items
            return [(number, items.items[number]) for number in numbers if number in dot.through]
        return [(number, self._start(number)) for number in among or dot.through if number in dot.through]

    def _start(self, number: int) -> Item:
        if number not in self._whole:
            self._whole[number] = self._interned(self.productions.graphs[number])
        return self._whole[number]

    def _interned(self, graph: Graph) -> Item:
        return self._item.setdefault(graph, Item(graph))

    def _unified(self, number: int, graph: Graph, place: int, found: PhraseFeatures) -> Item | None:
        workspace = self._workspace(number, graph)
        mother, daughter, *rest = graph[0].arcs
        try:
            workspace.unify(daughter, workspace.add(found.graph, place))
            root = workspace.new(GraphCell(Kind.LIST, None, (mother, *rest)))
            return self._interned(self._frozen(number, workspace, root, final=False))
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
            self._categories[features] = PhraseFeatures(features, hidden, self.filters.suited(features))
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
        self.budget.spend(_CELL * sum([cell.label.size if cell.kind is _FORMULA else 1 for cell in graph]))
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
    if isinstance(star, Lexeme):
        items = registers["unifier"].read(registers.get("items"), target, star)
    else:
        items = registers["unifier"].advance(registers.get("items"), target, star.lifted["features"], star.end)
    return items and {"items": items}


def _phrases(dot: Dot, registers: Registers) -> list[tuple[PhraseFeatures, Use]]:
    return registers["unifier"].complete(registers.get("items"), dot)  # type: ignore[no-any-return]


def _choose(registers: Registers, phrase: tuple[PhraseFeatures, Use]) -> Registers:
    return {"features": phrase[0], "use": phrase[1]}


def _use(registers: Registers) -> Use:
    return registers["use"]  # type: ignore[no-any-return]
