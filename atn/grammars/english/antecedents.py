"""What each pronoun or ellipsis of a text may stand for, and at what cost."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from enum import Enum, auto
from typing import NamedTuple

from atn.grammars.english.phrases import Phrase

_NEAREST = 5
"""How many earlier phrases that agree with it an anaphor considers."""
_FREE = 3.2
"""What it costs to leave an anaphor as a constant, beside 0 for the best antecedent."""
_SPECIFIC = 2.8
"""What it costs to take an indefinite for one particular thing, out of the scope that it is in."""
_ARGUMENTS = ("Obl", "Passive", "Small", "ADJ", "T", "Standard")
"""The phrases through which a pronoun is still an argument of the verb above them."""


class Way(Enum):
    FREE = auto()
    SUBJECT = auto()
    """It is bound by the subject of a verb phrase that it is in, or by the individual of such a noun."""
    COPY = auto()
    """It means what its antecedent means."""
    QUANTIFY = auto()
    """Its antecedent is quantified in over both."""
    DONKEY = auto()


class Link(NamedTuple):
    cost: float
    way: Way
    antecedent: Phrase | None = None
    referent: Phrase | None = None
    """The term that the anaphor comes to stand for, if there is one."""


Reach = Callable[[Phrase, Phrase], Way | None]
"""How an indefinite can bind a pronoun with no change of meaning, if it can."""


def is_pronoun(phrase: Phrase) -> bool:
    return (
        phrase.category == "T"
        and phrase.rule.is_word
        and not phrase.value.use.variables
        and phrase.surely("pronoun", "reflexive")
    )


def links(phrase: Phrase, phrases: Sequence[Phrase], reach: Reach) -> list[Link] | None:
    """An anaphor's choices, cheapest first, and none if it can stand for nothing. None for other phrases."""
    if is_pronoun(phrase) and phrase.surely("reflexive"):
        found = list(_for_reflexive(phrase, phrases))
    elif is_pronoun(phrase) and phrase.has("third", "they") and phrase.rule.name != "one":
        is_own = phrase.parent and "own" in getattr(phrase.parent.rule, "symbols", ()) and _predicates(phrase)
        found = [*_for_pronoun(phrase, phrases, reach), *[Link(_FREE, Way.FREE)] * (not is_own)]
    elif is_pronoun(phrase) and phrase.surely("i", "we") and (subject := local_subject(phrase)):
        # "We saw us" needs a reflexive.
        is_alone = phrase.parent and phrase.parent.category != "T"
        found = [Link(0, Way.FREE)] * (not (is_alone and subject.surely("i", "we")))
    elif phrase.rule.name == "elided" and phrase.category == "Elided":
        found = list(_for_ellipsis(phrase, phrases))
    elif (phrase.rule.name, phrase.category) in (("one", "CN"), ("ones", "CN"), ("unsaid", "Unsaid")):
        nouns = [each for each in phrases if each.category == "CN" and each.rule.is_word and each.end <= phrase.start]
        nouns = [each for each in reversed(nouns) if each.rule.name not in ("one", "ones")][:_NEAREST]
        found = [*(Link(rank, Way.COPY, noun) for rank, noun in enumerate(nouns)), Link(2 * _FREE, Way.FREE)]
    elif phrase.rule.name == "them" and phrase.category == "Group":
        terms = [term for term in _terms(phrase, phrases) if term.surely("they") and term.start < phrase.start]
        nouns = [part for term in terms for part in term.children if part.category in ("CN", "Group")][:_NEAREST]
        found = [*(Link(rank, Way.COPY, noun) for rank, noun in enumerate(nouns)), Link(2 * _FREE, Way.FREE)]
    else:
        return None
    found.sort(key=lambda link: link.cost)
    return [link._replace(cost=round(link.cost - found[0].cost, 2)) for link in found]


def site(term: Phrase, pronouns: Sequence[Phrase]) -> Phrase | None:
    """The smallest phrase that a term can be quantified into to bind these pronouns."""
    above = (phrase for phrase in term.ancestors() if phrase.category in ("t", "IV", "CN"))
    return next((phrase for phrase in above if all(map(phrase.contains, pronouns))), None)


def local_subject(pronoun: Phrase) -> Phrase | None:
    """The subject that a plain pronoun cannot stand for, because it would then be a reflexive."""
    predicates = _predicates(pronoun)
    return _subject(predicates[0]) if predicates and _is_argument(pronoun, predicates[0]) else None


