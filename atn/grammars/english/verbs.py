"""From what the dictionary and the lists know of a verb to its frames: a category for each thing that can follow it."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

from atn.grammars.english.classes import PREPOSITIONS, VERBS, seconds
from atn.grammars.english.senses import Usage, rarity
from atn.words.dictionary import particles
from logic.terms import Bound, Down, Lambda
from logic.types import PROPERTY

FORMS = {
    "base": ("bare", "finite i you we they habitual"),
    "third_person": ("finite third habitual",),
    "past": ("form=past",),
    "participle": ("participle",),
    "progressive": ("progressive",),
}
"""The feature values of each form."""

_FRAMES = (
    # list                  trait                suffix     category  values
    ("that",                "",                  "-that",   "IV/t",   "that-clause bare-clause"),
    ("question",            "whether",           "-wh",     "IV/Q",   ""),
    ("infinitive",          "infinitive",        "-to",     "IV//IV", "to-infinitive"),
    ("raising",             "",                  "-to",     "IV//IV", "to-infinitive raises"),
    ("bare-infinitive",     "",                  "-to",     "IV//IV", "bare-infinitive"),
    ("gerund",              "gerund",            "",        "IV//IV", "gerund"),
    ("raising-gerund",      "",                  "",        "IV//IV", "gerund raises"),
    ("subject-infinitive",  "",                  "-that",   "IV/t",   "to-infinitive"),
    ("subject-bare",        "",                  "",        "IV/t",   "bare-infinitive"),
    ("subject-gerund",      "",                  "",        "IV/t",   "gerund"),
    ("subject-predicate",   "",                  "",        "IV/t",   "small-clause"),
    ("object-that",         "",                  "-that",   "TV/t",   "that-clause"),
    ("subjunctive",         "",                  "-that",   "IV/t",   "subjunctive"),
    ("promise",             "",                  "-that",   "TV/t",   "to-infinitive"),
    ("object-question",     "",                  "-wh",     "TV/Q",   ""),
    ("object-infinitive",   "object-infinitive", "-to",     "TV/IV",  "to-infinitive"),
    ("object-bare",         "",                  "-to",     "TV/IV",  "bare-infinitive"),
    ("double",              "ditransitive",      "",        "DTV",    "none"),
    ("bet",                 "",                  "-that",   "DTV/t",  ""),
    ("weather",             "",                  "",        "Weather", ""),
    ("liking",              "",                  "",        "Liking", ""),
    ("spending",            "",                  "",        "TV/IV",  "noun-phrase"),
    ("presenting",          "",                  "",        "Present", ""),
    ("mutual",              "",                  "",        "Mutual", ""),
)  # fmt: skip
_UNCHANGED = Lambda(PROPERTY, Down(Bound(0)))
_UNLISTED = 2.5
"""What a frame costs that only the dictionary gives."""
_UNATTESTED = 4.5
_SMALL = ("subject-bare", "subject-gerund", "subject-predicate")
_MOVABLE = ("along", "apart", "around", "aside", "forward", "in", "on", "over", "through", "together")
"""These are particles only where the dictionary says so."""


def frames(verb: str, traits: Mapping[str, float] | None, prepositions: Iterable[str]) -> Iterator[Usage]:
    """Whatever its form. A verb of which nothing is known may or may not have an object."""
    shares = {"intransitive": 1, "transitive": 1} if traits is None else traits
    if verb not in VERBS["only-predicate"]:
        yield from _plain(verb, shares, prepositions)
    yield from with_particles(verb)
    yield from with_two_objects(verb)
    for listed, trait, suffix, category, values in _FRAMES:
        if verb in VERBS[listed]:
            rare = 3 * (verb in VERBS["hardly-small"]) + 1.3 * (verb in VERBS["seldom-small"])
            yield Usage(verb + suffix, category, values, rare if listed in _SMALL else 0)
        elif shares.get(trait, 0) >= 0.3 and not any(
            verb in VERBS[other] for other in ("raising", "subject-infinitive", "subject-predicate", "promise")
        ):
            yield Usage(verb + suffix, category, values, _UNLISTED)
    if verb not in VERBS["that"] and verb not in VERBS["raising"]:
        yield Usage(f"{verb}-that", "IV/t", "that-clause", _UNLISTED if shares.get("that") else 7)
    if verb in VERBS["predicate"]:
        takes_noun = verb in VERBS["predicate-noun"]
        yield Usage(verb, "IV//IV", "small-clause" + " noun-phrase" * takes_noun, 0 if takes_noun else 0.7)
    if verb in VERBS["going"]:
        yield Usage(f"{verb}-to", "PV", "whither", needs="whither")
    if verb in VERBS["passive"]:
        yield Usage(verb, "IV//IV", "small-clause raises", meaning=_UNCHANGED)
    for preposition in seconds(VERBS["oblique-infinitive"], verb):
        yield Usage(f"{verb}-{preposition}", "TV/IV", f"small-clause {preposition}", needs=preposition)
    for preposition in seconds(VERBS["object-gerund"], verb):
        yield Usage(f"{verb}-{preposition}", "TV/IV", f"gerund {preposition}", needs=preposition)
    if verb in VERBS["seeming"]:
        yield with_preposition(verb, "like")
    for preposition in seconds(VERBS["mutual-with"], verb):
        yield Usage(f"{verb}-{preposition}", "Mutual")


def _plain(verb: str, shares: Mapping[str, float], prepositions: Iterable[str]) -> Iterator[Usage]:
    alone, placed, with_object = (shares.get(trait, 0) for trait in ("intransitive", "preposition", "transitive"))
    most = max(alone, placed, with_object) or 1

    def cost(share: float) -> float:
        return min(_UNATTESTED, rarity(share / most))

    if verb not in VERBS["transitive"]:
        collective = 3 * (verb in VERBS["mutual"] or verb in VERBS["weather"]) / (1 + 5 * (verb in VERBS["or-alone"]))
        yield Usage(
            verb, "IV", "alone", cost(max(alone, placed / 2)) + collective, intensional=verb in VERBS["changing"]
        )
    if verb not in VERBS["intransitive"]:
        no_passive = "alone" * (verb in VERBS["no-passive"])
        yield Usage(
            verb, "TV", no_passive, cost(with_object) + 0.1 * (verb == "do"), intensional=verb in VERBS["intensional"]
        )
    listed = particles(verb)
    for preposition in prepositions:
        if (
            preposition in listed
            and "transitive" in listed[preposition].traits
            and preposition not in VERBS["particles"]
        ):
            yield with_preposition(verb, preposition)
        elif preposition in listed and "transitive" in listed[preposition].traits and verb not in VERBS["located"]:
            continue  # It is a particle: she picked it up.
        elif preposition == "by" and max(alone, placed) < with_object:
            continue  # It would be taken for the agent of a passive.
        elif verb not in VERBS["transitive"] and preposition not in PREPOSITIONS["loose"]:
            yield with_preposition(verb, preposition).dearer(
                cost(max(alone, placed)) + (preposition in ("of", *VERBS["particles"]))
            )


def idioms(verb: str, following: Sequence[str], prepositions: Collection[str]) -> Iterator[tuple[int, Usage]]:
    """Those that a verb makes with the next words, each with its length short of a last preposition."""
    for listed, suffix, values in (("raising-with", "-to", "to-infinitive raises"), ("gerund-with", "", "gerund")):
        if following and (root := f"{verb}-{following[0]}") in VERBS[listed]:
            yield 2, Usage(root + suffix, "IV//IV", values)
    for rest in seconds(VERBS["idioms"], verb):
        *words, last = rest.split("-")
        if last in prepositions:
            usage = Usage(f"{verb}-{rest}", "PV", last, needs=last)
        else:
            words, usage = [*words, last], Usage(f"{verb}-{rest}", "IV", "phrase")
        if list(following[: len(words)]) == words:
            yield 1 + len(words), usage


def with_preposition(verb: str, preposition: str, value: str = "") -> Usage:
    """A verb makes one predicate with its preposition: talk-to."""
    root = f"{verb}-{preposition}"
    return Usage(
        root, "PV", f"prep={value or preposition}", intensional=root in VERBS["intensional"], needs=preposition
    )


def with_particles(verb: str) -> Iterator[Usage]:
    listed = particles(verb)
    for particle in (*VERBS["particles"], *(particle for particle in _MOVABLE if particle in listed)):
        traits = listed[particle].traits if particle in listed else {}
        for category, frames in (("IV-Prt", ("intransitive", "preposition")), ("TV-Prt", ("transitive",))):
            cost = 0.2 if any(frame in traits for frame in frames) else 2
            if particle in VERBS["particles"] or cost < 1:
                yield Usage(f"{verb}-{particle}", category, particle, cost + (particle in _MOVABLE), needs=particle)


def with_two_objects(verb: str) -> Iterator[Usage]:
    """Who is given something needs no preposition in the predicate; where it is put does."""
    for preposition in ("to", "for"):
        if verb in VERBS[f"double-{preposition}"]:
            yield Usage(verb, "DTV", preposition, 0 if preposition == "to" else 0.3, needs=preposition)
            yield Usage(verb, "DTV", "none", 0 if preposition == "to" else 1)
    for preposition in seconds(VERBS["with-preposition"], verb):
        yield Usage(verb if preposition == "to" else f"{verb}-{preposition}", "DTV", preposition, needs=preposition)
