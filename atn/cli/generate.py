"""atn generate"""

from typing import Any

import click

import atn
from atn.cli.options import TEACHING, shared
from atn.cli.output import Output
from atn.inspection.generating import WORDS
from atn.parsing.options import DEEPEST, Options
from atn.render import generated


@click.command("generate")
@click.option("--count", type=click.IntRange(0), metavar="N", help="How many sentences.  [default: 10]")
@click.option("--seed", type=click.IntRange(0), metavar="S", help="Each seed gives its own sentences.  [default: 0]")
@click.option("--tree", metavar="TREE", help="Give the sentence of this tree instead, such as '(S4 Bill walk)'.")
@click.option(
    "--max-words",
    type=click.IntRange(1, DEEPEST),
    metavar="N",
    help=f"The longest sentence.  [default: {WORDS}; with --tree, {Options.max_words}]",
)
@shared(
    *("grammar", "lexicon", "category", "cataphora", "vacuous_relatives", "rules", "types", "notation"),
    *(*TEACHING, "max_nesting", "max_work"),
    formats=("text", "json"),
)
def command(tree: str | None, **options: Any) -> None:
    """Print random sentences, each with its tree and formula; or the sentence of a tree."""
    output = Output(options)
    given = {name: value for name, value in options.items() if value is not None}
    if tree is not None and given.keys() & {"count", "seed"}:
        raise click.UsageError("--count and --seed are for random sentences, and do not go with --tree")
    results = atn.generate(**given) if tree is None else atn.sentences_of(tree, **given)
    is_bare = tree is not None and not (output.display.gloss or output.display.legend)
    render = generated.records if output.format == "json" else generated.sentences if is_bare else generated.entries
    output.write(render(results, output.display))
    output.finish()
