from functools import cache
from itertools import product
from math import comb, inf

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import atn
from atn.files import located


def trees(sentence, grammar, **options):
    return sorted(str(reading.tree) for reading in atn.parse(sentence, grammar=grammar, **options))


def formulas(sentence, grammar):
    return sorted(str(reading.formula) for reading in atn.parse(sentence, grammar=grammar))


def one_word(clauses, value="S(found)"):
    return f"""NETWORK S
      a: CAT W {clauses} TO b
      b: POP {value}
    WORDS W [shared=x]
      one [number=sg, person=1|3, flag]
      bare
    """


@pytest.mark.parametrize(
    ("test", "passing"),
    [
        ("*.flag", ["one"]),
        ("NOT *.flag", ["bare"]),
        ('*.person = "3"', ["one"]),
        ('*.person = "2" | "1"', ["one"]),
        ('*.number != "sg"', ["bare"]),
        ('*.number AGREES "pl"', ["bare"]),
        ('*.number AGREES "sg"', ["one", "bare"]),
        ('*.word = "bare" OR *.flag AND *.person = "2"', ["bare"]),
        ('(*.word = "bare" OR *.flag) AND *.person = "3"', ["one"]),
        ('*.shared = "x" AND NOT HOLD AND NOT NIL', ["one", "bare"]),
    ],
)
def test_a_test_lets_just_these_words_pass(load, test, passing):
    grammar = load(one_word(f"IF {test} SETR found *"))
    assert [word for word in ("one", "bare") if atn.count(word, grammar=grammar)] == passing


@pytest.mark.parametrize(
    ("clauses", "tree"),
    [
        ('SETR found * ADDR found "r" ADDL found "l"', "(S l one r)"),
        ('SETR found *.person & "3"', "(S 3)"),
        ("SETR found *.person & NIL", "(S 1 3)"),
        ("SETR found * SETR found NIL", "(S)"),
        ("SETR found A(B(*), C()) SETR found found | found.number", "(S (A (B one) (C)) sg)"),
        ('SETR found "a" IF found = "a" SETR found "b"', "(S b)"),
        ("SETR start * SETR found start", "(S one)"),
    ],
)
def test_actions_are_done_in_order(load, clauses, tree):
    assert trees("one", load(one_word(clauses))) == [tree]


def test_wrd_mem_and_tst_read_words(load):
    grammar = load("""NETWORK S
      a: WRD "if" TO b
      b: MEM "so" "not" "so" SETR kept * TO c
      c: TST IF *.big ADDR kept * TO d
      d: POP S(kept)
    WORDS N
      whale [big]
      ant
    WORDS V
      tower [big]
    """)
    assert [trees(f"if {rest}", grammar) for rest in ("so whale", "not tower", "so ant")] == [
        ["(S so whale)"], ["(S not tower)"], [],
    ]  # fmt: skip
    assert atn.count("if so whale", grammar=grammar) == 1


def test_sendr_and_liftr_count_what_no_context_free_grammar_can(load):
    grammar = load("""NETWORK S
      start: PUSH As SETR n *.n TO b
      b: PUSH Run SENDR n n SENDR letter "b" TO c
      c: PUSH Run SENDR n n SENDR letter "c" TO end
      end: POP S(n)
    NETWORK As
      start:
        CAT L IF *.word = "a" ADDR n One(*.word | n) TO start
        POP As() LIFTR n n
    NETWORK Run
      start:
        CAT L IF *.word = letter TO read
        POP Run() IF NOT n
      read: VIR One FROM n IF NOT n = NIL TO start
    WORDS L
      a, b, c
    """)
    sentences = {" ".join("a" * i + "b" * j + "c" * k): i == j == k for i, j, k in product((1, 2, 3), repeat=3)}
    assert {text: atn.parse(text, grammar=grammar).accepted for text in sentences} == sentences


