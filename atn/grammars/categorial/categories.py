"""Categories, (5) of Hepple and Morrill (1989), with the features, variables and slash marks of NLTK's lexicons."""

from __future__ import annotations

from typing import Any, NamedTuple

from atn.errors import LimitError

LARGEST = 300
"""The most primitives and variables in one category. Each use of `var` or of a family can double their number."""
FORWARD, BACKWARD = "/", "\\"


class Primitive(NamedTuple):
    name: str
    features: frozenset[str] = frozenset()
    raised: bool = False
    """True of the NP in a raised subject. Its features are those that the subject has, not those that it wants."""

    def __str__(self) -> str:
        return f"{self.name}[{','.join(sorted(self.features))}]" if self.features else self.name


class CategoryVariable(NamedTuple):
    """`var` stands for any category, and the name of a primitive for that primitive with any features.

    On a slash, a variable stands for any marks.
    """

    number: int
    name: str = "var"

    def __str__(self) -> str:
        return f"var{self.number or ''}" if self.name == "var" else self.name


class Functor(NamedTuple):
    result: Category
    slash: str
    argument: Category
    marks: str | CategoryVariable = ""
    """A comma forbids composition. A full stop forbids crossing, which no rule here does."""

    def __str__(self) -> str:
        result, argument = (f"({part})" if type(part) is Functor else part for part in (self.result, self.argument))
        return f"{result}{self.slash}{self.marks}{argument}"


Category = Primitive | CategoryVariable | Functor


def places(category: Category) -> tuple[Category, list[Functor]]:
    """What is left when all arguments are found; and the functor that takes each, in the order in which they come."""
    functors = []
    while type(category) is Functor:
        functors.append(category)
        category = category.result
    return category, functors


class Bindings:
    """What the variables stand for in one use of a rule."""

    def __init__(self) -> None:
        self.bound: dict[CategoryVariable, Any] = {}

    def value(self, part: Any) -> Any:
        while type(part) is CategoryVariable and part in self.bound:
            part = self.bound[part]
        return part

    def match(self, wanted: Any, found: Any) -> bool:
        """Unify, except that what is found may have more features than are wanted, at any depth, as in NLTK."""
        match self.value(wanted), self.value(found):
            case one, other if one == other:
                return True
            case (CategoryVariable(_, "var") as variable, other) | (other, CategoryVariable(_, "var") as variable):
                return self._bind(variable, other)
            case (CategoryVariable() as variable, other) | (other, CategoryVariable() as variable):
                of_marks = variable.name in ("_", "")
                return (of_marks or getattr(other, "name", None) == variable.name) and self._bind(variable, other)
            case Primitive(name, features, raised), Primitive() as other if other.name == name:
                return other.features <= features if raised and not other.raised else features <= other.features
            case Functor(result, slash, argument, marks), Functor() as other if other.slash == slash:
                return (
                    self.match(result, other.result)
                    and self.match(marks, other.marks)
                    and self.match(argument, other.argument)
                )
        return False

    def _bind(self, variable: CategoryVariable, value: Any) -> bool:
        if type(value) is Functor and variable in self._renumber(value)[1]:
            return False  # No category contains itself.
        self.bound[variable] = value._replace(raised=False) if type(value) is Primitive else value
        return True

    def composable(self, functor: Functor) -> bool:
        return "," not in str(self.value(functor.marks))

    def resolve(self, category: Category, first: int = 0) -> Category:
        """The category with the values filled in. Its variables are numbered in order, so that variants are equal."""
        return self._renumber(category, first)[0]

    def _renumber(
        self, category: Category, first: int = 0
    ) -> tuple[Category, dict[CategoryVariable, CategoryVariable]]:
        renamed: dict[CategoryVariable, CategoryVariable] = {}
        size = 1

        def visit(part: Any) -> Any:
            nonlocal size
            part = self.value(part)
            if type(part) is CategoryVariable:
                return renamed.setdefault(part, CategoryVariable(first + len(renamed), part.name))
            if type(part) is not Functor:
                return part
            if (size := size + 1) > LARGEST:
                raise LimitError(f"a category grows past the limit of {LARGEST} primitives and variables")
            return Functor(visit(part.result), part.slash, visit(part.argument), visit(part.marks))

        return visit(category), renamed


def apart(category: Category) -> Category:
    """The same category, with variables that no resolved category has."""
    return Bindings().resolve(category, first=2 * LARGEST)
