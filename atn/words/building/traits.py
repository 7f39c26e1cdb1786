"""The traits of a sense, from its hypernyms, its frames and its definition."""

import re
from collections.abc import Iterator

from atn.words.building.wordnet import WordNetSense

_HYPERNYMS = {
    "person": "person%1:03:00 people%1:14:00 operator%1:18:00 spiritual_being%1:18:00 imaginary_being%1:18:00",
    "male": "male%1:18:00",
    "female": "female%1:18:00",
    "animal": "animal%1:03:00",
    "time": "time_period%1:28:00 time_unit%1:28:00",
    "unit": "unit_of_measurement%1:23:00 time_unit%1:28:00",
    "place": "location%1:03:00 structure%1:06:00 geological_formation%1:17:00 body_of_water%1:17:00 land%1:17:00 "
    "way%1:06:00 facility%1:06:00",
    "substance": "matter%1:03:00 fabric%1:06:00 drug%1:06:00 grass%1:20:00 precipitation%1:19:00",
    "worn": "clothing%1:06:00 footwear%1:06:00 spectacles%1:06:00 jewelry%1:06:00 hair%1:08:00",
    "event": "event%1:03:00",
    "group": "group%1:03:00",
}
_LEXICOGRAPHER_FILES = {"time": (28,), "abstract": (7, 9, 12, 16, 19, 22, 24, 26)}
"""The abstract ones are attribute, cognition, feeling, motive, phenomenon, process, relation and state."""
_GENDERED = {
    "male": "man|boy|male|son|father|brother|husband|nobleman|clergyman",
    "female": "woman|girl|female|daughter|mother|sister|wife|noblewoman",
}
_FRAMES = {
    "intransitive": (1, 2, 23),
    "transitive": (8, 9, 10, 11),
    "ditransitive": (14,),
    "dative": (15,),
    "that": (26, 34),
    "whether": (29,),
    "infinitive": (28,),
    "object-infinitive": (24,),
    "object-bare": (25,),
    "gerund": (33,),
    "adjective": (6, 7),
    "object-adjective": (5,),
    "preposition": (4, 12, 13, 22, 27),
    "object-preposition": (16, 17, 18, 19, 20, 21, 30, 31),
    "weather": (3,),
}


def traits(sense: WordNetSense, part_of_speech: str) -> set[str]:
    found: set[str] = set()
    if part_of_speech == "NOUN":
        found.update(_of_noun(sense))
    if part_of_speech == "VERB":
        frames = {frame for frame, place in sense.synset.frames if place in (0, sense.place + 1)}
        found.update(trait for trait, numbers in _FRAMES.items() if frames.intersection(numbers))
    if part_of_speech == "ADJ" and sense.synset.targets("\\"):
        found.add("relational")
    if sense.synset.words[sense.place].endswith("(p)"):
        found.add("predicative")
    if part_of_speech in ("NOUN", "ADJ") and sense.written[0].isupper():
        found.add("capitalised")
    return found


def _of_noun(sense: WordNetSense) -> Iterator[str]:
    found = [trait for trait, keys in _HYPERNYMS.items() if sense.ancestors.intersection(keys.split())]
    yield from found
    yield from (trait for trait, files in _LEXICOGRAPHER_FILES.items() if sense.synset.lexicographer_file in files)
    if "person" in found and not {"male", "female"}.intersection(found):
        # The hypernyms give few words a gender, but a definition often begins with it: "a woman who ...".
        opening = re.split(r";| (?:who|whose|whom|of|that|in|with|to|for)\b", sense.synset.gloss)[0]
        genders = [gender for gender, words in _GENDERED.items() if re.search(rf"\b(?:{words})(?![\w'])", opening)]
        if len(genders) == 1 and not re.search(r"\b(?:person|someone|child|especially|usually)\b", opening):
            yield genders[0]
