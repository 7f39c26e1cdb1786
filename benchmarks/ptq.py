"""Directed against semantic parsing, each without and with pruning, and against Warren's tabled Prolog grammar.

In sentences.jsonl, `peer_ms` is that grammar's time on SWI-Prolog 9.0.4, the best of ten. `loop_ms` is the time of a
fixed Python loop on the same machine, by which it is scaled to this one.
"""

import json
from collections.abc import Iterator
from pathlib import Path
from statistics import geometric_mean
from time import process_time
from timeit import repeat
from typing import Any, TextIO

import click

import atn
from atn.files import read_lines
from benchmarks.measuring import PARSERS, measure

_LOOP = "sum(i*i for i in range(1_000_000))"
_MANY = 100
"""The summary is of the rows with this many derivations or more."""
_CONTRASTS = (
    ("merging, with no pruning", "semantic", "directed"),
    ("merging, where both prune", "semantic-pruned", "directed-pruned"),
    ("pruning, with no merging", "directed-pruned", "directed"),
    ("pruning, where both merge", "semantic-pruned", "semantic"),
    ("merging and pruning", "semantic-pruned", "directed"),
    ("merging, in one pass", "published", "directed"),
    ("the paper's method", "published", "peer"),
    ("the default", "semantic-pruned", "peer"),
)
"""What is measured, by which parser against which."""
_LINE = "{:<17}{:>9}{:>9}{:>9}{:>11}{:>9}{:>11}{:>8}"


def compare(row: dict[str, Any], repeats: int) -> dict[str, Any]:
    sentence = row["sentence"]
    runs = measure(sentence, PARSERS, repeats)
    directed = runs["directed"]
    peer_ms = "peer_ms" in row and row["peer_ms"] / row["loop_ms"] * 1000 * _loop_seconds()
    record = {"sentence": sentence, "derivations": atn.count(sentence), "readings": len(directed.formulas)}
    if peer_ms:
        record["peer"] = {"ms": peer_ms}
    for name, run in runs.items():
        if run.formulas != directed.formulas:
            raise click.ClickException(
                f"{name} and directed parsing differ on {sentence!r}: {min(run.formulas ^ directed.formulas)}"
            )
        figures = {key: value for key, value in run._asdict().items() if key != "formulas"}
        record[name] = figures | {"over_directed": directed.ms / run.ms, "over_peer": peer_ms / run.ms or None}
    return record


def _loop_seconds() -> float:
    return min(repeat(_LOOP, timer=process_time, number=1, repeat=9))


def table(record: dict[str, Any]) -> Iterator[str]:
    yield f"\n{record['sentence']}: {record['derivations']:,} derivations, {record['readings']:,} readings"
    for name in PARSERS:
        run = record[name]
        counts = (f"{run[key]:,}" for key in ("buckets", "built", "refused"))
        peer = f"{run['over_peer']:.1f}" if run["over_peer"] else "-"
        yield _LINE.format(
            f"  {name}", *counts, f"{run['ms']:,.1f}", f"{run['peak_mb']:.2f}", f"{run['over_directed']:.1f}", peer
        )


def summary(records: list[dict[str, Any]]) -> Iterator[str]:
    many = [record for record in records if record["derivations"] >= _MANY]
    if many:
        yield f"\nSpeed-up on the {len(many)} rows with {_MANY} derivations or more (worst, geometric mean, best):"
    for gain, parser, rival in _CONTRASTS:
        if ratios := [record[rival]["ms"] / record[parser]["ms"] for record in many if rival in record]:
            figures = "".join(f"{ratio:8.1f}" for ratio in (min(ratios), geometric_mean(ratios), max(ratios)))
            yield f"  {gain:<27}{f'{parser} against {rival}':<40}{figures}"


@click.command(help=__doc__)
@click.argument("sentences", nargs=-1)
@click.option("--file", metavar="FILE", help="Sentences, one a line.")
@click.option("--json", "output", type=click.File("w", "utf-8"), help="Write the figures here too, a line a sentence.")
@click.option("--repeats", type=click.IntRange(1), default=3, show_default=True)
def main(sentences: tuple[str, ...], file: str | None, output: TextIO | None, repeats: int) -> None:
    records = []
    try:
        rows = [{"sentence": text} for text in (*sentences, *(read_lines(file) if file else ())) if text.strip()]
        click.echo(_LINE.format("", "buckets", "built", "refused", "ms", "peak MB", "×directed", "×peer"))
        for row in rows or map(json.loads, read_lines(Path(__file__).with_name("sentences.jsonl"))):
            records.append(compare(row, repeats))
            click.echo("\n".join(table(records[-1])))
            if output:
                output.write(json.dumps(records[-1]) + "\n")
    except atn.AtnError as error:
        raise click.ClickException(str(error)) from None
    click.echo("\n".join(summary(records)))


if __name__ == "__main__":
    main()