def test_a_first_test_without_a_star_is_made_before_the_push(load):
    grammar = load("""NETWORK S
      a: PUSH S IF NOT depth SENDR depth depth | "deeper" SETR all * TO b
         WRD "x" SETR all * TO b
      b: POP S(all)
    """)
    assert trees("x", grammar) == ["(S (S x))", "(S x)"]


HOLDING = """NETWORK S
  a: CAT N HOLD * TO a
     PUSH Gaps {} SETR gaps * TO b
  b: POP gaps
NETWORK Gaps
  a: WRD "_" TO b
     POP Gaps(found)
  b: VIR N ADDR found * TO a
WORDS N
  x, y
"""


def test_each_held_phrase_is_taken_up_once_in_any_order(load):
    grammar = load(HOLDING.format(""))
    assert trees("x y _ _", grammar) == trees("x y _ _", grammar, method="one-pass") == ["(Gaps x y)", "(Gaps y x)"]
    assert trees("x y _", grammar) == trees("x _ _", grammar) == []


def test_an_island_gets_no_hold_list(load):
    assert trees("x _", load(HOLDING.format("SENDR HOLD NIL"))) == []


def test_a_store_that_is_never_emptied_gives_no_parse_and_says_so(load):
    text = located("example:figure1.atn").read_text("utf-8").replace("CAT name  SETR term *  TO term", "")
    grammar = load(text.replace("VIR name FROM bindings", "VIR name FROM bindings IF NIL"))
    assert "no VIR arc took up what was lifted: (bindings Bill)" in str(atn.parse("Bill walks", grammar=grammar).error)


@pytest.mark.parametrize("action", ["ADDR np *", "SETR np NP(np, *)"])
def test_a_loop_over_ambiguous_phrases_takes_polynomial_work(load, action):
    grammar = load(f"""NETWORK NP
      a: CAT N SETR np * TO b
      b: PUSH PP {action} TO b
         POP NP(np)
    NETWORK PP
      a: WRD "in" TO b
      b: PUSH NP SETR np * TO c
      c: POP PP(np)
    WORDS N
      box
    """)
    assert atn.count("box" + " in box" * 16, grammar=grammar, max_work=12_000) == comb(32, 16) // 17
    assert len(set(trees("box" + " in box" * 4, grammar))) == 14


TYPED = """CATEGORY S: t
CATEGORY N: e
CATEGORY V: <e,t>
{}
RULE s(n: N, f: V): S = {}
NETWORK S
  a: CAT N SETR n * TO b
  b: CAT V SETR v * TO c
  c: POP s(n, v)
WORDS N
  Fido
WORDS V
  barks = {}
"""


def test_a_letter_gives_way_to_the_type_that_a_category_needs(load):
    assert formulas("Fido barks", load(TYPED.format("", "f(n)", "λx[dog(x) ∧ bark(x)]"))) == ["dog(Fido) ∧ bark(Fido)"]


def test_an_individual_constant_is_rigid_unless_it_is_declared_without_a_postulate(load):
    assert formulas("Fido barks", load(TYPED.format("", "f(n)", "λu □bark(u)"))) == ["□bark(Fido)"]
    assert formulas("Fido barks", load(TYPED.format("CONSTANT Fido: e", "f(n)", "λu □bark(u)"))) == [
        "[λu □bark(u)](Fido)"
    ]


def test_a_typed_in_formula_has_the_constants_of_the_file():
    assert str(atn.reduce("walk(^j)", grammar="example:figure1.atn")) == "walk*(j)"


def test_any_text_can_be_a_word(load):
    words = ["TO", "WORDS", "#1", '"', "a=b", "U.S.", "?", "हिन्दी", "back\\slash"]
    grammar = load(
        one_word("SETR found *") + '  TO, "WORDS", "#1", "\\"", “a=b”, U.S., ?, हिन्दी, back\\slash # comment'
    )
    assert [trees(word, grammar) for word in words] == [[f"(S {word})"] for word in words]


