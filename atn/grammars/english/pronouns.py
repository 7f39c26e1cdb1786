"""Which pronouns a term may bind.

A pronoun is a free variable in LIFTR, as in PTQ. On its way up it notes its *neighbours*: the subject of its clause,
and an object before it. A reflexive must share its binder with one of them, and a plain pronoun with none.
"""

from collections.abc import Hashable, Iterable, Iterator
from typing import NamedTuple

from atn.rules.binding import subsets

Referents = tuple[Hashable, ...]
"""What tells a term from others: its name, position or span. Those of a conjunction's members follow its own."""


class Pronoun(NamedTuple):
    position: int
    gender: str
    reflexive: bool
    local: bool
    """Whether it is still inside its own clause. A possessive pronoun never is."""
    neighbours: Referents = ()

    def __str__(self) -> str:
        return f"{'self' if self.reflexive else 'he'}{self.position}:{self.gender}"

    def beside(self, referents: Referents, last: bool) -> "Pronoun":
        """The pronoun with another neighbour. The subject is the `last`."""
        if not self.local:
            return self
        neighbours = self.neighbours + (referents[:1] if self.reflexive else referents)
        return Pronoun(self.position, self.gender, self.reflexive, not last, neighbours)


Pronouns = tuple[Pronoun, ...]


def bindable(free: Iterable[Pronoun], genders: Iterable[str], referent: Hashable) -> Iterator[Pronouns]:
    """Each set of these pronouns that one term could bind, the empty one last. Its members agree in gender."""
    free = list(free)
    for gender in genders:
        for bound in subsets([pronoun for pronoun in free if pronoun.gender == gender], 1):
            together = {referent, *(pronoun.position for pronoun in bound)}
            if all(pronoun.reflexive != together.isdisjoint(pronoun.neighbours) for pronoun in bound):
                yield bound
    yield ()
