"""The two cures for spurious ambiguity, beside NLTK's CCG parser.

    python -m benchmarks.categorial [--repeats N]

Times are CPU milliseconds from a loaded lexicon to the distinct meanings, and the best of the repeats. NLTK has
application, uncrossed forward composition and forward raising. "NLTK chart" builds no tree and no meaning. NLTK lists
trees only where there are few enough derivations. All the parsers must find the same meanings.
"""

from collections.abc import Callable
from functools import partial
from time import process_time
from typing import Any

import click
from nltk.ccg import chart, combinator, lexicon

import atn
from atn.files import read_text
from logic.nltk_terms import from_nltk

LEXICON = "example:extraction.ccg"
SENTENCES = {
    **{f"John will×{n} see Mary": f"John {'will ' * n}see Mary" for n in (1, 3, 5, 10, 20, 40)},
    "coordination": "John likes and Mary might see opera",
    "relative clauses": "a man who Mary might see will see Bill today",
    "both": "every man who John likes and Mary loves might give opera to Bill and walk today",
}
MOST_LISTED = 2000
RULES = [
    *chart.ApplicationRuleSet,
    chart.BinaryCombinatorRule(
        combinator.ForwardCombinator(combinator.UndirectedComposition(), combinator.bothForward)
    ),
    chart.ForwardTypeRaiseRule(),
]


def timed(work: Callable[[], Any], repeats: int) -> tuple[Any, str]:
    times = []
    for _ in range(repeats):
        start = process_time()
        result = work()
        times.append(process_time() - start)
    return result, f"{1000 * min(times):,.1f}"


def row(sentence: str, peer: Any, repeats: int) -> list[str]:
    grammar, words = atn.load_grammar(LEXICON), sentence.split()

    def ours(**options: Any) -> set[Any]:
        return {reading.formula for reading in atn.parse(sentence, grammar=grammar, **options)}

    def theirs() -> set[Any]:
        return {from_nltk(meaning) for meaning in {tree.label()[0].semantics() for tree in peer.parse(words)}}

    derivations = atn.count(sentence, grammar=grammar)
    meanings, semantic = timed(ours, repeats)
    normal_meanings, normal_form = timed(partial(ours, method="normal-form", equivalence="identity"), repeats)
    nltk_meanings, listing = timed(theirs, repeats) if derivations <= MOST_LISTED else (meanings, "not run")
    if not meanings or not meanings == normal_meanings == nltk_meanings:
        raise click.ClickException(f"the meanings of {sentence!r} differ")
    charting = timed(partial(peer.parse, words), repeats)[1]
    number = f"{derivations:,}" if derivations < 10**9 else f"{derivations:.1e}"
    return [str(len(words)), number, str(len(meanings)), semantic, normal_form, listing, charting]


@click.command(help=__doc__)
@click.option("--repeats", type=click.IntRange(1), default=3, show_default=True)
def main(repeats: int) -> None:
    peer = chart.CCGChartParser(lexicon.fromstring(read_text(LEXICON), include_semantics=True), RULES)
    click.echo("| sentence | words | derivations | meanings | semantic | normal-form | NLTK | NLTK chart |")
    click.echo("|---|" + "--:|" * 7)
    for name, sentence in SENTENCES.items():
        click.echo(f"| {' | '.join([name, *row(sentence, peer, repeats)])} |")


if __name__ == "__main__":
    main()
