"""The rules S2 to S17, each with its structural operation beside its translation. S1 is the lexicon."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from atn.grammars.ptq.categories import TYPES
from atn.grammars.ptq.operations import Frame, negate, relativize, substitute
from atn.grammars.rules import Rule
from logic.templates import Template


def rule(
    name: str, parts: str, category: str, translation: str, operation: str = "", phrase: str | Callable[..., Any] = ""
) -> Rule:
    """`parts` gives each part's letter and category, in the order of the tree: "α:T δ:IV"."""
    categories = dict(part.split(":") for part in parts.split())
    holes = {letter: TYPES[part] for letter, part in categories.items()}
    template = Template.read(translation, holes, TYPES[category])
    function = phrase if callable(phrase) else Frame.read(phrase, categories, category) if phrase else None
    binds = "λxn" in translation
    return Rule(name, tuple(categories.values()), category, template, binds, operation=operation, phrase=function)


# fmt: off
S2           = rule("S2",           "δ:T/CN ζ:CN",   "T",   "δ(^ζ)",           "",    "δ ζ")
S3           = rule("S3",           "ζ:CN φ:t",      "CN",  "λxn[ζ(xn) ∧ φ]",  "F3",  relativize)
S4           = rule("S4",           "α:T δ:IV",      "t",   "α(^δ)",           "F4",  "α δ+finite")
S5           = rule("S5",           "δ:TV β:T",      "IV",  "δ(^β)",           "F5",  "δ β")
S6           = rule("S6",           "δ:IAV/T β:T",   "IAV", "δ(^β)",           "F5",  "δ β")
S7           = rule("S7",           "δ:IV/t φ:t",    "IV",  "δ(^φ)",           "F6",  "δ that φ")
S8           = rule("S8",           "δ:IV//IV β:IV", "IV",  "δ(^β)",           "F6",  "δ to β+bare")
S9           = rule("S9",           "δ:t/t φ:t",     "t",   "δ(^φ)",           "F6",  "δ φ")
S10          = rule("S10",          "δ:IAV β:IV",    "IV",  "δ(^β)",           "F7",  "β δ")
S11          = rule("S11",          "φ:t ψ:t",       "t",   "φ ∧ ψ",           "F8",  "φ and ψ")
S11_OR       = rule("S11/or",       "φ:t ψ:t",       "t",   "φ ∨ ψ",           "F9",  "φ or ψ")
S12          = rule("S12",          "γ:IV δ:IV",     "IV",  "λx[γ(x) ∧ δ(x)]", "F8",  "γ and δ")
S12_OR       = rule("S12/or",       "γ:IV δ:IV",     "IV",  "λx[γ(x) ∨ δ(x)]", "F9",  "γ or δ")
S13          = rule("S13",          "α:T β:T",       "T",   "λP[α(P) ∨ β(P)]", "F9",  "α or β")
S14          = rule("S14",          "α:T φ:t",       "t",   "α(^λxn φ)",       "F10", substitute)
S15          = rule("S15",          "α:T ζ:CN",      "CN",  "λy α(^λxn ζ(y))", "F10", substitute)
S16          = rule("S16",          "α:T δ:IV",      "IV",  "λy α(^λxn δ(y))", "F10", substitute)
S17_NOT      = rule("S17/not",      "α:T δ:IV",      "t",   "¬α(^δ)",          "F11", negate)
S17_WILL     = rule("S17/will",     "α:T δ:IV",      "t",   "W α(^δ)",         "F12", "α will δ+bare")
S17_WILL_NOT = rule("S17/will-not", "α:T δ:IV",      "t",   "¬W α(^δ)",        "F13", "α will not δ+bare")
S17_HAS      = rule("S17/has",      "α:T δ:IV",      "t",   "H α(^δ)",         "F14", "α has δ+participle")
S17_HAS_NOT  = rule("S17/has-not",  "α:T δ:IV",      "t",   "¬H α(^δ)",        "F15", "α has not δ+participle")
# fmt: on

# Montague has an operation for each determiner.
S2 = replace(S2, operation_after={"every": "F0", "the": "F1", "a": "F2"})

RULES = (
    S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S11_OR, S12, S12_OR, S13, S14, S15, S16,
    S17_NOT, S17_WILL, S17_WILL_NOT, S17_HAS, S17_HAS_NOT,
)  # fmt: skip

HE = Rule("he", (), "T", Template.read("λP P{xn}", {}), is_word=True)
"""The variables he0, he1, …"""
