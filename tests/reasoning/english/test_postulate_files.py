import pytest

import atn
from atn.errors import FileError

CLASS = 'version = 1\n\n[classes.mine]\nwords = "struggle-to"\n'


def swimming(path):
    return atn.entails(
        "Alice struggled to swim.", "Alice swam.", grammar="english", readings="preferred", postulates=path
    )


def test_a_file_adds_a_class_for_its_own_call_only(tmp_path):
    (path := tmp_path / "mine.toml").write_text(CLASS + 'holds = ["∀x ∀P[δ(x, P) → P{x}]"]', "utf-8")
    assert swimming(path).choices[0].used == ("∀x ∀P[struggle-to(x, P) → P{x}]",)
    assert swimming(None).verdict == "no"


@pytest.mark.parametrize(
    ("mistake", "cause"),
    [
        ("hold = []", "did you mean 'holds'"),
        ('holds = "δ"', "a list of formulas"),
        ("holds = [1]", "a formula in quotation marks"),
        ('holds = ["∀x ∀P[δ(x, P) → "]', "ends too soon"),
        ('holds = ["∀x ∀P[δ(x, P) → P]"]', "type error"),
        ('holds = ["δ(u)"]', "u is free"),
        ('holds = ["∀p[ˇp]"]', "more than individuals"),
        ('presupposes = ["∀u δ(u)"]', "a presupposition has the form"),
        ('holds = ["∃p δ(p)"]', "more than individuals"),
        ('holds = ["δ"]', "has no argument"),
        ('aspect = "brief"', "one of permanent"),
        ('closure = "all"', "one of equivalence"),
        ("opposites = 1", "true or false"),
        ("[units]\ntime = { hour = 0 }", "each unit a size"),
    ],
)
def test_a_mistake_gets_its_line_and_its_cause(tmp_path, mistake, cause):
    (path := tmp_path / "mine.toml").write_text(text := CLASS + mistake, "utf-8")
    with pytest.raises(FileError, match=f"line {len(text.splitlines())}: .*{cause}"):
        swimming(path)


def test_a_file_with_no_postulate_is_refused(tmp_path):
    (path := tmp_path / "mine.toml").write_text("version = 1")
    with pytest.raises(FileError, match="no postulate"):
        swimming(path)


ROWS = "version = 1\n\n[classes.mine]\n"
JUGGLING = ['letters = "γ ν"', 'rows = "juggle / clown"', "habitual = true", 'holds = ["∀u[ν(u) → γ(u)]"]']
RINGING = ['letters = "δ ν ε"', 'rows = "ring / bell <gong / chime; blow / horn / honk"']


@pytest.mark.parametrize(
    ("premise", "hypothesis", "verdict"),
    [
        ("Ann rings a bell loudly.", "Ann chimes loudly.", "yes"),
        ("Ann blows a horn.", "Ann honks.", "yes"),
        ("A driver rings a bell.", "A bell chimes.", "yes"),
        ("Ann rings a bell.", "A bell chimes.", "no"),
        ("Ann rings a horn.", "Ann honks.", "no"),
        ("Ann rings a friend.", "Ann chimes.", "no"),
    ],
)
def test_a_row_links_only_its_own_words(tmp_path, premise, hypothesis, verdict):
    lines = [*RINGING, 'holds = ["∀u ∀v[[δ(u, v) ∧ ν(v)] → ε(u)]", "∀u ∀v[[[δ(u, v) ∧ ν(v)] ∧ driver(u)] → ε(v)]"]']
    (path := tmp_path / "mine.toml").write_text(ROWS + "\n".join(lines), "utf-8")
    assert atn.entails(premise, hypothesis, grammar="english", readings="preferred", postulates=path).verdict == verdict


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        (RINGING[:1], "go together"),
        (['letters = "δ δ"', 'rows = "a / b"'], "different ones of"),
        ([RINGING[0], 'rows = "ring / bell"'], "words for each of δ ν ε"),
        ([RINGING[0], 'rows = "<ring / bell / chime"'], "δ can have no kind"),
        ([*RINGING, 'holds = ["∀u[δ(u) → γ(u)]"]'], "γ is not among the letters"),
        ([*RINGING, 'holds = ["∀x ∀P[δ(x, P) → P{x}]"]'], "about individuals only"),
        ([*RINGING, 'holds = ["∀u ∀v[[δ(u, v) ∧ ν(v, u)] → ε(u)]"]'], "ν is a noun"),
        ([*RINGING, 'holds = ["∀u ∀v[[δ(u, v) ∧ ν(v)] → ε]"]'], "ε has no argument"),
        ([RINGING[0], 'rows = "ring / <bel1 / chime"'], "no kind 'bel1'"),
        ([*RINGING, 'words = "toll"'], "has only letters"),
    ],
)
def test_a_mistake_in_rows_gets_its_cause(tmp_path, lines, cause):
    (path := tmp_path / "mine.toml").write_text(ROWS + "\n".join(lines), "utf-8")
    with pytest.raises(FileError, match=rf"line \d+: .*{cause}"):
        swimming(path)


@pytest.mark.parametrize(("formula", "verdict"), [("", "yes"), ('holds = ["∀u[δ(u) → γ(u)]"]', "no")])
def test_others_narrow_a_standard_only_if_no_formula_uses_them(tmp_path, formula, verdict):
    lines = ['words = "loud"', 'others = "audible"', 'standard = "always"', formula]
    (path := tmp_path / "mine.toml").write_text(ROWS + "\n".join(lines), "utf-8")
    options = {"grammar": "english", "readings": "preferred", "postulates": path}
    assert atn.entails(["Tom is a loud mouse.", "Tom is a pet."], "Tom is a loud pet.", **options).verdict == verdict


@pytest.mark.parametrize(
    ("lines", "premise", "hypothesis", "verdict"),
    [
        (['words = "knit"', "result = true"], "Ann knitted the scarf.", "The scarf is knitted.", "yes"),
        (['words = "knit"', "result = true"], "Ann is knitting the scarf.", "Ann knitted the scarf.", "no"),
        (JUGGLING, "Tom is a clown.", "Tom juggles.", "yes"),
        (JUGGLING, "Tom is a clown.", "Tom is juggling.", "no"),
    ],
)
def test_a_result_lasts_and_a_habit_need_not_be_going_on(tmp_path, lines, premise, hypothesis, verdict):
    (path := tmp_path / "mine.toml").write_text(ROWS + "\n".join(lines), "utf-8")
    options = {"grammar": "english", "readings": "preferred", "postulates": path}
    assert atn.entails(premise, hypothesis, **options).verdict == verdict