@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("utf-16-be"),
        lambda text: text.encode("latin-1"),
        lambda text: text.replace("\n", "\r\n").encode(),
        lambda text: text.replace("\n", "\r").encode(),
        lambda text: text.replace("\n", " \t\n\n").replace("  ", "\xa0").rstrip().encode(),
    ],
)
def test_a_file_reads_the_same_however_it_is_saved(load, save):
    grammar = load(save(TYPED.format("", "f(n)", "\\u.aboie(u)").replace("Fido", "Zoé")))
    assert formulas("Zoé barks", grammar) == ["aboie(Zoé)"]


SYMBOLS = st.sampled_from("SABab")
PRODUCTIONS = st.fixed_dictionaries(
    {name: st.lists(st.lists(SYMBOLS, max_size=3).map(tuple), min_size=1, max_size=3, unique=True) for name in "SAB"}
)


def as_network(productions, held):
    """With `held`, every part goes through the hold list, and so is taken up only at the POP."""
    lines = ["WORDS a", "a", "WORDS b", "b"]
    for name, rights in productions.items():
        lines += [f"NETWORK {name}", "start:", *(f"JUMP TO {number}-0" for number in range(len(rights)))]
        for number, right in enumerate(rights):
            for place, symbol in enumerate(right):
                arc, state = f"{'PUSH' if symbol.isupper() else 'CAT'} {symbol}", f"{number}-{place}"
                detour = f"HOLD * TO {state}'\n{state}': VIR {symbol}" if held else ""
                lines += [f"{state}: {arc} {detour} ADDR parts * TO {number}-{place + 1}"]
            lines += [f"{number}-{len(right)}: POP {name}({'parts' if right else ''})"]
    return "\n".join(lines)


def enumerated(productions, words):
    begun = set()

    @cache
    def whole(symbol, start, end):
        if symbol.islower():
            return [symbol]
        if (symbol, start, end) in begun:
            raise OverflowError("a phrase is a part of itself")
        begun.add((symbol, start, end))
        return [f"({' '.join([symbol, *parts])})" for right in productions[symbol] for parts in row(right, start, end)]

    def row(symbols, start, end):
        if not symbols:
            return [()] * (start == end)
        cuts = (
            cut for cut in range(start, end + 1) if (symbols[0], start, cut) in spans and fits(symbols[1:], cut, end)
        )
        return [
            (first, *rest)
            for cut in cuts
            for first in whole(symbols[0], start, cut)
            for rest in row(symbols[1:], cut, end)
        ]

    def fits(symbols, start, end):
        if not symbols:
            return start == end
        return any((symbols[0], start, cut) in spans and fits(symbols[1:], cut, end) for cut in range(start, end + 1))

    spans, size = {(word, place, place + 1) for place, word in enumerate(words)}, -1
    while size != (size := len(spans)):
        for name, start, end in product(productions, range(len(words) + 1), range(len(words) + 1)):
            if any(fits(right, start, end) for right in productions[name]):
                spans.add((name, start, end))
    try:
        return sorted(whole("S", 0, len(words)))
    except OverflowError:
        return inf


def test_an_empty_phrase_that_is_held_twice_varies_in_each_place(load):
    grammar = load(as_network({"S": [("A", "A", "a")], "A": [(), ("B",)], "B": [()]}, held=True))
    assert len(trees("a", grammar)) == atn.count("a", grammar=grammar) == 4


@settings(max_examples=60)
@given(PRODUCTIONS, st.booleans())
def test_random_networks_agree_with_an_enumeration(load, productions, held):
    productions = {name: list(dict.fromkeys([*productions[name], (word,)])) for name, word in ("Sa", "Aa", "Bb")}
    grammar = load(as_network(productions, held))
    for sentence in ("a", "a b", "b a", "a a b"):
        expected = enumerated(productions, sentence.split())
        assert atn.count(sentence, grammar=grammar) == (inf if expected == inf else len(expected))
        if expected != inf and len(expected) < 100:
            assert trees(sentence, grammar) == expected
