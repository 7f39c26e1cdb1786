import json

import pytest

import atn

GRAMMAR = "example:extraction.ccg"
LONG = f"John {'will ' * 40}see Mary"


def test_the_first_reductions_of_a_long_sentence_come_without_the_rest():
    reductions = atn.normalize(LONG, grammar=GRAMMAR, limit=2)
    assert len(reductions) == 2 and not reductions.complete
    for reduction in reductions:
        scores = [stage.score for stage in reduction.stages]
        assert scores == sorted(set(scores), reverse=True) and scores[-1] == 2 * 43 - 1


def test_a_graph_that_is_too_large_reaches_the_work_limit():
    left_branching = f"(f {'(B ' * 20}will{' will)' * 20} walk)"
    reductions = atn.normalize(left_branching, tree=True, grammar=GRAMMAR, max_work=50_000)
    assert len(reductions) == 1
    with pytest.raises(atn.LimitError):
        reductions.graph()


def test_the_graph_of_one_derivation_has_all_that_it_reduces_to():
    graph = atn.normalize("(f (B (T John) will) walk)", tree=True, grammar=GRAMMAR).graph()
    assert [tree for _, tree in graph.nodes(data="tree")] == [
        "(f (B (T John) will) walk)",
        "(f (T John) (f will walk))",
        "(b John (f will walk))",
    ]
    assert list(graph.edges(data="rule")) == [(0, 1, "27a"), (1, 2, "27c")]


def test_the_tree_of_a_reading_keeps_its_entries_and_a_text_stands_for_any(tmp_path):
    grammar = tmp_path / "bank.ccg"
    grammar.write_text(":- S, NP\nbank => NP {bank}\nbank => NP {shore}\nfell => S\\NP {fall}")
    readings = atn.parse("bank fell", grammar=grammar, equivalence="identity")
    assert len(readings) == 4
    for reading in readings:
        [reduction] = atn.normalize(reading.tree, grammar=grammar)
        assert (reduction.stages[0].tree, reduction.formula) == (reading.tree, reading.formula)
        assert len(atn.normalize(str(reading.tree), tree=True, grammar=grammar)) == 2


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("(f see Mary", r"column 12: a '\)' is missing"),
        ("(f see Mary))", r"column 13: unexpected '\)'"),
        ("()", r"column 2: unexpected '\)'"),
        ("", "empty"),
        ("(g see Mary)", "a rule and its parts"),
        ("(f see)", "a rule and its parts"),
    ],
)
def test_a_badly_written_derivation_is_a_wrong_call(text, cause):
    with pytest.raises(atn.UsageError, match=cause):
        list(atn.normalize(text, tree=True, grammar=GRAMMAR))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("(b see Mary)", r"b does not apply to (S\NP)/NP + NP"),
        ("(Rb John see)", "--rules"),
        ("(T Jhon)", "unknown word"),
    ],
)
def test_a_derivation_that_the_grammar_lacks_is_rejected(text, cause):
    assert cause in str(atn.normalize(text, tree=True, grammar=GRAMMAR).error)


def test_a_written_derivation_keeps_to_the_limit_on_words():
    assert isinstance(
        atn.normalize("(f will (f see Mary))", tree=True, grammar=GRAMMAR, max_words=2).error, atn.LimitError
    )


def test_other_grammars_have_no_normal_forms():
    with pytest.raises(atn.UsageError, match=r"\.ccg"):
        atn.normalize("Bill walks")


def test_the_command_gives_a_json_line_for_each_sentence(cli):
    done = cli("normalize", "--grammar", GRAMMAR, "--format", "json", stdin="walks John\nJohn walks\n")
    rejected, accepted = map(json.loads, done.stdout.splitlines())
    assert (done.returncode, rejected["accepted"], rejected["results"]) == (1, False, [])
    assert accepted["results"][1] == {
        "stages": [
            {"tree": "(f (T John) walks)", "score": 5, "rule": ""},
            {"tree": "(b John walks)", "score": 3, "rule": "27c"},
        ],
        "formula": "walk(john)",
    }


def test_words_stay_text_in_the_drawing(cli, tmp_path):
    (tmp_path / "odd.ccg").write_text(':- S\n"\\N&lt; => S')
    done = cli("normalize", "--grammar", tmp_path / "odd.ccg", "--format", "dot", '"\\N&lt;')
    assert r'0 [label="\"\\N&amp;lt;\nscore 1", peripheries=2]' in done.stdout
