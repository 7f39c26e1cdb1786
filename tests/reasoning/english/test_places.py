"""Journeys, and where things are. The labels are model-labelled."""

from tests.reasoning.english.problems import check, problems


@problems(
    "Frances drove from Lyon to Geneva ⊢ Frances arrived in Geneva",
    "Frances drove from Lyon to Geneva ⊢ Frances left Lyon",
    "Frances is driving to Geneva ⊬ Frances is arriving in Geneva",
    "Frances was driving to Geneva ⊬ Frances arrived in Geneva",
    "Tanya has arrived in Prague ⊥ Tanya has never been in Prague",
    "Tom is from Paris / Paris is in France ⊢ Tom is from France",
    "The clock hangs above the mirror / The sink is under the mirror ⊢ The clock is above the sink",
    "The cup is behind the plate / The plate is behind the jug ⊢ The plate is between the jug and the cup",
)
def test_a_journey_has_two_ends_and_a_row_an_order(row):
    check(row)


@problems(
    "A man on a bench is reading a book ⊢ A man is reading on a bench",
    "Bob is in Paris / Bob sings ⊬ Bob sings in Paris",
    "The dog is sitting ⊥ The dog is running",
    "The dog sits ⊬ The dog runs",
    "The dog is sitting ⊬ The dog runs",
)
def test_what_is_going_on_is_in_one_place_and_one_posture(row):
    check(row)
