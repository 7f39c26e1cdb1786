"""Random small grammars, with empty, left-recursive and cyclic rules, against a brute-force enumeration and NLTK."""

import random
from functools import cache
from itertools import product
from math import inf

import nltk
from hypothesis import given, settings
from hypothesis import strategies as st
from nltk.featstruct import TYPE
from nltk.sem import Expression

import atn
from logic import from_nltk, reduce

RANDOM = st.integers(0, 2**32).map(random.Random)
SENTENCES = [words for length in range(5) for words in product("ab", repeat=length)]
MOST_TREES = 200


def random_productions(chance, lengths=(0, 1, 1, 2, 2, 2, 3)):
    productions = [
        (mother, tuple(chance.choices("SABab", k=chance.choice(lengths))))
        for mother in ["S", *chance.choices("SSAB", k=chance.randint(2, 6))]
    ]
    return productions + [(chance.choice("SAB"), (word,)) for word in "ab"]


def written(symbol):
    return repr(symbol) if symbol.islower() else symbol


def divisions(words, parts):
    if parts == 0:
        return [] if words else [()]
    return [(words[:cut], *rest) for cut in range(len(words) + 1) for rest in divisions(words[cut:], parts - 1)]


class BruteForce:
    """Tries every production on every division of the words."""

    def __init__(self, productions):
        self.productions = list(dict.fromkeys(productions))
        self.phrases = {(word, (word,)) for word in "ab"}
        for words in SENTENCES:
            while new := {(name, words) for name in "SAB" if self.ways(name, words)} - self.phrases:
                self.phrases |= new
        self.open, self.trees, self.count = set(), cache(self.trees), cache(self.count)

    def ways(self, category, words):
        return [
            parts
            for mother, daughters in self.productions
            if mother == category
            for division in divisions(words, len(daughters))
            if self.phrases.issuperset(parts := tuple(zip(daughters, division, strict=True)))
        ]

    def count(self, category, words):
        if (category, words) in self.open:
            return inf
        self.open.add((category, words))
        total = int(category.islower())
        for parts in self.ways(category, words):
            ways = 1
            for part in parts:
                ways *= self.count(*part)
            total += ways
        self.open.remove((category, words))
        return total

    def trees(self, category, words):
        if category.islower():
            return [category]
        return [
            f"({' '.join([category, *children])})"
            for parts in self.ways(category, words)
            for children in product(*[self.trees(*part) for part in parts])
        ]


@settings(max_examples=50)
@given(RANDOM, st.sampled_from([".cfg", ".fcfg"]))
def test_counts_and_trees_are_those_of_a_brute_force_enumeration(grammar_of, chance, suffix):
    productions = random_productions(chance)
    text = "".join(f"{mother} -> {' '.join(map(written, daughters))}\n" for mother, daughters in productions)
    grammar, brute = grammar_of(text, suffix), BruteForce(productions)
    for words in SENTENCES:
        sentence, expected = " ".join(words), brute.count("S", words)
        assert atn.count(sentence, grammar=grammar) == expected, (text, sentence)
        if not expected:
            continue
        assert len(atn.parse(sentence, grammar=grammar, equivalence="recognition")) == 1
        if expected == inf:
            first = [str(reading.tree) for reading in atn.parse(sentence, grammar=grammar, limit=5)]
            assert len(set(first)) == 5, (text, sentence)
        elif expected <= MOST_TREES:
            method = chance.choice(["tabled", "directed", "one-pass"] if inf not in all_counts(brute) else ["tabled"])
            found = atn.parse(sentence, grammar=grammar, method=method)
            assert sorted(str(reading.tree) for reading in found) == sorted(brute.trees("S", words)), (text, sentence)


def all_counts(brute):
    """One pass builds the trees of useless phrases too, so a cycle anywhere would keep it busy."""
    return {brute.count(*phrase) for phrase in brute.phrases}


