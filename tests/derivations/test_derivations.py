"""Analysis trees, worked derivations and Bennett's types."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import atn
import logic
from atn.render.display import Display
from atn.render.textbook import step_lines, tree_lines
from atn.render.wrapping import cells
from logic.bennett import simple_type, without_concepts
from logic.types import CONCEPT
from tests.strategies import any_terms, sentences

types = st.sampled_from(["montague", "bennett"])


def nodes(analysis):
    return [analysis, *(node for child in analysis.children for node in nodes(child))]


def reading(sentence, tree, **options):
    return next(r for r in atn.parse(sentence, equivalence="identity", **options) if str(r.tree) == tree)


def test_the_tree_in_bainbridges_appendix_has_his_phrases_rules_and_operations():
    assert [node[:4] for node in nodes(atn.parse("Mary believes that John is a man")[0].analysis())] == [
        ("Mary believes that John is a man", "t", "S4", "F4"),
        ("Mary", "T", "", ""),
        ("believe that John is a man", "IV", "S7", "F6"),
        ("believe that", "IV/t", "", ""),
        ("John is a man", "t", "S4", "F4"),
        ("John", "T", "", ""),
        ("be a man", "IV", "S5", "F5"),
        ("be", "TV", "", ""),
        ("a man", "T", "S2", "F2"),
        ("a", "T/CN", "", ""),
        ("man", "CN", "", ""),
    ]


def test_a_node_shows_its_variables_under_the_numbers_of_the_tree():
    tree = "(S14,0 John (S4 he0 (S16,1 Mary (S5 love he1))))"
    shown = [(n.phrase, n.operation, str(n.formula)) for n in nodes(reading("John loves Mary", tree).analysis())]
    assert shown[2] == ("he0 loves Mary", "F4", "love*(ˇx0, m)")
    assert shown[4] == ("love Mary", "F10,1", "λx love*(ˇx, m)")
    assert shown[6] == ("love him1", "F5", "λx love*(ˇx, ˇx1)")


@settings(max_examples=40)
@given(sentences, st.sampled_from(["tabled", "mgrammar"]))
def test_the_top_of_an_analysis_is_the_sentence_wherever_its_terms_stand(sentence, method):
    options = {"cataphora": True, "vacuous_relatives": True, "equivalence": "identity", "method": method}
    for found in atn.parse(sentence, **options)[:100:9]:
        assert found.analysis().phrase == sentence


def test_a_term_that_begins_with_a_pronoun_is_found_among_pronouns():
    sentence = "John talks and he walks and he or Bill runs"
    assert {r.analysis().phrase for r in atn.parse(sentence, cataphora=True, equivalence="identity")} == {sentence}


@pytest.mark.parametrize(
    ("words", "options", "phrase"),
    [
        ("Bill walks and Mary runs", {"grammar": "figure1"}, "Bill walks and Mary runs"),
        ("finds her and loves Mary", {"category": "IV", "cataphora": True}, "find her and love Mary"),
        ("man such that he walks", {"category": "CN"}, "man such that he walks"),
        ("MARY walks!", {}, "Mary walks"),
    ],
)
def test_phrases_are_composed_under_each_option(words, options, phrase):
    assert {found.analysis().phrase for found in atn.parse(words, equivalence="identity", **options)} == {phrase}


@given(any_terms)
def test_stepwise_and_fast_reduction_agree_on_formulas(term):
    formulas = [term, *(step.formula for step in logic.steps(term))]
    assert formulas[-1] is logic.reduce(term)
    assert {logic.type_of(formula) for formula in formulas} == {logic.type_of(term)}


@settings(max_examples=60)
@given(sentences, types)
def test_stepwise_and_fast_reduction_agree_on_sentences(sentence, types):
    for found in atn.parse(sentence, equivalence="identity", types=types)[:100:17]:
        lines = found.steps()
        assert lines[-1].formula is found.formula
        assert "choice of scope" not in {line.rule for line in lines}
        assert [line.number for line in lines] == list(range(1, len(lines) + 1))
        assert sorted(source for line in lines for source in line.sources) == list(range(1, len(lines)))


def test_a_derivation_goes_from_the_lexicon_to_the_formula():
    assert [(line.phrase, str(line.formula), *line[3:]) for line in atn.parse("Bill walks")[0].steps()] == [
        ("Bill", "λP P{^b}", "lexicon", ()),
        ("walk", "walk", "lexicon", ()),
        ("Bill walks", "[λP P{^b}](^walk)", "translation rule T4", (1, 2)),
        ("", "[^walk]{^b}", "lambda conversion", (3,)),
        ("", "walk(^b)", "down-up conversion", (4,)),
        ("", "walk*(ˇ^b)", "meaning postulate", (5,)),
        ("", "walk*(b)", "down-up conversion", (6,)),
    ]


@pytest.mark.parametrize(
    ("formula", "names"),
    [
        ("∃u[man*(u) ∧ j = u]", ["substitution of identicals"]),
        ("λx rise(x)", ["eta conversion"]),
        ("λx walk*(ˇx)", ["meaning postulate"]),
        ("^ˇx", ["up-down conversion"]),
        ("∀x[man(x) → rise(x)]", ["meaning postulate"] * 2),
        ("[λu □walk*(u)](ˇx)", []),
    ],
)
def test_each_step_has_its_name(formula, names):
    assert [line.rule for line in atn.steps(formula)] == ["given", *names]


def test_steps_stop_at_the_work_limit():
    with pytest.raises(atn.LimitError):
        atn.steps("[λp[ˇp ∧ ˇp]](^" * 16 + "walk*(j)" + ")" * 16, max_work=20_000)


@pytest.mark.parametrize(
    ("sentence", "formulas"),
    [
        ("Mary believes that John is a man", ["believe-that(m, ^man(j))", "∃u[man(u) ∧ believe-that(m, ^[j = u])]"]),
        ("John seeks a unicorn", ["seek(j, ^λX ∃u[unicorn(u) ∧ X{u}])", "∃u[unicorn(u) ∧ seek*(j, u)]"]),
        ("the temperature is ninety", ["∀u[temperature(u) ↔ u = n]"]),
        ("John tries to seek Bill", ["try-to(j, ^seek*(b))"]),
    ],
)
def test_bennetts_types_have_no_concepts(sentence, formulas):
    for method in ("tabled", "directed", "mgrammar"):
        assert [str(found.formula) for found in atn.parse(sentence, types="bennett", method=method)] == formulas


@settings(max_examples=40)
@given(sentences)
def test_bennetts_reading_is_montagues_with_its_concepts_taken_out(sentence):
    simple = {found.formula for found in atn.parse(sentence, types="bennett")}
    assert simple == {logic.reduce(without_concepts(found.formula)) for found in atn.parse(sentence)}
    assert not any(getattr(part, "type", None) is CONCEPT for formula in simple for part in formula.subterms())


def test_a_variable_changes_its_letter_with_its_type():
    term = logic.read("P{x1} ∧ Q{y1}")
    assert str(without_concepts(term)) == "X{u1} ∧ Y{v1}"
    assert simple_type(CONCEPT) is logic.E


@pytest.mark.parametrize("width", [None, 100, 60, 44])
@pytest.mark.parametrize("ascii", [False, True])
def test_trees_and_steps_fit_the_terminal_and_lose_nothing(width, ascii):
    found = atn.parse("every man tries to find a woman such that she loves him")[0]
    display = Display("ascii" if ascii else "unicode", translations=True, width=width, ascii=ascii)
    tree, steps = list(tree_lines(found.analysis(), display)), list(step_lines(found.steps(), display))
    assert width is None or max(map(cells, tree + steps)) <= width
    assert "".join(tree + steps).isascii() == ascii
    assert all(node.operation in " ".join(tree) for node in nodes(found.analysis()))
    written = "".join(steps).replace(" ", "")
    assert all(display.formula(line.formula).replace(" ", "") in written for line in found.steps())
