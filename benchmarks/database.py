"""Sentences with two quantifiers, asked of an SQLite database whose tables have 100,000 rows each.

    python -m benchmarks.database [--rows N] [--no-indexes] [--views]

A time is that of `atn.ask` for all readings of a sentence, with their witnesses, from opening the database on. Each
man loves one woman and each woman finds one fish, so the universal readings have to look at every row.
"""

import random
import sqlite3
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter, process_time

import click

import atn

SENTENCES = (
    "every man loves a woman",
    "a man loves every woman",
    "every man loves every woman",
    "a woman finds a man",
    "every woman does not find a man",
    "the man loves a woman",
    "every man such that he loves a woman talks",
    "every man loves a woman or talks",
    "John loves a woman such that she finds a fish",
)


def build(path: Path, rows: int, indexes: bool, views: bool) -> None:
    chance = random.Random(1980)
    men = ["John", *(f"man {number}" for number in range(1, rows))]
    women, fish = ([f"{noun} {number}" for number in range(rows)] for noun in ("woman", "fish"))
    sets = {"man": men, "woman": women, "fish": fish, "talk": men[:-2]}
    relations = {"love": (men, women), "find": (women, fish)}
    with closing(sqlite3.connect(path)) as database, database:
        if views:
            database.execute(f"CREATE TABLE things (name TEXT, kind TEXT {', PRIMARY KEY (name, kind)' * indexes})")
        for word, members in sets.items():
            if views:
                database.execute(f"CREATE VIEW {word} AS SELECT name FROM things WHERE kind = '{word}'")
                database.executemany(f"INSERT INTO things VALUES (?, '{word}')", zip(members))
            else:
                database.execute(f"CREATE TABLE {word} (name TEXT {'PRIMARY KEY' * indexes})")
                database.executemany(f"INSERT INTO {word} VALUES (?)", zip(members))
        for word, (subjects, objects) in relations.items():
            database.execute(f"CREATE TABLE {word} (subject TEXT, object TEXT)")
            pairs = zip(subjects, chance.sample(objects, rows), strict=True)
            database.executemany(f"INSERT INTO {word} VALUES (?, ?)", pairs)
            if indexes:
                database.execute(f"CREATE INDEX {word}_forwards ON {word} (subject, object)")
                database.execute(f"CREATE INDEX {word}_backwards ON {word} (object, subject)")


@click.command(help=__doc__)
@click.option("--rows", type=click.IntRange(2), default=100_000, show_default=True)
@click.option("--indexes/--no-indexes", default=True, show_default=True)
@click.option("--views", is_flag=True, help="Make the one-place words views of a single table.")
def main(rows: int, indexes: bool, views: bool) -> None:
    with TemporaryDirectory() as folder:
        path = Path(folder, "world.sqlite")
        build(path, rows, indexes, views)
        click.echo("| sentence | readings | true | seconds | CPU seconds |\n|---|--:|--:|--:|--:|")
        for sentence in SENTENCES:
            started, worked = perf_counter(), process_time()
            answers = atn.ask(sentence, path)
            values = [answer.value for answer in answers]
            times = f"{perf_counter() - started:.2f} | {process_time() - worked:.2f}"
            if answers.error:
                raise click.ClickException(str(answers.error))
            click.echo(f"| {sentence} | {len(values)} | {values.count(True)} | {times} |")


if __name__ == "__main__":
    main()
