from pathlib import Path
from xml.etree import ElementTree

import pytest

import atn

SVG = "{http://www.w3.org/2000/svg}"
UNICORN = "John seeks a unicorn"
MANY = "every man seeks a unicorn in a park"

CLASHES = """
const sheet = document.documentElement.getBoundingClientRect();
const boxes = [...document.querySelectorAll("text")].map((text) => [text.textContent, text.getBoundingClientRect()]);
const meet = (a, b) => a.left < b.right && b.left < a.right && a.top + 4 < b.bottom && b.top + 4 < a.bottom;
return [boxes.length, boxes.filter(([, a], i) =>
  a.left < sheet.left || a.right > sheet.right || a.bottom > sheet.bottom
    || boxes.slice(0, i).some(([, b]) => meet(a, b))
).map(([text]) => text)];
"""


def texts(picture):
    return [text.text for text in ElementTree.fromstring(picture).iter(SVG + "text")]


def nodes(analysis):
    return [analysis, *(node for child in analysis.children for node in nodes(child))]


def test_every_node_is_drawn_with_its_phrase_and_formula():
    parse = atn.parse(UNICORN)
    drawn = texts(atn.show(parse, "svg", translations=True))
    for node in [node for reading in parse for node in nodes(reading.analysis())]:
        assert node.phrase in drawn
        assert str(node.formula) in drawn
    assert {"1", "2", "t · S4 · F4"} <= set(drawn)


def test_steps_and_another_notation_are_drawn_on_request():
    reading = atn.parse(UNICORN)[1]
    assert "lambda conversion" not in texts(atn.show(reading, "svg"))
    drawn = texts(atn.show(reading, "svg", steps=True, notation="ascii"))
    assert {"lambda conversion", "exists u[unicorn*(u) & seek*(j, u)]"} <= set(drawn)


def test_no_text_overlaps_other_text_or_leaves_the_picture(browse, awkward_parse):
    long = atn.parse("every woman such that she believes that a man loves her slowly finds the unicorn", limit=3)
    picture = atn.show(
        [long, awkward_parse, atn.parse("WWW " * 40)], "svg", steps=True, translations=True, full_size=True, gloss=False
    )
    count, clashes = browse(picture, name="picture.svg").execute_script(CLASHES)
    assert count > 300
    assert clashes == []


def size(picture):
    root = ElementTree.fromstring(picture)
    return int(root.get("width")), int(root.get("height"))


def test_trees_have_no_formulas_unless_those_are_asked_for():
    drawn = texts(atn.show(atn.parse(UNICORN), "svg", gloss=False))
    assert {"seek a unicorn", "∃u[unicorn*(u) ∧ seek*(j, u)]"} <= set(drawn)
    assert "λP P{^j}" not in drawn
    assert not any("Left out" in text for text in drawn)


CROWDED = {
    "many readings": ([MANY], {}, "the trees"),
    "many trees": ([MANY], {"translations": True}, "more readings"),
    "steps": ([MANY], {"steps": True}, "the tree, steps"),
    "a deep tree": (["John believes that " * 5 + "Bill walks"], {}, "the lower levels"),
    "a long formula": (["every man believes that " * 40 + "Bill walks"], {"trees": True}, "the"),
    "many sentences": (["Bill walks", "wlaks " * 200, MANY] * 4, {}, "more sentences"),
}


@pytest.mark.parametrize(("sentences", "options", "missing"), CROWDED.values(), ids=CROWDED)
def test_a_picture_fits_a_slide_and_says_what_it_leaves_out(browse, sentences, options, missing):
    parses = [atn.parse(sentence, limit=20 if sentence is MANY else 1) for sentence in sentences]
    picture = atn.show(parses, "svg", gloss=False, **options)
    width, height = size(picture)
    assert width <= 1280 and height <= 720
    assert min(int(text.get("font-size")) for text in ElementTree.fromstring(picture).iter(SVG + "text")) >= 14
    assert any(text.startswith("Left out: ") and missing in text and "--full-size" in text for text in texts(picture))
    assert browse(picture, name="picture.svg").execute_script(CLASHES)[1] == []


