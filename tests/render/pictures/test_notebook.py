from pathlib import Path
from xml.etree import ElementTree

import nbformat
from nbclient import NotebookClient

import atn

TUTORIAL = Path(__file__).parents[3] / "docs" / "learn" / "notebook.ipynb"


def test_the_tutorial_runs_and_its_results_show_themselves(tmp_path, monkeypatch):
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    notebook = nbformat.read(TUTORIAL, as_version=4)
    nbformat.validate(notebook)
    NotebookClient(notebook, timeout=300, resources={"metadata": {"path": tmp_path}}).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    # IPython reports a failure to show something, and goes on.
    assert [output for output in outputs if output.output_type == "error" or output.get("name") == "stderr"] == []
    assert {kind for output in outputs for kind in output.get("data", ())} >= {
        "text/html",
        "text/latex",
        "image/svg+xml",
    }


def test_trees_are_pictures_of_their_labels():
    reading = atn.parse("Bill walks")[0]
    labels = [[text.strip() for text in ElementTree.fromstring(tree._repr_svg_())[2].itertext() if text.strip()]
              for tree in (reading.tree, reading.analysis())]  # fmt: skip
    assert labels[0] == ["S4", "Bill", "walk"]
    assert labels[1][:3] == ["Bill walks", "t · S4 · F4", "walk*(b)"]


def test_showing_a_parse_asks_only_for_its_first_readings():
    parse = atn.parse(" and ".join(["Bill walks"] * 9))
    shown = parse._repr_html_()
    assert shown.count('class="reading"') == 10
    assert "first 10 readings" in shown
    assert len(parse._found) == 11


def test_a_rejected_sentence_shows_why_and_its_words_stay_text():
    for results in (atn.parse("<b>"), atn.trace("<b>")):
        assert "unknown word &#x27;&lt;b&gt;&#x27;" in results._repr_html_()


def test_a_trace_is_a_table_and_with_arcs_it_steps_in_a_frame(browse):
    table = atn.trace("Bill walks", grammar="figure1")._repr_html_()
    browser = browse('<meta charset="utf-8">' + table + atn.trace("Bill walks", arcs=True)._repr_html_())
    assert [row.text for row in browser.find_elements("css selector", "tr.bad")] == ["POP 1 ε null walk*(b) no"]
    browser.switch_to.frame(0)
    browser.find_element("css selector", "[data-do=next]").click()
    assert browser.find_element("css selector", "output").text.startswith("2 /")
    browser.switch_to.default_content()


def test_answers_and_inferences_are_tables(browse):
    answers = atn.ask("John seeks a unicorn", model="example:unicorn.toml")
    inference = atn.entails(["John seeks a unicorn"], "a unicorn is a unicorn")
    browser = browse('<meta charset="utf-8">' + answers._repr_html_() + inference._repr_html_())
    verdicts = browser.find_elements("css selector", "td .good, td .bad")
    assert [verdict.text for verdict in verdicts] == ["true", "false", "no", "yes"]
