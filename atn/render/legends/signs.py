"""The part of a legend that explains formulas: their signs, the letters of their variables, and their constants."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import islice

from atn.derivations.grammar import Grammar
from atn.render.legends.entries import PLACES, Entry, Formal, book_of, described, in_words, listing, place, sentences
from logic import terms
from logic.constants import places_of
from logic.letters import LETTERS, is_applied, names_from
from logic.limits import make_room
from logic.nltk_notation import IOTA, Spelling
from logic.printing import show
from logic.quantifiers import LOGICAL, value_of
from logic.terms import Apply, Binder, Bound, Const, Down, Equals, ForAll, Iff, Postulate, Term, Var, applied, spine
from logic.two_sorted import BEFORE
from logic.types import (
    CONCEPT,
    PROPERTY,
    PROPOSITION,
    QUANTIFIER,
    SIMPLE_PROPERTY,
    SIMPLE_QUANTIFIER,
    UNTYPED,
    E,
    Function,
    S,
    Type,
    relation,
)

_RANGES = {
    E: "individual", CONCEPT: "concept", PROPOSITION: "proposition", PROPERTY: "property", QUANTIFIER: "quantifier",
    SIMPLE_PROPERTY: "property", SIMPLE_QUANTIFIER: "quantifier",
}  # fmt: skip
_PLAIN = {"xyz": "individual", "PQR": "function", "i": "index", "fgh": "typed"}
"""The variables whose letters give no type of Montague's."""

Letters = tuple[str, Type | None]
"""The letters that a printer takes a variable's name from, and the type that they then stand for."""


