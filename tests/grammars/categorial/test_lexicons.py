"""The lexicon format, and how features, variables and marks behave."""

import sys
from itertools import count

import pytest

import atn
from logic import show


@pytest.fixture
def load(tmp_path):
    numbers = count()

    def load(text, encoding="utf-8"):
        path = tmp_path / f"{next(numbers)}.ccg"
        path.write_bytes(text.encode(encoding))
        return atn.load_grammar(path)

    return load


def categories(grammar):
    return {word: [entry.category for entry in senses.values()] for word, senses in grammar.lexicon.entries.items()}


def trees(sentence, grammar, **options):
    return sorted(str(r.tree) for r in atn.parse(sentence, grammar=grammar, equivalence="identity", **options))


def test_all_that_nltk_reads_is_read(load):
    grammar = load(r"""
        :- S, NP,   # a comment
        :-N
        VP::S\NP[sg]
        Mod :: var/var
        sees --> VP/NP
        très=>Mod/var
        and ==> var\.,var/,.var
        - -> (S\_NP)/(S\_NP)
        it => NP[sg,acc] {it};
        it => NP[acc,sg] {it}
        it => ((N)) {}
        VP :: N
        :: => VP[ing]
    """)
    assert categories(grammar) == {
        "sees": [r"(S\NP[sg])/NP"],
        "très": ["(var/var)/var"],
        "and": [r"(var\.,var)/.,var"],
        "-": [r"(S\_NP)/(S\_NP)"],
        "it": ["NP[acc,sg]", "N"],
        "::": ["N"],
    }


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "latin-1"])
@pytest.mark.parametrize("end", ["\r\n", "\r"])
def test_encodings_and_line_ends_make_no_difference(load, encoding, end):
    grammar = load(end.join([":- S, NP", "José => NP", r"cantó => S\NP"]), encoding)
    assert trees("José cantó.", grammar, rules="application") == ["(b José cantó)"]


