"""atn grammar"""

import sys
from pathlib import PurePath
from typing import Any

import click

import atn
from atn.cli.options import LANGUAGE, shared
from atn.cli.terminal import display_for, write_utf8
from atn.errors import UsageError
from atn.grammars.loading import READERS
from atn.render import grammar_reports
from atn.render.dot import DRAWINGS


@click.command("grammar")
@click.argument("sentence", nargs=-1)
@click.option("--unreduced", is_flag=True, help="Refine the grammar itself, and keep its useless symbols.")
@click.option("--source", is_flag=True, help="Print the grammar's file.")
@shared(*LANGUAGE, "method", "max_words", "max_work", formats=("text", "json", *DRAWINGS))
def command(sentence: tuple[str, ...], unreduced: bool, source: bool, format: str, **options: Any) -> None:
    """Check a grammar, draw it, or refine it for a sentence.

    With no SENTENCE, print the grammar's size and its likely mistakes, and run its examples, with status 1
    if one fails; with --format dot or svg, draw its network.
    With a SENTENCE, print the input-refined grammar, from the recall table.
    """
    text = " ".join(sentence)
    if len(sentence) == 1 and PurePath(text).suffix.lower() in READERS and options["grammar"] == "ptq":
        raise UsageError(f"{text!r} would be taken for a sentence; to check a file, write --grammar {text}")
    if unreduced and not sentence:
        raise UsageError("--unreduced needs a sentence to refine the grammar for")
    if format in DRAWINGS and sentence:
        raise UsageError(f"--format {format} draws the network, and takes no sentence")
    if source and (sentence or format != "text" or options["lexicon"]):
        raise UsageError("--source prints the grammar's file as it is, and takes no sentence, --format or --lexicon")
    if format != "text" or source:
        write_utf8()
    display = display_for(sys.stdout)
    if source:
        sys.stdout.write(atn.grammar_source(options["grammar"]))
    elif format in DRAWINGS:
        sys.stdout.write(atn.draw_grammar(format=format, **options))
    elif sentence:
        refined = atn.refine_grammar(text, unreduced=unreduced, **options)
        sys.stdout.writelines(
            (grammar_reports.refined_text if format == "text" else grammar_reports.refined_json)(refined, display)
        )
    else:
        survey = atn.check_grammar(**options)
        examples = len(atn.load_grammar(options["grammar"], options["lexicon"]).examples())
        show = grammar_reports.survey_text if format == "text" else grammar_reports.survey_json
        sys.stdout.writelines(show(survey, examples, display))
        if survey.failed_examples:
            sys.stdout.flush()
            sys.exit(1)
    sys.stdout.flush()
