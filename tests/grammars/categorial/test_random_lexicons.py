"""Random lexicons, against an enumeration that shares no code with the parser, and against NLTK's parser."""

from collections import Counter
from functools import cache
from itertools import product

import networkx
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from nltk.ccg import api, chart, combinator, lexicon

import atn
from atn.grammars.categorial.grammar import Categorial
from atn.grammars.categorial.lexicon import Lexicon
from logic.terms import Bound, Const, Lambda, applied
from logic.types import UNTYPED

SYSTEMS = ["composition", "generalised", "abstraction", "application"]
PLAIN = ["S", "NP", "NP", "N"]
FEATURED = ["S", "S[a]", "NP", "NP[a]", "NP[a,b]"]


def written(category):
    return category if isinstance(category, str) else f"({written(category[0])}{category[1]}{written(category[2])})"


@st.composite
def cases(draw, rich=False):
    """A sentence and its entries. They come from a derivation, so most sentences have one; some are then mixed."""
    atoms = st.sampled_from(FEATURED if rich else PLAIN)
    forward = st.sampled_from(["/"] * 5 + ["/,", "/.", "/_"] * rich)
    backward = st.sampled_from(["\\"] * 5 + ["\\,", "\\_"] * rich)
    arguments = atoms | st.just(("S", "\\", "NP")) | st.tuples(atoms, forward | backward, atoms)

    def leaves(category, size):
        if size == 1:
            return [category]
        left, argument = draw(st.integers(1, size - 1)), draw(arguments)
        way = draw(st.sampled_from(["f", "f", "b", "B", "T"] + ["modifier", "and"] * rich))
        if way == "modifier":
            return [("var", draw(forward), "var"), *leaves(category, size - 1)]
        if way == "and" and size > 2:
            left = min(left, size - 2)
            conjunction = (("var", draw(backward), "var"), draw(forward), "var")
            return [*leaves(category, left), conjunction, *leaves(category, size - left - 1)]
        if way == "B" and not isinstance(category, str) and category[1][0] == "/":
            result, slash, outer = category
            return leaves((result, "/", argument), left) + leaves((argument, slash, outer), size - left)
        if way == "T":
            argument = "NP"
        found = argument + "[a]" if rich and argument in ("S", "NP") and draw(st.booleans()) else argument
        if way == "f":
            return leaves((category, draw(forward), argument), left) + leaves(found, size - left)
        return leaves(found, left) + leaves((category, draw(backward), argument), size - left)

    categories = leaves("S", draw(st.sampled_from([1, 2, 3, 4, 4, 5, 5, 5, 6])))
    words = [f"w{categories.index(category)}" for category in categories]
    entries = list(zip(words, categories, strict=True))
    entries += draw(st.lists(st.tuples(st.sampled_from(words), st.sampled_from(categories) | arguments), max_size=2))
    if draw(st.integers(0, 5)) == 3:
        words = draw(st.permutations(words))
    return words, list(dict.fromkeys(entries))


def lines(entries):
    return [":- S, NP, N"] + [f"{word} => {written(c)} {{sense{n}}}" for n, (word, c) in enumerate(entries)]


def grammar_of(entries):
    words = Lexicon()
    for line in lines(entries):
        words.add(line)
    return Categorial("random", words)


class Symbol:
    """Meanings are Python functions. This one has no definition: it is a constant, or the number of a variable."""

    def __init__(self, name, *arguments):
        self.name, self.arguments = name, arguments

    def __call__(self, argument):
        return Symbol(self.name, *self.arguments, argument)


def term(meaning, depth=0):
    if not isinstance(meaning, Symbol):
        return Lambda(UNTYPED, term(meaning(Symbol(depth)), depth + 1))
    head = Const(meaning.name, UNTYPED) if isinstance(meaning.name, str) else Bound(depth - meaning.name - 1)
    return applied(head, *[term(argument, depth) for argument in meaning.arguments])


def applications(left, right):
    if left[1:] == ("/", right):
        yield "f", left[0], lambda x, y: x(y)
    if right[1:] == ("\\", left):
        yield "b", right[0], lambda y, x: x(y)


def abstractions(left, right):
    """The metarule (34), taken at its word."""
    yield from applications(left, right)
    if right[1:2] == ("/",):
        for name, result, meaning in abstractions(left, right[0]):
            yield "R" + name, (result, "/", right[2]), lambda x, y, g=meaning: lambda z: g(x, y(z))


def binary(left, right, system):
    for name, result, meaning in abstractions(left, right):
        degree = name.count("R")
        power = str(degree) * (degree > 1)
        if degree == 0:
            yield name, result, meaning
        elif system == "abstraction":
            yield f"R{power}{name[-1]}", result, meaning
        elif name[-1] == "f" and (system == "generalised" or (system == "composition" and degree == 1)):
            yield f"B{power}", result, meaning


def enumerate_derivations(words, entries, system):
    """Each derivation of S, as a tree and a meaning."""

    @cache
    def over(start, end):
        found = [(c, word, Symbol(f"sense{n}")) for n, (word, c) in enumerate(entries) if [word] == words[start:end]]
        for middle in range(start + 1, end):
            for (left, x, p), (right, y, q) in product(over(start, middle), over(middle, end)):
                found += [(c, (name, x, y), m(p, q)) for name, c, m in binary(left, right, system)]
        if system in ("composition", "generalised"):
            raised = ("S", "/", ("S", "\\", "NP"))
            found += [(raised, ("T", x), lambda x, y=p: x(y)) for c, x, p in found if c == "NP"]
        return found

    return [(tree, meaning) for category, tree, meaning in over(0, len(words)) if category == "S"]


