"""What the page asks for. It may come from a link that anyone wrote, so each field is checked."""

from __future__ import annotations

import json
from dataclasses import dataclass, fields
from hashlib import sha256
from pathlib import Path
from typing import Any

from atn.errors import LimitError, UsageError, check_choice, shortened
from atn.files import normalized
from logic.printing import NOTATIONS

MOST_CHARACTERS = 200_000
"""In any one field."""
FIRST_SHOWN, MOST_SHOWN = 10, 100
"""How many readings are drawn unasked, and how many can be."""
RULE_FILE = "edited.rules"
_LIMITS = {"max_words": 60, "max_nesting": 100, "max_work": 2_000_000, "timeout": 5}
"""Lower than the command's, since a browser gives a worker a small stack, and a phone has little memory."""
_CHOICES = {
    "view": ("readings", "table", "compare", "rules"),
    "grammar": ("ptq", "english"),
    "equivalence": ("recognition", "identity", "semantic", "clausal", "logical"),
    "readings": ("usual", "all"),
    "notation": NOTATIONS,
    "shown": (str(FIRST_SHOWN), str(MOST_SHOWN)),
}


@dataclass(frozen=True)
class Request:
    """The fields of the page's form, which are also those of a link."""

    sentence: str = ""
    view: str = "readings"
    grammar: str = "ptq"
    equivalence: str = "semantic"
    readings: str = "usual"
    notation: str = "unicode"
    shown: str = str(FIRST_SHOWN)
    formula: str = ""
    rules: str | None = None
    """The text of a rule file that takes the place of the grammar."""

    @classmethod
    def read(cls, text: str) -> Request:
        given = json.loads(text)
        for name, value in given.items():
            check_choice("option", name, [field.name for field in fields(cls)])
            if not isinstance(value, str):
                raise UsageError(f"the {name} must be text")
            if len(value) > MOST_CHARACTERS:
                raise LimitError(f"the {name} field has more than the limit of {MOST_CHARACTERS:,} characters")
            if name in _CHOICES:
                check_choice(name, shortened(value, 40), _CHOICES[name])
        return cls(**{name: normalized(value.encode(errors="replace").decode()) for name, value in given.items()})

    def options(self, folder: Path) -> dict[str, Any]:
        """The library's keywords. An edited grammar is saved in the folder, under a path that only its text has."""
        grammar: str | Path = self.grammar
        if self.rules is not None:
            grammar = folder / sha256(self.rules.encode()).hexdigest() / RULE_FILE
            if not grammar.exists():
                grammar.parent.mkdir(parents=True, exist_ok=True)
                grammar.write_bytes(self.rules.encode())
        return {"grammar": grammar, **_LIMITS}
