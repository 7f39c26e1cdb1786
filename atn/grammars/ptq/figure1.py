"""Figure 1 of Warren and Friedman (1982): S4, S11 and S14, with bindings sent down as the paper has them.

`env` holds the bindings that SENDR brought down; `bindings` those made at this level or below, which LIFTR takes up.
Nothing is pruned and nothing looks ahead, so a trace can be read beside the paper's.
"""

from collections.abc import Sequence
from itertools import count
from typing import NamedTuple

from atn.engine.arcs import Cat, Place, Pop, Push, Registers, Vir, Wrd
from atn.engine.interpreter import Task
from atn.engine.network import Network, Subnet
from atn.engine.table import Bucket, Lexeme
from atn.grammars.grammar import Settings
from atn.grammars.ptq.binding import he, variable
from atn.grammars.ptq.grammar import PTQ
from atn.grammars.ptq.rules import S4, S11, S14
from atn.grammars.ptq.words import FINITE, WORDS
from atn.grammars.rules import Use


class Binding(NamedTuple):
    number: int
    name: Lexeme

    def __str__(self) -> str:
        return f"(he{self.number} {self.name.features['root']})"


def _environment(registers: Registers) -> Registers:
    return {"env": registers["env"] + registers["bindings"]}


def _lift(registers: Registers, phrase: Bucket) -> Registers:
    return {"bindings": registers["bindings"] + phrase.lifted["bindings"]}


def _bind(registers: Registers, name: Lexeme) -> Registers:
    used = {binding.number for binding in registers["env"]}
    number = next(number for number in count() if number not in used)
    return {"bindings": (Binding(number, name),), "variables": (variable(number),)}


def _unbind(registers: Registers, used: Binding) -> Registers:
    bindings = tuple(binding for binding in registers["bindings"] if binding is not used)
    return {"bindings": bindings, "variables": (variable(used.number),)}


def _subnet(name: str, states: dict[str, list[Cat | Pop | Push | Vir | Wrd]]) -> Subnet:
    return Subnet(name, states, {"env": (), "bindings": ()}, liftr=("bindings",))


_SENTENCE = _subnet(
    "TS",
    {
        "TS": [Push("TE", "subject", _environment, setr=_lift), Push("TS", "conjunct", _environment, setr=_lift)],
        "subject": [Push("IV", "sentence", _environment, build=Use(S4), note="S4")],
        "conjunct": [Wrd("and", "and")],
        "and": [Push("TS", "sentence", _environment, setr=_lift, build=Use(S11), note="S11")],
        "sentence": [
            Pop(),
            Vir(
                "sentence",
                lambda registers: [(binding.name, binding) for binding in registers["bindings"]],
                Place.FIRST,
                setr=_unbind,
                build=lambda registers: Use(S14, registers["variables"]),
                note="S14,i",
            ),
        ],
    },
)
_TERM = _subnet(
    "TE",
    {
        "TE": [Cat("T", "name"), Cat("T", "variable", Place.HELD, setr=_bind)],
        "name": [Pop()],
        "variable": [Pop(build=he, note="he_i")],
    },
)
_VERB = _subnet(
    "IV", {"IV": [Cat("IV", "verb", test=lambda _, verb: FINITE in verb.features["forms"])], "verb": [Pop()]}
)


class Figure1(PTQ):
    name = "figure1"
    network = Network([_SENTENCE, _TERM, _VERB], lookahead=False, trusted=True)
    widths = ()
    hint = ". This grammar has only names, intransitive verbs and 'and'"

    def __init__(self) -> None:
        super().__init__(word for word in WORDS if word.category in ("T", "IV"))
        self.tokens = {
            text: token for text, token in self.tokens.items() if text == "and" or {"T", "IV"} & token.senses.keys()
        }

    def tasks(self, words: Sequence[str], settings: Settings) -> list[Task]:
        subnet, tokens = self.subnet(settings.category), self.look_up(words)
        return [Task(self.network, tokens, subnet, {"env": ()}, accepts=lambda bucket: not bucket.lifted["bindings"])]

    def unaccepted(self, words: Sequence[str], buckets: Sequence[Bucket]) -> None:
        return None

    def environment(self, registers: Registers, words: Sequence[str]) -> str:
        return " ".join(str(binding) for bindings in registers.values() for binding in bindings)
