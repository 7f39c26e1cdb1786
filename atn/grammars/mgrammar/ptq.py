"""PTQ as an M-grammar. It has the network's words and translations, and nothing of its store or its registers.

No rule knows of another. That every pronoun is bound, and that a term is quantified in below the binders of its own
pronouns, follows from one fact: a pronoun is not a basic expression, so an analysis that leaves one behind fails.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import lru_cache, partial

from atn.errors import UsageError
from atn.grammars.grammar import Grammar, Settings
from atn.grammars.mgrammar.grammar import MGrammar
from atn.grammars.mgrammar.inverses import unframe, unnegate, unrelativize, unsubstitute
from atn.grammars.mgrammar.rules import MRule, Scheme
from atn.grammars.mgrammar.surface import SurfaceGrammar
from atn.grammars.ptq.figure1 import Figure1
from atn.grammars.ptq.grammar import PTQ
from atn.grammars.ptq.operations import (
    DOES_NOT,
    SUCH_THAT,
    VERBS,
    Form,
    Frame,
    Sites,
    basic,
    gender_of,
    he,
    inflected,
    is_full,
    negate,
    pronoun,
    relativize,
    substitute,
)
from atn.grammars.ptq.phrases import text_of
from atn.grammars.ptq.rules import HE, RULES, S4, S11, S14
from atn.grammars.ptq.words import BARE, FINITE, PARTICIPLE, PRONOUNS, Word
from atn.grammars.rules import Rule
from atn.grammars.strees import STree

_NAMED = {rule.name: rule for rule in RULES}
_FIGURE1_CATEGORIES = {"TS": "t", "TE": "T"}


class Montague(MGrammar):
    """PTQ's rules over these words."""

    fragment: Sequence[Rule] = RULES
    forms: Sequence[str] = (BARE, FINITE, PARTICIPLE)
    """Those that a verb phrase may have when it stands alone."""
    has_pronouns = True

    def __init__(self, words: Sequence[Word], cataphora: bool = False, vacuous_relatives: bool = False) -> None:
        self.cataphora, self.vacuous_relatives = cataphora, vacuous_relatives
        genders = dict.fromkeys(word.gender for word in words if word.category in ("T", "CN"))
        variables = [he(0, gender) for gender in genders]
        pronouns = [pronoun(gender, case) for gender, case in PRONOUNS]
        verbs = [word for word in words if word.category in VERBS]
        inflections = [STree(verb.category, Form(verb, text)) for verb in verbs for text in verb.forms.values()]
        expressions = [*map(basic, words), *variables]
        surface = SurfaceGrammar(_productions(self.fragment), [*expressions, *inflections, *pronouns], _spellings)
        # A rule that removes a variable comes last, so the first derivations have the scope of the surface.
        ordered = sorted(self.fragment, key=lambda rule: rule.phrase is substitute)
        super().__init__(surface, expressions, map(self.pair, ordered))

    def pair(self, rule: Rule) -> MRule:
        """A rule's structural operation, paired with its inverse."""
        signature = rule.name, rule.parts, rule.category
        if isinstance(rule.phrase, Frame):
            return MRule(*signature, rule.phrase, partial(unframe, rule.phrase))
        if rule.phrase is negate:
            return MRule(*signature, negate, unnegate)
        if rule.phrase is relativize:
            forth, back = (partial(function, vacuous=self.vacuous_relatives) for function in (relativize, unrelativize))
        else:
            forth, back = (partial(function, cataphora=self.cataphora) for function in (substitute, unsubstitute))
        return Scheme(*signature, forth, back, binds=True)

    def label(self, source: STree | MRule) -> Rule:
        if isinstance(source, MRule):
            return _NAMED[source.name]
        return HE if source.variable else source.children[0].word.rule

    def text(self, tree: STree) -> str:
        return text_of(tree)

    def alone(self, tree: STree) -> str:
        """The text of a whole phrase. A verb phrase is in the first form that it may then have."""
        return text_of((tree.category == "IV" and inflected(tree, BARE, self.forms[0])) or tree)

    def bindable(self, parts: Sequence[STree]) -> list[tuple[str, Hashable]]:
        return [("T", gender_of(parts[0]))]

    def refusal(self, rule: MRule, first: STree) -> str:
        operation = self.labels[rule].phrase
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

    fragment, forms, has_pronouns = (S4, S11, S14), (FINITE,), False

    def pair(self, rule: Rule) -> MRule:
        if rule is not S14:
            return super().pair(rule)
        return Scheme(rule.name, rule.parts, rule.category, _once(substitute), _once(unsubstitute), binds=True)

    def refusal(self, rule: MRule, first: STree) -> str:
        return super().refusal(rule, first) + ", just once, since figure1 has no pronouns" * is_full(first)


def _once(scheme: Callable[..., Iterable[tuple[Sites, object]]]) -> Callable[..., object]:
    return lambda *arguments: [(sites, result) for sites, result in scheme(*arguments) if len(sites.paths) == 1]


def m_grammar(grammar: Grammar, settings: Settings) -> tuple[Montague, str]:
    """The M-grammar for one of the PTQ grammars, and its name for the category that the settings ask for."""
    if not isinstance(grammar, PTQ) or grammar.network not in (PTQ.network, Figure1.network):
        raise UsageError(f"--method mgrammar is for ptq and figure1, not for {grammar.name}")
    subnet = grammar.subnet(settings.category)
    return _montague(grammar, settings.cataphora, settings.vacuous_relatives), _FIGURE1_CATEGORIES.get(subnet, subnet)


@lru_cache(maxsize=16)
def _montague(grammar: PTQ, cataphora: bool, vacuous_relatives: bool) -> Montague:
    kind = MontagueFigure1 if grammar.network is Figure1.network else Montague
    return kind(grammar.words, cataphora, vacuous_relatives)


def _productions(rules: Sequence[Rule]) -> list[str]:
    """A production for each frame, sentences first. They take no heed of verb forms, case or binding."""
    operations = [rule.phrase for rule in rules]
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
    return (uninflected and terminal.word.forms.values()) or [terminal.text]
