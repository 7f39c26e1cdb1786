from itertools import product
from random import Random

import pytest
from hypothesis import given, settings

import atn
from logic import Model, ModelError, TooLargeError, evaluate, from_nltk, read, reduce
from logic import terms as t
from logic.checking import type_of
from logic.constants import places_of
from logic.counting import at_least
from logic.evaluation import Evaluator
from logic.postulates import starred
from logic.questions import HOW_MANY
from logic.types import CONCEPT, PROPERTY, PROPOSITION, E, Function, S, T
from tests import strategies
from tests.random_models import random_model
from tests.strategies import CONSTANTS, seeds


def formula(text):
    return read(text, CONSTANTS)


def model_of(individuals="ab", **words):
    """A first-order model. A row is a string of individuals."""
    return Model(individuals, {word: [frozenset(map(tuple, rows))] for word, rows in words.items()}, {"john": "a"})


class Textbook:
    """Montague's definition followed to the letter: a quantifier tries each value of its type."""

    def __init__(self, model):
        self.model = model

    def domain(self, of):
        if not isinstance(of, Function):
            return {E: self.model.individuals, T: (False, True), S: self.model.indices}[of]
        keys = [self.table(one, of.argument) for one in self.domain(of.argument)]
        tables = [dict(zip(keys, row, strict=True)) for row in product(self.domain(of.result), repeat=len(keys))]
        return [lambda one, table=table: table[self.table(one, of.argument)] for table in tables]

    def table(self, value, of):
        if not isinstance(of, Function):
            return value
        return tuple(self.table(value(one), of.result) for one in self.domain(of.argument))

    def constant(self, word, i):
        if word.postulate is t.Postulate.NAME:
            return self.model.names[word.name]
        if word is CONSTANTS["seek"]:
            return self.value(formula("λ𝒫 try-to(^find(𝒫))"), i)
        if word is CONSTANTS["man"]:
            return self.value(formula("λx ∃u[x = ^u ∧ man*(u)]"), i)
        if word is CONSTANTS["walk"]:
            return self.value(formula("λx walk*(ˇx)"), i)
        if word in (CONSTANTS["love"], CONSTANTS["find"]):
            return self.value(formula(f"λ𝒫 λx 𝒫{{^λy {word.name}*(ˇx, ˇy)}}"), i)
        places = places_of(word.type)[0]
        given = self.model.extensions(word.name, len(places))[i]
        if isinstance(given, t.Term):
            return self.value(given, i)

        def curried(row):
            if len(row) < len(places):
                return lambda one: curried((self.table(one, places[-1 - len(row)]), *row))
            return row in given

        return given if word.type is E else curried(())

    def value(self, term, i, values=(), types=()):
        def at(part, index=i):
            return self.value(part, index, values, types)

        def body(one):
            return self.value(term.body, i, (one, *values), (term.type, *types))

        times = len(self.model.times)
        world = [k for k in self.model.indices if k // times == i // times]
        return {
            t.Const: lambda: self.constant(term, i),
            t.Bound: lambda: values[term.index],
            t.Apply: lambda: at(term.left)(at(term.right)),
            t.Lambda: lambda: body,
            t.Exists: lambda: any(map(body, self.domain(term.type))),
            t.ForAll: lambda: all(map(body, self.domain(term.type))),
            t.And: lambda: at(term.left) and at(term.right),
            t.Or: lambda: at(term.left) or at(term.right),
            t.Implies: lambda: not at(term.left) or at(term.right),
            t.Iff: lambda: at(term.left) == at(term.right),
            t.Equals: lambda: len({self.table(at(side), type_of(side, types)) for side in term.parts}) == 1,
            t.Not: lambda: not at(term.body),
            t.Up: lambda: lambda k: at(term.body, k),
            t.Down: lambda: at(term.body)(i),
            t.Necessarily: lambda: all(at(term.body, k) for k in self.model.indices),
            t.Will: lambda: any(at(term.body, k) for k in world if k > i),
            t.Has: lambda: any(at(term.body, k) for k in world if k < i),
        }[type(term)]()


@settings(max_examples=150)
@given(seeds)
def test_the_evaluator_agrees_with_the_textbook_definition(seed):
    term = strategies.term(Random(seed), depth=3, quantified=(E, E, CONCEPT, PROPOSITION))
    model = random_model(term, seed, individuals=2 + seed % 2, worlds=1, times=2)
    for index in model.indices:
        assert evaluate(term, model, index) == Textbook(model).value(term, index)


@settings(max_examples=15)
@given(seeds)
def test_quantifiers_over_properties_agree_with_the_textbook_definition(seed):
    body = strategies.term(Random(seed), depth=2, binders=(PROPERTY,))
    for term in (t.Exists(PROPERTY, body), t.ForAll(PROPERTY, body)):
        model = random_model(term, seed, individuals=2, worlds=1, times=2)
        assert evaluate(term, model) == Textbook(model).value(term, model.now)


@settings(max_examples=150)
@given(strategies.any_terms, seeds)
def test_reduction_keeps_the_value_of_a_term(term, seed):
    reduced = reduce(term)
    evaluator = Evaluator(random_model([term, reduced], seed, individuals=2, worlds=1 + seed % 2, times=2 - seed % 2))
    assert evaluator.denotation(reduced) == evaluator.denotation(term)


def unreduced(tree):
    return tree.use.rule.translation.unreduced([*map(unreduced, tree.children)], tree.use.variables)


@settings(max_examples=30)
@given(strategies.sentences, seeds)
def test_a_reading_has_the_value_of_its_unreduced_translation(sentence, seed):
    for reading in atn.parse(sentence, equivalence="identity", limit=3):
        whole = unreduced(reading.tree)
        evaluator = Evaluator(random_model(whole, seed, individuals=2, worlds=1, times=2))
        assert evaluator.denotation(reading.formula) == evaluator.denotation(whole)


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("∃x[man(x) ∧ rise(x)]", "∃x[man*(ˇx) ∧ rise(x)]"),
        ("[λu □walk*(u)](king)", "□walk*(king)"),
        ("∃x[price(x) ∧ rise(x)]", "∃u[price(^u) ∧ rise(^u)]"),
        ("seek(^j, ^λP ∃u[man*(u) ∧ P{^u}])", "∃u[man*(u) ∧ seek*(j, u)]"),
        ("believe-that(^j, ^walk*(m))", "believe-that(^j, ^[walk*(m) ∧ walk*(j)])"),
        ("W walk*(j)", "H walk*(j)"),
        ("love*(u1, u2)", "love*(u2, u1)"),
    ],
)
def test_random_models_tell_apart_what_is_not_equivalent(one, other):
    terms = [formula(one), formula(other)]
    evaluators = (Evaluator(random_model(terms, seed, individuals=2)) for seed in range(30))
    assert any(each.denotation(terms[0]) != each.denotation(terms[1]) for each in evaluators)


