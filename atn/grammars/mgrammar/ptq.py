"""PTQ as an M-grammar. It has the network's words and translations, and nothing of its store or its registers.

No rule knows of another. That every pronoun is bound, and that a term is quantified in below the binders of its own
pronouns, follows from one fact: a pronoun is not a basic expression, so an analysis that leaves one behind fails.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import lru_cache, partial
from typing import Any

from atn.derivations.grammar import Grammar, Settings
from atn.derivations.uses import Rule
from atn.errors import UsageError
from atn.grammars.figure1 import CATEGORIES, Figure1
from atn.grammars.mgrammar.grammar import MGrammar
from atn.grammars.mgrammar.inverses import unframe, unnegate, unrelativize, unsubstitute
from atn.grammars.mgrammar.m_rules import MRule, Scheme
from atn.grammars.mgrammar.operations import (
    DOES_NOT,
    FINITE,
    FORMS,
    PRONOUNS,
    SUCH_THAT,
    VERBS,
    BasicExpression,
    Form,
    Frame,
    Sites,
    basic,
    gender_of,
    he,
    is_full,
    negate,
    pronoun,
    relativize,
    substitute,
    text_of,
)
from atn.grammars.mgrammar.strees import STree
from atn.grammars.mgrammar.surface import SurfaceGrammar
from atn.grammars.ptq import PTQ
from atn.rules.book import Book

_OPERATIONS: dict[str, str | Callable[..., Any]] = {
    **dict.fromkeys(("S2", "S5", "S6", "S9"), "0 1"),
    **dict.fromkeys(("S11", "S12"), "0 and 1"),
    **dict.fromkeys(("S11/or", "S12/or", "S13"), "0 or 1"),
    **dict.fromkeys(("S14", "S15", "S16"), substitute),
    "S3": relativize,
    "S4": "0 1+finite",
    "S7": "0 that 1",
    "S8": "0 to 1+bare",
    "S10": "1 0",
    "S17/not": negate,
    "S17/will": "0 will 1+bare",
    "S17/will-not": "0 will not 1+bare",
    "S17/has": "0 has 1+participle",
    "S17/has-not": "0 has not 1+participle",
}
"""Each rule's syntax, stated apart from the rule file so that it can check that."""


class Montague(MGrammar):
    """PTQ's rules, with the words and translations of a book."""

    forms: Sequence[str] = FORMS
    """Those that a verb phrase may have when it stands alone."""

    def __init__(self, book: Book, cataphora: bool = False, vacuous_relatives: bool = False) -> None:
        self.cataphora, self.vacuous_relatives = cataphora, vacuous_relatives
        self.named = {rule.name: rule for rule in reversed(book.patterns)}
        self.he, words = book.variables["T"].rule, list(_words(book))
        self.operations = {name: _operation(self.named[name]) for name in dict.fromkeys(p.name for p in book.patterns)}
        genders = dict.fromkeys(word.gender for word in words if word.rule.category in ("T", "CN"))
        variables = [he(0, gender) for gender in genders]
        pronouns = [pronoun(gender, case) for gender, case in PRONOUNS]
        verbs = [word for word in words if word.rule.category in VERBS]
        inflections = [STree(verb.rule.category, Form(verb, text)) for verb in verbs for text in verb.forms.values()]
        expressions = [*map(basic, words), *variables]
        surface = SurfaceGrammar(
            _productions([*self.operations.values()]), [*expressions, *inflections, *pronouns], _spellings
        )
        # A rule that removes a variable comes last, so the first derivations have the scope of the surface.
        ordered = sorted(self.operations, key=lambda name: self.operations[name] is substitute)
        super().__init__(surface, expressions, [self.pair(self.named[name]) for name in ordered])

    def pair(self, rule: Rule) -> MRule:
        """A rule's structural operation, paired with its inverse."""
        signature, operation = (rule.name, rule.parts, rule.category), self.operations[rule.name]
        if isinstance(operation, Frame):
            return MRule(*signature, operation, partial(unframe, operation))
        if operation is negate:
            return MRule(*signature, negate, unnegate)
        if operation is relativize:
            forth, back = (partial(function, vacuous=self.vacuous_relatives) for function in (relativize, unrelativize))
        else:
            forth, back = (partial(function, cataphora=self.cataphora) for function in (substitute, unsubstitute))
        return Scheme(*signature, forth, back, binds=True)

    def label(self, source: STree | MRule) -> Rule:
        if isinstance(source, MRule):
            return self.named[source.name]
        return self.he if source.variable else source.children[0].word.rule

    def text(self, tree: STree) -> str:
        return text_of(tree)

    def bindable(self, parts: Sequence[STree]) -> list[tuple[str, Hashable]]:
        return [("T", gender_of(parts[0]))]

    def refusal(self, rule: MRule, first: STree) -> str:
        operation = self.operations[rule.name]
        if operation is negate:
            return "a verb phrase that begins with 'be' is negated only if it is 'be' and its object, with any adverbs"
        if operation is substitute:
            return "he_n must occur in its last part" if is_full(first) else "its term must be more than a variable"
        if operation is relativize:
            return "he_n must occur in its clause" + ", unless --vacuous-relatives is given" * (
                not self.vacuous_relatives
            )
        return "a verb lacks the form that it needs"


