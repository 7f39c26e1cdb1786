"""Each construct of the notation does what the manual says."""

import pickle

import pytest

import atn

PTQ = 'include "example:ptq.rules"\n'
CLAUSES = 'include "clauses.rules"\n'


def formulas(sentence, grammar, **options):
    return {reading.formula for reading in atn.parse(sentence, grammar=grammar, **options)}


def means(sentence, grammar, *texts, **options):
    """The texts are written as readings print."""
    return set(map(str, formulas(sentence, grammar, **options))) == set(texts)


def accepted(grammar, *sentences, **options):
    return [atn.parse(sentence, grammar=grammar, **options).accepted for sentence in sentences]


def said(tree, grammar):
    return {each.sentence for each in atn.sentences_of(tree, grammar=grammar)}


@pytest.mark.parametrize(
    ("clause", "meaning"),
    [
        ("walks", "walk(u)"),
        ("Mary sees", "see(mary, u)"),
        ("Mary says John sees", "say(mary, ^see(john, u))"),
        ("Mary says walks", "say(mary, ^walk(u))"),
        ("Mary sees but says John sees", "[see(mary, u) ∧ say(mary, ^see(john, u))]"),
    ],
)
def test_a_gap_is_bound_at_any_depth(grammar, clause, meaning):
    assert means(f"man who {clause}", grammar(CLAUSES), f"λu[man(u) ∧ {meaning}]", category="N")


@pytest.mark.parametrize(
    "noun",
    [
        "man who Mary sees John",  # no gap
        "man who sees",  # two
        "men who walks",  # the gap has the noun's number
        "men who Mary says walks",
        "man who Mary walks near",  # island
        "man who Mary sees a woman who sees",  # a clause that has a gap of its own
        "man who Mary sees a woman such that she sees",
        "man who Mary sees and walks",  # across
        "man who Mary walks and sees",
    ],
)
def test_a_gap_stands_once_where_it_agrees_and_outside_islands(grammar, noun):
    assert accepted(grammar(CLAUSES), noun, category="N") == [False]


def test_nested_clauses_keep_their_gaps_apart(grammar):
    noun, clauses = "man who every woman who John sees sees", grammar(CLAUSES)
    assert means(noun, clauses, "λu[man(u) ∧ ∀v[[woman(v) ∧ see(john, v)] → see(v, u)]]", category="N")


def test_a_part_marked_gap_is_never_spoken(grammar):
    rules = grammar(CLAUSES + 'only VP → δ:V "only" β:NP = λu β(λv δ(u, v))   gap β')
    assert accepted(rules, "a man who John sees only walks", "John sees only Mary") == [True, False]
    with pytest.raises(atn.RejectedError, match="only"):
        said("(clause John (only see Mary))", rules)


def test_a_gap_can_have_another_category(grammar):
    rules = grammar(CLAUSES + 'somehow S → "somehow" φ:S lacking Adv = ∃gn:<s,<<e,t>,<e,t>>> φ')
    [reading] = atn.parse("somehow John walks", grammar=rules)
    assert str(reading.tree) == "(somehow,0 (clause John (adverb walk how0)))"
    assert reading.formula == atn.reduce("∃f:<s,<<e,t>,<e,t>>> [ˇf](walk)(john)", grammar=rules)
    assert said(reading.tree, rules) == {"somehow John walks"}
    assert len(formulas("somehow John says Mary walks", rules)) == 2
    assert accepted(rules, "somehow John sees") == [False]


@pytest.mark.parametrize("more", ["", "none Adv → = λf f"])
def test_a_word_or_an_empty_phrase_does_not_pass_for_one_with_a_gap(grammar, more):
    rules = grammar(CLAUSES + 'odd N → ζ:N "oddly" β:Adv lacking NP = λun β(ζ)(un)\n' + more)
    assert accepted(rules, "man oddly slowly", "man oddly", "man", category="N") == [False, False, True]


def test_a_scope_island_lets_out_only_its_exceptions(grammar):
    clauses = grammar(CLAUSES)
    assert len(formulas("every man who sees a woman walks", clauses)) == 2
    assert len(formulas("a man who sees every woman walks", clauses)) == 1
    assert accepted(clauses, *[f"a man who sees {det} woman sees her" for det in ("a", "every")]) == [True, False]


