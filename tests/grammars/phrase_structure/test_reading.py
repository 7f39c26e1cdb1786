import codecs

import pytest

import atn
from atn.grammars.phrase_structure import load


def trees(grammar, sentence, **options):
    return [str(reading.tree) for reading in atn.parse(sentence, grammar=grammar, **options)]


@pytest.mark.parametrize("suffix", [".cfg", ".fcfg"])
def test_the_layout_of_a_file_is_nltks(grammar_of, suffix):
    text = """
        # A comment.
        B -> "it's" | '#' |   # Another.
        % start S-1
        S-1 -> B \\
            'and' Ü|B'|'
        Ü -> 'New York'
    """
    grammar = grammar_of(text, suffix)
    assert trees(grammar, "it's and New York") == ["(S-1 (B it's) and (Ü New York))"]
    assert trees(grammar, "|") == ["(S-1 (B) |)"]
    assert trees(grammar, "#", category="B") == ["(B #)"]


@pytest.mark.parametrize("suffix", [".cfg", ".fcfg"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "latin-1"])
def test_a_file_reads_the_same_however_it_is_saved(grammar_of, suffix, end, encoding):
    text = end.join(["S -> N \\", " V", "N -> 'Bär'", "V -> 'schläft'"])
    assert trees(grammar_of(text.encode(encoding), suffix), "Bär schläft") == ["(S (N Bär) (V schläft))"]


FAULTS = [
    ("S -> NP\n  NP 'Kim'", 2, 6, "expected -> after NP"),
    ("S → NP", 1, 3, "expected -> after S"),
    ("S->NP VP", 1, 2, "space before ->"),
    ("S -> 'a", 1, 6, "closing '"),
    ("S -> A \\\n\t B ; C", 2, 5, "between quotes"),
    ("S -> ‘a’", 1, 6, "straight quotes"),
    ("S -> A (B)", 1, 8, "optional"),
    ("S -> A [0.5]", 1, 8, "probabilities"),
    ("S -> A -> B", 1, 8, "one arrow"),
    ("'a' -> S", 1, 1, "starts with a category"),
    ("-> S", 1, 1, "starts with a category"),
    ("%begin S", 1, 1, "unknown directive"),
    ("%start", 1, 7, "expected a category"),
    ("%start S T", 1, 10, "one category"),
    ("S -> 'a'\n% start T", 2, 9, "T has no production"),
    ("# Nothing.", 1, 1, "no productions"),
]
FEATURE_FAULTS = [
    ("S -> NP[NUM=sg VP", 1, 15, "comma"),
    ("S -> NP[NUM=sg", 1, 15, "]"),
    ("S -> NP[NUM]", 1, 12, "expected ="),
    ("S -> NP[NUM=]", 1, 13, "expected a value"),
    ("S -> NP[A=1, A=2]", 1, 14, "twice"),
    ("S -> NP[A->(1)]", 1, 12, "tag"),
    ("S -> NP [A=1]", 1, 9, "no space"),
    ("S -> NP/", 1, 9, "expected a category"),
    ("S -> NP[A='b]", 1, 11, "quote"),
    ("S -> NP[A=[1, 2]/B]", 1, 17, "comma"),
    ("S[SEM=<walk(x>] -> 'a'", 1, 14, "in this formula"),
    ("\nS[SEM=<\\x.x(y)>] -> 'a'", 2, 11, "illegal predicate"),
    ("S[SEM=<walk(x)] -> 'a'", 1, 7, "closing >"),
    ("S[SEM=<p => q>] -> 'a'", 1, 11, "write ->"),
    (f"S[{'A=[' * 2000}", 1, 1, "too deeply"),
]


@pytest.mark.parametrize(
    ("suffix", "text", "line", "column", "cause"),
    [(suffix, *fault) for fault in FAULTS for suffix in (".cfg", ".fcfg")]
    + [(".fcfg", *fault) for fault in FEATURE_FAULTS]
    + [(".cfg", "S -> NP[NUM=sg]", 1, 8, ".fcfg"), (".cfg", "S[NUM=sg] -> NP", 1, 2, ".fcfg")],
    ids=lambda value: str(value)[:30],
)
def test_a_fault_has_its_line_column_and_cause(grammar_of, suffix, text, line, column, cause):
    with pytest.raises(atn.FileError) as caught:
        grammar_of(text, suffix)
    assert (caught.value.line, caught.value.column) == (line, column)
    assert cause in caught.value.cause


def test_the_command_reports_a_fault_with_status_2(cli, tmp_path):
    (tmp_path / "bad.cfg").write_bytes(codecs.BOM_UTF8 + b"S -> 'a\r\n")
    done = cli("parse", "--grammar", "bad.cfg", "a", cwd=tmp_path)
    assert (done.returncode, done.stderr) == (2, "atn: bad.cfg, line 1, column 6: this word lacks its closing '\n")


def test_what_can_match_nothing_is_a_warning_and_no_fault(grammar_of):
    grammar = grammar_of("% start S\nS[SEM=<?a(?b)>] -> Noun[SEM=?a] | Nuon | ''\nNoun -> 'a'")
    assert atn.count("a", grammar=grammar) == 1
    warnings = list(grammar.warnings())
    assert "line 2, column 35: Nuon has no production; did you mean Noun?" in warnings
    assert any("the empty word" in warning for warning in warnings)
    assert "line 2: no daughter binds ?b, which a formula uses" in warnings


def test_the_network_does_not_grow_with_the_lexicon(tmp_path):
    (tmp_path / "large.cfg").write_text("N -> " + " | ".join(f"'w{number}'" for number in range(3000)))
    grammar = load(tmp_path / "large.cfg")
    assert len(grammar.network.states) == 2
    assert trees(grammar, "w2999") == ["(N w2999)"]


def test_a_context_free_grammar_needs_no_nltk_and_a_feature_grammar_says_how_to_get_it(cli, tmp_path):
    (tmp_path / "nltk.py").write_text("raise ModuleNotFoundError(name='nltk')")
    assert cli("count", "--grammar", "example:attachment.cfg", "Ada saw Ben", cwd=tmp_path).stdout == "1\n"
    done = cli("count", "--grammar", "example:agreement.fcfg", "Ada sleeps", cwd=tmp_path)
    assert done.returncode == 2
    assert 'pip install ".[nltk]"' in done.stderr
