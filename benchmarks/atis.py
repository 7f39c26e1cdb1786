"""Counting parses with a large context-free grammar, beside NLTK's LeftCornerChartParser building its charts.

    python -m benchmarks.atis GRAMMAR [SENTENCES] [--copies N] [--repeats N]

GRAMMAR is atis.cfg from the large_grammars of nltk_data, or any other .cfg file. SENTENCES has lines such as
"18 : is there a flight from memphis to los angeles .", and is by default atis_sentences.txt beside it. Every count must
be the published one. Each parser runs in a new process, so its CPU time includes starting, importing and loading.
"""

import json
import os
import re
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from atn.errors import AtnError
from atn.files import read_lines
from atn.grammars.phrase_structure.reading import GrammarText, WrittenSymbol, read_grammar

NLTK = """
import inspect, sys, nltk
# Recent releases give up on a sentence after a few seconds.
patience = {"max_time": None} if "max_time" in inspect.signature(nltk.ChartParser).parameters else {}
parser = nltk.LeftCornerChartParser(nltk.CFG.fromstring(open(sys.argv[1]).read()), **patience)
for sentence in sys.stdin:
    try:
        parser.chart_parse(sentence.split())
    except ValueError:  # An unknown word.
        pass
"""


def published(grammar: Path, sentences: Path | None) -> list[tuple[int, str]]:
    """Each sentence after its number of parses."""
    path = sentences or grammar.with_name(f"{grammar.stem}_sentences.txt")
    if not (rows := [(int(row[1]), row[2]) for line in read_lines(path) if (row := re.match(r"(\d+) ?: (.+)", line))]):
        raise click.ClickException(f"{path} has no line such as '2 : a sentence'")
    return rows


def copied(source: GrammarText, copies: int) -> str:
    """A grammar that has this many renamed copies of each category, and so that many times each count."""
    lines = [f"TOP -> {source.start.name}_{copy}" for copy in range(copies)]
    for copy in range(copies):
        for mother, daughters, _ in source.productions:
            lines.append(" ".join([written(mother, copy), "->", *[written(each, copy) for each in daughters]]))
    return "\n".join(lines)


def written(symbol: WrittenSymbol, copy: int) -> str:
    quote = '"' if "'" in symbol.name else "'"
    return quote + symbol.name + quote if symbol.is_word else f"{symbol.name}_{copy}"


def timed(arguments: list[str], sentences: list[str], repeats: int) -> tuple[float, str]:
    """The least CPU seconds of a Python process, and what it prints."""
    seconds = []
    for _ in range(repeats):
        before = os.times()
        done = subprocess.run(
            [sys.executable, "-X", "utf8", *arguments],
            input="\n".join(sentences),
            capture_output=True,
            encoding="utf-8",
        )
        if done.returncode > 1 or "Traceback" in done.stderr:
            raise click.ClickException(done.stderr.strip().splitlines()[-1])
        after = os.times()
        seconds.append(after.children_user + after.children_system - before.children_user - before.children_system)
    return min(seconds), done.stdout


@click.command(help=__doc__)
@click.argument("grammar", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.argument("sentences", type=click.Path(dir_okay=False, path_type=Path), required=False)
@click.option("--copies", type=click.IntRange(1), default=1, help="Make the grammar this many times as large.")
@click.option("--repeats", type=click.IntRange(1), default=1)
def main(grammar: Path, sentences: Path | None, copies: int, repeats: int) -> None:
    try:
        rows = [(count * copies, text) for count, text in published(grammar, sentences)]
        source = read_grammar(grammar)
    except AtnError as error:
        raise click.ClickException(str(error)) from None
    texts = [text for _, text in rows]
    with TemporaryDirectory() as folder:
        path = Path(folder, grammar.name)
        path.write_text(copied(source, copies) if copies > 1 else "\n".join(read_lines(grammar)), "utf-8")
        ours = ["-m", "atn", "count", "--format", "json", "--grammar", str(path)]
        seconds, printed = timed(ours, texts, repeats)
        counts = [json.loads(line)["derivations"] for line in printed.splitlines()]
        for (expected, text), count in zip(rows, counts, strict=True):
            if count != expected:
                raise click.ClickException(f"{text!r} has {expected} parses, not {count}")
        theirs = ["-c", NLTK, str(path)]
        table = {
            "atn count": (timed(ours, texts[:1], repeats)[0], seconds),
            "NLTK LeftCornerChartParser": (timed(theirs, texts[:1], repeats)[0], timed(theirs, texts, repeats)[0]),
        }
    click.echo(f"{grammar.name}: {copies * len(source.productions):,} productions, {len(rows)} counts as published\n")
    click.echo("| parser | first sentence, s | all sentences, s | relative |\n|---|--:|--:|--:|")
    for name, (first, whole) in table.items():
        click.echo(f"| {name} | {first:.2f} | {whole:.2f} | {whole / seconds:.1f} |")


if __name__ == "__main__":
    main()
