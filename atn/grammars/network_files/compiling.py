"""From a subnet as it is written to one that the engine runs."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import takewhile
from typing import Any

from atn.derivations.uses import Rule, Use
from atn.engine.arcs import Arc, Cat, Jump, Place, Pop, Push, Registers, Vir, Wrd
from atn.engine.network import Subnet
from atn.engine.table import Bucket, Lexeme
from atn.errors import LimitError
from atn.grammars.network_files.forms import Forms, register
from atn.grammars.network_files.holding import OWN, RECEIVED, TAKEN, hold_list, may_pop, take, without
from atn.grammars.network_files.layout import Clause, WrittenArc, WrittenSubnet, mentions_star
from atn.grammars.network_files.phrases import Contents, Phrase, planned
from atn.grammars.network_files.syntax import unquoted
from atn.grammars.network_files.travel import travelling

ANY_CATEGORY = "any word"
"""The category that a TST arc reads."""
LARGEST = 1000
"""The most symbols and nodes in a register, phrases on one path of a subnet, and arcs in a row that read nothing."""

_PARTS, _IDLE, _OPERATION, _PENDING = "parts:", "idle:", "operation:", "pending:"
_POPPING = "(POP)"
_NOTHING = Lexeme(Use(Rule("nothing", (), "", is_word=True)))

Changing = dict[str, Any]
Step = Callable[[Changing, Contents], object]
"""Does one clause to a copy of the registers, and says whether the arc goes on."""
Finding = Callable[[Changing, Any], Contents]
"""Gives `*` from what the engine found, and notes in the registers that it was found."""


def lifted(name: str) -> str:
    """The engine's name for what a LIFTR sets."""
    return f"lifted:{name}"


