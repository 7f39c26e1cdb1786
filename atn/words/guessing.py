"""Words that are in no list: what they may be, and what they may be a slip for."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from string import ascii_lowercase

from atn.words import extract
from atn.words.dictionary import Analysis, analyses, lemma
from atn.words.inflection import inflections
from atn.words.spelling import BASE, ENDINGS, stems

_SUFFIXES = {
    "ADV": "ly wards wise",
    "NOUN": "ness ity tion sion ment ism ist ship hood ance ence ology graphy er or ee",
    "ADJ": "able ible ful less ous ish ive ical ic esque like",
    "VERB": "ize ise ify",
}
_PREFIXES = {
    "NOUN": "anti co counter cyber eco ex mega micro mini multi non pre semi sub super",
    "VERB": "co de dis mis out over pre re un under",
    "ADJ": "anti hyper inter multi non over post pre semi sub super ultra un under",
    "ADV": "non un",
}
_WORD = re.compile(r"(?=.{2,60}$)(?:[^\W_]+[-'])*[^\W\d_]+")
_PARTICLES = ("down", "in", "off", "on", "out", "up")
_SHORTEST_STEM = 3
_LONG = 7
"""From this length, a word that is one letter away from a common word is seldom a word of its own."""


def guesses(spelling: str) -> tuple[Analysis, ...]:
    """What a word in no list may be: by a known stem, or else by its ending. A wrong form such as *goed* is nothing."""
    if not _WORD.fullmatch(spelling) or _right_forms(spelling):
        return ()
    return tuple(dict.fromkeys([*_compound(spelling)] or _from_stem(spelling) or _by_ending(spelling)))


def near_miss(spelling: str, also: Iterable[str]) -> str | None:
    """The common word of which a spelling is a likely slip. The words in `also` count as the commonest."""
    others = set(also)
    if spelling in others or not _WORD.fullmatch(spelling) or analyses(spelling):
        return None
    if right := _right_forms(spelling):
        return right[0]
    prefix, _, rest = spelling.partition("-")
    if prefix in _PREFIXES["VERB"].split() and analyses(rest):  # Re-elected is no slip for reelected.
        return None
    if _from_stem(spelling) or any(analyses(stem) for ending in ("s", "er") for stem in stems(spelling, ending)):
        return None
    ranks = _ranks()
    known = [word for word in _corrections(spelling) if word in others or word in ranks]
    return min(known, key=lambda word: (word not in others, ranks.get(word, len(ranks))), default=None)


def _compound(spelling: str) -> Iterator[Analysis]:
    """A hyphenated word is of the class of its last part (bus-drivers), and any but a plural can modify a noun."""
    first, hyphen, last = spelling.rpartition("-")
    if hyphen:
        heads = analyses(last) or guesses(last)
        yield from (head._replace(lemma=first + hyphen + head.lemma) for head in heads if last not in _PARTICLES)
        yield from [Analysis(spelling, "NOUN", BASE)] * (last in _PARTICLES)  # A start-up
        if first != "re" and not any(head.form == "plural" for head in heads):
            yield Analysis(spelling, "ADJ", BASE)


def _from_stem(spelling: str) -> list[Analysis]:
    return [*_prefixed(spelling)] or [*_joined(spelling)]


def _joined(spelling: str) -> Iterator[Analysis]:
    """A common noun and a common noun or verb, written as one word, inflect as the second does: stuntwomen."""
    for cut in range(_SHORTEST_STEM + 1, len(spelling) - _SHORTEST_STEM):
        if _is_common(spelling[:cut], "NOUN"):
            for head in analyses(spelling[cut:]):
                is_long = len(head.lemma) > _SHORTEST_STEM  # Rompuses are no uses.
                if is_long and head.part_of_speech in ("NOUN", "VERB") and _is_common(head.lemma, head.part_of_speech):
                    yield head._replace(lemma=spelling[:cut] + head.lemma)


def _is_common(word: str, part_of_speech: str) -> bool:
    entry = lemma(word, part_of_speech)
    return bool(entry and entry.count)


def _prefixed(spelling: str) -> Iterator[Analysis]:
    """A prefix keeps the class of its stem (rewrote, nonsmokers), or makes an adjective of a participle (unread)."""
    for part_of_speech, prefixes in _PREFIXES.items():
        for prefix in prefixes.split():
            if spelling.startswith(prefix) and len(stem := spelling.removeprefix(prefix)) > _SHORTEST_STEM:
                for head in analyses(stem):
                    if head.part_of_speech == part_of_speech:
                        yield head._replace(lemma=prefix + head.lemma)
                    elif part_of_speech == "ADJ" and head.form in ("participle", "progressive"):
                        yield Analysis(spelling, "ADJ", BASE)


def _by_ending(spelling: str) -> list[Analysis]:
    inflected = [
        Analysis(stem, part_of_speech, form)
        for part_of_speech in ("NOUN", "VERB")
        for form, ending in ENDINGS[part_of_speech].items()
        if (stem := _stem(spelling, ending)) and (part_of_speech in _classes(stem) or ending != "s")
    ]
    if inflected and spelling.endswith("s"):
        return inflected
    if inflected:
        return [
            *inflected,
            Analysis(spelling, "ADJ", BASE),
            *[Analysis(spelling, "NOUN", BASE)] * (spelling[-1] == "g"),
        ]
    return [Analysis(spelling, part_of_speech, BASE) for part_of_speech in _classes(spelling)]


def _classes(word: str) -> list[str]:
    """The parts of speech that the suffix of an uninflected word allows."""
    marked = [part for part, suffixes in _SUFFIXES.items() if word[_SHORTEST_STEM:].endswith(tuple(suffixes.split()))]
    return marked or ["NOUN", "ADJ", "VERB"]


def _stem(spelling: str, ending: str) -> str | None:
    """The likeliest stem: a known word, or else one that ends as English words do."""
    if ending == "s" and spelling.endswith(("ss", "us", "is")):
        return None
    candidates = [
        stem for stem in stems(spelling, ending) if len(stem) >= _SHORTEST_STEM and re.search("[aeiouy]", stem)
    ]
    return min(candidates, key=lambda stem: (not analyses(stem), _is_odd(stem)), default=None)


def _is_odd(stem: str) -> bool:
    """Whether a stem ends as few words do, for want of an e (blorv), with a needless one, or with a doubled letter."""
    return bool(
        re.search(
            r"(?:[cuv]|[^aeioulrw]l|(?:[aeioy]|[aeiou]u)[sz]|[^aeiou]use|[dr]g|..[^aeiou]at|ie|(?:ss|x|ch|sh)e|([^flsz])\1e?)$",
            stem,
        )
    )


def _right_forms(spelling: str) -> list[str]:
    """If the spelling is a regular ending on a common word that inflects otherwise, the forms that were meant."""
    return [
        right
        for part_of_speech in ("VERB", "NOUN")
        for form, ending in ENDINGS[part_of_speech].items()
        for stem in dict.fromkeys([*stems(spelling, ending), spelling.removesuffix(ending)])
        if stem != spelling and _is_common(stem, part_of_speech)
        if spelling not in (spellings := inflections(stem, part_of_speech)[form])
        for right in spellings
    ]


def _corrections(spelling: str) -> Iterator[str]:
    """What was meant, if two letters were swapped, or one was left out or doubled, or a long word has a wrong one."""
    for place in range(len(spelling)):
        before, letter, after = spelling[:place], spelling[place], spelling[place + 1 :]
        yield before + after[:1] + letter + after[1:]
        if len(spelling) > 2:
            yield from (before + letter + missing + after for missing in ascii_lowercase + "'")
        if after.startswith(letter):
            yield before + after
        if before and len(spelling) >= _LONG:
            yield from (before + right + after for right in ("", *ascii_lowercase))


@cache
def _ranks() -> dict[str, int]:
    return {spelling: rank for rank, spelling in enumerate(extract.field("#common", "FORM"))}
