"""What a run does with each row: the columns that it reads, the call that it makes, and the record that it writes."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

from atn.batch_runs.gold import OF_COMPARE, OF_ENTAILS
from atn.batch_runs.sources import Column
from atn.errors import UsageError
from atn.parsing.formulas import looks_like_formula
from atn.parsing.parser import parse
from atn.render import json
from atn.render.display import Display
from atn.tables import column_name
from atn.words.splitting import split_sentences

Record = dict[str, Any]
_GOLD = Column("gold", ("gold", "gold_label", "label"), "gold_column", "optional")
_SENTENCE = Column("sentence", ("sentence",), "column")
_READING = ("readings", "reading", "tree", "formula")
_OF_PARSES = ("equivalence", "method", "category", "limit", "model", "mapping", "prune", "trees", "steps", "reading")
_OF_PROOFS = ("axioms", "knowledge", "postulates")
_JSON_KEYS = (
    "input", "accepted", "results", "order", "premises", "choices", "pairs", "preferred", "axioms", "skipped",
)  # fmt: skip
"""Those that are not also headings of a table."""


class Task(NamedTuple):
    name: str
    columns: tuple[Column, ...]
    keywords: tuple[str, ...]
    """Those that it takes, beside the ones that all tasks do."""
    record: Callable[[Record, dict[str, Any], Display], Record]
    """From a row's cells and the options: what the command of this name prints in JSON."""
    headings: tuple[str, ...]
    """Of a table, between `complete` and `error`."""
    rows: Callable[[Record], list[Record]]
    """What a table has for a record, beside the record's own keys."""
    verdict: str | None = None
    """The key that a gold label is compared with. A task without one has a result for each reading."""
    spellings: Mapping[str, str] = {}
    """The label that each spelling of a gold label stands for."""
    keys: tuple[str, ...] = ()
    """Those of its records that only an option brings."""
    first: int = 1
    """The number of a sentence's first result."""

    def shown(self, display: Display, reading: int | None) -> Task:
        """This task with the columns that options add. Without them, a table is as earlier releases wrote it."""
        glosses = ("glosses",) if self.verdict else ("gloss", "tags")
        headings = (*self.headings, *glosses * display.gloss)
        return self._replace(headings=headings, keys=("legend",) * display.legend, first=reading or 1)

    def columns_for(self, keep: list[str], named: Mapping[str, str | None]) -> list[Column]:
        """The kept columns and then its own, with the headings that options have named."""
        for option in named.keys() - {column.option for column in self.columns}:
            if named[option] is not None:
                own = ", ".join(column.flag for column in self.columns)
                raise UsageError(f"--task {self.name} takes no --{option.replace('_', '-')}; it has {own}")
        taken = {*self.table_headings(), *_JSON_KEYS, *self.keys, *(column.name for column in self.columns)}
        kept = []
        for heading in {column_name(heading): heading for heading in keep}.values():
            name = heading
            while column_name(name) in taken:
                name = f"input_{name}"
            taken.add(column_name(name))
            kept.append(Column(name, (heading,), "keep", "copy"))
        return [*kept, *(column.headed(named.get(column.option)) for column in self.columns)]

    def table_headings(self) -> list[str]:
        return ["outcome", "complete", *self.headings, "error", "notes"]

    def opening(self, cells: Record) -> Record:
        """How a row's record begins. The statements of an inference go apart, since its own keys have their names."""
        if not self.verdict:
            return cells
        own = [column.name for column in self.columns]
        given = {name: cells[name] for name in own if name != "gold" or cells[name] not in (None, "")}
        return {name: cell for name, cell in cells.items() if name not in own} | {"input": given}

    def failure(self, cause: str, complete: bool) -> Record:
        if self.verdict:
            return {"verdict": "unknown", self.verdict: "unknown", "complete": complete, "error": cause}
        return {"accepted": False, "complete": complete, "results": [], "error": cause}


