"""Model files and valuations: what they can say, and what a fault in one is called."""

from itertools import product
from random import Random

import pytest
from hypothesis import given, settings

import atn
from atn.models import as_toml
from logic import Model, read
from tests.strategies import CONSTANTS, seeds

FRAME = 'individuals = ["john", "mary", "bill"]\nworlds = ["real", "dream"]\ntimes = ["past", "today"]\n'
CONCEPT = '[concepts]\nmayor = { past = "john", today = "bill" }\n'


def values(sentence, model, **options):
    return [answer.reason or answer.value for answer in atn.ask(sentence, model, **options)]


def walkers(model):
    return ["".join(sorted(row[0][0] for row in rows)) for rows in model.words["walk"]]


@pytest.mark.parametrize(
    ("entry", "expected"),
    [
        ('walk = ["john", ["mary"]]', ["jm"] * 4),
        ('walk = { dream = ["john"] }', ["", "", "j", "j"]),
        ('walk = { today = ["john"], else = ["bill"] }', ["b", "j", "b", "j"]),
        ('walk = { real = ["john"], "real.today" = [] }', ["j", "", "", ""]),
        ('walk.dream.past = ["mary"]\nwalk.dream.else = ["bill"]', ["", "", "m", "b"]),
        ('walk = { real = ["john"], past = ["mary"], "real.past" = ["bill"] }', ["b", "j", "m", ""]),
    ],
)
def test_an_extension_is_given_by_world_by_time_or_by_both(saved, entry, expected):
    assert walkers(atn.load_model(saved("m.toml", f"{FRAME}[words]\n{entry}"))) == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('[words]\nlove = [["john", "mary"], ["bill"]]', r"line 5: words.love: \['bill'\] is a tuple of length 1"),
        ('[words]\nwalk = ["jon"]', "line 5: words.walk: 'jon' is not among the individuals; did you mean 'john'"),
        ('[words]\nwalk = { drem = ["john"] }', "'drem' is not a world, a time or a world.time; did you mean 'dream'"),
        ('[words]\nwalk = { real = ["john"], past = [] }', "'real' and 'past' disagree at real.past"),
        ("[words]\nwalk = [john]", "line 5, column 9: this is not TOML: invalid value; text needs quotation marks"),
        ("[words]\nwalk = [“john”]", "quotation marks must be straight"),
        ("[words]\nwalk = []\nWalk = []", "the same word as 'walk'"),
        ("[words]\nwalk = 1.5", "1.5 is not among the individuals"),
        ('walk = ["john"]', r"line 4: walk: unknown key.*words go under \[words\]"),
        ("version = 2", "reads version 1, not 2"),
        ('now = "tomorrow"', "now: 'tomorrow' is not a world"),
        ('[concepts]\nmayor = { past = "john" }', "concepts.mayor: it has no value at real.today"),
        ('[words]\nseek = [["john", "a unicorn"]]', r'a phrase is \{ phrase = "a unicorn" \}'),
        ('[words]\nseek = [["john", { phrase = "a centaur" }]]', "unknown word 'centaur'"),
        ('[words]\nseek = [["john", { formula = "λP[" }]]', "words.seek: 'λP\\[': column"),
        ('[words]\nwish-to = [["john", { phrase = "seek a fish" }]]', "several readings; write the one you mean"),
        ('[names]\nninety = { real = "john", dream = "bill" }', "ninety: this breaks .* that names are rigid"),
        ('[words]\nninety = { real = "john", dream = "bill" }', "names are rigid: 'ninety' varies"),
        (CONCEPT + '[words]\nman = ["mayor"]', "an ordinary noun holds of constant concepts only: 'man' has 'mayor'"),
        (CONCEPT + '[words]\nwalk = ["mayor"]', "extensional word holds of individuals: 'walk' has 'mayor'"),
        ('[words]\nfind = [["john", { phrase = "a man" }]]', "extensional word holds of individuals: 'find'"),
        (CONCEPT + '[words]\nseek = [["mayor", "mary"]]', "extensional in its subject: 'seek' has 'mayor'"),
        ('[words]\nfind = []\ntry-to = []\nseek = [["john", "mary"]]', "to seek is to try to find: .* at real.past"),
    ],
)
def test_a_fault_in_a_model_file_is_named(saved, text, cause):
    with pytest.raises(atn.FileError, match=cause):
        atn.load_model(saved("m.toml", FRAME + text))


@pytest.mark.parametrize(
    ("words", "sentence", "cause"),
    [
        (
            'walk = [["john", "mary"]]',
            "John walks",
            "'walk' takes 1 argument here, but the model gives it (john, mary)",
        ),
        ('walk = "john"', "John walks", "gives 'walk' the individual 'john'"),
        ("walk = []", "ninety walks", "lacks the name 'ninety'"),
        ('walk = []\nbelieve-that = [["john", "mary"]]', "John believes that Bill walks", "is a proposition"),
        ('walk = []\ntry-to = [["john", { phrase = "run" }]]', "John tries to walk", "lacks the word 'run'"),
        ('walk = []\ntry-to = [["john", { formula = "λx walk(y)" }]]', "John tries to walk", "a variable is free"),
        ('find = []\nseek = []\ntry-to = [["john", { phrase = "find Bill" }]]', "John seeks Bill", "try to find"),
        (
            'walk = []\nbelieve-that = [["john", { phrase = "John believes that Bill walks" }]]',
            "John believes that Bill walks",
            "in terms of itself",
        ),
    ],
)
def test_a_word_that_does_not_fit_its_use_is_named(saved, words, sentence, cause):
    answers = atn.ask(sentence, saved("m.toml", f"{FRAME}[words]\n{words}"))
    assert [answer.value for answer in answers] == [None]
    assert cause in str(answers.error)


