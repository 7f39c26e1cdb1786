import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import atn
from atn.files import located

PLAIN = """NETWORK S
  start:
    CAT N  SETR n *  TO end
  end:
    POP S(n)
WORDS N
  dog [number=sg]
"""
TYPED = """CATEGORY S: t
CATEGORY N: e
CATEGORY V: <e,t>
RULE s(n: N, f: V): S = f(n)
NETWORK S
  start: CAT N  SETR n *  TO verb
  verb: CAT V  SETR v *  TO end
  end: POP s(n, v)
WORDS N
  dog
WORDS V
  barks = bark
"""

# Each row: a good text, a piece of it, a faulty piece in which ‸ marks the place of the fault, and the cause.
FAULTS = [
    ("", "", "‸", "the file has no network"),
    ("", "", "VERSION ‸2\n{{{", "version 2 of the format"),
    ("", "", "NETWORK ‸S", "has no states"),
    (PLAIN, "NETWORK", "‸network", "meant to be the keyword NETWORK"),
    (PLAIN, "CAT ", "CATT ‸", "meant to be the keyword CAT"),
    (PLAIN, "  start:\n    ", "‸", "a state, such as 'start:'"),
    (PLAIN, "  end:", "  end‸", "expected ':', not the end of the line"),
    (PLAIN, "SETR n *", "SETR n ‸= *", "with no '='"),
    (PLAIN, "SETR n *  ", "SETR n ‸", "expected a form, not 'TO', which is a keyword"),
    (PLAIN, "CAT N  SETR n *  TO end", "‸CAT N", "leads nowhere"),
    (PLAIN, "TO end", "TO end ‸TO end", "only one TO"),
    (PLAIN, "TO end", "TO ‸edn", "no state edn; did you mean end?"),
    (PLAIN, "S(n)", "S(n) ‸TO end", "has no TO"),
    (PLAIN, "S(n)", "S(n‸", "expected ',' or ')'"),
    (PLAIN, "S(n)", "S(‸*)", "has no *"),
    (PLAIN, "S(n)", "S(n) ‸HOLD n", "what a POP arc holds"),
    (PLAIN, "S(n)", '__import__("os").system‸("exit")', "not '('"),
    (PLAIN, "S(n)", "S(n)\n‸end: POP n", "two states called end"),
    (PLAIN, "S(n)", "S(n)\n‸lost: POP n", "no path leads from start"),
    (PLAIN, "S(n)", "S(n)\nJUMP TO dead\n‸dead:", "from the state dead to a POP"),
    (PLAIN, "end:", "‸end: JUMP TO end", "go round for ever: end → end"),
    (PLAIN, "WORDS", "NETWORK ‸S\na: POP A()\nWORDS", "defined twice"),
    (PLAIN, "CAT N", "CAT ‸n", "no WORDS n; did you mean N?"),
    (PLAIN, "CAT N", "CAT ‸S", "write PUSH S"),
    (PLAIN, "CAT N", "PUSH ‸N", "write CAT N"),
    (PLAIN, "CAT N", "VIR ‸Z", "has the category Z"),
    (PLAIN, "CAT N", 'WRD ‸"dog', "never closed"),
    (PLAIN, "CAT N", 'WRD ‸"hot dog"', "cannot contain a space"),
    (PLAIN, "CAT N", "CAT N ‸SENDR n n", "belongs on the PUSH arc"),
    (PLAIN, "CAT N", "PUSH S ‸SENDR n *", "before the PUSH"),
    (PLAIN, "CAT N", "CAT N IF *.number = ‸sg", 'a symbol needs double quotes: "sg"'),
    (PLAIN, "CAT N", "CAT N IF *.‸numbr", "did you mean number?"),
    (PLAIN, "sg]", "sg, ‸number=pl]", "given twice"),
    (PLAIN, "sg]", "sg, ‸root]", "one root"),
    (PLAIN, "N\n  dog [number=sg]", "‸N\n  dog = dog", "has no type"),
    (TYPED, "s(n, v)", "s(‸v, n)", "part 1 of s must have the type of N, e, but this is of category V"),
    (TYPED, "s(n, v)", 's(n, ‸"x")', "this is a symbol"),
    (TYPED, "s(n, v)", "‸v", "what S POPs must have the type of S"),
    (TYPED, "s(n, v)", "‸s(n)", "takes 2 parts, not 1"),
    (TYPED, "s(n, v)", "‸z(n, v)", "no RULE z"),
    (TYPED, "<e,t>", "<e,‸q>", "neither e, t, s nor a category"),
    (TYPED, "<e,t>", "<e,‸s>", "only first in a pair"),
    (TYPED, "CATEGORY N", "CATEGORY ‸S, N", "declared twice"),
    (TYPED, "= f(n)", "= f(n) ∧ ‸n", "this has type e, where type t is needed"),
    (TYPED, "= f(n)", "= f(n‸", "ends too soon"),
    (TYPED, "f: V", "‸P: V", "reads it as a variable"),
    (TYPED, "= bark", "= λu bark(‸v)", "nothing binds the variable v"),
    (TYPED, "= bark", "= ‸dog", "this has type e"),
    (TYPED, "barks = bark", "‸dog", "the constant dog has type e"),
    (TYPED, "RULE", "CONSTANT a: t ‸name\nRULE", "is for type e"),
    (TYPED, "RULE", "CONSTANT a: e ‸rigid\nRULE", "choose from name, noun"),
    (TYPED, "RULE", "CONSTANT ann AS a, amy AS ‸a: e\nRULE", "declared twice"),
    (TYPED, "RULE", "VARIABLE it: N = ‸john\nRULE", "needs a free xn or un"),
    (TYPED, "RULE", "VARIABLE it: N = un\nVARIABLE he: N = ‸ˇxn\nRULE", "either all xn"),
]


