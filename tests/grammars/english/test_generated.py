"""Random sentences: the grammar's own, and some that are built here with their surface meanings, to check it by."""

import random
from collections import defaultdict
from functools import partial
from itertools import islice

import pytest

import atn
from logic import terms
from logic.checking import type_of
from logic.types import E, T, relation

DOMAIN = range(3)
NOUNS = {"dog": "dogs", "child": "children", "cook": "cooks", "woman": "women", "duck": "ducks", "mouse": "mice"}
ADJECTIVES = ["tall", "old", "happy", "clever"]
INTRANSITIVE = {"smile": ("smiles", "smiling"), "sleep": ("sleeps", "sleeping"), "laugh": ("laughs", "laughing")}
TRANSITIVE = {"admire": ("admires", "admired"), "catch": ("catches", "caught"), "love": ("loves", "loved")}
NAMES = ["Alice", "Bill", "Sandy"]
DETERMINERS = [
    ("every", False, all),
    ("all", True, all),
    ("a", False, any),
    ("some", True, any),
    ("no", False, lambda truths: not any(truths)),
    ("no", True, lambda truths: not any(truths)),
    ("two", True, lambda truths: sum(truths) >= 2),
]
THE = ("the", True, all)
"""Only a subject has it, since under a negation it is "any"."""


class Speaker:
    """Each method gives some words and what they denote in the speaker's model. `budget` bounds the phrases."""

    def __init__(self, chance, seed):
        self.chance, self.budget = chance, 4
        facts = random.Random(seed)
        self.facts = defaultdict(lambda: facts.random() < 0.55)
        self.names = {name.lower(): facts.choice(DOMAIN) for name in NAMES}

    def holds(self, word, *individuals):
        return self.facts[word, individuals]

    def pick(self, simple, *others):
        self.budget -= 1
        return self.chance.choice([simple, *others]) if self.budget > 0 else simple

    def term(self, *modifiers, determiners=DETERMINERS):
        """A modifier could belong to a nearer noun or verb, so the caller says which ones are unambiguous here."""
        if self.chance.random() < 0.15 and self.pick(False, True):
            (one, _, first), (other, _, second) = self.simple_term(), self.simple_term()
            return f"{one} and {other}", True, lambda scope: first(scope) and second(scope)
        return self.simple_term(*modifiers, determiners=determiners)

    def simple_term(self, *modifiers, determiners=DETERMINERS):
        if self.chance.random() < 0.35:
            name = self.chance.choice(NAMES)
            return name, False, lambda scope: scope(self.names[name.lower()])
        return self.quantified(*modifiers, determiners=determiners)

    def quantified(self, *modifiers, determiners=DETERMINERS):
        determiner, plural, force = self.chance.choice(determiners)
        words, noun = self.noun(plural, modifiers)
        return f"{determiner} {words}", plural, lambda scope: force([scope(x) for x in DOMAIN if noun(x)])

    def last_term(self):
        return self.term(self.subject_gap, self.object_gap)

    def noun(self, plural, modifiers):
        lemma = self.chance.choice(list(NOUNS))
        words, tests = NOUNS[lemma] if plural else lemma, [partial(self.holds, lemma)]
        if self.chance.random() < 0.3:
            adjective = self.chance.choice(ADJECTIVES)
            words, tests = f"{adjective} {words}", [*tests, partial(self.holds, adjective)]
        if modifiers and (modifier := self.pick(None, *modifiers)):
            more, test = modifier(plural)
            words, tests = f"{words} {more}", [*tests, test]
        return words, lambda x: all(test(x) for test in tests)

    def subject_gap(self, plural):
        words, test = self.verb_phrase(plural)
        return f"that {words}", test

    def object_gap(self, _):
        words, plural, term = self.term()
        verb = self.chance.choice(list(TRANSITIVE))
        return f"that {words} {verb if plural else TRANSITIVE[verb][0]}", lambda y: term(
            lambda x: self.holds(verb, x, y)
        )

    def place(self, _):
        words, _, term = self.simple_term(self.place)
        return f"near {words}", lambda x: term(lambda y: self.holds("near", x, y))

    def verb_phrase(self, plural):
        negated = self.chance.random() < 0.25
        bare, finite, test = self.pick(
            self.intransitive, self.transitive, self.progressive, self.ditransitive, self.passive
        )()
        if finite is None:
            words = f"{'are' if plural else 'is'}{' not' * negated} {bare}"
        elif negated:
            words = f"{'do' if plural else 'does'}n’t {bare}"
        else:
            words = bare if plural else finite
        return words, lambda x: test(x) != negated

    def intransitive(self):
        verb, adjective = self.chance.choice(list(INTRANSITIVE)), self.chance.choice(ADJECTIVES)
        finite, progressive = INTRANSITIVE[verb]
        does, is_ = partial(self.holds, verb), partial(self.holds, adjective)
        return self.chance.choice([(verb, finite, does), (progressive, None, does), (adjective, None, is_)])

    def transitive(self):
        verb, (words, _, term) = self.chance.choice(list(TRANSITIVE)), self.last_term()
        return f"{verb} {words}", f"{TRANSITIVE[verb][0]} {words}", lambda x: term(lambda y: self.holds(verb, x, y))

    def progressive(self):
        words, _, term = self.last_term()
        return f"catching {words}", None, lambda x: term(lambda y: self.holds("catch", x, y))

    def passive(self):
        verb, (words, _, term) = self.chance.choice(list(TRANSITIVE)), self.last_term()
        return f"{TRANSITIVE[verb][1]} by {words}", None, lambda y: term(lambda x: self.holds(verb, x, y))

    def ditransitive(self):
        dative = self.chance.random() < 0.5
        # Two names in a row would be one name.
        (one, _, first), (other, _, second) = self.term(), self.term() if dative else self.quantified()
        words = f"{one} to {other}" if dative else f"{one} {other}"

        def test(x):
            return first(lambda y: second(lambda z: self.holds("give", x, *((y, z) if dative else (z, y)))))

        return f"give {words}", f"gives {words}", test

    def clause(self):
        subject, plural, term = self.term(
            self.subject_gap, self.object_gap, self.place, determiners=[*DETERMINERS, THE]
        )
        predicate, test = self.verb_phrase(plural)
        return f"{subject} {predicate}", term(test)

    def sentence(self):
        frame, connect = self.pick(
            ("{}", None), ("{}, and {}", all), ("{}, or {}", any), ("if {}, then {}", lambda p: p[1] or not p[0])
        )
        words, truths = zip(*[self.clause() for _ in range(frame.count("{}"))], strict=True)
        text = frame.format(*words)
        return text[0].upper() + text[1:] + ".", connect(truths) if connect else truths[0]

    def value(self, term, values=()):
        """The value of a first-order formula in the model."""
        value = partial(self.value, values=values)
        match term:
            case terms.Bound(index):
                return values[index]
            case terms.Const(name):
                return self.names[name]
            case terms.Not(body):
                return not value(body)
            case terms.ForAll(_, body) | terms.Exists(_, body):
                force = all if isinstance(term, terms.ForAll) else any
                return force(self.value(body, (x, *values)) for x in DOMAIN)
            case terms.And(left, right):
                return value(left) and value(right)
            case terms.Or(left, right):
                return value(left) or value(right)
            case terms.Implies(left, right):
                return not value(left) or value(right)
            case terms.Equals(left, right):
                return value(left) == value(right)
        predicate, arguments = terms.spine(term)
        return self.holds(predicate.name, *map(value, reversed(arguments)))


