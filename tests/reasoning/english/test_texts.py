"""Entailments that need a pronoun, an ellipsis or a plural to be read with the premises before it."""

from tests.reasoning.english.problems import check, problems


@problems(
    "Tom phoned Ann / They argued ⊢ Ann argued",
    "Tom met Ann / Sue didn't see them ⊥ Sue saw Ann",
    "Tom met Ann / One of them smiled / Tom didn't smile ⊢ Ann smiled",
    "Tom met the twins / They were tired ⊬ Tom was tired",
    "Ann bought a car / They are expensive ⊬ Ann is expensive",
    "Someone kicked Ann / They escaped ⊬ Ann escaped",
    "Smith sent a report to ITEL / They replied ⊬ Smith replied",
    "Tom met Ann / They kissed ⊢ Ann kissed Tom",
)
def test_they_may_stand_for_several_terms(row):
    check(row, knowledge="wordnet")


@problems(
    "Every pupil drew a map / They coloured it ⊢ Every pupil coloured a map",
    "Every pupil drew a map / They coloured it / Tom is a pupil / Ann is a pupil ⊬ Tom coloured a map that Ann drew",
    "Every pupil drew a map / Some of them coloured it ⊬ Every pupil coloured a map",
    "Every pupil drew a map / None of them coloured it / Tom is a pupil ⊢ Tom drew a map that he didn't colour",
    "Most pupils drew a map / They coloured it ⊢ Most pupils coloured a map",
    "A whale is a mammal / It breathes / Moby is a whale ⊢ Moby breathes",
    "Every club has a treasurer / The chess club pays him ⊬ The chess club pays every treasurer that a club has",
    "Each candidate signed a form / He posted it ⊢ Each candidate posted a form",
)
def test_a_pronoun_varies_with_its_subject_as_its_antecedent_did(row):
    check(row, knowledge="wordnet")


@problems(
    "Some sailors swam / They were cold ⊢ Every sailor who swam was cold",
    "Some sailors swam / They were cold ⊬ Every sailor was cold",
    "Ann picked some plums / She ate all of them ⊬ Ann ate every plum",
    "Ann picked three plums / She didn't eat them ⊥ Ann ate a plum that she picked",
    "The firm hired four lawyers / Two of them left ⊢ Two lawyers that the firm hired left",
    "Exactly two dogs bark / They are brown / Rex is a dog / Rex barks ⊢ Rex is brown",
)
def test_a_plural_pronoun_is_of_all_that_made_its_antecedents_clause_true(row):
    check(row, knowledge="wordnet")


@problems(
    "Tom owns a van / Ann sings / Sue dances / Bob swims / Jim cooks / It is red ⊢ Tom owns a red van",
)
def test_a_pronoun_reaches_back_over_premises_that_have_nothing_for_it(row):
    check(row, knowledge="wordnet")


@problems(
    "Ann hoped to win / She didn't ⊥ Ann won",
    "Ann hoped to win, and Sue did too ⊬ Sue won",
    "Ann told Tom to leave, and he did ⊢ Tom left",
    "Tom tasted every cake that Ann did / Ann tasted a cake ⊢ Tom tasted a cake",
)
def test_an_ellipsis_repeats_what_its_own_subject_was_to_do(row):
    check(row, knowledge="wordnet")


@problems(
    "Tom and Ann own three cats in total ⊬ Tom owns three cats",
    "Tom and Ann own exactly three cats between them ⊥ Tom owns four cats",
    "Three boys caught four crabs in all ⊢ Four crabs were caught",
    "Tom and Ann together earn ninety dollars ⊬ Tom earns ninety dollars",
)
def test_a_total_is_not_each_members(row):
    check(row, knowledge="wordnet")


@problems(
    "Tom ate a plum / Tom ate another / Tom ate another ⊢ Tom ate three plums",
    "Tom ate a plum ⊬ Tom ate another plum",
    "Tom ate a plum / Ann ate another plum ⊢ Ann ate another plum",
    "Tom ate two plums / Tom ate another plum ⊢ Tom ate a plum",
    "Some guests sang / The others danced / Tom is a guest / Tom didn't sing ⊢ Tom danced",
    "Tom passed / Nobody else passed / Ann is a woman ⊥ Ann passed",
    "Ann knows Tom / Ann likes everyone else ⊬ Ann likes Tom",
    "Ann is taller than any other student / Sue is a student ⊢ Ann is taller than Sue",
    "If one man beats another, the latter is sad / Tom and Bob are men / Tom beats Bob ⊢ Bob is sad",
)
def test_another_is_not_the_one_before(row):
    check(row, knowledge="wordnet")


@problems(
    "Tom and Ann live in the same town ⊢ Tom lives in the same town as Ann",
    "Tom and Ann live in a town ⊬ Tom and Ann live in the same town",
    "Tom and Ann drive different cars ⊢ There are two cars",
    "Tom travelled alone ⊥ Tom travelled with Ann",
    "Tom, Ann and Sue met ⊢ Sue met Tom",
)
def test_the_same_and_different_compare_the_members_of_a_plural(row):
    check(row, knowledge="wordnet")


@problems(
    "Someone phoned / Ann knows who ⊢ Ann knows who phoned",
    "Who phoned? / Ann did ⊬ Tom phoned",
    "What did Tom buy? / A car ⊢ Tom bought a car",
    "Did Tom phone? / No, he didn't ⊥ Tom phoned",
    "Tom bought a pen / And a book ⊢ Tom bought a book",
    "Ann knows how many boys sang / And girls ⊢ Ann knows how many girls sang",
)
def test_a_fragment_takes_the_rest_from_the_sentence_before(row):
    check(row, knowledge="wordnet")


@problems(
    "If a monitor has a cable, then it works / Zed is a monitor that has a cable ⊢ Zed works",
    "If a team wins the games, then they celebrate / Acme is a team that wins the games ⊢ Acme celebrates",
    "People who cook taste different sauces / Tom is a person who cooks ⊢ Tom tastes a sauce",
    "All people who help others are kind / Tom is a person with a dog and helps others ⊢ Tom is kind",
)
def test_a_rule_keeps_to_its_subject(row):
    check(row)


@problems(
    "All cooks are people / Whoever works for others is tired / Mark works for others ⊢ Mark is tired",
    "Ann helps others ⊬ Ann helps Ann",
    "Thick as Thieves is a novel / Ann wrote Thick as Thieves ⊢ Ann wrote a novel",
    "If person X likes person Y, then person Y likes person X / Ann likes Bob ⊢ Bob likes Ann",
    "If person X likes person Y, then person Y likes person X / Ann likes Paris ⊬ Paris likes Ann",
    "Tom was the king / Bob was the king ⊬ Ann sang",
    "A sea horse is not a horse / Kim is a sea horse ⊥ Kim is a horse",
)
def test_a_phrase_means_the_same_throughout_a_text(row):
    check(row, knowledge="wordnet")
