import pickle
from dataclasses import replace

import pytest

import atn
from atn.grammars.mgrammar import MGrammar, MRule, Scheme, STree, SurfaceGrammar, Variable, check
from atn.grammars.mgrammar.landsbergen import GRAMMAR, R1, R2, SURFACE, WORDS

JOHN, MARY, WALK, _ = WORDS


def trees(grammar, sentence, **options):
    return sorted(map(str, grammar.parse(sentence, **options)))


def broken(*rules, **options):
    return [(fault.rule, fault.condition) for fault in check(MGrammar(SURFACE, WORDS, rules, **options), samples=60)]


def test_landsbergens_figure_2_has_the_derivation_of_his_figure_3():
    assert trees(GRAMMAR, "John and Mary walk") == ["(R1 (R2 John Mary) walk)"]


def test_landsbergens_figure_1_is_a_surface_tree_without_a_derivation():
    assert STree("t", JOHN, WALK) in SURFACE
    assert GRAMMAR.parse("John walk") == []


@pytest.mark.parametrize(("terms", "catalan"), [(3, 2), (4, 5), (7, 132)])
def test_each_grouping_of_a_conjunction_is_a_derivation_of_the_same_sentence(terms, catalan):
    sentence = " and ".join(["John"] * terms) + " talk"
    found = GRAMMAR.parse(sentence)
    assert len(set(found)) == len(found) == catalan
    assert {text for tree in found for text in GRAMMAR.sentences(tree)} == {sentence}


def test_a_phrase_of_any_category_can_be_parsed():
    assert trees(GRAMMAR, "john AND mary", category="T") == ["(R2 John Mary)"]
    with pytest.raises(atn.UsageError, match="choose from t, T, IV"):
        GRAMMAR.parse("John", category="NP")


@pytest.mark.parametrize("sentence", ["", "Bill and Mary walk", "and"])
def test_other_words_have_no_derivation(sentence):
    assert GRAMMAR.parse(sentence) == []


def test_the_parser_stops_at_its_limits():
    with pytest.raises(atn.LimitError, match="work limit"):
        GRAMMAR.parse(" and ".join(["John"] * 30) + " walk", max_work=50_000)
    with pytest.raises(atn.LimitError, match="250 words"):
        GRAMMAR.parse("John " * 251)


def test_a_rule_that_does_not_apply_is_named():
    with pytest.raises(atn.RejectedError, match=r"\(R1 John walk\) is ill-formed"):
        GRAMMAR.sentences("(R1 John walk)")


def test_landsbergens_grammar_meets_his_conditions():
    assert check(GRAMMAR) == []


@pytest.mark.parametrize(
    ("changes", "condition"),
    [
        ({"analyse": lambda term: None}, "C1"),
        ({"analyse": lambda term: term.children[::-2] if term.length > 1 else None}, "C1"),
        ({"compose": lambda left, right: STree("T", left, "and", JOHN)}, "C1"),
        ({"compose": lambda left, right: STree("T", left, "and", right) if left is not MARY else None}, "C1"),
        ({"compose": lambda left, right: left}, "C2"),
        ({"compose": lambda left, right: STree("t", left, WALK)}, "C3"),
        ({"analyse": lambda term: (term.children[0], WALK) if term.length > 1 else None}, "C3"),
        ({"analyse": lambda term: term.children}, "C3"),
        ({"compose": lambda left, right: STree("T", left, "or", right)}, "within the surface grammar"),
        ({"compose": lambda left, right: "John and Mary"}, "within the surface grammar"),
        ({"analyse": lambda term: (term.children[0], term.children[2])}, "runs without error"),
    ],
)
def test_the_checker_names_the_rule_that_breaks_a_condition(changes, condition):
    faults = broken(R1, replace(R2, **changes))
    assert {rule for rule, _ in faults} == {"R2"}
    assert any(found.startswith(condition) for _, found in faults)


def test_the_checker_uses_the_grammars_own_measure():
    assert broken(R1, R2, measure=lambda tree: tree.length) == []
    assert broken(R1, R2, measure=lambda tree: min(tree.length, 3)) == [
        ("R1", "C2, decreasing measure"),
        ("R2", "C2, decreasing measure"),
    ]


def test_a_rule_that_never_applies_does_not_pass_unnoticed():
    idle = MRule("R3", ("T",), "t", lambda term: None, lambda sentence: None)
    assert broken(R1, R2, idle) == [("R3", "applies to some tree")]


