"""Which words are names, dates or numbers. A capitalised word keeps its other senses too, and the costs decide."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import dropwhile, takewhile

from atn.grammars.english.classes import CALENDAR, NAMES, NOUNS, PREPOSITIONS
from atn.grammars.english.coinages import plurals
from atn.grammars.english.neighbours import stem
from atn.grammars.english.open_classes import sorts
from atn.grammars.english.senses import Usage
from atn.words import dictionary
from atn.words.entries import Entry
from atn.words.numerals import OLDEST, numeral
from logic.quantifiers import number

Found = tuple[int, Usage]
"""So many words, taken in one way."""

_LONGEST = 8
_RARE = 3
"""A word that is no commoner than this in the tagged texts may be a name at the start of a sentence."""
_FREQUENT = 20
"""One that is so common keeps its sense, whatever is said of it: water is a killer."""
TITLES = {"mr": "male", "sir": "male", "mrs": "female", "ms": "female", "miss": "female", "dr": "", "prof": ""}
_LINKS = ("of", "the", "da", "de", "del", "di", "du", "la", "van", "von", "&")
_IN_TITLES = ("as", "at", "for", "in", "on", "to", "with")
"""These may be inside a name, where nothing else will do: Gone with the Wind."""
_IN_LONG_TITLES = (*_IN_TITLES, "a", "an", "and", "from", "of", "the")
_ANY_SORT = "person animal object body place"
_NUMERIC_DATE = re.compile(r"\d{1,4}([-/])\d{1,2}\1\d{1,4}|\d{4}-\d{2,4}")
_IN_NAME = re.compile(r"\d+[a-z]?|\d{4}-\d{2,4}")
"""Apollo 11, Baker Street 221b, Premier League 2021-22"""
_RANGE = re.compile(r"\d{1,3}-\d{1,3}")
_CLOCK = re.compile(r"\d{1,2}:\d\d")
_HOURS = ("o'clock", "am", "pm", "a.m.", "p.m.")
_BESIDE_AGES = {"aged", "above", "below", "over", "under", "older", "younger", "than"}
_MOSTLY = 0.7
_PLURAL = 2.6
_RARE_WORD = 3
_TITLE, _LONG_TITLE = 4, 7
_DETERMINED = 3
"""So many words after its determiner, a name may be a noun: a red Ferrari."""
_MISCAPITALISED = 3.5
"""What a common word costs with a capital inside a sentence, or a name that is usually a common word."""


def name(text: str, values: str = "", cost: float = 0) -> Usage:
    entry = Entry(text.replace(" 's", "'s"), "T")
    return Usage(entry.root, "T", f"third name {values or _features(text)}", cost, entry.constant)


def _features(text: str) -> str:
    """A title or a given name shows a person's gender. Of most other names, nothing is sure."""
    first, *others = text.lower().replace(".", "").split() or [""]
    if first in TITLES and others:
        return sorts({"person": 1, TITLES[first]: 1})
    traits = dictionary.name(first) or {}
    if "given" in traits and not (others and is_thing(others[-1])):
        return f"{sorts(traits)} animal {_ANY_SORT if others or 'place' in traits else ''}".replace("neuter", "")
    return "place body neuter" if traits.get("place", 0) > 0.9 and not others else _ANY_SORT


def is_thing(last: str) -> bool:
    """Whether a name that ends so is seldom a person's: Victoria Station."""
    entry = dictionary.lemma(stem(last), "NOUN")
    is_site = entry and entry.traits.get("place", 0) + entry.traits.get("group", 0) > _MOSTLY
    return bool(is_site) and last not in NAMES["surnames"] and dictionary.name(last) is None


