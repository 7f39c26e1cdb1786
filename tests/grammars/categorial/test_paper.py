"""The examples of Hepple and Morrill (1989)."""

from math import comb

import networkx
import pytest

import atn
from atn.grammars.categorial import COMBINATORS, weak_reduction
from atn.grammars.categorial.network import NETWORK
from logic import Apply, reduce, show

GRAMMAR = "example:extraction.ccg"


def catalan(n):
    return comb(2 * n, n) // (n + 1)


def results(sentence, **options):
    return [(str(r.tree), show(r.formula, "nltk")) for r in atn.parse(sentence, grammar=GRAMMAR, **options)]


def stages(derivation, **options):
    [reduction] = atn.normalize(derivation, tree=True, grammar=GRAMMAR, **options)
    return [(str(tree), score, rule) for tree, score, rule in reduction.stages]


def test_the_network_passes_its_check():
    NETWORK.check()


@pytest.mark.parametrize("wills", [0, 1, 3, 40])
def test_auxiliaries_give_a_catalan_number_of_derivations_and_one_normal_form(wills):
    sentence, meaning = f"John {'will ' * wills}see Mary", f"{'will(' * wills}see(john,mary){')' * wills}"
    assert atn.count(sentence, grammar=GRAMMAR) == catalan(wills + 1) + catalan(wills + 2)
    assert atn.count(sentence, grammar=GRAMMAR, rules="abstraction") == catalan(wills + 2)
    assert [formula for _, formula in results(sentence)] == [meaning]
    normal_form = f"(b John {'(f will ' * wills}(f see Mary){')' * wills})"
    assert results(sentence, method="normal-form", equivalence="identity") == [(normal_form, meaning)]


def test_normal_form_under_right_abstraction_branches_to_the_left():
    found = results("John will see Mary", rules="abstraction", method="normal-form", equivalence="identity")
    assert found == [("(f (Rf (Rb John will) see) Mary)", "will(see(john,mary))")]


@pytest.mark.parametrize("rules", ["composition", "generalised", "abstraction"])
def test_extraction_and_coordination_need_more_than_application(rules):
    for sentence, category, meaning in [
        ("Mary phoned and will see John", "S", "(phone(mary,john) & will(see(mary,john)))"),
        ("John likes and Mary loves opera", "S", "(like(john,opera) & love(mary,opera))"),
        ("man who John likes", "N", r"\x.(man(x) & like(john,x))"),
    ]:
        [(_, formula)] = results(sentence, rules=rules, category=category, method="normal-form", equivalence="identity")
        assert formula == meaning
        assert not results(sentence, rules="application", category=category)


def test_will_give_needs_composition_of_degree_two():
    found = {
        rules: results("will give", category="VP/PP/NP", rules=rules) for rules in (None, "generalised", "abstraction")
    }
    meaning = r"\x.\y.\z.will(give(z,x,y))"
    assert found == {
        None: [],
        "generalised": [("(B2 will give)", meaning)],
        "abstraction": [("(R2f will give)", meaning)],
    }


@pytest.mark.parametrize(
    ("rules", "redex", "contractum", "rule", "scores"),
    [
        ("composition", "(f (B will see) Mary)", "(f will (f see Mary))", "27a", (7, 5)),
        ("composition", "(B (B will might) see)", "(B will (B might see))", "27b", (7, 5)),
        ("composition", "(f (T John) walks)", "(b John walks)", "27c", (5, 3)),
        ("generalised", "(B2 (B will might) give)", "(B2 will (B2 might give))", "33", (7, 5)),
        ("generalised", "(f (B2 will give) John)", "(B will (f give John))", "33", (7, 5)),
        ("abstraction", "(b John (f see Mary))", "(f (Rb John see) Mary)", "37", (7, 5)),
        ("abstraction", "(Rb John (f give Mary))", "(f (R2b John give) Mary)", "37", (7, 5)),
    ],
)
def test_each_contraction_rule_lowers_the_score(rules, redex, contractum, rule, scores):
    assert stages(redex, rules=rules) == [(redex, scores[0], ""), (contractum, scores[1], rule)]


@pytest.mark.parametrize(("rules", "nodes", "edges"), [("composition", 7, 8), ("abstraction", 5, 5)])
def test_every_path_in_the_contraction_graph_ends_in_the_normal_form(rules, nodes, edges):
    reductions = atn.normalize("John will see Mary", grammar=GRAMMAR, rules=rules)
    graph = reductions.graph()
    assert (len(graph), graph.number_of_edges()) == (nodes, edges)
    [normal] = [node for node in graph if not graph.out_degree(node)]
    assert len(networkx.ancestors(graph, normal)) == nodes - 1
    assert {str(reduction.stages[-1].tree) for reduction in reductions} == {graph.nodes[normal]["tree"]}
    assert [graph.nodes[node]["tree"] for node in graph] == [str(r.stages[0].tree) for r in reductions]


def test_weak_reduction_is_that_of_example_19():
    assert weak_reduction("C I John (B probably walks)") == [
        "C I John (B probably walks)",
        "I (B probably walks) John",
        "B probably walks John",
        "probably (walks John)",
    ]
    assert weak_reduction("not (W loves John)")[-1] == "not (loves John John)"


def test_weak_normal_forms_can_differ_where_the_meaning_does_not():
    assert weak_reduction("B I walks") == ["B I walks"]


@pytest.mark.parametrize("term", ["W W W", "W (W W) (W W)", "W (B W W) (B W W)", "W (B f (W I)) (B f (W I))"])
def test_a_reduction_without_end_is_stopped(term):
    with pytest.raises(atn.LimitError, match="no end"):
        weak_reduction(term)


def test_the_rules_combinators_are_definable_from_the_basic_ones():
    assert reduce(Apply(COMBINATORS["C"], COMBINATORS["I"])) == COMBINATORS["T"] == COMBINATORS["b"]
    assert reduce(Apply(COMBINATORS["R"], COMBINATORS["f"])) == COMBINATORS["B"]
