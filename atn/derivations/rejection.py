"""Why a sentence has no parse."""

from collections.abc import Sequence

from atn.derivations.grammar import Grammar
from atn.engine.arcs import Registers, Wrd
from atn.engine.budget import Budget
from atn.engine.interpreter import Interpreter
from atn.engine.network import Link
from atn.engine.table import Lexeme
from atn.engine.trace import Prospector

_EXAMPLES = 3
_MOST_CHOICES = 12
_CONTEXT = 8


def explain(grammar: Grammar, words: Sequence[str], failures: Sequence[Interpreter], budget: Budget) -> str:
    """The grammar's own reason, or how far the best of the failed parses got and what could come next."""
    for failure in failures:
        if (whole := failure.whole()) and (reason := grammar.unaccepted(words, whole)):
            return reason
    best = max(failures, key=lambda failure: failure.furthest)
    if reason := grammar.unparsed(words, best):
        return reason
    reached = best.furthest
    prospector = Prospector(grammar.shortened(best.task, reached), budget)
    choices = _choices(grammar, list(prospector.next_arcs()))
    if prospector.parses():
        choices.append("the end")
    read = ("… " if reached > _CONTEXT else "") + " ".join(words[max(0, reached - _CONTEXT) : reached])
    if reached == len(words):
        problem = f"the input ends too soon after {read!r}"
    elif reached:
        problem = f"word {reached + 1}, {words[reached]!r}, cannot follow {read!r}"
    else:
        problem = f"the input cannot begin with {words[0]!r}"
    return problem + (f"; expected {_either(choices)}" if choices else "")


def _choices(grammar: Grammar, arcs: list[tuple[Link, Registers]]) -> list[str]:
    """Each word that an arc names, and a few words of each category that pass an arc's test."""
    literals = {
        link.label: None for link, registers in arcs if link.kind is Wrd and passes(link, registers, link.label)
    }
    categories: dict[str, list[tuple[Link, Registers]]] = {}
    for link, registers in arcs:
        if link.kind is not Wrd:
            categories.setdefault(link.label, []).append((link, registers))
    examples: dict[str, list[str]] = {category: [] for category in categories}
    for token in grammar.samples():
        for category, senses in token.senses.items():
            wanted = category in examples and len(examples[category]) <= _EXAMPLES
            if wanted and any(passes(*arc, sense) for arc in categories[category] for sense in senses):
                examples[category].append(token.text)
    choices = [
        f"{category} ({', '.join(words[:_EXAMPLES])}{', …' * (len(words) > _EXAMPLES)})"
        if len(words) > 1
        else repr(words[0])
        for category, words in examples.items()
        if words
    ]
    return list(dict.fromkeys(choices + [repr(word) for word in literals]))


def passes(link: Link, registers: Registers, star: Lexeme | str) -> bool:
    """Whether an arc's test and actions let it read this word or sense."""
    return bool(
        (not link.test or link.test(registers, star)) and (not link.setr or link.setr(registers, star) is not None)
    )


def _either(choices: list[str]) -> str:
    if len(choices) > _MOST_CHOICES:
        choices = [*choices[:_MOST_CHOICES], f"one of {len(choices) - _MOST_CHOICES} more"]
    return choices[0] if len(choices) == 1 else f"{', '.join(choices[:-1])} or {choices[-1]}"
