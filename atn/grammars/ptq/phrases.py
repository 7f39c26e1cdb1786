"""The phrase at each node of a PTQ tree, made by the rules' structural operations."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence

from atn.grammars.ptq.operations import Form, Pronoun, basic, gender_of, he, relativize, substitute, terms
from atn.grammars.ptq.words import ACCUSATIVE, MASCULINE, PRONOUNS, Word
from atn.grammars.rules import Rule
from atn.grammars.strees import STree, Variable
from atn.grammars.trees import Tree

_VOWEL_SOUND = re.compile(r"(?!u[bcfklrstv][aeiou]|uni(?![mn])|eu|ewe|onc?e\b)[aeiou]|hour|heir|hono|honest", re.I)


def text_of(phrase: STree) -> str:
    """The words of an S-tree, with him0 for an object, and *an* where it is spoken."""
    cases = iter([case for _, term, case in terms(phrase) if term.variable] if phrase.variables else ())
    terminals = list(phrase.terminals())
    words = [str(terminal) for terminal in terminals]
    for place, terminal in enumerate(terminals):
        if isinstance(terminal, Variable) and next(cases) == ACCUSATIVE:
            words[place] = f"him{terminal.number}"
        elif isinstance(terminal, Form) and place + 1 < len(words) and _VOWEL_SOUND.match(words[place + 1]):
            words[place] = terminal.word.forms.get("before_vowel", terminal.text)
    return " ".join(words)


def phrases_of(tree: Tree, words: Sequence[str], lexicon_words: Iterable[Word]) -> list[str]:
    """The phrase of each node, a node before its children. With cataphora, `words` say where each term stands."""
    lexicon = {word.rule: word for word in lexicon_words}
    postponed = _Composer(lexicon, None)
    sites = _sites(postponed.compose(tree, {}), postponed.terms, [word.casefold() for word in words])
    composer = _Composer(lexicon, sites)
    composer.compose(tree, {})
    return [_label(node, composer.phrases[id(node)]) for node in tree.subtrees()]


def number_of(node: Tree) -> int:
    """The number of the variable that a node binds or is."""
    return int(node.use.variables[0].name[1:].partition("_")[0])


def _label(node: Tree, phrase: STree) -> str:
    particle = {"IV/t": " that", "IV//IV": " to"}.get(node.category, "")
    return text_of(phrase) + particle


class _Composer:
    """`sites` says which occurrence of its variable each term replaces. With None, terms are set aside instead."""

    def __init__(self, lexicon: Mapping[Rule, Word], sites: Mapping[int, int] | None) -> None:
        self.lexicon, self.sites = lexicon, sites
        self.phrases: dict[int, STree] = {}
        self.terms: dict[int, STree] = {}

    def compose(self, node: Tree, genders: Mapping[int, object]) -> STree:
        rule = node.use.rule
        if rule in self.lexicon:
            phrase = basic(self.lexicon[rule])
        elif rule.is_word:
            phrase = he(number_of(node), genders.get(number_of(node), MASCULINE))
        elif rule.binds:
            phrase = self._bind(node, genders)
        else:
            assert rule.phrase
            phrase = rule.phrase(*[self.compose(child, genders) for child in node.children])
        self.phrases[id(node)] = phrase
        return phrase

    def _bind(self, node: Tree, genders: Mapping[int, object]) -> STree:
        n, first = number_of(node), self.compose(node.children[0], genders)
        scope = self.compose(node.children[1], {**genders, n: gender_of(first)})
        if node.use.rule.phrase is relativize:
            return next(relativize(n, first, scope, vacuous=True))[1]
        if self.sites is None:
            self.terms[n] = first
            return scope
        site = self.sites.get(n, 0)
        return next(phrase for sites, phrase in substitute(n, first, scope, cataphora=True) if sites.chosen == site)


def _sites(skeleton: STree, set_aside: Mapping[int, STree], words: Sequence[str]) -> dict[int, int]:
    """For each term that was set aside, how many pronouns of its variable stand before it in the words.

    The skeleton is read against the words. A variable is a pronoun or else its term, and only a term that itself
    begins with a pronoun (he or Mary) can make a first guess wrong. Words that are not the tree's give no sites.
    """
    stack: list[tuple[list[object], int, tuple[int, ...], dict[int, int]]] = [([*skeleton.terminals()], 0, (), {})]
    while stack:
        terminals, place, pronouns, sites = stack.pop()
        while place < min(len(terminals), len(words)) and _spells(terminal := terminals[place], words[place]):
            if isinstance(terminal, Variable) and terminal.number in set_aside and terminal.number not in sites:
                break
            place += 1
        if place == len(terminals) == len(words) and len(sites) == len(set_aside):
            return sites
        if place < min(len(terminals), len(words)) and isinstance(variable := terminals[place], Variable):
            n = variable.number
            if n in set_aside and n not in sites:
                if _spells(variable, words[place]):
                    stack.append((terminals, place + 1, (*pronouns, n), sites))
                placed = [*terminals[:place], *set_aside[n].terminals(), *terminals[place + 1 :]]
                stack.append((placed, place, pronouns, {**sites, n: pronouns.count(n)}))
    return {}


def _spells(terminal: object, word: str) -> bool:
    """Whether the word is a form of the terminal."""
    if isinstance(terminal, Form):
        return word in [text.casefold() for text in (terminal.text, *terminal.word.forms.values())]
    if isinstance(terminal, Variable | Pronoun):
        gender = terminal.features if isinstance(terminal, Variable) else terminal.gender
        return any(of == gender and text == word for (of, _), text in PRONOUNS.items())
    return terminal == word
