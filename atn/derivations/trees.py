"""Derivation trees."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count
from typing import TYPE_CHECKING, Any

from atn.derivations.uses import Use
from atn.errors import needs_extra
from atn.views import view
from logic.terms import Var

if TYPE_CHECKING:
    from atn.derivations.values import Value


@dataclass(frozen=True, repr=False)
class Tree:
    """A derivation. `str` gives it in brackets: (S14,0 Bill (S4 he0 walk))."""

    label: str
    children: tuple[Tree, ...]
    use: Use = field(compare=False)

    @property
    def category(self) -> str:
        return self.use.rule.category

    def subtrees(self) -> Iterator[Tree]:
        """This tree, and then those of each child."""
        stack = [self]
        while stack:
            yield (tree := stack.pop())
            stack += reversed(tree.children)

    def to_nltk(self) -> Any:
        """The same tree as an `nltk.Tree`. A word is a string."""
        with needs_extra("nltk", "conversion to NLTK"):
            import nltk
        if convert := getattr(self.use.rule, "nltk_tree", None):  # A feature grammar's labels are structures.
            return convert(self)
        return (
            self.label if self.use.rule.is_word else nltk.Tree(self.label, [child.to_nltk() for child in self.children])
        )

    def _repr_svg_(self) -> str:
        return view("tree", self)

    def __repr__(self) -> str:
        if self.use.rule.is_word:
            return self.label
        return f"({' '.join([self.label, *[child.__repr__() for child in self.children]])})"


def tree_of(value: Value, renumber: bool = True) -> Tree:
    """The tree of a value, its binders numbered from left to right. A free variable keeps its number.

    Without `renumber`, a binder has the number of its first variable, as it had during the parse.
    """
    return _tree(value, {}, count() if renumber else None)


def _tree(value: Value, renamed: dict[Var, Var], numbers: Iterator[int] | None) -> Tree:
    use = value.use
    rule, variables = use
    label = rule.name
    if rule.binds:
        first = variables[0]
        variable = Var(f"{first.name[0]}{next(numbers)}", first.type) if numbers else first
        renamed = renamed | dict.fromkeys(variables, variable)
        label, use = f"{label},{variable.name[1:]}", Use(rule, (variable,))
    elif variables:
        variable = renamed.get(variables[0], variables[0])
        label, use = label + variable.name[1:], Use(rule, (variable,))
    return Tree(label, tuple([_tree(part, renamed, numbers) for part in value.parts]), use)
