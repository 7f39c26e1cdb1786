"""The senses of any leaf of a logical form."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import partial

from atn.models.interpreting.common_words import HAVING, ORDERS, TOTALS
from atn.models.interpreting.forms import Atom, Leaf, Quantity, Ref
from atn.models.interpreting.lexicon import WHENS
from atn.models.interpreting.senses import properties, scales
from atn.models.interpreting.senses.belonging import BELONGING, CALLING, belonging, calling
from atn.models.interpreting.senses.comparisons import comparisons
from atn.models.interpreting.senses.sense import Context, Sense
from atn.models.interpreting.senses.verbs import verbs, with_quantity
from atn.models.schemas.catalogue import Kind
from atn.models.schemas.schema import Column

GENERAL = {*BELONGING, *CALLING, *HAVING, *ORDERS, *WHENS, *TOTALS, *properties.GENERAL}
"""The words that mean something in any database."""


def senses_of(leaf: Leaf, kinds: Mapping[Ref, Kind], context: Context) -> Iterator[Sense]:
    match leaf:
        case Atom(word, [Ref() as ref]):
            yield from properties.properties(word, kinds[ref], context)
        case Atom(word, [Ref() as ref, Quantity(value)]) if word in CALLING:  # A book called 1984
            for name in () if kinds[ref].column else kinds[ref].sort.called[:1]:
                yield Sense(0, name, partial(scales.test, Column(name), "=", str(value)))
        case Atom(word, [Ref() as ref, Quantity() as quantity]):
            yield from with_quantity(word, kinds[ref], quantity)
        case Atom(word, [Ref() as one, Ref() as other]):
            yield from verbs(word, kinds[one], kinds[other], context)
            if word in HAVING:
                yield from map(Sense.conversely, belonging("have", other, one, kinds, context))
            elif word in BELONGING:
                yield from belonging(word, one, other, kinds, context)
            if word in ("of", "related-to", *CALLING):
                yield from calling(word, one, other, kinds, context)
        case Atom():
            pass
        case _:
            yield from comparisons(leaf, kinds, context.joins)
