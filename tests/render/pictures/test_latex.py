import re

import atn


def test_readings_compile_with_their_trees_and_numbered_steps(typeset):
    parse = atn.parse("John seeks a unicorn")
    source = atn.show(parse, "latex", translations=True)
    assert source.count(r"\begin{forest}") == 2
    text = typeset(source)
    numbers = [int(number) for number in re.findall(r"^\s*(\d+)\. ", text, re.MULTILINE)]
    assert numbers == [1, 2] + [line.number for reading in parse for line in reading.steps()]
    assert all(words in text for words in ("Reading 2", "seek a unicorn", "S16,0", "lambda conversion"))


def test_glosses_and_a_legend_compile(typeset):
    parses = [atn.parse("John will seek a unicorn", limit=2), atn.parse("The dogs bark.", grammar="english", limit=1)]
    text = " ".join(typeset(atn.show(parses, "latex", legend=True, translations=True)).split())
    assert text.count(parses[0].glosses()[0].text) >= 2
    assert all(words in text for words in ("Legend", "The intension, or sense", "takes for granted", "“John”"))


def test_words_stay_text(typeset, awkward_parse):
    text = typeset(atn.show([awkward_parse, atn.parse("漢 Łódź\x07")], "latex"))
    assert [word for word in awkward_parse.sentence.split() if word not in text] == []
    assert "[U+6F22]" in text


def test_constants_stay_text_and_long_formulas_are_broken(typeset, cli, tmp_path):
    (tmp_path / "odd.ccg").write_text(":- S\nx => S {a_b(é, 漢)}\n", "utf-8")
    assert "[U+6F22]" in typeset(atn.show(atn.parse("x", grammar=tmp_path / "odd.ccg"), "latex", translations=True))
    done = cli("reduce", "--format", "latex", stdin=f"[λP P{{^j}}](^walk)\n{' ∧ '.join(['run(^m)'] * 30)}\n")
    assert done.stdout.count(r"\begin{document}") == 1
    assert "lambda conversion" in typeset(done.stdout)


def test_a_tree_too_large_for_a_page_is_cut_into_parts_that_lose_no_word():
    source = atn.show(atn.parse(" and ".join(["Bill walks"] * 15), limit=1), "latex", gloss=False)
    parts = source.count(r"\begin{forest}")
    assert parts > 2
    assert sorted(map(int, re.findall(r"see part (\d+)", source))) == list(range(2, parts + 1))
    assert source.count(r"\textbf{Bill}") == 15


def test_a_trace_compiles_to_the_papers_table(typeset):
    text = typeset(atn.show(atn.trace("Bill walks and Mary runs", grammar="figure1"), "latex"))
    assert re.search(r"PUSH +1 +TS +Bw&Mr +null", text)
    assert re.search(r"FAKEPOP +1\(5\) +&Mr +null", text)
