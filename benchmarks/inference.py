"""Accuracy and speed on suites of inference problems, by section.

FOLDER has any of basics, fracas, sick, proofwriter and folio as NAME.jsonl. Each line has premises, a hypothesis, a
label and perhaps a section; two_way marks a problem whose labels do not tell contradiction from neutral.
"""

import json
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from multiprocessing import get_context
from pathlib import Path
from random import Random
from statistics import median
from time import process_time
from typing import NamedTuple

import click

import atn
from atn.files import read_lines

SUITES = ("basics", "fracas", "sick", "proofwriter", "folio")
_LABELS = ("entailment", "contradiction", "neutral")
_SECONDS = 5


class Problem(NamedTuple):
    premises: list[str]
    hypothesis: str
    label: str
    section: str | None
    two_way: bool


class Attempt(NamedTuple):
    is_parsed: bool
    is_claim: bool
    is_right: bool
    seconds: float


def problems_in(path: Path) -> Iterator[Problem]:
    for number, line in enumerate(read_lines(path), 1):
        if not line.strip():
            continue
        try:
            row = json.loads(line)
            problem = Problem(
                row["premises"], row["hypothesis"], row["label"], row.get("section"), bool(row.get("two_way"))
            )
        except (ValueError, LookupError, TypeError):
            raise atn.FileError(path, "expected a JSON object with premises, hypothesis and label", number) from None
        if not isinstance(problem.premises, list) or problem.label not in _LABELS:
            raise atn.FileError(path, f"premises must be a list, and label one of {', '.join(_LABELS)}", number)
        yield problem


def attempt(problem: Problem) -> Attempt:
    """As in published figures, whatever is not claimed counts as neutral. The time is the processor's."""
    started, label = process_time(), "unknown"
    with suppress(atn.RejectedError, atn.LimitError, atn.UsageError):
        label = atn.entails(
            problem.premises, problem.hypothesis, grammar="english", readings="preferred", knowledge="wordnet",
            skip_rejected=True, timeout=_SECONDS,
        ).label  # fmt: skip
    seconds = process_time() - started
    is_claim = label == "entailment" or (label == "contradiction" and not problem.two_way)
    is_parsed = all(map(_parses, [*problem.premises, problem.hypothesis]))
    return Attempt(is_parsed, is_claim, (label if is_claim else "neutral") == problem.label, seconds)


def _parses(sentence: str) -> bool:
    with suppress(atn.LimitError):
        return atn.parse(sentence, grammar="english", limit=1).accepted
    return False


def _warm_up() -> None:
    """Loading the grammar and the prover is no part of any problem's time."""
    attempt(Problem(["A dog barks."], "An animal barks.", "entailment", None, False))


def table_row(suite: str, section: str, attempts: Sequence[Attempt]) -> str:
    def percent(hits: list[bool]) -> str:
        return f"{100 * sum(hits) / len(hits):.1f}" if hits else "–"

    seconds = [each.seconds for each in attempts]
    cells = [
        suite,
        section,
        f"{len(attempts):,}",
        percent([each.is_parsed for each in attempts]),
        percent([each.is_right for each in attempts]),
        percent([each.is_right for each in attempts if each.is_claim]),
        f"{median(seconds):.2f}",
        f"{max(seconds):.1f}",
    ]
    return f"| {' | '.join(cells)} |"


@click.command(help=__doc__)
@click.argument("folder", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--sample", type=click.IntRange(1), metavar="N", help="Take N rows of each suite, the same on every run.")
@click.option("--jobs", type=click.IntRange(1), default=1, show_default=True, metavar="N", help="Use N processes.")
def main(folder: Path, sample: int | None, jobs: int) -> None:
    try:
        suites = {name: [*problems_in(path)] for name in SUITES if (path := folder / f"{name}.jsonl").exists()}
    except atn.AtnError as error:
        raise click.ClickException(str(error)) from None
    if not any(suites.values()):
        raise click.ClickException(f"{folder} has no problem in {', '.join(f'{name}.jsonl' for name in SUITES)}")
    click.echo("| suite | section | rows | parsed, % | accuracy, % | claims right, % | median, s | worst, s |")
    click.echo("|---|---|--:|--:|--:|--:|--:|--:|")
    with ProcessPoolExecutor(jobs, get_context("spawn"), _warm_up) as pool:
        for name, every in suites.items():
            problems = Random(0).sample(every, sample) if sample and sample < len(every) else every
            attempts = list(pool.map(attempt, problems))
            if attempts:
                click.echo(table_row(name, "all", attempts))
            for section in dict.fromkeys(problem.section for problem in every if problem.section):
                own = [each for each, problem in zip(attempts, problems, strict=True) if problem.section == section]
                if own:
                    click.echo(table_row(name, str(section), own))


if __name__ == "__main__":
    main()
