"""Large inputs, each as a whole command, and then memory over many sentences. It needs POSIX."""

import os
import resource
import subprocess
import sys
from itertools import islice, product
from time import perf_counter

import click

import atn
from benchmarks.growth import clauses

_TWELVE = " and ".join(["every man loves a woman", "a fish eats every pen"] * 3)
_LONG = " and ".join(["every man loves a woman"] * 17)
COMMANDS = {
    "Bill walks": ("parse", "Bill walks"),
    "count twelve clauses": ("count", clauses(12)),
    "the 4,862 readings of ten clauses": ("parse", clauses(10)),
    "five readings of twelve quantifiers": ("parse", "--limit", "5", _TWELVE),
    "recognise 101 words": ("parse", "--equivalence", "recognition", _LONG),
    "reject 102 words": ("parse", "--equivalence", "recognition", _LONG + " walks"),
    "nine clauses, clausal": (
        "parse",
        "--equivalence",
        "clausal",
        " and ".join(["a man walks and Mary runs and a fish talks"] * 3),
    ),
    "work limit: twelve quantifiers": ("parse", _TWELVE),
    "work limit: twelve quantifiers, logical": ("parse", "--equivalence", "logical", _TWELVE),
    "work limit: every tree of ten clauses": ("parse", "--equivalence", "identity", clauses(10)),
    "work limit: thirty pronouns": ("count", "a man walks" + " and he loves him" * 15),
}
_MEGABYTE = 2**20 if sys.platform == "darwin" else 2**10
"""In the units of ru_maxrss."""


def run(arguments: tuple[str, ...]) -> tuple[float, float, int]:
    start = perf_counter()
    with subprocess.Popen(
        [sys.executable, "-m", "atn", *arguments], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    ) as process:
        _, status, usage = os.wait4(process.pid, 0)
    return perf_counter() - start, usage.ru_maxrss / _MEGABYTE, os.waitstatus_to_exitcode(status)


def many_sentences(number: int) -> None:
    nouns = ["man", "woman", "park", "fish", "pen", "unicorn", "price", "temperature"]
    terms = ["John", "Mary", "Bill", *map(" ".join, product(["a", "every", "the"], nouns))]
    verbs = ["finds", "loses", "eats", "loves", "dates", "seeks", "conceives"]
    endings = ["", "slowly", "rapidly", "allegedly", "voluntarily"]
    endings += [
        f"{conjunction} {verb} {adverb}"
        for conjunction, verb, adverb in product(["and", "or"], ["runs", "rises"], endings)
    ]
    start = perf_counter()
    for done, (ending, *words) in enumerate(islice(product(endings, terms, verbs, terms), number), 1):
        if not list(atn.parse(" ".join([*words, ending]))):
            raise click.ClickException(f"no reading of {words}")
        if done in (number // 100, number // 10, number // 2, number):
            peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / _MEGABYTE
            click.echo(
                f"{done:>9,} sentences: {1000 * (perf_counter() - start) / done:.2f} ms each, peak {peak:.0f} MB"
            )


@click.command(help=__doc__)
@click.option("--sentences", type=click.IntRange(100, 120_000), default=100_000, show_default=True)
def main(sentences: int) -> None:
    for name, arguments in COMMANDS.items():
        seconds, peak, status = run(arguments)
        click.echo(f"{name:<42}{seconds:7.2f} s{peak:7.0f} MB  exit status {status}")
    many_sentences(sentences)


if __name__ == "__main__":
    main()
