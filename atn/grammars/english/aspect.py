"""The progressive. Whoever was running ran, but whoever was crossing a street need not have crossed it (Dowty 1979)."""

from collections.abc import Sequence
from itertools import takewhile

from atn.grammars.english.classes import VERBS
from atn.grammars.english.phrases import Phrase
from logic.substitution import Builder
from logic.terms import Apply, Const, Has, Postulate, Term, Up, Will
from logic.types import argument_types

IN_PROGRESS = "in-progress"
GOALS = {"to": "toward", "into": "toward", "onto": "toward", "across": "partway-across"}
"""What each says of a journey that is not finished."""


def culminates(verb: str, places: int) -> bool:
    """Whether what the verb tells of is not done until it comes to an end of its own."""
    return verb in VERBS["arriving"] or (places > 1 and verb in VERBS["accomplishing"])


def is_ongoing(phrases: Sequence[Phrase]) -> bool:
    """Whether all that has a tense is the present of *be* or *have*, and nothing tells of another time."""
    tensed = [each for each in phrases if each.rule.is_word and (each.category == "Aux" or each.surely("finite"))]
    is_present = all(each.surely("be") or (each.category, each.rule.name) == ("TV", "have") for each in tensed)
    is_dated = any(each.surely("moment") or each.surely("form=past") for each in phrases if each.category != "t")
    return is_present and not is_dated and not any(each.category in ("t/t", "Sub") for each in phrases)


def doings(phrases: Sequence[Phrase]) -> dict[str, bool]:
    """The verbs that are neither past nor a simple passive, each with whether it is in the progressive."""
    found: dict[str, bool] = {}
    for verb in (each for each in phrases if each.rule.is_word and each.category.startswith(("IV", "TV", "PV", "DTV"))):
        above = [*takewhile(lambda each: each.category not in ("t", "CN", "T"), verb.ancestors())]
        is_in_progress = any(each.is_made_by("progressive") for each in above)
        has_did = any(part.category == "Aux" and part.surely("did") for each in above for part in each.children)
        if is_in_progress or not (has_did or verb.surely("form=past", "participle")):
            name = verb.rule.name.partition("-")[0]
            found[name] = found.get(name, False) or is_in_progress
    return found


def simplified(term: Term, build: Builder, is_tensed: bool = False) -> Term:
    """The formula with the simple tense for each progressive that is in the present, or has no such verb."""
    if term.size <= 1 or not any(map(_is_marker, term.subterms())):
        return term
    match term:
        case Apply(marker, Up(body)) if _is_marker(marker) and not (is_tensed and _has_end(body)):
            return simplified(body, build, is_tensed)
    left, right = (
        simplified(part, build, is_tensed or isinstance(term, Has | Will)) for part in (term.left, term.right)
    )
    return build.make(type(term), left, right)


def _is_marker(term: Term) -> bool:
    return isinstance(term, Const) and term.name == IN_PROGRESS


def _has_end(formula: Term) -> bool:
    words = [part.base or part for part in formula.subterms() if isinstance(part, Const)]
    parts = {part for word in words for part in word.name.split("-")}
    return not (parts.isdisjoint(VERBS["moving"]) or parts.isdisjoint(GOALS)) or any(
        word.postulate is not Postulate.NOUN and culminates(word.name, len(argument_types(word.type))) for word in words
    )
