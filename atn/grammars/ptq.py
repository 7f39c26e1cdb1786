"""PTQ as a grammar. All of it is in example:ptq.rules."""

from functools import cache

from atn.files import located
from atn.rules.grammar import RuleGrammar
from atn.rules.reading import read_book


class PTQ(RuleGrammar):
    hint = ". For an open vocabulary, use --grammar english"


@cache
def ptq() -> PTQ:
    path = located("example:ptq.rules")
    return PTQ(read_book(path), "ptq", path)