def shown(tree):
    return tree if isinstance(tree, str) else f"({' '.join(map(shown, tree))})"


def has_redex(tree, system):
    if isinstance(tree, str):
        return False
    name, *parts = tree
    left, right = (part[0] if isinstance(part, tuple) else "" for part in (parts[0], parts[-1]))
    if system == "abstraction":
        degrees = [int(rule[1:-1] or len(rule) - 1) if rule else 0 for rule in (name, right)]
        here = right.endswith("f") and degrees[0] >= degrees[1]
    else:
        here = (name[0] in "fB" and left.startswith("B")) or (name, left) == ("f", "T")
    return here or any(has_redex(part, system) for part in parts)


def trees(parse):
    return Counter(str(reading.tree) for reading in parse)


def formulas(parse):
    return Counter(reading.formula for reading in parse)


@pytest.mark.parametrize("rules", SYSTEMS)
@settings(max_examples=40)
@given(cases())
def test_derivations_and_normal_forms_are_those_of_the_enumeration(rules, case):
    expected = [tree for tree, _ in enumerate_derivations(*case, rules)]
    sentence, options = " ".join(case[0]), {"grammar": grammar_of(case[1]), "rules": rules}
    assert atn.count(sentence, **options) == len(expected)
    assert bool(atn.parse(sentence, equivalence="recognition", **options)) == bool(expected)
    for method in ("tabled", "one-pass"):
        assert trees(atn.parse(sentence, equivalence="identity", method=method, **options)) == Counter(
            map(shown, expected)
        )
    normal = Counter(shown(tree) for tree in expected if not has_redex(tree, rules))
    assert trees(atn.parse(sentence, equivalence="identity", method="normal-form", **options)) == normal


@settings(max_examples=40)
@given(cases(), st.sampled_from(SYSTEMS))
def test_meanings_are_those_of_the_enumeration(case, rules):
    expected = enumerate_derivations(*case, rules)
    meanings = {term(meaning) for _, meaning in expected}
    for method in ("tabled", "directed", "one-pass", "normal-form"):
        parse = atn.parse(" ".join(case[0]), grammar=grammar_of(case[1]), rules=rules, method=method)
        assert formulas(parse) == Counter(meanings)


@settings(max_examples=60)
@given(cases(), st.sampled_from(SYSTEMS[:3]))
def test_derivations_that_contraction_connects_have_one_normal_form(case, rules):
    graph = atn.normalize(" ".join(case[0]), grammar=grammar_of(case[1]), rules=rules).graph()
    for component in networkx.weakly_connected_components(graph):
        assert sum(not graph.out_degree(node) for node in component) == 1


@pytest.mark.parametrize("rules", SYSTEMS[:3])
@settings(max_examples=50)
@given(cases(rich=True))
def test_normal_form_loses_no_meaning_to_features_variables_or_marks(rules, case):
    sentence, options = " ".join(case[0]), {"grammar": grammar_of(case[1]), "rules": rules}
    assume(atn.count(sentence, **options) < 150)
    normal = atn.parse(sentence, method="normal-form", equivalence="identity", **options)
    assert set(formulas(normal)) == set(formulas(atn.parse(sentence, **options)))
    reductions = atn.normalize(sentence, **options)
    graph = reductions.graph()
    assert len(graph) == len(reductions)
    for redex, contractum in graph.edges:
        assert graph.nodes[redex]["score"] > graph.nodes[contractum]["score"]
        assert reductions[redex].formula == reductions[contractum].formula
    assert Counter(about["tree"] for node, about in graph.nodes.items() if not graph.out_degree(node)) == trees(normal)


@given(cases(rich=True))
def test_features_variables_and_marks_apply_as_in_nltk(case):
    words, entries = case
    assume(sum("var" in written(category) for word, category in entries for _ in range(words.count(word))) < 2)
    assume("_" not in "".join(lines(entries)))
    unify = api.Direction.can_unify
    rules = [
        chart.BinaryCombinatorRule(rule) for rule in (combinator.ForwardApplication, combinator.BackwardApplication)
    ]
    with pytest.MonkeyPatch.context() as patch:  # NLTK lets X/Y pass for X\Y.
        patch.setattr(
            api.Direction, "can_unify", lambda one, other: unify(one, other) if one.dir() == other.dir() else None
        )
        expected = list(chart.CCGChartParser(lexicon.fromstring("\n".join(lines(entries))), rules).parse(words))
    assert atn.count(" ".join(words), grammar=grammar_of(entries), rules="application") == len(expected)


@settings(max_examples=30)
@given(cases(rich=True), st.sampled_from(SYSTEMS[:2] + SYSTEMS[3:]))
def test_generated_sentences_parse_to_their_formulas(case, rules):
    options = {"grammar": grammar_of(case[1]), "rules": rules}
    assume(atn.count(" ".join(case[0]), rules="application", grammar=options["grammar"]))
    for sentence, tree, formula in atn.generate(2, max_words=6, **options):
        assert len(sentence.split()) <= 6
        assert formula in formulas(atn.parse(sentence, method="normal-form", **options))
        assert [found.sentence for found in atn.sentences_of(tree, **options)] == [sentence]
