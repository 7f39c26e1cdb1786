"""One sentence, put to an ordinary database: the database's words in it, and the query for each reading."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from functools import cached_property, partial
from typing import Any, NamedTuple

from atn.grammars.english.senses import Usage
from atn.models.connections import Spend
from atn.models.databases import Snapshot
from atn.models.interpreting import names, scopes
from atn.models.interpreting.compiling import Compiler
from atn.models.interpreting.forms import All, Atom, Best, Form, Question, Ref, The, Total, walk
from atn.models.interpreting.lexicon import is_noun, lexicon_of, root_of
from atn.models.interpreting.logical_forms import Reader
from atn.models.interpreting.names import Bearer, Span
from atn.models.interpreting.senses.joins import Joins
from atn.models.interpreting.senses.leaves import GENERAL
from atn.models.interpreting.senses.sense import Context
from atn.models.interpreting.sorting import Sorter, Sorting, listed, refs_of
from logic.models import ModelError, spelling
from logic.nearest import nearest_words
from logic.terms import Term

_MOST_NAMED = 7


class Unknown(ModelError):
    """A reading has a word or a name that the database lacks."""


class Plan(NamedTuple):
    """A reading that makes sense."""

    question: Question
    sql: str
    sorting: Sorting
    compiler: Compiler
    rows: Callable[[str], list[Any]]
    is_past: bool

    @property
    def words(self) -> set[str]:
        return {leaf.word for leaf in self.sorting.senses if isinstance(leaf, Atom)}

    def things(self, ref: Ref, body: Form | None = None) -> list[Any]:
        """The first few that fit, each as its name and then its key."""
        return self.rows(self.compiler.sql(Question(body or All(), (ref,)), _MOST_NAMED, keys=True))


class Planner:
    """`is_small` tells the grammar's own words."""

    def __init__(self, snapshot: Snapshot, is_small: Callable[[str], bool], spend: Spend) -> None:
        self._is_small, self._spend, self._rows = is_small, spend, partial(snapshot.rows, spend=spend)
        self._catalogue = snapshot.catalogue(spend)
        self._lexicon = lexicon_of(self._catalogue)
        self._words: Sequence[str] = ()

    def usages(self, words: Sequence[str]) -> list[list[tuple[int, Usage]]]:
        """The database's words in the sentence, for the grammar."""
        self._words = self._words or list(words)
        return self._usages

    @cached_property
    def _small(self) -> set[str]:
        return set(filter(self._is_small, map(str.casefold, self._words)))

    @cached_property
    def _usages(self) -> list[list[tuple[int, Usage]]]:
        return self._lexicon.usages(self._words, self._values, self._small)

    @cached_property
    def _values(self) -> dict[Span, list[Bearer]]:
        found = names.mentioned(self._words, self._catalogue, self._rows, self._small)
        taken = {place for start, end in found for place in range(start, end)}
        for place, word in enumerate(self._words):
            is_left = place not in taken and self._lexicon.may_be_name(word, place, self._small)
            if is_left and (bearers := names.in_part(word, self._catalogue, self._rows)):
                found[place, place + 1] = bearers
        return self._lexicon.lengthened(self._words, found)

    def plan(self, formula: Term) -> Plan:
        """Raises ModelError: Unknown, Senseless or Unclear, if the database could have expressed such a reading."""
        words = [word.casefold() for word in self._words]
        reader = Reader(words)
        question = scopes.settled(reader.question(formula), words, self._lexicon.nouns, self._lexicon.counts)
        nodes = list(dict.fromkeys(walk(question)))
        context = self._context(nodes, words)
        for word in (node.word for node in nodes if isinstance(node, Atom)):
            if word not in self._lexicon.roots and word not in GENERAL and word not in context.categories:
                raise Unknown(self._lack(word.replace("-", " ")))
        bearers = {node: self._bearers(node.name) for node in nodes if isinstance(node, Ref) and node.name}
        sorting = Sorter(question, context, bearers, self._spend).best()
        compiler = Compiler(sorting, context, bearers, gathers=question.is_open and "both" not in words)
        return _apart(Plan(question, compiler.sql(question), sorting, compiler, self._rows, reader.is_past))

    def _lack(self, word: str) -> str:
        near = nearest_words(word, sorted(root.replace("-", " ") for root in self._lexicon.roots), cutoff=0.8)
        hint = "".join(f" Did you mean {each!r}?" for each in near)
        sorts = [sort for sort in self._catalogue.schema.sorts.values() if not sort.between[1:]]
        nouns = listed((noun for sort in sorts for noun in sort.nouns[:1]), "and")
        known = f" It knows of {nouns};" * bool(nouns)
        return f"the word {word!r} has no meaning in this database.{hint}{known} `atn mapping` lists its words"

    def _context(self, nodes: Sequence[Any], words: Collection[str]) -> Context:
        nouns: dict[Ref, list[str]] = {}
        for atom in (node for node in nodes if isinstance(node, Atom) and len(node.arguments) == 1):
            for ref in refs_of(atom):
                nouns.setdefault(ref, []).append(atom.word)
        categories: dict[str, list[Bearer]] = {}
        for bearer in (bearer for bearers in self._values.values() for bearer in bearers if is_noun(bearer)):
            categories.setdefault(root_of(bearer), []).append(bearer)
        described, ranked = ({node.ref for node in nodes if isinstance(node, of)} for of in (The, Best))
        described = set() if "'s" in words else described  # Queen's album is no album called Queen.
        is_about_persons = not {"person", "persons", "people"}.isdisjoint(words)
        return Context(Joins(self._catalogue), nouns, described - ranked, categories, is_about_persons)

    def _bearers(self, name: str) -> list[Bearer]:
        found = [
            bearer
            for (start, end), bearers in self._values.items()
            if spelling(names.phrase(self._words[start:end])) == spelling(name.strip("“”"))
            for bearer in bearers
            if bearer.plural is False
        ]
        if not found:
            raise Unknown(f"the database lacks the name {name!r}: no value spells it")
        return found


def _apart(plan: Plan) -> Plan:
    """*How many people live in Springfield* asks for the number in each of them, and not for their sum."""
    total, kinds = plan.question.amount, plan.sorting.kinds
    if not isinstance(total, Total) or plan.question.asked or total.function != "COUNT":
        return plan
    shared = [ref for ref, kind in kinds.items() if ref.name and kind.sort is kinds[total.ref].sort]
    if not plan.compiler.counts(total) or not any(kinds[r].sort.shared == "all" and plan.things(r)[1:] for r in shared):
        return plan
    question = Question(total.body, (total.ref,))
    return plan._replace(question=question, sql=plan.compiler.sql(question))
