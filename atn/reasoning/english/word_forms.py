"""Facts that link a word of a problem to those that it is made of, or to another spelling of it."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import chain, permutations

from atn.reasoning.english import predicates, shapes
from atn.reasoning.english.facts import Fact, as_fact, constant_for, of_each, related, said, stated
from atn.reasoning.english.signature import Word
from logic.terms import And, Apply, Bound, Const, Equals, Exists, ForAll, Has, Iff, Lambda, Not, Term, Up, applied
from logic.types import E, T

_CLASSES = ("brand", "category", "class", "model", "type")
_OF_CLASS = "∀u[of(u, β) ↔ related-to(^u, ^λx[ˇx = α])]"
_HAVING = {
    "bearded": "beard", "eyed": "eye", "haired": "hair", "necked": "neck", "nosed": "nose", "skinned": "skin",
    "sleeved": "sleeve", "tailed": "tail",
}  # fmt: skip


def links(words: Mapping[Word, Collection[str]], names: Collection[Const], formulas: Sequence[Term]) -> Iterator[Fact]:
    """`words` has the times at which each is said."""
    return chain(
        _of_participles(words),
        _of_denials(words),
        _of_parts(words),
        _of_spellings(words, names),
        _of_compounds(words, formulas),
        _of_labels(formulas),
    )


def _of_participles(words: Mapping[Word, Collection[str]]) -> Iterator[Fact]:
    """The same words may be an adjective in one sentence and a verb in another: is written in Greek, a burning car."""
    for word in (word for word in words if not word.is_noun and word.result is T):
        participle, dash, preposition = word.name.partition("-")
        for verb in predicates.doings_of(word.name):
            if Word(verb, 1) in words and word.places == 1:
                yield _defined(word, said(Word(verb, 1)))
        for verb in predicates.verbs_of(participle):
            if Word(verb, 2) in words and word.places == 1 + bool(preposition):
                passive = constant_for(Word(verb + dash + preposition, word.places + 1))
                own = [Bound(place + 1) for place in range(word.places)]
                yield _defined(word, done := Exists(E, applied(passive, *own, Bound(0))))
                if word.places == 1 and "past" in words[Word(verb, 2)]:  # What is licensed has been.
                    yield as_fact(of_each(said(word), Has(done)))


def _of_denials(words: Collection[Word]) -> Iterator[Fact]:
    """A non-metal is what is no metal, what is uninhabited is not inhabited, and whoever is with no hat is hatless."""
    for word in (word for word in words if word.places == 1):
        if word.name.endswith("less") and (noun := Word(word.name.removesuffix("less").rstrip("-"), 1, True)) in words:
            yield _defined(word, Not(Exists(E, And(said(noun), related("with", Bound(0), Bound(1))))))
        is_denial = word.name.startswith("un") and not word.is_noun and predicates.is_state(word.name)
        is_denial = is_denial and not predicates.verbs_of(word.name)  # What is unwrapped was wrapped.
        if is_denial and (verbs := predicates.verbs_of(opposite := word.name.removeprefix("un"))):
            both = word, Word(opposite, 1)
            yield as_fact(of_each(said(word), Not(said(both[1]))))._replace(coinciding=both)
            for verb in verbs:
                passive = Exists(E, applied(constant_for(Word(verb, 2)), Bound(1), Bound(0)))
                yield as_fact(of_each(said(word), Not(passive)))
        if word.name.startswith("non-"):
            for other in (other for other in words if other[:2] == (word.name.removeprefix("non-"), 1)):
                is_of_people = other.is_noun and predicates.is_role(other.name)  # Paris is no non-smoker.
                denial = Not(said(other))
                yield as_fact(of_each(said(word), denial)) if is_of_people else _defined(word, denial)


def _of_parts(words: Collection[Word]) -> Iterator[Fact]:
    """What is snow-covered is covered in snow, and whoever is long-haired has long hair."""
    for word in (word for word in words if word.places == 1 and not word.is_noun):
        first, _, last = word.name.partition("-")
        if last == "covered":
            for link in ("covered-in", "covered-with"):
                yield _defined(word, Exists(E, And(said(Word(first, 1, True)), related(link, Bound(0), Bound(1)))))
        if last in _HAVING:
            part = And(said(Word(first, 1)), said(Word(_HAVING[last], 1, True)))
            for link in ("with", "have"):
                yield _defined(word, Exists(E, And(part, related(link, Bound(0), Bound(1)))))


def _of_spellings(words: Collection[Word], names: Collection[Const]) -> Iterator[Fact]:
    """A co-author is a coauthor, and The Hague is the Hague. But to re-cover is not to recover."""
    for word in (word for word in words if word.result is T and "-" in word.name.removeprefix("re-")):
        if (closed := word._replace(name=word.name.replace("-", ""))) in words:
            yield _defined(word, said(closed))._replace(coinciding=(word, closed))
    for name, bare in permutations(names, 2):
        if name.name == f"the {bare.name}":
            yield as_fact(Equals(name, bare))


def _of_compounds(words: Collection[Word], formulas: Sequence[Term]) -> Iterator[Fact]:
    """A bird cage is a birdcage, and a PhD student is one whether *PhD* is taken for a name or for a noun."""
    nouns = {word.name: word for word in words if word.is_noun}
    firsts: dict[str, Term] = {}
    for part in dict.fromkeys(part for formula in formulas for part in formula.subterms()):
        match part:
            case Apply(Const("related-to"), Up(Const(first) | Lambda(_, Equals(_, Const(first))))) if (
                other := firsts.setdefault(first, part)
            ) is not part:
                yield as_fact(ForAll(E, Iff(*(Apply(each, Up(Bound(0))) for each in (other, part)))))
            case Apply(Const("related-to") as link, Up(Lambda(_, And(Apply(Const() as noun, _), _)))):
                wider = Apply(link, Up(noun.base or noun))  # An ice hockey team is a hockey team.
                if shapes.is_noun(noun) and any(wider in formula.subterms() for formula in formulas):
                    yield as_fact(of_each(Apply(part, Up(Bound(0))), Apply(wider, Up(Bound(0)))))
            case Apply(Const("related-to"), Up(Const(first))):
                for name, whole in nouns.items():
                    if name.startswith(first) and (head := nouns.get(name.removeprefix(first).lstrip("-"))):
                        yield _defined(whole, And(said(head), Apply(part, Up(Bound(0)))))


def _of_labels(formulas: Sequence[Term]) -> Iterator[Fact]:
    """Road one is a road, and a plane of type Jumbo is a Jumbo plane."""
    for part in dict.fromkeys(part for formula in formulas for part in formula.subterms()):
        match part:
            case Apply(Apply(Const("labelled"), Up(Const(noun))), Const() as label):
                yield as_fact(Apply(constant_for(Word(noun, 1, True)), part))
                if noun in _CLASSES:
                    yield stated(f"what is of {noun} {label} is called after it", _OF_CLASS, α=label, β=part)


def _defined(word: Word, meaning: Term) -> Fact:
    formula: Term = Iff(said(word), meaning)
    for _ in range(word.places):
        formula = ForAll(E, formula)
    return as_fact(formula)
