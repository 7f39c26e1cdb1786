"""What follows from each kind of construction, and what does not. The labels are model-labelled."""

from tests.reasoning.english.problems import check, problems


@problems(
    "John sings loudly in the park ⊢ John sings in the park loudly",
    "John sings loudly in the park ⊢ John sings",
    "John doesn't sing ⊢ John doesn't sing loudly",
    "John doesn't sing loudly ⊬ John doesn't sing",
    "John sings loudly / John sings in Paris ⊬ John sings loudly in Paris",
    "John allegedly stole a car ⊬ John stole a car",
    "John virtually won ⊬ John won",
    "According to Bob, John sings ⊬ John sings",
    "John left without a coat ⊢ John left",
    "This is a toy gun ⊬ This is a gun",
    "Tom never works on Sunday ⊬ Tom works on Monday",
    "Tom never works on Sunday ⊥ Tom works on Sunday",
    "Tom rarely works on Sunday ⊬ Tom rarely works",
)
def test_modifiers_of_one_event_drop_and_commute(row):
    check(row)


@problems(
    "John eats an apple ⊢ John eats",
    "Nobody eats ⊢ Nobody eats an apple",
    "John eats ⊢ John eats something",
    "John eats ⊬ John eats an apple",
    "John broke a window ⊬ John broke",
    "John cuts a finger ⊬ John cuts up a finger",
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
    "There are few dogs ⊢ There are few black dogs",
    "Zero dogs bark ⊢ No dog barks",
    "Half of the dogs bark ⊢ A dog barks",
    "Sixty percent of the dogs bark ⊢ Most dogs bark",
    "Forty percent of the dogs bark ⊬ Most dogs bark",
    "Two thirds of the dogs bark ⊢ The majority of the dogs bark",
    "Only a third of the dogs bark ⊥ Most dogs bark",
    "Fewer than half of the dogs bark ⊥ Most dogs bark",
    "Ann has three more dogs than Bob ⊬ Ann has four dogs",
    "Ann has twice as many dogs as Bob / Bob has two dogs ⊢ Ann has four dogs",
    "Ann has twice as many dogs as Bob / Bob has two dogs ⊬ Ann has five dogs",
)
def test_determiners_count_or_have_only_their_monotonicity(row):
    check(row)


@problems(
    "Dogs are animals / Rex is a dog ⊢ Rex is an animal",
    "Big people are kind / Bob is big / Bob is a person ⊢ Bob is kind",
    "Everything that is a cat or a dog is a pet / Rex is a dog ⊢ Rex is a pet",
    "Something is a pet if and only if it is tame / Rex is tame ⊢ Rex is a pet",
    "Dogs barked / Rex is a dog ⊬ Rex barked",
    "John and Mary sing ⊢ Mary sings",
    "John and Mary love each other ⊢ Mary loves John",
    "The dogs bark ⊢ Two dogs bark",
    "Gold is heavy ⊥ Gold is not heavy",
    "A gentleman never lies / Bob is a gentleman ⊥ Bob sometimes lies",
    "A dog barks ⊬ A dog doesn't bark",
)
def test_plurals_distribute_and_are_universal_only_in_rules(row):
    check(row)


@problems(
    "John is taller than Bill / Bill is taller than Tom ⊢ John is taller than Tom",
    "John is taller than Bill ⊢ Bill is shorter than John",
    "John is taller than Bill / Bill is tall ⊢ John is tall",
    "John is taller than Bill ⊬ John is tall",
    "John is taller than Bill ⊬ John is longer than Bill",
    "Rome is bigger than Pisa ⊢ Rome is larger than Pisa",
    "John is taller than any student / Bill is a student ⊢ John is taller than Bill",
    "John is a better singer than Bill ⊬ John is better than Bill",
    "John has a bigger car than Bill ⊢ Bill has a car",
    "Rex is a small animal / Moby is a large animal / Rex is a large dog ⊢ Moby is larger than Rex",
    "John is an old footballer / John is a young president ⊬ Bob sings",
    "John weighs 80 kilos / Bill weighs 70 kilos ⊢ John weighs more than Bill",
    "John runs faster than Bill ⊢ Bill runs more slowly than John",
    "John weighs 1234567 grams ⊬ John weighs 1234568 grams",
    "John is 30 years old ⊥ John is 20 years old",
    "The temperature is ninety / The temperature rises ⊬ Ninety rises",
    "John is taller than Bill ⊥ Bill is as tall as John",
    "John is six feet tall / Bill is five feet tall ⊢ John is taller than Bill",
    "Dumbo is a small elephant / Every elephant is an animal ⊬ Dumbo is a small animal",
)
def test_degrees_are_ordered_and_each_noun_has_its_standard(row):
    check(row)


