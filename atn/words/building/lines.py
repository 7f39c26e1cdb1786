"""Chooses the words of the extract and writes its lines."""

import re
import tomllib
from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from atn.words.building import wordnet
from atn.words.building.forms import Inflector
from atn.words.building.senses import Senses
from atn.words.building.traits import traits
from atn.words.building.wordnet import Synset, WordNetSense
from atn.words.dictionary import Lemma
from atn.words.numerals import numeral
from atn.words.spelling import Forms, regular, stems

_WORD = re.compile(r"[a-z]+(?:[-'][a-z]+)*")
_NO_NOUNS = frozenset({"taxonomic_group%1:14:00", "letter%1:10:01"})
_CORRECTED_SHARE = 0.5
"""The least share of a trait that our corrections give a word."""
_Senses = Mapping[str, list[WordNetSense]]
_PEOPLE, _PLACES = 18, (15, 17)
_EVERYDAY = (5, 6, 13, _PEOPLE)
"""The lexicographer files of animals, artifacts, food and people."""
_DISTRICT = "district%1:15:00"
_COMMON = 3
"""How often a lemma is tagged, at least, if a slip is to be corrected to one of its forms."""


def extracted(folder: Path) -> bytes:
    corrections, inflector = _data("corrections"), Inflector(_data("forms"))
    lines: list[str] = []
    numbered, known = Senses(_data("senses")), set[str]()
    lemmas_of: dict[str, set[str]] = defaultdict(set)
    frequency: Counter[str] = Counter()
    for part_of_speech in wordnet.FILES:
        synsets, exceptions = wordnet.synsets(folder, part_of_speech), wordnet.exceptions(folder, part_of_speech)
        senses = wordnet.senses(folder, part_of_speech, synsets)
        lemmas = _lemmas(senses, part_of_speech, corrections[part_of_speech])
        own = {word: [sense for sense in senses.get(word, ()) if not _misleads(sense)] for word in lemmas}
        phrases = {"NOUN": _compounds, "VERB": _two_word_verbs}.get(part_of_speech, lambda *_: {})(senses, own)
        fields = numbered.fields(own | phrases, part_of_speech, synsets)
        if part_of_speech == "NOUN":
            nouns, things = senses, synsets
            lines += [f"{word} COMPOUND\t{fields[word]}" for word in phrases]
        if part_of_speech == "VERB":
            lines += [_line(v.replace("_", " WITH "), _lemma(phrases[v], "VERB"), {}, fields[v]) for v in phrases]
        if part_of_speech == "ADJ":
            places = {word: _homeland(own[word][0], things) for word in lemmas if own[word]}
            places |= corrections["ADJ"]["places"]
            lines += [f"{word} PLACE\t{names}" for word, names in places.items() if names]
        known.update(lemmas)
        for word, entry in lemmas.items():
            is_plain = max(entry.traits.get(trait, 0) for trait in ("capitalised", "relational")) < 0.5
            forms = inflector.forms(word, part_of_speech, exceptions.get(word, ()), is_plain)
            usual = regular(word, part_of_speech)
            lines.append(_line(f"{word} {part_of_speech}", entry, {} if forms == usual else forms, fields[word]))
            for spelling in _spellings(forms) - _spellings(usual) - {word}:
                lemmas_of[spelling].add(word)
            if entry.count >= _COMMON:
                frequency.update(dict.fromkeys({word, *_spellings(forms)}, entry.count))
        lines.append(_ranking(part_of_speech, {word: entry.count for word, entry in lemmas.items() if entry.count}))
    lines += [f"{spelling} FORM\t{' '.join(sorted(words))}" for spelling, words in lemmas_of.items()]
    lines += [
        *_names(nouns, {*known, *lemmas_of, "the", "van", "von"}),
        *numbered.lines(),
        _ranking("FORM", frequency),
        "#licence NOTE\tWordNet 3.0 Copyright 2006 by Princeton University. See WORDNET-LICENSE.",
    ]
    return "".join(f"{line}\n" for line in sorted(lines)).encode("ascii")


def _data(name: str) -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name(f"{name}.toml").read_text("utf-8"))


def _lemmas(senses: _Senses, part_of_speech: str, corrections: Mapping[str, Any]) -> dict[str, Lemma]:
    lemmas = {}
    wanted, unwanted = set(corrections["keep"].split()), set(corrections["drop"].split())
    for word in senses:
        if word in wanted or (word not in unwanted and _is_word(word, part_of_speech)):
            kept = [sense for sense in senses[word] if not _misleads(sense)] or senses[word] * (word in wanted)
            if kept:
                lemmas[word] = _lemma(kept, part_of_speech)
    if part_of_speech == "NOUN":
        lemmas = {word: entry for word, entry in lemmas.items() if word in wanted or not _is_plural(word, lemmas)}
    for trait, words in corrections["add"].items():
        for word in words.split():
            entry = lemmas.get(word, Lemma(0, 1, {}))
            share = entry.traits.get("person", 1) if trait in ("male", "female") else _CORRECTED_SHARE
            added = {trait: max(entry.traits.get(trait, 0), share if word in lemmas else 1)} if trait != "none" else {}
            lemmas[word] = entry._replace(traits={**entry.traits, **added})
    for trait, words in corrections.get("remove", {}).items():
        for word in words.split():
            lemmas[word] = lemmas[word]._replace(traits={**lemmas[word].traits, trait: 0})
    return lemmas


