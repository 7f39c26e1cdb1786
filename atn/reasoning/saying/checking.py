"""Whether `english` reads a sentence as the formula that it was made for."""

from contextlib import suppress

from atn.errors import AtnError
from atn.grammars.english.grammar import English
from atn.parsing.parser import parse
from atn.reasoning.saying.simplifying import Simplifier
from atn.reasoning.saying.skeletons import atom, skeleton
from logic.canonical import Canonizer
from logic.errors import LogicError
from logic.substitution import Builder, with_constants
from logic.terms import Apply, Bound, Const, Equals, Exists, ForAll, Iff, Lambda, Postulate, Term, applied, node
from logic.types import E, T

_WORK = 120_000
"""What reading one sentence back may cost: a fraction of a second."""
_WORDS = 60
_RIGID = (Postulate.NONE, Postulate.NAME)


class _Levelled(Builder):
    """Removes the differences between `english`'s formulas and PTQ's for the same words."""

    def make(self, kind: type[Term], left: Term, right: Term) -> Term:
        match atom(term := node(kind, left, right)):
            case "exactly", [Const("1"), Lambda() as noun, same] if same is noun:
                return Exists(E, ForAll(E, Iff(self.shift(noun, 1).right, Equals(Bound(0), Bound(1)))))
            case "thing", [thing]:
                return Equals(thing, thing)
            case preposition, [subject, Lambda(_, Apply(Const(verb), Bound(0))), place] if not isinstance(
                place, Lambda
            ):
                return applied(Const(f"{verb}-{preposition}", T), place, subject)
        return term


def meaning(formula: Term) -> Term:
    """What two skeletons have in common if they are shown to say the same."""
    plain = with_constants(formula, lambda word: Const(word.name.lower(), word.type, _RIGID[word.type is E]))
    try:
        return Canonizer().canonical(_Levelled().rebuilt(plain, {}))
    except LogicError:
        return plain


def reads_as(sentence: str, meant: Term, grammar: English) -> bool:
    """`meant` is the `meaning` of a skeleton."""
    with suppress(AtnError, LogicError):
        for reading in parse(sentence, grammar=grammar, readings="preferred", max_work=_WORK, max_words=_WORDS).found():
            return bool(reading.formula and meaning(skeleton(Simplifier().simplified(reading.formula))) is meant)
    return False