class Capitals:
    """One sentence. `is_function_word` and `is_common` tell of a spelling in lower case."""

    def __init__(
        self, words: Sequence[str], is_function_word: Callable[[str], bool], is_common: Callable[[str], bool]
    ) -> None:
        self.words, self.is_function_word, self.is_common = words, is_function_word, is_common
        letters = [word for word in words if word[0].isalpha()]
        self.none = all(word.islower() or word == "I" for word in letters)
        self.tell_nothing = self.none or (
            not any(word[0].islower() for word in letters)
            and (all(map(str.isupper, letters)) or any(is_function_word(word.lower()) for word in letters[1:]))
        )
        """In "ALICE IS TALL", "Alice Is Tall" and "alice is tall", the case of a letter is no sign of a name."""

    def is_marked(self, position: int) -> bool:
        """Whether a word has a capital that its place does not explain."""
        word = self.words[position]
        return word[0].isupper() and word != "I" and not self.tell_nothing and not self.is_first(position)

    def cost_as_common(self, position: int) -> float:
        word = self.words[position].lower()
        if self.is_marked(position):
            if word.endswith("s") and self.words[position - 1].lower() == "the" and _is_given_or_place(word):
                return _MISCAPITALISED  # The Philippines
            is_name = dictionary.name(word) is not None and self.words[position - 1].lower() not in NAMES["after"]
            is_usual = _is_usually_capitalised(word) and not (is_name and is_given(word))
            return 0 if is_usual else _MISCAPITALISED * (1 + 2 * is_name)
        if self.is_someone(position):
            return _RARE_WORD
        return 0.5 * (self.words[position][0].isupper() and is_given(word) and not self.is_function_word(word))

    def names(self, position: int) -> Iterator[Found]:
        """A name in -s may be plural, as the Beatles are, and one after a determiner may be a noun: a Ferrari."""
        before = self.words[position - 1].lower() if position else ""
        earlier = takewhile(str.isalpha, reversed(self.words[max(0, position - _DETERMINED) : position]))
        is_determined = next(filter(self.is_function_word, map(str.lower, earlier)), "") in NAMES["after"]
        for length, usage in self._names(position):
            yield length, usage
            last, following = self.words[position + length - 1], self.words[position + length :][:2]
            if len(following) == 2 and following[0] == "!" and following[1].islower():  # Yahoo! was sold.
                yield length + 1, usage
            is_plural = last.endswith("s") and not last.endswith(("ss", "us")) and not _is_given_or_place(last)
            if is_plural and last[0].isupper() and (length > 1 or before == "the"):
                several = usage._replace(values=usage.values.replace("third", "they"))
                yield length, several.dearer(_PLURAL if length > 1 else _PLURAL / 2)
            if length == 1 and len(last) > 2 and last.endswith("s") and last[:-1].isupper():  # DVDs
                yield 1, Usage(last[:-1].lower(), "CN", f"they noun count {_ANY_SORT}")
            elif length == 1 and self.is_common(last.lower()):
                continue
            elif (is_determined or self._awaits_noun(position)) and (nouns := self._singulars(position, length)):
                cost = usage.cost + (_MISCAPITALISED if self.is_marked(position + length - 1) else 1)
                for noun in nouns:
                    yield length, Usage(noun, "CN", f"they noun count {_ANY_SORT}", cost, is_guess=length == 1)
                if is_determined:  # A Lexus
                    yield length, Usage(usage.root, "CN", f"third noun count {_ANY_SORT}", cost)
            elif is_determined:
                agr = "they" if is_plural else "third they"
                yield length, Usage(usage.root, "CN", f"{agr} noun count {_ANY_SORT}", usage.cost + _MISCAPITALISED)

    def _awaits_noun(self, position: int) -> bool:
        """Whether a plural is likelier here than a surname in -s: Wugs are red; they are New Yorkers; two Wugs."""
        if self.is_first(position):
            following = "".join(self.words[position + 1 : position + 2])
            return following == "were" or all(each.form != "past" for each in dictionary.analyses(following))
        before = self.words[position - 1]
        return before in NAMES["before-plural"] or bool(numeral([before.lower()], 0))

    def _singulars(self, position: int, length: int) -> list[str]:
        *others, last = (word.lower() for word in self.words[position : position + length])
        if dictionary.name(last) is not None or not all(map(str.isalpha, others)):
            return []
        listed = [each.lemma for each in dictionary.analyses(last) if each.form == "plural" and each.lemma != last]
        return ["-".join([*others, noun]) for noun in (listed if self.is_common(last) else plurals(last))]

    def is_someone(self, position: int) -> bool:
        """Whether a common word that begins a sentence is said to be, or to do, what only a person or an animal can."""
        word = self.words[position]
        if not (self.is_first(position) and word.istitle()) or self.tell_nothing or self.is_function_word(word.lower()):
            return False
        found = dictionary.analyses(spelling := word.lower())
        if not found or any(each.form != "base" for each in found) or _is_animate(spelling):
            return False
        rest = [*dropwhile(_is_passed_over, self.words[position + 1 : position + _LONGEST]), "."]
        is_copular = "".join(self.words[position + 1 : position + 2]) in ("is", "was")
        if is_copular and rest[0] in ("a", "an"):
            phrase = [*takewhile(lambda each: each.isalpha() and not self.is_function_word(each), rest[1:])]
            return bool(phrase) and _is_animate(phrase[-1]) and sum(_counts(spelling)) < _FREQUENT
        may_be_name = dictionary.name(spelling) is not None or spelling in NAMES["given"] or _is_rare(spelling)
        if is_copular and rest[0] == "the":  # Mercury is the smallest planet.
            return dictionary.name(spelling) is not None
        is_finite = self.words[position + 1 :][:1] != rest[:1]
        return may_be_name and any(
            each.lemma in NAMES["personal"] and (is_finite or each.form in ("third_person", "past"))
            for each in dictionary.analyses(rest[0])
            if each.part_of_speech != "NOUN" and rest[1] not in ("are", "were")
        )

    def _names(self, position: int) -> Iterator[Found]:
        word = self.words[position]
        if word.startswith('"') and (quoted := word.strip('" ')):
            yield 1, name(quoted, "neuter object body place")
            return
        for length in (2, 3) if self.tell_nothing else ():  # new mexico
            text = " ".join(words := self.words[position : position + length]).title()
            if len(words) == length and dictionary.name("_".join(words).lower()) is not None:
                yield length, name(text, "place body neuter")
        is_dated = 0 < position < len(self.words) - 1 and self.words[position - 1].lower() == "the" and _is_year(word)
        if is_dated and self.is_marked(position + 1):  # The 2008 Summer Olympics
            end = max(self.ends(position + 1), default=position + 2)
            yield end - position, name(" ".join(self.words[position:end]))
        cost = self._cost_as_name(position)
        ends = list(self.ends(position))
        # A name is more likely the whole of a run of capitals than a part of it.
        inside = 2 * (position > 0 and self._continues(position) and self.is_name_like(position - 1))
        if cost is not None:
            yield 1, name(word if word[0].isupper() else word.title(), cost=cost + inside + 2 * (position + 2 in ends))
        for end in ends:
            text = " ".join(self.words[position:end])
            links = sum(1.5 + 1.5 * (each == "the") for each in self.words[position:end] if each in _LINKS)
            links += _TITLE * is_title(self.words[position:end])
            doubt = 0 if cost is not None and cost < 1 else 1 if self.is_marked(position) else 2.5
            doubt += _LONG_TITLE * self.is_role(position)
            yield end - position, name(text, cost=min(links + doubt, _LONG_TITLE) + inside + 2 * (end + 1 in ends))

    def is_role(self, position: int) -> bool:
        """Whether a sentence begins with what someone is, and then their name: Striker Emil Novak."""
        word = self.words[position].lower()
        is_name = dictionary.name(word) is not None or word in (
            *NAMES["given"],
            *NAMES["ranks"],
            *NAMES["surnames"],
            *TITLES,
        )
        following = "".join(self.words[position + 1 : position + 2])
        is_named = is_given(following) or not self.is_common(following.lower())
        return self.is_first(position) and _is_animate(word) and not is_name and is_named and following.istitle()

    def _cost_as_name(self, position: int) -> float | None:
        word, spelling = self.words[position], self.words[position].lower()
        traits, is_common = dictionary.name(spelling), self.is_common(spelling)
        if spelling.removesuffix("s") in CALENDAR["days"] or not any(map(str.isalpha, word)) or numeral([spelling], 0):
            return None
        if any(map(str.isdigit, word)) or word.endswith(("+", "#")):
            return None if word[0].isdigit() and self.is_common(word.rpartition("-")[2]) else 2 * is_common
        first, _, last = word.rpartition("-")
        is_of_words = self.is_first(position) and self.is_common(first.lower()) and self.is_common(last)
        if is_of_words or last in NAMES["adjectives"]:
            return None
        if len(word) > 2 and word.endswith("s") and word[:-1].isupper():  # DVDs
            return _RARE_WORD
        if word.isupper() and len(word) > 1 and not self.tell_nothing:
            return 0
        if len(word) == 1 and spelling not in ("a", "i"):
            return 1
        if self.is_function_word(spelling):
            return (
                _MISCAPITALISED
                if (word[0].isupper() and is_given(word)) or (self.is_marked(position) and len(word) != 2)
                else None
            )
        if self.is_marked(position):
            return 0.4 * (_is_usually_capitalised(spelling) and "given" not in (traits or {}))
        if not is_common:
            return 0 if word[0].isupper() else 0.5 if traits is not None else None
        if self.is_someone(position):
            return 0
        if traits is not None and (word[0].isupper() or self.none):
            return 0 if _is_rather_name(spelling) and not self.tell_nothing else 2
        is_rare = spelling in NAMES["surnames"] or spelling in NAMES["given"] or _is_rare(spelling)
        is_rare = is_rare or (word.endswith("s") and self._is_defined(position + 1))  # Friends is a comedy.
        return _RARE_WORD if is_rare and word[0].isupper() and not self.tell_nothing else None

    def ends(self, start: int) -> Iterator[int]:
        """Where each name of several words ends: New York, Ann J. Land, Bank of England, Apollo 11."""
        if self.tell_nothing or not self.is_name_like(start):
            return
        for end in range(start + 1, min(start + _LONGEST, len(self.words))):
            if self._continues(end):
                yield end + 1
            elif not self._may_link(start, end):
                return

    def _may_link(self, start: int, position: int) -> bool:
        """Whether a word with no capital may be inside the name that begins at the start."""
        if (word := self.words[position]) == "'s":
            return position == start + 1 and self._is_possessor(start)
        if word == "and" and "".join(self.words[position + 1 : position + 2]).lower() in NAMES["partners"]:
            return True
        if self.is_first(start) and word in _IN_LONG_TITLES and self._is_title_until_verb(start, position):
            return True
        return word in _LINKS + _IN_TITLES * (not _is_given_or_place(self.words[start]))

    def _is_title_until_verb(self, start: int, position: int) -> bool:
        """Pride and Prejudice is a novel, and so is Notes from a Small Island."""
        rest = [*takewhile(lambda word: word[0].isupper() or word in _IN_LONG_TITLES, self.words[position:])]
        is_of_words = self.is_common(rest[-1].lower()) and not _is_given_or_place(rest[-1])
        return is_of_words and not is_given(self.words[start]) and self._is_defined(position + len(rest))

    def _is_defined(self, end: int) -> bool:
        """Whether what ends here is said to be one thing."""
        verb, article, *_ = *self.words[end : end + 2], "", ""
        return verb in ("is", "was") and article in ("a", "an", "one", "the")

    def _is_possessor(self, position: int) -> bool:
        """Whether it begins a name such as the People's Republic or The Miller's Tale."""
        is_after_the = position > 0 and self.words[position - 1].lower() == "the"
        word = self.words[position].lower()
        return is_after_the and self.is_common(word) and not _is_usually_capitalised(word)

    def is_name_like(self, position: int) -> bool:
        word = self.words[position]
        is_function_word = self.is_function_word(word.lower()) and not self.is_marked(position)
        is_function_word = is_function_word or word.lower() in NAMES["never"]
        return word[0].isupper() and not is_function_word and word != "I" and not _is_in_calendar(word)

    def _continues(self, position: int) -> bool:
        word = self.words[position]
        is_number = bool(_IN_NAME.fullmatch(word)) and self.words[position - 1] not in _LINKS + _IN_TITLES
        return is_number or (self.is_marked(position) and word.lower() not in CALENDAR["days"])

    def is_first(self, position: int) -> bool:
        return not position or self.words[position - 1] in (".", "!", "?", ":")


