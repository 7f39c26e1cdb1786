import re
from pathlib import Path

import pytest
from atn.grammars.english.network import NETWORK

import atn
from atn.errors import RejectedError
from atn.grammars.english.grammar import English

HERE = Path(__file__).parent
PAGES = HERE.parents[2] / "docs"


def parse(sentence, **options):
    return atn.parse(sentence, grammar="english", **options)


def formulas(sentence, **options):
    return [str(reading.formula).replace("*", "") for reading in parse(sentence, **options)]


def refusal(sentence):
    error = parse(sentence).error
    assert isinstance(error, RejectedError), sentence
    return str(error)


def table_rows(page, heading):
    section = (PAGES / page).read_text("utf-8").split(f"# {heading}\n")[1].split("\n## ")[0]
    rows = [line.strip("| ").split(" | ") for line in section.splitlines() if line.startswith("| ")]
    return [row[1:] for row in rows if row[1] != "example"]


def test_the_network_is_sound():
    NETWORK.check()


def test_everyday_sentences_have_their_readings():
    rows = [line.split("\t") for line in (HERE / "sentences.tsv").read_text("utf-8").splitlines()[1:]]
    parses = [parse(sentence) for sentence, _, _ in rows]
    assert [[p.sentence, str(len(p)), str(p[0].formula) if p else "refused"] for p in parses] == rows


@pytest.mark.parametrize(("page", "heading"), [("english.md", "What is covered"), ("questions.md", "Questions")])
def test_what_the_docs_list_as_covered_has_the_formula_shown(page, heading):
    rows = [row[:2] for row in table_rows(page, heading)]
    assert rows
    assert [[sentence, f"`{parse(sentence)[0].formula}`"] for sentence, _ in rows] == rows


def test_what_the_docs_list_as_not_covered_is_refused_with_a_place():
    rows = table_rows("english.md", "What is not covered")
    assert rows
    for (sentence,) in rows:
        assert re.search(r"word \d|cannot begin with|ends too soon after", refusal(sentence))


@pytest.mark.parametrize(
    "sentence",
    [
        "John seeks a unicorn",
        "every man loves a woman",
        "Mary believes that every man seeks a unicorn",
        "the temperature is ninety",
        "every man such that he loves Mary tries to find a fish",
        "John does not seek a unicorn",
        "a price has risen",
    ],
)
def test_a_sentence_of_ptq_keeps_its_readings(sentence):
    english = {
        re.sub(r"\b(john|mary|ninety)\b", lambda name: name[0][0], str(reading.formula)) for reading in parse(sentence)
    }
    assert {str(reading.formula) for reading in atn.parse(sentence)} <= english


@pytest.mark.parametrize(
    "sentence",
    [
        "A teacher who knows {} student smiles",
        "A teacher who knows a friend of {} student smiles",
        "A teacher who knows a student in {} class smiles",
        "If {} dog barks, Alice smiles",
        "If Alice smiles, {} dog barks",
        "Alice smiles if {} dog barks",
        "{} dog barks and Alice sings",
        "Alice sings or {} dog barks",
    ],
)
@pytest.mark.parametrize(("determiner", "sign"), [("every", "∀"), ("no", "¬∃")])
def test_every_and_no_stay_inside_islands(sentence, determiner, sign):
    found = formulas(sentence.format(determiner))
    assert found
    for formula in found:
        start = formula.index(sign)
        depth = [formula[start:end].count("[") - formula[start:end].count("]") for end in range(len(formula) + 1)]
        scope = formula[start : depth.index(0, formula.index("[", start) + 1)]
        assert not re.search("smile|sing|teacher", scope), formula


def test_an_indefinite_can_leave_an_island():
    assert formulas("Every student who reads a book passes")[1].startswith("∃u[book(u) ∧ ∀v")


@pytest.mark.parametrize("pronoun", ["he", "she", "it"])
@pytest.mark.parametrize("term", ["Sandy", "a dog", "a doctor"])
def test_a_term_of_unknown_gender_takes_any_pronoun(term, pronoun):
    assert len(formulas(f"{term} sings and {pronoun} smiles")) == 1


def test_the_pronouns_of_one_term_agree():
    assert "nothing can bind" in refusal("Sandy sings and he smiles and she dances")
    assert "nothing can bind" in refusal("A doctor who admires herself thinks that he sings")


def test_a_name_is_the_same_individual_wherever_it_stands():
    assert "nothing can bind the pronoun 'him'" in refusal("Bob sings and Bob admires him")


def test_a_pronoun_precedes_its_binder_only_with_cataphora():
    sentence = "If she sings, Alice smiles"
    assert "--cataphora" in refusal(sentence)
    assert formulas(sentence, cataphora=True) == ["sing(alice) → smile(alice)"]


def test_a_model_drops_the_reading_with_the_wrong_genders():
    sentence = "Sandy and Pat are running and she is talking to him"
    assert len(formulas(sentence)) == 2
    kept = formulas(sentence, equivalence="model", model="example:library.sql")
    assert kept == ["[run(sandy) ∧ run(pat)] ∧ talk-to(sandy, pat)"]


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
    assert atn.ask(question, grammar="english", model="example:library.sql")[0].value == answer


