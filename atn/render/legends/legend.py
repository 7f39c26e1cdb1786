"""A legend gathers what a command shows, from its terms and trees, and explains that and nothing else."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, TypeVar

from atn.grammars.loading import load_grammar
from atn.render.display import Display, formula_in
from atn.render.legends.entries import Entry, Formal, listing, sentences
from logic.printing import show

if TYPE_CHECKING:
    from atn.derivations.analysis import Analysis
    from atn.derivations.trees import Tree
    from atn.derivations.worked import Line
    from atn.parsing.readings import Glossed, Reading
    from atn.parsing.tracing import Trace
    from atn.render.legends.rules import Rules
    from atn.render.legends.signs import Signs
    from logic.terms import Term

_TRANSLATING = "translation rule"
Node = TypeVar("Node", "Tree", "Analysis")


class Legend:
    """Unless the display asks for a legend, it does no work and has no entries."""

    def __init__(self, display: Display) -> None:
        self.display, language = display, display.language if display.legend else None
        self.grammar = load_grammar(language.grammar, language.lexicon) if language else None
        self.others: dict[str, Entry] = {}
        self.presupposed: dict[Term, None] = {}

    @cached_property
    def signs(self) -> Signs:
        from atn.render.legends.signs import Signs

        return Signs(self.display.notation)

    @cached_property
    def rules(self) -> Rules:
        from atn.render.legends.rules import Rules

        return Rules(self.display.notation, self.display.translations or self.display.steps)

    def formulas(self, formulas: Iterable[Term | None]) -> None:
        for formula in dict.fromkeys(filter(None, formulas)) if self.display.legend else ():
            self.signs.add(formula, self.grammar)

    def sources(self, sources: Iterable[str]) -> None:
        """The postulates and facts that a proof used."""
        self.formulas(map(formula_in, sources if self.display.legend else ()))

    def tags(self, glosses: Iterable[Glossed | None]) -> None:
        """The terms of art in them."""
        for tag in (tag for gloss in glosses if gloss and self.display.legend for tag in gloss.tags):
            for name, meaning in sentences("tag").items():
                if f" {name} " in f" {tag.partition(':')[0]} ":
                    self.others[name] = Entry("tag", (name,), (meaning,))

    def tree(self, tree: Tree, in_full: bool = False, depth: int | None = None) -> None:
        """One that is not shown in full is in brackets."""
        if self.display.legend:
            if not in_full and not tree.use.rule.is_word:
                sample = f"({tree.label} …)"
                self.others.setdefault("brackets", Entry("rule", (sample,), (sentences("rule")["brackets"],)))
            self.rules.add(_nodes(tree, depth), self.grammar, in_full)

    def steps(self, lines: Iterable[Line]) -> None:
        for line in lines if self.display.legend else ():
            self.formulas([line.formula])
            name = _TRANSLATING if line.rule.startswith(_TRANSLATING) else line.rule
            if name in sentences("step"):
                self.others[name] = Entry("step", (name,), (sentences("step")[name],))

    def reduction(self, lines: Sequence[Line], stepwise: bool = True) -> None:
        self.formulas([lines[-1].formula])
        self.steps(lines if stepwise else ())

    def reading(
        self, reading: Reading, view: Display | None = None, bracketed: bool = True, depth: int | None = None
    ) -> None:
        """As the display shows it, or as `view` does. A picture has no tree in brackets, and may cut one at a depth."""
        if not self.display.legend:
            return
        view, self.grammar = view or self.display, reading._grammar
        self.formulas([reading.formula])
        self.presupposed |= dict.fromkeys(reading.presupposed)
        if view.trees or bracketed:
            self.tree(reading.tree, view.trees, depth)
        elif view.steps:
            self.rules.add(reading.tree.subtrees(), self.grammar, in_full=False)
        if view.translations:
            self.formulas(node.formula for node in _nodes(reading.analysis(), depth))
        self.steps(reading.steps() if view.steps else ())

    def trace(self, trace: Trace, with_trees: bool = False) -> None:
        """A table has the tree of a value only where it has no formula."""
        if not self.display.legend:
            return
        self.grammar, rows = trace._grammar, [row for row in trace.found() if row.kind != "ARC"]
        self.labels(*(kind for kind in sentences("label") if any(row.kind == kind for row in rows)))
        if any(not row.string for row in rows):
            self.label("ε", "(end)" if self.display.ascii else "ε")
        self.labels(*["null"] * any(not row.environment for row in rows))
        if pairs := [row.environment for row in rows if row.environment.startswith("(")]:
            self.label("environment", min(pairs, key=len))
        self.formulas(row.formula for row in rows)
        for row in rows:
            if row.tree and (with_trees or not row.formula):
                self.tree(row.tree)

    def labels(self, *names: str) -> None:
        for name in names:
            self.label(name, name)

    def label(self, name: str, sign: str) -> None:
        """One of a command's own marks."""
        if self.display.legend:
            self.others[name] = Entry("label", (sign,), (sentences("label")[name],))

    def entries(self) -> list[Entry]:
        if not self.display.legend:
            return []
        others = list(self.others.values())
        granted = listing(Formal(show(formula, self.display.notation)) for formula in self.presupposed)
        return [
            *(entry for entry in others if entry.kind in ("label", "tag")),
            *self.signs.entries(),
            *[Entry("constant", ("presupposed",), (sentences("constant")["presupposed"], *granted, "."))]
            * bool(granted),
            *(entry for entry in others if entry.kind == "rule"),
            *self.rules.entries(),
            *(entry for entry in others if entry.kind == "step"),
        ]


def _nodes(root: Node, depth: int | None) -> Iterator[Node]:
    """Those of the first levels, each before its children."""
    stack = [(root, 1)]
    while stack:
        node, level = stack.pop()
        yield node
        stack += [(child, level + 1) for child in reversed(node.children) if level != depth]
