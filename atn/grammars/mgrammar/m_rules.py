"""M-rules and rule schemes (Landsbergen 1981, sections 2, 5 and 6)."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from dataclasses import KW_ONLY, dataclass
from typing import Any

from atn.derivations.uses import Rule, Use
from atn.grammars.mgrammar.strees import STree
from logic.terms import Var
from logic.types import CONCEPT

Parts = tuple[STree, ...]


@dataclass(frozen=True, eq=False)
class MRule:
    """A rule that makes an S-tree of `category` from S-trees of the categories in `parts`.

    `compose(*parts)` gives the tree, and `analyse(tree)` gives back the parts. Each gives None where the rule does not
    apply, and is only ever asked about trees of the right categories.
    """

    name: str
    parts: tuple[str, ...]
    category: str
    compose: Callable[..., Any]
    analyse: Callable[..., Any]
    _: KW_ONLY
    binds: bool = False
    """Whether it removes a variable. Both functions then take the variable's number first."""

    def compositions(self, n: int, parts: Parts) -> Iterable[tuple[Hashable, STree]]:
        """Each way to apply the rule, as a parameter and a tree. Only a rule that binds has a use for `n`."""
        return self._ways(self.compose(n, *parts) if self.binds else self.compose(*parts))

    def analyses(self, n: int, tree: STree) -> Iterable[tuple[Hashable, Parts]]:
        """Each way to undo the rule, as a parameter and parts."""
        return self._ways(self.analyse(n, tree) if self.binds else self.analyse(tree))

    def _ways(self, result: Any) -> Iterable[tuple[Hashable, Any]]:
        return () if result is None else ((None, result),)


class Scheme(MRule):
    """A family of rules, one for each value of a parameter. Both functions give pairs: a parameter and its result."""

    def _ways(self, result: Any) -> Iterable[tuple[Hashable, Any]]:
        return result or ()


def use_of(rule: Rule, n: int | None = None) -> Use:
    """A rule as a derivation has it, with the variable that it binds or is."""
    return Use(rule) if n is None else Use(rule, (Var(f"x{n}", CONCEPT),))
