"""A grammar's survey and its input-refined grammars, as text and as JSON."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from typing import Any

from atn.inspection.refinement import RefinedGrammar, Symbol
from atn.inspection.survey import Survey, listed
from atn.render import json
from atn.render.display import Display, counted, visible
from atn.render.text import block
from atn.render.wrapping import cells, hanging, padded

_SUBSCRIPTS = str.maketrans("0123456789-", "₀₁₂₃₄₅₆₇₈₉₋")
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_WIDEST = 48
"""Shorter symbols and productions are lined up."""


def survey_text(survey: Survey, examples: int, display: Display) -> Iterator[str]:
    size = ", ".join(counted(getattr(survey, f"{noun}s"), noun) for noun in ("subnet", "state", "arc", "word"))
    lines = [
        f"{survey.name}: {size}",
        f"start: {survey.start}",
        f"translations: {'yes' if survey.has_semantics else 'no'}",
        *[f"examples tried: {examples:,}"] * bool(examples),
    ]
    recursion = {"left-recursive": survey.left_recursive, "can be empty": survey.empty, "cyclic": survey.cyclic}
    proviso = "" if survey.context_free else ", if tests allow"
    lines += [f"{heading}{proviso}: {listed(names)}" for heading, names in recursion.items() if names]
    for line in lines:
        yield block(line, display)
    for warning in survey.warnings:
        yield display.paint("warning:", "bad") + block(f"warning: {warning}", display).removeprefix("warning:")
    if not survey.warnings:
        yield display.paint("no warnings", "good") + "\n"


def survey_json(survey: Survey, examples: int, display: Display) -> Iterator[str]:
    yield json.line({**survey._asdict(), "examples": examples})


def refined_text(grammar: RefinedGrammar, display: Display) -> Iterator[str]:
    """A symbol has the numbers of its words as a subscript. If it has none, its position is a superscript."""
    arrow, nothing = ("->", "''") if display.ascii else ("→", "ε")
    categories = {
        symbol.name for symbol in (*grammar.starts, *(left for left, _, _ in grammar.productions)) if not symbol.is_word
    }

    @cache
    def shown(symbol: Symbol | str) -> str:
        if isinstance(symbol, str):
            return visible(repr(symbol) if symbol in categories or symbol == "ε" else symbol)
        name = shown(symbol.name) if symbol.is_word else visible(symbol.name)
        environment = f"[{visible(symbol.environment)}]" if symbol.environment else ""
        return name + _index(symbol, len(grammar.words), display.ascii) + environment

    yield f"start: {', '.join(map(shown, grammar.starts))}\n"
    if not grammar.exact:
        yield "(tests and registers are ignored)\n"
    margin = _margin([shown(production.left) for production in grammar.productions], _WIDEST // 4)
    lines = [
        f"{padded(shown(left), margin)} {arrow} {' '.join(map(shown, right)) or nothing}"
        for left, right, _ in grammar.productions
    ]
    margin = _margin(lines, _WIDEST)
    for line, (_, _, rule) in zip(lines, grammar.productions, strict=True):
        source = visible(rule.replace("→ ε", f"→ {nothing}").replace("→", arrow))
        text = f"{padded(line, margin)}    ({source})" if rule else line
        yield "\n".join(hanging(text, display.width, 4)) + "\n"


def _margin(texts: list[str], widest: int) -> int:
    return max((size for size in map(cells, texts) if size <= widest), default=0)


def _index(symbol: Symbol, length: int, ascii: bool) -> str:
    """The paper lists the numbers, as in S₁₂₃. Past nine words that would be ambiguous, so a range is given."""
    first, last = symbol.start + 1, symbol.end
    if first > last:
        return f"^{last}" if ascii else str(last).translate(_SUPERSCRIPTS)
    numbers = "".join(map(str, range(first, last + 1))) if length < 10 or first == last else f"{first}-{last}"
    return f"_{numbers}" if ascii else numbers.translate(_SUBSCRIPTS)


def refined_string(grammar: RefinedGrammar) -> str:
    return "".join(refined_text(grammar, Display())).rstrip("\n")


def refined_json(grammar: RefinedGrammar, display: Display) -> Iterator[str]:
    def record(symbol: Symbol | str) -> Any:
        return symbol if isinstance(symbol, str) else symbol._asdict()

    productions = [
        {"left": record(left), "right": list(map(record, right)), "rule": rule}
        for left, right, rule in grammar.productions
    ]
    yield json.line({**grammar._asdict(), "starts": list(map(record, grammar.starts)), "productions": productions})
