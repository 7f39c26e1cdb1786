import json
import re
from random import Random

import pytest
from hypothesis import given, settings

import atn
from atn.reasoning.saying.sentences import said
from atn.reasoning.saying.simplifying import Distributor, Simplifier
from logic import reduce
from logic.evaluation import Evaluator
from tests.random_models import random_model
from tests.strategies import any_terms, formulas, seeds


def preferred(sentence):
    return atn.parse(sentence, grammar="english", readings="preferred")[0].formula


def first_order(random, depth, variables=()):
    """In NLTK's notation, over words that english has."""

    def term():
        return random.choice([*variables * 3, "john", "mary"])

    if not depth:
        return random.choice(
            [f"walk({term()})", f"tall({term()})", f"love({term()},{term()})", f"own({term()},{term()})"]
        )
    new, noun = f"x{len(variables)}", random.choice(["man", "woman", "dog", "book"])
    inner, one, other = (first_order(random, depth - 1, each) for each in ((*variables, new), variables, variables))
    return random.choice(
        [f"all {new}.({noun}({new}) -> {inner})", f"exists {new}.({noun}({new}) & {inner})"] * 3
        + [f"-({one})", f"({one} & {other})", f"({one} | {other})", f"({one} -> {other})"]
    )


@pytest.mark.parametrize(
    ("formula", "sentence"),
    [
        ("∃u[woman*(u) ∧ ∀v[man*(v) → love*(v, u)]]", "There is a woman whom every man loves."),
        ("-exists x.(dog(x) & bark(x))", "No dog barks."),
        ("all x.(dog(x) -> -bark(x))", "No dog barks."),
        ("-exists x.(dog(x) & -bark(x))", "Every dog barks."),
        ("--walk(john)", "John walks."),
        ("exists x.(x = john & walk(x))", "John walks."),
        ("all x.(man(x) -> love(x,x))", "Every man loves himself."),
        ("all x.(man(x) -> exists y.(woman(y) & love(y,x)))", "Every man is loved by a woman."),
        ("-exists x.(man(x) & exists y.(dog(y) & own(x,y)))", "No man owns any dog."),
        ("all x.(walk(x) -> talk(x))", "Everything that walks talks."),
        ("∀x(Cat(x) ∨ Dog(x) → Pet(x))", "Every cat or dog is a pet."),
        ("exists x.(fish(x) & find(john,x) & eat(john,x))", "John eats a fish that John finds."),
        ("walk(john) & walk(mary)", "Both John and Mary walk."),
        ("love(john,mary) | love(john,bill)", "John loves either Mary or Bill."),
        ("-(walk(john) | talk(john))", "John neither walks nor talks."),
        ("exists x.(king(x) & all y.(king(y) -> y = x) & bald(x))", "The king is bald."),
        ("exists x y.(dog(x) & dog(y) & -(x = y))", "There are at least two dogs."),
        ("∀x(Student(x) → ∃y(Book(y) ∧ Reads(x,y)))", "Every student reads a book."),
        ("most(student*, λu ∃v[dog*(v) ∧ own*(u, v)])", "Most students own a dog."),
        ("seek(^j, ^λP ∃u[unicorn*(u) ∧ P{^u}])", "John seeks a unicorn."),
        ("∃u[unicorn*(u) ∧ seek*(j, u)]", "There is a unicorn that John seeks."),
        ("believe-that(^j, ^¬walk*(m))", "John believes that Mary does not walk."),
        ("□∀u[man*(u) → W walk*(u)]", "It is necessary that every man will walk."),
        ("λu[dog*(u) ∧ love*(m, u)]", "Which dog does Mary love?"),
    ],
)
def test_a_formula_gets_a_plain_sentence_that_reads_back(formula, sentence):
    assert said(formula) == (sentence, True)


@pytest.mark.parametrize(
    ("formula", "sentence"),
    [
        ("all x.(F(x) -> R(x,a))", "Every F bears R to a."),
        ("F(a) & -G(b)", "a is an F and b is not a G."),
        ("all x y.(R(x,y) -> R(y,x))", "For every x, everything that x bears R to bears R to x."),
        ("all P.(P(john) -> P(mary))", "For every property P such that John has P, Mary has P."),
        ("(p <-> q) <-> r", "(p is true if and only if q is true), if and only if r is true."),
        ("p <-> (q <-> r)", "p is true if and only if (q is true if and only if r is true)."),
        ("all x.(PlaysChess(x) -> IsSmart(x))", "Everything that plays chess is smart."),
        (
            "∀x(Bird(x) ∧ Smokes(x) → CanFly(x) ∨ x = 2 ∨ R(x,a))",
            "Every bird that smokes can fly, is 2 or bears R to a.",
        ),
        ("like(a,b) & mother(a,b)", "a likes b and is a mother of b."),
        ("∀x∀y(God(x) ∧ God(y) → x = y)", "There is at most one god."),
        ("∃x∃y(Cat(x) ∧ Cat(y) ∧ x ≠ y ∧ ∀z(Cat(z) → z = x ∨ z = y))", "There are exactly two cats."),
        ("¬(p ∨ q) → ¬p", "If it is not the case that either p is true or q is true, then p is false."),
        ("f(a) = b", "The f of a is b."),
        ("believe(john, walk(mary))", "John believes that Mary walks."),
        ("love(john, father(mary))", "John loves Mary's father."),
    ],
)
def test_what_english_cannot_read_back_is_said_all_the_same(formula, sentence):
    assert said(formula) == (sentence, False)


