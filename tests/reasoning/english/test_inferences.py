"""The labels in inferences.tsv are model-labelled."""

import csv
from pathlib import Path

import pytest

import atn

with Path(__file__).with_name("inferences.tsv").open(encoding="utf-8") as file:
    ROWS = list(csv.DictReader(file, delimiter="\t"))


def label(premises, hypothesis, **options):
    return atn.entails(premises, hypothesis, grammar="english", readings="preferred", timeout=60, **options).label


@pytest.mark.parametrize("row", ROWS, ids=lambda row: f"{row['premises']} / {row['hypothesis']}")
def test_what_follows_from_the_classes_of_words(row):
    assert label(row["premises"].split(" | "), row["hypothesis"]) == row["label"]


@pytest.mark.parametrize(
    ("premise", "hypothesis", "expected"),
    [
        ("A poodle sprints.", "An animal runs.", "entailment"),
        ("An animal runs.", "A poodle runs.", "neutral"),
        ("No animal barks.", "A dog barks.", "contradiction"),
        ("Alice buys a sofa.", "A person purchases a couch.", "entailment"),
        ("The cat is dead.", "The cat is alive.", "contradiction"),
        ("The cat is black.", "The cat is white.", "neutral"),
        ("Bob is a parent.", "Bob is a child.", "neutral"),
    ],
)
def test_what_follows_from_wordnet(premise, hypothesis, expected):
    assert label(premise, hypothesis, knowledge="wordnet") == expected
