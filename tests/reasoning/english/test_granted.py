"""What statements take for granted, and what they say in general. The labels are model-labelled."""

from tests.reasoning.english.problems import check, problems


@problems(
    "If Laura has a parrot, her parrot is quiet ⊬ Laura has a parrot",
    "Either there is no attic or the attic is locked ⊬ There is an attic",
    "If Laura sings, her parrot is quiet ⊢ Laura has a parrot",
    "Nobody complained ⊢ Nobody complained about the soup",
    "The dog barks ⊬ The brown dog barks",
    "The doctor sings ⊬ The doctors sing",
    "Leah's parents don't sing ⊥ Leah's parents sing",
    "All five candidates withdrew ⊢ There were at least four candidates",
    "It isn't Gerald who sings ⊢ Someone sings",
    "The fact that the dam cracked worries Ann ⊢ The dam cracked",
    "It is not surprising that the ferry sank ⊢ The ferry sank",
    "Carol doesn't regret selling the piano ⊢ Carol sold the piano",
)
def test_a_presupposition_holds_unless_its_sentence_only_supposes_it(row):
    check(row)


@problems(
    "Someone who writes a poem is a poet / Tom writes a poem ⊢ Tom is a poet",
    "Someone who works here is a thief / Tom works here ⊬ Tom is a thief",
    "A student who cheats is dishonest / Tom is a student who cheats ⊢ Tom is dishonest",
    "A friend of Ann is a doctor / Tom is a friend of Ann ⊬ Tom is a doctor",
    "A Belgian drinks tea or coffee / Tom is a Belgian / Tom drinks no tea ⊢ Tom drinks coffee",
    "A boy drinks tea ⊢ A boy drinks tea or coffee",
    "If you smoke, you cough / Tom smokes ⊢ Tom coughs",
    "If you come today, you will see Bob / Tom comes today ⊬ Tom will see Bob",
    "If X is a parent of Y, then Y is a child of X / Tom is a parent of Sue ⊢ Sue is a child of Tom",
    "If X lies, then X is bad / X is a spy / Tom lies ⊬ Tom is bad",
    "Anyone who hosts a show is famous / Jason hosted a show ⊢ Jason was famous",
)
def test_a_general_statement_needs_no_every(row):
    check(row, knowledge="wordnet")


@problems(
    "Jacob must not leave ⊥ Jacob is allowed to leave",
    "Jacob is required to attend ⊢ Jacob has to attend",
    "Pablo is forbidden to drive ⊢ Pablo is not permitted to drive",
    "Ann allowed Bob to go ⊢ Bob was allowed to go",
    "Ann allows Bob to go ⊬ Carl forbids Bob to go",
    "Maybe Edgar left ⊢ Edgar may have left",
    "Maybe Edgar smokes ⊬ Edgar is allowed to smoke",
    "Tom is likely to win ⊥ Tom is unlikely to win",
    "Seth knows that Ann sings ⊢ Seth thinks that Ann sings",
    "Seth is unaware that Ann sings ⊥ Seth knows that Ann sings",
    "Tom began to sing ⊢ Tom started singing",
    "It seems that Tom is ill ⊢ Tom appears to be ill",
    "Tom has got to leave ⊢ Tom must leave",
    "Dora lacks a passport ⊥ Dora has a valid passport",
)
def test_modals_and_attitudes_are_related(row):
    check(row)


@problems(
    "Fred is four years older than Greta / Greta is 30 years old ⊢ Fred is 34 years old",
    "Fred is four years older than Greta / Greta is 30 years old ⊥ Fred is 35 years old",
    "Fred is two inches shorter than Greta / Greta is five feet tall ⊢ Fred is 58 inches tall",
    "The mast is twelve metres tall / The tree is nine metres tall ⊢ The mast is three metres taller than the tree",
    "Fred is two inches taller than Ann / Ann is an inch taller than Bob ⊢ Fred is three inches taller than Bob",
    "Fred is two inches taller than Greta ⊬ Fred is 60 inches tall",
    "Fred is twice as old as Greta / Greta is 20 years old ⊢ Fred is more than 30 years old",
    "Tom is 6 feet tall ⊢ Tom is taller than 5 feet",
    "Tom is 40 / Bob is 30 ⊢ Tom is older than Bob",
    "The box weighs five kilos / The bag weighs 300 grams ⊢ The box is heavier than the bag",
)
def test_measures_add_up(row):
    check(row)


@problems(
    "Tom is a friend of Ann / Tom is a brother of Bob ⊬ Tom is a brother of Ann",
    "Ann's son is a teacher ⊬ Ann has a teacher",
    "Ann's son is a teacher ⊢ Ann has a son",
    "Ann's dog is a poodle ⊢ Ann has a poodle",
    "Sue is Ann's mother ⊢ Sue is a parent of Ann",
    "Tom is Ann's friend ⊬ Bob is Ann's friend",
    "Tom is Ann's father ⊥ Bob is Ann's father",
)
def test_a_relational_noun_has_its_own_of(row):
    check(row, knowledge="wordnet")


@problems(
    "Tom is a heavy smoker ⊬ Tom is heavy",
    "Tom is a heavy boxer ⊢ Tom is heavy",
    "Tom is an old friend of Ann ⊬ Tom is old",
    "Tom is an excellent pianist / Tom is a cook ⊬ Tom is an excellent cook",
    "This is an excellent wine ⊢ This is excellent",
    "Tom is an electrical engineer / Tom is a father ⊬ Tom is an electrical father",
    "Tom is a Greek engineer / Tom is a father ⊢ Tom is a Greek father",
    "Tom is an aspiring actor ⊬ Tom is an actor",
    "Tom is rich according to Ann ⊬ Tom is rich",
    "Tom looked after Ann ⊬ Tom looked",
)
def test_not_every_modifier_stands_by_itself(row):
    check(row)


def test_the_only_one_yields_to_what_the_hypothesis_presupposes():
    check("The person sings ⊬ The ladies dance", knowledge="wordnet")