def spoken(seed, model=0):
    speaker = Speaker(random.Random(seed), model)
    return speaker, *speaker.sentence()


def formulas(sentence, **options):
    return [reading.formula for reading in atn.parse(sentence, grammar="english", **options)]


def is_closed(formula):
    return not any(isinstance(part, terms.Var) for part in formula.subterms())


def test_the_preferred_reading_is_true_in_just_the_models_in_which_the_surface_meaning_is():
    contingent = 0
    for seed in range(50):
        sentence = spoken(seed)[1]
        (preferred,) = formulas(sentence, readings="preferred")
        models = [spoken(seed, model) for model in range(12)]
        truths = [truth for _, _, truth in models]
        assert [speaker.value(preferred) for speaker, _, _ in models] == truths, (sentence, preferred)
        contingent += len(set(truths)) == 2
    assert contingent > 35


def short_sentences(how_many):
    sentences = dict.fromkeys(spoken(seed)[1] for seed in range(500))
    found = list(islice((sentence for sentence in sentences if 4 <= len(sentence.split()) <= 6), how_many))
    assert len(found) == how_many
    return found


@pytest.mark.parametrize("sentence", short_sentences(6))
def test_every_method_gives_the_same_closed_formulas_with_or_without_pruning(sentence):
    found = formulas(sentence)
    assert found
    assert all(type_of(formula) is T and is_closed(formula) for formula in found)
    for method in ("directed", "one-pass"):
        assert set(formulas(sentence, method=method, prune=False)) == set(found)
    assert len(formulas(sentence, equivalence="recognition")) == 1


def test_what_the_grammar_generates_parses_back_to_closed_and_well_typed_formulas():
    generated = list(atn.generate(15, seed=1, grammar="english", max_words=8))
    assert len(generated) == 15
    for sentence, _, formula in generated:
        found = formulas(sentence)
        assert formula in found, sentence
        assert all(map(is_closed, found)), sentence
        assert {type_of(each) for each in found} <= {T, E, relation(E), relation(E, E)}, sentence
