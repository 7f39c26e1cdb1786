"""From what the dictionary knows of a noun, adjective, adverb or preposition to its categories, features and costs."""

from collections.abc import Iterator, Mapping
from fractions import Fraction

from atn.grammars.english.classes import ADJECTIVES, NOUNS, PREPOSITIONS, seconds
from atn.grammars.english.senses import Usage
from logic.quantifiers import number
from logic.reading import read
from logic.terms import Const, Postulate
from logic.types import CONCEPT, PROPERTY, QUANTIFIER, E, Function, relation

Traits = Mapping[str, float]

FOR_VERBS = 2
"""What it costs that a preposition which is mostly a verb's modifies a noun."""
_SORTS = {"person": "person", "animal": "animal", "group": "body", "place": "place", "worn": "worn"}
_ENOUGH = 0.25
"""The share of its use from which a noun is said to have a trait."""
_ABSTRACT = tuple("tion sion ment ness ity ing ence ance ism ology ship wear ware work".split())  # noqa: SIM905
_OF = Const("of", relation(QUANTIFIER, CONCEPT), Postulate.EXTENSIONAL)


def sorts(traits: Traits) -> str:
    """The sorts of thing that a noun or a name can be of, and the gender where that is fixed."""
    found = [sort for trait, sort in _SORTS.items() if traits.get(trait, 0) >= _ENOUGH]
    found += ["animal"] * (found == ["person"] and traits.get("animal", 0) >= _ENOUGH / 2)  # A whale is no giant.
    found += ["object"] * (sum(traits.get(trait, 0) for trait in _SORTS) <= 1 - _ENOUGH)
    found = ["worn"] if traits.get("worn", 0) >= 2 * _ENOUGH else found
    genders = [
        gender for trait, gender in (("male", "masculine"), ("female", "feminine")) if traits.get(trait, 0) > 0.6
    ]
    return " ".join([*found, *(genders if {"person", "animal"} & {*found} else ["neuter"])])


def noun(lemma: str, form: str, traits: Traits | None, is_rare: bool) -> Iterator[Usage]:
    """A noun of which nothing is known may be of any sort, and a rare one may well be a mass noun."""
    agr = "they" if form == "plural" or lemma in NOUNS["only-plural"] else "third"
    is_time = lemma in NOUNS["time"] or (traits or {}).get("time", 0) > 0.8
    sort = "time neuter" if is_time else "person animal object" if traits is None else sorts(traits)
    root = "person" if lemma == "people" else lemma
    usage = Usage(root, "CN", f"{agr} noun {sort}", intensional=lemma in NOUNS["intensional"])
    shares = traits or {}
    if lemma in NOUNS["unit"]:
        is_seldom = lemma in NOUNS["seldom-unit"]
        number = "third they" if lemma in NOUNS["short-unit"] else agr
        yield Usage(root, "Unit", f"{number} {'time' if is_time else 'unit'}", 1.5 * is_seldom)
        usage = usage.dearer(0 if is_seldom else 0.6 if is_time else 1.8)
    as_mass = _cost_as_mass(lemma, traits, is_rare) if agr == "third" else None
    yield usage.having("count mass" if as_mass == 0 else "count")
    if as_mass:
        yield usage.having("mass").dearer(as_mass)
    if lemma in NOUNS["imitations"] and agr == "third":
        yield Usage(lemma, "CN/CN")
    if 0.05 <= shares.get("person", 0) < _ENOUGH:
        yield usage._replace(values=f"{agr} noun count person").dearer(2)
    for listed, takes in (("that", "that-clause"), ("infinitive", "to-infinitive")):
        if lemma in NOUNS[listed]:
            yield Usage(lemma, "Content", f"{agr} neuter object {takes}")


def _cost_as_mass(lemma: str, traits: Traits | None, is_rare: bool) -> float | None:
    """None if it is only counted. A noun that is usually capitalised, as *French* is, is a name when it stands bare."""
    if traits is None:
        return 2
    if traits.get("capitalised", 0) > 0.5:
        return None
    if lemma in NOUNS["mass"] or traits.get("substance", 0) >= max(_ENOUGH, 2 * traits.get("person", 0)):
        return 0
    if traits.get("person", 0) + traits.get("animal", 0) > 0.5:
        return None
    if traits.get("abstract", 0) + traits.get("event", 0) >= _ENOUGH or lemma.endswith(_ABSTRACT):
        return 2
    return 3.5 if is_rare and sorts(traits) == "object neuter" else None


def compound(lemma: str, form: str) -> Iterator[Usage]:
    count = "count mass" if lemma in NOUNS["mass"] and form != "plural" else "count"
    yield Usage(lemma, "CN", f"{'they' if form == 'plural' else 'third'} noun {count} person animal object place")


