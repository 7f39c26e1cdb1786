"""What the dictionary adds. The labels are model-labelled."""

from tests.reasoning.english.problems import check, problems


@problems(
    "A poodle sprints ⊢ An animal runs",
    "An animal runs ⊬ A poodle runs",
    "No animal barks ⊥ A dog barks",
    "Alice buys a sofa ⊢ A person purchases a couch",
    "Bob eats a carrot ⊢ Bob eats a vegetable",
    "Ann is a sister ⊢ Ann is female",
    "A young child sings ⊢ A young kid sings",
    "Mario is an Italian ⊢ Mario is Italian",
    "Zorba is a Greek engineer ⊢ Zorba is a Greek",
    "Bob has a Greek vase ⊬ Bob has a Greek",
    "A little girl sings ⊢ A young child sings",
    "A bus pulls up ⊢ A bus stops",
    "A car with a radio stops ⊢ A car has a radio",
    "A man with a dog sings ⊬ A man has a dog",
    "The coat is with the luggage ⊬ The coat has the luggage",
    "Tom drinks up the milk / Bob sings loudly ⊬ Tom drinks the milk loudly",
)
def test_a_word_implies_its_synonyms_and_its_genus(row):
    check(row, knowledge="wordnet")


@problems(
    "John takes a book ⊬ John reads a book",
    "John sees a dog ⊬ John understands a dog",
    "John is a boy ⊬ John is a man",
    "A girl sings ⊬ A woman sings",
    "A guy sings ⊬ A cat sings",
    "Ann rides a bicycle ⊬ Ann rides a motorcycle",
)
def test_only_common_senses_count(row):
    check(row, knowledge="wordnet")


@problems(
    "The cat is dead ⊥ The cat is alive",
    "The cat is black ⊬ The cat is white",
    "Bob is a parent ⊬ Bob is a child",
)
def test_only_true_opposites_exclude_each_other(row):
    check(row, knowledge="wordnet")


@problems(
    "Only Tom sings ⊥ Bob sings",
    "Tom and Bob sing ⊢ Two people sing",
    "John is Bill / John sings ⊢ Bill sings",
    "Max is a dog ⊬ Max is a person",
    "Bob's cat is Felix ⊬ Felix is a person",
    "Tom visited Florence ⊬ Tom visited a person",
    "Max is a dog / No dog is a person ⊬ Bob sings",
    "Everyone sings ⊢ Ada Lovelace sings",
    "Everyone sings ⊬ Victoria Station sings",
    "Ada Lovelace sings ⊢ Lovelace sings",
    "Walt Disney founded Disney / Disney makes films ⊬ Walt Disney makes films",
    "Walt Disney sings / Disney is a company ⊬ Walt Disney is a company",
)
def test_given_names_are_of_different_people_unless_the_text_says_otherwise(row):
    check(row, knowledge="wordnet")


@problems(
    "The man with a hat is dancing ⊢ The man with a hat is wearing a hat",
    "A girl in a coat sings ⊢ A girl is dressed in a coat",
    "Ann is in a coat ⊢ Ann wears a coat",
    "A coin in a hat shines ⊬ A coin is wearing a hat",
)
def test_a_person_of_any_kind_who_is_in_a_garment_wears_it(row):
    check(row, knowledge="wordnet")


@problems(
    "Everyone sings / Bob talks to Florence ⊢ Florence sings",
    "Everyone sings / Bob moved from Florence ⊬ Florence sings",
    "Everyone sings ⊬ Georgia sings",
    "Every building is tall ⊢ Tower B is tall",
    "Every lake is deep ⊢ Lake Huron is deep",
    "Every lake is deep ⊬ Salt Lake City is deep",
    "Every fort is old ⊬ Fort Worth is old",
    "Every park is green ⊬ Grace Park is green",
    "Every park is green / Jurassic Park is a film ⊬ Jurassic Park is green",
    "Tower B is not a building ⊬ Bob sings",
    "Every building is located in Leeds / All buildings in Leeds are low / Tower A is old ⊢ Tower A is low",
)
def test_a_name_shows_its_kind_unless_the_text_says_otherwise(row):
    check(row, knowledge="wordnet")


@problems(
    "Ann plays an oboe ⊢ Ann plays a wind instrument",
    "Ann swims in a pond ⊢ Ann swims in a body of water",
    "Ann has a smart watch ⊢ Ann has a smartwatch",
    "Ann sees a black bird ⊬ Ann sees a blackbird",
    "An old man sings ⊬ A father sings",
    "Ann eats a potato ⊬ Ann eats a white potato",
    "A long-haired girl sings ⊢ A girl has long hair",
)
def test_a_phrase_is_a_noun_only_where_its_words_keep_their_senses(row):
    check(row, knowledge="wordnet")


@problems(
    "Tom is a smoker ⊢ Tom smokes",
    "Tom is a smoker ⊬ Tom is smoking",
    "Tom is a pianist ⊢ Tom plays a piano",
    "Tom is a dog owner ⊢ Tom owns a dog",
    "Emma is a novel by Jane Austen ⊢ Jane Austen wrote Emma",
    "The book is by the window ⊬ The window wrote the book",
    "Ann taught Bob a song ⊢ Ann taught Bob",
    "Bob is a retired teacher ⊬ Bob teaches",
)
def test_a_noun_tells_what_someone_does_but_not_what_they_are_doing(row):
    check(row, knowledge="wordnet")


@problems(
    "Tom is a French chef ⊢ Tom is from France",
    "Tom is a Swede ⊢ Tom is Swedish",
    "Eric Blair is known as George Orwell / Eric Blair sings ⊢ George Orwell sings",
    "Captain Novak sings / Every person who sings is happy ⊢ Novak is happy",
    "Every station is busy ⊢ Victoria Station is busy",
    "Every building is low ⊢ Tower A is low",
    "Ann is an English teacher ⊬ Ann is from England",
    "America withdrew soldiers from Iraq ⊬ America withdrew Iraqi soldiers",
    "The Japanese garden is in France ⊬ The garden is French",
    "Charlotte Church sang ⊬ A church sang",
)
def test_a_name_may_have_an_adjective_an_alias_or_a_rank(row):
    check(row, knowledge="wordnet")