@pytest.mark.parametrize(
    "law",
    [
        "∀x[man(x) → ∃u[x = ^u]]",
        "∀x∀y[ˇx = ˇy → [walk(x) ↔ walk(y)]]",
        "∀x∀y[ˇx = ˇy → [believe-that(x, ^walk*(m)) ↔ believe-that(y, ^walk*(m))]]",
        "∀x[seek(x, ^λP P{^m}) ↔ try-to(x, ^find(^λP P{^m}))]",
        "∃u □[u = j]",
        "∀x∀y[∀P[P{x} → P{y}] ↔ x = y]",
        "∀p[□ˇp → ˇp]",
        "∃p[ˇp ∧ ∀q[ˇq → □[ˇp → ˇq]]]",
    ],
)
def test_postulates_and_higher_order_laws_hold_in_random_models(law):
    for seed in range(3):
        assert evaluate(t.Necessarily(formula(law)), random_model(formula(law), seed, individuals=2)) is True


def test_a_quantifier_over_term_phrases_is_evaluated_or_refused_quickly():
    term = formula("∃𝒫[𝒫{^walk} ∧ ¬𝒫{^man}]")
    assert evaluate(term, model_of(walk="a", man="b")) is True
    assert evaluate(term, model_of(walk="a", man="a")) is False
    with pytest.raises(TooLargeError, match="fewer individuals"):
        evaluate(term, random_model(term, 0, individuals=30))


def test_questions_denote_their_answers():
    model = model_of("abc", walk="ca", love=["ab", "ac"])
    assert evaluate(starred(CONSTANTS["walk"]), model) == evaluate(CONSTANTS["walk"], model) == ["a", "c"]
    assert evaluate(formula("λu ¬love*(j, u)"), model) == ["a"]
    assert evaluate(t.Apply(HOW_MANY, formula("λu love*(j, u)")), model) == 2


@pytest.mark.parametrize(
    "text", ["∃v[woman*(v) ∧ ∀u[man*(u) → love*(u, v)]]", "∃v[∀u[man*(u) ↔ u = v] ∧ ∃w[woman*(w) ∧ love*(v, w)]]"]
)
def test_restricted_quantifiers_take_work_in_proportion_to_the_rows(text):
    size, work = 500, []
    men, women = [(n,) for n in range(size)], [(size + n,) for n in range(size)]
    model = model_of(range(2 * size), man=men, woman=women, love=[(n, size + n) for n in range(size)])
    assert Evaluator(model, work.append).answer(formula(text)) is False
    assert sum(work) < 100 * size


def test_a_free_variable_needs_an_assignment():
    term, model = formula("walk*(u1)"), model_of(walk="a")
    assert [evaluate(term, model, assignment={t.Var("u1", E): one}) for one in "ab"] == [True, False]
    with pytest.raises(ModelError, match="u1 is free"):
        evaluate(term, model)


