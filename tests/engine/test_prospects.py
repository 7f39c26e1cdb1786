"""Leaving out the arcs for which a sentence has not the words loses no parse."""

import pytest

from atn.derivations.grammar import Redundant
from atn.engine import forest
from atn.parsing.job import Job
from atn.parsing.methods import Table
from atn.parsing.options import Options


def filled(sentence, grammar, foresight):
    job = Job(sentence, Options.of({"grammar": grammar}))
    job.split()
    table = Table(job, job.settings(Redundant.DEARER), foresight)
    return forest.count(table.parses()), sum(len(call.waiting) for call in table.interpreters[-1].calls.values())


@pytest.mark.parametrize(
    ("grammar", "sentence"),
    [
        ("ptq", "every man such that he loves Mary tries to find a fish"),
        ("english", "Bob is cold"),
        ("english", "Who does Alice think loves Bob"),
        ("english", "Alice sings and Bob does too"),
        ("english", "Two dogs in New York bark, and one bites"),
        ("english", "Neither the book that Alice owns nor a pen is on the table"),
    ],
)
def test_foresight_finds_as_many_derivations_with_fewer_pushes(grammar, sentence):
    (derivations, pushes), (theirs, more) = filled(sentence, grammar, True), filled(sentence, grammar, False)
    assert derivations == theirs > 0
    assert pushes < more
