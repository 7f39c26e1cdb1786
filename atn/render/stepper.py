"""The page that steps through a trace.

The finished recall table is written out here, each part marked with the step that makes it. assets/stepper.js only
hides the parts that are still to come and points at the present one.
"""

from __future__ import annotations

import json
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from atn.render.display import Display, counted, visible
from atn.render.figures import as_text, inline
from atn.render.markup import asset, paragraphs, span
from atn.render.sheets import heading, remarks
from atn.render.subnet_figure import Tried, subnet_figure
from atn.render.trace_table import entry, initials

if TYPE_CHECKING:
    from atn.parsing.tracing import Row, Trace

_QUOTED = 8
"""The most words of a phrase that are quoted."""


class Moment(NamedTuple):
    kind: str
    says: str
    start: int
    """Where the phrase that is being read begins."""
    position: int
    push: int
    """The PUSH whose subnet is being worked in."""
    arc: int | None
    shows: int
    """The step that made the part of the table to point at."""


@dataclass
class _OpenPush:
    step: int
    row: Row
    caller: int | None
    arc: int | None
    buckets: dict[tuple[int, str], list[tuple[int, Row]]] = field(default_factory=dict)


class _Replay:
    """Rebuilds the recall table from the rows of a trace, and says what happens at each."""

    def __init__(self, words: list[str]) -> None:
        self.words = words
        self.steps: list[Moment] = []
        self.pushes: dict[int, _OpenPush] = {}
        self.arcs: dict[Tried, int] = {}
        self.working: int | None = None
        self.arc: int | None = None
        self.pushing = False
        self.parses: list[tuple[int, Row]] = []

    def add(self, row: Row) -> None:
        step = len(self.steps)
        if row.kind == "ARC":
            self.working = row.push
            self.arc = self.arcs.setdefault(Tried(row.category, row.state, row.arc, row.to), len(self.arcs))
        elif row.kind.endswith("PUSH"):
            if not self.pushing:  # The first PUSH of a parse is made by no arc.
                self.working = self.arc = None
            self.pushes[row.push] = _OpenPush(step, row, self.working, self.arc)
        elif row.kind == "FAKEPOP":
            self.working, self.arc = self.pushes[row.push].caller, self.pushes[row.push].arc
        self.pushing = row.arc.startswith("PUSH")
        origin = self.pushes[row.origin]
        shows = origin.step
        if row.tree is not None:
            bucket = origin.buckets.setdefault((row.position, row.environment), [])
            if row.kind == "POP":
                bucket.append((step, row))
                self.parses += [(step, row)] * (row.accepted and row.popped)
            alike = (
                made for made, held in bucket if held.popped and (held.tree, held.formula) == (row.tree, row.formula)
            )
            shows = step if row.kind == "POP" else next(alike, shows)
        says, push = visible(self._says(row)), self.working or row.origin
        is_refused = row.kind == "POP" and not row.popped
        kind = ("DUPLICATE" if self.is_duplicate(row) else "REFUSED") if is_refused else row.kind
        self.steps.append(Moment(kind, says, origin.row.position, row.position, push, self.arc, shows))

    def end(self, complete: bool) -> None:
        """One more step, which shows the results."""
        found = counted(len(self.parses), "parse")
        says = f"Every path has been tried. There {'is' if len(self.parses) == 1 else 'are'} {found}."
        if not complete:
            says = f"The trace stops here, with {found} so far."
        elif not self.parses:
            says = "Every path has been tried, and there is no parse."
        step, row = self.parses[-1] if self.parses else (0, None)
        position = len(self.words) if row else self.steps[-1].position
        kind = "RESULTS" if row else "NO PARSE" if complete else "STOPPED"
        self.steps.append(Moment(kind, says, 0, position, row.origin if row else min(self.pushes), None, step))

    def _says(self, row: Row) -> str:
        here = f"at “{self.words[row.position]}”" if row.position < len(self.words) else "at the end"
        phrase = f"{row.category} {self.phrase(row)}"
        match row.kind:
            case "ARC":
                return f"In state {row.state} of {row.category}, {here}: try {row.arc}."
            case "PUSH":
                return f"Look for {row.category} {here}" + f", with {row.environment}" * bool(row.environment) + "."
            case "FAKEPUSH":
                return f"PUSH {row.origin} has already looked for {row.category} {here}, so its buckets are used."
            case "FAKEPOP":
                return f"{phrase} comes from a bucket of PUSH {row.origin}, with no parsing."
        if row.popped:
            return f"This value of {phrase} is new to its bucket" + (
                ": a parse." if row.accepted else ", so it is returned."
            )
        if self.is_duplicate(row):
            return f"The bucket of {phrase} already holds an equivalent value. This path ends."
        return f"The equivalence does not admit this value of {phrase}. This path ends."

    def is_duplicate(self, row: Row) -> bool:
        """A model may refuse a value that duplicates nothing."""
        bucket = self.pushes[row.origin].buckets[row.position, row.environment]
        return any(held.popped and held.formula == row.formula for _, held in bucket)

    def phrase(self, row: Row) -> str:
        words = self.words[self.pushes[row.origin].row.position : row.position]
        if len(words) > _QUOTED:
            words = [*words[: _QUOTED // 2], "…", *words[-_QUOTED // 2 :]]
        return f"“{' '.join(words)}”" if words else "ε"


def stepper(trace: Trace, display: Display) -> str:
    replay = _Replay(trace.words)
    for row in trace.found():
        replay.add(row)
    notes = paragraphs(remarks(trace))
    if not replay.steps:
        return f'<section class="sentence"><h1>{as_text(heading(trace))}</h1>{notes}</section>'
    replay.end(trace.complete)
    subnets: dict[str, dict[Tried, int]] = {}
    for arc, number in replay.arcs.items():
        subnets.setdefault(arc.subnet, {})[arc] = number
    data = {
        "steps": [step._asdict() for step in replay.steps],
        "pushes": {
            number: {"category": visible(push.row.category), "caller": push.caller}
            for number, push in replay.pushes.items()
        },
    }
    return asset("stepper.html").format(
        words="".join(f"<li>{as_text(word)}</li>" for word in trace.words),
        remarks=notes,
        subnets="".join(
            f'<div class="subnet" data-subnet="{as_text(name)}" hidden>{inline(subnet_figure(arcs), name)}</div>'
            for name, arcs in subnets.items()
        ),
        table="".join(_card(push, replay, display) for push in replay.pushes.values() if push.row.kind == "PUSH"),
        results=_results(replay, display),
        last=len(replay.steps),
        data=json.dumps(data, separators=(",", ":")).replace("<", "\\u003c"),
    )


def _results(replay: _Replay, display: Display) -> str:
    """The parses, under the names that the paper gives their buckets."""
    buckets: dict[str, list[str]] = {}
    for number, (step, row) in enumerate(replay.parses, 1):
        tree = span("faint", str(row.tree) if row.formula else "")
        buckets.setdefault(_name(row, replay), []).append(
            f'<li data-goes="{step}">{span("number", str(number))}'
            f"<div>{span('formula', entry(row, display).contents)}{tree}</div></li>"
        )
    lists = (f"<h3>Bucket {as_text(name)}</h3><ol>{''.join(items)}</ol>" for name, items in buckets.items())
    return "".join(lists) or paragraphs(
        ["No bucket holds a value that covers the whole input and is a parse."], "faint"
    )


def _name(row: Row, replay: _Replay) -> str:
    """A bucket's, as in 2-w-null: its PUSH, the initials of the words that remain, and the environment."""
    return f"{row.origin}-{initials(replay.words[row.position :]) or 'ε'}-{row.environment or 'null'}"


def _card(push: _OpenPush, replay: _Replay, display: Display) -> str:
    """A PUSH with its buckets."""
    words = replay.words[push.row.position :]
    string = " ".join(words[:_QUOTED]) + " …" * (len(words) > _QUOTED) or "ε"
    parts = [
        f'<article class="push" data-step="{push.step}"><h3>{span("number", str(push.row.push))}'
        f"{span('category', push.row.category)} {span('string', string)} {span('faint', push.row.environment)}</h3>"
    ]
    for values in push.buckets.values():
        first, row = values[0]
        parts.append(
            f'<div class="bucket" data-step="{first}">'
            f"<h4>{as_text(replay.phrase(row))} {span('faint', _name(row, replay))}</h4>"
        )
        for step, row in values:
            mark = (
                "parse"
                if row.accepted
                else ""
                if row.popped
                else "duplicate"
                if replay.is_duplicate(row)
                else "refused"
            )
            parts.append(
                f'<p class="value{" refused" * (not row.popped)}" data-step="{step}">'
                f"{span('formula', entry(row, display).contents)} {span(f'mark {mark}', mark)} "
                f"{span('faint', str(row.tree) if row.formula else '')}</p>"
            )
        parts.append("</div>")
    return "".join(parts) + "</article>\n"
