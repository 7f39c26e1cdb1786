"""The words of a database as English has words: each spelling with its category and features."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import chain, pairwise, product, starmap

from atn.grammars.english import names as proper
from atn.grammars.english import verbs
from atn.grammars.english.senses import Usage
from atn.models.interpreting.common_words import TOTALS
from atn.models.interpreting.names import Bearer, Span, folded, phrase
from atn.models.schemas import naming
from atn.models.schemas.catalogue import NAME, Catalogue, Kind
from atn.models.schemas.naming import PREPOSITIONS, conventions
from atn.models.schemas.schema import FLAGS, Column, Sort
from atn.words import dictionary
from atn.words.inflection import inflections, tolerated
from atn.words.splitting import split_text
from logic.models import spelling

WHENS = ("in", "on", "at", "before", "after", "since", "until")
"""What may follow the verb of an event."""
_GENERAL = (
    "contain",
    "include",
    "belong to",
    "located in",
    "situated in",
    "found in",
    "lie in",
    "exist in",
    "equal to",
)
_ANY_SORT = "person animal object body place"
_SLIP = 2
"""What a verb costs that does not agree with its subject, or a noun without its article."""

Spelt = tuple[str, Usage]


class Lexicon:
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        self._phrases: dict[str, list[tuple[list[str], Usage]]] = {}
        self._sorts: dict[str, list[Sort]] = {}
        """Those that each noun is for."""
        own = [spelt for sort in catalogue.schema.sorts.values() for spelt in self._of_sort(sort)]
        self.nouns = {usage.root for _, usage in own if usage.category == "CN"}
        self.counts = {spelling(noun) for kind in catalogue.kinds if kind.column for noun in kind.column.counts}
        self.roots = {usage.root for _, usage in own}
        columns = [column for sort in catalogue.schema.sorts.values() for column in sort.columns]
        self.roots |= {spelling(verb) for column in columns for verb in (*column.verbs, *column.inverse)}
        general = [spelt for verb in _GENERAL for spelt in _verb(verb)]
        general += [(word, Usage(word, "ADJ", "attributive")) for word in TOTALS]
        general += [spelt for word in ("total", "sum", "average", "mean") for spelt in _noun(word)]
        for text, usage in dict.fromkeys([*own, *general]):
            if pieces := [piece.casefold() for piece in split_text(text)]:
                self._phrases.setdefault(pieces[0], []).append((pieces, usage))

    def _of_sort(self, sort: Sort) -> Iterator[Spelt]:
        for noun in sort.nouns:
            self._sorts.setdefault(folded(noun), []).append(sort)
            yield from _noun(noun)
        for verb in sort.verbs:
            yield from _verb(verb)
        for column in (*sort.columns, *[NAME] * bool(sort.called)):
            for noun in column.nouns if column.kind == "link" else ():
                self._sorts.setdefault(folded(noun), []).append(self._catalogue.target(column))
            yield from _of_column(column)

    def may_be_name(self, word: str, place: int, small: Collection[str]) -> bool:
        """Of a word that no value spells."""
        is_marked = place > 0 and word[0].isupper() and not word.isupper()
        is_common = word.casefold() in small or (dictionary.analyses(word.casefold()) and not proper.is_given(word))
        return word.casefold() not in self._phrases and (is_marked or not is_common)

    def lengthened(self, words: Sequence[str], found: Mapping[Span, list[Bearer]]) -> dict[Span, list[Bearer]]:
        """The names that were found, and the longer ones that they are part of."""
        longer = {span: list(bearers) for span, bearers in found.items()}
        for span, bearer in chain(self._with_nouns(words, found), _with_places(words, found), self._numbered(words)):
            longer.setdefault(span, []).append(bearer)
        return longer

    def _with_nouns(self, words: Sequence[str], found: Mapping[Span, list[Bearer]]) -> Iterator[tuple[Span, Bearer]]:
        """Mount Whitney, the Ohio river, room B12."""
        for (start, end), bearers in found.items():
            before, after = (folded("".join(each)) for each in (words[:start][-1:], words[end:][:1]))
            for bearer in (bearer for bearer in bearers if bearer.plural is False):
                sort, column = bearer.kind
                if before in column.nouns if column else sort in self._sorts.get(before, ()):
                    yield (start - 1, end), bearer
                if not column and sort in self._sorts.get(after, ()):
                    yield (start, end + 1), bearer

    def _numbered(self, words: Sequence[str]) -> Iterator[tuple[Span, Bearer]]:
        """Order 17."""
        for place, (noun, number) in enumerate(pairwise(words)):
            for sort in self._sorts.get(folded(noun), ()) if number.isdecimal() and len(number) < 19 else ():
                if len(key := self._catalogue.rows(sort).key) == 1 and (sort.key or not sort.called):
                    yield (place, place + 2), Bearer(Kind(sort), (((key[0], int(number)),),))

    def usages(
        self, words: Sequence[str], values: Mapping[Span, list[Bearer]], small: Collection[str]
    ) -> list[list[tuple[int, Usage]]]:
        """The ways to take the words from each place of a sentence on."""
        lower = [word.casefold() for word in words]
        found = [
            [
                (len(pieces), usage)
                for pieces, usage in self._phrases.get(word, ())
                if lower[place : place + len(pieces)] == pieces
            ]
            for place, word in enumerate(lower)
        ]
        for (start, end), bearers in values.items():
            # A name is more likely the whole of a run of words than a part of it.
            is_part = any(first <= start and end <= last and last - first > end - start for first, last in values)
            is_word = any(length >= end - start for length, _ in found[start]) or lower[start] in small
            cost = 0.5 * is_part + (is_word and words[start].islower())
            found[start] += [(end - start, usage.dearer(cost)) for usage in _of_value(words[start:end], bearers)]
        return found


@lru_cache(maxsize=8)
def lexicon_of(catalogue: Catalogue) -> Lexicon:
    return Lexicon(catalogue)


def root_of(bearer: Bearer) -> str:
    """The predicate that a value gives, as a noun or an adjective."""
    return spelling(" ".join(str(value) for _, value in bearer.spellings[0]))


def is_category(kind: Kind) -> bool:
    if kind.column:
        return kind.column.kind == "category"
    return any(noun.split()[-1] in conventions()["categories"] for noun in kind.sort.nouns)


def is_noun(bearer: Bearer) -> bool:
    """A category is, and so is the name of a thing if it is a common noun: a hammer."""
    (_, value), *_ = bearer.spellings[0]
    *modifiers, head = str(value).casefold().split() or [""]
    is_common = dictionary.lemma(head, "NOUN") and all(dictionary.name(word) is None for word in modifiers)
    return is_category(bearer.kind) or bool(is_common and not bearer.kind.column and not bearer.kind.sort.person)


def _with_places(words: Sequence[str], found: Mapping[Span, list[Bearer]]) -> Iterator[tuple[Span, Bearer]]:
    """Portland Maine, or Portland, Maine."""
    for (start, middle), (after, end) in product(found, repeat=2):
        if middle + ("".join(words[middle : middle + 1]) == ",") == after:
            pairs = product(found[start, middle], found[after, end])
            yield from (((start, end), bearer) for bearer in starmap(_within, pairs) if bearer)


def _within(thing: Bearer, place: Bearer) -> Bearer | None:
    """Those of a name that are in a place, where their own row spells the place."""
    ((name, value), *more), sort = place.spellings[0], thing.kind.sort
    own = [place.kind.column] if place.kind.column and place.kind.sort is sort else []
    own += [link for link in sort.links if (link.to, link.on, None) == (place.kind.sort.name, name, place.kind.column)]
    if (
        thing.kind.column
        or more
        or len(own) != 1
        or not any(map(naming.is_place, own[0].nouns or place.kind.sort.nouns))
    ):
        return None
    return Bearer(thing.kind, tuple((*spelt, (own[0].name, value)) for spelt in thing.spellings))


def _of_value(words: Sequence[str], bearers: Iterable[Bearer]) -> Iterator[Usage]:
    found = []
    for bearer in bearers:
        root, is_common = root_of(bearer), words[0].islower()
        if bearer.plural is False:
            cost = 0.3 * (is_category(bearer.kind) and is_common)
            text = phrase(words)
            is_figure = re.fullmatch(r"[\d.-]+", text)  # Its quotation marks tell the name 1984 from the number.
            found.append(proper.name(f"“{text}”" if is_figure else text, _ANY_SORT, cost + bool(is_figure)))
        if is_noun(bearer):
            last = words[-1].casefold()
            agr = "they" if bearer.plural or (bearer.plural is False and naming.singular(last) != last) else "third"
            found.append(Usage(root, "CN", f"{agr} noun count {_ANY_SORT}", 0.2 if is_category(bearer.kind) else _SLIP))
            found += [Usage(root, "ADJ", "", 0.1)] * (is_category(bearer.kind) and not bearer.plural)
    return iter(dict.fromkeys(found))


def _of_column(column: Column) -> Iterator[Spelt]:
    for noun in (*column.nouns, *column.counts):
        yield from _noun(noun)
    for verb in (*column.verbs, *column.inverse):
        yield from _verb(verb)
    for adjective in (*column.more, *column.less, *(threshold.word for threshold in column.thresholds)):
        yield from _adjective(adjective, column.kind not in FLAGS)
    for unit in column.units:
        for text, agr in _numbers(unit):
            yield text, Usage(spelling(unit), "Unit", f"{agr} {'third they' * (len(unit) < 3)} unit")
    for event in column.events:
        for participle in inflections(event, "VERB")["participle"]:
            yield f"most recently {participle}", Usage(f"recently-{spelling(event)}", "Est")
        for preposition in WHENS:
            yield from _verb(f"{event} {preposition}")


def _numbers(noun: str) -> list[tuple[str, str]]:
    if noun in ("people", "staff", "personnel"):
        return [(noun, "they")]
    last = noun.split()[-1]
    plurals = (noun,) if naming.singular(last) != last else tolerated(noun, "NOUN")["plural"]
    return [(noun, "third"), *((plural, "they") for plural in plurals), *[("people", "they")] * (noun == "person")]


def _noun(noun: str) -> Iterator[Spelt]:
    for text, agr in _numbers(noun):
        usage = Usage(spelling(noun), "CN", f"{agr} noun {_ANY_SORT}")
        yield text, usage.having("count")
        if agr == "third":
            yield text, usage.having("mass").dearer(_SLIP)


def _adjective(adjective: str, is_gradable: bool) -> Iterator[Spelt]:
    yield adjective, Usage(spelling(adjective), "ADJ")
    if is_gradable and naming.is_participle(adjective):
        for words, root in ((("highest", "best", "top"), adjective), (("lowest", "worst"), f"low-{adjective}")):
            yield from ((f"{word}{gap}{adjective}", Usage(root, "Est")) for word in words for gap in " -")
    forms = inflections(adjective, "ADJ") if is_gradable and dictionary.lemma(adjective, "ADJ") else {}
    yield from ((text, Usage(f"{text}-than", "Compared", "than")) for text in forms.get("comparative", ()))
    yield from ((text, Usage(adjective, "Est")) for text in forms.get("superlative", ()))


def _verb(verb: str) -> Iterator[Spelt]:
    """A verb, perhaps with a preposition; or a participle or an adjective with one; or a preposition by itself."""
    *words, last = verb.casefold().split()
    has_preposition = last in (*PREPOSITIONS, *WHENS)
    head, root = " ".join(words if has_preposition else [*words, last]), spelling(verb)
    if not head:
        return
    quality = Usage(root, "PA", last)
    if has_preposition and not dictionary.lemma(head.split()[0], "VERB") and dictionary.analyses(head):
        yield head, quality
        return
    frame = Usage(root, "PV", f"prep={last}") if has_preposition else Usage(root, "TV")
    for form, texts in {"base": (head,), **inflections(head, "VERB")}.items():
        for text in texts:
            yield from ((text, frame.having(values)) for values in verbs.FORMS[form])
            if form in ("base", "third_person"):
                yield text, frame.having("finite habitual").dearer(_SLIP)
            elif form == "participle" and has_preposition:
                yield text, quality
