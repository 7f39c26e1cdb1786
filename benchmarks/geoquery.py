"""Accuracy on GeoQuery, with example:geography.toml.

FOLDER has geography.sql, and geoquery.jsonl with a sentence and a list for its answer on each line. An answer is right
if it has the same set of values, to five digits. A quarter of the questions, those whose CRC-32 is a multiple of four,
were not looked at while the mapping and the interpreter were written.
"""

import json
from collections.abc import Iterable
from pathlib import Path
from statistics import median
from time import process_time
from typing import Any, NamedTuple
from zlib import crc32

import click

import atn
from atn.files import read_lines


class Attempt(NamedTuple):
    is_held_back: bool
    is_given: bool
    is_right: bool
    seconds: float


def rounded(values: Iterable[Any]) -> set[Any]:
    return {float(f"{value:.5g}") if isinstance(value, int | float) else value for value in values}


def attempt(sentence: str, answer: list[Any], database: object) -> Attempt:
    started = process_time()
    value = next((one.value for one in atn.ask(sentence, database, readings="preferred").found()), None)
    is_right = value is not None and rounded(value if isinstance(value, list) else [value]) == rounded(answer)
    return Attempt(crc32(sentence.encode()) % 4 == 0, value is not None, is_right, process_time() - started)


@click.command(help=__doc__)
@click.argument("folder", type=click.Path(exists=True, file_okay=False, path_type=Path))
def main(folder: Path) -> None:
    try:
        database = atn.load_model(folder / "geography.sql", "example:geography.toml")
        rows = [json.loads(line) for line in read_lines(folder / "geoquery.jsonl") if line.strip()]
    except (atn.AtnError, ValueError) as error:
        raise click.ClickException(str(error)) from None
    every = [attempt(row["sentence"], row["answer"], database) for row in rows]
    click.echo("| questions | rows | right, % | right of those answered, % | median, s |\n|---|--:|--:|--:|--:|")
    for name, wanted in (("all", (False, True)), ("looked at", (False,)), ("held back", (True,))):
        if attempts := [one for one in every if one.is_held_back in wanted]:
            right, given = sum(one.is_right for one in attempts), sum(one.is_given for one in attempts)
            shares = f"{100 * right / len(attempts):.1f} | {100 * right / max(given, 1):.1f}"
            click.echo(f"| {name} | {len(attempts)} | {shares} | {median(one.seconds for one in attempts):.2f} |")


if __name__ == "__main__":
    main()
