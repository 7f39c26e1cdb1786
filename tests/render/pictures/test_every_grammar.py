from html import unescape
from xml.etree import ElementTree

import pytest

import atn

FILES = {
    "empty.cfg": "S -> NP Gap 'sleeps'\nNP -> 'Kim'\nGap ->\n",
    "agree.fcfg": (
        "S[SEM=<?v(?s)>] -> NP[NUM=?n, SEM=?s] VP[NUM=?n, SEM=?v]\n"
        "NP[NUM=sg, SEM=<kim>] -> 'Kim'\nVP[NUM=sg, SEM=<\\x.sleep(x)>] -> 'sleeps'\n"
    ),
}
SENTENCES = {
    "figure1": "Bill walks",
    "english": "which farmer owns two donkeys",
    "example:woods.atn": "John was believed to have been shot",
    "example:extraction.ccg": "every man will see Mary",
    "empty.cfg": "Kim sleeps",
    "agree.fcfg": "Kim sleeps",
}


@pytest.fixture(autouse=True)
def grammar_files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in FILES.items():
        (tmp_path / name).write_text(text, "utf-8")


@pytest.mark.parametrize(("grammar", "sentence"), SENTENCES.items())
def test_readings_and_traces_are_drawn(browse, grammar, sentence):
    parse, trace = atn.parse(sentence, grammar=grammar, limit=1), atn.trace(sentence, grammar=grammar, arcs=True)
    expected = str(parse[0].formula or sentence)
    assert expected.replace(" ", "") in "".join(
        "".join(ElementTree.fromstring(atn.show(parse, "svg"))[2].itertext()).split()
    )
    assert expected in unescape(atn.show(parse, "html"))
    browser = browse(atn.show(trace, "html"), address=f"#{len(trace)}")
    assert browser.find_element("css selector", ".active").is_displayed()
    assert browser.find_element("css selector", ".mark.parse").is_displayed()


def test_readings_compile(typeset):
    parses = [atn.parse(sentence, grammar=grammar, limit=1) for grammar, sentence in SENTENCES.items()]
    text = typeset(atn.show(parses, "latex", translations=True))
    assert all(sentence in text for sentence in SENTENCES.values())
    assert "(S/(S\\NP))/N" in text


def test_a_word_under_its_category_is_drawn_once():
    picture = atn.show(atn.parse("Kim sleeps", grammar="agree.fcfg"), "svg")
    assert (picture.count(">Kim<"), picture.count(">NP[NUM=sg]<")) == (1, 1)
