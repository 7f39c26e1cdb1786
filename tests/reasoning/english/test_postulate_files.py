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
