"""The senses of the words of a sentence.

Nearly every English word is a noun or a verb somewhere. So a sense that its neighbours make unlikely is *doubted*: it
is offered to the network only if the sentence has no parse without it.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from atn.grammars.english import content_words, dictionary
from atn.grammars.english.dictionary import ADJECTIVES, COMMON_NOUNS, COMMON_VERBS, NAMES, NOUNS, UNCOVERED, VERBS
from atn.grammars.english.features import FAR_FETCHED, PLURAL, SINGULAR, UNUSUAL
from atn.grammars.english.function_words import FUNCTION_WORDS, PARTICLES
from atn.grammars.english.senses import Sense
from atn.grammars.lexicon.entries import Entry
from atn.grammars.lexicon.inflection import PARTICIPLE, PAST, PROGRESSIVE

_ALSO_VERBS = ("do", "does", "did", "have", "has", "had", "back", "down")
_LONGEST_NAME = 5

Senses = Sequence[Sense]


class Words:
    """The function words and the dictionary, with the entries of a lexicon file before them."""

    def __init__(self, listed: Iterable[Entry] = ()) -> None:
        self.listed = tuple(listed)
        self.overridden = {entry.place for entry in self.listed}
        self.by_spelling: dict[str, list[Entry]] = {}
        for entry in self.listed:
            for spelling in dict.fromkeys([entry.word.lower(), *sum(entry.forms.values(), ())]):
                self.by_spelling.setdefault(spelling, []).append(entry)
        self.phrases = {spelling for spelling in (*FUNCTION_WORDS, *UNCOVERED, *self.by_spelling) if " " in spelling}
        self.common = lru_cache(maxsize=8192)(self._common)

    def _common(self, spelling: str) -> Senses:
        """The senses of a spelling in lower case, whatever stands around it, but for names that no list has."""
        listed = self.by_spelling.get(spelling, ())
        found = [sense for entry in listed for sense in content_words.senses(entry, spelling, listed=True)]
        replaced = {sense.category for sense in found}
        if "quantifier" in replaced:
            replaced.add("determiner")  # As "everyone" is, which has its noun in it.
        found += [sense for sense in FUNCTION_WORDS.get(spelling, ()) if sense.category not in replaced]
        for entry in self._entries(spelling):
            if entry.place not in self.overridden:
                found += content_words.senses(entry, spelling)
        return _weighed(spelling, found, bool(listed))

    def _entries(self, spelling: str) -> Iterator[Entry]:
        if preposition := content_words.preposition_entry(spelling):
            yield preposition
        if spelling in _ALSO_VERBS:
            yield from (entry for entry in dictionary.entries(spelling) if PAST in entry.forms)
        elif not is_reserved(spelling):
            yield from dictionary.entries(spelling)

    def is_known(self, word: str) -> bool:
        return word.lower() in FUNCTION_WORDS or bool(self.common(word.lower()))

    def of_sentence(self, words: Sequence[str]) -> list[list[Sense]]:
        spellings = [word.lower() for word in words]
        # Where a function word is capitalised in mid-sentence, capitals do not mark names.
        shouted = all(not word[0].islower() for word in words) and (
            any(spelling in FUNCTION_WORDS and spelling.isalpha() for spelling in spellings[1:])
            or all(word == word.upper() for word in words)
        )
        found = []
        for position, spelling in enumerate(spellings):
            senses = _in_context(self.common(spelling), spellings, position, self)
            found.append(self._with_names(senses, words, position, shouted))
        return found

    def _with_names(self, senses: list[Sense], words: Sequence[str], position: int, shouted: bool) -> list[Sense]:
        word, spelling = words[position], words[position].lower()
        names = [sense for sense in senses if sense.category == "name"]
        others = [sense for sense in senses if sense.category != "name"]
        if word.startswith('"') and (name := word.strip('" ')):
            return [*self.name(name)]
        if not self._is_capitalised(word):
            if not senses and dictionary.is_given_name(spelling):
                names = [*self.name(word.title())]
            elif others and (names or dictionary.is_given_name(spelling)):
                names = [name.doubted(UNUSUAL) for name in names or self.name(word.title())]
            return others + names
        known = bool(names) or dictionary.is_given_name(spelling)
        if not known and position == 0 and self._begins_no_name(others, words):
            return others
        names = [*self.name(word), *self._longer_names(words, position, others)]
        if spelling in NAMES["peoples"] and not known:
            names = [name if name.length > 1 else name.doubted(UNUSUAL) for name in names]
        elif shouted:
            names = [name.doubted(UNUSUAL) if name.length > 1 or (others and not known) else name for name in names]
        elif position:
            in_title = all(not word[0].islower() for word in words)
            others = [sense.doubted(UNUSUAL) for sense in others if in_title or sense.category != "verb"]
        return [*names, *others, Sense("capitalised")]

    def _begins_no_name(self, senses: Senses, words: Sequence[str]) -> bool:
        """Nobody is called Dogs in "Dogs barked", or Smoking in "Smoking kills"; but in "Brooks sings" someone is."""
        plurals = [sense for sense in senses if sense.category == "noun" and sense.features["number"] == PLURAL]
        if any(_has_form(sense, PROGRESSIVE) for sense in senses) or any(map(_is_common, plurals)):
            return True
        following = self.common(words[1].lower()) if words[1:] else ()
        numbers = {form for sense in following for form in sense.features.get("forms", ())} & {SINGULAR, PLURAL}
        return bool(plurals) and numbers != {SINGULAR}

    def name(self, name: str) -> Iterator[Sense]:
        listed = [entry for entry in self.by_spelling.get(name.lower(), ()) if entry.category == "T"]
        for entry in listed or [dictionary.name_entry(name)]:
            yield from content_words.senses(entry, name.lower())

    def _longer_names(self, words: Sequence[str], start: int, common: Senses) -> Iterator[Sense]:
        """New York, Mary Smith; but not Yesterday Alice, or Poor Bob."""
        if not start and any(sense.category in ("adverb", "adjective", "verb") for sense in common):
            following = words[1].lower() if words[1:] else ""
            is_adverb = any(sense.category == "adverb" for sense in common)
            if not dictionary.is_given_name(words[0].lower()) and (is_adverb or dictionary.is_given_name(following)):
                return
        for end in range(start + 2, min(start + _LONGEST_NAME, len(words)) + 1):
            if not self._is_capitalised(words[end - 1]):
                return
            yield from (name._replace(length=end - start) for name in self.name(" ".join(words[start:end])))

    def _is_capitalised(self, word: str) -> bool:
        return word[0].isalpha() and not word[0].islower() and (word == "May" or not is_reserved(word.lower()))


def is_reserved(spelling: str) -> bool:
    """Whether a word is a function word, of the fragment or outside it."""
    return spelling in FUNCTION_WORDS or spelling in UNCOVERED


def _has_form(sense: Sense, *forms: str) -> bool:
    return sense.category == "verb" and not sense.features["forms"].isdisjoint(forms)


def _is_common(noun: Sense) -> bool:
    return noun.rule is not None and noun.rule.name in COMMON_NOUNS


def _weighed(spelling: str, senses: list[Sense], listed: bool) -> list[Sense]:
    """Doubt the rarer of two senses that both fit: *saw* is seldom the present tense, or *smiling* an adjective."""
    past_of = {sense.features["entry"].word for sense in senses if _has_form(sense, PAST)}
    is_participle = any(
        (_has_form(sense, PROGRESSIVE) and sense.features["frame"] == "IV")
        or (_has_form(sense, PARTICIPLE) and sense.features["passive"])
        for sense in senses
    )
    weighed = []
    for sense in senses:
        if _has_form(sense, PLURAL) and past_of and sense.features["entry"].word not in {*past_of, *COMMON_VERBS}:
            weighed += [sense.having(forms=sense.features["forms"] - {PLURAL})]
            weighed += [sense.having(forms={PLURAL}).doubted(FAR_FETCHED)]
        elif sense.category == "adjective" and is_participle and not listed and _is_first_a_verb(spelling):
            weighed += [sense.having(predicative=False), sense.having(attributive=False).doubted(FAR_FETCHED)]
        else:
            weighed.append(sense)
    return weighed


def _is_first_a_verb(spelling: str) -> bool:
    return spelling not in ADJECTIVES["participles"]


def _in_context(senses: Senses, spellings: Sequence[str], position: int, words: Words) -> list[Sense]:
    spelling, later = spellings[position], spellings[position + 1 :]
    before, after = spellings[position - 1] if position else "", later[0] if later else ""
    categories = {sense.category for sense in senses}
    found = []
    for sense in [*senses, *_with_preposition(senses, after, words), *_participles(senses, after, words)]:
        particle, category = sense.features.get("particle"), sense.category
        if particle == after:
            sense = sense._replace(length=2)
        elif particle and not (category == "auxiliary" and particle in later):
            continue
        if category == "noun" and _is_no_conjunct(sense, categories, before, after):
            sense = sense.doubted(FAR_FETCHED)
        elif category.endswith("preposition") and _is_claimed(spelling, spellings[:position], words):
            sense = sense.doubted(UNUSUAL)
        elif category == "verb" and spelling in ADJECTIVES["participles"] and "adjective" in categories:
            sense = sense.having(passive=sense.features["passive"] and "by" in later)
        found.append(sense)
    return found


def _with_preposition(senses: Senses, after: str, words: Words) -> Iterator[Sense]:
    following = words.common(after)
    if after not in PARTICLES and not any(
        sense.category == "preposition" and after != "without" for sense in following
    ):
        return
    seen = set()
    for sense in senses:
        features = sense.features
        if sense.category == "adjective":
            has_agent = after == "by" and any(_has_form(other, PARTICIPLE) for other in senses)
            joins = features["predicative"] and features["frame"] == "IV" and after not in PARTICLES and not has_agent
        else:
            joins = sense.category == "verb" and _can_take(features["entry"], after)
        if joins and (key := (sense.category, features["entry"].word, sense.doubt)) not in seen:
            seen.add(key)
            yield from content_words.with_particle(sense, after)


def _participles(senses: Senses, after: str, words: Words) -> Iterator[Sense]:
    """Before a noun: a stolen car is one that is stolen, and a sleeping dog sleeps, though a sleeping bag does not."""
    nouns = [sense.rule.name for sense in words.common(after) if sense.category == "noun" and sense.rule]
    if not nouns or any(sense.category == "adjective" for sense in senses):
        return
    is_creature = any(noun in COMMON_NOUNS and noun not in NOUNS["things"] for noun in nouns)
    for verb in senses:
        if is_creature and _has_form(verb, PROGRESSIVE) and verb.features["frame"] == "IV":
            yield verb._replace(category="adjective").having(attributive=True, predicative=False)
        elif _has_form(verb, PARTICIPLE) and verb.features["frame"] == "TV" and not verb.features["scopes"]:
            yield content_words.passive_adjective(verb.features["entry"]).doubted(UNUSUAL)


def _can_take(verb: Entry, preposition: str) -> bool:
    if preposition in PARTICLES or f"{verb.word}-{preposition}" in VERBS["intensional"]:
        return verb.category in ("IV", "TV")
    return verb.category == "IV" or (verb.category == "TV" and verb.word in ("meet", "get"))


def _is_no_conjunct(noun: Sense, categories: set[str], before: str, after: str) -> bool:
    """No two nouns are joined in "feeds the cats and sleeps", or in "a red or blue ball"."""
    if _is_common(noun):
        return False
    return (before in ("and", "or") and "verb" in categories) or (after in ("and", "or") and "adjective" in categories)


def _is_claimed(preposition: str, before: Sequence[str], words: Words) -> bool:
    """Whether a verb since the last such preposition wants this one: "gives a book to", "is given a book by"."""
    has_be = False
    claimed = False
    for spelling in before:
        senses = words.common(spelling)
        has_be = has_be or any(sense.features.get("takes") == "predicate" for sense in senses)
        claimed = (claimed and spelling != preposition) or any(
            sense.features.get("preposition") == preposition
            or (preposition == "by" and has_be and _has_form(sense, PARTICIPLE) and sense.features["passive"])
            for sense in senses
        )
    return claimed
