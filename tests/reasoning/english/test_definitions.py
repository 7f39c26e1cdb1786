"""Words that are defined by several others. Each ⊬ is near a ⊢. The labels are model-labelled."""

import re

from atn.reasoning.english.definitions import rows
from atn.words.relations import implies
from tests.reasoning.english.problems import check, problems


@problems(
    "Ann is making a speech loudly ⊢ Ann is speaking loudly",
    "Ann speaks ⊬ Ann makes a speech",
    "Ann made a decision ⊢ Ann decided",
    "Ann was making a decision ⊬ Ann decided",
    "Ann gives Bob a hug ⊢ Ann hugs Bob",
    "Ann gives Bob a hug ⊬ Bob hugs Ann",
    "Ann butters a roll ⊢ Ann is putting some butter on a roll",
    "Ann seasons a steak ⊬ Ann is putting some salt on a steak",
    "Ann pours milk into a jug ⊢ Ann adds milk to a jug",
    "Ann swam across a river ⊢ Ann crossed a river",
    "Ann was crossing a river ⊬ Ann went across a river",
    "Ann walks into a kitchen ⊢ Ann enters a kitchen",
    "Ann walks into a wall ⊬ Ann enters a wall",
    "Ann strokes the head of a goat ⊢ Ann strokes a goat",
    "Ann strokes the goat of a farmer ⊬ Ann strokes a farmer",
    "Ann climbs a stone wall ⊢ Ann climbs a wall made of stone",
    "Ann has a metal detector ⊬ Ann has a detector made of metal",
    "A woman is skiing ⊢ A skier is skiing",
    "A skier is sleeping ⊬ A skier is skiing",
    "A dog is swimming ⊬ A swimmer is swimming",
    "Ann is Bob's tutor ⊢ Ann tutors Bob",
    "Ann is Tom's tutor / Ann is Bob's mother ⊬ Ann tutors Bob",
    "Ann is the founder of Acme ⊢ Ann founded Acme",
    "Ann is the author of Emma ⊬ Ann is writing Emma",
    "A cat with black fur purrs ⊢ A black cat purrs",
    "A man with a black coat sings ⊬ A black man sings",
    "Ann walks on a sandy beach ⊢ Ann walks on sand",
    "Ann walks on a snowy day ⊬ Ann walks on snow",
    "A puppy barks ⊢ A young dog barks",
    "A puppy barks ⊬ A young puppy barks",
    "Bob died ⊢ Bob is dead",
    "Bob was dying ⊬ Bob is dead",
)
def test_a_definition_holds_only_on_its_conditions(row):
    check(row, knowledge="wordnet")


def test_a_row_has_a_cell_for_each_letter_of_its_formulas():
    for row in rows():
        assert {*re.findall("[γδεκμνπρ]", " ".join(row.holds))} == row.cells.keys(), row.holds


def test_every_kind_is_in_the_dictionary():
    kinds = {word[1:] for row in rows() for cell in row.cells.values() for word in cell if word.startswith("<")}
    assert {kind for kind in kinds if not implies(kind, kind, "NOUN")} == set()
