"""The value of a reading that makes sense, once what it takes for granted has been checked."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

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
from atn.models.interpreting.planning import Plan
from atn.models.interpreting.senses.sense import EVENT, NAMING
from atn.models.interpreting.sorting import listed, refs_of
from atn.models.verdicts import Verdict
from logic.evaluation import in_order
from logic.models import Individual, ModelError

_PAST = "a database has no times, so the past tense is read as the present"
_EMPTY = "each word has its meaning in the database, and no row fits"
_NAMELESS = "(no name)"


def answered(plan: Plan) -> tuple[Verdict, list[str]]:
    """With what the user should know of it. Raises ModelError if a name or a description fits several things."""
    question, sql = plan.question, plan.sql
    _check_names(plan)
    if question.is_open:
        _check_numbers(plan)
    notes = [] if question.is_open else list(_check_descriptions(plan))
    notes += [_PAST] * (plan.is_past and all(sense.role != EVENT for sense, *_ in plan.sorting.senses.values()))
    rows = plan.rows(sql)
    if question.asked and not rows:
        unfitted = (_lack(text) for node, text in _descriptions(plan) if not plan.things(node.ref, node.body))
        return Verdict([], sql=sql), [*notes, next(unfitted, _EMPTY)]
    if len(question.asked) + bool(question.amount) > 1:
        pairs = [(_NAMELESS if first is None else first, second) for first, second in rows if second is not None]
        return Verdict(sorted(pairs, key=lambda pair: [*map(in_order, pair)]), sql=sql), notes
    if question.asked:
        return Verdict(sorted((_NAMELESS if one is None else one for (one,) in rows), key=in_order), sql=sql), notes
    if not question.amount:
        return Verdict(bool(rows[0][0]), _instance(plan, bool(rows[0][0])), sql), notes
    if rows[0][0] is None:
        raise ModelError("nothing that fits has a number, so there is no total")
    return Verdict(rows[0][0], sql=sql), notes


def _check_names(plan: Plan) -> None:
    """Several may be *called* Sam. Only to speak of Sam is there to be one."""
    for ref, (sort, column) in plan.sorting.kinds.items():
        if not ref.name or column:
            continue
        if not (things := plan.things(ref)):
            raise ModelError(f"the database lacks the name {ref.name!r}: no row of {sort.name} has it")
        uses = [senses[0].role for leaf, senses in plan.sorting.senses.items() if ref in refs_of(leaf)]
        if things[1:] and sort.shared != "all" and {*uses} != {NAMING}:
            described = f"describe the one that you mean: the {(*sort.nouns, 'one')[0]} named {things[0][0]} with …"
            way = "give the full name" if len({name for name, *_ in things}) > 1 else described
            raise ModelError(f"the name {ref.name!r} fits {_shown(things, plan, ref)}; {way}")


def _shown(things: Sequence[Any], plan: Plan, ref: Ref) -> str:
    key = ", ".join(plan.compiler.key(ref)).replace("rowid", "row")
    return listed((f"{name} ({key} {', '.join(map(str, rest))})" for name, *rest in things), "and")


def _check_numbers(plan: Plan) -> None:
    """*The five offices* are five, in a question that does not ask whether they are."""
    for node in walk(plan.question):
        is_assumed = isinstance(node, Comparison) and isinstance(node.left, Total) and not free(node)
        if is_assumed and not plan.rows(plan.compiler.sql(Question(node)))[0][0]:
            (number,) = plan.rows(plan.compiler.sql(Question(All(), (), node.left)))[0]
            raise ModelError(f"the question takes a number for granted, and the database has {number}")


def _descriptions(plan: Plan) -> Iterator[tuple[The, str]]:
    """Those that depend on nothing else, the innermost first, each with its first words."""
    for node in reversed([*walk(plan.question)]):
        if isinstance(node, The) and free(node) <= {node.ref}:
            said = [one.word for one in asserted(node) if isinstance(one, Atom) and one.arguments == (node.ref,)]
            yield node, " ".join(["the", *dict.fromkeys(said), "…"]).replace("-", " ")


def _lack(description: str) -> str:
    return f"the database records nothing that fits {description!r}"


def _check_descriptions(plan: Plan) -> Iterator[str]:
    """*Is Bob the manager* may be false for want of one. *Is the manager active* needs just one."""
    equations = [node for node in walk(plan.question) if isinstance(node, Comparison) and node.sign == "="]
    for node, text in _descriptions(plan):
        things = plan.things(node.ref, node.body)
        if any(node.ref in (one.left, one.right) for one in equations):
            yield from [_lack(text)] * (not things)
        elif not things:
            raise ModelError(_lack(text))
        elif things[1:] and not any(isinstance(part, Best) for part in asserted(node)):
            raise ModelError(f"{text!r} fits {_shown(things, plan, node.ref)}; say which, or say 'every' or 'a'")


def _instance(plan: Plan, value: bool) -> Individual | None:
    """A witness of a true ∃, or a counter-example to a false ∀."""
    form = plan.question.body
    while isinstance(form, No):
        form, value = form.body, not value
    if isinstance(form, Every) and not value:
        form = Some(form.ref, all_of([form.restriction, No(form.body)]))
    elif not (isinstance(form, Some) and value) or any(isinstance(part, The) for part in conjuncts(form.body)):
        return None
    return next((name for (name,) in plan.rows(plan.compiler.sql(Question(form.body, (form.ref,)), 1))), None)
