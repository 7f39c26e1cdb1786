"""The structure of a formula's text, by recursive descent.

    formula   unary, or several with a connective between each two. From the loosest: ↔, →, ∨, ∧, and = or ≠
    unary     OPERATOR unary | BINDER variable unary | BINDER variables "." formula | atom, and any arguments
    variable  NAME, perhaps with ":" type
    atom      NAME | QUOTED | NUMBER | "[" formula "]" | "(" formula ")" | "(" NAME ":" type ")"
    type      NAME | "⟨" type "," type "⟩"

After a dot, a binder's scope runs as far right as it can. Every command reads formulas as it starts, and building a
parser from a grammar would add a third to that time.
"""

from __future__ import annotations

import re
from functools import cache
from typing import Any, NamedTuple

from logic.errors import FormulaError, TooLargeError
from logic.letters import NAME
from logic.limits import make_room, too_deep
from logic.quantifiers import NUMERAL

_WORD_END = r"(?![^\Wλˇ]|['*]|-[^\Wλˇ])"
_BINDER = rf"[λ\\∀∃]|(?:lambda|all|exists){_WORD_END}"
_TYPED = {"OPERATOR": rf"[¬~^ˆˇ`□]|\[\]|[WH]{_WORD_END}", "BINDER": _BINDER, "NAME": NAME}
# Without types there are no indices, so W and H are letters like any other.
_UNTYPED = {
    "OPERATOR": r"[¬~]|-(?!>)",
    "BINDER": rf"{_BINDER}|[ι℩](?=[a-z]\d*\b)|iota(?=\s+\w)",
    "NAME": rf"[?@]\w+|{NAME}|[0-9]+\b",
}
_SHARED = {
    "QUOTED": r'"(?:[^"\\\x00-\x1f]|\\["\\bfnrt]|\\u[0-9a-fA-F]{4})+"',
    "IFF": "[↔≡⇔]|<->", "IMPLIES": "[→⊃⇒]|->", "OR": r"∨|\|", "AND": "∧|&", "EQUALS": "=|≠",
    "LEFT": "⟨|<", "RIGHT": "⟩|>", "MARK": r"[][(){}.,:]", "UNKNOWN": r"\S",
}  # fmt: skip
_TIGHTNESS = {"IFF": 1, "IMPLIES": 2, "OR": 3, "AND": 4}
_CLOSING = {"(": ")", "[": "]", "{": "}"}
_MAX_CHARACTERS = 100_000


class Sign(str):
    """A word or mark of the text. The `kind` of a bracket, a dot, a comma or a colon is that mark."""

    kind: str
    start: int


class Syntax(NamedTuple):
    """A construction, with its signs and parts. A type that is not written is None."""

    kind: str
    children: list[Any]

    @property
    def parts(self) -> list[Syntax]:
        return [child for child in self.children if isinstance(child, Syntax)]

    @property
    def start(self) -> int:
        """Where its first sign is."""
        first: Syntax | Sign = self
        while isinstance(first, Syntax):
            first = first.children[0]
        return first.start


def syntax_of(text: str, nesting: int, typed: bool = True) -> Syntax:
    """Raises FormulaError at the first sign that cannot stand where it does."""
    if len(text) > _MAX_CHARACTERS:
        raise TooLargeError(f"a formula has more than {_MAX_CHARACTERS:,} characters", "length")
    make_room(min(len(text), nesting))
    parser = _Parser(text, nesting, typed)
    whole = parser.formula(0)
    parser.expect("END", "a connective or the end")
    level, depth = [whole], 0
    while level:
        level, depth = [part for syntax in level for part in syntax.parts], depth + 1
    if depth > nesting:
        raise too_deep(nesting)
    make_room(2 * depth)
    return whole


@cache
def _signs(typed: bool) -> re.Pattern[str]:
    kinds = {**_TYPED, "NUMBER": rf"{NUMERAL}(?![0-9])", **_SHARED} if typed else {**_UNTYPED, **_SHARED}
    return re.compile("|".join(f"(?P<{kind}>{pattern})" for kind, pattern in kinds.items()))


def _sign(text: str, kind: str | None, start: int) -> Sign:
    sign = Sign(text)
    sign.kind, sign.start = text if kind == "MARK" else str(kind), start
    return sign


