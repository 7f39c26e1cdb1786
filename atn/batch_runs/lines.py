"""From a sentence to its line of output. This is all that a worker does."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from time import monotonic
from typing import Any, NamedTuple

from atn.batch_runs.sources import CorpusItem
from atn.errors import AtnError, LimitError, MissingExtraError
from atn.grammars.loading import load_grammar
from atn.parsing.parser import parse
from atn.render import json
from atn.render.display import Display
from logic.errors import LogicError, TooLargeError

OUTCOMES = ("accepted", "rejected", "unreadable", "stopped")
_TURN_SECONDS = 0.5


class OutputLine(NamedTuple):
    data: bytes
    outcome: str
    """One of the OUTCOMES: the field of the summary that counts it."""
    readings: int

    @classmethod
    def of(cls, record: dict[str, Any], data: bytes | None = None) -> OutputLine:
        stopped = "error" in record and not record["complete"]
        outcome = "stopped" if stopped else "accepted" if record["accepted"] else "rejected"
        return cls(data or json.line(record).encode(), outcome, len(record["results"]))

    @classmethod
    def failure(cls, sentence: str, cause: str, complete: bool) -> OutputLine:
        return cls.of({"sentence": sentence, "accepted": False, "complete": complete, "results": [], "error": cause})


class Parser:
    """Reads its files once. Raises at once what a wrong option would raise for every sentence.

    `originals` has the user's path for each file that is a copy, so that a message is the same on every machine.
    """

    def __init__(self, options: dict[str, Any], display: Display, originals: Mapping[str, str] | None = None) -> None:
        self.display, self.originals = display, originals or {}
        grammar, model = load_grammar(options["grammar"], options["lexicon"]), None
        if options["model"] is not None:
            from atn.models.loading import load_model

            model = load_model(options["model"], options["mapping"], grammar=grammar)
        self.options = options | {"grammar": grammar, "lexicon": None, "model": model, "mapping": None}
        json.parse_record(parse("", **self.options), display)

    def line(self, entry: CorpusItem) -> OutputLine:
        if entry.fault:
            return OutputLine.failure(entry.sentence, entry.fault, complete=True)._replace(outcome="unreadable")
        try:
            record = json.parse_record(parse(entry.sentence, **self.options), self.display)
            if "error" in record:
                record["error"] = self._message(record["error"])
            if "notes" in record:
                record["notes"] = list(map(self._message, record["notes"]))
            return OutputLine.of(record)
        except MissingExtraError:
            raise
        except (AtnError, LogicError) as error:
            cut_short = isinstance(error, LimitError | TooLargeError)
            return OutputLine.failure(entry.sentence, self._message(error), complete=not cut_short)
        except Exception as error:  # Not even a bug should cost a long run more than one sentence.
            return OutputLine.failure(entry.sentence, f"internal error: {error!r}", complete=False)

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