def is_title(words: Sequence[str]) -> bool:
    is_firm = words[-1].lower() in NAMES["partners"]
    return not is_firm and any(word in _IN_LONG_TITLES and word not in _LINKS for word in words)


def is_given(word: str) -> bool:
    return "given" in (dictionary.name(word.lower()) or ())


def _is_given_or_place(word: str) -> bool:
    return bool({"given", "place"} & {*(dictionary.name(word.lower()) or ())})


def _is_in_calendar(word: str) -> bool:
    return word.lower() in CALENDAR["days"] or word.lower() in CALENDAR["months"]


def _is_usually_capitalised(spelling: str) -> bool:
    """Italian, Democrat."""
    return any(lemma.traits.get("capitalised", 0) > 0.5 for lemma in _lemmas(spelling))


def _is_rather_name(spelling: str) -> bool:
    """Of a common word that the dictionary has as a name too: Bill, Basil and Turkey, but not Hawks or Reading."""
    if is_given(spelling):
        return True
    is_noun = all(each[1:] == ("NOUN", "base") for each in dictionary.analyses(spelling))
    return not spelling.endswith("s") and (not any(_counts(spelling)) or (is_noun and _is_given_or_place(spelling)))


def _is_rare(spelling: str) -> bool:
    return sum(_counts(spelling)) <= _RARE


