"""A derivation as NLTK's feature parsers give it: a tree whose labels are feature structures, SEM and all."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from atn.derivations.trees import Tree
from atn.derivations.uses import Rule
from atn.grammars.phrase_structure.features import SLASH, TYPE, Graph, Kind, hole, substituted
from atn.grammars.phrase_structure.labels import PhraseFeatures, VariableNames
from atn.grammars.phrase_structure.nltk_features import SEQUENCES
from atn.grammars.phrase_structure.semantics import at
from atn.grammars.phrase_structure.storage import Scoping
from logic.nltk_terms import to_nltk
from logic.reduction import Reducer
from logic.substitution import Builder
from logic.terms import Term, Var
from logic.types import UNTYPED


@dataclass(frozen=True, eq=False, repr=False)
class FeatureRule(Rule):
    """A production as it is used for one phrase, with that phrase's features."""

    name: str = field(init=False, default=property(lambda rule: rule.features.label))  # type: ignore[assignment]
    features: PhraseFeatures = field(kw_only=True)

    def nltk_tree(self, tree: Tree) -> Any:
        return _converted(tree, Reducer(lambda _: None))[0]


def _converted(tree: Tree, reducer: Reducer) -> tuple[Any, Any]:
    """NLTK's tree, and the phrase's formula."""
    import nltk

    rule = tree.use.rule
    if not isinstance(rule, FeatureRule):
        return tree.label, None
    below = [_converted(child, reducer) for child in tree.children]
    translation = rule.translation.stored if isinstance(rule.translation, Scoping) else rule.translation
    formula = translation.filler(reducer)([formula for _, formula in below]) if translation else None
    return nltk.Tree(_structure(rule.features.graph, formula), [child for child, _ in below]), formula


def _structure(graph: Graph, formula: Term | None) -> Any:
    from nltk import featstruct, grammar, sem

    special = {TYPE: featstruct.TYPE, SLASH: featstruct.SLASH}
    names, made = VariableNames(graph), dict[int, Any]()

    def convert(index: int) -> Any:
        kind, label, arcs = graph[index]
        match kind:
            case _ if index in made:
                pass
            case Kind.VARIABLE:
                return sem.Variable(names[index])
            case Kind.ATOM:
                return label
            case Kind.SLOT if formula:
                return to_nltk(at(formula, label))
            case Kind.FORMULA:
                variables = {hole(place): Var(names[arc], UNTYPED) for place, arc in enumerate(arcs)}
                return to_nltk(substituted(label, variables, Builder()))
            case Kind.RECORD:
                made[index] = grammar.FeatStructNonterminal()
                for name, arc in graph[index].features().items():
                    made[index][special.get(name, name)] = convert(arc)
            case Kind.LIST:
                made[index] = featstruct.FeatList()
                made[index].extend([convert(arc) for arc in arcs])
            case _:
                return SEQUENCES[kind]([convert(arc) for arc in arcs])
        return made[index]

    return convert(0)
