"""The paths that an equivalence makes redundant (Hepple and Morrill 1989), derived from the rules. All store a term.

Same formula. Where quantifying in a name only puts it where its variable stood, a name is stored only to bind a
pronoun, and a store never needs more names than the sentence has pronouns. With only names and no pronoun, no rule that
quantifies in is tried.

Recognition, and the cheapest reading. A term that binds no pronoun can stay in place, so that holds of every term,
unless it may be carrying another out of a scope island.

Recognition alone. A *plain* term is one that every parse has, with no term inside it. If nothing stops it on the way,
it can be quantified in last, and bind every pronoun after it that is still free. So no later term of its kind is
stored.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from math import inf

from atn.derivations.grammar import Redundant, Settings
from atn.engine.forest import useful
from atn.engine.interpreter import Token
from atn.engine.table import Bucket, Node
from atn.rules.book import Book, Pattern
from atn.rules.features import Bits
from logic.reduction import Reducer
from logic.terms import Apply, Bound, Const, Down, Lambda, Postulate, Term, Up, Var
from logic.types import CONCEPT, PROPERTY, E, Function, Type

# The kinds of term, which their subnet lifts. A nested term begins with another.
NAME, VARIABLE, NESTED, OTHER = "name", "variable", "nested", "quantified"
PRONOUN = "pronoun"
"""The label of the CAT arc that reads one."""

Span = tuple[int, int]


class Scope:
    """What may be stored and bound in one sentence. Every subnet has it in its "scope" register."""

    def __init__(self, book: Book, tokens: Sequence[Token], settings: Settings, names_stay: bool) -> None:
        self.cataphora, self.vacuous_relatives = settings.cataphora, settings.vacuous_relatives
        self.clash, self.agreeing = book.features.clash, book.variables[book.terms].agreeing if book.terms else 0
        self.storable = {pattern.term.agreement.fixed for pattern in book.scope_rules if pattern.term}
        self.prunes_all = settings.redundant >= Redundant.DEARER
        self.prunes_names = self.prunes_all or (names_stay and settings.redundant >= Redundant.SAME_FORMULA)
        self.may_carry = book.has_leaky_islands
        self.last_pronoun: dict[Bits, int] = {}
        self.pronouns = 0
        for position, token in enumerate(tokens):
            if PRONOUN in token.senses:
                self.pronouns += 1
                for sense in token.senses[PRONOUN]:
                    self.last_pronoun[sense.bits & self.agreeing] = position  # type: ignore[attr-defined]
        is_idle = not self.pronouns and (self.prunes_all or (self.prunes_names and _only_names(book, tokens)))
        self.width = 0 if is_idle else inf if settings.width is None else settings.width
        self.room = min(self.width, self.pronouns) if self.prunes_names and self.pronouns else self.width
        """A store of up to this size always fits."""
        self.first_plain: Mapping[Bits, Span] = {}
        self.blind = False
        """Whether pronouns pass for bound, in a parse that looks for plain terms."""

    def worth_storing(self, term: Bucket) -> bool:
        bits = term.lifted["features"]
        if term.lifted["kind"] == VARIABLE:
            return False
        if 0 not in self.storable and all(self.clash(bits | wanted) for wanted in self.storable):
            return False
        if not self._only_to_bind(term):
            return True
        if not self.pronouns:
            return False
        plain = self.first_plain.get(bits & self.agreeing)
        if plain and plain != (term.start, term.end) and (self.cataphora or term.end >= plain[1]):
            return False
        earliest = 0 if self.cataphora else term.end
        return any(last >= earliest and not self.clash(bits | of) for of, last in self.last_pronoun.items())

    def fits(self, store: Sequence[Bucket]) -> bool:
        return len(store) <= self.width and sum(map(self._only_to_bind, store)) <= self.pronouns

    def fewest_to_bind(self, term: Bucket, candidates: int) -> int:
        """How many of the pronouns that it could bind a term must bind."""
        if not self._only_to_bind(term):
            return 0
        is_plain = self.first_plain.get(term.lifted["features"] & self.agreeing) == (term.start, term.end)
        return max(1, candidates) if is_plain else 1

    def _only_to_bind(self, term: Bucket) -> bool:
        if self.may_carry and term.lifted["store"]:
            return False
        return self.prunes_all or (self.prunes_names and term.lifted["kind"] == NAME)


def _only_names(book: Book, tokens: Sequence[Token]) -> bool:
    """Whether the words alone show that each term of a sentence is a name."""
    assert book.terms
    terms, present = book.terms, set()
    for token in tokens:
        present.add(token.text)
        present.update(token.senses)
        if terms in token.senses:
            for sense in token.senses[terms]:
                if not sense.word.is_name:  # type: ignore[attr-defined]
                    return False
    return not book.categories[book.terms].members and not any(map(present.issuperset, book.term_cues))


def names_stay(book: Book) -> bool:
    """Whether every rule that quantifies in a name gives the formula that the name would give in its place."""
    variable = book.variables[book.terms] if book.terms else None
    if not variable or not variable.rule.translation or variable.gap.type is not CONCEPT:
        return False
    # Each word keeps its answer, so no parse has to wait for it.
    names = [word for word in book.words if word.category == book.terms and word.is_name]
    in_place = bool(names) and variable.rule.translation.reduced is _term_of(variable.gap)
    return in_place and all(_substitutes(pattern, variable.gap, book) for pattern in book.scope_rules)


def _term_of(concept: Term) -> Term:
    return Lambda(PROPERTY, Apply(Down(Bound(0)), concept))


def _substitutes(pattern: Pattern, variable: Var, book: Book) -> bool:
    template, name = pattern.translation, Up(Const("a", E, Postulate.NAME))
    of: Type | None = book.categories[pattern.category].type
    if pattern.placed[0].bound or not template or not of:
        return True
    scope = Const("scope", Function(CONCEPT, of))
    return template.filler(Reducer(), (variable,))([_term_of(name), Apply(scope, variable)]) is Apply(scope, name)


def plain_terms_reach(book: Book, goal: str) -> bool:
    """Whether any term can be quantified into a whole phrase of this category, from anywhere in it."""
    free = [
        pattern
        for pattern in book.scope_rules
        if pattern.category == goal and pattern.term and not pattern.placed[0].agreement.fixed
        if pattern.term.agreement == (0, ())
    ]
    return bool(free) and not any(part.scope_island for pattern in book.patterns for part in pattern.placed)


def first_plain_terms(book: Book, roots: Sequence[Bucket]) -> dict[Bits, Span]:
    """For each kind of pronoun, the first plain term that agrees with it alone, given the parses that store nothing."""
    assert book.terms
    always: dict[Node, frozenset[tuple[Span, Bits]]] = {}
    holds_term: dict[Node, bool] = {}
    agreeing = book.variables[book.terms].agreeing
    for node in useful(roots):
        ways = [frozenset().union(*[always.get(part, ()) for part in parts]) for _, parts in node.edges]
        always[node] = frozenset.intersection(*ways)
        holds_term[node] = any(holds_term.get(part, True) for _, parts in node.edges for part in parts)
        if isinstance(node, Bucket) and node.call.subnet.name == book.terms:
            if not holds_term[node] and node.lifted["kind"] != VARIABLE and "gap" not in node.call.sent:
                always[node] |= {((node.start, node.end), node.lifted["features"] & agreeing)}
            holds_term[node] = True
    kinds = {bits & agreeing for pronoun in book.pronouns for _, bits in pronoun.spellings}
    plain = sorted(frozenset.intersection(*[always[root] for root in roots]) if roots else (), reverse=True)
    return {bits: span for span, bits in plain if _settled(book, bits, kinds)}


def _settled(book: Book, bits: Bits, kinds: set[Bits]) -> bool:
    """Whether the term takes one kind of pronoun, which no other kind of term could need: it has a gender."""
    return [kind for kind in kinds if not book.features.clash(kind | bits)] == [bits]
