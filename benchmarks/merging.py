"""What merging inside the table gains under the clausal equivalence, where both sides prune alike."""

import click

import atn
from benchmarks.growth import clauses
from benchmarks.measuring import PARSERS, measure

_QUANTIFIED = ("a man walks", "a woman runs", "a fish talks", "a unicorn runs", "a man talks")
RIVALS = {
    name: PARSERS[name] | {"equivalence": "clausal", "max_work": 30_000_000}
    for name in ("directed-pruned", "semantic-pruned")
}
ROWS = {
    **{f"{size} clauses with names": clauses(size) for size in (6, 9, 12)},
    **{f"{size} clauses with *a*": " and ".join(_QUANTIFIED[:size]) for size in (4, 5)},
}


@click.command(help=__doc__)
@click.argument("sentences", nargs=-1)
@click.option("--repeats", type=click.IntRange(1), default=3, show_default=True)
def main(sentences: tuple[str, ...], repeats: int) -> None:
    click.echo(
        "| sentence | results | directed-pruned, ms | semantic-pruned, ms | times as fast |\n|---|--:|--:|--:|--:|"
    )
    for label, sentence in ({text: text for text in sentences} or ROWS).items():
        try:
            directed, merged = measure(sentence, RIVALS, repeats, memory=False).values()
        except atn.AtnError as error:
            raise click.ClickException(str(error)) from None
        if directed.formulas != merged.formulas:
            raise click.ClickException(f"the two parsers differ on {sentence!r}")
        times = f"{directed.ms:,.1f} | {merged.ms:,.1f} | {directed.ms / merged.ms:,.1f}"
        click.echo(f"| {label} | {len(merged.formulas):,} | {times} |")


if __name__ == "__main__":
    main()
