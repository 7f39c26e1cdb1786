"""The phrases of a derivation that its text must settle, each with its choices."""

from collections.abc import Iterator, Sequence

from atn.grammars.english import antecedents, ellipsis, generics, others, plurals
from atn.grammars.english.links import UNBOUND, Link, Reach, Way, is_denied
from atn.grammars.english.phrases import Phrase
from atn.grammars.english.positions import local_subject

_NOUNS = (("one", "CN"), ("ones", "CN"), ("unsaid", "Unsaid"))
_GROUPS = (("them", "Group"), ("these", "Group"), ("those", "Group"), ("they", "They"))
_ELLIPSES = {
    ("elided", "Elided"): ellipsis.for_verb_phrase,
    ("elided/verb", "Unspoken"): ellipsis.for_verb,
    ("sluiced", "Sluiced"): ellipsis.for_clause,
    ("parallel", "Parallel"): ellipsis.for_fragment,
}
_NEW = 2
"""What it costs that *the dog* is not the dog that was just brought in."""
_NOT_ALL = 1.5
_HEARER = 0.7
"""What it costs that the *you* of a rule is only the hearer."""
_FAIR = 1
"""So much is paid for any antecedent. Beyond it, a parse that lets a pronoun be bound gains on one that does not."""
_MOST_GAINED = 1.5
_SHORT = 24
"""In a text of more leaves, too many parses cost about the same to see in good time which of them gain."""


def choices(phrase: Phrase, phrases: Sequence[Phrase], reach: Reach, cataphora: bool) -> list[Link] | None:
    """Cheapest first, and none if it can stand for nothing. None for a phrase that depends on no other."""
    word = phrase.rule.name, phrase.category
    if others.is_other(phrase):
        found = list(others.for_other(phrase, phrases, reach))
        return _ranked(iter([*found, Link(UNBOUND, Way.FREE)])) if found else None
    if phrase.is_made_by("generic") and phrase.parent and phrase.parent.is_made_by("S13/nor", "S13/nor-nor"):
        return [Link(0, Way.ANY)]
    if phrase.is_made_by("generic") and phrase.parent and _has_gap(phrase.parent):
        return [Link(0, Way.ANY), Link(_NOT_ALL, Way.FREE)]
    if phrase.children or phrase.value.use.variables:
        return None
    if phrase.category == "T" and phrase.surely("pronoun", "reflexive"):
        return _for_pronoun(phrase, phrases, reach, cataphora)
    if word in _ELLIPSES:
        return _ranked(_ELLIPSES[word](phrase, phrases))
    if word == ("remnant", "Remnant"):
        return _ranked(ellipsis.for_sluice(phrase, phrases, reach))
    if phrase.category == "T" and phrase.rule.name in others.OF_TWO:
        return _ranked(others.for_one_of_two(phrase, phrases, reach))
    if word == ("do", "TV") and ellipsis.is_auxiliary(phrase):
        return [Link(_FAIR, Way.FREE)]
    if word in _GROUPS:
        return _ranked(iter([*plurals.for_group(phrase, phrases, reach), Link(UNBOUND, Way.FREE)]))
    if word in _NOUNS:
        return _for_noun(phrase, phrases)
    if word == ("the-plural", "T/CN") and is_denied(phrase):
        return [Link(0, Way.ANY), Link(_NOT_ALL, Way.FREE)]
    if word in (("the", "T/CN"), ("this", "T/CN"), ("that", "T/CN")) and phrase.parent:
        found = list(antecedents.for_definite(phrase.parent, phrases, reach))
        return _ranked(iter([*found, Link(_NEW, Way.FREE)])) if found else None
    return None


def _has_gap(clause: Phrase) -> bool:
    """The plants that moths visit need not be visited by all of them."""
    return clause.is_made_by("S4") and bool(clause.parent and clause.parent.is_made_by("S3", "restriction/gap"))


def _for_noun(gap: Phrase, phrases: Sequence[Phrase]) -> list[Link]:
    """*One* by itself picks from several, or is like another. After *the hall* it is more likely anyone."""
    found = list(ellipsis.for_noun(gap, phrases))
    nouns = [link.antecedent for link in found if link.antecedent]
    if gap.parent and gap.parent.is_made_by("headless/a") and gap.parent.surely("nominative"):
        terms = [next((each for each in noun.ancestors() if each.category == "T"), noun) for noun in nouns]
        nouns = [noun for noun, term in zip(nouns, terms, strict=True) if not term.surely("definite")]
    return _ranked(iter(found), _MOST_GAINED * (not nouns and gap.category == "Unsaid" and phrases[-1].end <= _SHORT))


def _for_pronoun(pronoun: Phrase, phrases: Sequence[Phrase], reach: Reach, cataphora: bool) -> list[Link] | None:
    if pronoun.surely("reflexive"):
        return _ranked(antecedents.for_reflexive(pronoun, phrases))
    if pronoun.surely("i", "we"):  # "We saw us" needs a reflexive.
        subject = local_subject(pronoun)
        is_alone = pronoun.parent and pronoun.parent.category != "T"
        return [] if is_alone and subject and subject.surely("i", "we") else None
    if pronoun.rule.name in ("one", "you"):
        rule = generics.rule_for(pronoun, phrases)
        return [Link(0, Way.SUBJECT, rule), Link(_HEARER, Way.FREE, rule)] if rule else None
    if not pronoun.has("third", "they"):
        return None
    found = list(antecedents.for_pronoun(pronoun, phrases, reach, cataphora))
    found += [Link(UNBOUND, Way.FREE)] * (not antecedents.is_own(pronoun))
    if pronoun.surely("they") and any(each.is_made_by("bare/not") and each.end <= pronoun.start for each in phrases):
        return _ranked(iter(found), _MOST_GAINED)  # In "if dogs don't bark, they bite", the dogs are not denied.
    least = min((link.cost for link in found), default=0)
    could_gain = least > _FAIR and phrases[-1].end <= _SHORT and antecedents.has_candidates(pronoun, phrases)
    return _ranked(iter(found), min(least - _FAIR, _MOST_GAINED) if could_gain else 0)


def _ranked(links: Iterator[Link], first: float = 0) -> list[Link]:
    """In order, with the cheapest at this cost."""
    found = sorted(links, key=lambda link: link.cost)
    return [link._replace(cost=round(link.cost - found[0].cost + first, 2)) for link in found]
