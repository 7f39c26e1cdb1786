"""Gold labels as data sets spell them, and how far a run agrees with them."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from atn.errors import shortened
from atn.render.display import counted
from atn.tables import column_name

FAILED = "failed"
"""What a row with an error is counted as."""
_NOT_ENTAILMENT = "not_entailment"
_CLAIMS = ("entailment", "contradiction")


def _spellings(**labels: str) -> dict[str, str]:
    return {spelling: label for label, others in labels.items() for spelling in (label, *others.split())}


OF_ENTAILS = _spellings(
    entailment="entails entailed yes true e",
    contradiction="contradicts contradictory no false c",
    neutral="unknown uncertain unk n",
    not_entailment="non_entailment not_entailed no_entailment",
    inconsistent="",
    depends="",
)
OF_COMPARE = _spellings(
    equivalent="equivalence", stronger="", weaker="", contradictory="contradiction", independent="", depends=""
)
_ORDER = [*dict.fromkeys([*_CLAIMS, "neutral", *OF_COMPARE.values(), *OF_ENTAILS.values(), "unknown", FAILED])]


@dataclass
class Score:
    confusion: Counter[tuple[str, str]] = field(default_factory=Counter)
    """How many rows have each gold label and each label of the run."""
    unrecognised: int = 0
    """Rows whose gold label has no known spelling. They are not scored."""
    example: str | None = None
    """The first such label."""

    def add(self, gold: object, label: str, spellings: Mapping[str, str]) -> None:
        if known := spellings.get(column_name(str(gold))):
            self.confusion[known, label] += 1
        else:
            self.unrecognised += 1
            self.example = self.example or shortened(str(gold), 40)

    @property
    def right(self) -> int:
        return sum(rows for (gold, label), rows in self.confusion.items() if _agree(gold, label))

    @property
    def accuracy(self) -> float | None:
        """The share of the scored rows whose label is the gold one. None if none is scored."""
        return self.right / self.confusion.total() if self.confusion else None

    def lines(self, spellings: Mapping[str, str]) -> Iterator[str]:
        """The accuracy and the confusion table, as text."""
        if rows := self.confusion.total():
            yield f"Accuracy {self.right / rows:.1%}: {self.right:,} of {counted(rows, 'row')} with a gold label."
            lenient = sum(
                number
                for (gold, label), number in self.confusion.items()
                if _agree(gold, label) or (label not in _CLAIMS and _agree(gold, "neutral"))
            )
            if lenient > self.right:
                yield f"It is {lenient / rows:.1%} if all but entailment and contradiction count as neutral."
            yield from self._table()
        if self.unrecognised:
            yield (
                f"Did not score {counted(self.unrecognised, 'row')} with a gold label such as {self.example!r}; "
                f"the labels are {', '.join(dict.fromkeys(spellings.values()))}."
            )

    def _table(self) -> Iterator[str]:
        golds, labels = (sorted(set(side), key=_place) for side in zip(*self.confusion, strict=True))
        rows = [["gold \\ found", *labels]]
        rows += [[gold, *(f"{self.confusion[gold, label]:,}" for label in labels)] for gold in golds]
        first, *widths = (max(map(len, column)) for column in zip(*rows, strict=True))
        for name, *cells in rows:
            yield "  ".join([name.ljust(first), *map(str.rjust, cells, widths)])


def _place(label: str) -> tuple[int, str]:
    return _ORDER.index(label) if label in _ORDER else len(_ORDER), label


def _agree(gold: str, label: str) -> bool:
    return label == gold or (gold == _NOT_ENTAILMENT and label in ("contradiction", "neutral"))