def _is_word(word: str, part_of_speech: str) -> bool:
    """Whether it is a single word, and not a numeral or so short that it is most likely an abbreviation."""
    is_cardinal = part_of_speech != "VERB" and any(not is_ordinal for *_, is_ordinal in numeral([word], 0))
    return bool(_WORD.fullmatch(word) and len(word) > 2 and re.search("[aeiouy]", word)) and not is_cardinal


def _misleads(sense: WordNetSense) -> bool:
    """Whether it is a name, an acronym, a Latin genus, a letter, or a number in Roman or other digits."""
    is_number = any(text.isdigit() for text in sense.synset.words) and sense.synset.lexicographer_file in (0, 23)
    is_taxon_or_letter = sense.ancestors & _NO_NOUNS and (sense.written[0].isupper() or not sense.tagged)
    return bool(sense.synset.targets("@i") or sense.written.isupper() or is_number or is_taxon_or_letter)


def _is_plural(word: str, nouns: Mapping[str, Lemma]) -> bool:
    """WordNet lists *eyes* and *years* as nouns of their own, which would make them singular."""
    singulars = [nouns[stem] for stem in stems(word, "s") if stem in nouns]
    return any(noun.count >= nouns[word].count for noun in singulars) and not word.endswith(("ics", "us", "is"))


def _lemma(senses: Sequence[WordNetSense], part_of_speech: str) -> Lemma:
    shares: dict[str, float] = defaultdict(float)
    total = sum(sense.weight for sense in senses)
    for sense in senses:
        for trait in traits(sense, part_of_speech):
            shares[trait] += sense.weight / total
    return Lemma(sum(sense.tagged for sense in senses), len(senses), shares)


def _two_word_verbs(senses: _Senses, _: _Senses) -> dict[str, list[WordNetSense]]:
    return {word: own for word, own in senses.items() if re.fullmatch("[a-z]+_[a-z]+", word)}


def _compounds(senses: _Senses, nouns: _Senses) -> dict[str, list[WordNetSense]]:
    """Those that tell more than their heads do: a single noun is a kind of one, or it is no kind of its own head."""
    genera = {key for own in nouns.values() for sense in own for key in sense.ancestors}
    found = {}
    for word in senses:
        if parts := re.fullmatch("([a-z]+)_of_[a-z]+|[a-z]+_([a-z]+)", word):
            head = nouns.get(parts[1] or parts[2], ())
            own = [sense for sense in senses[word] if sense.written == word and not _misleads(sense)]
            is_plain = bool(own) and any(sense.synset.keys[0] in own[0].ancestors for sense in head)
            is_everyday = any(sense.tagged for sense in head) and own and own[0].synset.lexicographer_file in _EVERYDAY
            if head and own and (own[0].synset.keys[0] in genera or (is_everyday and not is_plain)):
                found[word] = own
    return found


def _names(senses: _Senses, other_words: Container[str]) -> Iterator[str]:
    names: dict[str, dict[str, float]] = {}
    for word in senses:
        named = [s for s in senses[word] if s.synset.targets("@i") and s.written[0].isupper()]
        if named and _WORD.fullmatch(word) and len(word) > 2:
            shares = _lemma(named, "NOUN").traits
            names[word] = {trait: shares[trait] for trait in ("person", "place") if trait in shares}
        elif named and re.fullmatch(r"[a-z]+(?:_[a-z]+){1,2}", word) and named[0].synset.lexicographer_file in _PLACES:
            names[word] = {"place": 1, "district": _DISTRICT in named[0].ancestors}
    for word, own in senses.items():  # The first names of people that it lists, if they are no other word.
        first, *others = word.split("_")
        is_person = any(sense.synset.targets("@i") and sense.synset.lexicographer_file == _PEOPLE for sense in own)
        is_new = first.isalpha() and len(first) > 2 and first not in senses and first not in other_words
        if is_person and is_new and others and others[-1] in senses and len(others) < 3:
            names[first] = {"person": 1, "given": 1}
    given = _data("given_names")
    places = given.pop("places").lower().split()
    for gender, words in given.items():
        for word in words.lower().split():
            gendered = {} if gender == "either" else {gender: 1}
            names[word] = {**names.get(word, {}), "person": 1, "given": 0.5 if word in places else 1, **gendered}
    return (f"{word} NAME\t{_percentages(shares)}" for word, shares in names.items())


def _homeland(adjective: WordNetSense, nouns: Mapping[str, Synset]) -> str:
    """The names of the place that it relates to, if any."""
    related = [nouns[offset] for offset in adjective.synset.targets("\\") if offset in nouns]
    places = [each for each in related if each.targets("@i") and each.lexicographer_file in _PLACES]
    return " ".join(dict.fromkeys(map(str.lower, places[0].words))) if places and adjective.written.istitle() else ""


def _line(key: str, entry: Lemma, forms: Forms, senses: str = "") -> str:
    listed = " ".join("/".join(spellings) or "-" for spellings in forms.values())
    return f"{key}\t{entry.count}\t{entry.senses}\t{_percentages(entry.traits)}\t{listed}\t{senses}".rstrip()


def _percentages(shares: Mapping[str, float]) -> str:
    rounded = {trait: max(1, round(100 * round(share, 6))) for trait, share in sorted(shares.items()) if share}
    return " ".join(trait if share == 100 else f"{trait}={share}" for trait, share in rounded.items())


def _spellings(forms: Forms) -> set[str]:
    return {spelling for spellings in forms.values() for spelling in spellings}


def _ranking(kind: str, counts: Mapping[str, int]) -> str:
    return f"#common {kind}\t{' '.join(sorted(counts, key=lambda word: (-counts[word], word)))}"
