"""The arcs of a subnet that a parse tried, drawn from left to right.

A state is drawn with its arcs once. Any other arc into it ends at a dashed copy, so that no lines cross.
"""

from collections.abc import Mapping
from typing import NamedTuple

from atn.render.figures import PHRASE, RULE, Figure, arrow, pill, text

_LABEL, _STATE = 170, 200
"""The widths at which text is wrapped."""
_FORK, _BETWEEN = 14, 6
_ARC = RULE._replace(size=15)


class Tried(NamedTuple):
    subnet: str
    state: str
    label: str
    to: str


def subnet_figure(arcs: Mapping[Tried, int]) -> Figure:
    """Each arc is a group that has its number as `data-arc`. The first arc leaves the start state."""
    start = next(iter(arcs)).state
    leaving: dict[str, list[Tried]] = {}
    for arc in arcs:
        leaving.setdefault(arc.state, []).append(arc)
    states, into = [start], dict[str, Tried | None]({start: None})
    for state in states:  # Breadth first, which keeps the drawing narrow.
        for arc in leaving.get(state, ()):
            if arc.to and arc.to not in into:
                into[arc.to] = arc
                states.append(arc.to)

    # A state's figure has all that follows it. The first arc of each runs along the same axis.
    axis = max(text(arc.label, _ARC, _LABEL).height for arc in arcs) + 3
    drawn: dict[str, Figure] = {}
    for state in reversed(states):
        own = _state(state, axis)
        width, y, parts = own.width, 0.0, [own.markup]
        for arc in leaving.get(state, ()):
            label = text(arc.label, _ARC, _LABEL)
            end = own.width + _FORK + label.width + 18
            target = drawn[arc.to] if into.get(arc.to) == arc else _state(arc.to, axis, "copy")
            fork = own.width + _FORK / 2
            line = arrow((own.width, axis), (fork, axis), (fork, axis + y), (end - 1, axis + y))
            top = axis + y - label.height - 2
            glow = Figure(
                0, 0, f'<rect class="glow" width="{label.width + 6:.0f}" height="{label.height:.0f}" rx="4"/>'
            )
            parts.append(
                f'<g data-arc="{arcs[arc]}">{glow.at(own.width + _FORK, top)}{line}'
                f"{label.at(own.width + _FORK + 3, top)}</g>{target.at(end, y)}"
            )
            width, y = max(width, end + target.width), y + target.height + _BETWEEN
        drawn[state] = Figure(width, max(own.height, y - _BETWEEN), "".join(parts))
    return drawn[start]


def _state(name: str, axis: float, style: str = "state") -> Figure:
    """A POP arc leads to no state."""
    if not name:
        return Figure(0, axis + 8, "")
    frame = pill(name, PHRASE, _STATE)
    return Figure(frame.width, axis + frame.height - 15, f'<g class="{style}">{frame.at(0, axis - 15)}</g>')
