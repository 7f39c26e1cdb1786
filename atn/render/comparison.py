"""The verdict of `atn compare`, with the relation for each pair of readings and a model that tells the two apart."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from atn.models.toml_writer import as_toml
from atn.reasoning.comparing import Comparison, Difference, ReadingPair, label
from atn.render.display import Display
from atn.render.entailment import MOST_MODELS, listed_model, stated, statement_record
from atn.render.json import legend_record, line
from atn.render.legends.legend import Legend
from atn.render.text import block, legend_block

_WORDS = {
    "equivalent": "{a} is equivalent to {b}: each entails the other",
    "stronger": "{a} is stronger than {b}: {a} entails {b}, and {b} does not entail {a}",
    "weaker": "{a} is weaker than {b}: {b} entails {a}, and {a} does not entail {b}",
    "contradictory": "{a} and {b} are contradictory: they cannot both be true",
    "independent": "{a} and {b} are independent: neither entails the other, and both can be true",
}
_DIRECTION = {True: "{} entails {}", False: "{} does not entail {}", None: "whether {} entails {} is left open"}


def text(statements: Sequence[str], comparison: Comparison, display: Display) -> Iterator[str]:
    """The verdict is the first line."""
    yield display.paint(comparison.verdict, "good" if comparison else "strong") + "\n"
    yield f"On the preferred readings: {comparison.preferred}\n\n" if comparison.preferred else "\n"
    legend = legend_of(comparison, display)
    yield from stated(comparison.axioms, ["A", "B"], statements, [comparison.a, comparison.b], legend)
    yield "\n" * bool(comparison.pairs)
    models = 0
    for pair in comparison.pairs:
        a, b = names(pair, comparison)
        yield block(_in_words(pair, a, b), display)
        yield from (block(f"  using {display.source(source)}", display) for source in pair.used)
        if pair.difference and (models := models + 1) <= MOST_MODELS:
            yield block(f"  {caption(pair.difference, a, b)}:", display)
            yield from listed_model(as_toml(pair.difference.model))
        elif not pair.difference and False in (pair.a_entails_b, pair.b_entails_a):
            yield block("  They differ in a model that cannot be listed.", display)
    if models > MOST_MODELS:
        yield f"\nThe first {MOST_MODELS} of {models} models are shown; --format json has them all.\n"
    legend.labels(*["A, B"] * (len(comparison.a) > 1 or len(comparison.b) > 1))
    yield legend_block(legend)


def legend_of(comparison: Comparison, display: Display) -> Legend:
    legend = Legend(display)
    legend.formulas([*comparison.axioms, *comparison.a, *comparison.b])
    legend.sources(source for pair in comparison.pairs for source in pair.used)
    return legend


def names(pair: ReadingPair, comparison: Comparison) -> tuple[str, str]:
    return label("A", pair.a, comparison.a), label("B", pair.b, comparison.b)


def caption(difference: Difference, a: str, b: str) -> str:
    true, false = (a, b) if difference.true == "A" else (b, a)
    doubt = "" if difference.is_smallest else ", which may not be the smallest"
    return f"{true} is true and {false} is false in this model{doubt}"


def _in_words(pair: ReadingPair, a: str, b: str) -> str:
    if pair.relation in _WORDS:
        return _WORDS[pair.relation].format(a=a, b=b)
    known = [_DIRECTION[pair.a_entails_b].format(a, b), _DIRECTION[pair.b_entails_a].format(b, a)]
    known += ["whether both can be true is left open"] * (pair.a_entails_b is pair.b_entails_a is False)
    return f"How {a} stands to {b} is unknown: {'; '.join(known)}"


def as_record(statements: Sequence[str], comparison: Comparison, display: Display) -> dict[str, Any]:
    legend = legend_of(comparison, display)
    found: dict[str, Any] = {"verdict": comparison.verdict, "complete": not comparison.error}
    for name, statement, readings in zip("ab", statements, (comparison.a, comparison.b), strict=True):
        found[name] = statement_record(statement, readings, legend)
    found["pairs"] = [_pair_record(pair, display) for pair in comparison.pairs]
    more = {
        "preferred": comparison.preferred,
        "axioms": [*map(display.formula, comparison.axioms)],
        "notes": comparison.notes,
        "error": comparison.error and str(comparison.error),
    }
    return found | {key: value for key, value in more.items() if value} | legend_record(legend)


def _pair_record(pair: ReadingPair, display: Display) -> dict[str, Any]:
    apart = pair.difference
    return {
        "a": display.formula(pair.a),
        "b": display.formula(pair.b),
        "relation": pair.relation,
        "a_entails_b": pair.a_entails_b,
        "b_entails_a": pair.b_entails_a,
        "difference": apart and {"true": apart.true, "model": as_toml(apart.model), "is_smallest": apart.is_smallest},
    } | ({"used": [*map(display.source, pair.used)]} if pair.used else {})


def json(statements: Sequence[str], comparison: Comparison, display: Display) -> Iterator[str]:
    yield line(as_record(statements, comparison, display))


def failure(error: Exception) -> str:
    """The JSON for statements that could not both be parsed."""
    return line({"verdict": "unknown", "complete": False, "error": str(error)})
