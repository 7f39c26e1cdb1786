"""The built-in postulates are well typed and consistent, and true of what their words mean."""

from itertools import product

import pytest

from atn.reasoning.english.postulates import Schema, built_in
from logic import And, Const, E, Equals, Exists, ForAll, Iff, Implies, Not, Or, T, evaluate, read, type_of
from logic.quantifiers import LOGICAL, is_logical
from logic.substitution import with_constants
from logic.terms import Bound, spine
from logic.types import argument_types
from tests.reasoning.english.intended_models import gathering, history, scene

CLASSES = [each for each in built_in().classes if each.table.keys() & {"holds", "presupposes"}]
THINGS = ("a", "b", "c")
SIGNS = {And: "and", Or: "or", Implies: "=>", Iff: "=", Equals: "="}
TOO_STRONG = {
    "habits": "what usually happens need not be happening now",
    "completive": "one may eat a thing without eating it up",
}


def instances(word_class, postulate):
    formula = read(postulate.text, {constant.name: constant for constant in LOGICAL}, type=T)
    for word, other in word_class.members or [("", "")]:
        word = word.replace("*", "tall")
        names = {"δ": word, "γ": other, "ε": word if "others" in word_class.table else other}
        yield with_constants(formula, lambda c, names=names: Const(names[c.name], c.type) if c.name in names else c)


def words_of(formula):
    return [part for part in formula.subterms() if isinstance(part, Const) and not is_logical(part)]


def antecedent(formula):
    """That something meets the condition. With no condition, the formula itself."""
    if isinstance(formula, ForAll):
        return Exists(formula.type, antecedent(formula.body))
    return formula.left if isinstance(formula, Implies | Iff) else formula


def models_for(word_class, postulate):
    if isinstance(postulate, Schema):
        return [(gathering if word_class.name == "members" else scene)(seed) for seed in range(12)]
    size = 3 if "∀A" in postulate.text else 2 if "∀x" in postulate.text else 4
    return [history(seed, size) for seed in range(3)]


def interprets(model, word):
    return word.name in model.names or model.extensions(word.name, len(argument_types(word.type)))


@pytest.mark.parametrize("word_class", CLASSES, ids=lambda each: each.name)
def test_a_class_is_true_and_not_vacuous_in_its_intended_models(word_class, request):
    if word_class.name in TOO_STRONG:
        request.applymarker(pytest.mark.xfail(reason=TOO_STRONG[word_class.name], raises=AssertionError))
    for postulate in word_class.postulates:
        models, every = models_for(word_class, postulate), [*instances(word_class, postulate)]
        assert all(type_of(formula) is T for formula in every)
        formulas = [each for each in every if all(interprets(models[0], word) for word in words_of(each))]
        assert formulas, f"no word of {postulate.text} has an intended meaning"
        places = [(model, index) for model in models for index in model.indices]
        for formula in formulas:
            assert all(evaluate(formula, *place) for place in places), formula
            assert any(evaluate(antecedent(formula), *place) for place in places), formula


def smt(term, depth=0):
    """In SMT-LIB. A word is a different symbol for each number of arguments."""
    if isinstance(term, ForAll):
        cases = (f"(let ((x{depth} {thing})) {smt(term.body, depth + 1)})" for thing in THINGS)
        return f"(and {' '.join(cases)})"
    if isinstance(term, Bound):
        return f"x{depth - 1 - term.left}"
    if isinstance(term, Not):
        return f"(not {smt(term.right, depth)})"
    if type(term) in SIGNS:
        return f"({SIGNS[type(term)]} {smt(term.left, depth)} {smt(term.right, depth)})"
    head, arguments = spine(term)
    symbol = f"{head.name}/{len(arguments)}"
    return f"({symbol} {' '.join(smt(each, depth) for each in arguments)})" if arguments else symbol


def test_first_order_postulates_hold_together_of_three_things_with_each_word_true_of_something():
    z3 = pytest.importorskip("z3")
    formulas = [
        formula
        for each in CLASSES
        for postulate in each.postulates
        if isinstance(postulate, Schema)
        for formula in instances(each, postulate)
        if all({*argument_types(word.type)} <= {E} for word in words_of(formula))
    ]
    assert len(formulas) > len(CLASSES)
    words = {part for formula in formulas for part in formula.subterms() if isinstance(part, Const)}
    lines = [f"(declare-datatypes () ((Thing {' '.join(THINGS)})))"]
    for name, places in sorted({(word.name, len(argument_types(word.type))) for word in words}):
        lines.append(f"(declare-fun {name}/{places} ({'Thing ' * places}) {'Bool' if places else 'Thing'})")
        rows = (f"({name}/{places} {' '.join(row)})" for row in product(THINGS, repeat=places))
        lines += [f"(assert (or {' '.join(rows)}))"] if places else []
    solver = z3.Solver()
    solver.from_string("\n".join([*lines, *(f"(assert {smt(formula)})" for formula in formulas)]))
    assert solver.check() == z3.sat
