"""Conjoined clauses with two quantifiers each: the clausal results, the meanings among them, and the time.

The meanings are the results of the logical equivalence. They are sought only where there are few enough to prove.
"""

from time import process_time

import click

import atn
from atn.engine.budget import WORK

_FIRST = ("every man loves a woman", "every fish eats a pen")
FAMILIES = {
    "one clause, repeated": _FIRST[:1] * 5,
    "some nouns shared": (
        *_FIRST,
        "every woman finds a unicorn",
        "every unicorn loses a fish",
        "every pen dates a man",
    ),
    "six nouns": (*_FIRST, "every unicorn finds a park"),
}
_MOST_PROVED = 2000


@click.command(help=__doc__)
@click.option("--clauses", "most", type=click.IntRange(2, 5), default=5, show_default=True)
@click.option("--max-work", type=click.IntRange(1), default=WORK, show_default=True)
def main(most: int, max_work: int) -> None:
    click.echo("| clauses | number | results | meanings | seconds |\n|---|--:|--:|--:|--:|")
    for name, clauses in FAMILIES.items():
        for number in range(2, min(most, len(clauses)) + 1):
            sentence, start = " and ".join(clauses[:number]), process_time()
            parse = atn.parse(sentence, equivalence="clausal", max_work=max_work)
            results, seconds, meanings = sum(1 for _ in parse.found()), process_time() - start, ""
            if parse.complete and results <= _MOST_PROVED:
                proved = atn.parse(sentence, equivalence="logical", max_work=100 * max_work)
                meanings = f"{len(proved):,}" + " at most" * bool(proved.notes)
            found = f"{results:,}" if parse.complete else "work limit"
            click.echo(f"| {name} | {number} | {found} | {meanings} | {seconds:.2f} |")


if __name__ == "__main__":
    main()
