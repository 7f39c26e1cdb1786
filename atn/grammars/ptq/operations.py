"""Montague's structural operations, on S-trees. Each gives nothing where its rule does not apply.

Brackets show which verbs head a phrase (Partee 1973). A variable has a gender (Bainbridge 1985) but no case: where it
stands decides between he and him.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from atn.grammars.ptq.words import ACCUSATIVE, BARE, FINITE, NOMINATIVE, PRONOUNS, Word
from atn.grammars.strees import Path, STree, Variable

VERBS = ("IV", "TV", "IV/t", "IV//IV")


class Form(NamedTuple):
    """The terminal for one spelling of a word."""

    word: Word
    text: str

    def __str__(self) -> str:
        return self.text


class Pronoun(NamedTuple):
    gender: str
    text: str

    def __str__(self) -> str:
        return self.text


def basic(word: Word) -> STree:
    """The word as a basic expression."""
    return STree(word.category, Form(word, word.forms.get(BARE, word.root)))


def he(number: int, gender: object) -> STree:
    return STree("T", Variable(number, gender))


def pronoun(gender: object, case: str) -> STree | None:
    """None for a word that the lexicon gives no gender."""
    text = PRONOUNS.get((str(gender), case))
    return STree("T", Pronoun(str(gender), text)) if text else None


def gender_of(phrase: STree) -> object:
    """The gender of a term or a noun: that of its first basic term or noun."""
    while isinstance(first := phrase.children[0], STree):
        phrase = phrase.children[1] if first.category == "T/CN" else first
    if isinstance(first, Variable):
        return first.features
    return first.word.gender if isinstance(first, Form) else first.gender


def terms(phrase: STree) -> Iterator[tuple[Path, STree, str]]:
    """Each term in a phrase, from left to right, with its path and the case that its place calls for."""
    stack: list[tuple[Path, STree, str]] = [((), phrase, NOMINATIVE)]
    while stack:
        path, node, case = stack.pop()
        if node.category == "T":
            yield path, node, case
        else:
            case = NOMINATIVE if node.category == "t" else ACCUSATIVE
        for branch in range(len(node.children) - 1, -1, -1):
            if isinstance(child := node.children[branch], STree):
                stack.append(((*path, branch), child, case))


def inflected(phrase: STree, before: str, after: str) -> STree | None:
    """A verb phrase with the head verb of each conjunct changed from one form, which it must have, to another."""
    match phrase.children:
        case (Form(word, text),):
            if word.forms.get(before) != text or after not in word.forms:
                return None
            return STree(phrase.category, Form(word, word.forms[after]))
        case (left, "and" | "or" as conjunction, right):
            left, right = inflected(left, before, after), inflected(right, before, after)
            return left and right and STree("IV", left, conjunction, right)
    head = inflected(phrase.children[0], before, after)
    return head and STree("IV", head, *phrase.children[1:])


class Frame(NamedTuple):
    """An operation that sets the parts side by side, among any words of its own."""

    category: str
    parts: tuple[str, ...]
    places: tuple[int | str, ...]
    """The number of a part, or a word."""
    form: str
    """The form that the verbs of the last part take, if any."""

    @classmethod
    def read(cls, pattern: str, parts: Mapping[str, str], category: str) -> Frame:
        """`parts` has the category for each letter of a pattern such as "α has δ+participle"."""
        symbols, _, form = pattern.partition("+")
        places = tuple([*parts].index(symbol) if symbol in parts else symbol for symbol in symbols.split())
        return cls(category, tuple(parts.values()), places, form)

    def __call__(self, *parts: STree) -> STree | None:
        last = inflected(parts[-1], BARE, self.form) if self.form else parts[-1]
        filled = (*parts[:-1], last)
        return last and STree(self.category, *[filled[p] if isinstance(p, int) else p for p in self.places])


DOES_NOT = Frame.read("α does not δ+bare", {"α": "T", "δ": "IV"}, "t")
SUCH_THAT = Frame.read("ζ such that φ", {"ζ": "CN", "φ": "t"}, "CN")


def begins_with_be(phrase: STree) -> bool:
    return bool(next(phrase.terminals()).word.root == "be")


def under_adverbs(phrase: STree) -> tuple[Path, STree]:
    """What is left of a verb phrase without the adverbs that end it, and the path to that."""
    path: Path = ()
    while len(phrase.children) == 2 and phrase.children[1].category == "IAV":
        path, phrase = (*path, 0), phrase.children[0]
    return path, phrase


def negate(subject: STree, predicate: STree) -> STree | None:
    """F11: α does not δ, or α is not β."""
    if not begins_with_be(predicate):
        return DOES_NOT(subject, predicate)
    path, core = under_adverbs(predicate)
    match core.children:
        case (STree("TV") as verb, object_) if finite := inflected(verb, BARE, FINITE):
            return STree("t", subject, predicate.replace({path: STree("IV", finite, "not", object_)}))
    return None


# The operations that remove a variable are schemes: each gives the parameter of each way to apply it, with the result.


def relativize(n: int, noun: STree, clause: STree, vacuous: bool = False) -> Iterator[tuple[tuple[Path, ...], STree]]:
    """F3,n: ζ such that φ, with a pronoun for each he_n. The parameter is the paths to those pronouns."""
    pronouns = _pronouns_for(n, gender_of(noun), clause)
    if pronouns is None or noun.contains(n) or not (pronouns or vacuous):
        return
    if phrase := _with_pronouns(clause, pronouns):
        yield tuple(pronouns), STree("CN", noun, "such", "that", phrase)


class Sites(NamedTuple):
    """Where a variable stood, and at which of these places the term stands now."""

    paths: tuple[Path, ...]
    chosen: int


def substitute(n: int, term: STree, phrase: STree, cataphora: bool = False) -> Iterator[tuple[Sites, STree]]:
    """F10,n: the term for the first he_n (with cataphora, for any one), and a pronoun for each of the others."""
    pronouns = _pronouns_for(n, gender_of(term), phrase)
    if not pronouns or term.contains(n) or not is_full(term):
        return
    paths = tuple(pronouns)
    for chosen, path in enumerate(paths if cataphora else paths[:1]):
        if result := _with_pronouns(phrase, {**pronouns, path: term}):
            yield Sites(paths, chosen), result


def is_full(term: STree) -> bool:
    """Whether a term is more than a variable or a pronoun."""
    return not isinstance(term.children[0], Variable | Pronoun)


def _pronouns_for(n: int, gender: object, phrase: STree) -> dict[Path, STree | None] | None:
    """The pronoun for each he_n in a phrase; None unless all have this gender."""
    found = [(path, term, case) for path, term, case in terms(phrase) if term.variable and term.contains(n)]
    if any(gender_of(term) != gender for _, term, _ in found):
        return None
    return {path: pronoun(gender, case) for path, _, case in found}


def _with_pronouns(phrase: STree, subtrees: Mapping[Path, STree | None]) -> STree | None:
    known = {path: subtree for path, subtree in subtrees.items() if subtree}
    return phrase.replace(known) if len(known) == len(subtrees) else None
