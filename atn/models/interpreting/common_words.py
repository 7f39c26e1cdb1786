"""Words that mean the same in every database."""

from atn.models.interpreting.forms import Quantity, Ref

TOTALS = {
    **dict.fromkeys(("total", "combined", "sum", "overall"), "SUM"),
    **dict.fromkeys(("average", "mean"), "AVG"),
    **dict.fromkeys(("maximum", "max"), "MAX"),
    **dict.fromkeys(("minimum", "min"), "MIN"),
}
HAVING = ("have", "with", "contain", "include")
ORDERS = {
    **dict.fromkeys(("over", "above", "after", "exceed"), ">"),
    **dict.fromkeys(("under", "below", "before", "prior-to"), "<"),
    "since": ">=", "until": "<=", "up-to": "<=", "equal": "=", "equal-to": "=",
}  # fmt: skip
UNSAID, MUCH = "one-of-them", "much"


def is_when(word: str, value: Ref | Quantity) -> bool:
    """Whether a preposition and its object can only give a time."""
    return isinstance(value, Quantity) and (word in ("in", "on", "before", "after") or isinstance(value.value, str))
