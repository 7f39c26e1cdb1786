"""What follows from each kind of construction, and what does not. The labels are model-labelled."""

import pytest

import atn

LABELS = {"⊢": "entailment", "⊥": "contradiction", "⊬": "neutral"}


def problems(*rows):
    return pytest.mark.parametrize("row", rows)


def check(row):
    (sign,) = LABELS.keys() & row
    premises, hypothesis = row.split(f" {sign} ")
    inference = atn.entails(premises.split(" / "), hypothesis, grammar="english", readings="preferred", timeout=60)
    assert (inference.label, inference.verdict) == (LABELS[sign], "yes" if sign == "⊢" else "no")


@problems(
    "John sings loudly in the park ⊢ John sings in the park loudly",
    "John sings loudly in the park ⊢ John sings",
    "John doesn't sing ⊢ John doesn't sing loudly",
    "John doesn't sing loudly ⊬ John doesn't sing",
    "John sings loudly / John sings in Paris ⊬ John sings loudly in Paris",
    "John allegedly stole a car ⊬ John stole a car",
)
def test_modifiers_of_one_event_drop_and_commute(row):
    check(row)


@problems(
    "John eats an apple ⊢ John eats",
    "Nobody eats ⊢ Nobody eats an apple",
    "John eats ⊬ John eats an apple",
    "John broke a window ⊬ John broke",
)
def test_only_optional_objects_drop(row):
    check(row)


@problems(
    "Twelve dogs bark ⊢ Nine dogs bark",
    "Nine dogs bark ⊬ Twelve dogs bark",
    "Exactly three dogs bark ⊥ Four dogs bark",
    "Most dogs bark / Most dogs bite ⊢ Some dog barks and bites",
    "Most dogs bark ⊬ Most big dogs bark",
    "Few dogs bark ⊢ Few dogs bark loudly",
    "Few dogs bark ⊬ No dog barks",
    "Many dogs bark loudly ⊢ Many dogs bark",
    "Many dogs bark ⊬ Most dogs bark",
)
def test_determiners_count_or_have_only_their_monotonicity(row):
    check(row)


@problems(
    "Dogs are animals / Rex is a dog ⊢ Rex is an animal",
    "Big people are kind / Bob is big / Bob is a person ⊢ Bob is kind",
    "Dogs barked / Rex is a dog ⊬ Rex barked",
    "John and Mary sing ⊢ Mary sings",
    "John and Mary love each other ⊢ Mary loves John",
)
def test_plurals_distribute_and_are_universal_only_in_rules(row):
    check(row)


@problems(
    "John is taller than Bill / Bill is taller than Tom ⊢ John is taller than Tom",
    "John is taller than Bill ⊢ Bill is shorter than John",
    "John is taller than Bill / Bill is tall ⊢ John is tall",
    "John is taller than Bill ⊬ John is tall",
    "John is taller than Bill ⊥ Bill is as tall as John",
    "John is six feet tall / Bill is five feet tall ⊢ John is taller than Bill",
    "Dumbo is a small elephant / Every elephant is an animal ⊬ Dumbo is a small animal",
)
def test_degrees_are_ordered_and_each_noun_has_its_standard(row):
    check(row)


@problems("The dog barks ⊥ The dog doesn't bark", "John's dog barks ⊬ Mary's dog barks")
def test_a_definite_has_one_referent_in_all_statements(row):
    check(row)


@problems(
    "Every man left / John is a man ⊢ John left",
    "John was ill ⊬ John is ill",
    "John will sing ⊬ John sings",
    "John left on 3 May 1990 ⊢ John left in 1990",
    "John ran for two hours ⊢ John ran for an hour",
    "John ran in two hours ⊬ John ran in an hour",
)
def test_statements_share_a_past_time(row):
    check(row)


@problems(
    "John knows that Mary sings ⊢ Mary sings",
    "John doesn't know that Mary sings ⊢ Mary sings",
    "John believes that Mary sings ⊬ Mary sings",
    "Bill believes that John knows that Mary sings ⊬ Mary sings",
    "John managed to leave ⊢ John left",
    "John didn't manage to leave ⊢ John didn't leave",
    "John failed to leave ⊥ John left",
    "John tried to leave ⊬ John left",
    "John must leave ⊢ John can leave",
    "John must leave ⊬ John leaves",
)
def test_what_follows_from_an_attitude_depends_on_its_class(row):
    check(row)


@problems(
    "A man walks / He whistles ⊢ A man whistles",
    "A man walks / She whistles ⊬ A man whistles",
    "John sings / Bill does too ⊢ Bill sings",
    "John sings / Bill doesn't ⊥ Bill sings",
)
def test_pronouns_and_ellipses_reach_earlier_premises(row):
    check(row)


@problems(
    "No bird is a fly ⊬ No bird flies",
    "John is a cook ⊬ John cooks",
    "∀u[dog(u) → bark(u)] / Rex is a dog ⊢ Rex barks",
)
def test_a_predicate_is_a_word_of_one_class(row):
    check(row)
