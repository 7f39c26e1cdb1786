"""The senses of *of*, *in*, *have* and their kin, which name no relation: the kinds of their arguments choose one."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from functools import partial

from atn.models.interpreting.forms import Ref
from atn.models.interpreting.senses.joins import is_plain, ways
from atn.models.interpreting.senses.sense import NAMING, VAGUE, Context, Sense, has
from atn.models.schemas import naming
from atn.models.schemas.catalogue import NAME, Catalogue, Kind, Path, Step
from atn.models.sql.rows import same

_INSIDE = ("in", "within", "inside", "at", "located-in", "situated-in", "found-in", "lie-in", "exist-in", "throughout")
_LOOSE = ("for", "on", "from")
BELONGING = (*_INSIDE, *_LOOSE, "of", "by", "belong-to", "related-to")
CALLING = ("called", "named", "titled", "entitled", "known-as", "nicknamed")


def belonging(word: str, part: Ref, whole: Ref, kinds: Mapping[Ref, Kind], context: Context) -> Iterator[Sense]:
    one, other, nouns = kinds[part], kinds[whole], context.nouns.get(part, ())
    is_name = other.column and other.column.name in other.sort.called and not context.nouns.get(whole)
    if other.is_cell or is_name or (one == other and one.column):
        return
    if not one.column:
        yield from _by_role(word, nouns, one, other, context) if not other.column else ()
        # The managers in Sales work there. The manager of Sales would manage it, so no other link will do.
        if word in ("of", "have") and any(context.roles(n, one.sort) and not has(one.sort.nouns, n) for n in nouns):
            return
    is_unsaid = not whole.name and not context.nouns.get(whole)
    for path, cost, gloss in ways(context.catalogue, one, other):
        if _may_join(word, path, one, other, context.catalogue):
            is_own = one.column and not other.column and not path
            cost += (0 if is_own else VAGUE) + _oddness(word, other, is_unsaid)
            has_one = all(step.up for step in path) and not one.is_value
            is_single = word == "of" or (has_one and one.sort.name not in context.catalogue.repeated)
            yield Sense(cost, gloss, partial(context.joins.related, path, (one, other)), is_single=is_single)


def _may_join(word: str, path: Path, one: Kind, other: Kind, catalogue: Catalogue) -> bool:
    ups = [step.up for step in path]
    if (one.column is NAME and path) or (one.is_cell and not all(ups)):
        return False  # A department has the salaries of its employees, but an employee has not its budget.
    if word in _LOOSE:  # A flight from Rome is not one that has Rome as its destination.
        return not other.column and not (word == "from" and path[1:]) and all(is_plain(catalogue, s) for s in path)
    if word in (*_INSIDE, "by") and path:  # No department is in an employee, nor one employee in another.
        return any(ups) and one.sort is not other.sort
    return True


def _oddness(word: str, kind: Kind, is_unsaid: bool) -> float:
    """*Where* asks for a place, and *by* is said of a person."""
    nouns = kind.column.nouns if kind.column else kind.sort.nouns
    if word in _INSIDE and is_unsaid:
        return 0 if any(map(naming.is_place, nouns)) else VAGUE
    return 0.1 * (word == "by" and not any(map(naming.is_person, nouns)))


def _by_role(word: str, nouns: Collection[str], one: Kind, other: Kind, context: Context) -> Iterator[Sense]:
    """A relational noun says which link is meant: *the manager of*, or in a junction table, *the followers of*."""
    for noun in nouns:
        for owner, link in context.roles(noun, one.sort):
            far = [owner.column(name) for name in owner.between if name != link.name]
            is_plain_noun = has(one.sort.nouns, noun) and one.sort is not other.sort
            path: Path = (Step(owner, link, False),)
            if owner is not other.sort:
                if is_plain_noun or [each.to for each in far] != [other.sort.name]:
                    continue
                path += (Step(owner, far[0], True),)
            yield Sense(0, f"{owner.name}.{link.name}", partial(context.joins.along, path), noun, word == "of")


def calling(word: str, thing: Ref, name: Ref, kinds: Mapping[Ref, Kind], context: Context) -> Iterator[Sense]:
    """*A city named Austin*, *the Ohio river*, *the city of Boston*. But the cities of New York are in the state."""
    one, other, nouns = kinds[thing], kinds[name], context.nouns.get(thing, ())
    if word == "of" and not (name.name and (one.column or any(has(one.sort.nouns, noun) for noun in nouns))):
        return
    if word == "of" and one.sort.person and not one.column:
        return
    if one == other or (one.column is NAME and other == Kind(one.sort) and word in CALLING):
        cost = 0 if word in CALLING else 0.5 if thing in context.unique else 2.2 if word == "of" else 1.3
        yield Sense(cost, f"{one} itself", same, NAMING)
