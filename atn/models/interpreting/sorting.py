"""Finds a kind for each variable and name such that every word has a sense: the cheapest, by branch and bound."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from math import inf
from typing import NamedTuple

from atn.models.interpreting.forms import Atom, Best, Comparison, Degree, Leaf, Question, Ref, Total, walk
from atn.models.interpreting.names import Bearer
from atn.models.interpreting.senses.comparisons import bare
from atn.models.interpreting.senses.leaves import senses_of
from atn.models.interpreting.senses.sense import Context, Sense
from atn.models.schemas.catalogue import Kind
from logic.models import ModelError

_TIE = 1e-6
_NEAR = 0.9
"""A name is not told from its namesake by so little, such as a shorter way to join."""
_RANK = 0.001
_MOST_SHOWN = 6


class Senseless(ModelError):
    """A reading joins unlike things."""


class Unclear(ModelError):
    """A reading makes sense in more ways than one."""

    def __init__(self, reason: str, cost: float = 0) -> None:
        super().__init__(reason)
        self.cost = cost


class Sorting(NamedTuple):
    cost: float
    kinds: Mapping[Ref, Kind]
    senses: Mapping[Leaf, Sequence[Sense]]
    """The cheapest senses of each leaf."""


def listed(items: Iterable[object], last: str = "or") -> str:
    texts = list(dict.fromkeys(map(str, items)))
    texts[_MOST_SHOWN:] = ["others"] * (len(texts) > _MOST_SHOWN)
    return f"{', '.join(texts[:-1])} {last} {texts[-1]}" if texts[1:] else "".join(texts)


def refs_of(leaf: Leaf) -> list[Ref]:
    """Those on whose kinds its sense depends."""
    if isinstance(leaf, Atom):
        return [one for one in leaf.arguments if isinstance(one, Ref)]
    amounts = (
        [leaf.left, leaf.right] if isinstance(leaf, Comparison) else [leaf.amount if isinstance(leaf, Best) else leaf]
    )
    things = [one.ref if isinstance(one, Total) else one for one in map(bare, amounts)]
    return [one for one in things if isinstance(one, Ref)]


class Sorter:
    def __init__(
        self,
        question: Question,
        context: Context,
        bearers: Mapping[Ref, Sequence[Bearer]],
        spend: Callable[[int], None],
    ) -> None:
        self._context, self._bearers, self._spend = context, bearers, spend
        nodes = list(dict.fromkeys(walk(question)))[1:]
        self._leaves = {leaf: refs_of(leaf) for leaf in nodes if isinstance(leaf, Atom | Comparison | Best | Total)}
        self._domains = {ref: self._domain(ref) for ref in nodes if isinstance(ref, Ref)}
        self._bound = inf
        self._blame: tuple[int, Leaf] | None = None
        """The leaf at which the search got furthest, after how far that was."""

    def _domain(self, ref: Ref) -> list[Kind]:
        """A name has the kinds of its bearers, and a variable those that its nouns allow."""
        kinds = [bearer.kind for bearer in self._bearers[ref]] if ref.name else self._context.catalogue.kinds
        for leaf, refs in sorted(self._leaves.items(), key=lambda item: not isinstance(item[0], Atom)):
            if refs == [ref]:
                self._spend(len(kinds))
                if not (fitting := [kind for kind in kinds if self._of(leaf, {ref: kind})]):
                    raise Senseless(_misfit(leaf, [kinds] * (len(kinds) <= _MOST_SHOWN)))
                kinds = fitting
        return list(dict.fromkeys(kinds))

    def _of(self, leaf: Leaf, kinds: Mapping[Ref, Kind]) -> list[Sense]:
        found = list(senses_of(leaf, kinds, self._context))
        least = min((sense.cost for sense in found), default=0)
        return list({sense.gloss: sense for sense in reversed(found) if sense.cost < least + _TIE}.values())[::-1]

    def best(self) -> Sorting:
        """Raises Senseless if there is no sorting, and Unclear if two are as good."""
        for leaf in (leaf for leaf, refs in self._leaves.items() if not refs and not self._of(leaf, {})):
            raise Senseless(_misfit(leaf, []))
        start = {leaf: self._of(leaf, {}) for leaf, refs in self._leaves.items() if not refs}
        found = sorted(self._search(self._order(), Sorting(0, {}, start)), key=lambda sorting: sorting.cost)
        if not found:
            assert self._blame
            leaf = self._blame[1]
            sides = [self._domains[ref] for ref in self._leaves[leaf]]
            raise Senseless(_misfit(leaf, [side if len(side) <= _MOST_SHOWN else [] for side in sides]))
        self._check(found)
        return found[0]

    def _order(self) -> list[Ref]:
        order: list[Ref] = []
        while left := [ref for ref in self._domains if ref not in order]:
            near = {ref for refs in self._leaves.values() if not {*order}.isdisjoint(refs) for ref in refs}
            order.append(min(left, key=lambda ref: (ref not in near, len(self._domains[ref]))))
        return order

    def _search(self, order: Sequence[Ref], so_far: Sorting) -> Iterator[Sorting]:
        if len(so_far.kinds) == len(order):
            self._bound = min(self._bound, so_far.cost + _NEAR)
            yield so_far
            return
        ref, options = order[len(so_far.kinds)], []
        due = [leaf for leaf, refs in self._leaves.items() if ref in refs and {*refs} <= {*so_far.kinds, ref}]
        for kind in self._domains[ref]:
            self._spend(1 + 5 * len(due))
            kinds = {**so_far.kinds, ref: kind}
            senses = {leaf: self._of(leaf, kinds) for leaf in due}
            if failed := [leaf for leaf in due if not senses[leaf]]:
                if not self._blame or len(kinds) > self._blame[0]:
                    self._blame = len(kinds), failed[0]
                continue
            cost = sum(each[0].cost for each in senses.values()) + self._cost(ref, kind)
            options.append(Sorting(so_far.cost + cost, kinds, {**so_far.senses, **senses}))
        for option in sorted(options, key=lambda option: option.cost):
            if option.cost < self._bound:
                yield from self._search(order, option)

    def _cost(self, ref: Ref, kind: Kind) -> float:
        """Bob is a person sooner than a first name."""
        is_part = bool(ref.name and kind.column and kind.column.name in (*kind.sort.called, *kind.sort.key[:1]))
        return _RANK * self._context.catalogue.rank(kind.sort) + is_part + kind.sort.minor

    def _margin(self, ref: Ref, kind: Kind, rival: Kind) -> float:
        """By how much a kind must win. A city is one city in whichever table, so there the nearer column is meant."""
        rank = self._context.catalogue.rank
        is_same = kind.column and rival.column and kind.column.name.casefold() == rival.column.name.casefold()
        is_name = kind.column and kind.column.name in kind.sort.called
        return _NEAR if ref.name and rank(rival.sort) == rank(kind.sort) and (is_name or not is_same) else _TIE

    def _check(self, found: Sequence[Sorting]) -> None:
        best = found[0]
        for ref, kind in sorted(best.kinds.items(), key=lambda item: not item[0].name):
            rivals = [
                each.kinds[ref] for each in found if each.cost < best.cost + self._margin(ref, kind, each.kinds[ref])
            ]
            if len({*rivals}) > 1:
                nouns = " ".join(self._context.nouns.get(ref, ()))
                what = f"the name {ref.name!r}" if ref.name else repr(nouns) if nouns else "what is asked for"
                raise Unclear(f"{what} could be of {listed(rivals)}; say which, with its noun", best.cost)
        for leaf, senses in best.senses.items():
            if senses[1:]:
                things = listed((best.kinds[ref] for ref in self._leaves[leaf]), "and")
                ways = listed(sense.gloss for sense in senses)
                raise Unclear(
                    f"{_word(leaf)!r}, said of {things}, could go by {ways}; use a word that says which", best.cost
                )


def _word(leaf: Leaf) -> str:
    if isinstance(leaf, Atom):
        return "of" if leaf.word == "related-to" else leaf.word.replace("-", " ")
    if isinstance(leaf, Total):
        return {"SUM": "total", "AVG": "average", "MAX": "maximum", "MIN": "minimum"}.get(leaf.function, "how many")
    amounts = [leaf.amount] if isinstance(leaf, Best) else [leaf.left, leaf.right]
    degrees = [one.adjective for one in amounts if isinstance(one, Degree)]
    return degrees[0] if degrees else "be" if leaf.sign == "=" else "more"


def _misfit(leaf: Leaf, sides: Sequence[Sequence[Kind]]) -> str:
    things = " and ".join(listed(side) or "anything" for side in sides)
    message = f"{_word(leaf)!r} has no meaning here" + f" when it is said of {things}" * bool(things)
    is_vague = isinstance(leaf, Atom) and len(leaf.arguments) == 1
    columns = [
        c
        for side in sides
        for kind in side
        for c in kind.sort.columns
        if is_vague and c.is_number and _word(leaf) in c.more + c.less
    ]
    if columns:
        return f"{message}, for no threshold is set for {columns[0].name}: compare it, or set one in a --mapping file"
    if any(getattr(one, "unit", "") for one in walk(leaf)):
        return f"{message}, in that unit; leave the unit out, or state the column's in a --mapping file"
    return message
