"""A derivation whose meaning applies a name is no reading."""

import re

import pytest

import atn
from logic import show

JOIN = r"""
    :- S, NP, N
    Ann => NP {ann}
    Bo => NP {bo}
    man => N {man}
    singer => N {singer}
    the => NP/N {\P.the(P)}
    a => (S/(S\NP))/N {\P Q.exists x.(P(x) & Q(x))}
    sings => S\NP {\x.sing(x)}
    sees => S\NP/NP {\y x.see(x,y)}
    and => var\.,var/.,var {\Q P x.(P(x) & Q(x))}
"""


@pytest.fixture
def load(tmp_path):
    def load(text=JOIN):
        (tmp_path / "join.ccg").write_text(text)
        return atn.load_grammar(tmp_path / "join.ccg")

    return load


def formulas(sentence, grammar, **options):
    return {show(reading.formula, "nltk") for reading in atn.parse(sentence, grammar=grammar, **options)}


@pytest.mark.parametrize("method", ["tabled", "directed", "one-pass", "normal-form"])
@pytest.mark.parametrize("equivalence", ["semantic", "identity", "recognition", "clausal"])
def test_only_raised_names_are_joined(load, method, equivalence):
    options = {"method": method, "equivalence": equivalence}
    assert formulas("Ann and Bo sings", load(), **options) == {"(sing(ann) & sing(bo))"}
    error = atn.parse("Ann sees Bo and Ann", grammar=load(), **options).error
    assert re.search("the name (ann|bo) is applied as a predicate", str(error))


def test_a_description_is_no_predicate_but_a_noun_is(load):
    assert formulas("the man and the singer sings", load()) == {"(sing(the(man)) & sing(the(singer)))"}
    assert formulas("a man and singer sings", load()) == {"exists x.((man(x) & singer(x)) & sing(x))"}


def test_a_name_is_known_by_its_place_whatever_its_category_is_called(load):
    assert "the name ann" in str(atn.parse("Ann and Ann sings", grammar=load(JOIN.replace("NP", "E"))).error)


def test_a_quantifier_is_applied_where_verbs_apply_their_subjects(load):
    grammar = load(r"""
        :- S, NP, N
        every => NP/N {every}
        man => N {man}
        Ann => NP {ann}
        sings => S\NP {\X.X(sing)}
    """)
    assert formulas("every man sings", grammar) == {"every(man,sing)"}
    assert formulas("Ann sings", grammar) == set()


def test_a_constant_that_the_lexicon_applies_is_no_name(load):
    grammar = load(JOIN + "song => NP {sing}\nis => S\\NP/NP {\\P x.P(x)}")
    assert formulas("Ann is song", grammar) == {"sing(ann)"}


def test_many_names_are_joined_without_building_what_is_refused(load):
    assert atn.parse(" and ".join(["Ann", "Bo"] * 7) + " sings", grammar=load(), equivalence="recognition").accepted


def test_what_is_generated_is_a_reading(load):
    grammar = load()
    for sentence, _, formula in atn.generate(30, grammar=grammar, max_words=5):
        assert show(formula, "nltk") in formulas(sentence, grammar)
    with pytest.raises(atn.RejectedError, match="is applied as a predicate"):
        atn.sentences_of("(b (b Ann (f and Bo)) sings)", grammar=grammar)