def mutual_noun(lemma: str) -> Usage:
    """Friends are friends of each other."""
    known = {"noun": Const(lemma, relation(CONCEPT), Postulate.NOUN), "of": _OF}
    return Usage(lemma, "Mutual", "predicate nominal habitual", meaning=read("λ𝒫 λx[noun(x) ∧ of(x, 𝒫)]", known))


def adjective(lemma: str, form: str, spelling: str, traits: Traits) -> Iterator[Usage]:
    if form == "comparative":
        yield Usage(f"{spelling}-than", "Compared", "than")
        yield Usage(lemma, "A-er")
        yield from (usage._replace(category="PA-er") for usage in with_prepositions(lemma))
    elif form == "superlative":
        yield Usage(lemma, "Est")
    elif lemma in ADJECTIVES["not-intersective"]:
        yield Usage(lemma, "CN/CN")
        yield Usage(lemma, "ADJ", "predicative")
    else:
        yield Usage(
            lemma,
            "ADJ",
            "predicative " * (traits.get("predicative", 0) > 0.9 and "-" not in lemma)
            + "colour" * (lemma in ADJECTIVES["colours"]),
        )
    if form == "base":
        yield from (usage.dearer(3 * (lemma in ADJECTIVES["colours"])) for usage in with_prepositions(lemma))
        for listed, suffix, category in (
            ("that", "that", "A-that"),
            ("infinitive", "to", "A-to"),
            ("tough", "to", "Tough"),
        ):
            if lemma in ADJECTIVES[listed]:
                yield Usage(f"{lemma}-{suffix}", category)
        if lemma in ADJECTIVES["depictive"] or (lemma.startswith("un") and lemma.endswith("ed")):
            yield Usage(lemma, "State")
        if lemma in ADJECTIVES["verdict"]:
            yield Usage(f"{lemma}-that", "Verdict")
        for preposition in seconds(ADJECTIVES["mutual"], lemma):
            yield Usage(f"{lemma}-{preposition}", "Mutual", "predicate quality habitual")


def aged(spelling: str, years: int | Fraction) -> Usage:
    """A six-year-old child is six years old."""
    known = {
        "years": number(years),
        "old": Const("old", relation(CONCEPT), Postulate.EXTENSIONAL),
        "year": Const("year", relation(CONCEPT), Postulate.NOUN),
        "degree": Const("degree", Function(PROPERTY, Function(CONCEPT, E))),
        "amount": Const("amount", Function(PROPERTY, Function(E, E))),
    }
    return Usage(spelling, "ADJ", "attributive", meaning=read("λx[degree(x, ^old) = amount(years, ^year)]", known))


def with_prepositions(lemma: str) -> Iterator[Usage]:
    usual = (
        ("of", "to", "with", "about", "for") if lemma not in ADJECTIVES["participles"] else ADJECTIVES["prepositions"]
    )
    for preposition in (*ADJECTIVES["prepositions"], *["by"] * lemma.endswith(("able", "ible"))):
        yield Usage(
            f"{lemma}-{preposition}", "PA", preposition, 0.3 if preposition in usual else 0.8, needs=preposition
        )


def adverb(lemma: str, form: str) -> Iterator[Usage]:
    if form == "comparative":
        yield Usage(lemma, "Adv-er")
    elif form == "base":
        yield Usage(lemma, "IAV", "manner") if lemma.endswith("ly") else Usage(lemma, "IAV", "manner final", 0.5)


def preposition(root: str, value: str) -> Iterator[Usage]:
    """On a noun and after *be* it is a relation; on a verb phrase it makes an adverb, as in PTQ."""
    yield Usage(root, "Mark", value)
    if root in PREPOSITIONS["only-particles"]:
        return
    roles = "setting " * (root not in PREPOSITIONS["only-time"]) + "moment" * (root in PREPOSITIONS["time"])
    relating = Usage(root, "Prep", f"{value} {roles}", FOR_VERBS * (root in PREPOSITIONS["for-verbs"]))
    loose = " direction" * (root in PREPOSITIONS["loose"] and root not in PREPOSITIONS["only-time"])
    modifying = Usage(root, "IAV/T", f"{value} {roles}{loose}", intensional=root in ("about", "like"))
    if root == "without":
        having = Const("with", relation(QUANTIFIER, CONCEPT), Postulate.EXTENSIONAL)
        using = Const("with", relation(QUANTIFIER, PROPERTY, CONCEPT), Postulate.EXTENSIONAL)
        relating = relating._replace(meaning=read("λ𝒫 λx ¬with(x, 𝒫)", {"with": having}))
        modifying = modifying._replace(meaning=read("λ𝒫 λP λx[P{x} ∧ ¬with(x, P, 𝒫)]", {"with": using}))
    yield relating
    if root not in PREPOSITIONS["for-nouns"]:
        yield modifying
