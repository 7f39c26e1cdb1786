"""What a word's neighbours add to its senses, and which senses are unlikely.

Nearly every English word is a noun or a verb somewhere. So an unlikely sense is *doubted*: it is offered to the network
only if the sentence has no parse without it.
"""

from collections.abc import Callable, Iterator, Sequence

from atn.grammars.english import content_words
from atn.grammars.english.dictionary import ADJECTIVES, COMMON_VERBS, NOUNS, VERBS, is_common_noun
from atn.grammars.english.features import FAR_FETCHED, PLURAL, PREDICATE, UNUSUAL
from atn.grammars.english.function_words import PARTICLES
from atn.grammars.english.senses import Sense, Senses
from atn.words.entries import Entry
from atn.words.spelling import PARTICIPLE, PAST, PROGRESSIVE

LookUp = Callable[[str], Senses]


def weighed(spelling: str, senses: Senses, listed: bool) -> Senses:
    """Doubt the rarer of two senses that both fit: *saw* is seldom the present tense, or *smiling* an adjective."""
    past_of = {sense.features["entry"].word for sense in senses if sense.has_form(PAST)}
    is_first_a_verb = spelling not in ADJECTIVES["participles"] and any(
        _is_ongoing(sense) or _is_passive(sense) for sense in senses
    )
    found = []
    for sense in senses:
        if sense.has_form(PLURAL) and past_of and sense.features["entry"].word not in {*past_of, *COMMON_VERBS}:
            found += [sense.having(forms=sense.features["forms"] - {PLURAL})]
            found += [sense.having(forms={PLURAL}).doubted(FAR_FETCHED)]
        elif sense.category == "adjective" and is_first_a_verb and not listed:
            found += [sense.having(predicative=False), sense.having(attributive=False).doubted(FAR_FETCHED)]
        else:
            found.append(sense)
    return found


def senses_at(spellings: Sequence[str], position: int, common: LookUp) -> list[Sense]:
    spelling, later = spellings[position], spellings[position + 1 :]
    before, after = spellings[position - 1] if position else "", later[0] if later else ""
    senses = common(spelling)
    categories = {sense.category for sense in senses}
    before_noun = any(sense.category == "noun" and is_common_noun(sense.root) for sense in common(after))
    found = []
    for sense in [*senses, *_with_preposition(senses, after, common), *_participles(senses, common(after))]:
        particle, category = sense.features.get("particle"), sense.category
        if particle == after:
            sense = sense._replace(length=2)
        elif particle and not (category == "auxiliary" and particle in later):
            continue
        if category == "noun" and _is_no_conjunct(sense, categories, before, after):
            sense = sense.doubted(FAR_FETCHED)
        elif category == "noun" and "adjective" in categories and before_noun and not is_common_noun(sense.root):
            sense = sense.doubted(UNUSUAL)  # In "the old ducks", the old do not duck.
        elif category.endswith("preposition") and _is_claimed(spelling, spellings[:position], common):
            sense = sense.doubted(UNUSUAL)
        elif _is_passive(sense) and spelling in ADJECTIVES["participles"] and "by" not in later:
            sense = sense.having(passive=False)
        found.append(sense)
    return found


def _is_ongoing(sense: Sense) -> bool:
    return sense.has_form(PROGRESSIVE) and sense.features["frame"] == "IV"


def _is_passive(sense: Sense) -> bool:
    return sense.has_form(PARTICIPLE) and bool(sense.features["passive"])


def _with_preposition(senses: Senses, after: str, common: LookUp) -> Iterator[Sense]:
    """Each verb or adjective, once, together with the preposition or particle that follows it."""
    is_preposition = after != "without" and any(sense.category == "preposition" for sense in common(after))
    is_agent = after == "by" and any(map(_is_passive, senses))
    heads: dict[tuple[object, ...], Sense] = {}
    for sense in senses:
        features = sense.features
        if sense.category == "adjective":
            joins = is_preposition and not is_agent and features["predicative"] and features["frame"] == "IV"
        else:
            joins = sense.category == "verb" and _can_take(features["entry"], after, is_preposition)
        if joins:
            heads.setdefault((sense.category, features["entry"].word, frozenset(features.get("forms", ()))), sense)
    for head in heads.values():
        yield from content_words.with_particle(head, after)


def _can_take(verb: Entry, word: str, is_preposition: bool) -> bool:
    if word in PARTICLES or f"{verb.word}-{word}" in VERBS["intensional"]:
        return verb.category in ("IV", "TV")
    return is_preposition and (verb.category == "IV" or (verb.category == "TV" and verb.word in ("meet", "get")))


def _participles(senses: Senses, following: Senses) -> Iterator[Sense]:
    """Before a noun: a stolen car is one that is stolen, and a sleeping dog sleeps, though a sleeping bag does not."""
    nouns = [sense.root for sense in following if sense.category == "noun"]
    if not nouns or any(sense.category == "adjective" for sense in senses):
        return
    is_creature = any(is_common_noun(noun) and noun not in NOUNS["things"] for noun in nouns)
    for verb in senses:
        if is_creature and _is_ongoing(verb):
            yield verb._replace(category="adjective").having(attributive=True, predicative=False)
        elif _is_passive(verb) and verb.features["frame"] == "TV" and not verb.features["scopes"]:
            yield content_words.passive_adjective(verb.features["entry"]).doubted(UNUSUAL)


def _is_no_conjunct(noun: Sense, categories: set[str], before: str, after: str) -> bool:
    """No two nouns are joined in "feeds the cats and sleeps", or in "a red or blue ball"."""
    if is_common_noun(noun.root):
        return False
    return (before in ("and", "or") and "verb" in categories) or (after in ("and", "or") and "adjective" in categories)


def _is_claimed(preposition: str, before: Sequence[str], common: LookUp) -> bool:
    """Whether an earlier verb may want this preposition for an argument: "gives a book to", "is given a book by".

    The claim lasts until the verb has had one and a new conjunct or clause begins.
    """
    has_be = claimed = had_one = False
    for spelling in before:
        senses = common(spelling)
        has_be = has_be or any(sense.features.get("takes") == PREDICATE for sense in senses)
        if any(sense.features.get("preposition") == preposition for sense in senses) or (
            preposition == "by" and has_be and any(map(_is_passive, senses))
        ):
            claimed, had_one = True, False
        had_one = had_one or spelling == preposition
        claimed = claimed and not (had_one and spelling in ("and", "but", "or", ",", "if", "then"))
    return claimed
