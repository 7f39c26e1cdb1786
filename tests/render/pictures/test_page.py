import re

import networkx
import pytest

import atn
from atn.render.order_figure import order_figure

SCOPES = "every man loves a woman"
FITS = "return document.documentElement.scrollWidth <= document.documentElement.clientWidth"


def found(browser, selector):
    return browser.find_elements("css selector", selector)


def test_readings_stand_side_by_side_with_their_steps_and_their_order(browse):
    parse = atn.parse(SCOPES)
    browser = browse(atn.show(parse, "html"), width=1400)
    first, second = found(browser, ".reading")
    assert first.rect["y"] == second.rect["y"]
    assert str(parse[1].formula) in second.text
    assert "lambda conversion" not in second.text
    found(second, "summary")[-1].click()
    assert len(found(second, ".steps li")) == len(parse[1].steps())
    assert "lambda conversion" in second.text
    weaker, stronger = found(browser, ".order li")
    assert "entails 1" in stronger.text
    assert "entails" not in weaker.text
    assert browser.execute_script(FITS)


def test_a_narrow_screen_gets_outlines_and_nothing_sticks_out(browse):
    browser = browse(atn.show(atn.parse(SCOPES), "html"), width=340)
    found(browser, "summary")[-1].click()
    assert "love a woman" in found(browser, ".outline")[0].text
    assert not found(browser, ".tree")[0].is_displayed()
    assert browser.execute_script(FITS)


def test_many_readings_are_a_list_whose_trees_unfold_with_or_without_formulas(browse):
    parse = atn.parse("every man loves a woman in a park")
    browser = browse(atn.show(parse, "html", gloss=False))
    last = found(browser, ".reading")[-1]
    assert not any(tree.is_displayed() for tree in found(browser, ".tree"))
    bare, translated, _ = found(last, "summary")
    bare.click()
    assert ("S14,0" in last.text, "λQ" in last.text) == (True, False)
    translated.click()
    assert "λQ" in last.text


def test_words_stay_text(browse, awkward_parse):
    browser = browse(atn.show(awkward_parse, "html"))
    assert browser.title == found(browser, "h1")[0].text == awkward_parse.sentence
    assert found(browser, "script, b") == []


@pytest.mark.parametrize("result", [atn.parse(SCOPES), atn.trace(SCOPES, arcs=True)], ids=["readings", "trace"])
def test_a_page_needs_no_other_file(result):
    assert re.findall(r"(?:src|href)=\S*|url\(|@import", atn.show(result, "html")) == ['href="data:,">']


def test_without_z3_the_page_has_its_readings_and_says_what_to_install(cli, tmp_path):
    (tmp_path / "z3.py").write_text("raise ModuleNotFoundError(name='z3')")
    done = cli("parse", SCOPES, "--format", "html", PYTHONPATH=str(tmp_path))
    assert (done.returncode, done.stdout.count('class="reading"')) == (0, 2)
    assert "pip install" in done.stdout


def test_too_many_readings_are_not_ordered():
    page = atn.show(atn.parse(" and ".join(["Bill walks"] * 6)), "html", gloss=False)
    assert page.count('class="reading"') == 42
    assert "at most 24 readings" in page


def test_the_order_puts_stronger_readings_higher(browse):
    edges = [((3,), (1, 2)), ((1, 2), (4,)), ((4,), (0,)), ((5,), (0,))]
    figure = order_figure(networkx.DiGraph(edges))
    browser = browse(f'<svg width="{figure.width}" height="{figure.height}">{figure.markup}</svg>')
    top = {text.text: text.rect["y"] for text in found(browser, "text")}
    assert top["4"] == top["6"] < top["2 ≡ 3"] < top["5"] < top["1"]
    assert len(found(browser, "path")) == len(edges)