class Signs:
    """Those of the formulas that it has been given, as one notation prints them."""

    def __init__(self, notation: str) -> None:
        self.notation = notation
        self.samples: dict[str, Term] = {}
        self.bound = Counter[Letters]()
        """How many variables are named from the same letters at once."""
        self.free: dict[Letters, dict[str, None]] = {}
        self.types: dict[Type, None] = {}
        """Those that are printed."""
        self.constants: dict[Const, Entry | None] = {}
        self.starred: dict[str, None] = {}

    def add(self, formula: Term, grammar: Grammar | None) -> None:
        spelling = Spelling(formula) if self.notation == "nltk" else None
        printed = spelling.term if spelling else formula
        make_room(printed.depth)
        self.bound |= self._walk(printed, {})
        spelt = {(each.name, bool(each.base)): name for each, name in spelling.constants.items()} if spelling else {}
        indexed = bool(spelling and not spelling.plain)
        for constant in (*formula.subterms(), *[BEFORE] * bool(spelling and BEFORE in spelling.constants)):
            if isinstance(constant, Const):
                name = spelt.get((constant.name, bool(constant.base))) if spelling else show(constant, self.notation)
                if name and constant.base and (indexed or not spelling):
                    self.starred[Formal(name)] = None
                if name and not self.constants.get(constant):
                    self.constants[constant] = self._constant(constant, name, indexed, grammar)

    def entries(self) -> Iterator[Entry]:
        for name, meaning in sentences("sign").items():
            if name in self.samples:
                yield Entry("sign", (Formal(show(self.samples[name], self.notation)),), (meaning,))
        yield from self._variables()
        if self.starred:
            yield Entry("constant", listing(self.starred), (sentences("constant")["star"],))
        alike: dict[tuple[str, ...], list[str]] = {}
        for entry in filter(None, self.constants.values()):
            alike.setdefault(entry.meaning, []).extend(entry.sign)
        yield from (Entry("constant", listing(signs), meaning) for meaning, signs in alike.items())

    def _walk(self, term: Term, seen: dict[Term, Counter[Letters]]) -> Counter[Letters]:
        """Note each sign that is printed, and count the binders that stand inside one another."""
        if term in seen:
            return seen[term]
        parts, nested = term.parts, Counter[Letters]()
        a, b = place(0, self.notation), place(1, self.notation)
        match term:
            case Apply():
                function, arguments = spine(term)
                if isinstance(function, Down):  # It is printed as braces.
                    function = function.body
                    self.samples["Braces"] = Apply(Down(Var("P", PROPERTY)), Var("x", CONCEPT))
                parts = (function, *arguments)
            case Binder(of, body):
                # The sample has the first such variable that needs no type written out.
                self.samples.setdefault(type(term).__name__, type(term)(of if of in LETTERS or of is UNTYPED else E, a))
                if isinstance(term, ForAll) and _is_unique(body):
                    self.samples.setdefault("Unique", ForAll(self.samples["ForAll"].left, Iff(a, Equals(Bound(0), b))))
            case terms.Operator():
                self.samples[type(term).__name__] = type(term)(a)
            case terms.Connective() | Equals():
                self.samples[type(term).__name__] = type(term)(a, b)
            case Var(name, of):
                self.free.setdefault(self._letters(of, name[0].isupper()), {})[self._free(term)] = None
        for part in parts:
            nested |= self._walk(part, seen)
        if isinstance(term, Binder):
            nested[self._letters(term.type, term.type is UNTYPED and is_applied(term.body))] += 1
        seen[term] = nested
        return nested

    def _letters(self, of: Type, is_function: bool) -> Letters:
        if of is UNTYPED:
            return "PQR" if is_function else "xyz", None
        if self.notation == "nltk":
            return "PQR" if isinstance(of, Function) else "i" if of is S else "xyz", None
        if of not in LETTERS:
            self.types[of] = None
            return "fgh", None
        return LETTERS[of], of

    def _free(self, variable: Var) -> str:
        if self.notation == "nltk":
            return Spelling(variable).atom(variable, ())
        return self._letter(variable.name)

    def _variables(self) -> Iterator[Entry]:
        texts, order = sentences("variable"), [*_RANGES, None]
        for letters, of in sorted({*self.bound, *self.free}, key=lambda each: (order.index(each[1]), each[0])):
            free = self.free.get((letters, of), {})
            bound = islice((name for name in names_from(letters) if name not in free), self.bound[letters, of])
            spelt = bound if self.notation == "nltk" else map(self._letter, bound)
            names = [*free, *spelt] if letters == "i" else [*spelt, *free]
            meaning = (texts[_RANGES[of]], " Type ", self._type(of), ".") if of else (texts[_PLAIN[letters]],)
            yield Entry("variable", listing(map(Formal, names)), meaning)
        mentioned = [*self.types, *(of for _, of in (*self.bound, *self.free) if of)]
        if complex_types := [of for of in mentioned if isinstance(of, Function)]:
            yield Entry("variable", (self._type(min(complex_types, key=lambda of: len(str(of)))),), (texts["type"],))

    def _type(self, of: Type) -> Formal:
        return Formal(show(Var("f", of), self.notation).removeprefix("(f:").removesuffix(")"))

    def _letter(self, name: str) -> str:
        return show(Var(name, UNTYPED), self.notation)

    def _constant(self, constant: Const, name: str, indexed: bool, grammar: Grammar | None) -> Entry | None:
        """None for a word that means what it would in predicate logic."""
        texts, places = sentences("constant"), (S, S) if constant is BEFORE else places_of(constant.type)[0]
        is_extensional = not constant.base and constant.postulate in (Postulate.EXTENSIONAL, Postulate.NOUN)
        if constant in LOGICAL or constant is BEFORE or constant is IOTA:
            meaning = texts.get(constant.name, "")
        elif value_of(constant) is not None:
            meaning = ""
        elif is_extensional and any(of is not E for of in places):
            return Entry("constant", (Formal(name),), (texts["unstarred"],))
        else:
            meaning = _of_grammar(constant, len(places), grammar) or _by_arguments(places)
            if not meaning and constant.type is E and constant.symbol != constant.name and self.notation != "nltk":
                meaning = texts["name"].format(constant.name.title())
        if not meaning:
            return None
        if self.notation == "nltk":
            listed = ",".join([*"i" * (indexed and not constant.modally_closed), *PLACES[: len(places)]])
            sample = f"{name}({listed})" if listed else name
        else:
            arguments = [place(number, self.notation) for number in reversed(range(len(places)))]
            sample = show(applied(constant, *arguments), self.notation)
        return Entry("constant", (Formal(sample),), (meaning,))


def _is_unique(body: Term) -> bool:
    """Whether it is Russell's φ(v) ↔ v = u, under the binder of v."""
    return isinstance(body, Iff) and isinstance(body.right, Equals) and body.right.left is Bound(0)


def _of_grammar(constant: Const, places: int, grammar: Grammar | None) -> str:
    """A comment is on the constant that was declared, and not on a word that happens to be spelt like it."""
    book = book_of(grammar)
    is_declared = book and book.constants.get(constant.name) is (constant.base or constant)
    meaning = described(grammar, "constant", constant.name if is_declared else "", f"{constant.symbol}/{places}")
    return meaning.replace("{}", constant.name)


def _by_arguments(places: tuple[Type, ...]) -> str:
    if all(of is E for of in places):
        return ""
    kinds = [_RANGES.get(of, "set" if of is relation(E) else "function") for of in places]
    texts = sentences("arguments")
    subject = "concept" if places[0] is E else kinds[0]  # Bennett's types have an individual there.
    listed = in_words(f"{sentences('argument')[kind]} ({letter})" for kind, letter in zip(kinds, PLACES, strict=False))
    return texts.get(" ".join([subject, *kinds[1:]])) or texts["other"].format(listed)
