"""The senses of the words of a sentence: the rule files' own, a lexicon's, the dictionary's, names and guesses."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import product
from math import sqrt

from atn.errors import RejectedError
from atn.grammars.english import listed, names, open_classes, verbs
from atn.grammars.english.classes import ADJECTIVES, FUNCTION_WORDS, NOUNS, VERBS
from atn.grammars.english.coinages import Coinage, comparatives
from atn.grammars.english.context import Shown, Text
from atn.grammars.english.in_place import doubt, in_place
from atn.grammars.english.neighbours import is_content, stem
from atn.grammars.english.senses import Usage, rarity
from atn.rules.book import Book
from atn.words import dictionary
from atn.words.dictionary import Analysis, Lemma
from atn.words.entries import Entry
from atn.words.guessing import near_miss
from atn.words.numerals import numeral

Found = tuple[str, Usage]
"""The text that begins at some place, taken in one way."""

_SELDOM = 3
_FAR_FETCHED = 7.5
"""A sense that costs so much would sooner make a wrong sentence pass than a right one."""
_BE = ("be", "been", "being", "is", "are", "were", "'re", "not", "aren't", "weren't")
_ADVERBS = ("IAV", "Way", "t/t", "Also", "Degree", "Ranking", "Counter", "Ago", "Partitive", "T/CN")
_BARRED = {"NOUN": "no-noun", "VERB": "no-verb", "ADJ": "no-adjective"}
_UNHEARD_OF = 4
"""A part of speech that is hardly attested for a word, and costs so much beside its others, is left out."""
_ADJECTIVE = 1.3
"""The most that an attested adjective costs. A noun in its place would need a compound: a kind dog."""
_UNMARKED = 0.2
"""The fish is more often one fish."""
_SHORTEST_SLIP = 4
_BESIDE_NAME = 1
_BESIDE_PROGRESSIVE = 1.5
_IMPLIED = {"where": ("in", "whither"), "wherever": ("in",)}
"""These stand for a preposition and its object."""


class Vocabulary:
    """`function_words` are all the spellings that the rule files have."""

    def __init__(self, book: Book, function_words: Collection[str], entries: Sequence[Entry]) -> None:
        self.function_words, self.entries = function_words, entries
        self.adverbs = {text for word in book.words if word.category in _ADVERBS for text, _ in word.spellings}
        self.prepositions = [
            value for value in book.features["prep"].values if value not in ("whither", "other", "none")
        ]
        self.replaced = {entry.place for entry in entries}
        roots = [root for root in self.prepositions if (root.replace("-", " "), "IAV/T") not in self.replaced]
        self.marks = {root for root in roots if "-" not in root}
        self.own = [
            entry.root for entry in entries if entry.category == "IAV/T" and entry.root not in self.prepositions
        ]
        self.phrases = listed.Phrases(roots, entries, self.prepositions, self.own)
        self.common = lru_cache(maxsize=4096)(self._common)

    def is_function_word(self, spelling: str) -> bool:
        is_listed = spelling in self.function_words or spelling in self.marks
        return is_listed and (
            spelling in FUNCTION_WORDS["only"] or not self.common(spelling) or spelling in FUNCTION_WORDS["seldom"]
        )

    def is_known(self, spelling: str) -> bool:
        is_listed = spelling in self.function_words or spelling in self.phrases or bool(numeral([spelling], 0))
        return is_listed or bool(self.common(spelling)) or dictionary.name(spelling) is not None

    def of_sentence(self, words: Sequence[str], shown: Shown) -> list[list[Found]]:
        """Raises RejectedError for a word that can be nothing, or that looks like a slip."""
        folded = [word.casefold() for word in words]
        capitals = names.Capitals(words, self.is_function_word, lambda spelling: bool(self.common(spelling)))
        if not any(shown) and not all(self.is_known(word) for word in folded if word.isalpha()):
            shown = Text([words], self.is_function_word, self.is_known).shows(words)._replace(names=())
        meant = {coinage.spelling: coinage for coinage in shown.meant}
        found = [list(self._at(words, folded, position, capitals)) for position in range(len(words))]
        for name, position in product(shown.names, range(len(words))):
            if folded[position : (end := position + len(name.split()))] == name.casefold().split():
                found[position] = [(text, usage.dearer(_BESIDE_NAME)) for text, usage in found[position]]
                found[position].append((" ".join(words[position:end]), names.name(name)))
        for (first, head), position in product(shown.idioms, range(len(words) - 1)):
            if (folded[position], stem(last := folded[position + 1])) == (first, head):
                usages = open_classes.compound(f"{first}-{head}", "base" if last == head else "plural")
                found[position] = [(" ".join(words[position : position + 2]), usage) for usage in usages]
        covered = {
            start + step for start, each in enumerate(found) for text, _ in each for step in range(len(text.split()))
        }
        for position, (word, spelling) in enumerate(zip(words, folded, strict=True)):
            coinage = meant.get(spelling)
            if position not in covered and spelling not in self.function_words:
                if not coinage and (right := near_miss(spelling, self.function_words)):
                    raise self._unknown(words, position, right)
                if not (guessed := self._guessed(coinage or Coinage(spelling), folded[position + 1 :], capitals)):
                    raise self._unknown(words, position, None)
                found[position] = [(word, usage) for usage in guessed]
            elif coinage and (word in shown.common or coinage.stem) and (word != spelling or self.is_known(word)):
                cost = _UNMARKED if word in shown.common or word == spelling else _SELDOM
                found[position] = [(text, usage) for text, usage in found[position] if not usage.is_guess]
                found[position] += [(word, usage.dearer(cost)) for usage in self._guessed(coinage, [], capitals)]
            if word in shown.common and capitals.is_first(position) and not capitals.is_someone(position):
                found[position] = [
                    (text, usage.dearer(_UNHEARD_OF * (usage.category == "T" and text == word)))
                    for text, usage in found[position]
                ]
        present = {""} | {usage.root for each in found for _, usage in each if usage.category == "Mark"}
        present.update(root for word in folded for root in _IMPLIED.get(word, ()))
        return [
            [(text, usage) for text, usage in each if usage.cost < _FAR_FETCHED and usage.needs in present]
            for each in found
        ]

    def _at(self, words: Sequence[str], folded: list[str], position: int, capitals: names.Capitals) -> Iterator[Found]:
        def found(length: int, usage: Usage) -> Found:
            return " ".join(words[position : position + length]), usage

        word, spelling, taken = words[position], folded[position], set()
        for pieces, usage in self.phrases.get(spelling, ()):
            if folded[position : position + len(pieces)] == pieces:
                taken.add((len(pieces), usage.category))
                yield found(len(pieces), usage.dearer(doubt(usage.category, folded, position)))
        numbers = [*names.numbers(folded, position), *names.times(words, folded, position)]
        cost = capitals.cost_as_common(position) + 2 * any(length == 1 for length, _ in numbers)
        # "Water the plants" is a command, but "Dog barks" is none.
        is_headline = not position and len(words) > 1 and folded[1] not in self.function_words
        follows_be = position and folded[position - 1] in _BE
        is_verb = any(each.form == "progressive" for each in dictionary.analyses(spelling))
        for usage in (*self.common(spelling), *self._lone_noun(folded, position)):
            if follows_be and is_verb and usage.category == "CN":  # They are fighting.
                usage = usage.dearer(_BESIDE_PROGRESSIVE)
            if is_headline and usage.values.endswith("bare") and (usage.cost > _SELDOM / 2 or names.is_given(word)):
                continue
            is_mutual = usage.category == "CN" and usage.root in NOUNS["mutual"] and usage.root != spelling
            if is_mutual and follows_be:
                yield word, open_classes.mutual_noun(usage.root)
                usage = usage.dearer(_SELDOM)
            for each in in_place(usage, folded, position):
                yield word, each.dearer(cost) if cost else each
        for lemma, part_of_speech, form in dictionary.analyses(spelling):
            if part_of_speech == "VERB":
                for length, idiom in verbs.idioms(lemma, folded[position + 1 :], self.prepositions):
                    yield from (found(length, idiom.having(values)) for values in verbs.FORMS[form])
        for last, part_of_speech, form in dictionary.analyses("".join(folded[position + 1 : position + 2])):
            if part_of_speech == "NOUN" and (lemma := f"{spelling}-{last}") in NOUNS["compounds"]:
                yield from (found(2, usage) for usage in open_classes.compound(lemma, form))
            if part_of_speech == "VERB" and (lemma := f"{spelling}-{last}") in VERBS["compounds"]:
                frames = verbs.frames(lemma, None, self.prepositions)
                yield from (found(2, frame.having(values)) for frame in frames for values in verbs.FORMS[form])
        if (last := "".join(folded[position + 1 : position + 2])) in ADJECTIVES["having"] and (
            numbers or any(usage.category == "ADJ" for usage in self.common(spelling))
        ):
            yield found(2, Usage(f"{spelling}-{last}", "ADJ", ""))
        if dictionary.homeland(joined := "-".join(folded[position : position + 2])) and position + 1 < len(words):
            yield found(2, Usage(joined, "ADJ"))  # South Korean
        if spelling.endswith("-year-old") and (years := numeral([spelling.removesuffix("-year-old")], 0)):
            yield word, open_classes.aged(spelling, years[0][1])
        for length, usage in numbers:
            yield found(length, usage)
        for length, usage in capitals.names(position):
            if (length, usage.category) not in taken:
                self._refuse_slip(words, position, length, capitals)
                yield found(length, usage)

    def _lone_noun(self, folded: Sequence[str], position: int) -> Iterator[Usage]:
        """However seldom a word is a noun, it is one if it is all that follows its article: a fine."""
        word, after = folded[position], "".join(folded[position + 1 : position + 2])
        is_lone = position and folded[position - 1] in ("a", "an") and not (after and is_content(after))
        if is_lone and word not in FUNCTION_WORDS["only"] and all(each.category != "CN" for each in self.common(word)):
            for analysis in (each for each in dictionary.analyses(word) if each[1:] == ("NOUN", "base")):
                usages = self._usages(analysis, word, dictionary.lemma(word, "NOUN"))
                yield from (usage.dearer(_SELDOM) for usage in usages)

    def _refuse_slip(self, words: Sequence[str], position: int, length: int, capitals: names.Capitals) -> None:
        """Evry and Everyon have a capital for their place, and are no names."""
        spelling = words[position].casefold()
        if length == 1 and not capitals.is_marked(position) and len(spelling) >= _SHORTEST_SLIP:
            meant = dictionary.name(spelling) is None and near_miss(spelling, self.function_words)
            if meant and len(meant) >= len(spelling) and self.is_function_word(meant):
                raise self._unknown(words, position, meant)

    def _guessed(self, coinage: Coinage, following: Sequence[str], capitals: names.Capitals) -> list[Usage]:
        spelling = coinage.spelling
        analyses = [*coinage.analyses(), *(comparatives(spelling) if following[:1] == ["than"] else ())]
        found = [usage for analysis in analyses for usage in self._usages(analysis, spelling, None)]
        if capitals.none and any(usage.category == "CN" and "third" in usage.values for usage in found):
            found.append(names.name(spelling.title(), cost=1))
        is_measure = "-" in spelling and bool(numeral(spelling.split("-")[:1], 0))  # A five-story building
        found = [usage.dearer(_BESIDE_PROGRESSIVE * (is_measure and usage.category == "CN")) for usage in found]
        if any("progressive" in usage.values.split() for usage in found):
            found = [usage.dearer(_UNMARKED * (usage.category in ("CN", "ADJ"))) for usage in found]
        return [usage._replace(is_guess=True) for usage in found]

    def _unknown(self, words: Sequence[str], position: int, meant: str | None) -> RejectedError:
        word = words[position] if len(words[position]) <= 50 else words[position][:50] + "…"
        if not meant:
            return RejectedError(f"word {position + 1}, {word!r}, is no word or mark that the grammar knows")
        second = near_miss(word.casefold(), {*self.function_words} - {meant})
        likeliest = sorted({meant, second or meant}, key=lambda each: (each[0] != word[0].casefold(), each != meant))
        choices = " or ".join(map(repr, likeliest))
        return RejectedError(
            f"unknown word {word!r} (word {position + 1}); did you mean {choices}? If not, add it with --lexicon"
        )

    def _common(self, spelling: str) -> tuple[Usage, ...]:
        """The dictionary's senses of a spelling in lower case, whatever stands around it."""
        if spelling in FUNCTION_WORDS["only"]:
            return ()
        barred = ["ADV"] * (spelling in self.adverbs or spelling in self.marks)
        barred += [part for part, listed in _BARRED.items() if spelling in FUNCTION_WORDS[listed]]
        known = [
            (analysis, lemma)
            for analysis in dictionary.analyses(spelling)
            if (lemma := dictionary.lemma(analysis.lemma, analysis.part_of_speech)) and analysis.lemma != "be"
            if (analysis.part_of_speech not in barred or analysis.form == "comparative")
            and not (analysis.form == "plural" and spelling in NOUNS["only-plural"])
        ]
        most = max((_weight(lemma) for _, lemma in known), default=1)
        is_participle = any(analysis.form in ("participle", "progressive") for analysis, _ in known)
        found: list[Usage] = []
        for analysis, lemma in known:
            if (cost := rarity(_weight(lemma) / most)) >= _UNHEARD_OF and lemma.count <= 1:
                continue
            if analysis.part_of_speech == "ADJ" and _is_attested(spelling, lemma):
                cost = min(cost, _ADJECTIVE)
            cost += _SELDOM * (spelling in FUNCTION_WORDS["seldom"])
            cost += _UNMARKED * (analysis.form == "plural" and analysis.lemma == spelling)
            usages = self._usages(analysis, spelling, lemma)
            if is_participle:
                found += _beside_participle(usages, analysis, spelling, cost)
            else:
                found += [usage.dearer(cost) for usage in usages if cost < 2 or not _is_mass_at_a_pinch(usage)]
        return tuple(dict.fromkeys(found))

    def _usages(self, analysis: Analysis, spelling: str, lemma: Lemma | None) -> Iterator[Usage]:
        word, part_of_speech, form = analysis
        traits = lemma and lemma.traits
        found: Iterable[Usage]
        if part_of_speech == "NOUN":
            found = open_classes.noun(word, form, traits, not (lemma and lemma.count))
        elif part_of_speech == "ADJ":
            found = open_classes.adjective(word, form, spelling, traits or {})
        elif part_of_speech == "ADV":
            found = open_classes.adverb(word, form)
        else:
            frames = [*verbs.frames(word, traits, self.prepositions)]
            frames += [verbs.with_preposition(word, preposition, "other") for preposition in self.own]
            found = (frame.having(values) for frame in frames for values in verbs.FORMS[form])
        return (
            usage for usage in found if (word, listed.PLACES.get(usage.category, usage.category)) not in self.replaced
        )


