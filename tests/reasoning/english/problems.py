"""Problems in a line: premises, then ⊢ for entailment, ⊥ for contradiction or ⊬ for neither, then the hypothesis."""

import pytest

import atn

LABELS = {"⊢": "entailment", "⊥": "contradiction", "⊬": "neutral"}


def problems(*rows):
    return pytest.mark.parametrize("row", rows)


def check(row, **options):
    (sign,) = LABELS.keys() & row
    premises, hypothesis = row.split(f" {sign} ")
    inference = atn.entails(
        premises.split(" / "), hypothesis, grammar="english", readings="preferred", timeout=60, **options
    )
    found = inference.label, inference.verdict
    assert found == (LABELS[sign], "yes" if sign == "⊢" else "no"), found