def test_a_legend_leaves_out_the_rules_that_a_cut_tree_does():
    parse = atn.parse("John believes that " * 5 + "a man walks", limit=1)
    cut, whole = (texts(atn.show(parse, "svg", gloss=False, legend=True, full_size=full)) for full in (False, True))
    assert ("S7" in cut, "S2" in cut, "S2" in whole) == (True, False, True)


def test_a_long_reduction_keeps_its_first_steps_and_its_result():
    lines = atn.steps(" ∧ ".join(["[λP P{^j}](^walk)"] * 12))
    picture = atn.show(lines, "svg")
    assert size(picture)[1] <= 720
    assert {"1.", f"{len(lines)}."} <= set(texts(picture))
    assert f" to {len(lines) - 1}. --full-size" in picture
    assert {f"{line.number}." for line in lines} <= set(texts(atn.show(lines, "svg", full_size=True)))


def test_words_stay_text(awkward_parse):
    picture = atn.show(awkward_parse, "svg", full_size=True)
    assert set(awkward_parse.sentence.split()) <= set(texts(picture))
    kinds = {element.tag.removeprefix(SVG) for element in ElementTree.fromstring(picture).iter()}
    assert kinds == {"svg", "title", "rect", "g", "path", "text"}


def test_characters_that_xml_forbids_are_replaced():
    assert "a\ufffdb \ufffd\ufffd" in texts(atn.show(atn.parse("a\x01b\t\udc80\uffff"), "svg"))


def test_sentences_from_standard_input_make_one_picture_that_says_what_was_rejected(cli):
    done = cli("parse", "--format", "svg", stdin="Bill walks\nBill wlaks\n")
    drawn = texts(done.stdout)
    assert done.returncode == 1
    assert "walk*(b)" in drawn
    assert any(text.startswith("Rejected: unknown word 'wlaks'") for text in drawn)


def test_a_wrong_call_writes_no_part_of_a_picture(cli):
    done = cli("parse", "Bill walks", "--category", "none", "--format", "svg")
    assert (done.returncode, done.stdout) == (2, "")


def test_a_picture_stops_at_a_hundred_readings_unless_a_limit_is_given(cli, tmp_path):
    (tmp_path / "pairs.cfg").write_text("S -> S S | 'a'\n")
    arguments = ("parse", "a a a a a a a", "--grammar", tmp_path / "pairs.cfg", "--format", "svg", "--full-size")
    cut, whole = cli(*arguments), cli(*arguments, "--limit", 500)
    assert (cut.returncode, cut.stdout.count("<rect") - 1, "Incomplete" in cut.stdout) == (0, 100, True)
    assert "--limit" in cut.stderr
    assert (whole.stdout.count("<rect") - 1, "Incomplete" in whole.stdout, whole.stderr) == (132, False, "")


def test_glosses_come_before_formulas_and_outlast_them():
    parse = atn.parse(UNICORN)
    drawn = texts(atn.show(parse, "svg"))
    assert drawn.index(parse.glosses()[1].text) < drawn.index(str(parse[1].formula))
    crowded = atn.parse("a woman believes that every man seeks a unicorn", limit=13)
    drawn = texts(atn.show(crowded, "svg"))
    assert "13" in drawn
    assert any(text.startswith("Left out: the trees, the formulas") for text in drawn)


def test_the_picture_in_the_readme_is_what_the_command_draws():
    picture, sentence = Path(__file__).parents[3] / "docs" / "images" / "readings.svg", "Every student reads a book."
    remedy = f'atn parse --grammar english --readings usual "{sentence}" --format svg > docs/images/readings.svg'
    assert picture.read_text("utf-8") == atn.show(atn.parse(sentence, grammar="english", readings="usual"), "svg"), (
        remedy
    )
