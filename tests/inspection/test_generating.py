import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import atn
from tests.strategies import seeds, sentences

options = st.fixed_dictionaries({"cataphora": st.booleans(), "vacuous_relatives": st.booleans()})
WOODS = "example:woods.atn"


def said(tree, **options):
    return [generated.sentence for generated in atn.sentences_of(tree, **options)]


@settings(max_examples=80)
@given(seeds, options, st.sampled_from(["t", "t", "t", "T", "CN", "IV", "IAV"]))
def test_a_generated_tree_is_among_the_parses_of_its_sentence(seed, options, category):
    (generated,) = atn.generate(1, seed, max_words=9, category=category, **options)
    parses = atn.parse(generated.sentence, equivalence="identity", category=category, **options)
    assert any((reading.tree, reading.formula) == generated[1:] for reading in parses)


@settings(max_examples=40)
@given(sentences, options)
def test_every_parse_has_its_sentence_among_those_it_generates(sentence, options):
    for reading in atn.parse(sentence, equivalence="identity", **options)[:200:7]:
        assert (sentence, reading.tree, reading.formula) in atn.sentences_of(reading.tree, **options)


@pytest.mark.parametrize("seed", range(5))
def test_every_rule_turns_up_in_the_first_twenty_of_a_hundred_different_sentences(seed):
    generated = list(atn.generate(100, seed))
    rules = {pattern.name for pattern in atn.load_grammar("ptq").book.patterns}
    assert {node.use.rule.name for one in generated[:20] for node in one.tree.subtrees()} >= rules
    assert len({one.sentence for one in generated}) == 100
    assert {word for one in generated for word in one.sentence.split()} & {"him", "her"}


@pytest.mark.parametrize("most", [2, 3, 7, 60])
def test_sentences_keep_within_the_size_and_come_near_it(most):
    lengths = [len(one.sentence.split()) for one in atn.generate(30, max_words=most)]
    assert len(lengths) == 30
    assert 0.7 * most <= max(lengths) <= most


def test_a_seed_fixes_the_sentences():
    assert list(atn.generate(5, 1)) == list(atn.generate(9, 1))[:5] != list(atn.generate(5, 2))


def test_options_widen_the_language_that_is_generated():
    for option in ("cataphora", "vacuous_relatives"):
        assert not all(atn.parse(one.sentence).accepted for one in atn.generate(60, **{option: True}))


def test_figure1_generates_only_its_own_sentences():
    assert all(atn.count(one.sentence, grammar="figure1") for one in atn.generate(10, grammar="figure1", max_words=8))


@pytest.mark.parametrize(
    ("tree", "sentence"),
    [
        ("(S14,0 Bill (S4 he0 walk))", "Bill walks"),
        (" ( S14,12 bill\n(S4 he12 (S5 love he12)) ) ", "Bill loves him"),
        ("(S14,0 John (S11 (S4 he0 walk) (S14,0 Mary (S4 he0 (S5 love he0)))))", "John walks and Mary loves her"),
        ("(S4 John (S12 (S8 try-to walk) talk))", "John tries to walk and talks"),
        ("(S4 John (S8 try-to (S12 walk talk)))", "John tries to walk and talk"),
        ("(S17/has-not Mary (S12/or rise (S10 slowly (S5 eat Bill))))", "Mary has not risen or eaten Bill slowly"),
        ("(S17/not John (S10 allegedly (S5 be Bill)))", "John is not Bill allegedly"),
        ("(S14,0 (S13 Mary John) (S4 he0 (S5 love (S13 Bill he0))))", "Mary or John loves Bill or her"),
    ],
)  # fmt: skip
def test_a_tree_has_one_sentence(tree, sentence):
    assert said(tree) == [sentence]


def test_with_cataphora_the_term_may_stand_at_any_occurrence():
    tree = "(S14,0 Mary (S4 (S2 the (S3,1 man (S4 he1 (S5 love he0)))) (S5 find he0)))"
    assert said(tree) == ["the man such that he loves Mary finds her"]
    assert said(tree, cataphora=True) == [*said(tree), "the man such that he loves her finds Mary"]


def test_a_vacuous_relative_needs_its_option():
    tree = "(S4 (S2 a (S3,0 man (S4 Mary walk))) run)"
    assert said(tree, vacuous_relatives=True) == ["a man such that Mary walks runs"]
    with pytest.raises(atn.RejectedError, match=r"\(S3,0 man .* he0 must occur .* --vacuous-relatives"):
        said(tree)


@pytest.mark.parametrize("phrase", ["an apple", "an hour", "an umbrella", "a unicorn", "a user", "a horse"])
def test_the_article_follows_the_sound_of_the_noun(phrase, tmp_path):
    noun = phrase.split()[1]
    (path := tmp_path / "noun.rules").write_text(f'include "example:ptq.rules"\nword {noun}: CN')
    assert said(f"(S2 a {noun})", grammar=path, category="T") == [phrase]


