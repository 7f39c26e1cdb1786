"""Results that are found as they are asked for, and then kept."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from threading import RLock
from typing import TYPE_CHECKING, Any, Generic, TypeVar, overload

from atn.engine.collecting import RareCollections
from atn.errors import AtnError, LimitError, RejectedError, UsageError
from atn.parsing.job import Job
from atn.parsing.readings import Glossed, Reading, glossable
from atn.views import view, viewed

if TYPE_CHECKING:
    import networkx

Result = TypeVar("Result")


class Results(Generic[Result]):
    """Iterate, index or measure it like a list. Going past the last result found before a limit raises LimitError."""

    def __init__(self, job: Job, source: Iterator[Result]) -> None:
        self.sentence = job.sentence
        self._source: Iterator[Result] | None = source
        self._options, self._limit, self._notes = job.options, job.options.limit, job.notes
        self._left_out, self._grammar = job.left_out, job.grammar
        self._found: list[Result] = []
        self._error: LimitError | RejectedError | None = None
        self._broken: BaseException | None = None
        self._next = 0
        self._turn: RLock | None = RLock()
        """Held by the thread that is drawing on the source. It goes with the source, so that a result can be copied."""

    @property
    def error(self) -> AtnError | None:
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
        return self._from(0, self._limit)

    def _from(self, given: int, end: int | None) -> Iterator[Result]:
        while given != end and (given < len(self._found) or self._reach(given + 1)):
            yield self._found[given]
            given += 1

    def _reach(self, size: int | None) -> bool:
        """Work until there are this many results, or no more. Returns whether there are this many."""
        found, turn = self._found, self._turn
        if turn and (size is None or len(found) < size):
            with turn, RareCollections():
                if self._source is not None and (size is None or len(found) < size):
                    try:
                        for result in self._source:
                            found.append(result)
                            if len(found) == size:
                                return True
                    except (LimitError, RejectedError) as error:
                        self._error = type(error)(*error.args)  # The original's traceback would keep the table alive.
                    except BaseException as error:
                        self._broken = error  # The source is dead now, and must never look finished.
                    self._source = self._turn = None
        reached = size is not None and len(found) >= size
        if self._broken and not reached:
            raise self._broken
        return reached

    def __iter__(self) -> Iterator[Result]:
        yield from self.found()
        if isinstance(error := self.error, LimitError | UsageError):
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


class Numbered(Results[Result]):
    """A result for each reading of a sentence. Given `reading`, it has only that of this number, counted from 1."""

    def __init__(self, job: Job, source: Iterator[Result], reading: int | None = None) -> None:
        super().__init__(job, source)
        self.reading = reading
        self._glosses: dict[int | None, list[Glossed | None]] = {}
        if reading is not None:
            if type(reading) is not int or reading < 1:
                raise UsageError(f"reading must be a whole number of at least 1, not {reading!r}")
            if reading > (self._limit or reading):
                raise UsageError(f"--reading {reading} is past --limit {self._limit}")

    @property
    def accepted(self) -> bool:
        """Whether a reading was found."""
        return self._reach(1)

    @property
    def error(self) -> AtnError | None:
        """Why the sentence is rejected, is cut short, or lacks the chosen reading. Asking finishes the work."""
        if self.reading is None:
            return super().error
        if self._reach(self.reading):
            return None
        count, kind = len(self._found), self._options.readings
        is_selection = kind == "preferred" or self.more
        has = f"{count:,} {f'{kind} ' * is_selection}reading{'s' * (count != 1)}"
        rest = "; --readings all numbers every one" * is_selection
        return self._error or UsageError(f"there is no reading {self.reading}: the sentence has {has}{rest}")

    @property
    def complete(self) -> bool:
        """False if `limit` or a budget cut short what was asked for. Asking finishes the work."""
        return super().complete if self.reading is None else not isinstance(self.error, LimitError)

    def found(self) -> Iterator[Result]:
        return super().found() if self.reading is None else self._from(self.reading - 1, self.reading)

    def numbered(self) -> Iterator[tuple[int, Result]]:
        """What `found` gives, each with its number among the sentence's readings."""
        return enumerate(self.found(), self.reading or 1)

    def glosses(self, first: int | None = None) -> list[Glossed | None]:
        """For each result, its meaning in English as `text`, and as `tags` what sets it apart from the other readings.

        A reading with no formula has None. The list ends with the `first` readings, or sooner where `max_work` allows
        no more; a note then says so. A chosen reading is always glossed, and is compared with those first ones.
        """
        if first not in self._glosses:
            self._glosses[first] = self._glossed(first) if any(True for _ in self.found()) else []
        return [*self._glosses[first]]

    def _glossed(self, first: int | None) -> list[Glossed | None]:
        def readings() -> Iterator[Reading]:
            return map(self._reading_of, islice(self._from(0, self._limit), first))

        most = glossable((reading.formula for reading in readings()), self._options)
        compared = [*islice(readings(), most + 1)]
        if self.reading:
            compared[most:] = map(self._reading_of, self.found() if self.reading > most else ())
            return [viewed("glosses", compared)[min(self.reading, len(compared)) - 1]]
        note = f"only the first {most} readings are glossed; --reading N glosses another, and a higher --max-work more"
        self._notes += [note] * bool(compared[most:] and compared[0].formula and note not in self._notes)
        return [*viewed("glosses", compared[:most])]

    def _reading_of(self, result: Any) -> Reading:
        """An answer has a reading."""
        return result if isinstance(result, Reading) else result.reading

    @overload
    def __getitem__(self, index: int) -> Result: ...
    @overload
    def __getitem__(self, index: slice) -> list[Result]: ...
    def __getitem__(self, index: int | slice) -> Result | list[Result]:
        return super().__getitem__(index) if self.reading is None else list(self)[index]


class Parse(Numbered[Reading]):
    """The readings of one sentence."""

    def order(self) -> networkx.DiGraph:
        """The readings found, ordered by entailment. This needs Z3.

        A node is a tuple of the indices of equivalent readings. An edge leads from a stronger node to the next weaker.
        `graph["undecided"]` lists each pair of indices of which the prover cannot tell if the first entails the second.
        """
        from atn.parsing.entailment_order import order_of

        return order_of([reading.formula for reading in self.found()], self._options)

    def __repr__(self) -> str:
        if self.reading:
            return f"Parse({self.sentence!r}, reading {self.reading}: {next(self.found(), None) or self.error})"
        shown = [repr(reading) for reading in self._found[: self._limit or 10]] if self._reach(1) else []
        more = ["…"] * (self._source is not None or len(self._found) > len(shown))
        return f"Parse({self.sentence!r}: {', '.join(shown + more) or self._error})"

    def _repr_html_(self) -> str:
        return view("parse", self)
