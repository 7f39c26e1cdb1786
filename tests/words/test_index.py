import pytest

import atn
from atn.words import extract
from atn.words.entries import Entry
from atn.words.index import EntryIndex, inflected

CATEGORIES = {"NOUN": "CN", "VERB": "IV", "ADJ": "ADJ"}
MADE_UP = [
    *[Entry(word, "IV") for word in ("blie", "glick", "frop", "snaze", "pry", "go off", "out-run", "straß")],
    *[Entry(word, "CN") for word in ("ice cream", "snow-man", "wugch", "o'wug")],
    Entry("wug", "CN", forms={"plural": ("zen wugs",)}),
]


def test_an_entry_is_found_by_each_of_its_forms():
    lines = [line.split() for letter in "gm" for line in extract.lines(letter)][::5]
    entries = [Entry(word, CATEGORIES[kind]) for word, kind, *_ in lines if kind in CATEGORIES] + MADE_UP
    entries += [Entry(word, "IV") for word in ("go", "be", "panic", "lie")] + [Entry("mouse", "CN")]
    index = EntryIndex(entries)
    for entry in entries:
        for spelling in [entry.word, *(each for forms in inflected(entry).forms.values() for each in forms)]:
            assert entry in index.beginning([spelling.split()[0].upper()]), spelling


@pytest.fixture(scope="module")
def large(tmp_path_factory):
    rows = [f"w{number}ug,{'noun' if number % 2 else 'intransitive'}" for number in range(2000)]
    (path := tmp_path_factory.mktemp("lexicon") / "words.csv").write_text("\n".join(["word,category", *rows]))
    return path


@pytest.mark.parametrize("grammar", ["ptq", "english"])
def test_only_the_words_of_a_sentence_are_inflected(large, grammar, monkeypatch):
    asked = set()
    tolerated = atn.words.index.tolerated
    monkeypatch.setattr("atn.words.index.tolerated", lambda word, kind: asked.add(word) or tolerated(word, kind))
    reading = atn.parse("Every w1999ug w1998ugs.", grammar=grammar, lexicon=large)[0]
    assert str(reading.formula) == "∀u[w1999ug*(u) → w1998ug*(u)]"
    assert "w1998ug" in asked and len(asked) < 20


def test_a_rejection_suggests_the_words_of_a_lexicon(large):
    assert "w1998ugs" in str(atn.parse("John w1998ugz", lexicon=large).error)
