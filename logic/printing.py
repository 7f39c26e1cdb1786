"""Formulas as text. Bound variables are named afresh, so equal formulas print alike and distinct ones differently."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache

from logic.errors import LogicError
from logic.letters import ASCII_LETTERS, LETTERS, is_applied, names_from, needs_quotes, type_by_letter
from logic.limits import make_room
from logic.nltk_notation import show_nltk
from logic.quantifiers import value_of
from logic.terms import (
    And,
    Apply,
    Binder,
    Bound,
    Capture,
    Connective,
    Const,
    Down,
    Equals,
    Exists,
    ForAll,
    Has,
    Hole,
    Iff,
    Implies,
    Lambda,
    Necessarily,
    Not,
    Operator,
    Or,
    Term,
    Up,
    Var,
    Will,
    spine,
)
from logic.types import UNTYPED, Type

NOTATIONS = ("unicode", "ascii", "latex", "nltk")


@dataclass(frozen=True)
class _Notation:
    signs: Mapping[type[Term], str]
    constant: Callable[[str], str]
    variable: Callable[[str], str]
    angles: tuple[str, str]
    braces: tuple[str, str] = ("{", "}")
    space: str = " "


@lru_cache(maxsize=4096)
def _unicode_constant(symbol: str) -> str:
    return json.dumps(symbol, ensure_ascii=False) if needs_quotes(symbol) else symbol


@lru_cache(maxsize=4096)
def _ascii_constant(symbol: str) -> str:
    return json.dumps(symbol) if needs_quotes(symbol) or not symbol.isascii() else symbol


_LATEX_ESCAPES = str.maketrans(
    {sign: "\\" + sign for sign in "#$%&_{}"}
    | {"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}"}
    | {"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", "\n": " "}
)


def latex_text(text: str) -> str:
    """Text that LaTeX sets as it stands."""
    return text.translate(_LATEX_ESCAPES)


def _latex_constant(symbol: str) -> str:
    return rf"\textrm{{{latex_text(symbol.removesuffix('*'))}}}" + "_{*}" * symbol.endswith("*")


def _latex_variable(name: str) -> str:
    letter = rf"\mathcal{{{ASCII_LETTERS[name[0]][0]}}}" if name[0] in ASCII_LETTERS else latex_text(name[0])
    return letter + (rf"_{{\textrm{{{latex_text(name[1:])}}}}}" if name[1:] else "")


def _signs(*signs: str) -> dict[type[Term], str]:
    kinds = (Lambda, ForAll, Exists, And, Or, Implies, Iff, Equals, Not, Up, Down, Necessarily, Will, Has)
    return dict(zip(kinds, signs, strict=True))


_NOTATIONS = {
    "unicode": _Notation(
        _signs("λ", "∀", "∃", "∧", "∨", "→", "↔", "=", "¬", "^", "ˇ", "□", "W ", "H "),
        _unicode_constant, str, ("⟨", "⟩"),
    ),
    "ascii": _Notation(
        _signs("\\", "all ", "exists ", "&", "|", "->", "<->", "=", "~", "^", "`", "[]", "W ", "H "),
        _ascii_constant, lambda name: ASCII_LETTERS.get(name[0], name[0]) + name[1:], ("<", ">"),
    ),
    "latex": _Notation(
        _signs(
            r"\lambda ", r"\forall ", r"\exists ", r"\land", r"\lor", r"\rightarrow", r"\leftrightarrow", "=",
            r"\neg ", r"{}^{\wedge}", r"{}^{\vee}", r"\Box ", r"\mathbf{W}\,", r"\mathbf{H}\,",
        ),
        _latex_constant, _latex_variable, (r"\langle ", r"\rangle "), (r"\{", r"\}"), r"\,",
    ),
}  # fmt: skip


def show(term: Term, notation: str = "unicode") -> str:
    """A formula in one of NOTATIONS."""
    if term.size > 50:
        make_room(term.size if term.size < 200 else term.depth)
    if notation == "nltk":
        return show_nltk(term)
    if notation not in _NOTATIONS:
        raise LogicError(f"unknown notation {notation!r}; the notations are {', '.join(NOTATIONS)}")
    return _Printer(_NOTATIONS[notation], term).show(term, ())


class _Printer:
    def __init__(self, notation: _Notation, whole: Term) -> None:
        self.notation, self.whole = notation, whole
        self.taken: set[str] | None = None
        first = whole
        while not isinstance(first, Const | Var | Binder) and first.parts:
            first = first.parts[0]
        self.order = 1 if getattr(first, "type", None) is UNTYPED else -1
        """Montague's δ(b)(a) is δ(a, b). An untyped term comes from NLTK, where it is δ(b, a)."""

    def show(self, term: Term, names: tuple[str, ...]) -> str:
        """`names` are those of the enclosing binders, nearest first."""
        notation = self.notation
        if isinstance(term, Apply):
            return self._application(term, names)
        if isinstance(term, Const):
            is_number = term.symbol[-1:].isdecimal() and value_of(term) is not None
            return term.symbol if is_number else notation.constant(term.symbol)
        match term:
            case Bound(index):
                return notation.variable(names[index]) if index < len(names) else f"#{index - len(names)}"
            case Connective(left, right) | Equals(left, right):
                loose = Connective if isinstance(term, Connective) else (Connective, Equals)
                return (
                    f"{self._part(left, names, loose)} {notation.signs[type(term)]} {self._part(right, names, loose)}"
                )
            case Binder():
                return self._binder(term, names)
            case Operator(body):
                return notation.signs[type(term)] + self._part(body, names, (Connective, Equals))
            case Var(name, of) if of is UNTYPED or type_by_letter(name) is of:
                return notation.variable(name)
            case Var(name, of):
                return f"({notation.variable(name)}:{self._type(of)})"
            case Hole(index, _) | Capture(Hole(index, _), _):
                return f"${index + 1}"
        raise LogicError(f"a bare {type(term).__name__} is not a formula")

    def _part(self, term: Term, names: tuple[str, ...], bracketed: type | tuple[type, ...]) -> str:
        text = self.show(term, names)
        return f"[{text}]" if isinstance(term, bracketed) else text

    def _application(self, term: Apply, names: tuple[str, ...]) -> str:
        function, arguments = spine(term)
        opening, closing = "(", ")"
        if isinstance(function, Down):
            function, (opening, closing) = function.body, self.notation.braces
        listed = ", ".join([self.show(argument, names) for argument in arguments[:: self.order]])
        return self._part(function, names, (Connective, Equals, Binder, Operator)) + opening + listed + closing

    def _binder(self, term: Binder, names: tuple[str, ...]) -> str:
        if term.type is UNTYPED:
            letters, annotation = "PQR" if is_applied(term.body) else "xyz", ""
        elif term.type in LETTERS:
            letters, annotation = LETTERS[term.type], ""
        else:
            letters, annotation = "fgh", f":{self._type(term.type)}"
        taken = self._taken() if annotation or self.whole.free > 1 else ()
        name = next(name for name in names_from(letters) if name not in names and name not in taken)
        body = self.show(term.body, (name, *names))
        # A bracket right after the variable encloses the whole body, so a body that starts with one needs its own.
        bracket = isinstance(term.body, Connective | Equals) or (body[0] in "[(" and not body.startswith("[]"))
        body = f"[{body}]" if bracket else self.notation.space + body
        return self.notation.signs[type(term)] + self.notation.variable(name) + annotation + body

    def _taken(self) -> set[str]:
        """The names that a bound variable would capture."""
        if self.taken is None:
            atoms = (part for part in self.whole.subterms() if isinstance(part, Const | Var))
            self.taken = {atom.symbol if isinstance(atom, Const) else atom.name for atom in atoms}
        return self.taken

    def _type(self, of: Type) -> str:
        return str(of).replace("⟨", self.notation.angles[0]).replace("⟩", self.notation.angles[1])
