"""A feature grammar."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from atn.derivations.grammar import Settings
from atn.derivations.starts import EXPLANATION
from atn.derivations.values import Algebras, Value
from atn.engine.arcs import Registers
from atn.engine.budget import Budget
from atn.engine.interpreter import Interpreter, Task
from atn.engine.network import Network
from atn.engine.table import Bucket
from atn.errors import FileError, LineFault, UsageError
from atn.grammars.phrase_structure.anaphora import PRONOUN, resolutions
from atn.grammars.phrase_structure.clashes import Backbone, clash_in, either
from atn.grammars.phrase_structure.features import Clash, Graph, Kind, OvergrownError, reached
from atn.grammars.phrase_structure.filters import Filters
from atn.grammars.phrase_structure.grammar import ContextFreeGrammar
from atn.grammars.phrase_structure.items import FeatureWiring, Productions, Unifier
from atn.grammars.phrase_structure.labels import label
from atn.grammars.phrase_structure.network import Wiring, network_of
from atn.grammars.phrase_structure.nltk_features import category_reader, graph_of
from atn.grammars.phrase_structure.reading import GrammarText, WrittenSymbol
from atn.grammars.phrase_structure.semantics import is_compositional
from atn.grammars.phrase_structure.storage import scopings
from atn.grammars.phrase_structure.unification import Workspace
from logic.limits import NESTING, make_room


class FeatureGrammar(ContextFreeGrammar):
    def __init__(self, source: GrammarText, dynamic: bool = False) -> None:
        super().__init__(source, FeatureWiring())
        self.dynamic = dynamic
        if dynamic:
            self.conclusion = "scope of discourse referents"
        make_room(NESTING)
        graphs = [self._graph(mother, *daughters) for mother, daughters, _ in source.productions]
        names = {name for graph in graphs for name in graph[graph[0].arcs[0]].label}
        sem = min((name for name in names if name.upper() == "SEM"), default="SEM")
        start = source.start
        if start is source.productions[0].mother:  # With no %start, that production's SEM is no condition on others.
            start = start._replace(features={name: value for name, value in start.features.items() if name != sem})
        self.start = _first(self._graph(start))
        compositional = all(is_compositional(graph, sem) for graph in (_as_daughter(start.features), *graphs))
        renumbers = any(cell.kind is Kind.VARIABLE and cell.label[0] != "?" for graph in graphs for cell in graph)
        filters = Filters(source.productions, graphs)
        self.productions = Productions(source, graphs, sem, compositional, renumbers, filters)
        self.has_semantics = self.untyped = sem in names and any(
            cell.kind is Kind.FORMULA for graph in graphs for cell in graph
        )

    def _graph(self, mother: WrittenSymbol, *daughters: WrittenSymbol) -> Graph:
        try:
            return graph_of([symbol.features for symbol in (mother, *daughters) if not symbol.is_word])
        except OvergrownError as error:
            raise FileError(self.source.path, str(error), mother.line, mother.column) from None
        except Clash:
            raise FileError(self.source.path, "a set holds itself", mother.line, mother.column) from None

    def tasks(self, words: Sequence[str], settings: Settings) -> list[Task]:
        (subnet, wanted), tokens = self.goal(settings.category), self.look_up(words)
        unifier = Unifier(self.productions, settings.budget or Budget(), tokens)

        def accepts(bucket: Bucket) -> bool:
            return unifier.fits(wanted, bucket.lifted["features"])

        everywhere = {"unifier": unifier, "goal": wanted}
        return [Task(self.network, tokens, subnet, everywhere=everywhere, accepts=accepts)]

    def shortened(self, task: Task, length: int) -> Task:
        unifier = Unifier(self.productions, task.everywhere["unifier"].budget, task.tokens[:length])
        return replace(super().shortened(task, length), everywhere={**task.everywhere, "unifier": unifier})

    def goal(self, category: str | None) -> tuple[str, Graph]:
        """A category may be given with features, as VP[NUM=sg] or S/NP."""
        if category is None:
            return self.network.start, self.start
        try:
            name, structure, end = category_reader()(category, 0)
            if category[end:].strip():
                raise LineFault("expected just one", end)
            graph = graph_of([structure])
        except (LineFault, OvergrownError, Clash) as fault:
            raise UsageError(f"cannot read the category {category!r}: {fault}") from None
        if self.productions.compositional and not is_compositional(_as_daughter(structure), self.productions.sem):
            raise UsageError(f"a category to parse cannot ask for a value of {self.productions.sem}")
        return self.subnet(name), _first(graph)

    def conclude(self, value: Value, algebras: Algebras, cataphora: bool = False) -> Iterable[Value]:
        scoped = scopings(value, algebras)
        return (each for one in scoped for each in resolutions(one, algebras.budget)) if self.dynamic else scoped

    def notes(self, value: Value) -> Iterator[str]:
        if self.dynamic and value.formula and PRONOUN in value.formula.subterms():
            yield "a pronoun is open: no discourse referent before it is accessible, so its condition PRO remains"

    def environment(self, registers: Registers, words: Sequence[str]) -> str:
        return str(registers.get("features", ""))

    def unparsed(self, words: Sequence[str], failure: Interpreter) -> str | None:
        task = failure.task
        unifier = Unifier(self.productions, Budget(min(EXPLANATION, failure.budget.limit)))
        made, clash = clash_in(Task(self._backbone, task.tokens, task.subnet), unifier)
        if not made:
            return clash or super().unparsed(words, failure)
        if (goal := task.everywhere["goal"]) is self.start:
            return self.misstarted(made[0], label(goal))
        return f"the words make {either(made)}, not {label(goal)}"

    @cached_property
    def _backbone(self) -> Network:
        return network_of(self.source.productions, self.network.start, Backbone())

    @cached_property
    def outline(self) -> Network:
        return network_of(self.source.productions, self.network.start, Wiring())

    def warnings(self) -> Iterator[str]:
        yield from super().warnings()
        for production, graph in zip(self.source.productions, self.productions.graphs, strict=True):
            bound = set(reached(graph, list(graph[0].arcs[1:])))
            formulas = [cell for cell in graph if cell.kind is Kind.FORMULA]
            unbound = {graph[arc].label: None for cell in formulas for arc in cell.arcs if arc not in bound}
            if self.productions.compositional and (names := [name for name in unbound if name[0] == "?"]):
                yield f"line {production.mother.line}: no daughter binds {', '.join(names)}, which a formula uses"
            if names := [name for name in unbound if name[0].isalpha()]:
                yield (
                    f"line {production.mother.line}: {names[0]} is a free variable, which is new at each use; the name "
                    "of a constant has more than one letter"
                )


def _as_daughter(structure: object) -> Graph:
    return graph_of([{}, structure])


def _first(graph: Graph) -> Graph:
    """The first of a list of categories."""
    return Workspace(graph, lambda term: term).freeze(graph[0].arcs[0])
