"""Each feature of the commands and the library works with the grammar `english`."""

import json
import pickle

import pytest

import atn
from atn.files import located
from atn.rules.reading import read_book

LIBRARY = "example:library.sql"
TWO_SCOPES = "Every man loves a woman"
SURFACE, INVERSE = "∀u[man*(u) → ∃v[woman*(v) ∧ love*(u, v)]]", "∃u[woman*(u) ∧ ∀v[man*(v) → love*(v, u)]]"
TELESCOPE = "The man saw the dog with the telescope"
LEST = 'include "example:english.rules"\nlest  t[plain] → φ:t[plain] "lest" ψ:t[plain]  = φ ∧ ¬ψ\n'


def formulas(sentence, **options):
    return [str(reading.formula) for reading in atn.parse(sentence, **{"grammar": "english", **options})]


def preferred(sentence, **options):
    return atn.parse(sentence, grammar="english", readings="preferred", **options)[0]


def phrases(analysis):
    return [analysis.phrase, *(phrase for child in analysis.children for phrase in phrases(child))]


def test_the_preferred_reading_is_the_first_of_the_usual_ones_which_are_among_all():
    one, usual, every = (formulas(TELESCOPE, readings=readings) for readings in ("preferred", "usual", "all"))
    assert one == usual[:1] == every[:1] == formulas(TELESCOPE, limit=1)
    assert {*one} < {*usual} < {*every}
    assert formulas(TELESCOPE) == every


def test_the_preferred_reading_is_the_cheapest_once_its_pronouns_are_paid_for():
    sentence = "Every farmer who owns a donkey that he likes feeds it"
    assert formulas(sentence, readings="preferred") == formulas(sentence, limit=1)


def test_text_shows_the_usual_readings_and_json_all(cli):
    text = cli("parse", "--grammar", "english", TELESCOPE).stdout.splitlines()
    assert [line.strip() for line in text[1::2]] == formulas(TELESCOPE, readings="usual")
    assert text[-1] == "There are more readings: --readings all shows them."
    results = json.loads(cli("parse", "--grammar", "english", "--format", "json", TELESCOPE).stdout)["results"]
    assert [result["formula"] for result in results] == formulas(TELESCOPE)


def test_the_repl_numbers_the_readings_that_it_shows(cli):
    usual = len(formulas(TELESCOPE, readings="usual"))
    lines = [TELESCOPE, f":tree {usual + 1}", ":readings all", f":tree {usual + 1}"]
    done = cli("repl", "--grammar", "english", stdin="\n".join(lines))
    assert done.stderr.startswith(f"atn: there is no reading {usual + 1}: the sentence has {usual} usual readings")
    assert f"{usual + 1}. {TELESCOPE}" in done.stdout


def test_workers_write_the_readings_that_are_asked_for(tmp_path):
    (tmp_path / "in.txt").write_text(f"{TWO_SCOPES}\nAlice runs lest Bob wins\n")
    (tmp_path / "lest.rules").write_text(LEST, "utf-8")
    atn.batch(tmp_path / "in.txt", tmp_path / "out", grammar=tmp_path / "lest.rules", readings="preferred", jobs=2)
    lines = map(json.loads, (tmp_path / "out").read_text("utf-8").splitlines())
    found = [[result["formula"] for result in line["results"]] for line in lines]
    assert found == [[SURFACE], ["run*(alice) ∧ ¬win*(bob)"]]


@pytest.mark.parametrize("method", ["tabled", "one-pass", "directed"])
@pytest.mark.parametrize("equivalence", ["semantic", "clausal", "logical"])
def test_each_method_and_equivalence_finds_both_scopes(method, equivalence):
    assert formulas(TWO_SCOPES, method=method, equivalence=equivalence, readings="usual") == [SURFACE, INVERSE]


def test_recognition_gives_the_preferred_reading_and_identity_every_derivation():
    assert formulas(TWO_SCOPES, equivalence="recognition") == [SURFACE]
    assert len(formulas(TWO_SCOPES, equivalence="identity")) == atn.count(TWO_SCOPES, grammar="english")


@pytest.mark.parametrize("method", ["mgrammar", "normal-form"])
def test_a_method_for_other_grammars_is_refused(method):
    with pytest.raises(atn.UsageError, match=f"--method {method} is for"):
        formulas(TWO_SCOPES, method=method)


