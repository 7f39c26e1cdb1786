"""Rules as notices and handbooks put them: who must or may do what, and from what age."""

from tests.reasoning.english.problems import check, problems


@problems(
    "If you smoke, you cough / Tom is a person / Tom smokes ⊢ Tom coughs",
    "If one smokes, one coughs / Tom is a person / Tom smokes ⊢ Tom coughs",
    "If you smoke, I cough / Tom is a person / Tom smokes ⊬ I cough",
    "To vote, citizens must register / Tom is a citizen / Tom votes ⊢ Tom must register",
    "To vote, citizens must register / Tom is a citizen ⊬ Tom must register",
    "Welders must wear masks while they work / Tom is a welder / Tom works ⊢ Tom must wear a mask",
    "Unless they are ill, all recruits run / Tom is a recruit / Tom is not ill ⊢ Tom runs",
    "Students who sing have passed / Tom is a student / Tom sings ⊢ Tom has passed",
    "Dogs bark ⊥ Dogs don't bark",
    "The mayor of every town sings / Leeds is a town / Tom is the mayor of Leeds ⊢ Tom sings",
    "Any two guests know each other / Tom is a guest / Ann is a guest / Tom is not Ann ⊢ Tom knows Ann",
    "Tom travels only by train ⊢ Tom travels by train",
    "Hikers who drop litter pay a fine / Tom is a hiker / Tom dropped litter ⊢ Tom paid a fine",
    "All men who sing are in the garden / Tom was a man who sang ⊬ Tom was in the garden",
    "Two men were hurt / One remains in hospital ⊬ Every person remains in hospital",
    "To be honest, you should leave ⊢ You should leave",
)
def test_a_rule_applies_to_whoever_meets_its_condition(row):
    check(row)


@problems(
    "Tom is allowed to leave ⊢ Tom may leave",
    "Tom is required to leave ⊢ Tom must leave",
    "Tom is forbidden to leave ⊥ Tom is allowed to leave",
    "Ann forbade Bob to go ⊢ Bob was forbidden to go",
    "Bob is required to go ⊢ Bob is allowed to go",
    "Tom needs to sleep ⊬ Tom can sleep",
    "Tom must leave ⊢ Tom needs to leave",
    "Tom is allowed to leave ⊬ Tom must leave",
    "Visitors may not smoke / Tom is a visitor ⊥ Tom may smoke",
    "Tom may bring no more than two guests ⊥ Tom may bring three guests",
    "Tom may bring no more than two guests ⊬ Tom may bring no guests",
    "Tom needs no doctor ⊥ Tom needs a doctor",
    "Tom is not allowed to smoke ⊥ Tom may smoke",
    "The storm may destroy the house ⊬ The storm is allowed to destroy the house",
    "The drugs may work ⊬ The drugs may not work",
)
def test_permission_and_need_have_several_wordings(row):
    check(row)


@problems(
    "Tom is aged 40 ⊢ Tom is over 18",
    "Tom is a six-year-old boy ⊢ Tom is six years old",
    "Children under ten sing / Tom is a child / Tom is six years old ⊢ Tom sings",
    "Children under ten sing / Tom is a child / Tom is ten years old ⊬ Tom sings",
    "People aged sixty or over sing / Tom is a person / Tom is sixty years old ⊢ Tom sings",
    "The fee is 30 euros a year ⊢ The fee is 30 euros per year",
    "The fee is 30 euros a year ⊬ The fee is 30 euros a month",
    "Ann sings every three years ⊢ Ann sings",
    "Ann sent 20 euros a week before Christmas ⊬ Ann sent 20 euros per week",
    "Two men, aged 40 and 52, were arrested ⊢ Two men were arrested",
    "Everyone aged between 18 and 25 votes / Tom is a person / Tom is aged 20 ⊢ Tom votes",
)
def test_ages_and_rates_are_amounts(row):
    check(row)
