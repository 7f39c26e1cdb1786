"""The answers of `atn ask`, as text and as JSON."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from math import isfinite
from typing import TYPE_CHECKING, Any

from atn.render import json, text
from atn.render.display import Display, visible
from atn.render.glossed import glossed
from atn.render.legends.legend import Legend
from logic.models import Individual, Model, spelling

if TYPE_CHECKING:
    from atn.reasoning.asking import Answer, Answers
    from logic.evaluation import Pair


def as_json(asked: Iterable[Answers], display: Display, sql: bool = False) -> Iterator[str]:
    return (json.line(as_record(answers, display, sql)) for answers in asked)


def as_record(answers: Answers, display: Display, sql: bool = False) -> dict[str, Any]:
    legend, results = json.legend_for(display), []
    for _, answer, gloss in glossed(answers, display):
        results.append(json.reading_record(answer.reading, display, gloss, answers.reading) | _record(answer, sql))
        legend.reading(answer.reading)
        legend.tags([gloss])
    outcome = json.outcome(answers, "results", results)
    return {"sentence": answers.sentence, "accepted": answers.accepted, **outcome, **json.legend_record(legend)}


def _record(answer: Answer, sql: bool) -> dict[str, Any]:
    value = [*map(_plain, answer.value)] if isinstance(answer.value, list) else answer.value
    more = {key: getattr(answer, key) for key in ("witness", "counterexample", "reason", *["sql"] * sql)}
    given = {key: _plain(one) for key, one in more.items() if one is not None}
    return {"value": value, **given}


def _plain(value: Individual | Pair) -> object:
    """JSON has no bytes and no infinity."""
    if isinstance(value, tuple):
        return [*map(_plain, value)]
    if isinstance(value, bytes):
        return f"X'{value.hex()}'"
    return str(value) if isinstance(value, float) and not isfinite(value) else value


def as_text(asked: Iterable[Answers], display: Display, sql: bool = False) -> Iterator[str]:
    legend = Legend(display)
    for place, answers in enumerate(asked):
        yield text.heading(answers.sentence, place, display)
        names = _names(answers.model) if isinstance(answers.model, Model) else {}
        for number, answer, gloss in glossed(answers, display):
            inside = text.beside(number, display)
            lines = [*text.reading_lines(answer.reading, inside, gloss)]
            legend.reading(answer.reading)
            legend.tags([gloss])
            if sql and answer.sql:
                lines += [display.paint(visible(line), "faint") for line in (answer.sql + ";").split("\n")]
            style = "good" if answer.value is True else "bad" if answer.value is False else "strong"
            yield text.numbered(number, lines + text.wrapped(_verdict(answer, names), inside, style))
        if not answers.complete:
            yield display.paint("(incomplete)", "bad") + "\n"
    yield text.legend_block(legend)


def _names(model: Model) -> dict[Individual, str]:
    """The first name of each individual, where it says more than the individual's own label."""
    return {one: name for name, one in reversed([*model.names.items()]) if spelling(name) != spelling(str(one))}


def _verdict(answer: Answer, names: dict[Individual, str]) -> str:
    def shown(individual: Individual | Pair) -> str:
        if isinstance(individual, tuple):
            return f"({', '.join(map(shown, individual))})"
        return f"{_plain(individual)} ({names[individual]})" if individual in names else str(_plain(individual))

    match answer.value:
        case None:
            return f"no value: {answer.reason}"
        case True:
            return "true" if answer.witness is None else f"true; witness: {shown(answer.witness)}"
        case False:
            found = answer.counterexample
            return "false" if found is None else f"false; counter-example: {shown(found)}"
        case list(individuals):
            return "{" + ", ".join(map(shown, individuals)) + "}"
    return str(answer.value)