@pytest.mark.parametrize(
    ("category", "phrase", "formula"),
    [
        ("S", "Who sings?", "λu[person*(u) ∧ sing*(u)]"),
        ("question", "Does Alice sing?", "sing*(alice)"),
        ("t", "Alice sings", "sing*(alice)"),
        ("T", "every dog", "λP ∀u[dog*(u) → P{^u}]"),
        ("CN", "tall dog", "λx[tall*(ˇx) ∧ dog(x)]"),
        ("IV", "love Mary", "λx love*(ˇx, mary)"),
        ("PP", "in Paris", "λx in*(ˇx, paris)"),
        ("IAV", "slowly", "slowly"),
    ],
)
def test_a_phrase_is_parsed_by_itself(category, phrase, formula):
    assert formulas(phrase, category=category, readings="preferred") == [formula]


def test_bennetts_types_have_no_concepts():
    assert formulas("Every dog barks", types="bennett", readings="preferred") == ["∀u[dog(u) → bark(u)]"]


def test_a_trace_ends_with_the_parse():
    accepted = [str(row.formula) for row in atn.trace("Alice sings", grammar="english") if row.accepted]
    assert "sing*(alice)" in accepted


def test_a_variable_is_shown_until_its_binder_puts_the_words_back():
    shown = phrases(preferred("A man walks and he whistles").analysis())
    assert shown[:4] == ["A man walks and he whistles", "A man", "A", "man"]
    assert "he0 walks and he0 whistles" in shown


def test_every_example_has_its_own_words_and_steps_to_its_formula():
    grammar = atn.load_grammar("english")
    examples = [example for example in grammar.examples() if not example.is_counterexample]
    assert examples
    for example in examples:
        for reading in atn.parse(example.sentence, grammar=grammar, readings="usual", limit=2):
            assert reading.analysis().phrase.replace(" ", "") == "".join(grammar.split(example.sentence))
            assert reading.steps()[-1].formula is reading.formula


@pytest.mark.parametrize("format", ["svg", "latex", "html"])
def test_a_text_with_a_pronoun_and_an_ellipsis_is_drawn(format):
    parse = atn.parse("A man walks. He whistles and Bob does too.", grammar="english", readings="preferred")
    assert "whistles" in atn.show(parse, format)


@pytest.mark.parametrize("options", [{}, {"equivalence": "model"}, {"types": "bennett"}])
def test_two_question_words_are_answered_with_pairs(options):
    valuation = {"talk-to": {("Sandy", "Pat"), ("Alice", "Carol")}}
    for model in (LIBRARY, valuation):
        answers = atn.ask("Who talks to whom?", model, grammar="english", **options)
        assert answers[0].value == [("Alice", "Carol"), ("Sandy", "Pat")]


def test_pairs_are_printed_in_brackets_and_are_lists_in_json(cli):
    arguments = ("ask", "--grammar", "english", "--model", LIBRARY, "--limit", 1, "Who talks to whom?")
    assert "{(Alice, Carol), (Sandy, Pat)}" in cli(*arguments).stdout
    (result,) = json.loads(cli(*arguments, "--format", "json").stdout)["results"]
    assert result["value"] == [["Alice", "Carol"], ["Sandy", "Pat"]]


@pytest.mark.parametrize(
    ("word", "phrase", "sentence"),
    [
        ("try-to", "walk", "John tries to walk"),
        ("try-to", "find a unicorn", "John tries to find a unicorn"),
        ("believe-that", "a unicorn walks", "John believes that a unicorn walks"),
        ("seek", "Mark", "John seeks Mark"),
    ],
)
def test_a_phrase_in_a_model_has_its_likeliest_reading(tmp_path, word, phrase, sentence):
    (tmp_path / "m.toml").write_text(f"""
        individuals = ["john", "mark", "una"]
        [words]
        unicorn = ["una"]
        walk = ["una"]
        find = []
        {word} = [["john", {{ phrase = "{phrase}" }}]]
    """)
    assert atn.ask(sentence, tmp_path / "m.toml", grammar="english")[0].value is True


@pytest.mark.parametrize(
    ("premises", "hypothesis"),
    [
        (["Alice talks to Bob"], "talk_to(alice, bob)"),
        (["all x.(dog(x) -> animal(x))", "Fido is a dog"], "Fido is an animal"),
        (["∀x[dog(x) → bark(x)]", "Fido is a dog"], "Fido barks"),
        (["Most dogs bark"], "most(dog*, bark*)"),
        (["Everyone sings", "person(alice)"], "Alice sings"),
    ],
)
def test_a_formula_shares_its_words_with_the_sentences(premises, hypothesis):
    assert atn.entails(premises, hypothesis, grammar="english", readings="preferred").verdict == "yes"


def test_a_typed_in_word_has_the_postulate_of_the_dictionarys():
    assert str(atn.reduce("talk-to(^alice, ^λP P{^bob})", grammar="english")) == "talk-to*(alice, bob)"