@problems(
    "The dog barks ⊥ The dog doesn't bark",
    "John's dog barks ⊬ Mary's dog barks",
    "John has a photo of Mary ⊬ Mary has a photo",
    "The queen doesn't sing ⊢ There is a queen",
    "Alice sings ⊬ The queen is a queen",
)
def test_a_definite_has_one_referent_in_all_statements(row):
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
    "No student managed to leave ⊢ No student left",
    "John knows why Mary left ⊢ Mary left",
    "John knows whether Mary left ⊬ Mary left",
    "John refused to sing ⊢ John refused to sing loudly",
    "John rarely sings loudly ⊬ John rarely sings",
    "John sang ⊬ John remembered to sing",
    "John sang ⊥ John didn't manage to sing",
    "John didn't sing ⊬ John failed to sing",
    "If Mary sings, John knows that Mary sings ⊬ Mary sings",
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
    "John called Sue on Monday / Bill did on Friday ⊢ Bill called Sue on Friday",
    "John called Sue on Monday / Bill did on Friday ⊬ Bill called Sue on Monday",
    "John lost his job / Bill knows why ⊢ Bill knows why John lost his job",
    "John sings / But not Bill ⊥ Bill sings",
    "John bought a book, and Bill a pen ⊢ Bill bought a pen",
)
def test_pronouns_and_ellipses_reach_earlier_premises(row):
    check(row)


@problems(
    "No bird is a fly ⊬ No bird flies",
    "John is a non-smoker ⊥ John is a smoker",
    "Rompuses are red / Rex is a rompus ⊢ Rex is red",
    "John is a cook ⊬ John cooks",
    "∀u[dog(u) → bark(u)] / Rex is a dog ⊢ Rex barks",
)
def test_a_predicate_is_a_word_of_one_class(row):
    check(row)


@problems(
    "Tom supplied Bob with food ⊢ Tom supplied food to Bob",
    "Tom loaded the truck with hay ⊢ Tom loaded hay onto the truck",
    "Tom loaded hay onto the truck ⊬ Tom loaded the truck with hay",
    "Ann sold a car to Bob ⊢ Bob bought a car",
    "Bob bought a car ⊬ Ann sold a car",
    "Ann broke the vase ⊢ The vase broke",
    "Tom ate a bowl of soup ⊢ Tom ate soup",
)
def test_a_verb_may_take_the_same_things_in_another_order(row):
    check(row)


@problems(
    "Bob admires Acme / Acme pays well ⊢ Bob admires something that pays well",
    "Bob reads Little Women ⊢ Bob reads Little women",
    "Every buisness pays / Acme is a buisness ⊢ Acme pays",
    "A cat is chasing a ball on the grass ⊢ A ball is being chased by a cat on the grass",
)
def test_a_text_keeps_to_its_names_its_words_and_its_attachments(row):
    check(row)


@problems(
    "Alice meets a doctor ⊢ A doctor meets Alice",
    "Alice met the deadline ⊬ The deadline met Alice",
    "The key is in a box / Every box is in the kitchen ⊢ The key is in the kitchen",
    "Alice is in the choir / The choir is in Paris ⊬ Alice is in Paris",
    "Alice is in a town / Every town is in debt ⊬ Alice is in debt",
)
def test_a_postulate_about_places_and_meetings_is_not_used_of_what_is_abstract(row):
    check(row)


@problems(
    "Alice owns a bird cage ⊢ Alice owns a birdcage",
    "Alice owns a cage ⊬ Alice owns a birdcage",
    "Alice co-produced a film ⊢ Alice coproduced a film",
    "Munch painted The Scream ⊢ Munch painted the Scream",
)
def test_a_word_or_a_name_is_the_same_however_it_is_spelt(row):
    check(row)


@problems(
    "There is a unicorn ⊢ There exists a unicorn",
    "Ghosts do not exist ⊢ Rex is not a ghost",
    "Pegasus does not exist ⊬ Alice sings",
)
def test_all_things_exist_unless_the_text_says_otherwise(row):
    check(row)


@problems(
    "A sheep is standing near a dog ⊢ A sheep is standing close to a dog",
    "A child is lying in the grass ⊢ A child is lying on the grass",
    "A child is lying in the tent ⊬ A child is lying on the tent",
    "Tom teaches at a school in Leeds ⊢ Tom teaches in Leeds",
)
def test_prepositions_that_say_the_same_of_an_event(row):
    check(row)


@problems(
    "A man with no hat sings ⊢ A hatless man sings",
    "Alice sees a burning car ⊢ A car is burning",
    "Alice is a promising singer ⊬ Alice promises",
    "Alice wears a shirt dyed black ⊢ Alice wears a black shirt",
    "Alice is ice skating with Bob ⊢ Alice is ice skating",
    "Alice is shaking hands with Bob ⊢ Bob is shaking hands with Alice",
    "The island is uninhabited ⊥ The island is inhabited",
    "Ann is an ice hockey player ⊢ Ann is a hockey player",
    "Ann is a hockey player ⊬ Ann is an ice hockey player",
    "The parcel was unwrapped ⊬ Ann wrapped the parcel",
)
def test_a_word_that_is_made_of_others_follows_from_them(row):
    check(row)
