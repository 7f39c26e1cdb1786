"""The verdict of `atn entails`, with the verdict for each choice of readings and its countermodels."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import chain
from typing import TYPE_CHECKING, Any

from atn.models.toml_writer import as_toml
from atn.render.display import Display, visible
from atn.render.glossed import gloss_record, glosses_of
from atn.render.json import legend_record, line
from atn.render.legends.legend import Legend
from atn.render.text import block, gloss_block, legend_block

if TYPE_CHECKING:
    from atn.reasoning.entailing import Choice, Inference
    from logic.terms import Term

MOST_MODELS = 3
"""In text. JSON has them all."""
_STYLES = {"yes": "good", "no": "bad"}


def text(statements: Sequence[str], inference: Inference, display: Display) -> Iterator[str]:
    """The verdict is the first line. P2.1 is the first reading of the second premise, and H is the hypothesis."""
    statements = _read(statements, inference)
    names = [*(f"P{number}" for number in range(1, len(statements))), "H"]
    readings = [*inference.premises, inference.hypothesis]
    labels = [_labels(name, formulas) for name, formulas in zip(names, readings, strict=True)]
    yield display.paint(inference.verdict, _STYLES.get(inference.verdict, "strong")) + "\n"
    yield f"On the preferred readings: {inference.preferred}\n\n" if inference.preferred else "\n"
    legend = legend_of(inference, display)
    yield from stated(inference.axioms, names, statements, readings, legend)
    models = 0
    for choice in inference.choices:
        chosen = ", ".join(labelled[formula] for labelled, formula in zip(labels, choice.premises, strict=False))
        yield "\n" * (choice is inference.choices[0])
        yield block(f"From {chosen or 'no premise'}: {_outcome(choice, labels[-1], bool(inference.skipped))}", display)
        yield from (block(f"  using {display.source(source)}", display) for source in choice.used)
        if choice.verdict == "no" and choice.label == "contradiction":
            yield block("  the premises contradict H: it is false in all their models", display)
        refuted: dict[str, list[str]] = {}
        for goal, model in choice.countermodels.items():
            refuted.setdefault(as_toml(model) if model else "", []).append(labels[-1][goal])
        for listing, goals in list(refuted.items())[: max(0, MOST_MODELS - models)]:
            where = "this model of the premises:" if listing else "a model that cannot be listed"
            yield block(f"  {', '.join(goals)} {'is' if len(goals) == 1 else 'are'} false in {where}", display)
            yield from listed_model(listing)
        models += len(refuted)
    if models > MOST_MODELS:
        yield f"\nThe first {MOST_MODELS} of {models} countermodels are shown; --format json has them all.\n"
    legend.labels(*["P1"] * bool(inference.premises), "H:")
    yield legend_block(legend)


def legend_of(inference: Inference, display: Display) -> Legend:
    legend = Legend(display)
    legend.formulas(chain(inference.axioms, *inference.premises, inference.hypothesis))
    legend.sources(source for choice in inference.choices for source in choice.used)
    return legend


def stated(
    axioms: Sequence[Term], names: Sequence[str], statements: Sequence[str], readings: Sequence[Sequence[Term]],
    legend: Legend,
) -> Iterator[str]:  # fmt: skip
    """The axioms, and each statement by name with its readings."""
    display = legend.display
    yield from (block(f"Axiom: {display.formula(axiom)}", display) for axiom in axioms)
    for name, statement, formulas in zip(names, statements, readings, strict=True):
        yield block(f"{name}: {statement}", display)
        glosses = dict(zip(formulas, glosses_of(formulas, display), strict=True))
        legend.tags(glosses.values())
        for formula, label in _labels(name, formulas).items():
            start = f"  {label * (label != name)}  "
            yield block(f"{start}{display.formula(formula)}", display)
            yield gloss_block(glosses[formula], display, len(start))


def statement_record(statement: str, formulas: Sequence[Term], legend: Legend) -> dict[str, Any]:
    display = legend.display
    record = {"statement": statement, "readings": [*map(display.formula, formulas)]}
    legend.tags(glosses := glosses_of(formulas, display))
    return record | ({"glosses": [gloss_record(gloss, display) for gloss in glosses]} if display.gloss else {})


def listed_model(toml: str) -> Iterator[str]:
    return (f"    {visible(row)}\n" for row in toml.splitlines() if row)


def _read(statements: Sequence[str], inference: Inference) -> list[str]:
    return [*(premise for premise in statements[:-1] if premise not in inference.skipped), statements[-1]]


def _labels(name: str, formulas: Sequence[Term]) -> dict[Term, str]:
    return {formula: f"{name}.{n}" if len(formulas) > 1 else name for n, formula in enumerate(formulas, 1)}


def _outcome(choice: Choice, goals: dict[Term, str], is_partial: bool) -> str:
    if choice.follows:
        return f"yes, {goals[choice.follows]} follows"
    if is_partial:
        return "unknown; no proof was found, and with a premise left out a countermodel shows nothing"
    undecided = ", ".join(label for goal, label in goals.items() if goal not in choice.countermodels)
    return f"unknown; neither a proof nor a countermodel of {undecided} was found" if undecided else "no"


def json(statements: Sequence[str], inference: Inference, display: Display) -> Iterator[str]:
    yield line(as_record(statements, inference, display))


def as_record(statements: Sequence[str], inference: Inference, display: Display) -> dict[str, Any]:
    statements, legend = _read(statements, inference), legend_of(inference, display)

    def choice_record(choice: Choice) -> dict[str, Any]:
        countermodels = [
            {"hypothesis": display.formula(goal), "model": model and as_toml(model)}
            for goal, model in choice.countermodels.items()
        ]
        return {
            "premises": [*map(display.formula, choice.premises)],
            "verdict": choice.verdict,
            "follows": display.formula(choice.follows),
            "countermodels": countermodels,
        } | ({"used": [*map(display.source, choice.used)]} if choice.used else {})

    *premises, hypothesis = (
        statement_record(statement, formulas, legend)
        for statement, formulas in zip(statements, [*inference.premises, inference.hypothesis], strict=True)
    )
    record: dict[str, Any] = {"verdict": inference.verdict, "label": inference.label, "complete": not inference.error}
    record |= {"premises": premises, "hypothesis": hypothesis, "choices": [*map(choice_record, inference.choices)]}
    record |= {"preferred": inference.preferred} if inference.preferred else {}
    record |= {"axioms": [*map(display.formula, inference.axioms)]} if inference.axioms else {}
    record |= {"skipped": inference.skipped} if inference.skipped else {}
    record |= {"notes": inference.notes} if inference.notes else {}
    record |= {"error": str(inference.error)} if inference.error else {}
    return record | legend_record(legend)


def failure(error: Exception) -> str:
    """The JSON for an inference whose statements could not all be parsed."""
    return line({"verdict": "unknown", "label": "unknown", "complete": False, "error": str(error)})
