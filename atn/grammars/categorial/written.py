"""From a derivation as it is printed, (f (T John) walks), back to the derivation."""

from __future__ import annotations

import re
from itertools import product

from atn.engine.budget import Budget
from atn.errors import RejectedError, UsageError
from atn.grammars.categorial.brackets import Brackets
from atn.grammars.categorial.derivations import Derivation, derive
from atn.grammars.categorial.grammar import Categorial
from atn.grammars.categorial.systems import System

_RULE = re.compile(r"T|B\d*|(R\d*)?[fb]")
_STEP = 20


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
