"""A file's words."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from lark import Token

from atn.derivations.uses import Rule
from atn.grammars.network_files.phrases import Contents, Features
from atn.grammars.network_files.syntax import NetworkSource, Syntax, unquoted
from atn.grammars.network_files.translations import Semantics


class ListedSense(NamedTuple):
    text: str
    rule: Rule
    features: Features


def senses(source: NetworkSource, translations: Semantics) -> list[ListedSense]:
    """Each entry, once. Entries that differ only in their features share a rule, and so give the same tree."""
    rules: dict[object, Rule] = {}
    found: dict[ListedSense, None] = {}
    for category, spelling, features, formula in _entries(source):
        text = spelled(source, spelling)
        features = {"root": (text,), **features, "word": (text,)}
        root = str(features["root"][0])
        template = translations.of_word(root, category, formula, spelling)
        rule = rules.setdefault((root, category, template), Rule(root, (), str(category), template, is_word=True))
        sense = ListedSense(text, rule, frozenset(features.items()))
        if sense in found:
            source.remark(spelling, f"this entry for {text!r} repeats an earlier one")
        found[sense] = None
    return list(found)


def spelled(source: NetworkSource, spelling: Token) -> str:
    text = unquoted(spelling)
    if text.split() != [text]:
        raise source.fault(spelling, "a word cannot contain a space: give each word an arc of its own")
    return text


def _entries(source: NetworkSource) -> Iterator[tuple[Token, Token, dict[str, Contents], Token | None]]:
    for section in source.all("words"):
        _, category, declared, *entries = section.children
        shared = _features(source, declared)
        for texts, own, formula in (entry.children for entry in entries):
            for spelling in texts.children:
                yield category, spelling, shared | _features(source, own), formula


def _features(source: NetworkSource, tree: Syntax | None) -> dict[str, Contents]:
    features: dict[str, Contents] = {}
    for name, *values in (feature.children for feature in tree.children) if tree else ():
        if name in features:
            raise source.fault(name, f"the feature {name} is given twice; join its values with '|'")
        if name == "word":
            raise source.fault(name, "the feature 'word' is always the word's own spelling")
        if name == "root" and len(values) != 1:
            raise source.fault(name, "a word has one root, as in [root=walk]")
        features[str(name)] = tuple(dict.fromkeys(map(unquoted, values))) or ("yes",)
    return features
