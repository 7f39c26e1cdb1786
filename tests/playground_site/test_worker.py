"""The Python that runs in the browser, run here."""

import io
import json
import sys
import zipfile
from html import unescape

import pytest

import atn
from atn.playground_site.examples import ENGLISH_RULES, EXAMPLES
from atn.playground_site.worker.answering import answer
from atn.playground_site.worker.precompiling import with_bytecode
from atn.playground_site.worker.wheels import OnDemand

PTQ = 'include "example:ptq.rules"\n'
AMBIGUOUS = "every man seeks a woman about a park"


@pytest.fixture
def ask(tmp_path):
    """What the page has once each update is in."""

    def page(progress=lambda share: None, **request):
        updates = map(json.loads, answer(json.dumps(request), str(tmp_path), progress))
        return {key: value for update in updates for key, value in update.items()}

    return page


@pytest.mark.parametrize("topic", EXAMPLES)
def test_every_example_has_a_result(ask, topic):
    page = ask(**EXAMPLES[topic])
    assert 'class="formula"' in page.get("frame", page.get("html"))
    assert not {"problem", "fault"} & set(page)


def test_readings_come_first_without_glosses_and_then_with_them(tmp_path):
    updates = map(json.loads, answer('{"sentence": "John seeks a unicorn"}', str(tmp_path), print))
    plain, explained = (update["html"] for update in updates if "html" in update)
    assert "seek*(j, u)" in plain and "de re" not in plain
    assert "seek*(j, u)" in explained and "de re" in explained


def test_a_formula_that_translates_one_reading_is_told_so(ask):
    page = ask(sentence="every man loves a woman", view="compare", formula="∀x[man(x) → ∃y[woman(y) ∧ love(x, y)]]")
    assert page["status"] == "It depends on the reading. A reading of A is equivalent to a reading of B."
    assert "woman = []" in page["html"]


@pytest.mark.parametrize(("equivalence", "found"), [("identity", "7 readings"), ("recognition", "1 reading")])
def test_the_equivalence_decides_how_many_readings_there_are(ask, equivalence, found):
    assert ask(sentence="John seeks a unicorn", equivalence=equivalence)["status"] == f"{found}, from 7 derivations"


def test_more_readings_are_offered_where_there_are_more(ask):
    first = ask(sentence=AMBIGUOUS)
    (changes,) = first["offers"].values()
    assert first["status"].startswith("The first 10 readings")
    assert ask(sentence=AMBIGUOUS, **changes)["status"].startswith(f"{len(atn.parse(AMBIGUOUS))} readings")


def test_unusual_readings_are_offered_and_can_be_put_away(ask):
    request = {"sentence": "Every student read a book.", "grammar": "english"}
    usual = ask(**request)
    everything = ask(**request, **usual["offers"]["Show the unusual readings too"])
    assert everything["html"].count("<article") > usual["html"].count("<article")
    assert "Show only the usual readings" in everything["offers"]


def test_a_word_outside_ptq_gets_its_vocabulary_and_an_offer_of_english(ask):
    page = ask(sentence="a dog walks")
    assert "'dog'" in page["problem"] and "--" not in page["problem"]
    assert "unicorn" in page["note"]
    assert ask(sentence="a dog walks", **page["offers"]["Try everyday English"])["html"].count("<article") == 1


def test_an_edit_of_the_same_length_is_seen(ask):
    for sign in "→∧":
        page = ask(sentence="if John walks then Mary talks", rules=f'{PTQ}if t → "if" φ:t "then" ψ:t = φ {sign} ψ')
        assert f"walk*(j) {sign} talk*(m)" in page["html"]


def test_the_rule_that_the_editor_suggests_for_english_works(ask):
    page = ask(sentence="Alice runs lest Bob wins", grammar="english", rules=ENGLISH_RULES.replace("# lest", "lest"))
    assert "run*(alice) ∧ ¬win*(bob)" in page["html"]


@pytest.mark.parametrize(
    ("rules", "line", "cause"),
    [
        (f"{PTQ}\nword dragon: CN[nueter]", 3, "did you mean 'neuter'"),
        (f'{PTQ}include "other.rules"', 2, "other.rules"),
        ("", 1, "no rules and no words"),
        ("#\n\ud800", 2, "begins no statement"),
    ],
)
def test_a_mistake_in_the_rules_has_its_line(ask, tmp_path, rules, line, cause):
    fault = ask(sentence="John walks", rules=rules)["fault"]
    assert fault["line"] == line
    assert cause in fault["message"] and str(tmp_path) not in fault["message"]


def test_a_syntax_error_in_a_formula_is_pointed_at(ask):
    problem = ask(sentence="John walks", view="compare", formula="p ∧ ∧ q. --x")["problem"]
    assert problem.splitlines()[1:] == ["  p ∧ ∧ q. --x", "      ^"]


@pytest.mark.parametrize("view", ["readings", "table", "compare"])
def test_a_users_words_stay_text(ask, view):
    word = "<b>&"
    page = ask(sentence=f"{word} John walks", view=view, formula="p", rules=f'{PTQ}R t → "{word}" φ:t = φ')
    markup = page.get("frame", page.get("html"))
    assert word not in markup
    assert word in unescape(markup) or view == "compare"


@pytest.mark.parametrize(
    ("request_", "problem"),
    [
        ({"grammar": "/etc/grammar.rules"}, "choose from ptq, english"),
        ({"lexicon": "words.csv"}, "Unknown option 'lexicon'"),
        ({"shown": "1000000"}, "choose from 10, 100"),
        ({"sentence": 1}, "must be text"),
        ({"rules": "#" * 200_001}, "limit of 200,000 characters"),
        ({"sentence": "John " * 61}, "limit of 60 words\nThe installed command"),
    ],
)
def test_a_link_cannot_ask_for_what_the_page_does_not_offer(ask, request_, problem):
    assert problem in ask(**request_)["problem"]


def test_progress_is_a_share_of_the_work_limit(ask):
    shares = []
    ask(shares.append, sentence=" and ".join([AMBIGUOUS] * 3), view="table")
    assert shares and all(0 < share <= 1 for share in shares)


def archive(files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as written:
        for name, text in files.items():
            written.writestr(name, text)
    return content.getvalue()


def test_a_wheel_is_fetched_when_it_is_imported_and_again_if_that_failed(tmp_path, monkeypatch):
    responses = [b"", archive({"far_away/__init__.py": "", "far_away/part.py": "value = 7"})]
    monkeypatch.setattr(
        sys, "meta_path", [*sys.meta_path, OnDemand(["far_away"], lambda _: responses.pop(0), tmp_path)]
    )
    with pytest.raises(ModuleNotFoundError):
        __import__("further_away")
    with pytest.raises(atn.FileError, match="could not be downloaded"):
        __import__("far_away")
    assert __import__("far_away.part").part.value == 7


def test_bytecode_takes_the_place_of_the_modules_that_are_used(tmp_path, monkeypatch):
    (path := tmp_path / "packed.zip").write_bytes(archive({"used/__init__.py": "value = 7", "used/not.py": "?"}))
    path.write_bytes(with_bytecode(path, {"used"}))
    monkeypatch.syspath_prepend(path)
    assert zipfile.ZipFile(path).namelist() == ["used/__init__.pyc", "used/not.py"]
    assert __import__("used").value == 7