def _parsed(cells: Record, options: dict[str, Any], display: Display) -> Record:
    return json.parse_record(parse(cells["sentence"], **options), display)


def _asked(cells: Record, options: dict[str, Any], display: Display) -> Record:
    from atn.reasoning.asking import ask
    from atn.render.answers import as_record

    return as_record(ask(cells["sentence"], **options), display)


def _entailed(cells: Record, options: dict[str, Any], display: Display) -> Record:
    from atn.reasoning.entailing import entails
    from atn.render.entailment import as_record

    premises, hypothesis = cells["premise"], cells["hypothesis"]
    premises = _statements(premises) if isinstance(premises, str) else premises
    return as_record([*premises, hypothesis], entails(premises, hypothesis, **options), display)


def _compared(cells: Record, options: dict[str, Any], display: Display) -> Record:
    from atn.reasoning.comparing import compare
    from atn.render.comparison import as_record

    return as_record([cells["a"], cells["b"]], compare(cells["a"], cells["b"], **options), display)


def _statements(text: str) -> list[str]:
    """A line break ends a statement, and so does the end of a sentence. A formula has stops of its own."""
    lines = filter(None, map(str.strip, text.splitlines()))
    return [each for line in lines for each in ([line] if looks_like_formula(line) else split_sentences(line))]


def _reading_rows(record: Record) -> list[Record]:
    results = record["results"]
    rows = [{"reading": number} | result for number, result in enumerate(results, 1)] or [{}]
    return [
        row | {"readings": len(results)} | ({"tags": "; ".join(row["tags"])} if "tags" in row else {}) for row in rows
    ]


def _glosses(statements: Iterable[Record]) -> Record:
    """A line for each statement, with the glosses of its readings."""
    glossed = [statement["glosses"] for statement in statements if "glosses" in statement]
    lines = (" | ".join(gloss["gloss"] for gloss in glosses if gloss["gloss"]) for glosses in glossed)
    return {"glosses": "\n".join(lines)} if glossed else {}


def _inference_rows(record: Record) -> list[Record]:
    used = dict.fromkeys(source for choice in record.get("choices", ()) for source in choice.get("used", ()))
    return [{"used": "; ".join(used)} | _glosses([*record.get("premises", ()), record.get("hypothesis", {})])]


def _comparison_rows(record: Record) -> list[Record]:
    pairs = record.get("pairs", ())
    apart: Record = next((pair["difference"] for pair in pairs if pair["difference"]), {})
    relations = "; ".join(pair["relation"] for pair in pairs)
    row = {"relations": relations, "true_in_model": apart.get("true"), "model": apart.get("model")}
    return [row | _glosses(record.get(name, {}) for name in "ab")]


_PREMISE = Column("premise", ("premise", "premises"), "premise_column", "premises")
_HYPOTHESIS = Column("hypothesis", ("hypothesis", "conclusion"), "hypothesis_column", "statement")
_A = Column("a", ("a", "sentence"), "a_column", "statement")
_B = Column("b", ("b", "formula"), "b_column", "statement")
TASKS = {
    task.name: task
    for task in (
        Task("parse", (_SENTENCE,), _OF_PARSES, _parsed, (*_READING, "probability"), _reading_rows),
        Task(
            "ask", (_SENTENCE,), _OF_PARSES, _asked, (*_READING, "value", "witness", "counterexample", "reason"),
            _reading_rows,
        ),
        Task(
            "entails", (_PREMISE, _HYPOTHESIS, _GOLD), (*_OF_PROOFS, "skip_rejected"), _entailed,
            ("label", "verdict", "used"), _inference_rows, "label", OF_ENTAILS,
        ),
        Task(
            "compare", (_A, _B, _GOLD), _OF_PROOFS, _compared, ("verdict", "relations", "true_in_model", "model"),
            _comparison_rows, "verdict", OF_COMPARE,
        ),
    )
}  # fmt: skip
