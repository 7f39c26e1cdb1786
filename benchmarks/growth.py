"""Plots time against the number of clauses, and of quantifiers. A curve ends where it reaches the work limit."""

from collections.abc import Callable
from typing import Any

import click

import atn
from benchmarks.measuring import PARSERS, measure


def clauses(number: int) -> str:
    return " and ".join((["Bill walks", "Mary runs", "John talks"] * number)[:number])


def quantifiers(number: int) -> str:
    terms = (["every man", "a woman", "every fish", "a unicorn"] * number)[:number]
    return " believes that ".join(terms) + " walks"


FAMILIES: dict[str, tuple[Callable[[int], str], int]] = {
    "conjoined clauses": (clauses, 11),
    "nested quantifiers": (quantifiers, 8),
}
CURVES: dict[str, dict[str, Any]] = {
    **{name: options for name, options in PARSERS.items() if name != "published"},
    "recognition": {"equivalence": "recognition"},
}
_COLOURS = ("#d55e00", "#e69f00", "#56b4e9", "#0072b2", "#009e73")


def times(sentence: Callable[[int], str], most: int, options: dict[str, Any]) -> list[float]:
    found = []
    for size in range(1, most + 1):
        try:
            found.append(measure(sentence(size), {"curve": options}, repeats=2, memory=False)["curve"].ms)
        except atn.LimitError:
            break
    return found


@click.command(help=__doc__)
@click.argument("picture", default="growth.svg")
def main(picture: str) -> None:
    from matplotlib import rcParams
    from matplotlib.figure import Figure

    rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "growth"})
    figure = Figure(figsize=(9, 3.6), layout="constrained")
    panels = figure.subplots(1, 2, sharey=True)
    for panel, (family, (sentence, most)) in zip(panels, FAMILIES.items(), strict=True):
        for (name, options), colour, marker in zip(CURVES.items(), _COLOURS, "s^voD", strict=True):
            found = times(sentence, most, options)
            click.echo(f"{family}, {name}: " + " ".join(f"{ms:.1f}" for ms in found))
            panel.plot(range(1, len(found) + 1), found, marker=marker, markersize=4, color=colour, label=name)
        panel.set(xlabel=family, xticks=range(1, most + 1), yscale="log")
        panel.grid(alpha=0.3)
    panels[0].set_ylabel("milliseconds")
    panels[0].legend(frameon=False)
    figure.savefig(picture, metadata={"Date": None})


if __name__ == "__main__":
    main()