def test_an_inference_that_depends_says_what_holds_of_the_preferred_readings(cli):
    arguments = ("entails", "--grammar", "english", TWO_SCOPES, INVERSE)
    assert cli(*arguments).stdout.startswith("depends\nOn the preferred readings: no\n\n")
    assert json.loads(cli(*arguments, "--format", "json").stdout)["preferred"] == "no"
    assert cli(*arguments, "--readings", "preferred").stdout.startswith("no\n\n")


def test_the_preferred_verdict_takes_the_preferred_reading_of_the_hypothesis_too():
    """The first choice succeeds, but only by the inverse scope of the hypothesis."""
    admired = "∀u[woman*(u) → ∃v[man*(v) ∧ love*(v, u)]]"
    premises = ["Alice seeks a unicorn", f"seek(^alice, ^λP ∃u[unicorn*(u) ∧ P{{^u}}]) → {admired}"]
    inference = atn.entails(premises, "A man loves every woman", grammar="english", readings="usual")
    assert [choice.verdict for choice in inference.choices] == ["yes", "no"]
    assert (inference.verdict, inference.preferred) == ("depends", "no")


def test_an_axiom_has_its_preferred_reading():
    inference = atn.entails("John is a man", "John loves a woman", axioms=TWO_SCOPES, grammar="english")
    assert (inference.verdict, [*map(str, inference.axioms)]) == ("yes", [SURFACE])


def test_very_many_combinations_of_readings_are_refused_unless_they_are_asked_for():
    premises = [f"Every man loves a {noun}" for noun in ("cat", "dog", "pig", "hen", "cow", "goat", "horse", "woman")]
    with pytest.raises(atn.LimitError, match="--readings preferred"):
        atn.entails(premises, SURFACE, grammar="english")
    assert atn.entails(premises, SURFACE, grammar="english", readings="preferred").verdict == "yes"
    assert len(atn.entails(premises, SURFACE, grammar="english", readings="usual").choices) == 2**8


def test_a_choice_of_categories_is_not_reported_as_out_of_reach(tmp_path):
    (tmp_path / "g.rules").write_text('category S A B\nchoice either: S A\nr S → α:A\nr A → "a"\nr B → "b"', "utf-8")
    assert "no path from S leads to B" in atn.check_grammar(tmp_path / "g.rules").warnings


def test_the_source_of_english_runs_by_itself(tmp_path):
    (tmp_path / "copy.rules").write_text(atn.grammar_source("english"), "utf-8")
    assert formulas(TWO_SCOPES, grammar=tmp_path / "copy.rules", readings="usual") == [SURFACE, INVERSE]


def test_every_translation_of_english_is_well_typed():
    assert read_book(located("example:english.rules")).language == "english"


def test_a_file_that_includes_english_reads_only_its_own_translations(tmp_path):
    (tmp_path / "lest.rules").write_text(LEST, "utf-8")
    patterns = atn.load_grammar(tmp_path / "lest.rules").book.patterns
    read = {pattern.name for pattern in patterns if pattern.translation and "reduced" in vars(pattern.translation)}
    assert "lest" in read
    assert len(read) < len(patterns) / 10


@pytest.mark.parametrize(
    ("line", "place"),
    [
        ('wrong t → φ:t "lest" = λx φ', "mine.rules, line 2"),
        ("word wrong: CN = λP P", "mine.rules, line 2"),
        ("drop self", "needs the rule self"),
        ("constant person: t", "english/"),
        ("define some-of = λx[ˇx = ˇx]", "english/"),
    ],
)
def test_a_mistake_in_a_file_that_includes_english_is_found_at_once(tmp_path, line, place):
    (tmp_path / "mine.rules").write_text(f'include "example:english.rules"\n{line}\n', "utf-8")
    with pytest.raises(atn.FileError) as caught:
        atn.load_grammar(tmp_path / "mine.rules")
    assert place in str(caught.value).replace("\\", "/")


def test_the_language_needs_the_categories_of_english(tmp_path):
    (tmp_path / "mine.rules").write_text('include "example:ptq.rules"\nlanguage english\n', "utf-8")
    with pytest.raises(atn.FileError, match="needs the category"):
        atn.load_grammar(tmp_path / "mine.rules")


def test_english_and_its_readings_survive_pickling(tmp_path):
    (tmp_path / "words.toml").write_text('[words]\nwug = { category = "noun", plural = "wugzen" }')
    reading = preferred("All wugzen love their dog", lexicon=tmp_path / "words.toml")
    copy = pickle.loads(pickle.dumps(reading))
    assert (copy, copy.analysis()) == (reading, reading.analysis())
    grammar = pickle.loads(pickle.dumps(atn.load_grammar("english", tmp_path / "words.toml")))
    assert formulas("Wugzen sing", grammar=grammar, limit=1) == ["∀u[wug*(u) → sing*(u)]"]
