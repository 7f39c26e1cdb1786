"""From a derivation as it is printed, (f (T John) walks), back to the derivation."""

from __future__ import annotations

import re
from itertools import product

from atn.derivations.brackets import read_brackets
from atn.derivations.grammar import Grammar, Settings
from atn.derivations.trees import Tree
from atn.engine.budget import Budget
from atn.errors import RejectedError, UsageError
from atn.grammars.categorial.network import WORD
from atn.grammars.categorial.proofs import Derivation, ProofStep, derive
from atn.grammars.categorial.systems import System, system_named

_Written = str | ProofStep | tuple["_Written", ...]
_RULE = re.compile(r"T|B\d*|(R\d*)?[fb]")
_STEP = 20


def derivations_written(source: str | Tree, grammar: Grammar, settings: Settings) -> list[Derivation]:
    """One derivation for each choice of entries that fits. Raises RejectedError, at the first step that none fits.

    A text has only words, but a Tree knows their entries.
    """
    brackets = read_brackets(source) if isinstance(source, str) else _brackets(source)
    return _derivations(brackets, grammar, system_named(settings.rules), settings.budget or Budget())


def _brackets(tree: Tree) -> _Written:
    if tree.children:
        return (tree.label, *[_brackets(child) for child in tree.children])
    return tree.use.rule if isinstance(tree.use.rule, ProofStep) else tree.label


def _derivations(brackets: _Written, grammar: Grammar, system: System, budget: Budget) -> list[Derivation]:
    if isinstance(brackets, ProofStep):
        return [Derivation(brackets, (), brackets.result)]
    if isinstance(brackets, str):
        (token,) = grammar.tasks([brackets], Settings())[0].tokens
        entries = [sense.operation.rule for sense in token.senses[WORD]]  # type: ignore[attr-defined]
        return [Derivation(entry, (), entry.result) for entry in entries]
    name, *parts = brackets
    if not parts:
        return _derivations(name, grammar, system, budget)
    if not isinstance(name, str) or not _RULE.fullmatch(name) or len(parts) != (1 if name == "T" else 2):
        raise UsageError("each step is a rule and its parts, as in (f (T John) (f see Mary))")
    choices = [_derivations(part, grammar, system, budget) for part in parts]
    found = []
    for chosen in product(*choices):
        budget.spend(_STEP)
        rules = system.rules(*[part.category for part in chosen])
        found += [whole for rule in rules if str(rule) == name and (whole := derive(rule, *chosen))]
    if not found:
        operands = [" or ".join(dict.fromkeys(str(part.category) for part in choice)) for choice in choices]
        raise RejectedError(f"under these --rules, {name} does not apply to {' + '.join(operands)}")
    return found
