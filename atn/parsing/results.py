"""Results that are found as they are asked for, and then kept."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Generic, TypeVar, overload

from atn.engine.collecting import RareCollections
from atn.errors import LimitError, RejectedError
from atn.parsing.job import Job
from atn.parsing.readings import Reading
from atn.views import view

if TYPE_CHECKING:
    import networkx

Result = TypeVar("Result")


class Results(Generic[Result]):
    """Iterate, index or measure it like a list. Going past the last result found before a limit raises LimitError."""

    def __init__(self, job: Job, source: Iterator[Result]) -> None:
        self.sentence = job.sentence
        self._source: Iterator[Result] | None = source
        self._options, self._limit, self._notes = job.options, job.options.limit, job.notes
        self._left_out = job.left_out
        self._found: list[Result] = []
        self._error: LimitError | RejectedError | None = None
        self._broken: BaseException | None = None
        self._next = 0
        self._rare = RareCollections()

    @property
    def error(self) -> LimitError | RejectedError | None:
        """Why the sentence is rejected, or why its results were cut short. Asking finishes the work."""
        self._reach(self._limit)
        return self._error if self._limit is None or len(self._found) < self._limit else None

    @property
    def complete(self) -> bool:
        """False if `limit` or a budget cut the results short. Asking finishes the work."""
        beyond = self._reach(self._limit and self._limit + 1)
        return not beyond and not isinstance(self._error, LimitError)

    @property
    def more(self) -> bool:
        """Whether `readings="usual"` has left any out so far."""
        return bool(self._left_out)

    @property
    def notes(self) -> list[str]:
        """Remarks on the results found so far, such as that a prover gave up."""
        return list(self._notes)

    def found(self) -> Iterator[Result]:
        """The results, ending quietly where a limit cuts them short."""
        given = 0
        while given != self._limit and (given < len(self._found) or self._reach(given + 1)):
            yield self._found[given]
            given += 1

    def _reach(self, size: int | None) -> bool:
        """Work until there are this many results, or no more. Returns whether there are this many."""
        found = self._found
        if self._source is not None and (size is None or len(found) < size):
            try:
                with self._rare:
                    for result in self._source:
                        found.append(result)
                        if len(found) == size:
                            return True
            except (LimitError, RejectedError) as error:
                self._error = type(error)(*error.args)  # The original's traceback would keep the table alive.
            except BaseException as error:
                self._broken = error  # The source is dead now, and must never look finished.
            self._source = None
        reached = size is not None and len(found) >= size
        if self._broken and not reached:
            raise self._broken
        return reached

    def __iter__(self) -> Iterator[Result]:
        yield from self.found()
        if isinstance(error := self.error, LimitError):
            raise error

    def __next__(self) -> Result:
        self._next += 1
        try:
            return self[self._next - 1]
        except IndexError:
            raise StopIteration from None

    def __bool__(self) -> bool:
        return any(True for _ in self)

    def __len__(self) -> int:
        return sum(1 for _ in self)

    @overload
    def __getitem__(self, index: int) -> Result: ...
    @overload
    def __getitem__(self, index: slice) -> list[Result]: ...
    def __getitem__(self, index: int | slice) -> Result | list[Result]:
        if isinstance(index, slice):
            forwards = (index.start or 0) >= 0 and (index.step or 1) > 0
            needed = index.stop if forwards else None
        else:
            needed = index + 1
        if needed is not None and 0 < needed <= (self._limit or needed) and self._reach(needed):
            return self._found[index]
        return list(self)[index]


class Parse(Results[Reading]):
    """The readings of one sentence."""

    @property
    def accepted(self) -> bool:
        """Whether a reading was found."""
        return self._reach(1)

    def order(self) -> networkx.DiGraph:
        """The readings found, ordered by entailment. This needs Z3.

        A node is a tuple of the indices of equivalent readings. An edge leads from a stronger node to the next weaker.
        `graph["undecided"]` lists each pair of indices of which the prover cannot tell if the first entails the second.
        """
        from atn.parsing.entailment_order import order_of

        return order_of([reading.formula for reading in self.found()], self._options)

    def __repr__(self) -> str:
        shown = [repr(reading) for reading in self._found[: self._limit or 10]] if self._reach(1) else []
        more = ["…"] * (self._source is not None or len(self._found) > len(shown))
        return f"Parse({self.sentence!r}: {', '.join(shown + more) or self._error})"

    def _repr_html_(self) -> str:
        return view("parse", self)
