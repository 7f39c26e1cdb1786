import random
from pathlib import Path

import pytest

from atn.words import extract
from atn.words.building.lines import extracted
from atn.words.dictionary import Analysis, analyses, common, lemma, name, particles
from atn.words.inflection import inflections

WORDNET = Path("/usr/share/wordnet")


@pytest.mark.parametrize(
    ("spelling", "word", "part_of_speech", "forms"),
    [
        ("sheep", "sheep", "NOUN", "base plural"),
        ("read", "read", "VERB", "base past participle"),
        ("people", "person", "NOUN", "plural"),
        ("went", "go", "VERB", "past"),
        ("overtaken", "overtake", "VERB", "participle"),
        ("being", "be", "VERB", "progressive"),
        ("bed", "be", "VERB", ""),
        ("acquit", "acquit", "VERB", "base"),
        ("traveled", "travel", "VERB", "past participle"),
        ("travelled", "travel", "VERB", "past participle"),
        ("better", "good", "ADJ", "comparative"),
        ("better", "well", "ADV", "comparative"),
        ("happiest", "happy", "ADJ", "superlative"),
        ("years", "years", "NOUN", ""),
    ],
)
def test_a_spelling_has_just_its_forms(spelling, word, part_of_speech, forms):
    assert [found.form for found in analyses(spelling) if found[:2] == (word, part_of_speech)] == forms.split()


@pytest.mark.parametrize("spelling", ["goed", "childs", "runned", "beautifuller", "occured", "", "é", "dog NOUN", "~"])
def test_a_wrong_form_has_no_analysis(spelling):
    assert analyses(spelling) == ()


@pytest.mark.parametrize(
    "word", ["a", "in", "he", "are", "us", "it", "or", "who", "as", "at", "be", "me", "xiv", "two"]
)
def test_symbols_and_numerals_are_not_nouns(word):
    assert lemma(word, "NOUN") is None


@pytest.mark.parametrize("part_of_speech", ["NOUN", "VERB", "ADJ", "ADV"])
def test_analysis_undoes_inflection(part_of_speech):
    for word in random.Random(0).sample(common(part_of_speech, 5000), 300):
        for form, spellings in inflections(word, part_of_speech).items():
            assert all(Analysis(word, part_of_speech, form) in analyses(spelling) for spelling in spellings)


def test_bisection_finds_any_line():
    lines = extract.PATH.read_text().splitlines()
    for line in [lines[0], lines[-1], *random.Random(0).sample(lines, 300)]:
        assert next(extract.lines(line)) == line


@pytest.mark.parametrize(
    ("word", "part_of_speech", "has", "lacks"),
    [
        ("aunt", "NOUN", "female", "male"),
        ("water", "NOUN", "substance", "person"),
        ("hour", "NOUN", "unit", "animal"),
        ("monday", "NOUN", "capitalised", "place"),
        ("rain", "VERB", "weather", "that"),
        ("give", "VERB", "ditransitive", "weather"),
        ("asleep", "ADJ", "predicative", "relational"),
    ],
)
def test_traits_tell_what_kind_of_word_it_is(word, part_of_speech, has, lacks):
    traits = lemma(word, part_of_speech).traits
    assert traits[has] >= 0.5
    assert lacks not in traits


def test_two_word_verbs_are_found_by_their_first_word():
    assert {"up", "out", "off"} <= particles("pick").keys()
    assert particles("look")["after"].traits["transitive"] > 0.5
    assert particles("pic") == {}


def test_names_have_a_gender_only_if_they_are_given_to_one():
    assert name("alice") == {"person": 1, "given": 1, "female": 1}
    assert name("chris") == {"person": 1, "given": 1}
    assert name("paris")["place"] > 0.5
    assert name("table") is None


def test_common_lemmas_come_most_frequent_first():
    counts = [lemma(word, "VERB").count for word in common("VERB", 50)]
    assert len(counts) == 50
    assert counts == sorted(counts, reverse=True)


@pytest.mark.skipif(not WORDNET.is_dir(), reason="needs Debian's wordnet-base")
def test_the_extract_is_what_its_builder_writes():
    assert extracted(WORDNET).splitlines() == extract.PATH.read_bytes().splitlines()
