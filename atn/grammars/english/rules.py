"""The rules that English adds to PTQ's, each with its translation. The parts stand in the order of the sentence.

Auxiliaries need no rule: they are words of category IV//IV, as *try to* is, and combine by S8.
"""

from dataclasses import replace

from atn.derivations.uses import Rule
from atn.grammars.english.features import GENDERS
from atn.grammars.english.ptq import S14, S15, S16
from atn.words import entries
from atn.words.entries import Entry
from logic.questions import HOW_MANY
from logic.reading import signature
from logic.templates import Template
from logic.types import PROPERTY, E, Function, relation

TYPES = {
    **entries.TYPES,
    "PP": entries.TYPES["IV"],
    "set": relation(E),
    "number": E,
    "set/CN": Function(PROPERTY, relation(E)),
    "number/CN": Function(PROPERTY, E),
}
"""A question denotes its answer, which is a truth value, a set of individuals or a number."""

CONSTANTS = signature([Entry("of", "TV").constant, Entry("with", "TV").constant, HOW_MANY])


def rule(name: str, parts: str, category: str, translation: str) -> Rule:
    """As in PTQ's table. For short, X, Y and Z are the terms of the variables x, y and z: X is ^λP P{x}."""
    for letter in "xyz":
        translation = translation.replace(letter.upper(), f"^λP P{{{letter}}}")
    categories = dict(part.split(":") for part in parts.split())
    holes = {letter: TYPES[part] for letter, part in categories.items()}
    template = Template.read(translation, holes, TYPES[category], CONSTANTS)
    return Rule(name, tuple(categories.values()), category, template, binds="λxn" in translation)


# fmt: off
# Terms and nouns
AND           = rule("S13/and",        "α:T β:T",               "T",   "λP[α(P) ∧ β(P)]")
NOR           = rule("S13/nor",        "α:T β:T",               "T",   "λP ¬[α(P) ∨ β(P)]")
POSSESSIVE    = rule("possessive",     "α:T ζ:CN",              "T",   "λP α(^λz ∃y[∀x[[ζ(x) ∧ of(x, Z)] ↔ x = y] ∧ P{y}])")  # noqa: E501
POSSESSIVES   = rule("possessive/all", "α:T ζ:CN",              "T",   "λP α(^λz ∀x[[ζ(x) ∧ of(x, Z)] → P{x}])")
ADJECTIVE     = rule("adjective",      "δ:ADJ ζ:CN",            "CN",  "λx[δ(x) ∧ ζ(x)]")
OPERATOR      = rule("operator",       "δ:CN/CN ζ:CN",          "CN",  "δ(^ζ)")
NOUNS         = rule("nouns",          "ζ:CN η:CN",             "CN",  "λx[ζ(x) ∨ η(x)]")
MODIFIER      = rule("modifier",       "ζ:CN δ:PP",             "CN",  "λx[ζ(x) ∧ δ(x)]")
OWN_MODIFIER  = rule("modifier",       "ζ:CN δ:PP",             "CN",  "λxn[ζ(xn) ∧ δ(xn)]")
HEADLESS      = rule("S3/headless",    "φ:t",                   "CN",  "λxn φ")

# Verb phrases
BOTH_VERBS    = rule("verbs/and",      "γ:TV δ:TV",             "TV",  "λ𝒫 λx 𝒫{^λy[γ(x, Y) ∧ δ(x, Y)]}")
EITHER_VERB   = rule("verbs/or",       "γ:TV δ:TV",             "TV",  "λ𝒫 λx 𝒫{^λy[γ(x, Y) ∨ δ(x, Y)]}")
PAST          = rule("past",           "δ:IV",                  "IV",  "λx H δ(x)")
IDENTITY      = rule("identity",       "β:T",                   "IV",  "λx β(^λy[ˇx = ˇy])")
NOMINAL       = rule("nominal",        "ζ:CN",                  "IV",  "λx ∃y[ζ(y) ∧ ˇx = ˇy]")
DATIVE        = rule("dative",         "δ:DTV β:T γ:T",         "IV",  "λx δ(x, ^β, ^γ)")
DOUBLE        = rule("double",         "δ:DTV γ:T β:T",         "IV",  "λx γ(^λz δ(x, ^β, Z))")
TELL          = rule("S7/object",      "δ:TV/t β:T φ:t",        "IV",  "λx β(^λy δ(x, ˇy, ^φ))")
PERSUADE      = rule("S8/object",      "δ:TV/IV β:T γ:IV",      "IV",  "λx β(^λy δ(x, ˇy, ^γ))")

# Passives. The agent is α, the thing β, and the recipient γ.
SEEN_BY       = rule("passive",        "δ:TV α:T",              "IV",  "λy α(^λx δ(x, Y))")
SEEN_THERE_BY = rule("passive/adverb", "δ:TV η:IAV α:T",        "IV",  "λy α(^η(^δ(Y)))")
GIVEN_TO_BY   = rule("passive/to-by",  "δ:DTV γ:T α:T",         "IV",  "λy γ(^λz α(^λx δ(x, Y, Z)))")
GIVEN_BY_TO   = rule("passive/by-to",  "δ:DTV α:T γ:T",         "IV",  "λy α(^λx δ(x, Y, ^γ))")
GIVEN_THAT_BY = rule("passive/double", "δ:DTV β:T α:T",         "IV",  "λz β(^λy α(^λx δ(x, Y, Z)))")

# Sentences and questions
IF            = rule("if",             "φ:t ψ:t",               "t",   "φ → ψ")
FINAL_IF      = rule("if/final",       "ψ:t φ:t",               "t",   "φ → ψ")
WHICH         = rule("question",       "δ:set/CN ζ:CN",         "set",    "δ(^ζ)")
COUNT         = rule("count",          "δ:number/CN ζ:CN",      "number", "δ(^ζ)")

# An indefinite α is quantified in with universal force. α(^λy[ˇy = u]) says that u is of its noun (Partee 1987).
DONKEY        = rule("donkey",         "α:T φ:t",               "t",   "∀u[α(^λy[ˇy = u]) → [λxn φ](^u)]")
DONKEY_IV     = rule("donkey/IV",      "α:T δ:IV",              "IV",  "λz ∀u[α(^λy[ˇy = u]) → [λxn δ(z)](^u)]")
# fmt: on

ASSUMING: dict[tuple[Rule, str], Rule] = {
    (quantifying, gender): replace(quantifying, name=f"{quantifying.name}/{gender}")
    for quantifying in (S14, S15, S16)
    for gender in GENDERS
}
"""S14 to S16 for a name whose gender only its pronouns show. The tree then says which gender is assumed."""
