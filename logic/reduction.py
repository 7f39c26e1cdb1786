"""Reduction and extensionalization, done as terms are built (hereditary substitution).

Each rule is given the two parts of a term that is about to be built. It returns what that term contracts to, or None.
"""

from collections.abc import Callable
from typing import Any

from logic.checking import as_term
from logic.limits import NESTING, make_room, too_deep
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
    node,
    spine,
)
from logic.types import CONCEPT, UNTYPED, E, Type, argument_types, relation

_NEAREST = Bound(0)
_INTRANSITIVE = relation(CONCEPT)


def _application(build: Builder, function: Term, argument: Term) -> Term | None:
    """Lambda conversion, and the postulates for verbs, prepositions and nouns."""
    if type(function) is Lambda:
        typed = function.left is not UNTYPED  # An untyped term has no intensional context.
        if typed and argument.free & INDEXICAL and _in_intensional_context(function.body):
            return None
        return build.instantiate(function.body, argument)
    if type(function) is Const:
        postulate = function.postulate
        if postulate is Postulate.EXTENSIONAL:
            meaning = definition(function)
            return meaning and build.instantiate(meaning.body, argument)
        # man(x) is not man*(ˇx): the first also says that x is constant.
        if postulate is Postulate.NOUN and type(argument) is Up and is_individual(argument.body):
            return Apply(starred(function), argument.body)
        if postulate is Postulate.SUBJECT:
            return _with_individual_object(function, argument)
    elif type(function) is Apply and type(verb := function.left) is Const and verb.postulate is Postulate.SUBJECT:
        return _between_individuals(verb, function.right, argument)
    return None


def _in_intensional_context(body: Term) -> bool:
    """Whether a binder's variable occurs under ^, □, W or H, or may do so once a template is filled."""
    level, seen = {(body, 0)}, set()
    while level := {(term, index) for term, index in level if term.loose >> index & 1}:
        if any(isinstance(term, Intensional | Capture) for term, _ in level):
            return True
        seen |= level
        level = {(part, index + term.binds) for term, index in level for part in term.parts} - seen
    return False


def _with_individual_object(verb: Const, object_: Term) -> Term | None:
    """In Bennett's types every subject is an individual, so seek(^λX X{b}) is seek*(b) before it has one."""
    types = argument_types(verb.type)
    if types[1:] == (E,) and starred(verb) is not verb and (b := individual_in(object_, types[0])):
        return Apply(starred(verb), b)
    return None


def _between_individuals(verb: Const, object_: Term, subject: Term) -> Term | None:
    """seek(^a, ^λP P{^b}) is seek*(a, b)."""
    types = argument_types(verb.type)
    if len(types) == 2 and (b := individual_in(object_, types[0])) and (a := individual_in(subject, types[1])):
        return None if starred(verb) is verb else Apply(Apply(starred(verb), b), a)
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
        if verb and verb.postulate is Postulate.EXTENSIONAL and verb.type is _INTRANSITIVE:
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
                unique = node(ForAll, E, build.rebind(uniqueness, Up(_NEAREST)))
                return _over_individuals(build, Exists, And(unique, scope))
    return None


def _universal(build: Builder, variable: Type, body: Term) -> Term | None:
    if variable is CONCEPT and type(body) is Implies and entails_noun(body.left):
        return _over_individuals(build, ForAll, body)
    return None


def _over_individuals(build: Builder, quantifier: type[Term], body: Term) -> Term:
    return build.make(quantifier, E, build.rebind(body, Up(_NEAREST)))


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
        rule = RULES.get(kind)
        return (rule and rule(self, left, right)) or node(kind, left, right)

    def reduce(self, term: Term) -> Term:
        """Reduce a term whose parts may not be reduced yet."""
        done: dict[Any, Any] = {}

        def visit(part: Any) -> Any:
            if part.size > 1 and part not in done:
                done[part] = self.make(type(part), visit(part.left), visit(part.right))
            return done.get(part, part)

        return visit(term)  # type: ignore[no-any-return]


def reduce(term: Term) -> Term:
    """The reduced, extensionalized form. Raises TooLargeError past the limits on nesting and work."""
    make_room(max(NESTING, as_term(term).depth))
    try:
        return Reducer().reduce(term)
    except RecursionError:
        raise too_deep(NESTING) from None
