"""Tense, aspect and the order of events. The labels are model-labelled."""

from tests.reasoning.english.problems import check, problems


@problems(
    "Every man left / John is a man ⊢ John left",
    "Every student left / Bob was a student / Sue is a student ⊢ Bob left",
    "John was ill ⊬ John is ill",
    "John will sing ⊬ John sings",
    "John was a child / Every child sings ⊬ John sings",
    "Everyone who sings is happy / John sang ⊬ John is happy",
    "If it rains, Bob will leave / It will rain ⊢ Bob will leave",
    "Emma is a novel written by Jane ⊢ Jane wrote a novel",
    "Jane is writing a novel ⊬ Jane wrote a novel",
)
def test_statements_share_a_past_time(row):
    check(row)


@problems(
    "All men are mortal / Socrates was a man ⊢ Socrates was mortal",
    "Every dog is an animal / Rex was a dog ⊢ Rex was an animal",
    "Every dog is an animal / Rex was a dog ⊬ Rex is an animal",
    "If a horse falls, it limps / Rex is a horse / Rex fell ⊢ Rex limped",
    "Bob was in Paris / Paris is in France ⊢ Bob was in France",
    "Bob was born in Zell / Zell is in Austria ⊢ Bob was born in Austria",
    "Finland is in NATO ⊬ Finland was in NATO",
    "Zork is in Paris ⊬ Zork was in Paris",
    "Bob was in Paris / Sue is in Paris ⊬ Sue was in Paris",
    "No employee is a smoker ⊬ Some employees were smokers",
    "Tom was born in a van / The van is in Paris ⊬ Tom was born in Paris",
    "Everyone in the room is tired / Bob is a person / Bob was in the room ⊬ Bob was tired",
)
def test_a_general_statement_holds_at_every_time(row):
    check(row)


@problems(
    "John was poor / John became rich ⊬ Bob sings",
    "John became rich ⊢ John was rich",
    "John had been ill / John was not ill ⊬ Bob sings",
    "John had been ill ⊢ John was ill",
    "John often sings / John often doesn't sing ⊬ Bob sings",
    "John often sings ⊢ John sings",
    "Alice was happy in 1990 ⊬ Alice was sad in 2000",
    "Alice is very happy ⊥ Alice is sad",
    "The president was Tom / The president is Ann ⊬ Tom is Ann",
    "Tom was the president in 1990 / Ann was the president in 2000 ⊬ Tom is Ann",
    "Tom was taller than Ann in 1990 / Ann was taller than Tom in 2000 ⊬ Bob sings",
    "Bob is a former pilot ⊥ Bob is a pilot",
    "Bob was a former pilot ⊬ Ann sings",
    "Bob is a former pilot ⊢ Bob was a pilot",
)
def test_things_may_change(row):
    check(row)


@problems(
    "John was crossing the street ⊬ John crossed the street",
    "John crossed the street ⊢ John was crossing the street",
    "John was running ⊢ John ran",
    "John was writing a letter ⊢ John was writing",
    "John was winning the race ⊬ John won",
    "John was swimming across the lake ⊬ John swam across the lake",
    "John was talking to Ann ⊢ John talked to Ann",
    "John was becoming a doctor ⊬ John became a doctor",
    "John began to build a house ⊬ John built a house",
    "John began to sing ⊢ John sang",
    "John painted a wall for an hour ⊬ John painted a wall",
)
def test_what_was_in_progress_need_not_have_come_to_its_end(row):
    check(row)


@problems(
    "John left on 3 May 1990 ⊢ John left in 1990",
    "John left in 1990 ⊬ John left in May 1990",
    "John left in 1990 ⊢ John left before 1995",
    "John left after 1995 ⊢ John left after 1990",
    "John left at 3 pm ⊢ John left before 5 pm",
    "Tom left on Monday at 9 pm / Ann left on Tuesday at 8 am ⊬ Ann left before Tom left",
    "Today is Monday ⊥ Today is Tuesday",
    "John ran for two hours ⊢ John ran for an hour",
    "John ran in two hours ⊬ John ran in an hour",
    "John spent two hours reading ⊢ John read for an hour",
    "In 2001 John swam every month ⊢ John swam in May 2001",
    "In 2001 John swam every month ⊬ John swam in May 2002",
)
def test_dates_and_durations_are_ordered(row):
    check(row)


@problems(
    "Bob was born in 1990 ⊥ Bob was born in 1991",
    "Bob sang in 1990 ⊬ Bob sang in 1991",
    "Bob wrote to Ann in 1990 ⊬ Bob wrote to Ann in 1991",
    "Bob was building the bridge in 1990 ⊬ Bob was building the bridge in 1991",
    "Alice was born in 1990 / Bob was born in 1995 ⊢ Alice was born before Bob",
)
def test_some_things_happen_only_once(row):
    check(row)


