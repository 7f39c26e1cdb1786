"""The phrase at each node of a PTQ tree, made by the rules' structural operations."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from atn.grammars.ptq.operations import Form, Gender, basic, gender_of, he, relativize, substitute, terms
from atn.grammars.ptq.words import ACCUSATIVE, PRONOUNS, Word
from atn.grammars.rules import Rule
from atn.grammars.strees import STree, Variable
from atn.grammars.trees import Tree

_PARTICLES = {"IV/t": " that", "IV//IV": " to"}
_GENDERS = {text: gender for (gender, _), text in PRONOUNS.items()}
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
    """The phrase of each node, a node before its children.

    A tree can have several sentences, so `words` say where each term stands and which pronouns it has.
    """
    lexicon = {word.rule: word for word in lexicon_words}
    outline = _Composer(lexicon, None)
    skeleton = outline.compose(tree, {})
    composer = _Composer(lexicon, _choices(skeleton, outline.terms, [word.casefold() for word in words]))
    composer.compose(tree, {})
    return [text_of(composer.phrases[id(node)]) + _PARTICLES.get(node.category, "") for node in tree.subtrees()]


class _Choices(NamedTuple):
    """What the words tell of each variable, by its number."""

    sites: Mapping[int, int] = {}
    """How many of its pronouns stand before its term."""
    pronouns: tuple[tuple[int, str], ...] = ()
    """The variable and the gender of each pronoun."""


class _Composer:
    """With no `choices` it makes a skeleton: all variables stay, and the terms that bind them are set aside."""

    def __init__(self, lexicon: Mapping[Rule, Word], choices: _Choices | None) -> None:
        self.lexicon, self.choices = lexicon, choices
        self.phrases: dict[int, STree] = {}
        self.terms: dict[int, STree] = {}

    def compose(self, node: Tree, genders: Mapping[int, Gender]) -> STree:
        rule = node.use.rule
        if rule in self.lexicon:
            phrase = basic(self.lexicon[rule])
        elif rule.is_word:
            phrase = he(_number(node), genders.get(_number(node)))
        elif rule.binds:
            first = self.compose(node.children[0], genders)
            scope = self.compose(node.children[1], {**genders, _number(node): gender_of(first)})
            phrase = self._bind(_number(node), rule.phrase is relativize, first, scope)
        else:
            assert rule.phrase
            phrase = rule.phrase(*[self.compose(child, genders) for child in node.children])
        self.phrases[id(node)] = phrase
        return phrase

    def _bind(self, n: int, relative: bool, first: STree, scope: STree) -> STree:
        if self.choices is None:
            if relative:
                return STree("CN", first, "such", "that", scope)
            self.terms[n] = first
            return scope
        ways = relativize(n, first, scope, vacuous=True) if relative else substitute(n, first, scope, cataphora=True)
        site, gender = None if relative else self.choices.sites.get(n, 0), dict(self.choices.pronouns).get(n)
        return next(phrase for sites, phrase in ways if sites.chosen == site and gender in (None, sites.gender))


def _number(node: Tree) -> int:
    """The number of the variable that a node binds or is."""
    return int(node.use.variables[0].name[1:].partition("_")[0])


def _choices(skeleton: STree, set_aside: Mapping[int, STree], words: Sequence[str]) -> _Choices:
    """Read the skeleton against the words, taking each variable for its term or for a pronoun.

    Only a term that itself begins with a pronoun (he or Mary) can make a first guess wrong. Words that are not the
    tree's tell nothing.
    """
    stack: list[tuple[tuple[object, ...], int, _Choices]] = [((*skeleton.terminals(),), 0, _Choices())]
    while stack:
        terminals, place, (sites, pronouns) = stack.pop()
        if not terminals and place == len(words) and len(sites) == len(set_aside):
            return _Choices(sites, pronouns)
        if not terminals or place == len(words):
            continue
        terminal, rest, word = terminals[0], terminals[1:], words[place]
        if not isinstance(terminal, Variable):
            if word in _spellings(terminal):
                stack.append((rest, place + 1, _Choices(sites, pronouns)))
            continue
        n, gender = terminal.number, _GENDERS.get(word)
        if gender and (terminal.features or dict(pronouns).get(n, gender)) == gender:
            stack.append((rest, place + 1, _Choices(sites, (*pronouns, (n, gender)))))
        if n in set_aside and n not in sites:
            before = sum(number == n for number, _ in pronouns)
            stack.append(((*set_aside[n].terminals(), *rest), place, _Choices({**sites, n: before}, pronouns)))
    return _Choices()


def _spellings(terminal: object) -> list[str]:
    """Any form will do, since a verb phrase by itself is parsed in any."""
    forms = terminal.word.forms.values() if isinstance(terminal, Form) else ()
    return [text.casefold() for text in (str(terminal), *forms)]