class MontagueFigure1(Montague):
    """The fragment of Warren and Friedman's Figure 1."""

    forms = (FINITE,)

    def pair(self, rule: Rule) -> MRule:
        if not rule.binds:
            return super().pair(rule)
        return Scheme(rule.name, rule.parts, rule.category, _once(substitute), _once(unsubstitute), binds=True)

    def refusal(self, rule: MRule, first: STree) -> str:
        return super().refusal(rule, first) + ", just once, since figure1 has no pronouns" * is_full(first)


def _once(scheme: Callable[..., Iterable[tuple[Sites, object]]]) -> Callable[..., object]:
    return lambda *arguments: [(sites, result) for sites, result in scheme(*arguments) if len(sites.paths) == 1]


def m_grammar(grammar: Grammar, settings: Settings) -> tuple[Montague, str]:
    """The M-grammar for one of the PTQ grammars, and its name for the category that the settings ask for."""
    if not isinstance(grammar, PTQ | Figure1):
        raise UsageError(f"--method mgrammar is for ptq and figure1, not for {grammar.name}")
    subnet = grammar.subnet(settings.category)
    return _montague(grammar, settings.cataphora, settings.vacuous_relatives), CATEGORIES.get(subnet, subnet)


@lru_cache(maxsize=16)
def _montague(grammar: PTQ | Figure1, cataphora: bool, vacuous_relatives: bool) -> Montague:
    if isinstance(grammar, Figure1):
        return MontagueFigure1(grammar.fragment.book, cataphora, vacuous_relatives)
    return Montague(grammar.whole_book, cataphora, vacuous_relatives)


def _operation(rule: Rule) -> Callable[..., Any]:
    stated = _OPERATIONS[rule.name]
    return Frame.read(stated, rule) if isinstance(stated, str) else stated


def _words(book: Book) -> Iterator[BasicExpression]:
    for word in (word for word in book.words if not word.is_pronoun):
        genders = book.features["gender"].allowed(word.spellings[0][1])
        spellings = word.spellings if word.category in VERBS else ()
        forms = {form: text for text, bits in spellings for form in book.features["form"].allowed(bits)}
        yield BasicExpression(
            word, None if genders[1:] else genders[0], forms, tuple([text for text, _ in word.spellings])
        )


def _productions(operations: Sequence[Callable[..., Any]]) -> list[str]:
    """A production for each frame, sentences first. They take no heed of verb forms, case or binding."""
    frames = [operation for operation in operations if isinstance(operation, Frame)]
    frames += [DOES_NOT] * (negate in operations) + [SUCH_THAT] * (relativize in operations)
    productions = [
        f"{frame.category} -> {' '.join(frame.parts[p] if isinstance(p, int) else p for p in frame.places)}"
        for frame in sorted(frames, key=lambda frame: frame.category != "t")
    ]
    return productions + ["IV -> TV not T"] * (negate in operations)


def _spellings(word: STree) -> Iterable[str]:
    """Any form of a word that does not inflect is that word: *an* is *a*."""
    terminal = word.children[0]
    uninflected = isinstance(terminal, Form) and word.category not in VERBS
    return (uninflected and terminal.word.spellings) or [terminal.text]