@pytest.mark.parametrize(("text", "good", "bad", "cause"), FAULTS, ids=[row[-1] for row in FAULTS])
def test_a_fault_has_its_line_column_and_cause(load, text, good, bad, cause):
    before, _, after = text.replace(good, bad, 1).partition("‸")
    with pytest.raises(atn.FileError) as raised:
        load(before + after)
    assert cause in raised.value.cause
    assert (raised.value.line, raised.value.column) == (before.count("\n") + 1, len(before.split("\n")[-1]) + 1)


def test_types_that_double_on_each_line_are_refused(load):
    with pytest.raises(atn.FileError, match=r"line 9, column 14: .* more than 200 basic types"):
        load("CATEGORY C0: e\n" + "".join(f"CATEGORY C{n + 1}: <C{n},C{n}>\n" for n in range(60)) + PLAIN)


def test_deep_nesting_is_refused(load):
    with pytest.raises(atn.FileError, match="nests more than 100 levels"):
        load(PLAIN.replace("S(n)", "S(" * 3000 + "n" + ")" * 3000))


@pytest.mark.parametrize(
    ("arc", "cause"),
    [("JUMP TO end", "must be one phrase, but v is empty here"), ("JUMP SETR v n TO end", "this is of category N")],
)
def test_a_fault_on_one_path_only_is_reported_when_a_parse_takes_it(load, arc, cause):
    grammar = load(TYPED.replace("  end:", f"    {arc}\n  end:"))
    with pytest.raises(atn.FileError, match=f"line 9, column 17: part 2 of s .*{cause}"):
        atn.count("dog", grammar=grammar)


@pytest.mark.parametrize(
    "loop",
    ["JUMP IF n TO end", "JUMP IF n SETR n X(n, n) TO end", "PUSH E TO end\nNETWORK E\na: POP E()"],
)
def test_a_loop_that_reads_nothing_stops_at_a_limit_that_names_it(load, loop):
    with pytest.raises(atn.LimitError, match=r"line [56], .*in a loop that reads no word"):
        atn.count("dog", grammar=load(PLAIN.replace("POP S(n)", f"POP S(n)\n{loop}")), max_work=100_000)


