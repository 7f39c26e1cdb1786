"""The one network of all categorial grammars. A phrase is a word, or what a rule makes of one phrase or of two.

A phrase lifts its category, so a bucket holds the derivations of one category over one stretch of words.
"""

from __future__ import annotations

from dataclasses import dataclass

from atn.engine import Cat, Jump, Network, Pop, Push, Subnet
from atn.engine.arcs import Registers
from atn.grammars.categorial.categories import Category
from atn.grammars.categorial.derivations import Derivation, Step, derive, last_step
from atn.grammars.categorial.systems import System
from atn.grammars.rules import Use

WORD = "word"
"""The lexical category of every word. Its entry gives the rest."""


@dataclass(frozen=True, eq=False)
class Sign:
    """All that the rules need to know of a phrase. Equal signs of one parse are one object."""

    top: Derivation
    """Its category; and under normal form its last step, which is as far down as a redex reaches."""
    translated: bool

    def __str__(self) -> str:
        rule, parts, category = self.top
        return (
            f"{category} by {rule} from {' + '.join(str(part.category) for part in parts)}" if parts else str(category)
        )


class Prover:
    """The rules of one parse. It works out once what each sign, or pair of signs, can become."""

    def __init__(self, system: System, normal_form: bool) -> None:
        self.system, self.normal_form = system, normal_form
        self._signs: dict[tuple[Derivation, bool], Sign] = {}
        self._steps: dict[tuple[Sign, ...], list[Registers]] = {}

    def word(self, entry: Step) -> Sign:
        return self._sign(_bare(entry.result), entry.translation is not None)

    def steps(self, *signs: Sign) -> list[Registers]:
        """The sign and the rule of each phrase that these phrases make."""
        steps = self._steps.get(signs)
        if steps is None:
            steps = self._steps[signs] = []
            parts, translated = [sign.top for sign in signs], all(sign.translated for sign in signs)
            for rule in self.system.rules(*[part.category for part in parts]):
                whole = derive(rule, *parts)
                if whole and not (self.normal_form and self.system.contract(whole)):
                    steps.append({"sign": self._sign(whole, translated), "rule": Use(last_step(whole, translated))})
        return steps

    def _sign(self, whole: Derivation, translated: bool) -> Sign:
        last = whole._replace(parts=tuple(_bare(part.category) for part in whole.parts))
        top = last if self.normal_form else _bare(whole.category)
        return self._signs.setdefault((top, translated), Sign(top, translated))


def _bare(category: Category) -> Derivation:
    return Derivation(None, (), category)


# fmt: off
PHRASE = Subnet("phrase", liftr=("sign",), states={
    "start": [
        Cat(WORD, "word", setr=lambda r, word: {"sign": r["prover"].word(word.operation.rule)}),
        Push("phrase", "one", setr=lambda r, phrase: {"left": phrase.lifted["sign"]}),
    ],
    "word": [Pop()],
    "one": [
        Push("phrase", "two", setr=lambda r, phrase: {"right": phrase.lifted["sign"]}),
        Jump("made", lambda r: r["prover"].steps(r["left"]), setr=lambda r, step: step, note="unary"),
    ],
    "two": [Jump("made", lambda r: r["prover"].steps(r["left"], r["right"]), setr=lambda r, step: step, note="binary")],
    "made": [Pop(build=lambda r: r["rule"])],
})
# fmt: on
NETWORK = Network([PHRASE], trusted=True)
