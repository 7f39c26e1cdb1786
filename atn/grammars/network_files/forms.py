"""Forms, which give the contents of a register, and tests. Each becomes a function of the registers and `*`."""

from __future__ import annotations

from collections.abc import Callable
from functools import reduce

from lark import Token

from atn.derivations.uses import Plan, Rule, Use
from atn.engine.arcs import Registers
from atn.grammars.network_files.holding import hold_list
from atn.grammars.network_files.phrases import Contents, Phrase, built
from atn.grammars.network_files.syntax import NetworkSource, Syntax, unquoted
from atn.grammars.network_files.translations import Semantics

Form = Callable[[Registers, Contents], Contents]
Test = Callable[[Registers, Contents], object]


def register(name: str) -> str:
    """The engine's name for one of the file's registers. The colon keeps it apart from the interpreter's own."""
    return f"register:{name}"


def _shared(one: Contents, other: Contents) -> Contents:
    return tuple([item for item in one if item in other])


def _narrowed(one: Contents, other: Contents) -> Contents:
    """A feature that is not given rules nothing out."""
    return _shared(one, other) if one and other else one or other


_RELATIONS: dict[str, Callable[[Contents, Contents], object]] = {
    "same": _shared,
    "different": lambda one, other: not _shared(one, other),
    "agrees": lambda one, other: not (one and other) or _shared(one, other),
}


class Forms:
    def __init__(self, source: NetworkSource, translations: Semantics) -> None:
        self.source, self.translations = source, translations
        self.labels: dict[tuple[str, bool], Rule] = {}

    def test(self, tree: Syntax) -> Test:
        operands = [child for child in tree.children if isinstance(child, Syntax)]
        if tree.data == "filled":
            return self.form(operands[0])
        if tree.data in _RELATIONS:
            holds, (left, right) = _RELATIONS[tree.data], map(self.form, operands)
            return lambda registers, star: holds(left(registers, star), right(registers, star))
        tests = [self.test(operand) for operand in operands]
        if tree.data == "negation":
            return lambda registers, star: not tests[0](registers, star)
        quantifier = all if tree.data == "all" else any
        return lambda registers, star: quantifier(test(registers, star) for test in tests)

    def form(self, tree: Syntax) -> Form:
        first = tree.children[0]
        match tree.data:
            case "star":
                return lambda registers, star: star
            case "register":
                key = register(first)
                return lambda registers, star: registers.get(key, ())
            case "symbol" | "nil":
                constant = (unquoted(first),) if tree.data == "symbol" else ()
                return lambda registers, star: constant
            case "hold_list":
                return lambda registers, star: hold_list(registers)
            case "getf":
                owner, name = self.form(first), str(tree.children[1])
                return lambda registers, star: tuple(
                    value for item in owner(registers, star) if isinstance(item, Phrase) for value in item.feature(name)
                )
            case "build":
                return self._build(first, tree.children[1:])
        forms = [self.form(child) for child in tree.children]
        if tree.data == "common":
            return lambda registers, star: reduce(_narrowed, [form(registers, star) for form in forms])
        return lambda registers, star: tuple(item for form in forms for item in form(registers, star))

    def phrase(self, tree: Syntax, category: str | None, purpose: str) -> Callable[[Registers, Contents], Phrase]:
        """A form that must give just one phrase, of the category's type if it has one."""
        form, types = self.form(tree), self.translations.types
        wanted = types.get(category or "")

        def one(registers: Registers, star: Contents) -> Phrase:
            contents = form(registers, star)
            if len(contents) != 1:
                found = f"has {len(contents)} items" if contents else "is empty"
                raise self.source.fault(
                    tree, f"{purpose} must be one phrase, but {self.source.quote(tree)} {found} here"
                )
            phrase = self._leaf(contents[0])
            if wanted and types.get(phrase.category) is not wanted:
                raise self.source.fault(tree, misfit(self.translations, purpose, category or "", phrase.category))
            return phrase

        return one

    def _build(self, name: Token, arguments: list[Syntax]) -> Form:
        """Woods's BUILDQ. In a grammar without translations, any name labels a node over any number of parts."""
        rule, variable = self.translations.rules.get(name), self.translations.variable
        if rule is None:
            label, forms = self._label(name, is_word=False), [self.form(argument) for argument in arguments]
            return lambda registers, star: (
                built(label, [self._leaf(item) for form in forms for item in form(registers, star)], None),
            )
        parts = [
            self.phrase(argument, category, f"part {place} of {name}")
            for place, (argument, category) in enumerate(zip(arguments, rule.parts or (None,), strict=False), 1)
        ]

        def build(registers: Registers, star: Contents) -> Contents:
            phrases = [part(registers, star) for part in parts]
            if (rule.binds or rule.is_word) and not phrases[0].span:
                raise self.source.fault(
                    arguments[0], f"{name} needs the variable of a phrase that was read, and this has none"
                )
            return (built(rule, phrases, variable),)

        return build

    def _leaf(self, item: str | Phrase) -> Phrase:
        """In a tree, a symbol is a word of no category."""
        return Phrase("", Plan(Use(self._label(item, is_word=True)), ())) if isinstance(item, str) else item

    def _label(self, name: str, is_word: bool) -> Rule:
        return self.labels.get((name, is_word)) or self.labels.setdefault(
            (name, is_word), Rule(str(name), (), "" if is_word else str(name), is_word=is_word)
        )


def misfit(translations: Semantics, purpose: str, wanted: str, found: str) -> str:
    """Why a phrase of the category `found`, or a symbol if that is empty, cannot stand for one that is `wanted`."""
    types = translations.types
    what = f"of category {found}, which has {f'type {types[found]}' if found in types else 'no type'}"
    return f"{purpose} must have the type of {wanted}, {types[wanted]}, but this is {what if found else 'a symbol'}"
