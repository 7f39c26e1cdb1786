"""The rules S2 to S17, each with its translation. S1 is the lexicon."""

from atn.grammars.ptq.categories import TYPES
from atn.grammars.rules import Rule
from logic.templates import Template


def rule(name: str, parts: str, category: str, translation: str) -> Rule:
    """`parts` gives each part's letter and category, in the order of the tree: "α:T δ:IV"."""
    categories = dict(part.split(":") for part in parts.split())
    holes = {letter: TYPES[part] for letter, part in categories.items()}
    template = Template.read(translation, holes, TYPES[category])
    return Rule(name, tuple(categories.values()), category, template, binds="λxn" in translation)


# fmt: off
S2           = rule("S2",           "δ:T/CN ζ:CN",   "T",   "δ(^ζ)")
S3           = rule("S3",           "ζ:CN φ:t",      "CN",  "λxn[ζ(xn) ∧ φ]")
S4           = rule("S4",           "α:T δ:IV",      "t",   "α(^δ)")
S5           = rule("S5",           "δ:TV β:T",      "IV",  "δ(^β)")
S6           = rule("S6",           "δ:IAV/T β:T",   "IAV", "δ(^β)")
S7           = rule("S7",           "δ:IV/t φ:t",    "IV",  "δ(^φ)")
S8           = rule("S8",           "δ:IV//IV β:IV", "IV",  "δ(^β)")
S9           = rule("S9",           "δ:t/t φ:t",     "t",   "δ(^φ)")
S10          = rule("S10",          "δ:IAV β:IV",    "IV",  "δ(^β)")
S11          = rule("S11",          "φ:t ψ:t",       "t",   "φ ∧ ψ")
S11_OR       = rule("S11/or",       "φ:t ψ:t",       "t",   "φ ∨ ψ")
S12          = rule("S12",          "γ:IV δ:IV",     "IV",  "λx[γ(x) ∧ δ(x)]")
S12_OR       = rule("S12/or",       "γ:IV δ:IV",     "IV",  "λx[γ(x) ∨ δ(x)]")
S13          = rule("S13",          "α:T β:T",       "T",   "λP[α(P) ∨ β(P)]")
S14          = rule("S14",          "α:T φ:t",       "t",   "α(^λxn φ)")
S15          = rule("S15",          "α:T ζ:CN",      "CN",  "λy α(^λxn ζ(y))")
S16          = rule("S16",          "α:T δ:IV",      "IV",  "λy α(^λxn δ(y))")
S17_NOT      = rule("S17/not",      "α:T δ:IV",      "t",   "¬α(^δ)")
S17_WILL     = rule("S17/will",     "α:T δ:IV",      "t",   "W α(^δ)")
S17_WILL_NOT = rule("S17/will-not", "α:T δ:IV",      "t",   "¬W α(^δ)")
S17_HAS      = rule("S17/has",      "α:T δ:IV",      "t",   "H α(^δ)")
S17_HAS_NOT  = rule("S17/has-not",  "α:T δ:IV",      "t",   "¬H α(^δ)")
# fmt: on

HE = Rule("he", (), "T", Template.read("λP P{xn}", {}), is_word=True)
"""The variables he0, he1, …"""
