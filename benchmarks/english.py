"""The time and memory that `--grammar english` takes for the preferred reading.

FOLDER has sick.jsonl: a line for each problem of SICK (Marelli et al. 2014), with its "premises" and "hypothesis".
Times are CPU times, but for the whole command. The exit status is 1 if a target is missed.
"""

import json
import resource
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from itertools import cycle, islice
from math import log
from pathlib import Path
from random import Random
from statistics import median
from time import perf_counter, process_time
from typing import NamedTuple

import click

import atn
from atn.files import read_lines

_COMMAND = ("parse", "--grammar", "english", "Dogs bark")
_LONGEST = 50
"""A sample is joined by so many of the longest sentences, when the worst time is sought."""
_MOST_WORDS = 1000


class Figure(NamedTuple):
    name: str
    value: float
    target: float
    """It is to stay below this."""


def _taken(number: int, *pieces: str) -> list[str]:
    return list(islice(cycle(pieces), number))


def conjoined(clauses: int) -> str:
    return " and ".join(_taken(clauses, "a dog barked", "every child laughed", "Mary saw the cat"))


def relatives(clauses: int) -> str:
    pieces = _taken(clauses - 1, "that chased a cat", "that bit the rat", "that saw a bird")
    return " ".join(["John owns a dog", *pieces])


def text(clauses: int) -> str:
    return " ".join(_taken(clauses, "A farmer bought a donkey.", "He fed it.", "Mary saw him.", "She laughed."))


FAMILIES: dict[str, Callable[[int], str]] = {
    "conjoined clauses": conjoined,
    "stacked relative clauses": relatives,
    "a text with pronouns": text,
}


def timed(sentence: str) -> tuple[float, bool]:
    """The seconds until the preferred reading, or until the reason why there is none; and whether there is one."""
    start = process_time()
    parse = atn.parse(sentence, grammar="english", readings="preferred", max_words=_MOST_WORDS)
    if isinstance(parse.error, atn.LimitError):
        raise click.ClickException(f"{sentence!r}: {parse.error}")
    return process_time() - start, parse.error is None


def sentences_in(path: Path) -> list[str]:
    problems = map(json.loads, filter(str.strip, read_lines(path)))
    return sorted({sentence for each in problems for sentence in (*each["premises"], each["hypothesis"])})


def corpus(sentences: Sequence[str], size: int | None, seed: int) -> Iterator[Figure]:
    sample = Random(seed).sample(sentences, min(size or len(sentences), len(sentences)))
    longest = sorted(sentences, key=lambda sentence: len(sentence.split()))[-_LONGEST:]
    runs = {sentence: timed(sentence) for sentence in dict.fromkeys([*sample, *longest])}
    slowest = max(runs, key=runs.__getitem__)
    accepted = sum(runs[sentence][1] for sentence in sample)
    click.echo(f"{len(sample):,} of {len(sentences):,} sentences; {accepted:,} have a reading. Slowest: {slowest}\n")
    yield Figure("a sentence, median seconds", median(runs[sentence][0] for sentence in sample), 0.1)
    yield Figure("a sentence, worst seconds", runs[slowest][0], 3)
    yield Figure("peak MB after these sentences", peak_mb(), 300)


def growth(sizes: Sequence[int], repeats: int) -> None:
    """If time grows as a power of the size, the exponent levels off. If it grows exponentially, that doubles."""
    click.echo(
        f"| ms for so many clauses | {' | '.join(map(str, sizes))} | exponents |\n|---|{'--:|' * len(sizes)}---|"
    )
    for name, family in FAMILIES.items():
        runs = [min(timed(family(size)) for _ in range(repeats)) for size in sizes]
        if not all(is_accepted for _, is_accepted in runs):
            raise click.ClickException(f"{name}: a sentence has no reading")
        times = [seconds for seconds, _ in runs]
        powers = [log(times[i] / times[i - 1], sizes[i] / sizes[i - 1]) for i in range(1, len(sizes))]
        cells = [*(f"{1000 * seconds:,.0f}" for seconds in times), ", ".join(f"{power:.1f}" for power in powers)]
        click.echo(f"| {name} | {' | '.join(cells)} |")


def whole_command() -> float:
    start = perf_counter()
    subprocess.run([sys.executable, "-m", "atn", *_COMMAND], check=True, capture_output=True)
    return perf_counter() - start


def peak_mb() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


@click.command(help=__doc__)
@click.argument("folder", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--sample", type=click.IntRange(1), help="Take so many sentences at random, and the longest.")
@click.option("--seed", default=0, show_default=True)
@click.option("--clauses", type=click.IntRange(1), default=4, show_default=True, help="Grow to ten times as many.")
@click.option("--repeats", type=click.IntRange(1), default=3, show_default=True)
def main(folder: Path, sample: int | None, seed: int, clauses: int, repeats: int) -> None:
    try:
        sentences = sentences_in(folder / "sick.jsonl")
    except atn.AtnError as error:
        raise click.ClickException(str(error)) from None
    timed("Dogs bark")  # Loading is part of the whole command, and of no sentence.
    figures = list(corpus(sentences, sample, seed))
    growth([clauses * times for times in (1, 2, 5, 10)], repeats)
    figures.append(Figure("the whole command, seconds", min(whole_command() for _ in range(3 * repeats)), 0.5))
    figures.append(Figure("peak MB after the clauses too", peak_mb(), 300))
    click.echo("\n| figure | measured | target |\n|---|--:|--:|")
    for name, value, target in figures:
        click.echo(f"| {name} | {value:.3g} | {target} |")
    if missed := [name for name, value, target in figures if value >= target]:
        raise click.ClickException(f"missed: {'; '.join(missed)}")


if __name__ == "__main__":
    main()
