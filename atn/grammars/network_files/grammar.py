"""A network file as a grammar."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from atn.derivations.brackets import read_tree
from atn.derivations.grammar import Grammar, Said, Settings
from atn.derivations.starts import misstarted, other_start
from atn.derivations.trees import Tree
from atn.derivations.uses import Use
from atn.engine.arcs import Arc, Cat, Jump, Pop, Push, Registers, Vir, Wrd
from atn.engine.interpreter import Interpreter, Task, Token
from atn.engine.network import Network, Subnet
from atn.engine.running import fill
from atn.engine.table import Bucket, Lexeme
from atn.errors import AtnError
from atn.grammars.network_files import layout, word_lists
from atn.grammars.network_files.checking import NetworkChecker
from atn.grammars.network_files.compiling import ANY_CATEGORY, Compiler, lifted
from atn.grammars.network_files.forms import Forms
from atn.grammars.network_files.holding import LENIENT
from atn.grammars.network_files.layout import WrittenArc
from atn.grammars.network_files.phrases import shown
from atn.grammars.network_files.syntax import NetworkSource, unquoted
from atn.grammars.network_files.translations import Semantics
from atn.grammars.network_files.travel import travelling
from atn.grammars.network_files.written import Search
from atn.words.splitting import split_at_spaces


def load(path: Path) -> Grammar:
    """Raises FileError, with the line, column and cause of the first fault."""
    return NetworkFile(NetworkSource(path))


class NetworkFile(Grammar):
    def __init__(self, source: NetworkSource) -> None:
        translations = Semantics(source)
        senses = word_lists.senses(source, translations)
        self.source, self.subnets = source, layout.subnets(source)
        NetworkChecker(source, translations, senses, self.subnets).check()

        self.name, self.constants, self.has_semantics = (
            source.path.name,
            translations.constants,
            bool(translations.types),
        )
        forms = Forms(source, translations)
        travels = any(travelling(subnet, translations.rules) for subnet in self.subnets.values())
        # Nothing looks ahead, so a trace shows every PUSH that the file asks for.
        compiled = [Compiler(subnet, forms, travels).compiled() for subnet in self.subnets.values()]
        self.network = Network(compiled, lookahead=False, trusted=True)

        arcs = [arc for subnet in self.subnets.values() for arc in subnet.arcs]
        self.stores = list(dict.fromkeys(lifted(arc.store) for arc in arcs if arc.store))
        """The LIFTR registers that a whole parse must leave empty."""
        self.holds = any(clause.kind == "HOLD" for arc in arcs for clause in arc.clauses)
        self.reads_any = any(arc.kind == "TST" for arc in arcs)
        self.senses: dict[str, list[word_lists.ListedSense]] = {}
        for sense in senses:
            self.senses.setdefault(sense.text, []).append(sense)
        for label in (label for arc in arcs if arc.kind in ("WRD", "MEM") for label in arc.labels):
            self.senses.setdefault(unquoted(label), [])

    def split(self, sentence: str) -> list[str]:
        return split_at_spaces(sentence, self.senses)

    def tasks(self, words: Sequence[str], settings: Settings) -> list[Task]:
        subnet = self.subnet(settings.category)
        for word in words:
            if word not in self.senses:
                raise self.unknown_word(word)
        tokens = [self._token(word, position) for position, word in enumerate(words)]
        return [Task(self.network, tokens, subnet, accepts=lambda bucket: not self._left_over(bucket))]

    def vocabulary(self) -> Iterable[Token]:
        return (self._token(word, 0) for word in self.senses)

    def placed(self, sense: Lexeme, position: int) -> Lexeme:
        return Lexeme(sense.operation, **{**sense.features, "position": position})

    def _token(self, word: str, position: int) -> Token:
        lexemes: dict[str, list[Lexeme]] = {}
        for sense in self.senses[word]:
            lexeme = Lexeme(Use(sense.rule), sense=sense, position=position)
            for category in (sense.rule.category, ANY_CATEGORY)[: 1 + self.reads_any]:
                lexemes.setdefault(category, []).append(lexeme)
        return Token(word, lexemes)

    def _left_over(self, bucket: Bucket) -> Registers:
        return {store: held for store in self.stores if (held := bucket.lifted.get(store))}

    def unaccepted(self, words: Sequence[str], buckets: Sequence[Bucket]) -> str:
        return f"no VIR arc took up what was lifted: {self.environment(self._left_over(buckets[0]), words)}"

    def unparsed(self, words: Sequence[str], failure: Interpreter) -> str | None:
        if self.holds:
            with suppress(AtnError):
                if fill(replace(failure.task, everywhere={LENIENT: ()}), failure.budget).parses():
                    return "a phrase is left on the hold list: there is no gap for a VIR arc to fill with it"
        if found := other_start(self, words, failure):
            return misstarted(found, self.network.start, "as the first NETWORK", f"put NETWORK {found} first")
        return None

    def phrases(self, tree: Tree, words: Sequence[str]) -> list[str]:
        return [" ".join(words), *super().phrases(tree, words)[1:]]

    def sentences_of(self, tree: Tree | str, settings: Settings, most_words: int) -> list[Said]:
        dropped = {
            str(arc.labels[0])
            for subnet in self.subnets.values()
            for arc in subnet.arcs
            if arc.kind == "CAT" and not any(c.kind != "IF" and layout.mentions_star(c.form) for c in arc.clauses)
        }
        return [Search(self, settings, most_words).sentence_of(read_tree(str(tree), most_words), dropped)]

    def environment(self, registers: Registers, words: Sequence[str]) -> str:
        return " ".join(f"({key.partition(':')[2]} {shown(held, words)})" for key, held in registers.items() if held)

    def warnings(self) -> Iterator[str]:
        for offset, cause in sorted(set(self.source.remarks)):
            fault = self.source.fault(offset, cause)
            yield f"line {fault.line}, column {fault.column}: {cause}"

    @cached_property
    def outline(self) -> Network:
        subnets = (
            Subnet(
                name,
                {str(state): [drawn for arc in arcs for drawn in self._drawn(arc)] for state, arcs in states.items()},
            )
            for name, (_, states) in self.subnets.items()
        )
        return Network(subnets, trusted=True)

    def _drawn(self, arc: WrittenArc) -> list[Arc]:
        """The arc with its text as a note: a line for its head, and one for each test or action."""
        note = self.source.quote(arc.head) + "\n" + "\n".join(self.source.quote(clause.tree) for clause in arc.clauses)
        to, labels = str(arc.to), list(dict.fromkeys(map(unquoted, arc.labels)))
        match arc.kind:
            case "CAT" | "TST":
                return [Cat(labels[0] if labels else ANY_CATEGORY, to, note=note)]
            case "WRD" | "MEM":
                return [Wrd(word, to, note=note) for word in labels]
            case "PUSH":
                return [Push(labels[0], to, note=note)]
            case "VIR":
                return [Vir(to, lambda _: (), note=note)]
        return [Jump(to, note=note) if arc.to else Pop(note=note)]