@pytest.mark.parametrize(
    ("text", "good", "odd", "warning"),
    [
        (PLAIN, "CAT N", 'CAT N IF *.word   = "sing"', 'line 3, column 25: no feature or register ever holds "sing"'),
        (PLAIN, "CAT N", "CAT N SETR m *", "line 3, column 16: the network S never reads the register m"),
        (
            PLAIN,
            "CAT N",
            "CAT N HOLD *",
            "line 3, column 11: no VIR arc takes from the hold list, so this blocks the POP",
        ),
        (PLAIN, "end:", "end: VIR N TO end", "line 4, column 8: no arc has a HOLD, so this VIR can find nothing"),
        (PLAIN, "dog", "dog, dog", "line 7, column 8: this entry for 'dog' repeats an earlier one"),
        (PLAIN, "WORDS", "WORDS V\nbark\nWORDS", "no arc reads 'bark' as V"),
        (PLAIN, "WORDS", "NETWORK A\na: POP A()\nWORDS", "no path from S leads to A"),
        (PLAIN, "CAT N", "CAT N TO b\nb: PUSH S", "no string of words is a phrase of S"),
        (TYPED, "RULE", "RULE not(a: S): S = ¬a\nRULE", "line 4, column 6: no arc builds with not"),
    ],
)
def test_a_likely_mistake_gets_a_warning(load, text, good, odd, warning):
    text = text.replace(" [number=sg]", "")
    assert atn.check_grammar(load(text)).warnings == ()
    assert atn.check_grammar(load(text.replace(good, odd, 1))).warnings == (warning,)


AGREEING = """NETWORK S
  start: CAT N  SETR n *  SETR number *.number  TO n
  n:     CAT V  IF number AGREES *.number  IF *.tense = "past" | "present"  IF NOT *.transitive  SETR v *  TO end
  end:   POP S(n, v, v.mood)
WORDS N
  dog, cat [number=sg]
  dogs [number=pl]
  cats [number=pl]
  foxes [number=pl]
WORDS V [tense=present, mood=plain]
  barks [number=sg]
  bark [number=pl]
  saw [tense=past, transitive]
  ran [tense=past]
"""


@pytest.mark.parametrize(
    ("good", "odd", "warning"),
    [
        ("dogs [number=pl]", "dogs [number=plural]", "line 7, column 16: nothing tests the value plural of number"),
        ("pl]\n  cats [number=pl", "lp]\n  cats [number=lp", "line 7, column 16: nothing tests the value lp of number"),
        ("dogs [number=pl]", "dogs [numbr=pl]", "line 7, column 15: nothing tests the value pl of numbr"),
        ("ran [tense=past]", "ran [tense=pl]", "line 14, column 14: nothing tests the value pl of tense"),
        ("ran [tense=past]", "ran [transitiv]", "line 14, column 8: nothing tests the value yes of transitiv"),
        ('"present"', '"present" | "pl"', 'line 3, column 78: *.tense never holds "pl"'),
        ("*.number  TO", '*.number | "du"  TO', "line 2, column 50: nothing tests the value du of number"),
    ],
)
def test_a_value_that_nothing_tests_or_sets_gets_a_warning(load, good, odd, warning):
    assert atn.check_grammar(load(AGREEING)).warnings == ()
    assert atn.check_grammar(load(AGREEING.replace(good, odd, 1))).warnings == (warning,)


FIGURE1 = located("example:figure1.atn").read_text("utf-8").split("\n\n", 1)[1].split(" ")


@settings(max_examples=150)
@given(st.integers(0, len(FIGURE1) - 1), st.sampled_from([*FIGURE1, "\n", '"', "(", "NIL", "HOLD"]))
def test_a_slip_anywhere_gives_a_grammar_or_a_fault_with_a_place(load, place, slip):
    try:
        grammar = load(" ".join([*FIGURE1[:place], slip, *FIGURE1[place + 1 :]]))
        assert atn.parse("Bill walks", grammar=grammar, limit=20, max_work=5000).accepted in (True, False)
    except atn.FileError as error:
        assert error.line and error.column
