"""The words that English is generated from, and how often each rule and word is drawn. everyday.toml has the odds."""

import tomllib
from math import prod
from pathlib import Path
from typing import Any

from atn.derivations.uses import Plan, Use
from atn.engine.arcs import Pop
from atn.engine.network import Link
from atn.grammars.english.vocabulary import Found, Vocabulary
from atn.grammars.english.wording import with_root
from atn.rules.book import Book, Pattern, Word

_RARE_RULE, _RARE_WORD, _LEXICON = 0.001, 0.003, 10


class Everyday:
    def __init__(self, book: Book, vocabulary: Vocabulary) -> None:
        self.tables: dict[str, Any] = tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))
        self.rules, self.spellings = (
            {item: float(odds) for odds, items in self.tables[table].items() for item in items.split()}
            for table in ("rules", "words")
        )
        self.vocabulary, self.function_words = vocabulary, set(book.words)
        self.roots = {(name, root): None for name, roots in self.tables["roots"].items() for root in roots.split()}
        self.own = {entry.root for entry in vocabulary.entries}

    def words(self) -> dict[str, list[Found]]:
        """The listed roots in all their forms, the prepositions, and the lexicon's words."""
        pairs = [(" ".join(pieces), usage) for pieces, usage in self.vocabulary.phrases.all()]
        for category, root in self.roots:
            pairs += [pair for pair in with_root(root, self.vocabulary) if pair[1].category == category]
        found: dict[str, list[Found]] = {}
        for text, usage in dict.fromkeys(pairs):
            found.setdefault(text, []).append((text, usage))
        return found

    def of_word(self, text: str, word: Word) -> float:
        """A contraction is left out, as few words can bear one. A lexicon's words are there to be seen."""
        if word.name in self.own:
            return _LEXICON
        if word in self.function_words:
            return 0 if text.startswith("'") else self.spellings.get(text.casefold(), _RARE_WORD)
        return self.spellings.get(word.name, 1) if (word.category, word.name) in self.roots else _RARE_WORD

    def of_arc(self, link: Link) -> float:
        """The odds of a rule stand at its POP. A wording is as rare as the rare words and parts in it."""
        if link.kind is not Pop:
            is_member = link.target.name == "chosen"
            return float(self.tables["phrases"].get(link.label + link.arc.note, _RARE_RULE)) if is_member else 1
        if link.build is None:
            return float(self.tables["alone"].get(link.source.subnet.name, 1))
        use = link.build.use if isinstance(link.build, Plan) else link.build
        if not isinstance(use, Use) or not isinstance(use.rule, Pattern):
            return 0  # Quantifying in changes no word.
        words = [self.spellings.get(each, _RARE_WORD) for each in use.rule.symbols if isinstance(each, str)]
        parts = [self.tables["parts"].get(part.category, 1) for part in use.rule.placed]
        return float(self.rules.get(use.rule.name, _RARE_RULE) * prod(min(1, odds) for odds in words) * prod(parts))
