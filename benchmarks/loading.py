"""Whole commands, from start to end: the shortest parse, and one with a large lexicon of made-up words."""

from itertools import cycle, islice, product
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from benchmarks.scale import run

_SYLLABLES = ["".join(pair) for pair in product("bdfgklmnprstvz", "aeiou")]
_CATEGORIES = ("noun",) * 5 + ("intransitive", "transitive", "verb", "name", "adverb")


def best(repeats: int, *arguments: str) -> float:
    runs = [run(("parse", *arguments)) for _ in range(repeats)]
    if any(status for _, _, status in runs):
        raise click.ClickException(f"atn parse {' '.join(arguments)} fails")
    return min(seconds for seconds, _, _ in runs)


@click.command(help=__doc__)
@click.option("--words", type=click.IntRange(10, 300_000), default=100_000, show_default=True)
@click.option("--repeats", type=click.IntRange(1), default=5, show_default=True)
def main(words: int, repeats: int) -> None:
    rows = list(zip(islice(map("".join, product(*[_SYLLABLES] * 3, "n")), words), cycle(_CATEGORIES)))
    files = {
        "words.csv": ["word,category", *map(",".join, rows)],
        "words.toml": ["[words]", *[f'{word} = "{category}"' for word, category in rows]],
    }
    click.echo(f"| command | seconds |\n|---|--:|\n| John walks | {best(repeats, 'John walks'):.2f} |")
    with TemporaryDirectory() as folder:
        for (name, lines), grammar in product(files.items(), ("ptq", "english")):
            (path := Path(folder, name)).write_text("\n".join(lines), "utf-8")
            seconds = best(repeats, "--grammar", grammar, "--lexicon", str(path), f"a {rows[0][0]} {rows[5][0]}s")
            click.echo(f"| {grammar}, with {words:,} words in a {path.suffix} file | {seconds:.2f} |")


if __name__ == "__main__":
    main()
