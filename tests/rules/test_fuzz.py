"""A damaged rule file is refused with FileError, or else it works."""

import random
import re
from contextlib import suppress
from pathlib import Path

import pytest

import atn

SOURCES = {"ptq": atn.grammar_source("ptq"), "clauses": Path(__file__).with_name("clauses.rules").read_text("utf-8")}
SENTENCES = [
    "every man loves a woman such that she loves him",
    "John walks slowly",
    "a man who John sees and says Mary sees walks near a woman",
    "a man such that he sees a woman sees her",
]
ROUNDS = 60


def damaged(text, chance):
    """With one piece removed, doubled, or replaced by another of either file; or with a line moved or removed."""
    pattern = chance.choice([r"\w+|\S", r"\S+", r"(?m)^\S.*\n"])
    piece = chance.choice(list(re.finditer(pattern, text)))
    other = chance.choice(re.findall(pattern, chance.choice([text, *SOURCES.values()])))
    new = chance.choice(["", "", other, f"{piece[0]} {other}", piece[0] * 2])
    return text[: piece.start()] + new + text[piece.end() :]


def use(rules):
    atn.check_grammar(rules, max_work=20_000)
    assert atn.draw_grammar(rules).startswith("digraph")
    for sentence in SENTENCES:
        for reading in atn.parse(sentence, grammar=rules, limit=2, max_work=50_000).found():
            assert reading.analysis().formula == reading.formula
            reading.steps()
            with suppress(atn.LimitError):
                assert atn.sentences_of(reading.tree, grammar=rules, max_work=50_000)


@pytest.mark.parametrize("name", SOURCES)
def test_a_damaged_file_is_refused_or_works(grammar, name):
    chance, loaded = random.Random(name), 0
    for number in range(ROUNDS):
        try:
            rules = grammar(damaged(re.sub("#.*", "", SOURCES[name]), chance), f"{number}.rules")
        except atn.FileError as error:
            assert error.line
            assert error.column
        else:
            use(rules)
            loaded += 1
    assert ROUNDS // 10 < loaded < ROUNDS