def test_a_function_has_its_result_last_in_each_row():
    term = formula("∀u walk*(mother(u))")
    assert evaluate(term, model_of(walk="b", mother=["ab", "bb"])) is True
    assert evaluate(term, model_of(walk="b", mother=["ab", "ba"])) is False
    with pytest.raises(ModelError, match="one result for each argument"):
        evaluate(term, model_of(walk="b", mother=["ab"]))


def test_a_missing_word_is_named_even_where_the_value_does_not_depend_on_it():
    with pytest.raises(ModelError, match="lacks the word 'run'"):
        evaluate(formula("walk*(j) ∨ run*(j)"), model_of(walk="a"))


def test_a_name_and_a_noun_may_be_spelled_alike():
    model = Model(["x", "y"], {"bill": [frozenset({("y",)})]}, {"Bill": "x"})
    name, noun = t.Const("bill", E, t.Postulate.NAME), t.Const("bill", Function(E, T))
    assert evaluate(t.Apply(noun, name), model) is False


def test_a_concept_without_a_label_can_be_a_witness():
    term = formula("∃x[walk*(ˇx) ∧ W ¬walk*(ˇx)]")
    model = Model("ab", {"walk": [frozenset({("a",)})] * 2}, times=["1", "2"])
    assert Evaluator(model).instance(term) == ("a", "b")


@pytest.mark.parametrize(
    "text",
    [
        "love(john, mary)",
        "all x.(man(x) -> exists y.(love(y, x) & -(x = y)))",
        "exists x.(love(x, john) <-> man(mary))",
        r"\x.love(john, x)",
        "love(mary)",
    ],
)
def test_untyped_formulas_have_the_values_that_nltk_gives(text):
    import nltk

    from atn.models.valuations import from_valuation

    expression = nltk.sem.Expression.fromstring(text)
    for seed in range(20):
        random = Random(seed)
        pairs = {("a", "c")} | {pair for pair in product("abc", repeat=2) if random.random() < 0.4}
        valuation = nltk.Valuation([("john", "a"), ("mary", "b"), ("man", {"a", random.choice("bc")}), ("love", pairs)])
        model = from_valuation(valuation)
        if text == "love(mary)":
            with pytest.raises(ModelError, match="takes 1 argument"):
                evaluate(from_nltk(expression), model)
            continue
        theirs = nltk.Model(valuation.domain, valuation).satisfy(expression, nltk.Assignment(valuation.domain))
        expected = sorted(one for one in theirs if theirs[one]) if isinstance(theirs, dict) else theirs
        assert evaluate(from_nltk(expression), model) == expected


def several(number, body):
    """ "At least so many", where `body` is a formula with {} for the variable."""
    text = ""
    for place in reversed(range(number)):
        parts = [body.format(f"u{place}"), *(f"¬[u{other} = u{place}]" for other in range(place)), *[text] * bool(text)]
        text = f"∃u{place}[{' ∧ '.join(parts)}]"
    return text


@settings(max_examples=30)
@given(seeds)
def test_counting_agrees_with_the_textbook_definition(seed):
    term = formula(f"∃v[walk*(v) ∧ {several(2 + seed % 2, '[love*(v, {0}) ∨ man*({0})]')}]")
    model = random_model(term, seed, individuals=4, worlds=1, times=1)
    assert evaluate(term, model) == Textbook(model).value(term, 0)


def test_ten_of_forty_are_counted_and_not_searched_for():
    term, individuals = formula(several(10, "walk*({})")), [chr(100 + n) for n in range(40)]
    assert [evaluate(term, model_of(individuals, walk=individuals[:n])) for n in (9, 10, 40)] == [False, True, True]


@pytest.mark.parametrize(
    "text",
    [
        "∃u∃v[¬[u = v] ∧ walk*(u) ∧ man*(v)]",
        "∃u∃v[¬[u = v] ∧ love*(u, v) ∧ love*(v, u)]",
        "∃u∃v[¬[u = v] ∧ walk*(u) ∧ walk*(v) ∧ ∃w[¬[v = w] ∧ walk*(w)]]",
    ],
)
def test_what_only_looks_like_a_numeral_is_not_counted(text):
    assert at_least(formula(text)) is None


def test_an_index_and_a_variable_can_be_given_by_name():
    model = Model(["john"], {"walk": [frozenset(), frozenset({("john",)})]}, times=["mon", "tue"])
    formula = read("walk*(u)")
    assert [evaluate(formula, model, day, {"u": "john"}) for day in ("mon", "tue", 1)] == [False, True, True]
    with pytest.raises(ModelError, match="no index 'wed'"):
        evaluate(formula, model, "wed")


def test_a_missing_word_is_told_the_nearest_that_the_model_has():
    with pytest.raises(ModelError, match="lacks the word 'walk'; it has 'walks'"):
        evaluate(read("∃u walk*(u)"), Model(["john"], {"walks": [frozenset()]}))