def test_beliefs_may_be_about_beliefs(saved):
    model = saved(
        "m.toml",
        FRAME
        + """[words]
        walk = { real = ["mary"], dream.past = ["bill"] }
        believe-that.real = [
            ["john", { phrase = "Mary believes that Bill walks" }], ["mary", { phrase = "Bill walks" }]
        ]
        believe-that.dream.past = [["bill", { true-at = ["today"] }]]""",
    )
    assert values("John believes that Mary believes that Bill walks", model) == [True]
    assert values("Mary believes that Mary believes that Bill walks", model) == [False]


def test_an_adverb_and_a_preposition_take_a_verb_phrase(saved):
    model = saved(
        "m.toml",
        """individuals = ["john", "mary", "hyde"]
        [words]
        park = ["hyde"]
        walk = ["john"]
        talk = ["john", "mary"]
        slowly = [["john", { phrase = "walk" }]]
        in = [["mary", { phrase = "talk" }, "hyde"]]""",
    )
    for types in ("montague", "bennett"):
        found = [
            values(f"{start} {end}", model, types=types)
            for start in ("John walks", "John talks", "Mary talks")
            for end in ("slowly", "in a park")
        ]
        assert found == [[True], [False], [False], [False], [False], [True]]


def test_a_word_can_be_given_for_each_number_of_arguments(saved):
    model = saved("m.toml", FRAME + '[words]\n"eat/1" = ["mary"]\n"eat/2" = [["john", "bill"]]')
    assert values("John eats Bill", model) == values("Mary eats", model, grammar="english") == [True]


def test_a_model_file_is_read_again_when_it_changes(saved):
    assert values("John walks", saved("m.toml", FRAME + "[words]\nwalk = []")) == [False]
    assert values("John walks", saved("m.toml", FRAME + '[words]\nwalk = ["john"]')) == [True]


@settings(max_examples=25)
@given(seeds)
def test_a_written_model_reads_back(tmp_path_factory, seed):
    random, individuals = Random(seed), ["john", 'a "b"\\\x7f', 90]
    worlds, times = random.choice([(), ("w 1", "w2")]), random.choice([(), ("1",), ("1", "2")])
    indices = Model(individuals, worlds=worlds, times=times).indices
    concepts = [one for one in product(individuals, repeat=len(indices)) if len(set(one)) > 1][:3]
    propositions = [read("walk*(j)", CONSTANTS), *[frozenset(indices[:1])] * bool(worlds or times)]
    candidates = {
        "rain": [()],
        "price": [(one,) for one in individuals + concepts],
        "love": list(product(individuals, repeat=2)),
        "believe-that": list(product(individuals, propositions)),
    }
    words = {
        word: [frozenset(row for row in rows if random.random() < 0.5) for _ in indices]
        for word, rows in candidates.items()
    }
    words["king"] = [random.choice(individuals) for _ in indices]
    model = Model(individuals, words, {"mary": 90}, worlds, times, random.choice(indices))
    path = tmp_path_factory.mktemp("model") / "m.toml"
    path.write_text(as_toml(model), "utf-8")
    again = atn.load_model(path)
    assert (again.words, again.names, again.now, again.worlds, again.times) == (
        words,
        model.names,
        model.now,
        worlds,
        times,
    )


VALUATION = """# A comment
john => j
mary ==> m
man => {j, b}
unicorn => {}
love => {(j, m),
         (b, m),}
"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("name", ["world.val", "world.txt"])
def test_a_valuation_is_a_model_with_one_index(tmp_path, encoding, name):
    (path := tmp_path / name).write_text(VALUATION, encoding, newline="\r\n")
    assert values("every man loves Mary", path) == [True]
    assert values("a unicorn loves John", path) == [False]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("man => {j}\nlove => {(j, m), (b)}", r"line 2: 'love' has \(b\), a tuple of length 1"),
        ("man => {j}\nlove => {(j, m), b}", r"line 2: 'love' has \(b\)"),
        ("man => {j}\nman => {b}", "line 2: 'man' is given a value twice"),
        ("man => {j}\nlove => {(j, m}", "line 2, column 15: a line of a valuation reads like"),
        ("man => {j", "a line of a valuation reads like"),
        ("", "empty"),
    ],
)
def test_a_fault_in_a_valuation_is_named(saved, text, cause):
    with pytest.raises(atn.FileError, match=cause):
        atn.load_model(saved("world.val", text))


def test_nltk_objects_and_dictionaries_are_models():
    import nltk

    valuation = nltk.Valuation.fromstring("john => j\nman => {j, b}\nwalk => {j}")
    for model in (valuation, nltk.Model(valuation.domain, valuation), {"man": {"j", "b"}, "walk": ["j"]}):
        assert [answer.counterexample for answer in atn.ask("every man walks", model)] == ["b"]


@pytest.mark.parametrize("model", [None, 3, {"man": None}, {"man": {None}}, {"love": {("a", "b"), "a"}}])
def test_what_is_no_model_is_a_wrong_call(model):
    with pytest.raises(atn.UsageError):
        atn.ask("John walks", model)


def test_worlds_below_a_table_are_told_where_they_belong(tmp_path):
    (tmp_path / "late.toml").write_text('individuals = ["john"]\n[words]\nwalk = []\nworlds = ["a", "b"]\n')
    with pytest.raises(atn.FileError, match=r"line 4.*before the first \[table\]"):
        atn.load_model(tmp_path / "late.toml")
