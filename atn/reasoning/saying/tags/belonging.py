"""Tags for what a derivation joins to what: the word that a phrase goes with, and a pronoun's antecedent."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from atn.derivations.analysis import Analysis
from atn.derivations.trees import Tree
from atn.errors import shortened

_MODIFIERS = ("PP", "IAV", "Obl", "t/t", "ADJ")
_DEPENDENTS = (*_MODIFIERS, "Aux", "CN/CN", "Ranking")
_PRONOUN = re.compile(r"\b(?:he|him|his|she|her|it|its|they|them|their)(?:sel(?:f|ves))?\b", re.IGNORECASE)
_VARIABLE = re.compile(r"\b[a-z]+([0-9]+)\b")
_FREE = ("he", "she", "it", "they")
"""The leaves of pronouns that nothing binds."""
_QUOTED = 48
_CLASSES = {"CN": "a noun", "T": "a name", "ADJ": "an adjective", "IAV": "an adverb", "IV": "a verb with no object",
            "TV": "a verb with an object", "DTV": "a verb with two objects"}  # fmt: skip


class Facts(NamedTuple):
    hosts: list[tuple[str, str]]
    """Each modifier, with the word that it goes with."""
    antecedents: list[tuple[str, str]]
    groups: list[str]
    """Its coordinations, and the classes of its words. These tell two readings apart where nothing else does."""


def facts_of(analysis: Analysis, tree: Tree) -> Facts:
    facts = Facts([], [], [])
    _gather(analysis, {}, "", facts)
    for leaf, node in zip(tree.subtrees(), _nodes(analysis), strict=True):
        word, _, copied = ("", "", "") if leaf.children else leaf.label.partition("=")
        if word and copied:
            facts.antecedents.append((node.phrase.lower(), copied.replace("-", " ")))
        elif word in _FREE and node.category == "T":
            facts.antecedents.append((node.phrase.lower(), ""))
    return facts


def _nodes(analysis: Analysis) -> Iterator[Analysis]:
    yield analysis
    for child in analysis.children:
        yield from _nodes(child)


def _gather(node: Analysis, terms: Mapping[str, str], subject: str, facts: Facts) -> None:
    """`terms` has what each variable stands for, by its number."""

    def text(phrase: Analysis) -> str:
        return " ".join(_VARIABLE.sub(lambda found: terms.get(found[1], found[0]), phrase.phrase).split())

    own = [child for child in node.children if child.category == node.category]
    others = [child for child in node.children if child.category != node.category]
    term = next((child for child in others if child.category == "T"), None)
    if node.category == "CN" and own:
        subject = _head(node).phrase
    if number := node.rule.partition(",")[2]:
        antecedent = text(term) if term else subject
        bound = _pronouns(node.phrase) - sum((_pronouns(child.phrase) for child in node.children), Counter())
        facts.antecedents.extend((word, antecedent) for word in bound)
        terms = {**terms, number: antecedent if bound or term else ""}
    if term and not number and any(child.category == "IV" for child in node.children):
        subject = text(term)
    for child in others:
        is_clause = node.category == "CN" and own and child.category in ("t", "IV")
        if is_clause or (
            child.category in _MODIFIERS and node.category in ("CN", "IV", "Passive", "t") and len(node.children) > 1
        ):
            facts.hosts.append((text(child), _head(node).phrase))
    if len(own) > 1 and not node.rule.startswith("compound"):
        first, last = (_quoted(text(_head(each))) for each in (own[0], own[-1]))
        facts.groups.append(f"{first} is joined with {last}")
    elif (
        not node.children and node.category in _CLASSES and not (_VARIABLE.match(node.phrase) or _pronouns(node.phrase))
    ):
        facts.groups.append(f"{_quoted(node.phrase)} is {_CLASSES[node.category]}")
    for child in node.children:
        _gather(child, terms, subject, facts)


def _head(node: Analysis) -> Analysis:
    """Its main verb or noun. A coordination is its own."""
    while parts := [child for child in node.children if child.category not in _DEPENDENTS]:
        own = [child for child in parts if child.category == node.category]
        if len(own) > 1 and not node.rule.startswith("compound"):
            break
        is_last = node.category == "t" or node.rule.startswith("compound") or (parts[0].category == "T" and own)
        node = parts[-1] if is_last else parts[0]
    return node


def _pronouns(phrase: str) -> Counter[str]:
    return Counter(word.lower() for word in _PRONOUN.findall(phrase))


def _quoted(phrase: str) -> str:
    return f"“{shortened(phrase, _QUOTED)}”"


def belonging_tags(readings: Sequence[Facts]) -> list[list[str]]:
    """For each reading, the attachments and antecedents that some other reading has otherwise."""
    phrases = sorted({phrase for facts in readings for phrase, _ in facts.hosts}, key=len)

    def core(phrase: str) -> str:
        """A modifier is the same one, though a later modifier belongs to it in one reading and not in another."""
        return next(each for each in phrases if f"{phrase} ".startswith(f"{each} "))

    hosts = _contrasts([[(core(phrase), host) for phrase, host in facts.hosts] for facts in readings])
    antecedents = _contrasts([facts.antecedents for facts in readings])
    return [
        [f"{_quoted(phrase)} goes with {_quoted(_VARIABLE.sub('…', host))}" for phrase, host in own]
        + [_standing_for(word, term) for word, term in bound]
        for own, bound in zip(hosts, antecedents, strict=True)
    ]


def _standing_for(word: str, term: str) -> str:
    subject = _quoted(word) if word else "what is left out"
    return f"{subject} is {_quoted(term) if term else 'not named in the sentence'}"


def _contrasts(readings: Sequence[Sequence[tuple[str, str]]]) -> Iterator[list[tuple[str, str]]]:
    """The pairs of each reading whose first member has other partners in another."""
    partners: dict[str, set[frozenset[str]]] = {}
    for pairs in readings:
        for key, _ in pairs:
            partners.setdefault(key, set()).add(frozenset(value.casefold() for same, value in pairs if same == key))
    return ([pair for pair in dict.fromkeys(pairs) if len(partners[pair[0]]) > 1] for pairs in readings)


def finer_tags(readings: Sequence[Facts]) -> list[list[str]]:
    """For each reading, the coordinations and the classes of words that some other lacks."""
    shared = set.intersection(*[set(facts.groups) for facts in readings])
    return [[group for group in dict.fromkeys(facts.groups) if group not in shared] for facts in readings]