def _counts(spelling: str) -> Iterator[int]:
    return (lemma.count for lemma in _lemmas(spelling))


def _is_animate(noun: str) -> bool:
    traits = lemma.traits if (lemma := dictionary.lemma(noun, "NOUN")) else {}
    return traits.get("person", 0) + traits.get("animal", 0) > _MOSTLY


def _is_passed_over(word: str) -> bool:
    return word in NAMES["before-verb"] or word.endswith("n't")


def _lemmas(spelling: str) -> Iterator[dictionary.Lemma]:
    return filter(None, (dictionary.lemma(each.lemma, each.part_of_speech) for each in dictionary.analyses(spelling)))


def numbers(folded: Sequence[str], position: int) -> Iterator[Found]:
    if folded[position] == "#" and (rank := "".join(folded[position + 1 : position + 2])).isdecimal():
        yield 2, name(f"number {rank}", "neuter object")
    if (
        folded[position : position + 2] == ["no", "."]
        and (rank := "".join(folded[position + 2 : position + 3])).isdecimal()
    ):
        yield 3, name(f"number {rank}", "neuter object")
    if position and (folded[position].isdecimal() or re.fullmatch("[b-hj-z]", folded[position])):
        yield 1, name(folded[position])._replace(category="Label", values="")
    elif position and folded[position - 1] in NOUNS["numbered"]:  # Chapter two, plan A
        labels = [
            str(value) for length, value, is_ordinal in numeral(folded, position) if length == 1 and not is_ordinal
        ]
        for label in labels or ["a"] * (folded[position] == "a"):
            yield 1, name(label)._replace(category="Label", values="")
    if _RANGE.fullmatch(folded[position]):
        yield 1, name(folded[position], "neuter object")
        yield 1, Usage(f"by-{folded[position]}", "IAV", "direction", _RARE_WORD)  # They won 3-1.
    for length, value, is_ordinal in numeral(folded, position):
        root = "-".join(folded[position : position + length])
        size = "one" if value == 1 else "two" if value == 2 else "more"
        is_dated = position and folded[position - 1] in ("the", "'s") and _is_year(folded[position])  # The 2008 games
        yield length, Usage(root, "Ordinal" if is_ordinal else "Num", size, 4 * is_dated + (not value), number(value))
        around = folded[max(position - 4, 0) : position + length + 2]
        if not is_ordinal and 0 < value <= OLDEST and _BESIDE_AGES.intersection(around):
            yield length, Usage(root, "Years", "", 0, number(value))