@problems(
    "Alice left quickly before Bob sang ⊢ Alice left before Bob sang",
    "Alice sang before Bob danced ⊬ Bob danced",
    "Alice smiled after Bob danced ⊢ Bob danced",
    "Alice arrived after Bob arrived ⊢ Bob arrived before Alice arrived",
    "Alice danced before Bob danced / Bob danced ⊬ Bob danced after Alice danced",
    "Alice arrived yesterday / Bob arrived today ⊢ Alice arrived before Bob",
    "Alice sang after Alice sang ⊬ Bob sings",
    "Tom left after Ann left ⊢ Tom didn't leave before Ann left",
    "Tom never smoked before he met Ann ⊬ Tom never smoked",
    "Tom didn't leave until Ann arrived / Tom left ⊬ Bob sings",
)
def test_before_and_after_order_the_events_of_their_clauses(row):
    check(row)


@problems(
    "Alice has lived in Paris since 2010 ⊢ Alice lives in Paris",
    "Alice has lived in Paris since 2010 / It is now 2020 ⊢ Alice lived in Paris in 2015",
    "Alice has lived in Paris since 2010 / It is now 2020 ⊬ Alice lived in Paris in 2005",
    "Alice has visited Paris since 2010 / It is now 2020 ⊬ Alice visited Paris in 2015",
    "Bob was a mayor from 2011 to 2013 ⊢ Bob was a mayor in 2012",
    "Bob was a mayor from 2011 to 2013 ⊬ Bob was a mayor in 2014",
    "Bob won two medals from 1990 to 1995 ⊬ Bob won a medal in 1992",
    "Bob has been ill twice since May ⊬ Bob is ill",
    "Bob had lived in Rome since 1950 ⊬ Bob lives in Rome",
)
def test_a_state_holds_throughout_its_span(row):
    check(row)


@problems(
    "The factory closed in 1987 / The school opened in 1992 ⊢ The factory closed before the school opened",
    "Ann left at 9:15 / Bob left at 9:40 ⊢ Bob left after Ann left",
    "Ann left at 1:00 / Bob left at 11:00 ⊬ Bob left after Ann left",
    "Today is Thursday / Meg left yesterday ⊢ Meg left on Wednesday",
    "Yesterday was Sunday ⊥ Today is Tuesday",
    "Today is 1 March 2024 / Meg left yesterday ⊢ Meg left on 29 February 2024",
    "Ivor died in 1899 ⊥ Ivor died in the twentieth century",
    "Ivor died in 1995 ⊢ Ivor died in the 1990s",
    "Edith moved two years ago / It is now 2024 ⊢ Edith moved in 2022",
    "Edith moved two years ago / It is now 2024 ⊬ Edith moved in May 2022",
    "The concert started at 11 am and lasted two hours ⊢ The concert ended at 1 pm",
    "The concert started at 11 am and lasted two hours ⊥ The concert ended at noon",
    "The meeting began at 2 pm and finished at 5 pm ⊢ The meeting lasted three hours",
    "The fair started on 4 May 1990 and lasted a week ⊢ The fair was over on 20 May 1990",
    "The fair started on 4 May 1990 and lasted a week ⊬ The fair was over on 9 May 1990",
    "The club was founded in 1950 ⊥ The club was founded in 1960",
)
def test_the_calendar_and_the_clock_are_reckoned_with(row):
    check(row)


@problems(
    "Tom washed the car and then he left ⊥ Tom left before he washed the car",
    "If Tom washed the car and then he left, Ann smiled ⊬ Tom washed the car before he left",
    "When Ann arrived, Bob had escaped ⊢ Bob escaped before Ann arrived",
    "Graham did not wake up until ten o'clock ⊥ Graham woke up at eight o'clock",
    "Tom is still ill ⊢ Tom was ill",
    "Agnes doesn't live in Ghent anymore ⊢ Agnes lived in Ghent",
    "Bob thinks that Tom is still ill ⊬ Tom was ill",
    "The boiler did not break down again ⊢ The boiler broke down",
    "Kirsten wrote the report ⊢ Kirsten finished writing the report",
)
def test_adverbs_tell_what_came_earlier(row):
    check(row)


@problems(
    "Ann wrote the book ⊢ The book is written",
    "Ann is writing the book ⊬ Ann wrote the book",
    "The bridge was built in 1900 ⊢ The bridge is built",
)
def test_a_result_lasts(row):
    check(row)