def test_a_scope_island_added_to_ptq_leaves_the_de_dicto_reading(grammar):
    rules = grammar(PTQ + 'S7 IV → δ:IV/t "that" φ:t   scope island φ')
    de_dicto = atn.reduce("believe-that(^j, ^∃u[man*(u) ∧ walk*(u)])")
    assert formulas("John believes that a man walks", rules) == {de_dicto}


@pytest.mark.parametrize(
    "noun",
    [
        "(relative,0 man (clause John (place near he0 walk)))",
        "(relative,0 man (clause John (both (object see he0) walk)))",
        "(relative,0 man (clause he0 (object see he0)))",
        "(relative,0 man (clause John (object see (term a (relative,1 woman (clause he1 (object see he0)))))))",
        "(relative,0 man (clause John walk))",
    ],
)
def test_a_tree_whose_gap_is_misplaced_has_no_sentence(grammar, noun):
    with pytest.raises(atn.RejectedError, match=r"relative,0.*ill-formed"):
        said(f"(clause (term a {noun}) walk)", grammar(CLAUSES))


def test_a_tree_that_leaves_a_scope_island_has_no_sentence(grammar):
    tree = "(wide,0 (term {} woman) (clause (term a (relative,1 man (clause he1 (object see he0)))) walk))".format
    assert "a man who sees a woman walks" in said(tree("a"), grammar(CLAUSES))
    with pytest.raises(atn.RejectedError, match="cannot be bound where it stands"):
        said(tree("every"), grammar(CLAUSES))


def test_a_tree_has_every_wording_and_an_analysis_has_the_one_typed(grammar):
    clauses = grammar(CLAUSES)
    wordings = {f"John says {that}{name} walks" for that in ("", "that ") for name in ("Mary", "Mary Ann")}
    for sentence in wordings:
        [reading] = atn.parse(sentence, grammar=clauses)
        assert str(reading.tree) == "(clause John (report say (clause Mary walk)))"
        assert reading.analysis().phrase == sentence
    assert said(reading.tree, clauses) == wordings


def test_an_operation_orders_the_tree_and_costs_add_up(grammar):
    [reading] = atn.parse("John walks next to Mary", grammar=grammar(CLAUSES))
    assert str(reading.tree) == "(clause John (place near Mary walk))"
    assert reading.analysis().children[1].operation == "F"
    assert reading.cost == 1 + 0.5


def test_a_lifted_feature_is_checked_but_not_sent_down(grammar):
    text = 'feature n: one two {}\ncategory S X[n]\ns S → α:X[one] "."\ns S → α:X[two] "!"\nx X[one] → "x"'
    pushes = []
    for name in ("", "lifted"):
        rules = grammar(text.format(name), f"g{name}.rules")
        assert accepted(rules, "x .", "x !") == [True, False]
        pushes.append(
            sum(line.startswith("PUSH") for line in atn.show(atn.trace("x .", grammar=rules), "text").splitlines())
        )
    assert pushes == [1 + 2, 1 + 1]


def test_features_are_inherited_defaulted_negated_and_kept_apart(grammar):
    rules = grammar("""
        feature n: one two three   default one
        category S X[n] Y[n]
        start S
        word a: X
        word b: X[two]
        word c: X[two|three]
        y Y → α:X β:X
        z Y → "z"
        not S → "not" α:Y[¬one]
        two S → α:X[?n1] β:X[?n2] γ:X[?n2] δ:X[?n1]
        """)
    assert accepted(rules, "not b a", "not c a", "not a b", "not z") == [True, True, False, False]
    assert accepted(rules, "a b c a", "a b a b") == [True, False]


def test_a_grammar_needs_no_translations(grammar):
    rules = grammar('category S\npair S -> "(" α:S ")" β:S\nnone S ->')
    [reading] = atn.parse("( ( ) ) ( )", grammar=rules)
    assert (str(reading.tree), reading.formula) == ("(pair (pair (none) (none)) (pair (none) (none)))", None)
    assert said(reading.tree, rules) == {"( ( ) ) ( )"}
    assert accepted(rules, "( ) )") == [False]


