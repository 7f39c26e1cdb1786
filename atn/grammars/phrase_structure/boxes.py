"""NLTK's notation for discourse representation structures, read as ordinary formulas.

A box is its referents, quantified over its conditions, and + is ∧. So λP.(DRS([x],[dog(x)]) + P(x)) is
λP ∃x[dog(x) ∧ P(x)], and lambda conversion needs nothing new. What such a formula does not show is that a referent is
there for the pronouns to its right: `anaphora` sees to that, once the sentence is whole.
"""

from __future__ import annotations

from functools import reduce
from typing import Any

from atn.errors import needs_extra
from atn.grammars.phrase_structure.anaphora import BOX, EVENT, TRUE
from logic.errors import FormulaError
from logic.nltk_terms import parsed_by, to_nltk

with needs_extra("nltk", "a feature grammar"):
    from nltk.sem import drt, logic


class BoxParser:
    """What NLTK's reader of features takes as a `logic_parser`."""

    def parse(self, text: str) -> Any:
        """An expression of `nltk.sem.logic`. Raises Unreadable."""
        try:
            return _converted(parsed_by(drt.DrtParser(), text))
        except FormulaError as error:
            raise Unreadable(error) from None
        except RecursionError:
            raise
        except Exception as error:  # NLTK raises just that, for an antecedent that is no box.
            cause = str(error)
            raise Unreadable(FormulaError(cause[:1].lower() + cause[1:], text, 0)) from None


class Unreadable(Exception):
    """Carries a FormulaError past NLTK's reader, which would swallow it as a ValueError."""


def _converted(expression: Any) -> Any:
    match expression:
        case drt.DRS() | drt.DrtConcatenation():
            return _box(expression)
        case drt.DrtLambdaExpression():
            return logic.LambdaExpression(expression.variable, _converted(expression.term))
        case drt.DrtApplicationExpression():
            return logic.ApplicationExpression(_converted(expression.function), _converted(expression.argument))
        case drt.DrtNegatedExpression():
            return logic.NegatedExpression(_converted(expression.term))
        case drt.DrtOrExpression():
            return logic.OrExpression(_converted(expression.first), _converted(expression.second))
        case drt.DrtEqualityExpression():
            return logic.EqualityExpression(_converted(expression.first), _converted(expression.second))
        case drt.DrtProposition():
            raise ValueError(f"the labelled box {expression.variable}: has no first-order formula")
    return logic.VariableExpression(expression.variable)


def _box(box: Any) -> Any:
    """The referents of all the boxes that + joins bind in the whole, and in the consequent if there is one."""
    referents: list[Any] = []
    conditions = []
    for part in _merged(box):
        if part is box or (_is_plain(part) and {*part.refs}.isdisjoint(referents)):
            referents += dict.fromkeys(part.refs)
            events = [logic.VariableExpression(name) for name in part.refs if logic.is_eventvar(name.name)]
            conditions += [*map(to_nltk(EVENT), events), *map(_condition, part.conds)]
        else:
            conditions.append(_converted(part))
    body = reduce(logic.AndExpression, conditions) if conditions else to_nltk(TRUE)
    if box.consequent:
        consequent = _converted(box.consequent)
        body = logic.ImpExpression(body, consequent) if conditions else consequent
    for referent in reversed(referents):
        body = (logic.AllExpression if box.consequent else logic.ExistsExpression)(referent, body)
    return body


def _merged(box: Any) -> list[Any]:
    if not isinstance(box, drt.DrtConcatenation):
        return [box]
    sides = box.first, box.second
    return [part for side in sides for part in ([side] if getattr(side, "consequent", None) else _merged(side))]


def _is_plain(part: Any) -> bool:
    return isinstance(part, drt.DRS) and not part.consequent


def _condition(condition: Any) -> Any:
    """A box that is a condition keeps its referents to itself. So does whatever may turn out to be one."""
    head = condition.uncurry()[0] if isinstance(condition, drt.DrtApplicationExpression) else condition
    if isinstance(head, drt.DrtConstantExpression):
        may_be_box = head.variable.name.startswith("?")
    else:
        may_be_box = not isinstance(head, drt.DrtNegatedExpression | drt.DrtOrExpression | drt.DrtEqualityExpression)
    converted = _converted(condition)
    return to_nltk(BOX)(converted) if may_be_box and not getattr(head, "consequent", None) else converted