class _Parser:
    """Each method reads one construction. `depth` is how many others it is in, at least."""

    def __init__(self, text: str, nesting: int, typed: bool) -> None:
        self.text, self.nesting = text, nesting
        self.ahead = [_sign(found[0], found.lastgroup, found.start()) for found in _signs(typed).finditer(text)]
        self.ahead += [_sign("", "END", len(text.rstrip()))] * 2
        self.ahead.reverse()

    def take(self, *kinds: str) -> Sign | None:
        return self.ahead.pop() if self.ahead[-1].kind in kinds else None

    def expect(self, kind: str, what: str) -> Sign:
        if (sign := self.take(kind)) is None:
            raise self.unexpected(what)
        return sign

    def unexpected(self, what: str) -> FormulaError:
        sign = self.ahead[-1]
        causes = {
            "UNKNOWN": f"{str(sign)!r} is no symbol of the logic",
            "END": f"the formula ends too soon: expected {what}",
        }
        return FormulaError(causes.get(sign.kind, f"expected {what}, not '{sign}'"), self.text, sign.start)

    def formula(self, depth: int, loosest: int = 1) -> Syntax:
        """→ groups to the right, = not at all, and the others to the left."""
        left = self.unary(depth)
        if sign := self.take("EQUALS"):
            left = Syntax("binary", [left, sign, self.unary(depth)])
            left = Syntax("operator", [_sign("¬", "OPERATOR", left.start), left]) if sign == "≠" else left
        while loosest <= (tightness := _TIGHTNESS.get(self.ahead[-1].kind, 0)):
            sign = self.ahead.pop()
            left = Syntax("binary", [left, sign, self.formula(depth + 1, tightness + (sign.kind != "IMPLIES"))])
        return left

    def unary(self, depth: int) -> Syntax:
        if depth > self.nesting:
            raise too_deep(self.nesting)
        if sign := self.take("OPERATOR"):
            return Syntax("operator", [sign, self.unary(depth + 1)])
        if sign := self.take("BINDER"):
            return self.binder(sign, depth + 1)
        found = self.atom(depth + 1)
        while bracket := self.take("(", "{"):
            arguments = [self.formula(depth + 1)]
            while self.take(","):
                arguments.append(self.formula(depth + 1))
            self.close(bracket)
            found = Syntax("application", [found, bracket, Syntax("arguments", arguments)])
        return found

    def binder(self, sign: Sign, depth: int) -> Syntax:
        """λP Q. φ and λP, Q. φ are λP. λQ. φ."""
        variables, expected = [self.variable(depth)], "'.'"
        if self.ahead[-1].kind == "NAME" and self.ahead[-2].kind in ("NAME", ":", "."):
            expected = "a name or '.'"
            while self.ahead[-1].kind == "NAME":
                variables.append(self.variable(depth))
        elif self.ahead[-1].kind not in (",", "."):
            return Syntax("binder", [sign, *variables[0], self.unary(depth)])
        else:
            while self.take(","):
                variables.append(self.variable(depth))
        self.expect(".", expected)
        found = self.formula(depth)
        for variable in reversed(variables):
            found = Syntax("dotted", [sign, *variable, found])
        return found

    def variable(self, depth: int) -> tuple[Sign, Syntax | None]:
        return self.expect("NAME", "a name"), self.type(depth) if self.take(":") else None

    def atom(self, depth: int) -> Syntax:
        if sign := self.take("NAME", "QUOTED", "NUMBER"):
            return Syntax("number" if sign.kind == "NUMBER" else "name", [sign])
        if not (bracket := self.take("(", "[")):
            raise self.unexpected("a formula")
        if bracket == "(" and (self.ahead[-1].kind, self.ahead[-2].kind) == ("NAME", ":"):
            found = Syntax("typed", [bracket, *self.variable(depth)])
        else:
            found = Syntax("group", [*[bracket] * (bracket == "("), self.formula(depth)])
        self.close(bracket)
        return found

    def close(self, bracket: Sign) -> None:
        self.expect(_CLOSING[bracket], f"'{_CLOSING[bracket]}'")

    def type(self, depth: int) -> Syntax:
        if depth > self.nesting:
            raise too_deep(self.nesting)
        if not self.take("LEFT"):
            return Syntax("type", [self.expect("NAME", "a name")])
        argument = self.type(depth + 1)
        self.expect(",", "','")
        result = self.type(depth + 1)
        self.expect("RIGHT", "'⟩'")
        return Syntax("type", [argument, result])