def times(words: Sequence[str], folded: Sequence[str], position: int) -> Iterator[Found]:
    """A date is one name, whichever way it is written: "3 May 1990" and "May 3rd, 1990" are 1990-05-03."""
    first, second, *_ = *folded[position : position + 2], ""

    def time(length: int, text: str, cost: float = 0) -> Found:
        return length, name(text, "neuter time", cost)

    if _is_in_calendar(first):
        yield time(
            1, first.title(), 0 if words[position][0].isupper() else _MISCAPITALISED * (first in ("may", "march"))
        )
    if _is_year(first) or _NUMERIC_DATE.fullmatch(first) or _CLOCK.fullmatch(first) or first in CALENDAR["occasions"]:
        length, usage = time(1, first)
        if position and folded[position - 1] in PREPOSITIONS["only-time"]:  # Before 1900 is seldom before 1900 ends.
            yield from ((length, usage.having("accusative")), (length, usage.having("nominative").dearer(_RARE_WORD)))
        else:
            yield length, usage
    for length, hour, is_ordinal in numeral(folded, position) or [(1, 0, False)] * bool(_CLOCK.fullmatch(first)):
        if not is_ordinal and length == 1 and second in _HOURS:
            yield time(2, f"{f'{hour}:00' if hour else first} {second.replace('.', '')}".removesuffix(" o'clock"))
    weekday = 1 + (second == ",") if first in CALENDAR["days"] else 0
    for length, date in _dates(folded, position + weekday):
        yield time(weekday + length, date)


def _dates(folded: Sequence[str], start: int) -> Iterator[tuple[int, str]]:
    first = "".join(folded[start : start + 1])
    begun: list[tuple[int, str, int | None]] = []
    if first in CALENDAR["months"]:
        begun = [(start + 1, first, None), *((end, first, day) for end, day in _days(folded, start + 1))]
    for end, day in _days(folded, start + (first == "the")):
        end += folded[end : end + 1] == ["of"]
        begun += [(end + 1, month, day) for month in folded[end : end + 1] if month in CALENDAR["months"]]
    for end, month, date in begun:
        if date:
            yield end - start, f"{month.title()} {date}"
        end += folded[end : end + 1] == [","]
        if end < len(folded) and _is_year(folded[end]):
            in_year = f"{folded[end]}-{[*CALENDAR['months']].index(month) + 1:02}"
            yield end + 1 - start, f"{in_year}-{date:02}" if date else in_year


def _days(folded: Sequence[str], start: int) -> list[tuple[int, int]]:
    found = numeral(folded, start) if start < len(folded) else []
    return [(start + length, int(day)) for length, day, _ in found if day in range(1, 32)]


def _is_year(word: str) -> bool:
    return bool(re.fullmatch(r"(?:1\d|20|21)\d\d(?:s)?", word))
