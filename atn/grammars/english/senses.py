"""One way to take a word, and the lexeme that it becomes at a place in a sentence."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from atn.derivations.uses import Rule, Use
from atn.engine.table import Lexeme
from atn.grammars.english.features import USUAL
from atn.grammars.english.leaves import leaf


class Sense(NamedTuple):
    category: str
    """What a CAT arc asks for."""
    rule: Rule | None = None
    """Its leaf in a tree, with its translation. A word that a rule brings in has none."""
    features: Mapping[str, Any] = {}
    doubt: int = USUAL
    length: int = 1
    """How many words the leaf stands for."""

    @property
    def root(self) -> str:
        return self.rule.name if self.rule else ""

    def has_form(self, form: str) -> bool:
        """Whether it is a verb in this form."""
        return self.category == "verb" and form in self.features["forms"]

    def having(self, **features: Any) -> "Sense":
        return self._replace(features={**self.features, **features})

    def doubted(self, doubt: int) -> "Sense":
        return self._replace(doubt=max(self.doubt, doubt))

    def at(self, position: int) -> Lexeme:
        features = {**self.features, "position": position, "length": self.length}
        if isinstance(head := features.get("head"), Sense):
            features["head"] = head.at(position)
        return Lexeme(self.rule and Use(leaf(self.rule, position, position + self.length)), **features)


Senses = Sequence[Sense]