class Compiler:
    """Compiles one subnet. `travels` says whether any phrase of the grammar can get from one subnet to another."""

    def __init__(self, subnet: WrittenSubnet, forms: Forms, travels: bool) -> None:
        self.subnet, self.forms, self.travels = subnet, forms, travels
        self.kept = {id(arc) for arc in travelling(subnet, forms.translations.rules)}
        self.extra: dict[str, Sequence[Arc]] = {}
        """States that the file does not mention."""

    def compiled(self) -> Subnet:
        states = {
            str(state): [compiled for arc in arcs for compiled in self._arcs(arc)]
            for state, arcs in self.subnet.states.items()
        }
        clauses = [clause for arc in self.subnet.arcs for clause in arc.clauses]
        liftr = (*dict.fromkeys(lifted(str(clause.name)) for clause in clauses if clause.kind == "LIFTR"), TAKEN)
        return Subnet(str(self.subnet.name), {**states, **self.extra}, {_PARTS: 0, **dict.fromkeys(liftr, ())}, liftr)

    def _arcs(self, arc: WrittenArc) -> list[Arc]:
        to, place = str(arc.to), Place.HELD if id(arc) in self.kept else Place.LAST
        match arc.kind:
            case "CAT" | "TST":
                category = str(arc.labels[0]) if arc.labels else ANY_CATEGORY
                return [Cat(category, to, place, setr=self._action(arc, arc.clauses, self._word(arc, place)))]
            case "WRD" | "MEM":
                setr = self._action(arc, arc.clauses, lambda _, word: (word,))
                return [Wrd(word, to, setr=setr) for word in dict.fromkeys(map(unquoted, arc.labels))]
            case "JUMP":
                return [Jump(to, setr=self._action(arc, arc.clauses))]
            case "PUSH":
                return [self._push(arc, to, place)]
            case "VIR":
                return [self._vir(arc, to)]
        return [self._pop(arc)]

    def _push(self, arc: WrittenArc, to: str, place: Place) -> Arc:
        """The first tests that need no `*` come before the PUSH, on an arc of their own, and then each SENDR."""
        sends = [clause for clause in arc.clauses if clause.kind == "SENDR"]
        others = [clause for clause in arc.clauses if clause.kind != "SENDR"]
        guards = list(takewhile(lambda clause: clause.kind == "IF" and not mentions_star(clause.form), others))
        forms = {RECEIVED: lambda registers, _: hold_list(registers)} | {
            RECEIVED if clause.name == "HOLD" else register(str(clause.name)): self.forms.form(clause.form)
            for clause in sorted(sends, key=lambda clause: str(clause.name))
        }

        def sendr(registers: Registers) -> Registers:
            return {key: self._bounded(arc, sent) for key, form in forms.items() if (sent := form(registers, ()))}

        def found(registers: Changing, bucket: Bucket) -> Contents:
            take(registers, bucket.lifted[TAKEN])
            features = frozenset((key.partition(":")[2], held) for key, held in bucket.lifted.items() if key != TAKEN)
            phrase = Phrase(bucket.call.subnet.name, bucket, features, (bucket.start, bucket.end))
            return self._placed(arc, place, registers, phrase)

        push = Push(str(arc.labels[0]), to, sendr, place, setr=self._action(arc, others[len(guards) :], found))
        if not guards:
            return push
        state = f"(line {arc.kind.line})"
        self.extra[state] = [push]
        return Jump(state, setr=self._action(arc, guards))

    def _word(self, arc: WrittenArc, place: Place) -> Finding:
        def found(registers: Changing, lexeme: Lexeme) -> Contents:
            sense, position = lexeme.features["sense"], lexeme.features["position"]
            phrase = Phrase(sense.rule.category, lexeme, sense.features, (position, position + 1))
            return self._placed(arc, place, registers, phrase)

        return found

    def _placed(self, arc: WrittenArc, place: Place, registers: Changing, phrase: Phrase) -> Contents:
        """A phrase that stays in this subnet forgets what would keep paths apart."""
        if place is Place.HELD:
            return (phrase,)
        number = registers[_PARTS]
        if number == LARGEST:
            raise self._too_large(arc, f"one path has read more than {LARGEST:,} phrases")
        registers[_PARTS] = number + 1
        return (phrase._replace(shape=number, span=phrase.span if self.forms.translations.variable else None),)

    def _vir(self, arc: WrittenArc, to: str) -> Arc:
        """The phrase becomes no part yet, as it may be held again. The POP takes up what the value needs."""
        category, store = arc.labels[0], arc.store and register(arc.store)

        def each(registers: Registers) -> Iterator[tuple[Lexeme, Phrase]]:
            for item in dict.fromkeys(registers.get(store, ()) if store else reversed(hold_list(registers))):
                if isinstance(item, Phrase) and item.category == category:
                    yield _NOTHING, item

        def found(registers: Changing, phrase: Phrase) -> Contents:
            if store:
                registers[store] = without(registers[store], phrase)
            else:
                take(registers, [phrase])
            return (phrase,)

        return Vir(to, each, Place.HELD, setr=self._action(arc, arc.clauses, found))

    def _pop(self, arc: WrittenArc) -> Arc:
        assert arc.value
        name = str(self.subnet.name)
        act, value = self._action(arc, arc.clauses), self.forms.phrase(arc.value, name, f"what {name} POPs")

        def setr(registers: Registers, _: None) -> Registers | None:
            if not may_pop(registers) or (changed := act(registers, None)) is None:
                return None
            operation, pending = planned(value(changed, ()).shape, changed[_PARTS])
            return {**changed, _OPERATION: operation, _PENDING: pending}

        if not self.travels:
            return Pop(setr=setr, build=_operation)
        self.extra[_POPPING] = _TAKING_UP
        return Jump(_POPPING, setr=setr)

    def _action(
        self, arc: WrittenArc, clauses: Sequence[Clause], found: Finding = lambda *_: ()
    ) -> Callable[[Registers, Any], Registers | None]:
        """The clauses, done in the order in which they are written."""
        steps = [self._step(arc, clause) for clause in clauses]

        def act(registers: Registers, thing: Any) -> Registers | None:
            changing = dict(registers)
            reads = thing.end > thing.start if isinstance(thing, Bucket) else isinstance(thing, Lexeme | str)
            changing[_IDLE] = 0 if reads else registers.get(_IDLE, 0) + 1
            if changing[_IDLE] > LARGEST:
                raise self._too_large(arc, f"a path has taken more than {LARGEST:,} arcs since its last word")
            star = found(changing, thing)
            return changing if all(step(changing, star) for step in steps) else None

        return act

    def _step(self, arc: WrittenArc, clause: Clause) -> Step:
        if clause.kind == "IF":
            return self.forms.test(clause.form)
        form, kind = self.forms.form(clause.form), clause.kind
        key = OWN if kind == "HOLD" else (lifted if kind == "LIFTR" else register)(str(clause.name))

        def step(registers: Changing, star: Contents) -> bool:
            new, old = form(registers, star), registers.get(key, ())
            contents = old + new if kind in ("ADDR", "HOLD") else new + old if kind == "ADDL" else new
            registers[key] = self._bounded(arc, contents)
            return True

        return step

    def _bounded(self, arc: WrittenArc, contents: Contents) -> Contents:
        if sum(item.size if isinstance(item, Phrase) else 1 for item in contents) > LARGEST:
            raise self._too_large(arc, f"a register has grown past the limit of {LARGEST:,} items")
        return contents

    def _too_large(self, arc: WrittenArc, cause: str) -> LimitError:
        return LimitError(str(self.forms.source.fault(arc.kind, f"{cause}; is this arc in a loop that reads no word?")))


def _operation(registers: Registers) -> Any:
    return registers[_OPERATION]


_TAKING_UP = (
    Pop(test=lambda registers, _: not registers[_PENDING], build=_operation),
    Vir(
        _POPPING,
        lambda registers: [(held, None) for held in registers[_PENDING][:1]],
        setr=lambda registers, _: {_PENDING: registers[_PENDING][1:]},
    ),
)
"""Before a POP, the phrases that travelled join the parts, one by one."""
