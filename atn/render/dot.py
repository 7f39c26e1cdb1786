"""A network as a diagram, like Figure 1 of Warren and Friedman (1982): in DOT, and through Graphviz as SVG."""

import shutil
import subprocess
from collections.abc import Iterator, Sequence
from html import escape
from os import PathLike
from typing import Any

from atn.derivations.grammar import Grammar
from atn.derivations.uses import Use
from atn.engine.arcs import Arc, Cat, Push, Wrd
from atn.engine.network import Subnet
from atn.errors import AtnError, LimitError, MissingExtraError, check_choice, shortened
from atn.parsing.job import Job
from atn.parsing.options import Options
from atn.render.display import visible
from atn.render.wrapping import wrap

DRAWINGS = ("dot", "svg")
MOST_ARCS = 600
"""The most that an SVG picture may have. Graphviz takes minutes over a few thousand, and nobody could read them."""
_SECONDS = 120
_IN_A_ROW = 6
_LINE, _LONGEST = 36, 400
"""In characters: where a test or an action is wrapped, and where any text is cut short."""
_STYLE = """\
  graph [nodesep=0.18, ranksep=0.22, labeljust=l, fontname=Helvetica, fontsize=16, color="#c8ccd2"];
  node [shape=none, margin=0.03, height=0, width=0, fontname=Helvetica, fontsize=11];
  edge [arrowsize=0.7, color="#555b66"];"""
_STATE = 'shape=box, style="rounded,filled", fillcolor="#eef2f8", margin=0.08, height=0.35, width=0.4, fontsize=12'


class Picture(str):
    """An SVG document, which a notebook shows."""

    def _repr_svg_(self) -> str:
        return self[self.index("<svg") :]


def draw_grammar(grammar: str | PathLike[str] | Grammar = "ptq", *, format: str = "dot", **options: Any) -> str:
    """The grammar's network, or with `category` one subnet, in the DOT language or as SVG. SVG needs Graphviz."""
    check_choice("format", format, DRAWINGS)
    job = Job("", Options.of({"grammar": grammar, **options}))
    subnets = job.grammar.outline.subnets
    drawn = [subnets[job.grammar.subnet(job.options.category)]] if job.options.category else list(subnets.values())
    return source(job.grammar.name, drawn) if format == "dot" else Picture(svg(job.grammar.name, drawn))


def source(name: str, subnets: Sequence[Subnet]) -> str:
    """A box for each subnet. An arrow from a dot marks its start, and a POP arc leads out to nothing."""
    downwards = any(map(_is_long, subnets))
    # From left to right, Graphviz stacks the boxes from the bottom up.
    numbered = list(enumerate(subnets))[:: 1 if downwards else -1]
    boxes = [line for number, subnet in numbered for line in _box(number, subnet)]
    whole = f"  rankdir={'TB' if downwards else 'LR'}; tooltip=<{_text(name)}>;"
    return "\n".join(["digraph network {", whole, _STYLE, *boxes, "}", ""])


def _is_long(subnet: Subnet) -> bool:
    """Whether so many states have arcs with tests and actions that a row of them would fit no page."""
    return sum(any("\n" in arc.note.strip() for arc in arcs) for arcs in subnet.states.values()) > _IN_A_ROW


def _box(number: int, subnet: Subnet) -> Iterator[str]:
    """Nodes are numbered, so that users' names appear only in labels, escaped.

    An arc's label is a node that the arc runs through. Graphviz lets the labels of edges overlap, but never nodes.
    """
    nodes = {state: f"s{number}_{place}" for place, state in enumerate(subnet.states)}
    yield f"  subgraph cluster_{number} {{"
    yield f"    label=<<b>{_text(subnet.name)}</b>>;"
    yield f"    in{number} [shape=point, width=0.08, height=0.08];"
    for state, node in nodes.items():
        yield f"    {node} [label=<{_text(state)}>, {_STATE}];"
    yield f"    in{number} -> s{number}_0;"
    for state, arcs in subnet.states.items():
        drawn = dict.fromkeys((_label(arc), getattr(arc, "to", None)) for arc in arcs)
        for place, (label, to) in enumerate(drawn):
            node, through = nodes[state], f"{nodes[state]}_{place}"
            yield f"    {through} [label=<{label}>];"
            if to is None:
                yield f'    {through}_out [label=""];'
            yield f"    {node} -> {through} [arrowhead=none];"
            yield f"    {through} -> {through + '_out' if to is None else nodes[to]};"
    yield "  }"


def _label(arc: Arc) -> str:
    """The arc's kind, what it reads and, in brackets as in the paper, what it builds.

    A note of several lines is the arc as a file has it: its head, and then its tests and actions.
    """
    head, *clauses = arc.note.split("\n")
    if not clauses:
        built = arc.note or (arc.build.rule.name if isinstance(arc.build, Use) else "")
        read = {Cat: "{0.category}", Push: "{0.subnet}", Wrd: '"{0.word}"'}.get(type(arc), "").format(arc)
        head = " ".join(filter(None, [type(arc).__name__.upper(), read, built and f"({built})"]))
    lines = [_text(line) for line in wrap(head[:_LONGEST], _LINE, len)]
    for clause in filter(None, clauses):
        for place, line in enumerate(wrap(clause[:_LONGEST], _LINE, len)):
            lines.append(f'<font point-size="9" color="#4a5160">{"&#160;" * 4 * (place > 0)}{_text(line)}</font>')
    return "".join(line + '<br align="left"/>' for line in lines) if lines[1:] else lines[0]


def _text(text: str) -> str:
    """Text for an HTML-like label, where Graphviz still gives a meaning to a backslash, and misreads a lone bracket."""
    text = visible(shortened(text, _LONGEST))
    return escape(text, quote=False).replace("\\", "\\\\").replace("[", "&#91;").replace("]", "&#93;") or " "


def svg(name: str, subnets: Sequence[Subnet]) -> str:
    arcs = sum(len(arcs) for subnet in subnets for arcs in subnet.states.values())
    if arcs > MOST_ARCS:
        way_out = "draw one subnet with --category NAME, or " * (len(subnets) > 1)
        raise LimitError(f"{arcs:,} arcs are past the limit of {MOST_ARCS} for a picture; {way_out}use --format dot")
    program = shutil.which("dot")
    if program is None:
        raise MissingExtraError(
            "drawing a network as SVG needs the program dot of Graphviz, which is not installed. Install it with "
            "`apt install graphviz`, `brew install graphviz` or `winget install graphviz`, or use --format dot"
        )
    try:
        done = subprocess.run(
            [program, "-Tsvg"], input=source(name, subnets).encode(), capture_output=True, timeout=_SECONDS
        )
    except subprocess.TimeoutExpired:
        raise LimitError(f"Graphviz took more than {_SECONDS} seconds; draw one subnet with --category NAME") from None
    if done.returncode:
        raise AtnError(f"Graphviz could not draw the network: {done.stderr.decode(errors='replace').strip()}")
    return done.stdout.decode(errors="replace")
