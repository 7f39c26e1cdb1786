"""How each family of grammars draws random sentences, and finds the sentences of a tree."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

from atn.derivations.brackets import read_tree
from atn.derivations.trees import Tree
from atn.derivations.values import Value
from atn.derivations.walking import Walker
from atn.errors import UsageError
from atn.grammars.categorial import proofs as derivations
from atn.grammars.categorial import sampling, written
from atn.grammars.categorial.grammar import Categorial
from atn.grammars.figure1 import CATEGORIES, Figure1
from atn.grammars.mgrammar.generator import Generator
from atn.grammars.mgrammar.ptq import m_grammar
from atn.grammars.network_files.grammar import NetworkFile
from atn.grammars.network_files.layout import mentions_star
from atn.grammars.phrase_structure.grammar import ContextFreeGrammar
from atn.grammars.phrase_structure.sampling import random_derivations
from atn.grammars.phrase_structure.written import derivations_written
from atn.grammars.ptq import PTQ
from atn.parsing.job import Job
from atn.rules.grammar import RuleGrammar

Said = tuple[Value, str]
"""A derivation and its sentence."""


class Family(NamedTuple):
    draw: Callable[[Job, int], Iterator[Said]]
    """Given a seed: sentences without end."""
    say: Callable[[Job, Tree | str], Iterable[Said]]


def generator_for(job: Job) -> Family:
    for kind, family in _FAMILIES.items():
        if isinstance(job.grammar, kind):
            return family
    raise UsageError(f"generation is for ptq, figure1 and grammar files, not for {job.grammar.name}")


def _draw_by_rules(job: Job, seed: int) -> Iterator[Said]:
    grammar, category = m_grammar(job.grammar, job.settings())
    phrases = Generator(grammar, seed).phrases(category, job.options.max_words)
    return ((value, grammar.alone(phrase)) for value, phrase in phrases)


def _say_by_rules(job: Any, tree: Tree | str) -> Iterable[Said]:
    grammar, settings = job.grammar, job.settings()
    if isinstance(grammar, Figure1):
        grammar, settings = grammar.fragment, settings._replace(category=CATEGORIES[grammar.subnet(settings.category)])
    return grammar.sentences_of(read_tree(str(tree), job.options.max_words), settings)  # type: ignore[no-any-return]


def _draw_by_productions(job: Any, seed: int) -> Iterator[Said]:
    return random_derivations(job.grammar, job.settings(), seed, job.options.max_words)


def _say_by_productions(job: Any, tree: Tree | str) -> Iterable[Said]:
    return derivations_written(str(tree), job.grammar, job.settings(), job.options.max_words)[:1]


def _draw_by_categories(job: Any, seed: int) -> Iterator[Said]:
    return map(_with_words, sampling.Sampler(job.grammar, job.settings(), seed).derivations(job.options.max_words))


def _say_by_categories(job: Any, tree: Tree | str) -> Iterable[Said]:
    return map(_with_words, written.parses_written(tree, job.grammar, job.settings()))


def _with_words(value: Value) -> Said:
    return value, " ".join(derivations.words_of(value))


def _draw_by_walking(job: Job, seed: int) -> Iterator[Said]:
    return _walker(job).sentences(seed)


def _say_by_walking(job: Any, tree: Tree | str) -> Iterable[Said]:
    arcs = [arc for subnet in job.grammar.subnets.values() for arc in subnet.arcs if arc.kind == "CAT"]
    dropped = {
        str(arc.labels[0])
        for arc in arcs
        if not any(clause.kind != "IF" and mentions_star(clause.form) for clause in arc.clauses)
    }
    return [_walker(job).sentence_of(read_tree(str(tree), job.options.max_words), dropped)]


def _walker(job: Job) -> Walker:
    return Walker(job.grammar, job.settings()._replace(budget=None), job.options.max_words, job.options.max_work)


_FAMILIES = {
    PTQ: Family(_draw_by_rules, _say_by_rules),
    Figure1: Family(_draw_by_rules, _say_by_rules),
    RuleGrammar: Family(_draw_by_walking, _say_by_rules),
    ContextFreeGrammar: Family(_draw_by_productions, _say_by_productions),
    Categorial: Family(_draw_by_categories, _say_by_categories),
    NetworkFile: Family(_draw_by_walking, _say_by_walking),
}
