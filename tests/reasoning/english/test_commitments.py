"""What a sentence seems to commit its speaker to, and does not."""

import atn
from tests.reasoning.english.problems import check, problems


@problems(
    "Ann prevented an accident ⊬ There was an accident",
    "Tom owes a horse ⊬ There is a horse",
    "Ann fears a war ⊬ There is a war",
    "Ann needs five doctors ⊬ There is a doctor",
    "Ann needs five good doctors ⊢ Ann needs three doctors",
    "Ann prevented many accidents ⊬ There was an accident",
    "Ann writes about many dragons ⊬ There is a dragon",
    "Ann prevented no accidents ⊥ Ann prevented the accident",
    "Ann prevented the accident ⊢ Ann prevented an accident",
    "Ann fears a farmer ⊢ There is a farmer",
    "Ann is waiting for a miracle ⊢ Ann is waiting",
    "Ann deserves a big prize ⊢ Ann deserves a prize",
    "Ann looks like a witch ⊬ There is a witch",
    "Ann sings like a bird ⊬ There is a bird",
    "Ann sings like a bird ⊢ Ann sings",
    "Ann sings like Tweety / Tweety is a bird ⊢ Ann sings like a bird",
    "Tom has a stone lion ⊬ Tom has a lion",
    "Tom has a stone crab ⊢ Tom has a crab",
    "Tom has a stone wall ⊢ Tom has a wall",
)
def test_an_object_need_not_exist(row):
    check(row)


@problems(
    "In the film, Tom kills Bob ⊬ Tom kills Bob",
    "In the film, Tom kills Bob quickly ⊢ In the film, Tom kills Bob",
    "Tom acted in the film ⊢ Tom acted",
    "Tom flew in his dream ⊬ Tom flew",
    "In theory, the plan works ⊬ The plan works",
    "In case of fire, Tom leaves ⊬ Tom leaves",
    "Ann, Bob says, sings ⊬ Ann sings",
    "Ann sings, Bob says ⊢ Bob says that Ann sings",
    "Ann is interested in your opinion ⊬ In your opinion, Ann is interested",
    "Ann drove halfway to Paris ⊬ Ann arrived in Paris",
)
def test_a_clause_may_hold_only_in_a_story_or_a_report(row):
    check(row)


@problems(
    "Dodos are extinct / Fred is a dodo ⊬ Fred is extinct",
    "Dogs are a species / Rex is a dog ⊬ Rex is a species",
    "Ann and Bob are a couple ⊬ Ann is a couple",
    "A vase has flowers ⊬ Every vase has flowers",
    "Dogs sit on a couch / Rex is a dog ⊬ Rex sits on a couch",
    "Fish swim in water / Wanda is a fish ⊢ Wanda swims in water",
    "A triangle has three sides / Zed is a triangle ⊢ Zed has three sides",
    "A dog has a bone / Rex is a dog ⊬ Rex has a bone",
    "Cats are bigger than mice / Tom is a cat / Jerry is a mouse ⊢ Tom is bigger than Jerry",
)
def test_only_some_of_what_is_said_of_a_kind_holds_of_each(row):
    check(row)


@problems(
    "Ann thanked Tom for helping Bob ⊢ Tom helped Bob",
    "Ann thanked Tom for helping Bob ⊬ Ann helped Bob",
    "Ann accused Tom of stealing a car ⊬ Tom stole a car",
    "Tom was arrested for stealing a car ⊢ Tom was arrested",
    "Tom was prevented from leaving ⊥ Tom left",
    "Tom ended up leaving ⊢ Tom left",
)
def test_a_gerund_may_tell_what_the_object_does(row):
    check(row)


@problems(
    "Ann didn't read some books ⊬ Ann read no book",
    "Ann is far from happy ⊥ Ann is happy",
    "The hotel is not far from the beach ⊬ The hotel is the beach",
    "Ann danced with no shoes ⊢ Ann danced",
    "Luke can make cookies but not pasta ⊢ Luke cannot make pasta",
    "If dogs are not in the house, then they bark / Rex is a dog / Rex is not in the house ⊢ Rex barks",
    "Ann has yet to leave ⊥ Ann has left",
    "Ann is by no means happy ⊥ Ann is happy",
    "Zed is not a metal ⊢ Zed is a non-metal",
    "Paris is not a smoker ⊬ Paris is a non-smoker",
)
def test_a_negation_has_its_own_scope(row):
    check(row)


def test_a_change_in_the_past_does_not_make_everything_follow():
    premises = ["Tom wasn't rich.", "Tom became rich."]
    inference = atn.entails(premises, "Ann danced.", grammar="english", readings="preferred")
    assert (inference.verdict, inference.label) == ("unknown", "unknown")
    assert any("tell of a change" in note for note in inference.notes)
    assert atn.entails(premises, premises[1], grammar="english", readings="preferred").label == "entailment"
    clashing = ["Tom sings.", "Tom doesn't sing.", "Bob stopped."]
    assert atn.entails(clashing, "Ann danced.", grammar="english", readings="preferred").label == "inconsistent"


