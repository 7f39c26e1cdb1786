"""The options that commands share. An option means the same in every command that has it."""

from collections.abc import Callable
from typing import Any

import click

from atn.parsing.options import DEEPEST, EQUIVALENCES, METHODS, READINGS, TYPES, Options
from logic.printing import NOTATIONS

Decorator = Callable[[Callable[..., Any]], Callable[..., Any]]


def _option(name: str, help: str, **settings: Any) -> Decorator:
    default = getattr(Options, name.removeprefix("--").replace("-", "_"), None)
    return click.option(name, help=help, **{"default": default, "show_default": True, **settings})


_OPTIONS: dict[str, Decorator] = {
    "grammar": _option("--grammar", "ptq, figure1, english, or a grammar file.", metavar="NAME|FILE"),
    "lexicon": _option("--lexicon", "More words for ptq or english, in TOML or CSV.", metavar="FILE"),
    "category": _option("--category", "A phrase of this category, not a sentence.", metavar="NAME"),
    "cataphora": _option("--cataphora", "Let a pronoun come before the term that binds it.", is_flag=True),
    "vacuous_relatives": _option("--vacuous-relatives", "Let 'such that' bind no pronoun.", is_flag=True),
    "rules": _option("--rules", "For .ccg: composition, generalised, abstraction or application.", metavar="NAME"),
    "equivalence": _option("--equivalence", "When two results are the same.", type=click.Choice([*EQUIVALENCES])),
    "method": _option("--method", "How results are found.", type=click.Choice([*METHODS])),
    "readings": _option(
        "--readings",
        "The cheapest reading, the likely and different ones, or every one.",
        type=click.Choice(READINGS),
        default=None,
    ),
    "model": _option("--model", "TOML, an NLTK valuation, SQLite, CSV or a folder of CSV.", metavar="FILE"),
    "mapping": _option("--mapping", "What the words of a database mean, in TOML.", metavar="FILE"),
    "types": _option("--types", "bennett has no individual concepts.", type=click.Choice(TYPES)),
    "limit": _option("--limit", "Stop after N results.", type=click.IntRange(1), metavar="N"),
    "reading": _option("--reading", "Only the reading of this number.", type=click.IntRange(1), metavar="N"),
    "prune": click.option("--no-prune", "prune", flag_value=False, default=True, help="Follow redundant paths too."),
    "notation": _option("--notation", "How formulas are written.  [default: unicode]", type=click.Choice(NOTATIONS)),
    "trees": click.option("--trees", is_flag=True, help="Show full analysis trees."),
    "translations": click.option("--translations", is_flag=True, help="Show those trees with each node's translation."),
    "steps": click.option("--steps", is_flag=True, help="Show the derivation, a named step a line."),
    "gloss": click.option(
        "--gloss/--no-gloss", default=None, help="Say each formula in plain English, as pictures of readings do."
    ),
    "legend": click.option("--legend", is_flag=True, help="Explain the signs and rules that are shown."),
    "full_size": click.option("--full-size", is_flag=True, help="Let an SVG picture be larger than a slide."),
    "axioms": click.option(
        "--axiom", "axioms", multiple=True, metavar="TEXT", help="What holds at every index. Repeatable."
    ),
    "axiom_file": click.option(
        "--axioms", "axiom_file", metavar="FILE", help="Axioms, one a line; # starts a comment."
    ),
    "knowledge": _option("--knowledge", "Facts about the words, for english.", type=click.Choice(("none", "wordnet"))),
    "postulates": _option("--postulates", "More meaning postulates for english, in TOML.", metavar="FILE"),
    "skip_rejected": click.option("--skip-rejected", is_flag=True, help="Leave out premises that cannot be read."),
    "timeout": _option("--timeout", "The prover's time for one question.", type=float, metavar="SECONDS"),
    "max_words": _option("--max-words", "The longest sentence.", type=click.IntRange(1, DEEPEST), metavar="N"),
    "max_nesting": _option("--max-nesting", "The deepest formula.", type=click.IntRange(1, DEEPEST), metavar="N"),
    "max_work": _option("--max-work", "The most work for one sentence.", type=click.IntRange(1), metavar="N"),
}
LANGUAGE = ("grammar", "lexicon", "category", "cataphora", "vacuous_relatives", "rules")
PARSING = (*LANGUAGE, "equivalence", "method", "readings", "model", "mapping", "types", "limit", "prune", "timeout")
KNOWING = ("axioms", "axiom_file", "knowledge", "postulates")
TEACHING = ("gloss", "legend")
LIMITS = ("max_words", "max_nesting", "max_work")


def shared(*names: str, formats: tuple[str, ...] = ()) -> Decorator:
    """Give a command these options, and `--format` with these choices."""

    def decorate(function: Callable[..., Any]) -> Callable[..., Any]:
        if formats:
            function = _option("--format", "How to print.", type=click.Choice(formats), default=formats[0])(function)
        for name in reversed(names):
            function = _OPTIONS[name](function)
        return function

    return decorate
