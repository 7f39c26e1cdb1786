"""From a derivation as it is printed, (f (T John) walks), back to the derivation."""

from __future__ import annotations

import re
from itertools import product

from atn.engine.budget import Budget
from atn.errors import RejectedError, UsageError
from atn.grammars.categorial.brackets import Brackets, read_brackets
from atn.grammars.categorial.derivations import Derivation, derive, value_of
from atn.grammars.categorial.grammar import Categorial
from atn.grammars.categorial.systems import System, system_named
from atn.grammars.grammar import Settings
from atn.grammars.values import Value

_RULE = re.compile(r"T|B\d*|(R\d*)?[fb]")
_STEP = 20


def parses_written(text: str, grammar: Categorial, settings: Settings) -> list[Value]:
    """Those derivations that the text stands for which are whole parses. Raises RejectedError if there are none."""
    system, budget, goal = system_named(settings.rules), settings.budget or Budget(), grammar.goal(settings.category)
    derivations = derivations_written(read_brackets(text), grammar, system, budget)
    parses = [value_of(derivation) for derivation in derivations if str(derivation.category) == goal]
    if not parses:
        raise RejectedError(f"this derivation is of {derivations[0].category}, not of {goal}; see --category")
    return parses


def derivations_written(brackets: Brackets, grammar: Categorial, system: System, budget: Budget) -> list[Derivation]:
    """One derivation for each choice of entries that fits. Raises RejectedError, at the first step that none fits."""
    if isinstance(brackets, str):
        if brackets not in grammar.lexicon.entries:
            raise grammar.unknown_word(brackets)
        return [Derivation(entry, (), entry.result) for entry in grammar.lexicon.entries[brackets].values()]
    name, *parts = brackets
    if not isinstance(name, str) or not _RULE.fullmatch(name) or len(parts) != (1 if name == "T" else 2):
        raise UsageError("each step is a rule and its parts, as in (f (T John) (f see Mary))")
    choices = [derivations_written(part, grammar, system, budget) for part in parts]
    found = []
    for chosen in product(*choices):
        budget.spend(_STEP)
        rules = system.rules(*[part.category for part in chosen])
        found += [whole for rule in rules if str(rule) == name and (whole := derive(rule, *chosen))]
    if not found:
        operands = [" or ".join(dict.fromkeys(str(part.category) for part in choice)) for choice in choices]
        raise RejectedError(f"under these --rules, {name} does not apply to {' + '.join(operands)}")
    return found
