"""The usages of the words of a lexicon file. An entry says all there is of its word in its category."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain

from atn.grammars.english import open_classes, verbs
from atn.grammars.english.senses import Usage
from atn.rules.entries import own_translation
from atn.words.entries import Entry
from atn.words.index import EntryIndex, inflected
from logic.postulates import individual_in
from logic.terms import Up
from logic.types import QUANTIFIER

PLACES = {
    **dict.fromkeys(("IV", "TV", "DTV", "PV", "IV-Prt", "TV-Prt", "Mutual", "Present", "Liking"), "IV"),
    **dict.fromkeys(("ADJ", "CN/CN", "PA", "PA-er", "A-er", "Compared", "Est"), "ADJ"),
    **dict.fromkeys(("Prep", "Mark", "IAV/T"), "IAV/T"),
    **dict.fromkeys(("Every", "T"), "T"),
    **dict.fromkeys(("T/CN", "Partitive"), "T/CN"),
    **dict.fromkeys(("IAV", "Way"), "IAV"),
}
"""The category of a lexicon's entry that replaces a word of each of the grammar's categories, if not the same one."""

_VALUES = {
    "IV": "alone",
    "IV/t": "that-clause bare-clause",
    "IV//IV": "to-infinitive",
    "T/CN": "counting",
    "IAV": "manner",
}
_ANY_SORT = "person animal object body place"


Phrase = tuple[list[str], Usage]
"""With the words of its spelling, in lower case."""


class Phrases:
    """The prepositions that have these `roots`, and the lexicon's words, by their first word.

    A verb has hundreds of usages, so those of an entry are made only when a sentence may have it.
    """

    def __init__(
        self, roots: Iterable[str], entries: Sequence[Entry], prepositions: Collection[str], others: Collection[str]
    ) -> None:
        self.lexicon, self._prepositions, self._others = EntryIndex(entries), prepositions, others
        self._fixed: dict[str, list[Phrase]] = {}
        for root in roots:
            pieces = root.casefold().split("-")
            self._fixed.setdefault(pieces[0], []).extend(
                (pieces, each) for each in open_classes.preposition(root, root)
            )
        self._found = lru_cache(maxsize=1024)(self._find)

    def get(self, first: str, default: Sequence[Phrase] = ()) -> Sequence[Phrase]:
        return self._found(first) or default

    def __contains__(self, first: str) -> bool:
        return bool(self._found(first))

    def all(self) -> Iterator[Phrase]:
        """Those with the same first word come together."""
        by_first = {first: list(found) for first, found in self._fixed.items()}
        for phrase in self._of(self.lexicon.entries):
            by_first.setdefault(phrase[0][0], []).append(phrase)
        return chain.from_iterable(by_first.values())

    def of_prepositions(self) -> Iterator[Phrase]:
        yield from chain.from_iterable(self._fixed.values())
        yield from self._of(entry for entry in self.lexicon.entries if entry.category == "IAV/T")

    def _find(self, first: str) -> list[Phrase]:
        listed = [phrase for phrase in self._of(self.lexicon.beginning([first])) if phrase[0][0] == first]
        return [*self._fixed.get(first, ()), *listed]

    def _of(self, entries: Iterable[Entry]) -> Iterator[Phrase]:
        for entry in entries:
            for text, usage in usages(inflected(entry), self._prepositions, self._others):
                yield text.casefold().split(), usage


def usages(entry: Entry, prepositions: Collection[str], others: Collection[str]) -> Iterator[tuple[str, Usage]]:
    """Each with its spelling. `prepositions` are those that the rule files name, and `others` the lexicon's."""
    usage = Usage(
        entry.root, entry.category, _VALUES.get(entry.category, ""), meaning=entry.translation or entry.constant
    )
    forms = {"base": (entry.word,), **entry.forms}
    match entry.category:
        case "T":
            is_name = individual_in(Up(own_translation(entry.translation or entry.constant)), QUANTIFIER)
            yield (
                entry.word,
                usage.having(f"third {'name' if is_name else 'counting'} {_ANY_SORT} {entry.gender or ''}"),
            )
        case "CN":
            for form, agr in (("base", "third"), ("plural", "they count")):
                yield from (
                    (text, usage.having(f"noun {agr} {_ANY_SORT} {entry.gender or ''}")) for text in forms[form]
                )
        case "ADJ":
            yield from _adjective(entry, usage)
        case "IAV/T":
            value = entry.root if entry.root in prepositions else "other"
            for each in open_classes.preposition(entry.root, value):
                yield entry.word, each._replace(meaning=usage.meaning, cost=0) if each.category == "IAV/T" else each
        case "IV" | "TV" | "DTV" | "IV/t" | "IV//IV":
            for frame in _frames(entry, usage, prepositions, others):
                for form, spellings in forms.items():
                    yield from ((text, frame.having(values)) for text in spellings for values in verbs.FORMS[form])
        case _:
            yield entry.word, usage


def _adjective(entry: Entry, usage: Usage) -> Iterator[tuple[str, Usage]]:
    yield from ((entry.word, each) for each in (usage, *open_classes.with_prepositions(entry.root)))
    comparatives = entry.forms.get("comparative", ())
    yield from ((text, Usage(f"{comparatives[0].replace(' ', '-')}-than", "Compared", "than")) for text in comparatives)
    for form, category in (("comparative", "A-er"), ("superlative", "Est")):
        yield from ((text, usage._replace(category=category)) for text in entry.forms.get(form, ()))


def _frames(entry: Entry, usage: Usage, prepositions: Collection[str], others: Collection[str]) -> Iterator[Usage]:
    if entry.category == "DTV":
        yield from (
            usage.having(value)
            for value in dict.fromkeys(["to", "none", *(u.values for u in verbs.with_two_objects(entry.word))])
        )
        return
    yield usage
    if entry.category == "IV":
        yield from (verbs.with_preposition(entry.root, preposition) for preposition in prepositions)
        yield from (verbs.with_preposition(entry.root, preposition, "other") for preposition in others)
        yield from verbs.with_particles(entry.root)