@problems(
    "Ann doesn't like Bob, who sings ⊢ Bob sings",
    "Ann doesn't like the band Gong ⊢ Gong is a band",
    "A white car and a yellow car are racing ⊢ Two cars are racing",
    "A white car and a yellow car are racing ⊬ Three cars are racing",
    "Zed is a plane of type Jumbo ⊢ Zed is a Jumbo plane",
    "Road one is wet / Every road is long ⊢ Road one is long",
    "Ann was born in Athens, Ohio / Everything that was born in Athens, Ohio is lucky ⊢ Ann is lucky",
)
def test_names_and_lists_take_things_for_granted(row):
    check(row)


@problems(
    "No umpire is a friend of Ann / Bob is a friend of Ann ⊢ Bob is not an umpire",
    "No tennis umpire is a tennis player / Bob is a tennis player ⊢ Bob is not a tennis umpire",
    "Everyone who is free to leave was paid / Ann is a person / Ann is free to leave ⊢ Ann was paid",
    "Nobody who never lies will leave / Ann is a person / Ann never lies ⊥ Ann will leave",
    "Every dog that runs faster than Rex was fed / Spot is a dog / Spot runs faster than Rex ⊢ Spot was fed",
    "There is a man who sings and is a teacher ⊢ A teacher sings",
    "A person who likes cats needs a car / Ann is a person / Ann likes cats ⊢ Ann needs a car",
    "Ann is a mother of two boys and a girl ⊬ Ann is a girl",
    "Ann needs the bus to arrive ⊬ Ann needs the bus",
    "A dancing teenager smiles ⊢ A teenager is dancing",
    "Ann is a friend of Bob and a teacher ⊢ Ann is a teacher",
    "If something is red, then it is a bank that pays interest / Zed is red ⊢ Zed is a bank",
    "Some red cars are sports cars ⊢ Some sports cars are red",
    "PhD students are clever / Ann is a PhD student ⊢ Ann is clever",
    "Metals expand when heated / Tin is a metal ⊬ Tin is heated",
    "Plants need water to grow ⊬ Plants need to grow",
    "Ann is a building contractor ⊬ Ann builds",
    "Toys are for children / Rex is a toy ⊢ Rex is for children",
    "Ann is one of three pilots ⊢ Ann is a pilot",
)
def test_a_phrase_has_one_meaning_wherever_it_stands(row):
    check(row)


@problems(
    "A man called Tom left ⊢ Tom left",
    "Ann has two cats named Tom ⊬ Bob sings",
    "Ann has a dog named Rex / Bob has a dog named Rex ⊬ Ann has a dog that Bob has",
    "Ann lives in the USA / Bob is at the University of South Alabama ⊬ Bob is at the USA",
    "A black bird sings ⊬ A bird has fur",
    "Al sings / Abraham Lincoln dances ⊬ Al dances",
    "Ann studies at NYU ⊢ Ann studies at New York University",
    "Ann studies at NYU / NYU is near New York Union ⊬ Ann studies at New York Union",
    "Bob was born in 1950 and died in 2005 ⊬ Bob was alive in 1980",
)
def test_the_dictionary_fills_in_only_what_a_text_leaves_open(row):
    check(row, knowledge="wordnet")


@problems(
    "The poets Ann and Bob sang ⊢ Ann is a poet",
    "Striker Emil Novak scored ⊢ Emil Novak is a striker",
    "Ann has two sons, Tom and Bob ⊢ Tom is a son",
    "The judges are Ann and Bob / Tom is a judge / Tom is not Ann ⊢ Tom is Bob",
    "Ann's novels include Emma and Persuasion ⊢ Emma is a novel",
    "Ann owns two shops, both of which are in Leeds ⊢ Ann owns a shop in Leeds",
    "Ann has a cat and a dog / Both are black ⊢ Ann has a black cat",
    "Ann (born 3 May 1970) is a poet ⊢ Ann was born in 1970",
    "All six of the boys sang ⊢ Six boys sang",
    "Lima is the capital and largest city of Peru ⊢ Lima is the capital of Peru",
    "Pride and Prejudice is a novel ⊢ There is a novel",
    "Ann's novels include Emma and Persuasion ⊬ Ann has exactly two novels",
)
def test_a_list_or_a_title_says_what_its_names_are_of(row):
    check(row)


@problems(
    "The car was sold to nobody / Bob is a person ⊥ Ann sold the car to Bob",
    "Every car was stolen ⊬ Someone stole every car",
    "Tea is sold in Rome but not in Paris ⊥ Ann sells tea in Paris",
    "Ann talks to Bob but not to Carol ⊥ Ann talks to Carol",
    "Ann neither sings nor keeps dogs ⊥ Ann keeps a dog",
    "Ann and Bob don't know each other ⊥ Ann knows Bob",
    "Ann writes to Bob but not in French ⊬ Ann does not write in French",
)
def test_a_denial_takes_in_an_unnamed_agent_and_a_bare_plural(row):
    check(row)
