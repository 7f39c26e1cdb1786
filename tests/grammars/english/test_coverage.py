"""What English accepts, and with which formula: the rules' examples, the manual's tables and our own lists."""

import re
from pathlib import Path

import pytest

import atn

HERE = Path(__file__).parent
PAGES = HERE.parents[2] / "docs"


def preferred(sentence):
    parse = atn.parse(sentence, grammar="english", readings="preferred")
    return str(parse[0].formula) if parse else "refused"


def lines(name):
    return [line for line in (HERE / name).read_text("utf-8").splitlines() if not line.startswith("#")]


def table_rows(page, heading):
    """Those of all the tables in a section, less their first column."""
    section = (PAGES / page).read_text("utf-8").split(f"# {heading}\n")[1].split("\n## ")[0]
    rows = [line.strip("| ").split(" | ") for line in section.splitlines() if line.startswith("| ")]
    return [row[1:] for row in rows if row[1] != "example"]


def test_the_examples_of_every_rule_hold_and_the_grammar_has_no_warning():
    examples = list(atn.load_grammar("english").examples())
    assert {example.is_counterexample for example in examples} == {True, False}
    assert atn.check_grammar("english").warnings == ()


def test_everyday_sentences_have_their_formulas_and_non_sentences_are_refused():
    expected = dict(line.split("\t") for line in lines("sentences.tsv"))
    assert len(expected) > 250
    assert {sentence: preferred(sentence) for sentence in expected} == expected


def test_sentences_that_users_rely_on_are_accepted():
    """Those that are examples of a rule or in the manual are parsed by the tests of those."""
    elsewhere = {each.sentence for each in atn.load_grammar("english").examples() if not each.is_counterexample}
    elsewhere |= {sentence.rstrip(".?!") for sentence, _ in table_rows("reference/english.md", "What is covered")}
    sentences = [sentence for sentence in lines("accepted.txt") if sentence.rstrip(".?!") not in elsewhere]
    assert len(sentences) > 250
    assert [sentence for sentence in sentences if preferred(sentence) == "refused"] == []


@pytest.mark.parametrize(
    ("page", "heading"), [("reference/english.md", "What is covered"), ("tasks/questions.md", "Questions to a model")]
)
def test_what_the_docs_list_as_covered_has_the_formula_shown(page, heading):
    shown = {sentence: formula for sentence, formula, *_ in table_rows(page, heading)}
    assert shown
    assert {sentence: f"`{preferred(sentence)}`" for sentence in shown} == shown


def test_what_the_docs_list_as_not_covered_is_refused():
    sentences = [sentence for (sentence,) in table_rows("reference/english.md", "What is not covered")]
    assert sentences
    assert [sentence for sentence in sentences if preferred(sentence) != "refused"] == []


def test_the_constants_that_the_docs_explain_are_in_their_examples():
    section = (PAGES / "reference/english.md").read_text("utf-8").split("## Constants\n")[1].split("\n## ")[0]
    rows = [line.strip("| ").split(" | ") for line in section.splitlines() if line.startswith("| `")]
    assert rows
    for constants, _, sentence in rows:
        first = re.match(r"`([\w□-]+)", constants)[1]
        assert first in re.findall(r"□|[\w-]+", preferred(sentence)), sentence


@pytest.mark.parametrize(
    "sentence",
    [
        "John seeks a unicorn",
        "every man loves a woman",
        "Mary believes that a man seeks a unicorn",
        "the temperature is ninety",
        "every man such that he loves Mary tries to find a fish",
        "John does not seek a unicorn",
        "a price rises",
    ],
)
def test_a_sentence_of_ptq_keeps_its_readings(sentence):
    english = {
        re.sub(r"\b(john|mary|ninety)\b", lambda name: name[0][0], str(reading.formula))
        for reading in atn.parse(sentence, grammar="english")
    }
    montague = {str(reading.formula) for reading in atn.parse(sentence)}
    assert montague
    assert montague <= english


@pytest.mark.parametrize("predicate", ["admired by", "feeding", "talking to", "proud of", "in front of"])
@pytest.mark.parametrize("terms", ["Bob and Carol", "a dog and a cat"])
def test_a_conjoined_object_is_no_predicate(formulas, predicate, terms):
    (formula,) = formulas(f"Alice is {predicate} {terms}", "preferred")
    assert "=" not in formula
    assert "cat(alice)" not in formula


def test_a_comma_before_a_conjunction_makes_it_the_main_one(formulas):
    assert formulas("Alice loves Bob and Carol, or Dan sings", "preferred") == [
        "[love(alice, bob) ∧ love(alice, carol)] ∨ sing(dan)"
    ]


@pytest.mark.parametrize(
    ("category", "phrase", "formula"),
    [
        ("CN", "old dog", "λx[old(ˇx) ∧ dog(x)]"),
        ("T", "nothing", "λP ¬∃u P{^u}"),
        ("IV", "loves Bob", "λx love(ˇx, bob)"),
    ],
)
def test_a_phrase_can_be_parsed_alone(formulas, category, phrase, formula):
    assert formulas(phrase, "preferred", category=category) == [formula]


@pytest.mark.parametrize("types", ["montague", "bennett"])
@pytest.mark.parametrize("sentence", ["Every farmer who owns a donkey feeds it", "How many men were given two books?"])
def test_the_steps_end_in_the_formula(sentence, types):
    reading = atn.parse(sentence, grammar="english", types=types, readings="preferred")[0]
    assert reading.steps()[-1].formula == reading.formula


@pytest.mark.parametrize(
    ("question", "answer"),
    [
        ("Does Alice borrow a long novel?", True),
        ("Who lives in New York?", ["Dan"]),
        ("What does Dan recommend to Bob?", ["Emma"]),
        ("Which students don't borrow a novel?", ["Bob", "Pat"]),
        ("Who borrows at least three books?", ["Alice"]),
        ("How many books by Austen are there?", 2),
        ("Does every student who borrows a book like it?", False),
    ],
)
def test_the_example_database_answers_questions(question, answer):
    assert atn.ask(question, grammar="english", model="example:library.sql", readings="preferred")[0].value == answer
