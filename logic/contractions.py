"""Reduction and extensionalization, done as terms are built (hereditary substitution).

Each rule is given the two parts of a term that is about to be built. It returns what that term contracts to, or None.
"""

from collections.abc import Callable
from typing import Any

from logic.interning import node
from logic.postulates import definition, entails_noun, individual_in, is_individual, starred
from logic.substitution import Builder
from logic.terms import (
    INDEXICAL,
    And,
    Apply,
    Bound,
    Capture,
    Const,
    Down,
    Equals,
    Exists,
    ForAll,
    Iff,
    Implies,
    Intensional,
    Lambda,
    Postulate,
    Term,
    Up,
    spine,
)
from logic.types import CONCEPT, PROPOSITION, UNTYPED, E, T, Type, argument_types, relation

_RULE_DEPTH = 3
"""A rule takes as much of the stack as so many levels of a term."""
_NEAREST = Bound(0)
_CONCEPT_OF_NEAREST = Up(_NEAREST)
_INTRANSITIVE = relation(CONCEPT)
_EXTENSIONAL, _NOUN, _SUBJECT = Postulate.EXTENSIONAL, Postulate.NOUN, Postulate.SUBJECT


def _application(build: Builder, function: Term, argument: Term) -> Term | None:
    """Lambda conversion, and the postulates for verbs, prepositions and nouns."""
    if type(function) is Lambda:
        typed = function.left is not UNTYPED  # An untyped term has no intensional context.
        if typed and argument.free & INDEXICAL and _in_intensional_context(function.right):
            return None
        return build.instantiate(function.right, argument)
    if type(function) is Const:
        postulate = _postulate(function)
        if postulate is _EXTENSIONAL and function.right is _INTRANSITIVE:  # The commonest case of the next.
            return node(Apply, starred(function), build.make(Down, T, argument))
        if postulate is _EXTENSIONAL:
            meaning = definition(function)
            return meaning and build.instantiate(meaning.right, argument)
        # man(x) is not man*(ˇx): the first also says that x is constant.
        if postulate is _NOUN and type(argument) is Up and is_individual(argument.right):
            return node(Apply, starred(function), argument.right)
        if postulate is _SUBJECT:
            return _with_individual_object(function, argument)
    elif type(function) is Apply and type(verb := function.left) is Const and _postulate(verb) is _SUBJECT:
        return _between_individuals(verb, function.right, argument)
    return None


def _postulate(constant: Const) -> Postulate:
    """`constant.postulate`, without leaving compiled code."""
    return constant.left[1]  # type: ignore[no-any-return]


def _in_intensional_context(body: Term) -> bool:
    """Whether a binder's variable occurs under ^, □, W or H, or may do so once a template is filled."""
    stack, seen = [(body, 0)], set()
    while stack:
        term, index = place = stack.pop()
        if term.size > 1 and term.loose >> index & 1 and place not in seen:
            if isinstance(term, (Intensional, Capture)):
                return True
            seen.add(place)
            stack += (term.left, index), (term.right, index + term.binds)
    return False


def _with_individual_object(verb: Const, object_: Term) -> Term | None:
    """In Bennett's types every subject is an individual, so seek(^λX X{b}) is seek*(b) before it has one."""
    types = argument_types(verb.type)
    if types[1:] == (E,) and starred(verb) is not verb and (b := individual_in(object_, types[0])):
        return node(Apply, starred(verb), b)
    return None


def _between_individuals(verb: Const, object_: Term, subject: Term) -> Term | None:
    """seek(^a, ^λP P{^b}) is seek*(a, b)."""
    types = argument_types(verb.type)
    if (
        len(types) == 2
        and types[0] is not PROPOSITION
        and (b := individual_in(object_, types[0]))
        and (a := individual_in(subject, types[1]))
    ):
        return None if starred(verb) is verb else node(Apply, node(Apply, starred(verb), b), a)
    return None


def _down(build: Builder, _: Type, body: Term) -> Term | None:
    return body.right if type(body) is Up else None


def _up(build: Builder, _: Type, body: Term) -> Term | None:
    return body.right if type(body) is Down and body.right.modally_closed else None


def _eta(build: Builder, variable: Type, body: Term) -> Term | None:
    """λx δ(x) is δ, and λx walk*(ˇx) is walk. Untyped terms are left as NLTK leaves them."""
    if type(body) is not Apply or variable is UNTYPED:
        return None
    function, argument = body.left, body.right
    if argument is _NEAREST:
        return None if function.loose & 1 or spine(function)[0].right is UNTYPED else build.shift(function, -1)
    if type(function) is Const and type(argument) is Down and argument.right is _NEAREST:
        verb = function.base
        if verb and verb.postulate is _EXTENSIONAL and verb.type is _INTRANSITIVE:
            return verb
    return None


def _existential(build: Builder, variable: Type, body: Term) -> Term | None:
    """Substituting identicals, and the postulate for ordinary nouns."""
    if type(body) is not And:
        return None
    restriction, scope = body.left, body.right
    if variable is E and type(scope) is Equals:
        for one, other in ((scope.left, scope.right), (scope.right, scope.left)):
            if one is _NEAREST and other is not _NEAREST and is_individual(other):
                return build.instantiate(restriction, build.shift(other, -1))
    elif variable is CONCEPT:
        if entails_noun(restriction):
            return _over_individuals(build, Exists, body)
        match restriction:
            case ForAll(_, Iff(noun, Equals(Bound(0), Bound(1))) as uniqueness) if entails_noun(noun):
                unique = node(ForAll, E, build.rebind(uniqueness, _CONCEPT_OF_NEAREST))
                return _over_individuals(build, Exists, And(unique, scope))
    return None


def _universal(build: Builder, variable: Type, body: Term) -> Term | None:
    if variable is CONCEPT and type(body) is Implies and entails_noun(body.left):
        return _over_individuals(build, ForAll, body)
    return None


def _over_individuals(build: Builder, quantifier: type[Term], body: Term) -> Term:
    return build.make(quantifier, E, build.rebind(body, _CONCEPT_OF_NEAREST))


def _equation(build: Builder, left: Term, right: Term) -> Term | None:
    """^u = ^v is u = v."""
    if type(left) is Up and type(right) is Up and is_individual(left.body) and is_individual(right.body):
        return Equals(left.body, right.body)
    return None


RULES: dict[type[Term], Callable[[Builder, Any, Term], Term | None]] = {
    Apply: _application,
    Down: _down,
    Up: _up,
    Lambda: _eta,
    Exists: _existential,
    ForAll: _universal,
    Equals: _equation,
}


class Reducer(Builder):
    """A builder that turns reduced parts into a reduced whole."""

    def make(self, kind: type[Term], left: Any, right: Term) -> Term:
        if kind not in RULES:
            return node(kind, left, right)
        self.depth += _RULE_DEPTH
        try:
            contracted = _application(self, left, right) if kind is Apply else RULES[kind](self, left, right)
        finally:
            self.depth -= _RULE_DEPTH
        return node(kind, left, right) if contracted is None else contracted

    def reduce(self, term: Term) -> Term:
        """Reduce a term whose parts may not be reduced yet."""
        return self.rebuilt(term, {})  # type: ignore[no-any-return]