def test_a_basic_expression_must_be_a_surface_tree():
    (fault,) = check(MGrammar(SURFACE, [*WORDS, STree("T", "Bill")], [R1, R2]), samples=30)
    assert fault[:2] == ("T[Bill]", "within the surface grammar")


def test_a_scheme_needs_one_inverse_for_each_parameter():
    def compose(left, right):
        return [(0, STree("T", left, "and", right)), (1, STree("T", right, "and", left))]

    def analyse(term):
        return [(0, term.children[::2]), (1, term.children[::-2])] if term.length > 1 else []

    either_order = Scheme("R2", ("T", "T"), "T", compose, analyse)
    assert broken(R1, either_order) == []
    assert len(MGrammar(SURFACE, WORDS, [R1, either_order]).parse("John and Mary walk")) == 2
    confused = replace(either_order, analyse=lambda term: [(0, parts) for _, parts in analyse(term)])
    assert broken(R1, confused) == [("R2", "C1, unique inverse")]


def quantifying(compose):
    def analyse(n, sentence):
        subject, verb = sentence.children
        return None if subject.variable else (subject, STree("t", STree("T", Variable(n)), verb))

    words = [*WORDS, STree("T", Variable(0))]
    rules = [
        MRule("S4", ("T", "IV"), "t", lambda *parts: STree("t", *parts), lambda sentence: sentence.children),
        MRule("S14", ("T", "t"), "t", compose, analyse, binds=True),
    ]
    return MGrammar(SurfaceGrammar(["t -> T IV"], words), words, rules)


def test_a_rule_that_binds_has_one_derivation_for_all_numbers():
    def compose(n, term, sentence):
        return sentence.replace({(0,): term}) if sentence.contains(n) and not term.variable else None

    grammar = quantifying(compose)
    assert check(grammar, samples=60) == []
    assert trees(grammar, "John walk") == ["(S14,0 John (S4 he0 walk))", "(S4 John walk)"]
    assert grammar.sentences("(S14,7 John (S4 he7 walk))") == ["John walk"]


def test_montagues_own_s14_fails_because_it_can_put_a_variable_for_a_variable():
    grammar = quantifying(lambda n, term, sentence: sentence.replace({(0,): term}) if sentence.contains(n) else None)
    conditions = {fault.condition for fault in check(grammar, samples=100) if fault.rule == "S14"}
    assert conditions == {"C1, unique inverse", "C2, decreasing measure", "removes its variable"}


def test_the_parser_names_a_rule_that_would_keep_it_from_ending():
    endless = MRule("R0", ("t",), "t", lambda sentence: sentence, lambda sentence: (sentence,))
    with pytest.raises(atn.GrammarError, match="R0 breaks C2"):
        MGrammar(SURFACE, WORDS, [endless, R1, R2]).parse("John and Mary walk")


@pytest.mark.parametrize(
    ("build", "cause"),
    [
        (lambda: SurfaceGrammar(["t -> T IV", "T -> N", "N -> T"], WORDS), "not loop-free"),
        (lambda: SurfaceGrammar(["t ->"], WORDS), "no production"),
        (lambda: SurfaceGrammar([], WORDS), "needs a production"),
        (lambda: SurfaceGrammar(["t -> T IV"], [STree("T", JOHN)]), "over one terminal"),
        (lambda: MGrammar(SURFACE, WORDS, [R1, R1]), "two rules are named R1"),
        (lambda: MGrammar(SURFACE, WORDS, [replace(R1, category="S")]), "R1 has the category S"),
        (lambda: MGrammar(SURFACE, WORDS, [replace(R1, parts=())]), "R1 has no parts"),
    ],
)
def test_a_grammar_that_cannot_run_is_refused(build, cause):
    with pytest.raises(atn.GrammarError, match=cause):
        build()


def test_equal_s_trees_are_one_object_and_variables_do_not_add_to_the_measure():
    tree = STree("t", STree("T", Variable(2)), WALK)
    assert pickle.loads(pickle.dumps(tree)) is tree
    assert (str(tree), tree.size, tree.contains(2), tree.contains(1)) == ("t[T[he2], IV[walk]]", 4, True, False)
    assert tree.replace({(0,): JOHN}) is STree("t", JOHN, WALK)
