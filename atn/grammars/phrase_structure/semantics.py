"""From the SEM feature to a rule's translation.

Control never looks at a value, so formulas should not be among the features that steer the parse. In a compositional
grammar they need not be: a phrase lifts its features with a SLOT for each formula in SEM, and the formulas go into its
value. Unifying a production with its daughters then leaves a term over their slots, which is the translation.

A value has one formula, so a SEM with a structure is written as a term: SEM(CORE(φ), STORE(α, β)).
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

from atn.errors import LimitError
from atn.grammars.phrase_structure.features import Graph, Kind, hole, reached, substituted
from atn.grammars.phrase_structure.labels import VariableNames, numbered
from logic.reduction import Reducer
from logic.substitution import Builder
from logic.templates import Template
from logic.terms import Const, Term, Var, applied, spine
from logic.types import UNTYPED

STRUCTURE = Const("SEM", UNTYPED)
_SEQUENCE = Const("members", UNTYPED)

Path = tuple[int, ...]
"""The way to a formula in a phrase's value: at each step, the number of an argument."""


@dataclass(frozen=True)
class Translation(Template):
    """The term is reduced only when a parse needs it, under that parse's limits: it may have no normal form."""

    sources: tuple[tuple[int, Path], ...]
    """For each hole, the number of a daughter and a path in its formula."""
    line: int
    renumbers: bool
    """Whether the daughters may have variables that are new at each use: @x, and as in NLTK any that is free."""

    def unreduced(self, parts: Sequence[Term], variables: tuple[Var, ...] = ()) -> Term:
        return super().unreduced(self._arguments(parts, _highest(self.term), Builder()))

    def filler(self, reducer: Reducer, variables: tuple[Var, ...] = ()) -> Callable[[Sequence[Term]], Term]:
        with reducing(self.line):
            fill = Template(self.term, reducer.reduce(self.term)).filler(reducer)
        taken = _highest(self.term)

        def translate(parts: Sequence[Term]) -> Term:
            try:
                return fill(self._arguments(parts, taken, reducer))
            except RecursionError:
                raise no_normal_form(self.line) from None

        return translate

    def _arguments(self, parts: Sequence[Term], own: Counter[str], build: Builder) -> list[Term]:
        """The term for each hole. The variables of each daughter are renumbered to follow those before them."""
        if not self.renumbers:
            return [at(parts[daughter], path) for daughter, path in self.sources]
        daughters: dict[int, Term] = {}
        taken = own.copy()
        for daughter in sorted({daughter for daughter, _ in self.sources}):
            build.burn(parts[daughter].size // 4)
            highest = _highest(parts[daughter])
            renamed = {
                _variable(sign, number): _variable(sign, number + taken[sign])
                for sign in highest & taken
                for number in range(1, highest[sign] + 1)
            }
            daughters[daughter] = substituted(parts[daughter], renamed, build)
            taken += highest
        return [at(daughters[daughter], path) for daughter, path in self.sources]


def no_normal_form(line: int) -> LimitError:
    return LimitError(
        f"a term of the production on line {line} has no normal form within the limit on nesting: see whether it "
        "applies a variable to itself, or raise --max-nesting"
    )


@contextmanager
def reducing(line: int) -> Iterator[None]:
    try:
        yield
    except RecursionError:
        raise no_normal_form(line) from None


def at(term: Term, path: Iterable[int]) -> Term:
    for place in path:
        term = spine(term)[1][place]
    return term


def _variable(sign: str, number: int) -> Term:
    return Var(numbered(sign, number), UNTYPED)


def _highest(term: Term) -> Counter[str]:
    """For @ and for each letter, the highest number that a free variable has."""
    highest = Counter[str]()
    for part in term.subterms():
        if type(part) is Var and (sign := part.name[0]) != "?":
            highest[sign] = max(highest[sign], int(part.name[1:] or 1))
    return highest


def translation_of(graph: Graph, sem: int, line: int, renumbers: bool) -> tuple[Translation | None, dict[int, Path]]:
    """The term for the structure at `sem`, if it has any formula; and the path in that term to each formula's cell."""
    names, paths, seen = VariableNames(graph), dict[int, Path](), set()
    sources: dict[tuple[int, Path], Term] = {}

    def leaf(index: int) -> Term:
        kind, label, arcs = graph[index]
        if kind is Kind.FORMULA:
            return substituted(label, {hole(place): leaf(arc) for place, arc in enumerate(arcs)}, Builder())
        if kind is Kind.SLOT:
            return sources.setdefault(label, hole(len(sources)))
        return Var(names[index], UNTYPED) if kind is Kind.VARIABLE else Const(str(label), UNTYPED)

    def written(index: int, head: Term | None, path: Path) -> Term:
        """With a `head`, even a single value is written as an argument."""
        cell = graph[index]
        if cell.kind in (Kind.VARIABLE, Kind.ATOM, Kind.FORMULA, Kind.SLOT):
            if cell.kind in (Kind.FORMULA, Kind.SLOT):
                paths[index] = (*path, 0) if head else path
            return applied(head, leaf(index)) if head else leaf(index)
        arcs = () if index in seen else cell.arcs
        seen.add(index)
        heads = [Const(name, UNTYPED) for name in cell.label] if cell.kind is Kind.RECORD else [None] * len(arcs)
        members = [written(arc, heads[place], (*path, place)) for place, arc in enumerate(arcs)]
        return applied(head or (_SEQUENCE if path else STRUCTURE), *members)

    term = written(sem, None, ())
    return Translation(term, term, tuple(sources), line, renumbers) if paths else None, paths


def is_compositional(graph: Graph, feature: str) -> bool:
    """Whether a production can never compare the formulas in its daughters' SEM, nor let them out of SEM.

    The root of the graph lists the mother and the daughters. A daughter's SEM may only be taken apart, into variables
    that no other daughter has. Sets compare their members, so there may be none.
    """
    categories = [graph[index].features() for index in graph[0].arcs]
    others = reached(graph, [arc for features in categories for name, arc in features.items() if name != feature])
    mother = reached(graph, [features[feature] for features in categories[:1] if feature in features])
    daughters = reached(graph, [features[feature] for features in categories[1:] if feature in features])
    return (
        len(daughters) == len(set(daughters))
        and all(graph[index].kind in (Kind.VARIABLE, Kind.RECORD) for index in daughters)
        and all(graph[index].kind not in (Kind.SET, Kind.UNION) for index in mother)
        and {*others, *graph[0].arcs}.isdisjoint([*mother, *daughters])
    )
