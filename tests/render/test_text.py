import re

import pytest

import atn
from atn.render import text
from atn.render.display import Display
from atn.render.wrapping import cells, uncoloured

LONG = "every man such that he believes that a woman loves him seeks a unicorn and Bill walks"


@pytest.mark.parametrize("width", [20, 33, 50, 66, 80, 120])
def test_everything_fits_the_width_and_colour_changes_no_text(width):
    parse, trace = atn.parse(LONG, limit=2), atn.trace("John seeks a unicorn")

    def shown(colour):
        plain = Display(width=width, colour=colour, headings=True)
        full = plain._replace(trees=True, translations=True, steps=True)
        return "".join([*text.parses([parse], plain), *text.parses([parse], full), *text.traces([trace], plain)])

    assert max(map(cells, shown(False).splitlines())) <= width
    assert uncoloured(shown(True)) == shown(False) != shown(True)


def test_a_wrapped_formula_reads_back():
    formula = atn.parse(LONG)[0].formula
    lines = "".join(text.reduction(atn.steps(formula), Display(width=40)))
    assert lines.count("\n") > 2
    assert atn.reduce(lines) == formula


def test_a_trace_has_pushes_on_the_left_and_buckets_on_the_right():
    halves, columns, _, push, _, pop, *rest = atn.show(atn.trace("Bill walks", grammar="figure1")).splitlines()
    assert push.split() == ["PUSH", "1", "TS", "Bill", "walks", "null"]
    assert halves.index("PUSH:") == columns.index("#") == push.index("1")
    assert halves.index("Bucket:") == columns.index("from") == pop.index("2") > len(push)
    assert [re.split("  +", row)[-1] for row in rest if re.match(r"POP +1 +ε +null", row)] == ["yes, parse", "no"]


def test_a_narrow_trace_abbreviates_strings_as_the_paper_does():
    lines = list(text.trace(atn.trace("Bill walks and Mary runs", grammar="figure1"), Display(width=80)))
    assert lines[0] == "Bw&Mr is short for Bill walks and Mary runs\n"
    assert ["FAKEPOP", "1(5)", "TS", "&Mr", "null", "walk*(b)", "yes"] in map(str.split, lines)


def test_a_trace_that_is_cut_short_says_so():
    assert atn.show(atn.trace("Bill walks", limit=3)).endswith("(incomplete)\n")


def test_logical_equivalence_ends_with_the_order(cli):
    sentence = "every man loves a woman"
    assert "2 entails 1" in cli("parse", sentence, "--equivalence", "logical").stdout
    assert "2 entails 1" in atn.show(atn.parse(sentence, equivalence="logical"))
    assert "entails" not in atn.show(atn.parse(sentence))