def _beside_participle(usages: Iterable[Usage], analysis: Analysis, spelling: str, cost: float) -> Iterator[Usage]:
    """The dictionary's counts do not tell *is boring* from *is running*, so a list says which are adjectives."""
    is_adjective = spelling in ADJECTIVES["participles"] or _is_negated_participle(spelling)
    for usage in usages:
        if analysis.part_of_speech == "VERB":
            yield usage.dearer(cost + 0.7 * (is_adjective and analysis.form in ("participle", "progressive")))
        elif analysis.part_of_speech != "ADJ":
            yield usage.dearer(min(cost + 0.5, 1.7) if spelling.endswith("ing") else cost)
        elif is_adjective:
            yield usage
        elif usage.category == "ADJ" and "predicative" not in usage.values:
            yield usage.having("attributive").dearer(max(cost, 1.5))
            yield usage.having("predicative").dearer(max(cost, _SELDOM + 0.2))
        else:
            yield usage.dearer(max(cost, 1.5))


def _is_negated_participle(spelling: str) -> bool:
    """Whoever is unarmed is not armed, but what is unloaded may have been unloaded by someone."""
    verbs = [
        dictionary.lemma(each.lemma, "VERB") for each in dictionary.analyses(spelling) if each.form == "participle"
    ]
    adjective = dictionary.lemma(spelling, "ADJ") if spelling.startswith("un") else None
    return bool(adjective and all(verb and verb.count <= adjective.count for verb in verbs))


def _is_attested(adjective: str, lemma: Lemma) -> bool:
    """One that only stands for the noun of the same spelling is not: a radio personality is no radio."""
    is_noun = lemma.traits.get("relational", 0) > 0.5 and not lemma.traits.get("capitalised")
    return adjective in ADJECTIVES["everyday"] or (lemma.count > 0 and not is_noun)


def _is_mass_at_a_pinch(usage: Usage) -> bool:
    return usage.values.endswith(" mass") and usage.cost > 1


def _weight(lemma: Lemma) -> float:
    """The tagged texts are small, so a word that they lack still has some weight for its senses."""
    return lemma.count + 0.5 * sqrt(lemma.senses)
