"""One sentence, put to an ordinary database: its words, the sense of each reading, and that reading's value."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from atn.grammars.english.senses import Usage
from atn.models.connections import Spend
from atn.models.databases import Snapshot
from atn.models.interpreting import names, scopes
from atn.models.interpreting.compiling import Compiler
from atn.models.interpreting.forms import (
    All,
    Atom,
    Best,
    Comparison,
    Every,
    No,
    Question,
    Ref,
    Some,
    The,
    Total,
    all_of,
    asserted,
    conjuncts,
    free,
    walk,
)
from atn.models.interpreting.joins import Joins
from atn.models.interpreting.lexicon import is_noun, lexicon_of, root_of
from atn.models.interpreting.logical_forms import Reader
from atn.models.interpreting.names import Bearer, Span
from atn.models.interpreting.senses import GENERAL, Context, Senses
from atn.models.interpreting.sorting import Sorter, Sorting, Unclear, listed, refs_of
from atn.models.verdicts import Verdict
from logic.evaluation import in_order
from logic.models import Individual, ModelError, spelling
from logic.nearest import nearest_words
from logic.terms import Term

_MOST_NAMED = 7


class Unknown(ModelError):
    """A reading has a word or a name that the database lacks."""


class Plan(NamedTuple):
    """A reading that makes sense."""

    question: Question
    sorting: Sorting
    compiler: Compiler
    sql: str
    is_past: bool

    @property
    def words(self) -> Counter[str]:
        return Counter(leaf.word for leaf in self.sorting.senses if isinstance(leaf, Atom))


class Enquiry:
    """`is_small` tells the grammar's own words. `notes` is told what the user should know of an answer."""

    def __init__(self, snapshot: Snapshot, is_small: Callable[[str], bool], spend: Spend, notes: list[str]) -> None:
        self._snapshot, self._is_small, self._spend, self._notes = snapshot, is_small, spend, notes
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
            if place not in taken and self._lexicon.may_be_name(word, place, self._small):
                found |= {(place, place + 1): names.in_part(word, self._catalogue, self._rows)}
        found = {span: bearers for span, bearers in found.items() if bearers}
        return self._lexicon.with_nouns(self._words, found)

    def _rows(self, query: str) -> list[Any]:
        return self._snapshot.rows(query, self._spend)

    def _note(self, note: str) -> None:
        self._notes += [note] * (note not in self._notes)

    def plan(self, formula: Term) -> Plan:
        """Raises ModelError: Unknown, Senseless or Unclear, if the database could have expressed such a reading."""
        words = [word.casefold() for word in self._words]
        reader = Reader(words)
        question = scopes.settled(reader.question(formula), words, self._lexicon.nouns, self._lexicon.counts)
        nodes = list(walk(question))
        context = self._context(nodes, words)
        for word in (node.word for node in nodes if isinstance(node, Atom)):
            if word not in self._lexicon.roots and word not in GENERAL and word not in context.categories:
                raise Unknown(self._lack(word.replace("-", " ")))
        bearers = {node: self._bearers(node.name) for node in nodes if isinstance(node, Ref) and node.name}
        senses = Senses(Joins(self._catalogue), context)
        sorting = Sorter(question, senses, bearers, self._spend).best()
        compiler = Compiler(sorting, senses, bearers, question.is_open and "both" not in words)
        total = question.amount
        if isinstance(total, Total) and not question.asked and total.function == "COUNT" and compiler.counts(total):
            shared = [ref for ref in bearers if sorting.kinds[ref].sort is sorting.kinds[total.ref].sort]
            if any(
                sorting.kinds[ref].sort.shared == "all" and self._things(compiler, ref, All())[1:] for ref in shared
            ):
                question = Question(total.body, (total.ref,))  # Nobody asks for the sum of all the Springfields.
        return Plan(question, sorting, compiler, compiler.sql(question), reader.is_past)

    def _lack(self, word: str) -> str:
        near = nearest_words(word, sorted(root.replace("-", " ") for root in self._lexicon.roots), cutoff=0.8)
        hint = "".join(f"; did you mean {each!r}?" for each in near)
        nouns = [noun for sort in self._catalogue.schema.sorts.values() if not sort.between for noun in sort.nouns[:1]]
        return (
            f"the word {word!r} has no meaning in this database{hint or '.'} Its things are: {listed(nouns, 'and')}. "
            "`atn mapping` lists all its words"
        )

    def _context(self, nodes: Sequence[Any], words: Collection[str]) -> Context:
        nouns: dict[Ref, list[str]] = {}
        for atom in dict.fromkeys(node for node in nodes if isinstance(node, Atom) and len(node.arguments) == 1):
            for ref in refs_of(atom):
                nouns.setdefault(ref, []).append(atom.word)
        ranked = {node.ref for node in nodes if isinstance(node, Best)}
        categories: dict[str, list[Bearer]] = {}
        for (start, end), bearers in self._values.items():
            for bearer in (bearer for bearer in bearers if is_noun(bearer)):
                categories.setdefault(root_of(self._words[start:end], bearer), []).append(bearer)
        unique = {node.ref for node in nodes if isinstance(node, The)} - ranked
        return Context(nouns, unique, categories, not {"person", "persons", "people"}.isdisjoint(words))

    def _bearers(self, name: str) -> list[Bearer]:
        found = [
            bearer
            for (start, end), bearers in self._values.items()
            if spelling(names.phrase(self._words[start:end])) == spelling(name)
            for bearer in bearers
            if bearer.plural is False
        ]
        if not found:
            raise Unknown(f"the database lacks the name {name!r}: no value spells it")
        return found

    def _things(self, compiler: Compiler, ref: Ref, body: Any) -> list[Any]:
        """The first few that fit, each with its key."""
        return self._rows(compiler.sql(Question(body, (ref,)), _MOST_NAMED, keys=True))

    def verdict(self, plan: Plan) -> Verdict:
        """Raises Unclear if a name or a description fits several things, and ModelError if there is no value."""
        question, sql = plan.question, plan.sql
        self._check_names(plan)
        self._check_numbers(plan)
        if not question.is_open:
            self._check_descriptions(plan)
        rows = self._rows(sql)
        if plan.is_past and all(sense.role != "event" for sense, *_ in plan.sorting.senses.values()):
            self._note("a database has no times, so the past tense is read as the present")
        if len(question.asked) + bool(question.amount) > 1:
            pairs = [(first, second) for first, second, *_ in rows if None not in (first, second)]
            return Verdict(sorted(pairs, key=lambda pair: [*map(in_order, pair)]), sql=sql)
        if question.asked:
            if not rows:
                self._note(next(self._unfitted(plan), "each word has its meaning in the database, and no row fits"))
            return Verdict(sorted(("(no name)" if one is None else one for (one,) in rows), key=in_order), sql=sql)
        if question.amount:
            if rows[0][0] is None:
                raise ModelError("nothing that fits has a number, so there is no total")
            return Verdict(rows[0][0], sql=sql)
        return Verdict(bool(rows[0][0]), self._instance(plan, bool(rows[0][0])), sql)

    def _check_names(self, plan: Plan) -> None:
        """Several may be *called* Sam. Only to speak of Sam is there to be one."""
        for ref, kind in plan.sorting.kinds.items():
            uses = [senses[0] for leaf, senses in plan.sorting.senses.items() if ref in refs_of(leaf)]
            if not ref.name or kind.column or (kind.sort.shared == "all" and len(kind.sort.called) < 2):
                continue
            things = self._things(plan.compiler, ref, All())
            if not things:
                raise Unclear(f"the database lacks the name {ref.name!r}: no row of {kind} has it")
            if things[1:] and kind.sort.shared != "all" and not (uses and all(use.role == "name" for use in uses)):
                noun = (*kind.sort.nouns, "one")[0]
                raise Unclear(
                    f"the name {ref.name!r} fits {self._shown(things, plan, ref)}; give the full name, "
                    f"or describe the one that you mean: the {noun} named {things[0][0]} with …"
                )

    def _shown(self, things: Sequence[Any], plan: Plan, ref: Ref) -> str:
        key = ", ".join(self._catalogue.source(plan.sorting.kinds[ref]).key)
        return listed((f"{name} ({key} {', '.join(map(str, rest))})" for name, *rest in things), "and")

    def _check_numbers(self, plan: Plan) -> None:
        """*The five offices* are five, in a question that does not ask whether they are."""
        for node in walk(plan.question) if plan.question.is_open else ():
            if isinstance(node, Comparison) and isinstance(node.left, Total) and not free(node):
                if not self._rows(plan.compiler.sql(Question(node)))[0][0]:
                    (number,) = self._rows(plan.compiler.sql(Question(All(), (), node.left)))[0]
                    raise Unclear(f"the question takes a number for granted, and the database has {number}")

    def _descriptions(self, plan: Plan) -> Iterator[tuple[The, str]]:
        """Those that depend on nothing else, the innermost first, each with its nouns."""
        for node in reversed([*walk(plan.question)]):
            if isinstance(node, The) and free(node) <= {node.ref}:
                said = [one.word for one in asserted(node) if isinstance(one, Atom) and one.arguments == (node.ref,)]
                yield node, "the " + " ".join(dict.fromkeys(said)).replace("-", " ")

    def _unfitted(self, plan: Plan) -> Iterator[str]:
        for node, text in self._descriptions(plan):
            if not self._things(plan.compiler, node.ref, node.body):
                yield f"the database records nothing that fits {text + ' …'!r}"
                return

    def _check_descriptions(self, plan: Plan) -> None:
        """*Is Bob the manager* may be false for want of one. *Is the manager active* needs just one."""
        equated = [node for node in walk(plan.question) if isinstance(node, Comparison) and node.sign == "="]
        for node, text in self._descriptions(plan):
            is_predicate = any(node.ref in (one.left, one.right) for one in equated)
            things = self._things(plan.compiler, node.ref, node.body)
            lack = f"the database records nothing that fits {text + ' …'!r}"
            if not things and not is_predicate:
                raise Unclear(lack)
            if not things:
                self._note(lack)
            if things[1:] and not is_predicate and not any(isinstance(part, Best) for part in asserted(node)):
                raise Unclear(
                    f"{text + ' …'!r} fits {self._shown(things, plan, node.ref)}; say which, or say 'every' or 'a'"
                )

    def _instance(self, plan: Plan, value: bool) -> Individual | None:
        form, is_denied = plan.question.body, False
        while isinstance(form, No):
            form, is_denied = form.body, not is_denied
        if isinstance(form, Every) and value == is_denied:
            ref, body = form.ref, all_of([form.restriction, No(form.body)])
        elif (
            isinstance(form, Some) and value != is_denied and not any(isinstance(p, The) for p in conjuncts(form.body))
        ):
            ref, body = form.ref, form.body
        else:
            return None
        return next((row[0] for row in self._rows(plan.compiler.sql(Question(body, (ref,)), 1))), None)