def _predicates(phrase: Phrase) -> list[Phrase]:
    """For each subject above a phrase, nearest first, the largest verb phrase that has it and no tense or auxiliary."""
    found: list[Phrase] = []
    below = None
    for above in (each for each in phrase.ancestors() if each.category == "IV"):
        if not (below and below.parent is above and below.shares_subject()):
            found.append(above)
        elif not above.surely("auxiliary") and not found[-1].surely("auxiliary") and found[-1] is below:
            found[-1] = above
        below = above
    return found


def _subject(predicate: Phrase) -> Phrase | None:
    while predicate.shares_subject():
        assert predicate.parent
        predicate = predicate.parent
    siblings = predicate.parent.children if predicate.parent else []
    before = [each for each in siblings if each.category in ("T", "CN", "Wh") and each.end <= predicate.start]
    return before[-1] if before else None


def _is_argument(pronoun: Phrase, predicate: Phrase) -> bool:
    path = pronoun.up_to(predicate)
    is_possessor = any(each.rule.name.startswith(("possessive", "group/of", "named/my")) for each in path[1:2])
    return not is_possessor and all(each.category in _ARGUMENTS or each.shares_subject() for each in path)


def _misfit(pronoun: Phrase, antecedent: Phrase, sorted_: Phrase | None) -> float | None:
    """What it costs that the two do not quite agree. None if they do not at all."""
    clash, cost = pronoun.book.features.clash, 0.0
    if clash(pronoun.field("agr") | antecedent.field("agr")):
        # "They" may be one person who is not named, or the members of one body.
        vague = sorted_ and (sorted_.has("body") or sorted_.has("person"))
        if sorted_ and sorted_.surely("name", "pronoun"):
            vague = sorted_.has("body") and not pronoun.surely("reflexive")
        if not (pronoun.surely("they") and antecedent.has("third") and (vague or not sorted_)):
            return None
        cost += 1 if sorted_ and sorted_.surely("indefinite", "unspecific", "universal", "negative", "generic") else 2.5
    if clash(pronoun.field("gender") | antecedent.field("gender")):
        return None
    if sorted_ and pronoun.surely("neuter") and sorted_.surely("person"):
        cost += 4
    elif sorted_ and pronoun.surely("masculine", "feminine"):
        cost += 0 if antecedent.surely("masculine", "feminine") else 0.6 if sorted_.has("person") else 1.5
    elif sorted_ and pronoun.surely("neuter") and not antecedent.surely("neuter"):
        cost += 0.3
    return cost


def _for_reflexive(pronoun: Phrase, phrases: Sequence[Phrase]) -> Iterator[Link]:
    for predicate in _predicates(pronoun)[:1]:
        if (cost := _misfit(pronoun, predicate, subject := _subject(predicate))) is not None:
            yield Link(cost, Way.SUBJECT, predicate, subject)
        for term in _terms(pronoun, phrases):
            is_object = predicate.contains(term) and term.end <= pronoun.start and _is_argument(term, predicate)
            if is_object and (cost := _misfit(pronoun, term, term)) is not None:
                yield Link(cost + 0.5, Way.COPY if term.surely("name") else Way.QUANTIFY, term, term)


def _for_pronoun(pronoun: Phrase, phrases: Sequence[Phrase], reach: Reach) -> Iterator[Link]:
    predicates, barred = _predicates(pronoun), local_subject(pronoun)
    subjects = [_subject(predicate) for predicate in predicates]
    local = predicates[0] if predicates and _is_argument(pronoun, predicates[0]) else None
    for rank, (predicate, subject) in enumerate(zip(predicates, subjects, strict=True)):
        cost = _misfit(pronoun, predicate, subject)
        if cost is not None and predicate is not local and (subject is None or subject is not barred):
            is_oblique = not rank and pronoun.surely("accusative")
            yield Link(cost + 0.2 * rank + 1.5 * is_oblique, Way.SUBJECT, predicate, subject)
    for noun in (each for each in pronoun.ancestors() if each.category == "CN"):
        is_head = noun.children and not noun.children[0].contains(pronoun) and noun.children[0].category == "CN"
        if (
            is_head
            and noun.children[0] not in (barred, *subjects)
            and (cost := _misfit(pronoun, noun, noun)) is not None
        ):
            # "A dog with its bone" and "a man who Alice knows he likes", but hardly "a saddle for it".
            is_object = not _is_possessor(pronoun) and noun.children[-1].category == "PP"
            yield Link(cost + 0.3 + 3.5 * is_object, Way.SUBJECT, noun, noun.children[0])
    agreeing = [(term, cost) for term in _terms(pronoun, phrases) if (cost := _misfit(pronoun, term, term)) is not None]
    for rank, (term, cost) in enumerate(agreeing[:_NEAREST]):
        if term is not barred and not (local and local.contains(term) and _is_argument(term, local)):
            cost += (
                0.3 * rank
                + 0.6 * (not term.surely("nominative"))
                + 1.5 * (term.start > pronoun.start)
                + (term in subjects)
            )
            yield from _by_term(pronoun, term, cost + 0.1, reach, term in subjects)


