"""Whether a sentence fails only because the grammar's start is not the category that its author meant."""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from shlex import quote

from atn.derivations.grammar import Grammar, Settings
from atn.engine.arcs import Push
from atn.engine.budget import Budget
from atn.engine.closure import closure
from atn.engine.interpreter import Interpreter
from atn.engine.running import fill
from atn.errors import AtnError

EXPLANATION = 300_000
"""The most work that goes into finding why a sentence has no parse."""
_SENTENCES = ("s", "root", "top", "start", "sentence", "sent", "sigma")
"""What grammars call a sentence."""


def is_sentence(category: str) -> bool:
    return category.casefold() in _SENTENCES


def other_start(grammar: Grammar, words: Sequence[str], failure: Interpreter) -> str | None:
    """A category that the words do make, and that may be the one for sentences."""
    if failure.task.subnet == grammar.network.start:
        budget = Budget(min(EXPLANATION, failure.budget.limit))
        with suppress(AtnError):
            for category in _likely(grammar):
                if fill(grammar.tasks(words, Settings(category, budget=budget))[0], budget).parses():
                    return category
    return None


def misstarted(found: str, start: str, origin: str, remedy: str) -> str:
    return (
        f"the words make {found}, not {start}, which is the start category {origin}; "
        f"if {found} is meant, {remedy}, or give --category {quote(found)}"
    )


def _likely(grammar: Grammar) -> list[str]:
    """A mere part of the start is not likely: that 'Kim' is an NP is no fault of the grammar."""
    start, parts, wholes = grammar.network.start, defaultdict[str, set[str]](set), defaultdict[str, set[str]](set)
    for (whole, _), state in grammar.network.states.items():
        for part in [link.label for link in state.links if link.kind is Push]:
            parts[whole].add(part)
            wholes[part].add(whole)
    below, above = closure([start], parts.__getitem__), closure([start], wholes.__getitem__)
    likely = [
        name
        for name in grammar.network.subnets
        if name not in below or (name != start and not is_sentence(start) and (name in above or is_sentence(name)))
    ]
    return sorted(likely, key=lambda name: (not is_sentence(name), bool(wholes[name])))
