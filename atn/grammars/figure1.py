"""Figure 1 of Warren and Friedman (1982). Its network is example:figure1.atn, and its trees are PTQ's."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from atn.derivations.grammar import Grammar, Said, Settings
from atn.derivations.trees import Tree
from atn.derivations.uses import Use
from atn.derivations.values import Algebras, Value
from atn.engine.arcs import Registers
from atn.errors import RejectedError
from atn.files import located
from atn.grammars.network_files.grammar import NetworkFile
from atn.grammars.network_files.syntax import NetworkSource
from atn.grammars.ptq import PTQ, ptq

CATEGORIES = {"TS": "t", "TE": "T", "IV": "IV"}
"""What PTQ calls each subnet."""


class Figure1(NetworkFile):
    def __init__(self) -> None:
        super().__init__(NetworkSource(located("example:figure1.atn")))
        whole = ptq().book
        patterns = tuple(pattern for pattern in whole.patterns if pattern.name in ("S4", "S11", "S14"))
        words = tuple(word for word in whole.words if word.category in ("T", "IV") and not word.is_pronoun)
        self.name, self.path = "figure1", self.source.path
        self.fragment = PTQ(replace(whole, patterns=patterns, words=words), self.name, self.source.path)
        self.rules = {rule.name: rule for rule in (*patterns, *words, whole.variables["T"].rule)}

    def __reduce__(self) -> tuple[type[Grammar], tuple[()]]:
        return Figure1, ()

    def conclude(self, value: Value, algebras: Algebras, cataphora: bool = False) -> Iterable[Value]:
        return (self._in_ptq(value),)

    def _in_ptq(self, value: Value) -> Value:
        use = Use(self.rules[value.use.rule.name], value.use.variables)
        return Value(use, tuple([self._in_ptq(part) for part in value.parts]), value.formula)

    def phrases(self, tree: Tree, words: Sequence[str]) -> list[str]:
        return self.fragment.phrases(tree, words)

    def sentences_of(self, tree: Tree | str, settings: Settings, most_words: int) -> list[Said]:
        category = CATEGORIES[self.subnet(settings.category)]
        return self.fragment.sentences_of(tree, settings._replace(category=category), most_words)

    def with_lexicon(self, path: Path) -> Grammar:
        return ptq().with_lexicon(path)

    def unknown_word(self, word: str, hint: str = "") -> RejectedError:
        return super().unknown_word(word, ". This grammar has only names, intransitive verbs and 'and'")

    def environment(self, registers: Registers, words: Sequence[str]) -> str:
        """Each binding as the paper writes it. A variable has the position of its name."""
        places = [name.span[0] for bindings in registers.values() for name in bindings or ()]
        return " ".join(f"(he{place} {words[place]})" for place in places)
