"""What is too large is refused, and what is just under a limit loads."""

import pytest

import atn

BASE = 'category t\ncategory X\nword a: X\nr t → "b" = rain\n'


def lines(template, count):
    return "".join(template.format(n=n, m=n + 1) + "\n" for n in range(count))


def listed(template, count, between=" "):
    return between.join(template.format(n=n) for n in range(count))


TWICE = "define twice = λf:<t,t> λq:t f(f(q))\n"
TOO_LARGE = {
    "2,000,000 characters": "#" * 2_000_000,
    "100 features": lines("feature f{n}x: a", 101),
    "2,000 values": "feature f: " + listed("v{n}", 2001),
    "500 categories": "category " + listed("C{n}", 499),
    "50 forms": "feature f: v w\ncategory X[f]\nforms X: " + listed("v", 51, " / "),
    "200 spellings": "word " + listed("w{n}", 100_000, "|") + ": X",
    "20 variables": lines("variable he: X", 21),
    "5,000 rules": lines('s X → "c"', 20_000),
    "5,000 rules, counting": lines('s{n} X → "a"? "b"? "c"? "d"? "e"? "f"?', 80),
    "64 ways": 's X → "a"? "b"? "c"? "d"? "e"? "f"? "g"?',
    "20 parts and words": "s X → " + listed('"a"', 21),
    "20 words stand": 's X → "' + listed("w{n}", 100_000) + '"',
    "5,000 translations": "word " + listed("w{n}", 5001) + ": t = rain",
    "2,000 characters": "word w: t = " + listed("rain", 300, " ∧ "),
    "5,000 symbols": "define d0 = rain ∧ rain\n" + lines("define d{m} = d{n} ∧ d{n}", 60),
    "1,000 symbols": "category C0 = t\n" + lines("category C{m} = <C{n},C{n}>", 60),
    "nest at most 100": "category Y = " + "(" * 100_000 + "t",
    "nest": "word w: t = " + "[" * 990 + "rain" + "]" * 990,
    "nests more than": TWICE + "word w: t = " + "twice(" * 40 + "λq:t[q ∧ q]" + ")" * 40 + "(rain)",
    "once it is reduced": TWICE + "word w: t = " + "twice(" * 8 + "λq:t[q ∧ q]" + ")" * 8 + "(rain)",
}


@pytest.mark.parametrize("limit", TOO_LARGE)
def test_a_file_past_a_limit_is_refused_with_that_limit(grammar, limit):
    with pytest.raises(atn.FileError, match=limit) as caught:
        grammar(BASE + TOO_LARGE[limit])
    assert caught.value.line or "characters" in limit


def test_a_chain_of_includes_ends_at_a_hundred_files(grammar, tmp_path):
    for number in range(100):
        (tmp_path / f"{number}.rules").write_text(f'include "{number + 1}.rules"')
    (tmp_path / "100.rules").write_text(BASE, "utf-8")
    assert atn.count("b", grammar=grammar('include "2.rules"')) == 1
    with pytest.raises(atn.FileError, match="at most 100 files"):
        grammar('include "1.rules"', "longer.rules")


def test_a_long_chain_of_definitions_is_written_out(grammar):
    chain = grammar(BASE + "define d0 = snow ∧ hail\n" + lines("define d{m} = d{n}", 2000) + "word w: t = d2000")
    assert str(atn.parse("w", grammar=chain)[0].formula) == "snow ∧ hail"


def test_features_are_not_multiplied_out(grammar):
    """A hundred features of twenty values have 20 ** 100 combinations."""
    names, variables = listed("f{n}x", 100), listed("?f{n}x", 100)
    declared = lines("feature f{n}x: " + listed("v{n}", 20), 100) + f"category S X[{names}]\n"
    words = "word a: X[f99x=v0]\nword b: X[f99x=v1]\nword c: X\n"
    many = grammar(declared + words + f"s S → α:X[{variables}] β:X[{variables}]")
    assert [atn.count(pair, grammar=many) for pair in ("a a", "a b", "c b")] == [1, 0, 1]


def test_the_longest_rule_parses(grammar):
    longest = grammar("category S\ns S → " + listed('"' + listed("a", 20) + '"', 20))
    assert atn.count(listed("a", 400), grammar=longest, max_words=400) == 1


def test_all_the_translations_share_one_limit_on_work(grammar, monkeypatch):
    """Each doubles a formula some hundreds of times, and then throws it away."""
    monkeypatch.setattr("atn.rules.translations.WORK", 20_000)
    wasteful = "word w{n}: t = [λp:t rain](" + "twice(" * 9 + "λq:t[q ∧ q ∧ q ∧ q ∧ snow]" + ")" * 9 + "(rain))"
    grammar(BASE + TWICE + lines(wasteful, 1))
    with pytest.raises(atn.FileError, match="units of work"):
        grammar(BASE + TWICE + lines(wasteful, 50), "more.rules")