def test_spelling_makes_no_difference():
    same = [
        "Alice doesn't sing",
        "Alice doesn’t sing.",
        "  ALICE DOES NOT SING!",
        "“Alice does not sing.”",
        "alice doesn`t sing",
    ]
    assert [formulas(sentence) for sentence in same] == [["¬sing(alice)"]] * len(same)


@pytest.mark.parametrize(
    ("sentence", "reason"),
    [
        ("Alice wlaks", "unknown word 'wlaks' (word 2); the nearest known: walks"),
        ("Every dog bark", "word 3, 'bark', cannot follow 'Every dog'"),
        ("A dogs bark", "word 2, 'dogs', cannot follow 'A'"),
        ("Most dogs bark", "word 1, 'Most', is outside the fragment"),
        ("Dogs barked", "say 'all dogs' or 'some dogs'"),
        ("Every dog owner smiles", "if 'dog owner' is one noun"),
        ("Anybody sings", "only after a negation"),
        ("Alice loves himself", "a masculine term as the subject of its clause"),
        ("Alice loves Every", "ends too soon"),
        ("", "empty"),
    ],
)
def test_a_refusal_says_where_and_why(sentence, reason):
    assert reason in refusal(sentence)


def test_each_node_of_an_analysis_has_its_phrase():
    def phrases(node):
        return [node.phrase, *(phrase for child in node.children if child.children for phrase in phrases(child))]

    assert phrases(parse("If a farmer who smiles owns Mary, he doesn't sing")[0].analysis()) == [
        "If a farmer who smiles owns Mary, he doesn't sing",
        "a farmer who smiles",
        "farmer who smiles",
        "he1 smiles",
        "If he0 owns Mary, he0 doesn't sing",
        "he0 owns Mary",
        "owns Mary",
        "he0 doesn't sing",
        "doesn't sing",
    ]


@pytest.mark.parametrize("types", ["montague", "bennett"])
@pytest.mark.parametrize("sentence", ["Every farmer who owns a donkey feeds it", "How many men were given two books?"])
def test_the_steps_end_in_the_formula(sentence, types):
    reading = parse(sentence, types=types)[0]
    assert reading.steps()[-1].formula == reading.formula


@pytest.mark.parametrize(
    ("category", "phrase", "formula"),
    [
        ("CN", "old dog", "λx[old(ˇx) ∧ dog(x)]"),
        ("T", "nothing", "λP ¬∃u P{^u}"),
        ("IV", "loves Bob", "λx love(ˇx, bob)"),
    ],
)
def test_a_phrase_can_be_parsed_alone(category, phrase, formula):
    assert formulas(phrase, category=category) == [formula]


def test_a_trace_shows_the_stored_terms():
    environments = {row.environment for row in atn.trace("Every dog chases a cat", grammar="english")}
    assert any("store=['a cat']" in environment for environment in environments)


def test_a_long_conjunction_takes_little_work():
    assert len(parse("Alice loves " + " and ".join(["Bob"] * 20), max_work=100_000)) == 1


def test_every_word_offered_for_completion_is_known():
    grammar = English()
    offered = [token.text for token in grammar.vocabulary()]
    assert {"every", "donkeys", "Alice", "doesn't"} <= set(offered)
    assert [word for word in offered if not (word[0].isupper() or grammar.words.is_known(word))] == []


def test_a_preposition_that_a_verb_wants_is_otherwise_used_only_if_need_be():
    assert formulas("Alice sends a letter to Bob") == ["∃u[letter(u) ∧ send(alice, u, bob)]"]
    assert "∃u[[road(u) ∧ to(u, rome)] ∧ show(alice, u, bob)]" in formulas("Alice shows a road to Rome to Bob")


@pytest.mark.parametrize("predicate", ["admired by", "feeding", "talking to", "proud of", "in front of"])
@pytest.mark.parametrize("terms", ["Bob and Carol", "a dog and a cat"])
def test_a_conjoined_object_is_no_predicate(predicate, terms):
    found = formulas(f"Alice is {predicate} {terms}")
    assert found
    assert not any("=" in formula or "cat(alice)" in formula for formula in found)


def test_a_comma_between_two_terms_parts_clauses():
    assert formulas("Alice loves Bob and Carol, or Dan sings") == [
        "[love(alice, bob) ∧ love(alice, carol)] ∨ sing(dan)"
    ]


@pytest.mark.parametrize(
    ("sentence", "examples"),
    [
        ("Kim likes 1", "noun (woman, student, farmer, …) or adjective (happy, tall, hungry, …)"),
        ("Alice", "verb (sings, "),
        ("Alice sleeps the", "preposition (in, on, with, …)"),
    ],
)
def test_the_examples_of_what_could_come_next_are_typical(sentence, examples):
    assert examples in str(parse(sentence).error)
