"""A context-free grammar."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import PurePath

from atn.derivations.grammar import Grammar, Said, Settings
from atn.derivations.starts import misstarted, other_start
from atn.derivations.trees import Tree
from atn.engine.interpreter import Interpreter, Task, Token
from atn.grammars.phrase_structure.features import Graph
from atn.grammars.phrase_structure.network import Wiring, network_of, tokens_of
from atn.grammars.phrase_structure.reading import GrammarText
from atn.grammars.phrase_structure.written import sentence_of
from atn.words.splitting import split_at_spaces
from logic.nearest import nearest_words


class ContextFreeGrammar(Grammar):
    has_semantics = positional = False

    def __init__(self, source: GrammarText, wiring: Wiring | None = None) -> None:
        wiring = wiring or Wiring()
        self.source, self.name = source, PurePath(source.path).name
        self.network = network_of(source.productions, source.start.name, wiring)
        self.tokens = tokens_of(source.productions, wiring)

    def split(self, sentence: str) -> list[str]:
        return split_at_spaces(sentence, self.tokens)

    def look_up(self, words: Sequence[str]) -> list[Token]:
        for word in words:
            if word not in self.tokens:
                raise self.unknown_word(word)
        return [self.tokens[word] for word in words]

    def tasks(self, words: Sequence[str], settings: Settings) -> list[Task]:
        subnet, _ = self.goal(settings.category)
        return [Task(self.network, self.look_up(words), subnet)]

    def goal(self, category: str | None) -> tuple[str, Graph]:
        """The subnet and the features for a `--category`."""
        return self.subnet(category), ()

    def unparsed(self, words: Sequence[str], failure: Interpreter) -> str | None:
        found = other_start(self, words, failure)
        return found and self.misstarted(found, self.network.start)

    def misstarted(self, found: str, start: str) -> str:
        symbol = self.source.start
        if symbol is self.source.productions[0].mother:
            return misstarted(found, start, "as that of the first production", f"add the line % start {found}")
        return misstarted(found, start, f"by % start on line {symbol.line}", "change that line")

    def vocabulary(self) -> Iterable[Token]:
        return self.tokens.values()

    def sentences_of(self, tree: Tree | str, settings: Settings, most_words: int) -> list[Said]:
        return [sentence_of(str(tree), self, self.source.productions, settings, most_words)]

    def warnings(self) -> Iterator[str]:
        """What NLTK takes without a word, though it can match nothing."""
        defined = dict.fromkeys(production.mother.name for production in self.source.productions)
        reported = set()
        for production in self.source.productions:
            for symbol in production.daughters:
                place = f"line {symbol.line}, column {symbol.column}"
                if symbol.is_word and not symbol.name:
                    yield f"{place}: the empty word matches nothing; for an empty phrase, write nothing after ->"
                elif not symbol.is_word and symbol.name not in defined and symbol.name not in reported:
                    reported.add(symbol.name)
                    nearest = nearest_words(symbol.name, defined, key=str) if len(reported) <= 20 else []
                    hint = f"did you mean {nearest[0]}?" if nearest else "a word needs quotes"
                    yield f"{place}: {symbol.name} has no production; {hint}"
