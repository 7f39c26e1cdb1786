"""What the dictionary says of a predicate's name: taller-than compares, and sit-on is a sitting on something."""

from functools import cache, lru_cache

from atn.grammars.english.classes import ADJECTIVES, NAMES, PREPOSITIONS, VERBS
from atn.reasoning.english import shapes
from atn.words import dictionary, relations
from atn.words.inflection import inflections

_UNSPLIT = ("idioms", "intensional", "nowhere")
_PARTICLES = (*VERBS["particles"], "over", "on")
_IMPERSONAL = ("animal", "place", "group")
_DYES = ADJECTIVES["colours"].keys() - {"gold", "orange", "silver"}
MOVING = frozenset((*VERBS["moving"], *VERBS["going"]))


@cache
def compared(name: str) -> str | None:
    """The adjective of a comparative: tall for taller-than."""
    analyses = dictionary.analyses(name.removesuffix("-than")) if name.endswith("-than") else ()
    return next((each.lemma for each in analyses if each.form == "comparative"), None)


@cache
def verb_and_preposition(name: str, prepositions: tuple[str, ...]) -> tuple[str, str] | None:
    """None if the two say something else together than apart, as turn-off and proud-of do."""
    verb = next((each for each in VERBS["compounds"] if name.startswith(f"{each}-")), name.partition("-")[0])
    preposition = name[len(verb) + 1 :]
    if name in prepositions or preposition not in prepositions or any(name in VERBS[each] for each in _UNSPLIT):
        return None
    if verb in ADJECTIVES["placed"] or verb in VERBS["compounds"]:
        return verb, preposition
    as_verb, as_adjective = dictionary.lemma(verb, "VERB"), dictionary.lemma(verb, "ADJ")
    if not as_verb or (as_adjective and as_adjective.count > as_verb.count) or preposition in PREPOSITIONS["for-nouns"]:
        return None
    together = dictionary.particles(verb).get(preposition)
    is_particle = preposition in _PARTICLES and together and "transitive" in together.traits
    return None if is_particle and verb not in VERBS["located"] else (verb, preposition)


def verbs_of(participle: str) -> list[str]:
    return [
        each.lemma for each in dictionary.analyses(participle) if each.form == "participle" and each.lemma != participle
    ]


def doings_of(adjective: str) -> list[str]:
    """The verbs whose form in -ing it is, unless it has a sense of its own, as *promising* has."""
    analyses = () if adjective in ADJECTIVES["participles"] else dictionary.analyses(adjective)
    return [each.lemma for each in analyses if each.form == "progressive"]


def is_state(name: str) -> bool:
    """Whether it is often an adjective, or is no verb and no noun, as a preposition is."""
    counts = {part: entry.count for part in ("ADJ", "VERB", "NOUN") if (entry := dictionary.lemma(name, part))}
    return 10 * counts.get("ADJ", -1) >= max(counts.values()) if counts else "-" not in name


def has_object(name: str, places: int, prepositions: tuple[str, ...]) -> bool:
    """Sitting on a bench has none."""
    return places > 1 + bool(verb_and_preposition(name, prepositions))


@cache
def is_nationality(name: str) -> bool:
    """Or any other adjective that has a capital: Italian, Catholic."""
    entry = dictionary.lemma(name, "ADJ")
    return bool(entry.traits.get("capitalised", 0) > 0.5 if entry else dictionary.homeland(name))


def is_gradable(adjective: str) -> bool:
    return bool(dictionary.lemma(adjective, "ADJ") and any(inflections(adjective, "ADJ").values()))


@lru_cache(maxsize=8192)
def is_kind(noun: str, genus: str) -> bool:
    """Or the genus itself."""
    return noun == genus or (relations.implies(noun, genus, "NOUN") and (genus != "person" or may_be_person(noun)))


def may_be_person(noun: str) -> bool:
    is_open = noun in shapes.CLASSLESS or not dictionary.lemma(noun, "NOUN")
    return is_open or _share(noun, "person") > max(_share(noun, each) for each in _IMPERSONAL)


def is_worn(noun: str) -> bool:
    """One may be in black, too."""
    return noun in _DYES or _share(noun, "worn") > 0.5 > _share(noun, "substance")


def is_relating(name: str) -> bool:
    """Whether it is an adjective that mostly stands for a noun, as *electrical* does, and is no nationality."""
    entry = dictionary.lemma(name, "ADJ")
    return bool(entry and entry.traits.get("relational", 0) > 0.5) and not is_nationality(name)


def is_role(noun: str) -> bool:
    """Whether it is something that a person may be for a while."""
    return _share(noun, "person") > 0.5 and noun not in ("person", "man", "woman", "human")


def is_given_name(name: str) -> bool:
    """Whether it is one, or begins with one as the name of no place or body does."""
    first, *rest = name.split() or [""]
    is_person = not rest or not (is_place(name) or rest[-1] in NAMES["bodies"])
    return is_person and "given" in (dictionary.name(first) or ())


def is_place(name: str) -> bool:
    return (dictionary.name(name.replace(" ", "_")) or {}).get("place", 0) > 0.5


def is_region(noun: str) -> bool:
    """A country is as often a body of people, but it stays where it is."""
    return _share(noun, "place") > 0.3


def is_abstract(noun: str) -> bool:
    """Or a body, such as a choir: to be in one is not to be anywhere. A part is of whatever sort its whole is."""
    return noun != "part" and _share(noun, "abstract", "event", "time", "group") > 0.5 and not is_region(noun)


def _share(noun: str, *traits: str) -> float:
    entry = dictionary.lemma(noun, "NOUN")
    return sum(entry.traits.get(trait, 0) for trait in traits) if entry else 0
