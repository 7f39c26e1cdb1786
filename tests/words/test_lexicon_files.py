import pytest

import atn
from atn.errors import FileError

TOML = """
version = 1
[words]
wug = { category = "noun", gender = "neuter", plural = "wugzen" }
covet = { category = "transitive", intensional = true }
Sandy = { gender = "feminine" }
blick = { category = "verb", past = ["black", "blicked"] }
"""
CSV = """word,category,gender,plural,past,intensional,notes
wug,noun,neuter,wugzen,,,made up
covet,Transitive,,,,YES,
# a remark,,,,,,
Sandy,,F,,,,
blick,verb,,,black/blicked,,
"""


@pytest.fixture
def lexicon(tmp_path):
    def saved(text, name="words.toml", encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    return saved


@pytest.fixture
def formulas(lexicon):
    def found(words, sentence, grammar="english", **options):
        parse = atn.parse(sentence, grammar=grammar, lexicon=lexicon(f"[words]\n{words}"), **options)
        return [str(reading.formula) for reading in parse]

    return found


@pytest.mark.parametrize(
    ("text", "name", "encoding"),
    [
        (TOML, "words.toml", "utf-8"),
        (TOML.replace("\n", "\r\n"), "WORDS.TOML", "utf-16"),
        (CSV, "words.csv", "utf-8-sig"),
        ("My words\n\n" + CSV.replace(",", ";").replace("word;", "Word;"), "words.csv", "cp1252"),
        (CSV.replace(",", "\t"), "words.tsv", "utf-16"),
    ],
)
def test_each_kind_of_file_gives_the_same_words(lexicon, text, name, encoding):
    path = lexicon(text, name, encoding)

    def first(sentence, grammar):
        return [str(reading.formula) for reading in atn.parse(sentence, grammar=grammar, lexicon=path, limit=1)]

    assert first("All wugzen black Sandy", "english") == ["∀u[wug*(u) → H blick*(u, sandy)]"]
    for grammar in ("english", "ptq"):
        assert "covet(^sandy, ^λP ∃u[wug*(u) ∧ P{^u}])" in first("Sandy covets a wug", grammar)
        assert first("Sandy has black and she blicks", grammar) == ["H blick*(sandy) ∧ blick*(sandy)"]
    assert first("Sandy blicks and he blicks", "ptq") == []
    assert first("Sandy blicks and he blicks", "english") == ["blick*(sandy) ∧ blick*(he)"]


def test_a_lexicon_leaves_the_grammar_as_it_was(formulas):
    assert formulas('wug = "noun"', "a wug walks", "ptq")
    assert not atn.parse("a wug walks")
    assert formulas('wug = { category = "noun", translation = "man" }', "a wug walks")[0] == "∃u[man*(u) ∧ walk*(u)]"
    assert str(atn.parse("a wug walks", grammar="english")[0].formula) == "∃u[wug*(u) ∧ walk*(u)]"


@pytest.mark.parametrize("grammar", ["english", "ptq"])
def test_an_entry_overrides_the_grammars_word(formulas, grammar):
    def is_de_dicto(words, sentence):
        return any("λP" in formula for formula in formulas(words, sentence, grammar))

    def binds(pronoun):
        found = formulas('John = { gender = "feminine" }', f"John walks and {pronoun} talks", grammar)
        return any("talk*(j" in formula for formula in found)

    assert not is_de_dicto('seek = "transitive"', "John seeks a unicorn")
    assert is_de_dicto('find = { category = "TV", intensional = true }', "John finds a unicorn")
    assert (binds("she"), binds("he")) == (True, False)
    assert not formulas('walk = "transitive"', "John walks", grammar)


def test_other_categories_of_an_overridden_word_stay(formulas):
    assert formulas('cook = { gender = "feminine" }', "A cook cooks herself a cake")
    assert formulas('person = { gender = "feminine" }', "All people sing")


@pytest.mark.parametrize("method", ["tabled", "mgrammar"])
def test_in_ptq_a_word_of_no_gender_takes_any_one(formulas, method):
    def readings(sentence):
        return len(formulas('Kim = "name"\ncat = "noun"', sentence, "ptq", method=method))

    assert [readings(f"Kim walks and {pronoun} talks") for pronoun in ("he", "she", "it")] == [1, 1, 1]
    assert readings("every cat such that she walks talks") == 1
    assert readings("Kim believes that he loves her") == 0


@pytest.mark.parametrize("grammar", ["english", "ptq"])
def test_a_term_that_is_no_name_takes_scope(formulas, grammar):
    words = "everybody = { category = 'term', translation = 'λP ∀x[man(x) → P{x}]' }"
    assert set(formulas(words, "a woman loves everybody", grammar, readings="usual")) == {
        "∃u[woman*(u) ∧ ∀v[man*(v) → love*(u, v)]]",
        "∀u[man*(u) → ∃v[woman*(v) ∧ love*(v, u)]]",
    }


@pytest.mark.parametrize("grammar", ["english", "ptq"])
def test_a_translation_shares_its_constants_with_other_words(lexicon, grammar):
    path = lexicon(r"""[words]
        hiker = { category = "noun", translation = '\x[wug(x) & walk(x)]' }
        rambler = { category = "noun", translation = "hiker" }
        wug = "noun"
    """)
    spelled_out = {"ptq": "a wug such that he walks talks", "english": "a wug that walks talks"}[grammar]
    one, other = (atn.parse(text, grammar=grammar, lexicon=path)[0] for text in ("a rambler talks", spelled_out))
    assert str(one.formula) == str(other.formula) == "∃u[[wug*(u) ∧ walk*(u)] ∧ talk*(u)]"


def test_words_of_several_words_inflect(formulas):
    words = '"ice cream" = "noun"\n"look after" = "transitive"\nWill = "name"'
    found = formulas(words, "All ice creams are looked after by Will", readings="preferred")
    assert found == ["∀u[ice-cream*(u) → look-after*(will, u)]"]


@pytest.mark.parametrize(
    ("words", "sentence", "formula"),
    [
        ('wug = { category = "noun", plural = "wugzen" }', "Wugzen sing", "∀u[wug*(u) → sing*(u)]"),
        ('fee = { category = "noun", intensional = true }', "A fee sings", "∃x[fee(x) ∧ sing*(ˇx)]"),
        ('"Dr Who" = "name"', "Dr Who sings", "sing*(dr-who)"),
        ('Superman = { category = "name", translation = "λP P{^clark}" }', "Superman sings", "sing*(clark)"),
        ('frob = "ditransitive"', "Bob frobs Alice Fido", "frob*(bob, fido, alice)"),
        ('frob = "ditransitive"', "Bob frobs Fido to Alice", "frob*(bob, fido, alice)"),
        ('grok = "that-verb"', "Bob groks Alice sings", "grok-that(^bob, ^sing*(alice))"),
        ('strive = { category = "to-verb", past = "strove" }', "Bob strove to win", "H strive-to(^bob, ^win)"),
        ('zib = { category = "adjective", comparative = "zobber" }', "Al is zobber than Bob", "zobber-than*(al, bob)"),
        ('zib = { category = "adjective", translation = "λx ¬married(x)" }', "Bob is zib", "¬married*(bob)"),
        ('zib = { category = "adjective", intensional = true }', "A zib dog sings", "∃x[zib(x, ^dog) ∧ sing*(ˇx)]"),
        ('zibly = "adverb"', "Alice sings zibly", "zibly(^alice, ^sing)"),
        ('betwixt = "preposition"', "Alice is betwixt Bob", "betwixt*(alice, bob)"),
        ('betwixt = "preposition"\nblick = "verb"', "Alice blicks betwixt Bob", "blick-betwixt*(alice, bob)"),
        ('most = { category = "determiner", translation = "λQ λP most(Q, P)" }', "Most dogs bark", "most(^dog, ^bark)"),
        ('mayhap = "sentence adverb"', "Alice mayhap sings", "mayhap(^sing*(alice))"),
        ('try = { category = "to-verb", translation = "λP λx P{x}" }', "Alice tries to sing", "sing*(alice)"),
    ],
)
def test_english_takes_a_word_of_each_category(formulas, words, sentence, formula):
    assert formulas(words, sentence, readings="preferred") == [formula]


def test_a_given_superlative_means_what_the_regular_one_would(formulas):
    given = formulas('zib = { category = "adjective", superlative = "zobmost" }', "The zobmost dog barks", limit=1)
    assert given == formulas('zib = "adjective"', "The zibbest dog barks", limit=1)
    assert "^zib)" in given[0]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ('wug = "nown"', "unknown category 'nown'"),
        ("wug = {}", "needs a category"),
        ("wug = 3", "give a category"),
        ('wug = { category = "noun", gendr = "f" }', "did you mean 'gender'"),
        ('wug = { category = "noun", gender = "tall" }', "unknown gender"),
        ('wug = { category = "verb", gender = "f" }', "only a name or a noun"),
        ('wug = { category = "noun", past = "wag" }', "has no past"),
        ('wug = { category = "noun", plural = 2 }', "must be some text"),
        ('wug = { category = "noun", intensional = "maybe" }', "unknown intensional"),
        ('"wug, wag" = "noun"', "could not be typed"),
        ('wug = [{ category = "noun" }, { category = "noun", gender = "f" }]', "another entry"),
        ('wug = { category = "noun", translation = "λx[man(x) ∧]" }', "column 12: expected a formula"),
        ('wug = { category = "noun", translation = "λP P{^j}" }', "category CN has type ⟨⟨s,e⟩,t⟩"),
        ('wug = { category = "noun", translation = "λx man(y)" }', "the variable y is free"),
        ('wug = { category = "verb", translation = "walk" }', "one type"),
    ],
)
@pytest.mark.parametrize("grammar", ["english", "ptq"])
def test_a_bad_entry_is_refused_with_its_line(lexicon, grammar, words, cause):
    with pytest.raises(FileError) as caught:
        atn.load_grammar(grammar, lexicon(f'[words]\nKim = "name"\n{words}\n'))
    assert cause in caught.value.cause
    assert caught.value.line == 3


@pytest.mark.parametrize(
    ("text", "name", "cause"),
    [
        ("word,category,intentional\nwug,noun,yes\n", "words.csv", "did you mean 'intensional'"),
        ("word,category\nwug,noun\n,noun\n", "words.csv", "line 3"),
        ("word,category\n", "words.csv", "no words"),
        ("word,category\ntall,adjective\n", "words.csv", "use --grammar english"),
        ("word,category\nthat,noun\n", "words.csv", "cannot be given an entry"),
        ("version = 2\n", "words.toml", "version"),
        ("wug noun", "words.txt", "ends in .toml"),
    ],
)
def test_a_bad_file_is_refused(lexicon, text, name, cause):
    with pytest.raises(FileError, match=cause):
        atn.load_grammar("ptq", lexicon(text, name))