def test_two_things_of_one_noun_get_letters_where_a_pronoun_would_fit_both():
    formula = "all x.(bishop(x) -> all y.(bishop(y) -> (bless(x,y) <-> bless(y,x))))"
    assert atn.say(formula) == "For every bishop x, for every bishop y, x blesses y if and only if y blesses x."


@pytest.mark.parametrize(
    "sentence",
    [
        "Alice did not sing.", "Alice had sung.", "Alice must not sing.", "Alice never sings.", "Alice was winning.",
        "Alice is six feet tall.", "Alice is more careful than Bob.", "Alice is the tallest student.",
        "Alice gives a book to Bob.", "Alice persuades Bob to sing.", "Alice sees Bob sing.", "Alice likes swimming.",
        "Alice wonders whether Bob sings.", "Alice knows who sings.", "Alice's dogs bark.", "Alice is a dog owner.",
        "Every man loves his mother.", "Only Alice sings.", "It is hard for Alice to sing.", "It rains.",
        "Alice sings because Bob dances.", "According to Bob, Alice sings.", "Alice sang from 2011 to 2013.",
        "At most three dogs bark.", "Tom is afraid of spiders.", "How many dogs bark?", "Feed Rex!",
    ],
)  # fmt: skip
def test_a_plain_sentence_is_its_own_formulas_sentence(sentence):
    assert atn.say(preferred(sentence)) == sentence


def test_the_prover_agrees_that_a_checked_sentence_means_its_formula_and_most_are_checked():
    random = Random(0)
    results = [(formula, said(formula)) for formula in (first_order(random, random.randint(1, 3)) for _ in range(30))]
    checked = [(formula, result.text) for formula, result in results if result.is_checked]
    assert len(checked) >= 25
    for formula, sentence in checked:
        back = str(preferred(sentence).to_nltk())
        assert atn.compare(formula, back).verdict == "equivalent", (formula, sentence)


@given(formulas, seeds)
def test_simplifying_keeps_a_formulas_value(formula, seed):
    formula = reduce(formula)
    evaluator, simple = Evaluator(random_model(formula, seed, 2, 2, 1)), Simplifier().simplified(formula)
    for other in (simple, Simplifier().exchanged(simple), Distributor().simplified(simple)):
        assert evaluator.denotation(other) == evaluator.denotation(formula)


@settings(max_examples=30)
@given(any_terms)
def test_a_term_of_any_type_gets_english_with_no_sign_of_the_logic(term):
    assert re.fullmatch(r"[\w ,'()“”-]+[.?]", atn.say(term))


def test_a_description_after_an_indefinite_of_its_noun_is_the_only_one():
    formula = "exists x.(pen(x) & exists y.(all z.(pen(z) <-> z = y) & find(y,x)))"
    assert said(formula) == ("There is a pen that the only pen finds.", True)
    assert atn.compare(formula, str(preferred(atn.say(formula)).to_nltk())).verdict == "equivalent"


def test_a_lexicon_gives_its_words_their_forms_and_genders(tmp_path):
    (tmp_path / "words.toml").write_text('[words]\nzork = { category = "noun", gender = "feminine" }\n')
    assert atn.say("all x.(zork(x) -> love(x,x))", lexicon=tmp_path / "words.toml") == "Every zork loves herself."


def test_the_command_keeps_its_lines_level_with_the_formulas(cli):
    lines = "walk(john)\nwalk(john) &\nAll dogs bark\nF(a)\n"
    done = cli("say", stdin=lines)
    assert (done.returncode, done.stdout) == (2, "John walks.\n\n\na is an F.\n")
    assert "column 13" in done.stderr and "atn parse --gloss" in done.stderr
    records = [*map(json.loads, cli("say", "--format", "json", stdin=lines).stdout.splitlines())]
    assert [(each["checked"], "error" in each) for each in records] == [
        (True, False),
        (False, True),
        (False, True),
        (False, False),
    ]


def test_a_formula_past_the_limit_is_refused():
    with pytest.raises(atn.LimitError, match="2,000 symbols"):
        atn.say(" ∧ ".join(f"[{' ∨ '.join(f'love(a{n}, b{m})' for m in range(20))}]" for n in range(20)))


def test_a_predicate_with_no_brackets_is_refused_not_misread():
    with pytest.raises(atn.UsageError, match=r"for Fx write F\(x\)"):
        atn.say("∀x(Fx → Gx)")
