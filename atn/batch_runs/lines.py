"""From a row to its line of output. This is all that a worker does."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from time import monotonic
from typing import Any, NamedTuple

from atn.batch_runs.sources import CorpusItem
from atn.batch_runs.tasks import TASKS, Record, Task
from atn.errors import AtnError, LimitError, MissingExtraError
from atn.grammars.loading import load_grammar
from atn.parsing.options import Options
from atn.render import json
from atn.render.display import Display
from logic.errors import LogicError, TooLargeError

OUTCOMES = ("accepted", "rejected", "unreadable", "stopped")
_LANGUAGE = ("grammar", "lexicon", "max_work")
_TURN_SECONDS = 0.5


class OutputLine(NamedTuple):
    data: bytes
    outcome: str
    """One of the OUTCOMES: the field of the summary that counts it."""
    readings: int = 0
    label: str | None = None
    """The verdict, in a task that gives one."""
    gold: object = None

    @classmethod
    def of(cls, task: Task, entry: CorpusItem, record: Record, data: bytes | None = None) -> OutputLine:
        failed = "rejected" if record["complete"] else "stopped"
        is_good = "error" not in record and record.get("accepted", True)
        outcome = "unreadable" if entry.fault else "accepted" if is_good else failed
        data = data or json.line(task.opening(entry.cells) | record).encode()
        if task.verdict:
            return cls(data, outcome, label=str(record[task.verdict]), gold=entry.cells["gold"])
        return cls(data, outcome, len(record["results"]))

    @classmethod
    def failure(cls, task: Task, entry: CorpusItem, cause: str, complete: bool) -> OutputLine:
        return cls.of(task, entry, task.failure(cause, complete))


class Runner:
    """Reads its files once. Raises at once what a wrong option would raise for every row.

    `originals` has the user's path for each file that is a copy, so that a message is the same on every machine.
    """

    def __init__(
        self, task: str, options: dict[str, Any], display: Display, originals: Mapping[str, str] | None = None
    ) -> None:
        self.task, self.originals = TASKS[task].shown(display, options.get("reading")), originals or {}
        grammar = load_grammar(options["grammar"], options["lexicon"])
        self.display = display._replace(language=Options(**{name: options[name] for name in _LANGUAGE}))
        self.options: dict[str, Any] = options | {"grammar": grammar, "lexicon": None}
        if options.get("model") is not None:
            from atn.models.loading import load_model

            self.options |= {"model": load_model(options["model"], options["mapping"], grammar=grammar)}
        if "mapping" in options:
            self.options["mapping"] = None
        if self.task.verdict:
            self._try_proving()
        else:
            self.task.record({"sentence": ""}, self.options, display)

    def _try_proving(self) -> None:
        """A term stands in for the sentences, which postulates need. How axioms are read depends on those."""
        from atn.reasoning.judging import Judge
        from logic.canonical import VERUM

        options = {name: value for name, value in self.options.items() if name != "skip_rejected"}
        axioms, knowledge, postulates = map(options.pop, ("axioms", "knowledge", "postulates"))
        with suppress(LimitError):
            Judge(self.task.name, [VERUM], knowledge=knowledge, postulates=postulates, **options)
        Judge(self.task.name, [], axioms=axioms, **options)

    def line(self, entry: CorpusItem) -> OutputLine:
        if entry.fault:
            return OutputLine.failure(self.task, entry, entry.fault, complete=True)
        try:
            record = self.task.record(entry.cells, self.options, self.display)
            if "error" in record:
                record["error"] = self._message(record["error"])
            if "notes" in record:
                record["notes"] = list(map(self._message, record["notes"]))
            return OutputLine.of(self.task, entry, record)
        except MissingExtraError:
            raise
        except (AtnError, LogicError) as error:
            cut_short = isinstance(error, LimitError | TooLargeError)
            return OutputLine.failure(self.task, entry, self._message(error), complete=not cut_short)
        except Exception as error:  # Not even a bug should cost a long run more than one row.
            return OutputLine.failure(self.task, entry, f"internal error: {error!r}", complete=False)

    def turn(self, entries: Sequence[CorpusItem]) -> list[OutputLine]:
        """Lines for the first entries: as many as take a moment, so that slow ones can be shared out again."""
        lines, end = [], monotonic() + _TURN_SECONDS
        for entry in entries:
            lines.append(self.line(entry))
            if monotonic() > end:
                break
        return lines

    def _message(self, error: object) -> str:
        message = str(error)
        for copy, original in self.originals.items():
            message = message.replace(copy, original)
        return message
