"""The time that `--grammar english` takes to find all readings of twelve-word sentences with three quantifiers.

    python -m benchmarks.english [--repeats N] [SENTENCE...]

Loading the grammar and the dictionary is timed apart. "first" is the first parse of a sentence, which looks its words
up; "best" is the best of the repeats. Every parse starts with an empty table and empty reduction caches. The command
fails if a sentence is refused, or if its best time is over the target of 100 ms.
"""

from time import perf_counter

import click

import atn

TARGET_MS = 100
SENTENCES = (
    "Every young student gives a long red book to some old teacher",
    "Every student who reads a long book admires some wise old teacher",
    "Every old farmer who owns a grey donkey gives it a carrot",
    "If a farmer owns a donkey then he gives it a carrot",
    "Every happy student in a small class reads two long old books",
    "Every old man saw a young woman in a big green park",
    "A teacher believes that every young student has read some long book",
    "No student who was admired by a teacher has read every book",
    "Every man thinks that he loves a woman who owns a dog",
    "The dog that chased a cat in the garden was not hungry",
    "Every teacher gave a student who smiles a book in the library",
    "Does every young student who owns a dog feed some stray cat",
)


def timed(sentence: str) -> tuple[int, float]:
    """The number of readings, and the milliseconds that it takes to find them."""
    start = perf_counter()
    parse = atn.parse(sentence, grammar="english")
    readings, ms = len(parse), 1000 * (perf_counter() - start)
    if not readings:
        raise click.ClickException(f"{sentence!r}: {parse.error}")
    return readings, ms


@click.command(help=__doc__)
@click.argument("sentences", nargs=-1)
@click.option("--repeats", type=click.IntRange(1), default=5, show_default=True)
def main(sentences: tuple[str, ...], repeats: int) -> None:
    click.echo(f"loading the words: {timed('Some cats sleep')[1]:,.0f} ms\n")
    click.echo("readings  first ms  best ms  sentence")
    slowest = 0.0
    for sentence in sentences or SENTENCES:
        runs = [timed(sentence) for _ in range(repeats)]
        (readings, first), best = runs[0], min(ms for _, ms in runs)
        slowest = max(slowest, best)
        click.echo(f"{readings:8,}  {first:8.1f}  {best:7.1f}  {sentence}")
    if slowest > TARGET_MS:
        raise click.ClickException(f"the slowest sentence takes {slowest:.0f} ms; the target is {TARGET_MS} ms")


if __name__ == "__main__":
    main()
