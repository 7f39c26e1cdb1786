"""The one network of all categorial grammars. A phrase is a word, or what a rule makes of one phrase or of two.

A phrase lifts its category, so a bucket holds the derivations of one category over one stretch of words.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from atn.derivations.uses import Use
from atn.engine import Cat, Jump, Network, Pop, Push, Subnet
from atn.engine.arcs import Registers
from atn.engine.budget import Budget
from atn.engine.table import Bucket
from atn.grammars.categorial.categories import Category
from atn.grammars.categorial.proofs import Derivation, ProofStep, derive, last_step
from atn.grammars.categorial.systems import System

WORD = "word"
"""The lexical category of every word. Its entry gives the rest."""
_TRY, _SUCCESS, _CHARACTERS = 2, 40, 10
"""The work of trying a rule; of keeping its result; and how many characters of a category add a unit to either."""


@dataclass(frozen=True, eq=False)
class Sign:
    """All that the rules need to know of a phrase. Equal signs of one parse are one object."""

    top: Derivation
    """Its category; and under normal form its last step, which is as far down as a redex reaches."""
    translated: bool

    @cached_property
    def category(self) -> str:
        return str(self.top.category)

    def __str__(self) -> str:
        operands = " + ".join(str(part.category) for part in self.top.parts)
        return f"{self.category} by {self.top.rule} from {operands}" if operands else self.category


class CategorialProver:
    """The rules of one parse. It works out once what each sign, or pair of signs, can become."""

    def __init__(self, system: System, normal_form: bool, budget: Budget) -> None:
        self.system, self.normal_form, self.budget = system, normal_form, budget
        self._signs: dict[tuple[Derivation, bool], Sign] = {}
        self._steps: dict[tuple[Sign, ...], tuple[Registers, ...]] = {}

    def word(self, entry: ProofStep) -> Sign:
        return self._sign(_bare(entry.result), entry.translation is not None)

    def steps(self, *signs: Sign) -> tuple[Registers, ...]:
        """The sign and the rule of each phrase that these phrases make."""
        self.budget.spend(1)
        steps = self._steps.get(signs)
        if steps is None:
            steps = self._steps[signs] = tuple(self._find(signs))
        return steps

    def _find(self, signs: tuple[Sign, ...]) -> Iterator[Registers]:
        parts, translated = [sign.top for sign in signs], all(sign.translated for sign in signs)
        length = sum(len(sign.category) for sign in signs) // _CHARACTERS
        for rule in self.system.rules(*[part.category for part in parts]):
            whole = derive(rule, *parts)
            self.budget.spend((_SUCCESS if whole else _TRY) + length)
            if whole and not (self.normal_form and self.system.contract(whole)):
                yield {"sign": self._sign(whole, translated), "rule": Use(last_step(whole, translated))}

    def _sign(self, whole: Derivation, translated: bool) -> Sign:
        last = whole._replace(parts=tuple(_bare(part.category) for part in whole.parts))
        top = last if self.normal_form else _bare(whole.category)
        return self._signs.setdefault((top, translated), Sign(top, translated))


def _bare(category: Category) -> Derivation:
    return Derivation(None, (), category)


def _first(registers: Registers, phrase: Bucket) -> Registers:
    return {"left": phrase.lifted["sign"], "steps": registers["prover"].steps(phrase.lifted["sign"])}


def _second(registers: Registers, phrase: Bucket) -> Registers | None:
    steps = registers["prover"].steps(registers["left"], phrase.lifted["sign"])
    return {"steps": steps} if steps else None


_EACH_RULE = Jump("made", each=lambda r: r["steps"], setr=lambda r, step: step, note="each rule that applies")
PHRASE = Subnet(
    "phrase",
    {
        "start": [
            Cat(WORD, "word", setr=lambda r, word: {"sign": r["prover"].word(word.operation.rule)}),
            Push("phrase", "one", setr=_first),
        ],
        "word": [Pop()],
        "one": [Push("phrase", "two", setr=_second), _EACH_RULE],
        "two": [_EACH_RULE],
        "made": [Pop(build=lambda r: r["rule"])],
    },
    liftr=("sign",),
)
NETWORK = Network([PHRASE], trusted=True)
