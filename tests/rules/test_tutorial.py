"""The tutorial's grammar accepts just the English of its words, as a grammar written another way has it."""

import re
from functools import cache
from pathlib import Path

import atn

PAGE = (Path(__file__).parents[2] / "docs" / "learn" / "writing-a-grammar.md").read_text("utf-8")
LONGEST = 6

# Number and gaps are multiplied out: 1 is singular, 2 plural, and VP1/2 a singular verb phrase that lacks a plural.
ENGLISH = {
    "S": "NP1 VP1 | NP2 VP2",
    "NP": "NP1 | NP2",
    "NP1": "John | some N1",
    "NP2": "some N2",
    "N1": "dog | N1 that S/1",
    "N2": "dogs | N2 that S/2",
    "VP1": "sleeps | sees NP | thinks S | VP1 while S | VP1 and VP1",
    "VP2": "sleep | see NP | think S | VP2 while S | VP2 and VP2",
}
for gap in "12":
    ENGLISH[f"S/{gap}"] = f"VP{gap} | NP1 VP1/{gap} | NP2 VP2/{gap}"
    for phrase, s in ((f"VP1/{gap}", "s"), (f"VP2/{gap}", "")):
        ENGLISH[phrase] = f"see{s} | think{s} S/{gap} | {phrase} while S | {phrase} and {phrase}"
WORDS = sorted({word for ways in ENGLISH.values() for word in ways.split()} - {*ENGLISH, "|"})


@cache
def english(symbols, length):
    """The strings of this length that the symbols derive. Each symbol derives at least one word."""
    first, *rest = symbols
    if rest:
        sizes = range(1, length - len(rest) + 1)
        return {a + b for size in sizes for a in english((first,), size) for b in english((*rest,), length - size)}
    if first in WORDS:
        return {(first,)} if length == 1 else set()
    return {words for way in ENGLISH[first].split("|") for words in english((*way.split(),), length)}


def accepted(rules, longest, begun=()):
    """Every string that the grammar accepts. One is tried unless the parser has refused its beginning."""
    for word in WORDS:
        parse = atn.parse(" ".join(words := (*begun, word)), grammar=rules, equivalence="recognition")
        if parse.accepted:
            yield words
        if len(words) < longest and (parse.accepted or "ends too soon" in str(parse.error)):
            yield from accepted(rules, longest, words)


def test_the_tutorial_accepts_all_and_only_english(grammar):
    files = re.findall(r'(?ms)^```rules title="([^"]+)"\n(.*?)^```$', PAGE)
    fragment = [grammar(text, name) for name, text in files][-1]
    expected = {words for length in range(1, LONGEST + 1) for words in english(("S",), length)}
    assert ("some", "dogs", "that", "John", "sees", "sleep") in expected
    assert set(accepted(fragment, LONGEST)) == expected
