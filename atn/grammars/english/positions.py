"""Where a phrase stands: its subjects, the terms before it, and the clause that asserts it."""

from collections.abc import Sequence

from atn.grammars.english.links import fronted, site
from atn.grammars.english.phrases import Phrase

_ARGUMENTS = ("Obl", "PP", "Passive", "Small", "ADJ", "T", "Standard")
"""The phrases through which a pronoun is still an argument of the verb above them."""
SEQUENCES = ("text", "S11", "and-so")


def local_subject(pronoun: Phrase) -> Phrase | None:
    """The subject that a plain pronoun cannot stand for, because it would then be a reflexive."""
    predicates = predicates_over(pronoun)
    return subject_of(predicates[0]) if predicates and is_argument(pronoun, predicates[0]) else None


def predicates_over(phrase: Phrase) -> list[Phrase]:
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


def is_argument(pronoun: Phrase, predicate: Phrase) -> bool:
    path = pronoun.up_to(predicate)
    is_possessor = any(each.rule.name.startswith(("possessive", "group/of", "named/my")) for each in path[1:2])
    return not is_possessor and all(
        each.category in _ARGUMENTS or each.shares_subject() or each.surely("to") for each in path
    )


def terms_near(pronoun: Phrase, phrases: Sequence[Phrase], cataphora: bool = False) -> list[Phrase]:
    """Those before a pronoun, nearest first, and then those after it that it may look ahead to."""
    terms = [
        phrase
        for phrase in phrases
        if phrase.category == "T"
        and not phrase.contains(pronoun)
        and (phrase.children or not phrase.value.use.variables)
        if not phrase.surely("pronoun", "reflexive", "measure") and not phrase.surely("time") and refers(phrase)
    ]
    before = pronoun if cataphora else fronted(pronoun)
    later = [term for term in terms if before and term.start >= before.end]
    return [*reversed([term for term in terms if term.end <= pronoun.start]), *(later if cataphora else later[:1])]


def refers(term: Phrase) -> bool:
    """A predicate does not, nor a name in a compound, nor a term that a larger one only adds to."""
    parent = term.parent.rule.name if term.parent else ""
    return parent not in ("identity", "compound/name", "the-name", "even", "named", "named/my")


def head_of(noun: Phrase) -> str:
    while nouns := [child for child in noun.children if child.category == "CN"]:
        noun = nouns[-1]
    return noun.rule.name


def words_of(phrase: Phrase) -> set[str]:
    return {word for child in phrase.children for word in words_of(child)} or {phrase.rule.name}


def noun_of(term: Phrase) -> Phrase | None:
    """What its determiner applies to, if that says all that it ranges over."""
    if term.is_made_by("partitive/n"):
        return term.children[-1].children[-1] if term.children[-1].is_made_by("numbered") else None
    has_noun = term.is_made_by("S2", "collective", "generic", "bare", "partitive", "all-the", "headless")
    return term.children[-1] if has_noun else None


def is_plural(term: Phrase) -> bool:
    return term.surely("they") or term.surely("universal")


def is_outermost(term: Phrase) -> bool:
    """Whether it is in no larger term, but as a conjunct."""
    return all(each.surely("and") for each in term.ancestors() if each.category == "T")


def clause_of(phrase: Phrase) -> Phrase | None:
    return next((each for each in phrase.ancestors() if each.category == "t"), None)


def asserting(term: Phrase, anaphor: Phrase) -> Phrase | None:
    """The term's own clause, if that is an earlier sentence or conjunct than the anaphor's and denies nothing of it."""
    top, clause = site(term, [anaphor]), clause_of(term)
    if not (top and clause and clause.end <= anaphor.start and clause.surely("positive")):
        return None
    if any(each.rule.name not in SEQUENCES for each in [*clause.up_to(top)[1:], top]):
        return None
    path = term.up_to(clause)[1:]
    before = [child for each in [*path, clause] for child in each.children if child.end <= term.start]
    is_denied = any(each.surely("negative", "unspecific") or each.rule.name == "never" for each in before)
    is_restriction = any(each.category == "T" and not each.surely("indefinite", "definite", "and") for each in path)
    return None if is_denied or is_restriction else clause


def are_one(term: Phrase | None, other: Phrase | None) -> bool:
    """A name is one individual wherever it stands, and so is the speaker."""
    if not (term and other) or term is other:
        return term is other
    is_fixed = term.surely("name") or (term.surely("pronoun") and term.surely("i", "you", "we"))
    return is_fixed and term.rule.name == other.rule.name and not term.children


def distributors(term: Phrase) -> list[Phrase]:
    """The plurals of its clause that have it in their scope."""
    clause = clause_of(term)
    above = [*term.up_to(clause)[1:], clause] if clause else []
    before = [child for each in above if each.category != "T" for child in each.children if child.end <= term.start]
    plurals = [each for each in before if each.category == "T" and is_plural(each)]
    return [each for each in plurals if each.surely("nominative") or not each.surely("pronoun")]


def is_body(term: Phrase) -> bool:
    """Whether it is of a firm or the like, as a name in capitals is."""
    return term.surely("body") or (term.surely("name") and term.rule.name.isupper() and len(term.rule.name) > 1)
