"""The hold list (Woods 1970). A phrase that a subnet holds must be taken up, there or below, before that subnet POPs.

Woods's list is global. A recall table needs it in the names of its buckets (Bates 1978), so here the list goes down
with each PUSH, and the phrases that were taken from it come up with each POP.
"""

from collections.abc import Iterable

from atn.engine.arcs import Registers
from atn.grammars.network_files.phrases import Contents, Phrase

OWN, RECEIVED, TAKEN = "own:HOLD", "received:HOLD", "taken:VIR"
"""The registers for what this subnet has put on the list, what was on it at the PUSH, and what has gone of that."""
LENIENT = "lenient:"
"""Set only to find out why a sentence failed: it lets a subnet POP with phrases still held."""


def may_pop(registers: Registers) -> bool:
    return not registers.get(OWN) or LENIENT in registers


def hold_list(registers: Registers) -> Contents:
    return registers.get(RECEIVED, ()) + registers.get(OWN, ())  # type: ignore[no-any-return]


def take(registers: dict[str, Contents], phrases: Iterable[str | Phrase]) -> None:
    """Take phrases off the hold list."""
    for phrase in phrases:
        if phrase in registers.get(OWN, ()):
            registers[OWN] = without(registers[OWN], phrase)
        else:
            registers[RECEIVED] = without(registers[RECEIVED], phrase)
            registers[TAKEN] = (*registers.get(TAKEN, ()), phrase)


def without(contents: Contents, item: str | Phrase) -> Contents:
    place = contents.index(item)
    return contents[:place] + contents[place + 1 :]