def _is_possessor(pronoun: Phrase) -> bool:
    return pronoun.surely("genitive")


def _by_term(pronoun: Phrase, term: Phrase, cost: float, reach: Reach, is_subject: bool) -> Iterator[Link]:
    top = site(term, [pronoun])
    if term.is_stored:
        if term.parent and term.parent.contains(pronoun):
            yield Link(cost, Way.QUANTIFY, term, term)
    elif term.surely("name") or (term.surely("group", "and") and not is_subject):
        yield Link(cost, Way.COPY, term, term)
    elif is_subject or top is None:
        return
    elif term.surely("definite", "or"):
        yield Link(cost, Way.QUANTIFY, term, term)
    elif term.surely("universal", "negative"):
        if not any(each.part and each.part.scope_island for each in term.up_to(top)) and term.start < pronoun.start:
            yield Link(cost, Way.QUANTIFY, term, term)
    elif term.start < pronoun.start:
        way = reach(term, pronoun)
        if way is Way.DONKEY and top.category != "CN" and (not term.surely("counting")):
            yield Link(cost, way, term, term)
        if term.surely("generic"):
            yield Link(cost + (way is Way.DONKEY) * _SPECIFIC, Way.COPY, term, term)
        elif way is Way.QUANTIFY or not term.surely("unspecific"):
            yield Link(cost + (way is not Way.QUANTIFY) * _SPECIFIC, Way.QUANTIFY, term, term)


def _terms(pronoun: Phrase, phrases: Sequence[Phrase]) -> list[Phrase]:
    """Those before a pronoun, nearest first, and then those after it that it may look ahead to."""
    terms = [
        phrase
        for phrase in phrases
        if phrase.category == "T"
        and not phrase.contains(pronoun)
        and (phrase.children or not phrase.value.use.variables)
        if not phrase.surely("pronoun", "reflexive", "measure") and not phrase.surely("time") and _refers(phrase)
    ]
    fronted = _fronted(pronoun)
    later = [term for term in terms if fronted and term.start >= fronted.end]
    return [*reversed([term for term in terms if term.end <= pronoun.start]), *later[:1]]


def _refers(term: Phrase) -> bool:
    """A predicate does not, nor a name in a compound, nor a term that a larger one only adds to."""
    parent = term.parent.rule.name if term.parent else ""
    return parent not in ("identity", "compound/name", "the-name", "even", "named", "named/my")


def _for_ellipsis(gap: Phrase, phrases: Sequence[Phrase]) -> Iterator[Link]:
    """The main verb phrases before it, the latest first, or else after its clause if that is fronted.

    After *be* it stands for a predicate. It is free only in a text that has no other verb phrase.
    """
    is_predicate = gap.surely("predicate") and not (gap.parent and gap.parent.rule.name in ("sluice", "do-so"))
    others = [phrase for phrase in phrases if phrase.category == "IV" and not phrase.contains(gap)]
    mains = [
        phrase
        for phrase in others
        if not phrase.surely("auxiliary") and not any(child.category == "Elided" for child in phrase.children)
        if not phrase.shares_subject()
        or (phrase.parent and (phrase.parent.surely("auxiliary") or phrase.parent.contains(gap)))
    ]
    earlier = [phrase for phrase in reversed(mains) if phrase.end <= gap.start]
    later = [phrase for phrase in mains if phrase.start >= gap.end] if _fronted(gap) else []
    for rank, phrase in enumerate([*earlier, *later][:_NEAREST]):
        if phrase.surely("predicate") or not is_predicate:
            yield Link(rank + _FREE * (phrase.surely("predicate") != is_predicate), Way.COPY, phrase)
    if not mains:
        yield Link(0, Way.FREE)


def _fronted(phrase: Phrase) -> Phrase | None:
    """The clause or adverb before the main clause that a phrase is in."""
    fronted = (each for each in phrase.ancestors() if each.parent and each is not each.parent.children[-1])
    return next((each for each in fronted if each.parent.rule.name in ("subordinate", "fronted/adverb")), None)  # type: ignore[union-attr]
