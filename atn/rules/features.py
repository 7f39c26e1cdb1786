"""Atomic features as bits, so that they fit in the key of a bucket and are never multiplied out.

A feature has a bit for each of its values, which is set where that value is *ruled out*. So 0 says nothing, `|`
unifies, and there is a clash where all of one feature's bits are set. A spare bit above each feature catches the carry
of adding 1 to it, which tests all the features at once.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

Bits = int


class Feature(NamedTuple):
    name: str
    values: Mapping[str, Bits]
    """The bit of each."""
    field: Bits
    """All of them."""

    def only(self, *values: str) -> Bits:
        return self.field & ~sum({self.values[value] for value in values})

    def allowed(self, bits: Bits) -> list[str]:
        return [value for value, bit in self.values.items() if not bits & bit]


class Features(dict[str, Feature]):
    """A grammar's features, by name."""

    def __init__(self, declared: Mapping[str, Sequence[str]]) -> None:
        self.width = self.ones = self.carries = 0
        for name, values in declared.items():
            bits = {value: 1 << self.width + place for place, value in enumerate(values)}
            self[name] = Feature(name, bits, sum(bits.values()))
            self.ones |= 1 << self.width
            self.width += len(values) + 1
            self.carries |= 1 << self.width - 1

    def clash(self, bits: Bits) -> bool:
        return bool(bits + self.ones & self.carries)

    def suits(self, bits: Bits, choices: Iterable[Bits]) -> bool:
        """Whether the bits go with any of the choices."""
        for each in choices:  # noqa: SIM110  A generator would take twice as long.
            if not (bits | each) + self.ones & self.carries:
                return True
        return False

    def fields(self, names: Iterable[str]) -> Bits:
        return sum({self[name].field for name in names})

    def stated(self, bits: Bits) -> dict[str, str]:
        """The values that are left of each feature that has lost any."""
        return {name: "|".join(feature.allowed(bits)) for name, feature in self.items() if bits & feature.field}


class Agreement(NamedTuple):
    """What a rule says of the features of one of its parts.

    While a rule is applied, all that is known of its variables is one number, its *context*. The lowest `width` bits
    have the features that the result shares; a feature's other variables lie higher by multiples of that.
    """

    fixed: Bits = 0
    shared: tuple[tuple[int, Bits], ...] = ()
    """For each height in the context, the fields that the part has in common with it."""

    def wanted(self, context: Bits) -> Bits:
        """What is known of the part before it is found."""
        bits = self.fixed
        for height, fields in self.shared:
            bits |= context >> height & fields
        return bits

    def after(self, context: Bits, found: Bits, features: Features) -> Bits | None:
        """The context once the part is found with these features. None if they clash."""
        found |= self.fixed
        for height, fields in self.shared:
            found |= context >> height & fields
            context |= (found & fields) << height
        return None if found + features.ones & features.carries else context
