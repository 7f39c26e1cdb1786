"""The engine by itself, on small networks whose values are strings and numbers."""

from math import comb, inf

import pytest

from atn import GrammarError, LimitError
from atn.engine import Cat, Jump, Lexeme, Network, Place, Pop, Push, Subnet, Task, Token, Vir, Wrd, derivations, run
from atn.engine.budget import Budget
from atn.engine.running import one_pass

OPERATIONS = {"+": lambda parts: parts[0] + parts[1], "-": lambda parts: parts[0] - parts[1]}
SUMS = Network(
    [
        Subnet(
            "E",
            {
                "start": [Cat("number", "done"), Push("E", "left")],
                "left": [Wrd("+", "+"), Wrd("-", "-")],
                "+": [Push("E", "done", build="+")],
                "-": [Push("E", "done", build="-")],
                "done": [Pop()],
            },
        )
    ]
)


def tokens(text):
    return [Token(word, {"number": [Lexeme(word)]} if word.isdigit() else {}) for word in text.split()]


def numbers(operation):
    return OPERATIONS.get(operation) or (lambda parts: int(operation))


def trees(operation):
    return lambda parts: f"({operation} {' '.join(parts)})" if parts else operation


def itself(value):
    return value


@pytest.fixture(params=["two passes", "one pass"])
def values(request):
    if request.param == "two passes":
        return lambda task, algebra, key=itself: sorted(run(task, algebra, key))
    return lambda task, algebra, key=itself: sorted(one_pass(task, algebra, key, Budget()))


def test_the_equivalence_alone_changes_the_kind_of_parser(values):
    task = Task(SUMS, tokens("8 - 4 + 2 + 1"))
    assert len(values(task, trees)) == 5
    assert values(task, numbers) == [1, 3, 7]
    assert len(values(task, numbers, lambda value: None)) == 1


def test_left_recursion_is_counted_without_listing():
    assert derivations(Task(SUMS, tokens(" + ".join("1" * 31)))) == comb(60, 30) // 31


def test_a_rejected_input_has_no_values(values):
    assert values(Task(SUMS, tokens("1 + + 1")), numbers) == []


def test_empty_phrases_need_no_rewriting(values):
    """Warren and Friedman's S → S S a | b | ε."""
    states = {
        "0": [Push("S", "1"), Wrd("b", "b"), Pop(build="ε")],
        "1": [Push("S", "2")],
        "2": [Wrd("a", "3")],
        "3": [Pop(build="S")],
        "b": [Pop(build="b")],
    }
    network = Network([Subnet("S", states)])
    assert values(Task(network, tokens("b a")), trees) == ["(S b ε)", "(S ε b)"]
    assert values(Task(network, []), trees) == ["ε"]


def test_a_cycle_has_endless_trees_and_may_have_few_values(values):
    states = {"0": [Cat("number", "1"), Push("N", "1", build="next")], "1": [Pop()]}
    task = Task(Network([Subnet("N", states)]), tokens("0"))
    assert derivations(task) == inf
    assert values(task, lambda step: lambda parts: (parts[0] + 1) % 4 if parts else 0) == [0, 1, 2, 3]
    with pytest.raises(LimitError, match="work limit of 2,000"):
        list(run(task, lambda step: lambda parts: parts[0] + 1 if parts else 0, itself, max_work=2000))


def test_sendr_and_liftr_count_what_no_context_free_grammar_can():
    def letters(letter):
        more = Wrd(letter, "0", setr=lambda registers, _: {"seen": registers["seen"] + 1})
        agrees = Pop(test=lambda registers, _: registers["wanted"] in (None, registers["seen"]), build=letter)
        return Subnet(letter, {"0": [more, agrees]}, {"seen": 0, "wanted": None}, liftr=("seen",))

    def same(registers):
        return {"wanted": registers["length"]}

    top = {
        "0": [Push("a", "1", setr=lambda _, phrase: {"length": phrase.lifted["seen"]})],
        "1": [Push("b", "2", same)],
        "2": [Push("c", "3", same)],
        "3": [Pop(build="S")],
    }
    network = Network([Subnet("S", top), *map(letters, "abc")])
    inputs = ["a a b b c c", "a a b b c", "a b b c c"]
    assert [derivations(Task(network, tokens(text))) for text in inputs] == [1, 0, 0]


def test_a_held_phrase_is_taken_up_with_each_of_its_values(values):
    states = {
        "0": [Push("E", "1", place=Place.HELD, setr=lambda _, phrase: {"held": phrase})],
        "1": [Wrd("from", "2")],
        "2": [Cat("number", "3")],
        "3": [Vir("4", lambda registers: [(registers["held"], None)], build="-")],
        "4": [Jump("5")],
        "5": [Pop()],
    }
    network = Network([Subnet("S", states), *SUMS.subnets.values()])
    assert values(Task(network, tokens("3 - 2 - 1 from 10")), numbers) == [8, 10]


def test_values_are_built_only_as_they_are_asked_for():
    built = []

    def counting(operation):
        return lambda parts: built.append(operation) or trees(operation)(parts)

    assert next(run(Task(SUMS, tokens(" + ".join("1" * 16))), counting, itself))
    assert len(built) < 5000  # Of 9,694,845 trees.


def test_a_long_input_needs_no_deep_stack():
    states = {"0": [Cat("number", "2"), Push("L", "1")], "1": [Cat("number", "2", build="+")], "2": [Pop()]}
    assert list(run(Task(Network([Subnet("L", states)]), tokens("1 " * 10_000)), numbers, itself)) == [10_000]


@pytest.mark.parametrize(
    ("states", "message"),
    [
        ({"0": [Push("NP", "1")], "1": [Pop()]}, "PUSH to the undefined subnet NP"),
        ({"0": [Wrd("a", "9")]}, "leads to the undefined state 9"),
        ({"0": [Pop()], "lost": [Pop()]}, "state lost of subnet S cannot be reached"),
        ({"0": [Pop(), Wrd("a", "trap")], "trap": [Wrd("a", "trap")]}, "state trap of subnet S has no way to a POP"),
        ({}, "has no states"),
    ],
)
def test_a_faulty_network_is_refused_as_it_is_built(states, message):
    with pytest.raises(GrammarError, match=message):
        Network([Subnet("S", states)])