@pytest.mark.parametrize(
    ("tree", "node", "cause"),
    [
        ("(S9 necessarily (S4 walk Bill))", "(S4 walk Bill)", "walk is of category IV, where S4 needs T"),
        ("(S4 Bill (S5 love he3))", "(S5 love he3)", "nothing binds he3"),
        ("(S14,0 (S13 he0 Bill) (S4 he0 walk))", "(S13 he0 Bill)", "nothing binds he0"),
        ("(S14,4 Bill (S4 John walk))", "(S14,4 Bill (S4 John walk))", "he4 must occur"),
        ("(S14,0 Bill (S14,1 he0 (S4 he1 walk)))", "(S14,1 he0 (S4 he1 walk))", "more than a variable"),
        ("(S4 Bill walks)", "(S4 Bill walks)", "not a word in its root form; did you mean 'walk'?"),
        ("(S4 Bill)", "(S4 Bill)", "S4 takes 2 (T, IV)"),
        ("(S99 Bill walk)", "(S99 Bill walk)", "no rule S99"),
        ("(S14 Bill (S4 he0 walk))", "(S14 Bill (S4 he0 walk))", "as in S14,0"),
        ("(S4,0 Bill walk)", "(S4,0 Bill walk)", "binds no variable"),
        ("(S17/not Bill (S12 (S5 be John) walk))", "(S17/not Bill (S12 (S5 be John) walk))", "does not IV[bare full]"),
    ],
)
def test_an_ill_formed_node_is_named_with_the_cause(tree, node, cause):
    with pytest.raises(atn.RejectedError) as raised:
        atn.sentences_of(tree)
    assert f"the node {node} is ill-formed" in str(raised.value)
    assert cause in str(raised.value)


@pytest.mark.parametrize(
    ("call", "error", "cause"),
    [
        (lambda: atn.sentences_of("(S5 love Mary)"), atn.RejectedError, "category IV, not t"),
        (lambda: atn.sentences_of("(S4 Bill walk"), atn.UsageError, "is missing"),
        (lambda: atn.sentences_of("(S4 Bill walk))"), atn.UsageError, "column 15"),
        (lambda: atn.sentences_of(""), atn.UsageError, "empty"),
        (lambda: atn.sentences_of(3), atn.UsageError, "a string or a Tree"),
        (lambda: atn.sentences_of("(S9 " * 5000 + ")" * 5000), atn.LimitError, "--max-words"),
        (lambda: atn.sentences_of("(S4 Bill (S5 love Mary))", max_words=2), atn.LimitError, "--max-words"),
        (lambda: atn.generate(max_words=1), atn.UsageError, "shortest sentence"),
        (lambda: atn.generate(-1), atn.UsageError, "count must be"),
        (lambda: atn.generate(seed="x"), atn.UsageError, "seed must be"),
        (lambda: atn.generate(method="directed"), atn.UsageError, "unknown keyword"),
    ],
)
def test_a_wrong_call_is_refused_with_its_cause(call, error, cause):
    with pytest.raises(error, match=cause):
        call()


def test_figure1_has_no_pronouns():
    with pytest.raises(atn.RejectedError, match="no pronoun agrees"):
        said("(S14,0 Bill (S11 (S4 he0 walk) (S4 he0 run)))", grammar="figure1")


def test_a_sentence_whose_formula_is_too_large_is_drawn_again():
    assert [one.formula.depth <= 9 for one in atn.generate(20, max_words=7, max_nesting=9)] == [True] * 20
    with pytest.raises(atn.LimitError):
        list(atn.generate(1, max_nesting=1))


def test_a_network_file_generates_its_own_sentences():
    generated = list(atn.generate(6, grammar=WOODS, max_words=7))
    assert len({one.sentence for one in generated}) == 6
    for sentence, *result in generated:
        assert len(sentence.split()) <= 7
        assert result in [[r.tree, r.formula] for r in atn.parse(sentence, grammar=WOODS, equivalence="identity")]


@pytest.mark.parametrize("sentence", ["Mary was seen by a dog", "the man that walks sleeps", "John was not shot"])
def test_a_sentence_is_found_for_the_tree_of_a_network_file(sentence):
    tree = atn.parse(sentence, grammar=WOODS)[0].tree
    (found,) = said(tree, grammar=WOODS)
    assert tree in [reading.tree for reading in atn.parse(found, grammar=WOODS, equivalence="identity")]


def test_a_network_file_says_when_no_sentence_is_found():
    with pytest.raises(atn.RejectedError, match="no word has the root slep"):
        said("(clause John slep)", grammar=WOODS)
    with pytest.raises(atn.UsageError, match="--max-words"):
        list(atn.generate(grammar=WOODS, max_words=1))


def test_the_command_prints_what_the_library_gives(cli):
    printed = cli(
        "generate", "--count", 20, "--seed", 7, "--max-words", 8, "--format", "json", PYTHONHASHSEED="5"
    ).stdout
    expected = [{key: str(value) for key, value in one._asdict().items()} for one in atn.generate(20, 7, max_words=8)]
    assert list(map(json.loads, printed.splitlines())) == expected


def test_the_commands_status_tells_an_ill_formed_tree_from_a_wrong_call(cli):
    assert cli("generate", "--tree", "(S4 he0 walk)").returncode == 1
    assert cli("generate", "--tree", "(S4 Bill walk)", "--seed", 1).returncode == 2
