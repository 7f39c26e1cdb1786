"""Sentences a second through `atn batch`, on one core and on several.

    python -m benchmarks.batch [--sentences N] [--jobs N] [--repeats N]

A time is that of the whole command, start-up included, and the best of the repeats. The outputs must be equal.
"""

import filecmp
import random
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter

import click

NAMES = ["John", "Mary", "Bill"]
NOUNS = ["man", "woman", "park", "fish", "pen", "unicorn", "price", "temperature"]
INTRANSITIVE = ["runs", "walks", "talks", "rises", "changes"]
TRANSITIVE = ["finds", "loses", "eats", "loves", "dates", "seeks", "conceives"]


def sentences(count: int) -> Iterator[str]:
    """PTQ sentences of one or two clauses, the same on every run. One in twenty has its words shuffled."""
    chance = random.Random(1982)

    def term() -> str:
        quantified = f"{chance.choice(['a', 'every', 'the'])} {chance.choice(NOUNS)}"
        return chance.choice([chance.choice(NAMES), quantified])

    def clause() -> str:
        return f"{term()} {chance.choice([chance.choice(INTRANSITIVE), f'{chance.choice(TRANSITIVE)} {term()}'])}"

    for _ in range(count):
        choices = [clause(), f"{term()} believes that {clause()}", f"{clause()} and {clause()}"]
        words = chance.choices(choices, weights=[6, 2, 2])[0].split()
        if chance.random() < 0.05:
            chance.shuffle(words)
        yield " ".join(words)


def seconds(source: Path, output: Path, jobs: int) -> float:
    output.unlink(missing_ok=True)
    command = [sys.executable, "-m", "atn", "batch", str(source), "--output", str(output), "--jobs", str(jobs)]
    start = perf_counter()
    done = subprocess.run(command, capture_output=True, text=True)
    if done.returncode not in (0, 1):
        raise click.ClickException(done.stderr)
    return perf_counter() - start


@click.command(help=__doc__)
@click.option("--sentences", "count", type=click.IntRange(1), default=20_000, show_default=True)
@click.option("--jobs", type=click.IntRange(2), default=2, show_default=True)
@click.option("--repeats", type=click.IntRange(1), default=2, show_default=True)
def main(count: int, jobs: int, repeats: int) -> None:
    with TemporaryDirectory() as folder:
        source = Path(folder, "corpus.txt")
        source.write_text("\n".join(sentences(count)))
        outputs = {cores: Path(folder, f"{cores}.jsonl") for cores in (1, jobs)}
        rounds = [{cores: seconds(source, output, cores) for cores, output in outputs.items()} for _ in range(repeats)]
        if not filecmp.cmp(outputs[1], outputs[jobs], shallow=False):
            raise click.ClickException("the outputs differ")
    best = {cores: min(times[cores] for times in rounds) for cores in outputs}
    click.echo("| cores | sentences | seconds | sentences a second | against one core |\n|--:|--:|--:|--:|--:|")
    for cores, time in best.items():
        click.echo(f"| {cores} | {count:,} | {time:.1f} | {count / time:,.0f} | {best[1] / time:.2f} |")


if __name__ == "__main__":
    main()
