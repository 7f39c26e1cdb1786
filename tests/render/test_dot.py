import shutil
from xml.etree import ElementTree

import pytest

import atn

needs_graphviz = pytest.mark.skipif(not shutil.which("dot"), reason="Graphviz is not installed")
SVG = "{http://www.w3.org/2000/svg}"


def texts(svg):
    return [element.text for element in ElementTree.fromstring(svg).iter(f"{SVG}text")]


@needs_graphviz
def test_figure_1_has_the_papers_arcs():
    labels = texts(atn.draw_grammar("figure1", format="svg"))
    assert {"PUSH TE", "PUSH IV", "PUSH TS", "VIR name FROM bindings", 'WRD "and"', "POP sentence"} <= set(labels)
    builds = ("S4(subject, *)", "S11(first, *)", "S14(*, sentence)")
    assert {f"SETR sentence {built}" for built in builds} <= set(labels)


def test_a_file_is_drawn_as_it_is_written():
    source = atn.draw_grammar("example:woods.atn", category="N")
    assert "SENDR HOLD NIL" in source and "POP noun" in source
    assert source.count("subgraph") == 1
    assert "(POP)" not in source and "(line" not in source


ODD = ["<b>", "a&amp;b", "]>;x->y[", "\\N", "back\\", "$(id)", "日本", "<img/>", "--", "%s{0}"]


@needs_graphviz
def test_a_users_words_and_names_stay_text(tmp_path):
    arcs = "".join('WRD "{}" TO \\G\'\n'.format(word.replace("\\", "\\\\")) for word in ODD)
    path = tmp_path / '<a&"b\\>.atn'
    path.write_text(f"NETWORK \\N\nnode: {arcs}\\G': POP S()", "utf-8")
    written = {'WRD "{}"'.format(word.replace("\\", "\\\\")) for word in ODD}
    assert set(texts(atn.draw_grammar(path, format="svg"))) == {*written, "\\N", "node", "\\G'", "POP S()"}


@needs_graphviz
def test_control_characters_and_long_words_do_not_break_a_picture(tmp_path):
    path = tmp_path / "g.cfg"
    path.write_text(f"S -> 'a\x1bb' '{'x' * 50_000}' ']'", "utf-8")
    assert "S/']'" in texts(atn.draw_grammar(path, format="svg"))


def test_without_graphviz_svg_says_how_to_get_it_and_dot_still_works(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert atn.draw_grammar("figure1").startswith("digraph")
    with pytest.raises(atn.MissingExtraError, match="apt install graphviz"):
        atn.draw_grammar("figure1", format="svg")


def test_a_network_too_large_to_read_is_refused_as_svg(tmp_path):
    path = tmp_path / "g.cfg"
    path.write_text("".join(f"A{n} -> 'a' A{n + 1}\n" for n in range(300)), "utf-8")
    with pytest.raises(atn.LimitError, match=r"900 arcs .* --category NAME"):
        atn.draw_grammar(path, format="svg")