def test_a_gap_needs_no_translation(grammar):
    rules = grammar('category S X\nword a: X\nvariable e: X\ns S → α:X "v" β:X\ntop S → α:X "," φ:S lacking X')
    [reading] = atn.parse("a , a v", grammar=rules)
    assert str(reading.tree) == "(top,0 a (s a e0))"
    assert said(reading.tree, rules) == {"a , a v"}


def test_a_part_with_no_type_is_in_the_tree_but_not_in_the_formula(grammar):
    rules = grammar(CLAUSES + "odd S → ρ:Rel φ:S = ¬φ")
    [reading] = atn.parse("that John walks", grammar=rules)
    assert (str(reading.tree), str(reading.formula)) == ("(odd that (clause John walk))", "¬walk(john)")
    assert reading.steps()[-1].formula == reading.analysis().formula == reading.formula


def test_a_rule_of_another_file_is_replaced_and_keeps_its_translation(grammar):
    rules = grammar(PTQ + 'S11 t → "both" φ:t "and" ψ:t\nS11 t → ψ:t "after" φ:t   by F8(φ, ψ)')
    assert accepted(rules, "John walks and Mary runs") == [False]
    for sentence in ("both John walks and Mary runs", "Mary runs after John walks"):
        assert means(sentence, rules, "walk*(j) ∧ run*(m)")


def test_a_word_of_another_file_is_replaced(grammar):
    rules = grammar(PTQ + "word fish: CN[feminine] ordinary")
    assert accepted(rules, "a fish loves her", "a fish loves it") == [True, False]


def test_a_file_that_is_included_twice_counts_once(grammar):
    grammar(PTQ + "word cat: CN[neuter]", "cat.rules")
    assert atn.count("a cat walks", grammar=grammar(PTQ + 'include "cat.rules"')) == atn.count("a price walks")


def test_drop_removes_rules_and_words(grammar):
    assert atn.count("every man loves a woman", grammar=grammar(PTQ + "drop S14, S15 S16")) == 1
    rules = grammar(PTQ + "drop words\nword Kim: T\nword nap/naps/napped: IV extensional", "new.rules")
    assert means("Kim naps", rules, "nap*(kim)")
    assert accepted(rules, "John naps") == [False]


def test_a_declared_constant_has_its_postulate(grammar):
    rules = grammar(PTQ + "constant move: IV extensional\nword go/goes/gone: IV = λx[move(x) ∧ rise(x)]")
    assert means("John goes", rules, "move*(j) ∧ rise(^j)")


def test_a_lexicon_adds_words_to_a_rule_file(grammar, tmp_path):
    (lexicon := tmp_path / "words.csv").write_text("word,category,gender\ncat,CN,neuter\n")
    rules = grammar(PTQ + 'if t → "if" φ:t "then" ψ:t = φ → ψ')
    assert len(formulas("if a cat walks then it talks", rules, lexicon=lexicon)) == 1
    assert accepted(rules, "a cat walks") == [False]
    with pytest.raises(atn.FileError, match="no category CN"):
        atn.load_grammar(grammar(CLAUSES, "other.rules"), lexicon)


def test_bennetts_types_apply_to_a_gap(grammar):
    rules = grammar(PTQ + 'rel CN → ζ:CN "who" φ:t lacking T = λxn[ζ(xn) ∧ φ]')
    sentence = "every man who rises walks"
    assert means(sentence, rules, "∀u[[man(u) ∧ rise(u)] → walk(u)]", types="bennett")


@pytest.mark.parametrize("name", ["ptq", "figure1", "rules"])
def test_readings_survive_pickling(grammar, name):
    reading = atn.parse("John walks", grammar=grammar(CLAUSES) if name == "rules" else name)[0]
    copy = pickle.loads(pickle.dumps(reading))
    assert copy == reading
    assert copy.analysis().phrase == "John walks"
    assert pickle.loads(pickle.dumps(reading.tree)) == reading.tree


def test_an_example_may_give_a_formula_with_a_logical_constant(grammar):
    rule = 'most T → "most" ζ:CN = λP most(λu ζ(^u), λu P{^u})  example "most fish walks" = most(λu fish*(u), walk*)'
    assert atn.check_grammar(grammar(PTQ + rule)).warnings == ()
