"""Montague's structural operations, on S-trees. Each gives nothing where its rule does not apply.

Brackets show which verbs head a phrase (Partee 1973). A variable has a gender (Bainbridge 1985) but no case: where it
stands decides between he and him.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from itertools import product
from typing import NamedTuple, cast

from atn.derivations.uses import Rule
from atn.grammars.mgrammar.strees import Path, STree, Variable
from atn.words.spelling import with_articles

GENDERS = ("masculine", "feminine", "neuter")
CASES = NOMINATIVE, ACCUSATIVE = "nominative", "accusative"
FORMS = BARE, FINITE, PARTICIPLE = "bare", "finite", "participle"
PRONOUNS = dict(zip(product(GENDERS, CASES), ("he", "him", "she", "her", "it", "it"), strict=True))
VERBS = ("IV", "TV", "IV/t", "IV//IV")

Gender = str | None
"""None for a word that a lexicon gives no gender."""


@dataclass(frozen=True, eq=False)
class BasicExpression:
    """A basic expression, with its spelling in each verb form."""

    rule: Rule
    gender: Gender
    forms: Mapping[str, str]
    spellings: tuple[str, ...]


class Form(NamedTuple):
    """The terminal for one spelling of a word."""

    word: BasicExpression
    text: str

    def __str__(self) -> str:
        return self.text


class PronounFeatures(NamedTuple):
    gender: str
    text: str

    def __str__(self) -> str:
        return self.text


def basic(word: BasicExpression) -> STree:
    """The word as a basic expression."""
    return STree(word.rule.category, Form(word, word.spellings[0]))


def he(number: int, gender: Gender) -> STree:
    return STree("T", Variable(number, gender))


@cache
def pronoun(gender: str, case: str) -> STree:
    return STree("T", PronounFeatures(gender, PRONOUNS[gender, case]))


def gender_of(phrase: STree) -> Gender:
    """The gender of a term or a noun: that of its first basic term or noun."""
    while isinstance(first := phrase.children[0], STree):
        phrase = phrase.children[1] if first.category == "T/CN" else first
    if isinstance(first, Variable):
        return cast(Gender, first.features)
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


def text_of(phrase: STree) -> str:
    """The words of an S-tree, with him0 for an object, and *an* where it is spoken."""
    cases = iter([case for _, term, case in terms(phrase) if term.variable] if phrase.variables else ())
    words = [
        f"him{terminal.number}" if isinstance(terminal, Variable) and next(cases) == ACCUSATIVE else str(terminal)
        for terminal in phrase.terminals()
    ]
    return " ".join(with_articles(words))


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


@dataclass(frozen=True)
class Frame:
    """An operation that sets the parts side by side, among any words of its own."""

    category: str
    parts: tuple[str, ...]
    places: tuple[int | str, ...]
    """The number of a part, or a word."""
    form: str
    """The form that the verbs of the last part take, if any."""

    @classmethod
    def read(cls, pattern: str, rule: Rule) -> Frame:
        """In a pattern such as "0 has 1+participle", a number is that of a part."""
        symbols, _, form = pattern.partition("+")
        return cls(rule.category, rule.parts, tuple([int(s) if s.isdigit() else s for s in symbols.split()]), form)

    def __call__(self, *parts: STree) -> STree | None:
        last = inflected(parts[-1], BARE, self.form) if self.form else parts[-1]
        filled = (*parts[:-1], last)
        return last and STree(self.category, *[filled[p] if isinstance(p, int) else p for p in self.places])


DOES_NOT = Frame("t", ("T", "IV"), (0, "does", "not", 1), BARE)
SUCH_THAT = Frame("CN", ("CN", "t"), (0, "such", "that", 1), "")


def begins_with_be(phrase: STree) -> bool:
    return bool(next(phrase.terminals()).word.rule.name == "be")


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


class Sites(NamedTuple):
    """The parameter of an operation that removes a variable. Such an operation gives each, with its result."""

    paths: tuple[Path, ...]
    """Where the variable stood."""
    gender: Gender
    """That of the pronouns that stand there now."""
    chosen: int | None = None
    """At which of these places the term stands instead."""


def relativize(n: int, noun: STree, clause: STree, vacuous: bool = False) -> Iterator[tuple[Sites, STree]]:
    """F3,n: ζ such that φ, with a pronoun for each he_n."""
    cases = _occurrences(n, noun, clause)
    if cases is not None and (cases or vacuous):
        for gender in agreeing(noun, len(cases)):
            yield Sites(tuple(cases), gender), STree("CN", noun, "such", "that", _with_pronouns(clause, cases, gender))


def substitute(n: int, term: STree, phrase: STree, cataphora: bool = False) -> Iterator[tuple[Sites, STree]]:
    """F10,n: the term for the first he_n (with cataphora, for any one), and a pronoun for each of the others."""
    cases = _occurrences(n, term, phrase)
    if cases and is_full(term):
        paths = tuple(cases)
        for gender in agreeing(term, len(paths) - 1):
            with_pronouns = _with_pronouns(phrase, cases, gender)
            for chosen, path in enumerate(paths if cataphora else paths[:1]):
                yield Sites(paths, gender, chosen), with_pronouns.replace({path: term})


def is_full(term: STree) -> bool:
    """Whether a term is more than a variable or a pronoun."""
    return not isinstance(term.children[0], Variable | PronounFeatures)


def agreeing(antecedent: STree, pronouns: int) -> tuple[Gender, ...]:
    """The genders that so many pronouns may have. A word without one takes any, the same for all its pronouns."""
    gender = gender_of(antecedent)
    return GENDERS if pronouns and gender is None else (gender,)


def _occurrences(n: int, antecedent: STree, phrase: STree) -> dict[Path, str] | None:
    """The case of each he_n in a phrase. None if one is not of the antecedent's gender, or is in the antecedent."""
    found = [(path, term, case) for path, term, case in terms(phrase) if term.variable and term.contains(n)]
    variable = he(n, gender_of(antecedent))
    if antecedent.contains(n) or any(term is not variable for _, term, _ in found):
        return None
    return {path: case for path, _, case in found}


def _with_pronouns(phrase: STree, cases: Mapping[Path, str], gender: Gender) -> STree:
    return phrase.replace({path: pronoun(gender, case) for path, case in cases.items()}) if gender else phrase
