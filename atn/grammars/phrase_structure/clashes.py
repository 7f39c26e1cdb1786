"""Why features do not agree, in a sentence that its categories alone would accept.

The sentence is parsed without features, and a phrase's value is what its features could be, or else the first clash
inside it. Of the parses that this leaves, the one that gets furthest before a clash is the likeliest to be meant.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping
from functools import partial
from typing import Any, NamedTuple

from atn.derivations.uses import Use
from atn.engine.arcs import Arc, Pop
from atn.engine.flow import Flow
from atn.engine.interpreter import Task, Token
from atn.engine.running import fill
from atn.errors import LimitError
from atn.grammars.phrase_structure.features import TYPE
from atn.grammars.phrase_structure.items import Items, Unifier
from atn.grammars.phrase_structure.labels import PhraseFeatures, label
from atn.grammars.phrase_structure.network import Dot, Wiring

_ALTERNATIVES = 3
_CONTEXT = 8


class Backbone(Wiring):
    """A POP's operation is the state in which it ends."""

    def exits(self, dot: Dot) -> tuple[Arc, dict[str, list[Arc]]]:
        return Pop(build=dot), {}


class _Phrase(NamedTuple):
    words: tuple[str, ...]
    categories: tuple[PhraseFeatures, ...] = ()
    clash: Callable[[], str] = str
    """It is put in words only if it is the one to be shown."""
    reach: int | None = None
    """How many words the phrase with the clash has. None if there is no clash."""


def clash_in(backbone: Task, unifier: Unifier) -> tuple[list[str], str]:
    """The categories that the words make, with their features; or else the clash.

    There is neither if the categories do not fit, or if the search would take the unifier past its budget.
    """
    tokens = {token.text: token for token in backbone.tokens}

    def algebra(operation: Dot | Use) -> Callable[[Any], _Phrase]:
        if isinstance(operation, Use):
            return lambda _: _Phrase((operation.rule.name,))
        return partial(_combine, unifier, tokens, operation)

    try:
        parses = list(Flow(algebra, _key, unifier.budget).values(fill(backbone, unifier.budget).parses()))
    except LimitError:
        return [], ""
    made = [str(category) for parse in parses for category in parse.categories]
    return made, max(parses, key=lambda parse: parse.reach or 0).clash() if parses else ""


def _key(phrase: _Phrase) -> Hashable:
    return phrase.categories, phrase.reach


def _combine(unifier: Unifier, tokens: Mapping[str, Token], end: Dot, parts: tuple[_Phrase, ...]) -> _Phrase:
    words = tuple([word for part in parts for word in part.words])
    if failed := [part for part in parts if part.reach is not None]:
        return min(failed, key=lambda part: part.reach or 0)._replace(words=words)
    among: Iterable[int] = ()
    if len(parts) == 1 and not parts[0].categories:
        among = tokens[words[0]].senses[end.category][0].features["productions"]
    written = unifier.productions.source.productions
    candidates = unifier.candidates(None, end, among)
    states = [Items({number: item for number, item in candidates if len(written[number].daughters) == end.depth})]
    for dot, part in zip(end.path(), parts, strict=True):
        if part.categories:
            tried = [unifier.advance(items, dot, category) for items in states for category in part.categories]
            if not any(tried):
                return _Phrase(words, (), partial(_worded, unifier, states, words, part), len(words))
            states = list(dict.fromkeys(filter(None, tried)))
    return _Phrase(words, tuple({category: None for items in states for category, _ in unifier.complete(items, end)}))


def _worded(unifier: Unifier, states: list[Items], words: tuple[str, ...], part: _Phrase) -> str:
    needs, has = _needs(unifier, states, part.categories[0]), either(map(str, part.categories))
    return f"the features do not agree in {_quoted(words)}: {needs}, but {_quoted(part.words)} is {has}"


def _needs(unifier: Unifier, states: list[Items], found: PhraseFeatures) -> str:
    productions = unifier.productions
    hidden = [productions.sem] * productions.compositional
    name = str(found.graph[found.graph[0].features()[TYPE]].label)
    lines: dict[str, int] = {}
    for items in states:
        for number, item in items.items.items():
            wanted = label(item.graph, item.graph[0].arcs[1], hidden, name)
            lines.setdefault(wanted, productions.source.productions[number].mother.line)
    return either(f"line {line} needs {wanted}" for wanted, line in lines.items())


def either(choices: Iterable[str]) -> str:
    distinct = list(dict.fromkeys(choices))
    return " or ".join(distinct[:_ALTERNATIVES] + ["…"] * (len(distinct) > _ALTERNATIVES))


def _quoted(words: tuple[str, ...]) -> str:
    shown = words if len(words) <= _CONTEXT else (*words[: _CONTEXT // 2], "…", *words[-_CONTEXT // 2 :])
    return repr(" ".join(shown)) if words else "the empty phrase"
