"""The two equivalences that merge different formulas for one meaning."""

from collections.abc import Hashable, Iterator

from atn.derivations.grammar import Redundant
from atn.derivations.values import Value
from atn.parsing.equivalences import Equivalence
from atn.parsing.job import Job
from atn.parsing.proving import claim_of, prover_for
from logic.meanings import Meanings
from logic.terms import Term


def clausal(job: Job) -> Equivalence:
    """A bucket keeps the first formula of each class as it is, so the user sees that and not its clauses."""
    key = Meanings(lambda steps: job.budget.spend(2 * steps)).key
    return Equivalence(lambda value: key(value.formula) if value.formula else value, True, Redundant.SAME_FORMULA)


def logical(job: Job) -> Equivalence:
    """Clausal in the buckets, and then by proof among the whole parses.

    The countermodels found so far tell most pairs apart, so Z3 is asked about once for each result.
    """
    prover = prover_for("--equivalence logical", job.options, job.budget)

    def is_new(formula: Term, kept: dict[Term, int], number: int) -> bool:
        undecided, rivals = [], list(kept)
        while rivals := prover.alike(formula, rivals):
            rival = rivals.pop(0)
            if equivalent := prover.equivalent(formula, rival):
                return False
            if equivalent is None:
                undecided.append(kept[rival])
        job.notes += [
            f"readings {other} and {number} are both kept: the prover could not tell whether they are equivalent "
            f"(--timeout is {job.options.timeout:g} s)"
            for other in undecided
        ]
        return True

    def coarsen(values: Iterator[Value]) -> Iterator[Value]:
        by_kind: dict[Hashable, dict[Term, int]] = {}
        number = 1
        for value in values:
            if claim := claim_of(value.formula):
                kept = by_kind.setdefault(claim.kind, {})
                if not is_new(claim.formula, kept, number):
                    continue
                kept[claim.formula] = number
            elif value.formula and number > 1:
                job.notes.append(f"reading {number} is kept unproved: it is neither a formula nor a relation")
            yield value
            number += 1

    return clausal(job)._replace(coarsen=coarsen)
