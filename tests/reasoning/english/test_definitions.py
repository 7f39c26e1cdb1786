"""Words that are defined by several others. Each ⊬ is near a ⊢. The labels are model-labelled."""

import pytest

from atn.reasoning.english.postulates import definitions
from atn.reasoning.english.rows import LETTERS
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
    "Ann is Bob's mother ⊢ Bob is Ann's child",
    "Ann is Bob's mother / Every child sings ⊬ Bob sings",
    "Ann is Bob's mother / Bob is Carl's father ⊢ Ann is Carl's grandmother",
    "Ann is Bob's mother / Bob is Carl's teacher / Bob is Dan's father ⊬ Ann is Carl's grandmother",
    "Ann is Bob's parent ⊥ Bob is Ann's parent",
    "Ann disagrees with Bob ⊥ Ann agrees with Bob",
    "Bob died ⊥ Bob is alive",
    "Bob died ⊢ Bob is dead",
    "Bob was dying ⊬ Bob is dead",
    "Hull is in England / Lima is located in Peru ⊬ Lima is in England",
    "Ann had a quarrel with a neighbour ⊬ A quarrel had a neighbour",
)
def test_a_definition_holds_only_on_its_conditions(row):
    check(row, knowledge="wordnet")


@pytest.mark.parametrize("word_class", definitions(), ids=lambda each: each.name)
def test_a_class_uses_all_its_letters_and_only_kinds_of_the_dictionary(word_class):
    used = {letter for postulate in word_class.postulates for letter in postulate.text if letter in LETTERS}
    assert used == word_class.rows[0].cells.keys()
    word_class.check()
