"""Counting parses with a wide feature grammar, beside NLTK's FeatureChartParser building its charts.

    python -m benchmarks.unification GRAMMAR [SENTENCES] [--nltk-every N]

GRAMMAR is alvey.fcfg from the large_grammars of nltk_data, or any other .fcfg file. SENTENCES has lines such as
"1: he doesn't help", and is by default alvey_sentences.txt beside it. Every count must be the published one.
"""

import inspect
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median
from time import process_time
from typing import Any

import click

import atn
from atn.files import read_text
from benchmarks.atis import published


def timed(work: Callable[[], Any]) -> tuple[float, Any]:
    start = process_time()
    result = work()
    return process_time() - start, result


def nltk_parser(grammar: Path) -> Any:
    import nltk

    # Recent releases give up on a sentence after a few seconds.
    patience = {"max_time": None} if "max_time" in inspect.signature(nltk.ChartParser).parameters else {}
    return nltk.FeatureChartParser(nltk.grammar.FeatureGrammar.fromstring(read_text(grammar)), **patience)


@click.command(help=__doc__)
@click.argument("grammar", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.argument("sentences", type=click.Path(dir_okay=False, path_type=Path), required=False)
@click.option("--nltk-every", type=click.IntRange(0), default=10, help="NLTK gets one sentence in so many; 0 for none.")
def main(grammar: Path, sentences: Path | None, nltk_every: int) -> None:
    times = []
    try:
        rows = published(grammar, sentences)
        loading, loaded = timed(partial(atn.load_grammar, grammar))
        for expected, text in rows:
            seconds, count = timed(partial(atn.count, text, grammar=loaded))
            if count != expected:
                raise click.ClickException(f"{text!r} has {expected} parses, not {count}")
            times.append(seconds)
    except atn.AtnError as error:
        raise click.ClickException(str(error)) from None
    click.echo(f"{grammar.name}: {len(rows)} counts as published; loading takes {loading:.2f} s")
    click.echo(f"ms a sentence: median {1000 * median(times):.0f}, mean {1000 * sum(times) / len(times):.0f}", nl=False)
    click.echo(f", worst {1000 * max(times):.0f}")
    if nltk_every:
        parser, ours = nltk_parser(grammar), sum(times[::nltk_every])
        theirs = sum(timed(partial(parser.chart_parse, text.split()))[0] for _, text in rows[::nltk_every])
        click.echo(
            f"on {len(rows[::nltk_every])} of them: {ours:.2f} s, and NLTK {theirs:.2f} s: {theirs / ours:.0f} times"
        )


if __name__ == "__main__":
    main()
