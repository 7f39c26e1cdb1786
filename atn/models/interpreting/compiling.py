"""From a sorted logical form to conditions on rows, and so to SQL."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from functools import partial

from atn.models.interpreting import forms
from atn.models.interpreting.forms import (
    All,
    Amount,
    Atom,
    Best,
    Comparison,
    Degree,
    Either,
    Every,
    Form,
    No,
    Quantity,
    Question,
    Ref,
    Share,
    Some,
    The,
    Total,
    asserted,
)
from atn.models.interpreting.names import Bearer
from atn.models.interpreting.senses.comparisons import present
from atn.models.interpreting.senses.joins import cell, known
from atn.models.interpreting.senses.sense import Context, bears, has
from atn.models.interpreting.sorting import Sorting, refs_of
from atn.models.schemas.schema import Column
from atn.models.sql import conditions as c
from atn.models.sql.conditions import Conjunction, Variable, either, negated, renamed
from atn.models.sql.rows import Label, RowWriter, compared

Variables = Mapping[Ref, Variable]


class Compiler:
    """A name is quantified where it is used, so that no subquery depends on an outer row for it."""

    def __init__(
        self, sorting: Sorting, context: Context, bearers: Mapping[Ref, Sequence[Bearer]], gathers: bool
    ) -> None:
        """If it `gathers`, then *the employees in Sales and Research* are those of either."""
        self._gathers = gathers
        self.kinds, self._senses, self._bearers = sorting.kinds, sorting.senses, bearers
        self._joins, self._nouns = context.joins, context.nouns

    def sql(self, question: Question, most: int | None = None, keys: bool = False) -> str:
        """With `keys`, a list also has the key of each thing."""
        joins, writer = self._joins, RowWriter(self._joins, self._joins.catalogue.unused)
        if not question.asked:
            if question.amount:
                return writer.number(self._value(question.amount, None, {}))
            return writer.truth(self._conditions(question.body, {}))
        variables = {ref: joins.of_kind(self.kinds[ref]) for ref in question.asked}
        body = self._conditions(question.body, variables)
        body += tuple(part for ref in question.asked if ref.name for part in self._named(ref, variables[ref]))
        rows, kind = list(variables.values()), self.kinds[question.asked[0]]
        is_text = kind.is_value and not rows[1:] and not question.amount
        if is_text and kind.column and (drawn := self._drawn(rows[0], body)):
            row, body = drawn
            return writer.listing([row], body + known(row, kind.column), [Label((cell(row, kind.column),))], True, most)
        if rows[1:]:
            return self._pairs(question, variables, body, writer)
        shown: list[Label | c.Amount] = [joins.catalogue.label(kind, rows[0])]
        shown += [self._value(question.amount, None, variables)] if question.amount else []
        shown += [(c.Cell(rows[0], name),) for name in joins.sources[rows[0]].key * keys]
        return writer.listing(rows, body, shown, most=most)

    def key(self, ref: Ref) -> tuple[str, ...]:
        return self._joins.catalogue.source(self.kinds[ref]).key

    def _drawn(self, text: Variable, body: Conjunction) -> tuple[Variable, Conjunction] | None:
        """A text is listed from the rows that have it, where the conditions are on those."""
        for part in body:
            if isinstance(part, c.Some) and part.holds:
                for tie in (each for each in part.body if isinstance(each, c.Compared) and text in each.free):
                    if (row := self._joins.holder(text, tie)) and part.variables == {row}:
                        rest = [each for each in (*part.body, *body) if each is not tie and each is not part]
                        return row, renamed(tuple(rest), text, row)
        return None

    def _pairs(self, question: Question, variables: Variables, body: Conjunction, writer: RowWriter) -> str:
        """A join. Its inner ∃ come out where they link the two, so that it is no product."""
        rows, parts = list(variables.values()), list(body)
        while inner := next(
            (one for one in parts if isinstance(one, c.Some) and one.holds and len(one.free) > 1), None
        ):
            parts.remove(inner)
            rows += inner.variables
            parts += inner.body
        labels = [self._joins.catalogue.label(self.kinds[ref], variables[ref]) for ref in question.asked]
        return writer.listing(rows, tuple(parts), labels, apart=list(variables.values()) * (len(rows) > 2))

    def _conditions(self, form: Form, variables: Variables, said: Collection[Form] = ()) -> Conjunction:
        """`said` has the nouns that go without saying."""
        match form:
            case All(parts):
                own = [part for part in parts if isinstance(part, Atom) and not forms.free(part)]
                if names := [ref for part in own for ref in refs_of(part) if self._is_shared(ref, variables)]:
                    return self._with_names(names, variables, lambda more: self._conditions(form, more, said))
                said = {*said, *self._implied(form)}
                groups = [[self._conditions(part, variables, said) for part in group] for group in self._grouped(parts)]
                return tuple(each for group in groups for each in either(group))
            case Either(parts):
                return either([self._conditions(part, variables) for part in parts])
            case No(body):
                return negated(self._conditions(body, variables))
            case Some(ref, body):
                variable = self._joins.of_kind(self.kinds[ref])
                return self._joins.some(variable, self._conditions(body, {**variables, ref: variable}, said))
            case Every(ref, restriction, body):
                return self._conditions(No(Some(ref, forms.all_of([restriction, No(body)]))), variables)
            case The(_, body):
                return self._conditions(body, variables, said)
            case Best():
                return self._with_names([form.ref], variables, partial(self._best, form))
            case Comparison():
                make = self._senses[form][0].make
                return self._with_names(refs_of(form), variables, lambda more: make(partial(self._read, more)))
        if form in said:
            return ()
        make, refs = self._senses[form][0].make, refs_of(form)
        return self._with_names(refs, variables, lambda more: make(*(more[ref] for ref in refs)))

    def _grouped(self, parts: Sequence[Form]) -> Iterable[list[Form]]:
        """Conjuncts that nothing could satisfy together, since it has one department and one colour."""
        groups: dict[object, list[Form]] = {}
        for part in parts:
            key: object = part
            if self._gathers and isinstance(part, Atom) and (sense := self._senses[part][0]).is_single:
                thing, *values = part.arguments[::-1] if sense.is_converse else part.arguments
                if all(isinstance(value, Ref) and value.name for value in values):
                    key = thing, sense.gloss, len(values)
            groups.setdefault(key, []).append(part)
        return groups.values()

    def _implied(self, form: Form) -> Iterable[Atom]:
        """The manager of someone is a manager."""
        for part in asserted(form):
            if isinstance(part, Atom) and len(part.arguments) == 2 and (role := self._senses[part][0].role):
                yield Atom(role, (part.arguments[self._senses[part][0].is_converse],))

    def _is_shared(self, ref: Ref, variables: Variables) -> bool:
        return ref not in variables and self.kinds[ref].sort.shared == "all"

    def _with_names(
        self, refs: Iterable[Ref], variables: Variables, make: Callable[[Variables], Conjunction]
    ) -> Conjunction:
        names = {ref: self._joins.of_kind(self.kinds[ref]) for ref in refs if ref.name and ref not in variables}
        body = make({**variables, **names})
        for ref, variable in names.items():
            body = self._joins.some(variable, self._named(ref, variable) + body)
        return body

    def _named(self, ref: Ref, variable: Variable) -> Conjunction:
        spellings = [each for one in self._bearers[ref] if one.kind == self.kinds[ref] for each in one.spellings]
        return bears(self._joins, Bearer(self.kinds[ref], tuple(dict.fromkeys(spellings))), variable)

    def _best(self, best: Best, variables: Variables) -> Conjunction:
        scale = self._senses[best][0].scale
        assert scale
        rival = self._joins.of_kind(self.kinds[best.ref])
        rivals = {**variables, best.ref: rival}
        own, theirs = (self._value(best.amount, scale.column, each) for each in (variables, rivals))
        is_greatest = (best.sign == ">") == scale.rises
        among = self._conditions(best.body, rivals) + present(theirs, scale.column)
        top = c.Size(
            rival, frozenset([rival]), tuple(dict.fromkeys(among)), "MAX" if is_greatest else "MIN", theirs, best.places
        )
        sign = "=" if best.places == 1 else ">=" if is_greatest else "<="
        found = (c.Compared((own, (top,)), sign), *present(own, scale.column) * (sign == ">="))
        is_count = isinstance(best.amount, Total) and is_greatest and best.amount.function == "AMOUNT"
        some = (c.Compared((own, (0,)), ">"),) * is_count  # Where nobody has any, nobody has the most.
        return self._conditions(best.body, variables) + found + some

    def _read(self, variables: Variables, amount: Amount, column: Column | None) -> c.Amount:
        return self._value(amount, column, variables)

    def _value(self, amount: Amount, column: Column | None, variables: Variables) -> c.Amount:
        match amount:
            case Ref():
                return (cell(variables[amount], column) if column else variables[amount],)
            case Degree(inner):
                return self._value(inner, column, variables)
            case Share(part, whole):
                return self._total(part, variables), self._total(whole, variables)
            case Quantity(value):
                return (value,)
        return (self._total(amount, variables),)

    def counts(self, total: Total) -> bool:
        """Whether a column has the number of what is counted, as *pages* has."""
        column = self.kinds[total.ref].column
        return bool(column and any(has(column.counts, noun) for noun in self._nouns.get(total.ref, ())))

    def _total(self, total: Total, variables: Variables) -> c.Part:
        kind = self.kinds[total.ref]
        row, column = self._joins.of_kind(kind), kind.column
        body = tuple(dict.fromkeys(self._conditions(total.body, {**variables, total.ref: row})))
        is_amount = self.counts(total) or (total.function == "AMOUNT" and column and column.is_number)
        if not column or (total.function in ("COUNT", "AMOUNT") and not is_amount):
            return c.Size(row, frozenset([row]), body)
        idle = (*compared(cell(row, column), ">", 0) * self.counts(total), *known(row, column))
        body = tuple(part for part in body if part not in idle)
        function = "SUM" if total.function in ("COUNT", "AMOUNT") else total.function
        if len(body) == 1 and isinstance(body[0], c.Fact) and body[0].holds:  # The pages that a book has are its own.
            return cell(min(body[0].free - {row}), column)
        return c.Size(row, frozenset([row]), body + known(row, column), function, (cell(row, column),))
