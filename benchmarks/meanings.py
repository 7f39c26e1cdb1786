"""How near each equivalence comes to one result for each meaning.

first-order.jsonl has PTQ sentences whose meanings were counted by a separate analyser, with Z3.
"""

import json
from pathlib import Path
from time import perf_counter

import click

import atn
from atn.files import read_lines


@click.command(help=__doc__)
def main() -> None:
    rows = list(map(json.loads, read_lines(Path(__file__).with_name("first-order.jsonl"))))
    meanings = sum(row["meanings"] for row in rows)
    click.echo(f"{len(rows)} sentences, {meanings} meanings\n")
    click.echo("| equivalence | results | meanings per result | seconds |\n|---|--:|--:|--:|")
    for equivalence in ("identity", "semantic", "clausal", "logical"):
        start = perf_counter()
        results = sum(len(atn.parse(row["sentence"], equivalence=equivalence)) for row in rows)
        click.echo(f"| {equivalence} | {results:,} | {meanings / results:.2f} | {perf_counter() - start:.1f} |")


if __name__ == "__main__":
    main()
