"""The terms that a pronoun or a definite may stand for, and at what cost."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from atn.grammars.english.links import NEAREST, Link, Reach, Way, fronted, site
from atn.grammars.english.phrases import Phrase

_SPECIFIC = 2.5
"""What it costs to take an indefinite for one particular thing, out of the scope that it is in."""
_EMPTY = 0.05
"""The most that *something* costs in a condition. It says nothing itself, and so is there to be taken up."""
_ARGUMENTS = ("Obl", "PP", "Passive", "Small", "ADJ", "T", "Standard")
"""The phrases through which a pronoun is still an argument of the verb above them."""


def local_subject(pronoun: Phrase) -> Phrase | None:
    """The subject that a plain pronoun cannot stand for, because it would then be a reflexive."""
    predicates = _predicates(pronoun)
    return subject_of(predicates[0]) if predicates and _is_argument(pronoun, predicates[0]) else None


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


def subject_of(predicate: Phrase) -> Phrase | None:
    while predicate.shares_subject():
        assert predicate.parent
        predicate = predicate.parent
    siblings = predicate.parent.children if predicate.parent else []
    before = [each for each in siblings if each.category in ("T", "CN", "Wh") and each.end <= predicate.start]
    return before[-1] if before else None


def _is_argument(pronoun: Phrase, predicate: Phrase) -> bool:
    path = pronoun.up_to(predicate)
    is_possessor = any(each.rule.name.startswith(("possessive", "group/of", "named/my")) for each in path[1:2])
    return not is_possessor and all(
        each.category in _ARGUMENTS or each.shares_subject() or each.surely("to") for each in path
    )


def _is_among(term: Phrase, subject: Phrase | None) -> bool:
    return term is subject or bool(subject and subject.surely("and") and term.parent is subject)


def _share_verb(term: Phrase, pronoun: Phrase, predicate: Phrase) -> bool:
    """In "takes an apple and eats it", each has a verb of its own."""
    top = site(term, [pronoun])
    return predicate.contains(term) and _is_argument(term, predicate) and not (top and top.surely("both", "either"))


def _misfit(pronoun: Phrase, antecedent: Phrase, sorted_: Phrase | None) -> float | None:
    """What it costs that the two do not quite agree. None if they do not at all."""
    clash, cost = pronoun.book.features.clash, 0.0
    if clash(pronoun.field("agr") | antecedent.field("agr")):
        # "They" may be one person who is not named, or the members of one body.
        vague = sorted_ and (sorted_.has("body") or sorted_.has("person"))
        if sorted_ and sorted_.surely("name", "pronoun"):
            vague = sorted_.has("body") and not pronoun.surely("reflexive")
            vague = vague or (sorted_.surely("name") and sorted_.has("person") and not pronoun.surely("accusative"))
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


def for_reflexive(pronoun: Phrase, phrases: Sequence[Phrase]) -> Iterator[Link]:
    for predicate in _predicates(pronoun)[:1]:
        if (cost := _misfit(pronoun, predicate, subject := subject_of(predicate))) is not None:
            yield Link(cost, Way.SUBJECT, predicate, subject)
        for term in _terms(pronoun, phrases):
            is_object = term.end <= pronoun.start and _share_verb(term, pronoun, predicate)
            if is_object and (cost := _misfit(pronoun, term, term)) is not None:
                yield Link(cost + 0.5, Way.COPY if term.surely("name") else Way.QUANTIFY, term, term)


def for_pronoun(pronoun: Phrase, phrases: Sequence[Phrase], reach: Reach, cataphora: bool) -> Iterator[Link]:
    predicates, barred = _predicates(pronoun), local_subject(pronoun)
    subjects = [subject_of(predicate) for predicate in predicates]
    local = predicates[0] if predicates and _is_argument(pronoun, predicates[0]) else None
    is_in_adverb = pronoun.surely("accusative") and pronoun.parent and pronoun.parent.category == "IAV"
    near = predicates[0] if predicates and is_in_adverb else local
    for rank, (predicate, subject) in enumerate(zip(predicates, subjects, strict=True)):
        cost = _misfit(pronoun, predicate, subject)
        if (
            cost is not None
            and predicate is not local
            and predicate.has("thing")
            and (subject is None or subject is not barred)
        ):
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
            is_object = pronoun.parent is noun.children[-1] and noun.children[-1].category == "PP"
            crosses_gap = pronoun.surely("nominative") and noun.rule.name == "S3"
            yield Link(cost + 0.3 + 4 * (is_object or crosses_gap), Way.SUBJECT, noun, noun.children[0])
    terms = _terms(pronoun, phrases, cataphora)
    agreeing = [(term, cost) for term in terms if (cost := _misfit(pronoun, term, term)) is not None]
    if pronoun.surely("nominative"):  # A subject goes back to a subject, however many other terms are between.
        agreeing.sort(key=lambda each: (each[0].start > pronoun.start, not each[0].surely("nominative")))
    for rank, (term, cost) in enumerate(agreeing[:NEAREST]):
        if not _is_among(term, barred) and not (near and _share_verb(term, pronoun, near)):
            cost += (
                0.3 * rank
                + (0.2 if pronoun.surely("accusative") else 0.8) * (not term.surely("nominative"))
                + 1.5 * (term.start > pronoun.start)
                + (term in subjects)
            )
            yield from _by_term(pronoun, term, cost + 0.1, reach, term in subjects, cataphora)


def for_definite(definite: Phrase, phrases: Sequence[Phrase], reach: Reach) -> Iterator[Link]:
    """*The dog* takes up *a brown dog*, which has its head noun and all its words."""
    noun = definite.children[-1]
    for rank, term in enumerate(_terms(definite, phrases)):
        is_new = term.surely("indefinite", "unspecific", "universal") and term.rule.name == "S2"
        if is_new and term.end <= definite.start and term is not local_subject(definite) and noun.category == "CN":
            theirs = term.children[-1]
            if _head(theirs) == _head(noun) and _words(noun) <= _words(theirs):
                links = _by_term(definite, term, 0.1 * rank, reach, False, False)
                yield from (link for link in links if link.way is not Way.COPY)


def _head(noun: Phrase) -> str:
    while nouns := [child for child in noun.children if child.category == "CN"]:
        noun = nouns[-1]
    return noun.rule.name


def _words(phrase: Phrase) -> set[str]:
    return {word for child in phrase.children for word in _words(child)} or {phrase.rule.name}


def has_candidates(pronoun: Phrase, phrases: Sequence[Phrase]) -> bool:
    """Whether a term before it agrees with it, in reach or not."""
    terms = [term for term in _terms(pronoun, phrases) if term is not local_subject(pronoun)]
    return any(cost < 1 for term in terms if (cost := _misfit(pronoun, term, term)) is not None)


def is_own(pronoun: Phrase) -> bool:
    """*Her own* must be bound where there is a subject to bind it."""
    return bool(pronoun.parent and "own" in getattr(pronoun.parent.rule, "symbols", ()) and _predicates(pronoun))


def _by_term(
    pronoun: Phrase, term: Phrase, cost: float, reach: Reach, is_subject: bool, cataphora: bool
) -> Iterator[Link]:
    top, is_before = site(term, [pronoun]), cataphora or term.start < pronoun.start
    if term.is_stored:
        if term.parent and term.parent.contains(pronoun):
            yield Link(cost, Way.QUANTIFY, term, term)
    elif term.surely("name") or (term.surely("group", "and") and not is_subject and not _has_indefinite(term)):
        yield Link(cost, Way.COPY, term, term)
    elif is_subject or top is None:
        return
    elif term.surely("counting") and pronoun.surely("they") and term.rule.name == "S2" and _follows(pronoun, term, top):
        yield Link(cost, Way.THOSE, term, term)
    elif term.surely("definite", "or", "and"):
        yield Link(cost + term.surely("or"), Way.QUANTIFY, term, term)
    elif term.surely("negative") and top.rule.name in ("final", "when") and is_before:
        yield Link(cost, Way.STAYING, term, term)  # No one sings if he is ill.
    elif term.surely("universal", "negative"):
        if not any(each.part and each.part.scope_island for each in term.up_to(top)) and is_before:
            yield Link(cost, Way.QUANTIFY, term, term)
    else:
        way = reach(term, pronoun)
        if way is Way.DONKEY and top.category in ("t", "IV") and (_can_leave(term) or term.rule.name == "S2"):
            cost = _EMPTY if not term.children and cost < _SPECIFIC else cost
            yield Link(cost, way if _can_leave(term) else Way.STAYING, term, term)
        if is_before and term.surely("generic"):
            yield Link(cost + (way is Way.DONKEY) * _SPECIFIC, Way.COPY, term, term)
        elif is_before and (way is Way.QUANTIFY or not term.surely("unspecific")):
            is_plain = way is Way.QUANTIFY
            is_counted = any(each.surely("counting") for each in term.up_to(top)[1:])
            yield Link(
                cost + (not is_plain) * _SPECIFIC * (1 + is_counted),
                Way.QUANTIFY if is_plain else Way.SPECIFIC,
                term,
                term,
            )


def _has_indefinite(term: Phrase) -> bool:
    return term.surely("and") and any(each.surely("indefinite") or _has_indefinite(each) for each in term.children)


def _follows(pronoun: Phrase, term: Phrase, top: Phrase) -> bool:
    """Whether the pronoun is in a later sentence or conjunct than a term that its own clause simply asserts."""
    clauses = [each for each in term.up_to(top) if each.category in ("t", "CN")]
    is_plain = all(each.category == "t" and each.surely("positive") for each in clauses) and len(clauses) == 1
    return is_plain and top.rule.name in ("text", "S11") and term.end <= pronoun.start


def _can_leave(term: Phrase) -> bool:
    """A numeral must be counted where it is, and a pronoun in the term may be bound there."""

    def has_pronoun(phrase: Phrase) -> bool:
        return phrase.surely("pronoun", "reflexive") or any(map(has_pronoun, phrase.children))

    return not term.surely("counting") and not (term.rule.name == "S2" and has_pronoun(term))


def _terms(pronoun: Phrase, phrases: Sequence[Phrase], cataphora: bool = False) -> list[Phrase]:
    """Those before a pronoun, nearest first, and then those after it that it may look ahead to."""
    terms = [
        phrase
        for phrase in phrases
        if phrase.category == "T"
        and not phrase.contains(pronoun)
        and (phrase.children or not phrase.value.use.variables)
        if not phrase.surely("pronoun", "reflexive", "measure") and not phrase.surely("time") and _refers(phrase)
    ]
    before = pronoun if cataphora else fronted(pronoun)
    later = [term for term in terms if before and term.start >= before.end]
    return [*reversed([term for term in terms if term.end <= pronoun.start]), *(later if cataphora else later[:1])]


def _refers(term: Phrase) -> bool:
    """A predicate does not, nor a name in a compound, nor a term that a larger one only adds to."""
    parent = term.parent.rule.name if term.parent else ""
    return parent not in ("identity", "compound/name", "the-name", "even", "named", "named/my")