@pytest.mark.parametrize(
    ("line", "column", "cause"),
    [
        ("John NP", 6, "expected '=>' or '::' after 'John'"),
        ("  New York => NP", 7, "expected '=>' or '::' after 'New'"),
        ("John =>", 8, "expected a category"),
        ("John => Np", 9, "Np is not declared as a primitive (:-) or as a family (::); the nearest declared is 'NP'"),
        ("John => NPP", 9, "the nearest declared is 'NP'"),
        (r"walks => (S\NP", 15, "ends too soon: expected a slash or ')'"),
        (r"walks => S\NP)", 14, "not ')'"),
        (r"walks => S//NP", 12, "expected a name or '('"),
        (r"walks => S|NP", 11, "'|' cannot stand here"),
        ("John => NP[sg", 14, "expected ',' or ']'"),
        ("John => var[sg]", 9, "var cannot have features"),
        ("John => NP {john", 12, "never closed"),
        ("John => NP {john} Mary => NP", 19, "expected the end of the line"),
        (r"walks => S\NP {\x.walk(x))}", 26, "in this meaning: unexpected token: ')'"),
        (r"walks => S\NP {\x.walk(x}", 25, "in this meaning"),
        (r"loop => S {(\P.P(P))(\P.P(P))}", 12, "has no end"),
        ("John => NP {sem=john}", 13, "just the meaning, with no sem=; write {john}"),
        (r"walks => S\NP { SEM = <\x.walk(x)> }", 17, r"with no SEM=; write {\x.walk(x)}"),
        ("rains => S {sem: rain}", 13, "with no sem:; write {rain}"),
        ("John => NP {<john>}", 13, "with no < and >; write {john}"),
        ("John => NP {num=sg}", 13, "features go in the category"),
        ("John => NP[SEM=<john>]", 15, "the meaning follows in braces"),
        ("deep => S {" + "-" * 3000 + "p}", None, "meaning"),
        ("long => " + "S/" * 300 + "S", 9, "at most 300"),
        ("long => " + "(" * 6000 + "S" + ")" * 6000, 10001, "at most 10,000 characters"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_fault_has_its_line_column_and_cause(load, line, column, cause):
    with pytest.raises(atn.FileError) as error:
        load(f":- S, NP\n\n{line}\n")
    assert (error.value.line, error.value.column) == (3, column or error.value.column)
    assert cause in error.value.cause


@pytest.mark.parametrize("text", ["", ":- S", "John => NP", "x => var"])
def test_a_lexicon_needs_primitives_and_words(load, text):
    with pytest.raises(atn.FileError, match="':- S, NP'"):
        load(text)


def test_categories_that_double_are_stopped(load):
    with pytest.raises(atn.FileError, match=r"line 11, column 7: .* limit of 300"):
        load(":- S\nF0 :: S\n" + "".join(f"F{n + 1} :: F{n}/F{n}\n" for n in range(40)))
    with pytest.raises(atn.LimitError, match="limit of 300"):
        atn.count("and " * 12, grammar=load(":- S\nand => var\\var/var"))


def test_ever_more_categories_count_against_the_work_limit(load):
    grammar = load(":- S, A, B\nw => S/A/S\nw => S/B/S")
    with pytest.raises(atn.LimitError, match="work limit"):
        atn.count("w " * 40, grammar=grammar, rules="generalised", max_work=30_000)


def test_only_meanings_need_nltk(load, monkeypatch):
    monkeypatch.setitem(sys.modules, "nltk.sem", None)
    assert atn.count("yes", grammar=load(":- S\nyes => S")) == 1
    with pytest.raises(atn.MissingExtraError, match="pip install"):
        load(":- S\nyes => S {yes}")


AGREEMENT = r"""
    :- S, NP
    he => NP[sg,nom]
    they => NP[pl]
    who => NP
    sees => S[fin]\NP[sg]/NP
    ran => S[fin]\NP
"""


@pytest.mark.parametrize(
    ("sentence", "count"), [("he sees they", 3), ("he ran", 2), ("they sees he", 0), ("who sees he", 0)]
)
def test_raising_neither_escapes_agreement_nor_loses_features(load, sentence, count):
    options = {"grammar": load(AGREEMENT), "category": "S[fin]"}
    assert atn.count(sentence, **options) == count
    assert atn.count(sentence, method="normal-form", **options) == min(count, 1)


def test_a_whole_parse_has_just_the_features_asked_for(load):
    error = atn.parse("he ran", grammar=load(AGREEMENT)).error
    assert str(error).startswith("the words make S[fin], not S, which is the start category")
    with pytest.raises(atn.UsageError, match="--category, column 3: VP is not declared"):
        atn.count("he ran", grammar=load(AGREEMENT), category="S/VP")


@pytest.mark.parametrize(("first", "second", "count"), [("", "", 2), (".", ".", 2), (",", "", 1), ("", ".,", 1)])
def test_a_comma_on_either_slash_forbids_composition(load, first, second, count):
    grammar = load(f":- S, A, B\nx => S/{first}A\ny => A/{second}B\nz => B")
    assert atn.count("x y z", grammar=grammar) == atn.count("x y z", grammar=grammar, rules="abstraction") == count
    assert atn.count("x y z", grammar=grammar, rules="abstraction", method="normal-form") == 1


def test_a_raised_subject_takes_over_the_marks_of_its_verb(load):
    grammar = load(":- S, NP\nhe => NP\nsees => S\\,NP/NP")
    assert trees("he sees he", grammar) == ["(b he (f sees he))", "(f (T he) (f sees he))"]


def test_slashes_must_agree_in_direction_and_marks(load):
    grammar = load(":- S, A\nx => S/(A/A)\nany => S/(A/_A)\nback => A\\A\nmarked => A/,A")
    assert [atn.count(sentence, grammar=grammar) for sentence in ("x back", "x marked", "any marked")] == [0, 0, 1]


def test_each_use_of_a_word_has_its_own_variable_and_none_contains_itself(load):
    grammar = load(":- S\nvery => var/var\ntwice => (var/var)/(var/var)\nodd => (var/S)/var\nyes => S")
    assert atn.count("very very yes", grammar=grammar, rules="application") == 2
    assert atn.count("twice odd yes", grammar=grammar, rules="application") == 0


def test_a_step_whose_contractum_is_no_derivation_is_not_refused(load):
    grammar = load(":- S, A\nx => S/A\ny => var/var/var\nrich => A[b]\nplain => A")
    assert trees("x y rich plain", grammar, rules="application") == []
    assert trees("x y rich plain", grammar, rules="generalised", method="normal-form") == [
        "(f (f (B2 x y) rich) plain)"
    ]


def test_a_word_keeps_all_of_its_meanings_and_one_without_gives_no_formula(load):
    grammar = load(":- S, NP\nit => NP {bank}\nit => NP {shore}\nthat => NP\nfell => S\\NP {\\x.fall(x)}")
    assert [show(r.formula, "nltk") for r in atn.parse("it fell", grammar=grammar)] == ["fall(bank)", "fall(shore)"]
    for method, size in [("tabled", 2), ("one-pass", 2), ("normal-form", 1)]:
        assert [r.formula for r in atn.parse("that fell", grammar=grammar, method=method)] == [None] * size


def test_a_sentence_whose_meaning_has_no_normal_form_reaches_a_limit(load):
    grammar = load(":- S, A\nx => S/A {\\P.P(P)}\ny => A {\\P.P(P)}")
    assert isinstance(atn.parse("x y", grammar=grammar).error, atn.LimitError)
    assert atn.count("x y", grammar=grammar) == 1


def test_a_rejection_shows_the_phrases_that_were_found():
    error = atn.parse("John will Mary see", grammar="example:extraction.ccg").error
    assert str(error) == r"the words do not combine into S: 'John will' is S/(S\NP); 'Mary see' is S/NP"


def test_warnings_name_what_has_no_effect(load):
    grammar = load(":- S, NP, PP\nVP :: S\\NP {run}\nhe => NP {he}\nruns => VP[fin]/PP")
    assert list(grammar.warnings()) == [
        "the meaning of VP has no effect: it is a family",
        "the features in VP[fin] have no effect: VP is a family",
        "a phrase gets no formula if it has a word without a meaning: runs",
        "no word makes a phrase of PP",
    ]
    assert not list(atn.load_grammar("example:extraction.ccg").warnings())


def test_generation_says_why_it_has_no_sentence(load):
    with pytest.raises(atn.UsageError, match="found no sentence of a length up to 12"):
        atn.generate(grammar=load(":- S, NP\nwalks => S\\NP"))
    with pytest.raises(atn.UsageError, match="found no sentence of a length up to 1;"):
        atn.generate(grammar="example:extraction.ccg", max_words=1)
    with pytest.raises(atn.RejectedError, match=r"of S\\NP, not of S"):
        atn.sentences_of("(f see Mary)", grammar="example:extraction.ccg")


def test_an_equation_is_still_a_meaning(load):
    grammar = load(":- S, Q\nso => S {hesperus = phosphorus}\nis => Q {(hesperus = venus)}")
    assert show(atn.parse("so", grammar=grammar)[0].formula, "nltk") == "(hesperus = phosphorus)"
    assert show(atn.parse("is", grammar=grammar, category="Q")[0].formula, "nltk") == "(hesperus = venus)"


@pytest.mark.parametrize(("meaning", "free"), [(r"\x.sing(y)", "y"), (r"\x.sing(x) & hum(x)", "x"), (r"\x.P(x)", "P")])
def test_a_free_variable_gets_a_warning(load, meaning, free):
    (warning,) = load(f":- S, NP\nAnn => NP {{ann}}\nsings => S\\NP {{{meaning}}}").warnings()
    assert warning.startswith(f"{free} is a free variable in the meaning of sings")
