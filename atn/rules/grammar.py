"""A book of rules as a grammar."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from copy import copy
from dataclasses import replace
from functools import cached_property
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Any

from atn.derivations.brackets import read_tree
from atn.derivations.grammar import Example, Grammar, Redundant, Said, Settings
from atn.derivations.trees import Tree
from atn.engine.arcs import Cat, Registers, Vir
from atn.engine.budget import Budget
from atn.engine.interpreter import Task, Token
from atn.engine.network import Link
from atn.engine.running import fill
from atn.engine.table import Bucket, Lexeme
from atn.errors import RejectedError
from atn.rules import pruning
from atn.rules.book import Book, Pattern, Sense, Word
from atn.rules.compiling import network_of
from atn.rules.pruning import NESTED, PRONOUN, Scope
from atn.rules.reach import useless
from atn.rules.spelling import Node, Speller
from atn.rules.written import Resolver
from atn.words.spelling import with_articles
from atn.words.splitting import bare_words, split_at_spaces
from logic.quantifiers import LOGICAL
from logic.terms import Term

if TYPE_CHECKING:
    from atn.rules.lexicon import AddedWords

_ARTICLES = ("a", "an")
_DERIVED = ("network", "whole_book", "constants", "_by_root", "_complete", "_plain")


class RuleGrammar(Grammar):
    hint = ""
    """What to add to the message for an unknown word."""
    added: AddedWords | None = None
    """The words of its lexicon, which `book` does not have."""

    def __init__(self, book: Book, name: str, path: Path, lexical: Iterable[str] = ()) -> None:
        """`lexical` has the categories that may get words from elsewhere."""
        self.name, self.path, self.open_categories = name, path, tuple(lexical)
        self._take(book)

    def _take(self, book: Book) -> None:
        self.book, self.included = book, book.included
        typical = replace(book, words=(*book.words, *self.added.samples())) if self.added else book
        lexical = {*self.open_categories, *(word.category for word in typical.words if not word.is_pronoun)}
        self.network = network_of(book, lexical)
        self.has_semantics = any(book.categories[goal].type for goal, _ in book.goals(book.start))
        self.ranked = any(rule.cost for rule in chain(book.patterns, book.words))
        self.choices = [name for name, category in book.categories.items() if category.members]
        self.widths = (0, 1, 2) if book.scope_rules else ()
        if book.scope_rules:
            self.scope_cost = 0 if book.pronouns else min(pattern.cost for pattern in book.scope_rules)
        self.may_cycle = any(
            not pattern.term and len(pattern.symbols) == len(pattern.placed) and len(pattern.placed) < 2
            for pattern in book.patterns
        ) or any(part.bound and part.bound.is_gap for pattern in book.patterns for part in pattern.placed)
        self.names_stay = not self.ranked and pruning.names_stay(typical)
        self.literals = {word: None for pattern in book.patterns for word in pattern.symbols if isinstance(word, str)}
        self.senses: dict[str, list[tuple[list[str], str, Sense]]] = {word.casefold(): [] for word in self.literals}
        """By first word, in lower case: all the words, the label of the arcs that read them, and the sense."""
        self.spellings = {word.casefold(): word for word in self.literals}
        self._list(book.words)

    def _list(self, words: Iterable[Word]) -> None:
        for word in words:
            label = PRONOUN if word.is_pronoun else word.category
            for text, bits in word.spellings:
                pieces = text.casefold().split()
                sense = pieces, label, Sense(word, bits, len(pieces))
                self.senses[pieces[0]] = [*self.senses.get(pieces[0], ()), sense]
                self.spellings.update(zip(pieces, text.split(), strict=True))
        self.known = set(self.spellings.values())

    def _with(self, words: Iterable[Word]) -> RuleGrammar:
        """This grammar with just these words of its lexicon."""
        grammar = object.__new__(type(self))
        vars(grammar).update(vars(self), added=None, senses=dict(self.senses), spellings=dict(self.spellings))
        grammar._list(words)
        return grammar

    @cached_property
    def whole_book(self) -> Book:
        """With all the words of its lexicon. A parse needs only a few."""
        return self.added.whole_book() if self.added else self.book

    @cached_property
    def constants(self) -> Mapping[str, Term]:  # type: ignore[override]
        """In a typed-in formula, a logical constant gives way to a new word of its name."""
        constants = self.added.constants() if self.added else self.book.constants
        return {name: term for name, term in constants.items() if term not in LOGICAL}

    def __getstate__(self) -> tuple[Book, dict[str, Any]]:
        """Arcs hold closures, so a pickle has the book, which is compiled again."""
        return self.book, {name: value for name, value in vars(self).items() if name not in _DERIVED}

    def __setstate__(self, state: tuple[Book, dict[str, Any]]) -> None:
        vars(self).update(state[1])
        self._take(state[0])

    def with_lexicon(self, path: Path) -> RuleGrammar:
        from atn.rules.lexicon import AddedWords

        reserved = [*self.literals, *(text for word in self.book.pronouns for text, _ in word.spellings)]
        added = AddedWords(self.whole_book, {word.casefold() for word in reserved}, path)
        grammar = object.__new__(type(self))
        grammar.__setstate__((added.book, {**self.__getstate__()[1], "added": added}))
        return grammar

    def split(self, sentence: str) -> list[str]:
        grammar = self._with(self.added.beginning(bare_words(sentence))) if self.added else self
        return split_at_spaces(sentence, grammar.known)

    def look_up(self, words: Sequence[str]) -> list[Token]:
        grammar = self._with(self.added.beginning(words)) if self.added else self
        folded, plain, tokens = list(map(str.casefold, words)), self._plain, []
        for position, word in enumerate(folded):
            if word in plain and (grammar is self or grammar.senses[word] is self.senses[word]):
                tokens.append(plain[word])
            elif word in grammar.spellings:
                tokens.append(Token(word, grammar.listed(folded, position)))
            else:
                raise self.unknown_word(words[position], self.hint)
        return tokens

    @cached_property
    def _plain(self) -> dict[str, Token]:
        """The token of each of the book's words that begins no longer one, and so is the same wherever it stands."""
        alone = [word for word, senses in self.senses.items() if all(sense.length == 1 for *_, sense in senses)]
        return {word: Token(word, self.listed([word], 0)) for word in alone}

    def listed(self, folded: Sequence[str], position: int) -> dict[str, list[Sense]]:
        """The senses of the book's words that begin here."""
        senses: dict[str, list[Sense]] = {}
        for pieces, label, sense in self.senses.get(folded[position], ()):
            if sense.length == 1 or folded[position : position + sense.length] == pieces:
                senses.setdefault(label, []).append(sense)
        return senses

    def unknown_word(self, word: str, hint: str = "") -> RejectedError:
        if self.added:
            return self._with(self.added.near(word.strip(",;:"))).unknown_word(word, hint)
        return super().unknown_word(word, hint)

    def samples(self) -> Iterable[Token]:
        return self._with(self.added.samples()).vocabulary() if self.added else self.vocabulary()

    @cached_property
    def _complete(self) -> RuleGrammar:
        return self._with(self.whole_book.words[len(self.book.words) :])

    def vocabulary(self) -> Iterable[Token]:
        if self.added:
            return self._complete.vocabulary()
        tokens: dict[str, dict[str, list[Sense]]] = {word.casefold(): {} for word in self.literals}
        for pieces, label, sense in chain.from_iterable(self.senses.values()):
            text = " ".join(self.spellings[piece] for piece in pieces)
            tokens.setdefault(text.casefold() if text.casefold() in tokens else text, {}).setdefault(label, []).append(
                sense
            )
        return [Token(text, senses) for text, senses in tokens.items()]

    def tasks(self, words: Sequence[str], settings: Settings) -> list[Task]:
        """A phrase by itself may be in any form of its category."""
        book, subnet, tokens = self.book, self.subnet(settings.category), self.look_up(words)
        scope = Scope(book, tokens, settings, self.names_stay)
        forms = dict.fromkeys(form & book.sent for form in book.categories[subnet].forms or (0,))
        tasks = [Task(self.network, tokens, subnet, {"features": form}, {"scope": scope}, _closed) for form in forms]
        any_will_do = settings.redundant >= Redundant.ALL_BUT_ONE and not self.ranked
        if scope.pronouns and any_will_do and pruning.plain_terms_reach(book, subnet):
            blind = copy(scope)
            blind.blind, blind.width = True, 0
            parses = [fill(replace(task, everywhere={"scope": blind}), settings.budget or Budget()) for task in tasks]
            scope.first_plain = pruning.first_plain_terms(book, [root for each in parses for root in each.parses()])
        return tasks

    def likeness(self, sense: Lexeme) -> Hashable:
        return (sense.bits, sense.length) if isinstance(sense, Sense) else sense

    def leaves(self, link: Link) -> tuple[str, ...]:
        if not link.target or link.target.name != "variable":
            return ()
        return (PRONOUN if link.kind is Cat else "stored",)

    def binds(self, link: Link) -> tuple[str, ...]:
        if not link.target or not link.target.name.endswith(" scope"):
            return ()
        return ("stored" if link.target.links[0].kind is Vir else PRONOUN,)

    def unaccepted(self, words: Sequence[str], buckets: Sequence[Bucket]) -> str | None:
        free = [bucket.lifted["pronouns"] for bucket in buckets if not bucket.lifted["store"]]
        if not free:
            return None
        position, bits = min(free, key=len)[0]
        kind = "".join(f"{value} " for value in self.book.features.stated(bits).values())
        binders = [each for each in self.book.patterns if any(p.bound and not p.bound.is_gap for p in each.placed)]
        clauses = {
            " ".join(word for word in each.symbols if isinstance(word, str)) for each in binders if not each.term
        }
        ways = [f"a {kind}term before it (or after it, with --cataphora)"] * bool(self.book.scope_rules)
        ways += [f"a {kind}noun whose {clause!r} clause it is in" for clause in sorted(clauses) if clause]
        needs = f": it needs {', or '.join(ways)}" if ways else ""
        return f"nothing can bind the pronoun {words[position]!r} (word {position + 1}){needs}"

    def environment(self, registers: Registers, words: Sequence[str]) -> str:
        """A stored term is the paper's binding of a variable: (he0 every man)."""
        stated = self.book.features.stated
        he = self.book.variables[self.book.terms].rule.name if self.book.terms else ""
        shown = {
            **{f"{he}{t.start}" + f"_{t.end}" * (t.lifted["kind"] == NESTED): t for t in registers.get("store", ())},
            **{f"{he}{at}": ("free", *stated(bits).values()) for at, bits in registers.get("pronouns", ())},
            **stated(registers.get("features", 0)),
            **{name: held for name, held in registers.items() if name not in ("features", "store", "pronouns")},
            "filler": tuple(stated(registers.get("filler", 0)).values()),
        }
        return super().environment(shown, words)

    def warnings(self) -> Iterator[str]:
        words = [(word.category, bits) for word in self.whole_book.words for _, bits in word.spellings]
        causes: dict[tuple[object, str], list[str]] = {}
        for pattern, cause in useless(self.book, [*words, *((category, 0) for category in self.open_categories)]):
            causes.setdefault((pattern.place, pattern.name), []).append(cause)
        for (place, name), (cause, *_) in causes.items():
            yield f"{place}: rule {name} can never be used: {cause}"

    def examples(self) -> Sequence[Example]:
        return self.book.examples

    def joined(self, words: Sequence[str]) -> str:
        known = self._with(self.added.beginning(_ARTICLES)).known if self.added else self.known
        return " ".join(with_articles(words) if known.issuperset(_ARTICLES) else words)

    def called(self, root: str) -> Sequence[Word]:
        """The words that a tree shows as this leaf, in any letter case."""
        return self._by_root.get(root.casefold(), ())

    @cached_property
    def _by_root(self) -> dict[str, list[Word]]:
        found: dict[str, list[Word]] = {}
        for word in self.whole_book.words:
            if not word.is_pronoun:
                found.setdefault(word.name.casefold(), []).append(word)
        return found

    def sentences_of(self, tree: Tree | str, settings: Settings, most_words: int) -> list[Said]:
        """Each sentence of a tree, with its derivation. Raises RejectedError, naming the node, if there is none."""
        resolver, speller = Resolver(self.book, self.called, self._by_root), self._speller(settings)
        speller.every_wording = True
        goals = self.book.goals(self.subnet(settings.category))
        node = resolver.whole(read_tree(str(tree), most_words), [goal for goal, _ in goals])
        if not (phrases := [each for goal, bits in goals for each in speller.alone(node, goal, bits)]):
            raise resolver.refusal(node, speller)
        return [(phrase.values[0][1], self.joined(speller.words(phrase))) for phrase in phrases]

    def phrases(self, tree: Tree, words: Sequence[str]) -> list[str]:
        """A tree can have several sentences, so the words say where each term stands and which pronouns it has."""
        nodes: list[Node] = []
        root, folded = self._node(tree, nodes), " ".join(words).casefold()
        for cataphora in (False, True):
            speller = self._speller(Settings(cataphora=cataphora, vacuous_relatives=True), words)
            wholes = speller.phrases(root, tree.category)
            if whole := next((each for each in wholes if " ".join(speller.words(each)).casefold() == folded), None):
                break
        speller.made = {choice.number: choice for each in ([whole] if whole else wholes[:1]) for choice in each.choices}
        speller.known.clear()
        return [self._phrase(node, speller) for node in nodes]

    def _phrase(self, node: Node, speller: Speller) -> str:
        """The leaf believe-that stands for both words."""
        rule = node.rules[0]
        if not (phrases := speller.alone(node, rule.category)):
            raise RejectedError(f"the rules give no words for a phrase by {rule.name}")
        words = speller.words(phrases[0])
        return (
            rule.name.replace("-", " ") if rule.is_word and rule.name.startswith(f"{words[0]}-") else self.joined(words)
        )

    def _node(self, tree: Tree, nodes: list[Node]) -> Node:
        """`nodes` collects each node before its children."""
        rule, place = tree.use.rule, len(nodes)
        nodes.append(Node(()))
        rules = [rule]
        if isinstance(rule, Pattern):  # By itself, "is not Bill" is "be Bill".
            rules += [each for each in self.book.patterns if (each.name, each.parts) == (rule.name, rule.parts)]
        number = int(tree.use.variables[0].name[1:].partition("_")[0]) if tree.use.variables else None
        nodes[place] = Node(list(dict.fromkeys(rules)), tuple([self._node(c, nodes) for c in tree.children]), number)
        return nodes[place]

    def unlettered(self) -> Iterable[Word]:
        """The words that may stand for a part with no letter."""
        return self.whole_book.words

    def _speller(self, settings: Settings, preferred: Sequence[str] = ()) -> Speller:
        by_category: Mapping[str, list[Word]] = {category: [] for category in self.book.categories}
        for word in self.unlettered():
            by_category[word.category].append(word)
        return Speller(self.book, by_category, settings, preferred)


def _closed(bucket: Bucket) -> bool:
    return not bucket.lifted.get("store") and not bucket.lifted.get("pronouns")
