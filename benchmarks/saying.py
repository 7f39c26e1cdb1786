"""The readings of 171 first-order sentences, put into English: how many read back, and how long they take.

A formula counts once, and only if it has at most four quantifiers.
"""

import json
import re
from pathlib import Path
from statistics import median
from time import process_time

import click

import atn
from atn.reasoning.saying.sentences import said

_QUANTIFIERS = 4


@click.command(help=__doc__)
def main() -> None:
    rows = map(json.loads, Path(__file__).with_name("first-order.jsonl").read_text("utf-8").splitlines())
    formulas = {str(reading.formula): reading.formula for row in rows for reading in atn.parse(row["sentence"])}
    atn.say("walk(john)")  # Loading the grammar is not what is measured.
    checked, lettered, times = 0, 0, []
    for text, formula in formulas.items():
        if formula and len(re.findall("[∀∃]", text)) <= _QUANTIFIERS:
            start, sentence = process_time(), said(formula)
            times.append(1000 * (process_time() - start))
            checked += sentence.is_checked
            lettered += bool(re.search(r"\b[xyz]\d*\b", sentence.text))
    click.echo("| formulas | checked | with letters | median, ms | longest, ms |\n|--:|--:|--:|--:|--:|")
    shares = f"{checked / len(times):.1%} | {lettered / len(times):.1%}"
    click.echo(f"| {len(times)} | {shares} | {median(times):.0f} | {max(times):.0f} |")


if __name__ == "__main__":
    main()