VALUES = ["x", "y", "?u", "?u", "?v", "[H=x]", "[H=?v]", "[K=y]", "[H=?w,K=?w]"]


def random_category(chance, name, sem, mother):
    """A mother's F holds no variable inside a structure, so that features cannot grow without end."""
    values = [value for value in VALUES if not (mother and "=?v" in value)]
    features = [f"F={chance.choice(values)}"] * (chance.random() < 0.5)
    features += [chance.choice(["+G", "-G", "G=?g"])] * (chance.random() < 0.3)
    slash = chance.choice(["/A", "/?s", "/B"]) * (chance.random() < 0.12)
    return f"{name}[{','.join(features + [f'SEM={sem}'] * bool(sem))}]{slash}"


def random_feature_grammar(chance, compared=False):
    lines = ["% start S"]
    for mother, daughters in random_productions(chance, lengths=(0, 1, 2, 2, 2, 3)):
        parts = [f"?m{place}" for place, daughter in enumerate(daughters) if daughter.isupper()]
        if compared and parts and chance.random() < 0.4:
            parts = parts[:1] * len(parts)
        if not parts:
            sem = chance.choice([r"<\x.run(x)>", r"<\y.run(y)>", r"<\x.exists y.see(x,y)>"])
        else:
            sem = chance.choice(
                [chance.choice(parts), rf"<\x.{parts[0]}(x)>", rf"<\x.exists y.({parts[-1]}(y) & {parts[0]}(x))>"]
            )
        patterns = iter(parts)
        right = [
            repr(each) if each.islower() else random_category(chance, each, next(patterns), False) for each in daughters
        ]
        lines.append(f"{random_category(chance, mother, sem, True)} -> {' '.join(right)}")
    return "\n".join(lines)


def canonical(tree):
    """A tree of NLTK's, up to the names of variables."""
    if isinstance(tree, str):
        return tree
    names = {}

    def value(held):
        if isinstance(held, dict):
            return tuple((str(name), value(held[name])) for name in sorted(held, key=str))
        if isinstance(held, nltk.sem.Variable):
            return names.setdefault(held, f"?{len(names)}")
        return reduce(from_nltk(held)) if isinstance(held, Expression) else held

    return value(tree.label()), *map(canonical, tree)


@settings(max_examples=40)
@given(RANDOM, st.booleans())
def test_trees_and_meanings_are_those_of_nltks_feature_parser(grammar_of, chance, compared):
    text = random_feature_grammar(chance, compared)
    grammar = grammar_of(text)
    plain = grammar_of("\n".join(backbone(text)), ".cfg")
    parser = nltk.FeatureChartParser(nltk.grammar.FeatureGrammar.fromstring(text))
    if any(
        atn.count(" ".join(words), grammar=plain, category=name) == inf
        for name in plain.network.subnets
        for words in SENTENCES[:7]
    ):
        return  # NLTK would not stop.
    for words in chance.sample(SENTENCES[1:15], 6):
        sentence = " ".join(words)
        if atn.count(sentence, grammar=plain) > MOST_TREES:
            continue
        theirs = list(parser.parse(words))
        ours = atn.parse(sentence, grammar=grammar, equivalence="identity")
        assert {canonical(reading.tree.to_nltk()) for reading in ours} == set(map(canonical, theirs)), (text, sentence)
        assert atn.count(sentence, grammar=grammar) == len(ours)
        meanings = [reading.formula for reading in atn.parse(sentence, grammar=grammar)]
        assert len(meanings) == len(set(meanings))
        assert set(meanings) == {reduce(from_nltk(tree.label()["SEM"])) for tree in theirs}, (text, sentence)


def backbone(text):
    for production in nltk.grammar.FeatureGrammar.fromstring(text).productions():
        daughters = [repr(each) if isinstance(each, str) else each[TYPE] for each in production.rhs()]
        yield f"{production.lhs()[TYPE]} -> {' '.join(daughters)}"
