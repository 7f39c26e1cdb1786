"""From a rule file to its book of rules. A mistake raises FileError, with its file, line, column and cause."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import takewhile
from pathlib import Path

from atn.documents import nearest
from atn.errors import FileError
from atn.files import examples, located
from atn.rules import entries
from atn.rules.book import Book, Pattern, Variable, Word
from atn.rules.declarations import CATEGORY, Declarations
from atn.rules.patterns import WrittenRule, has_arrow, patterns_of, read_rule
from atn.rules.statements import Place, Statement, statements
from atn.rules.translations import CLAUSES, Translations
from logic.limits import NESTING, make_room

MOST_PATTERNS = 5000
MOST_VARIABLES = 20
_KEYWORDS = (*Declarations.KEYWORDS, "word", "pronoun", "variable", "constant", "define", "drop")
_TOO_MANY = f"a grammar has at most {MOST_PATTERNS:,} rules, counting each way to word one"


def read_book(path: Path, trusted: bool = False) -> Book:
    """If English's own files are `trusted`, each of their translations waits until it is used. Tests check them."""
    make_room(NESTING)
    return _Reader(path).book(trusted)


class _Reader:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.statements, self.included = statements(path)
        by_keyword: dict[str, list[Statement]] = defaultdict(list)
        for statement in self.statements:
            by_keyword[statement.keyword].append(statement)
        rules = [statement for statement in self.statements if statement.keyword not in _KEYWORDS]
        if len(rules) > MOST_PATTERNS:
            raise rules[MOST_PATTERNS].keyword.fault(_TOO_MANY)
        if len(by_keyword["variable"]) > MOST_VARIABLES:
            raise by_keyword["variable"][MOST_VARIABLES].keyword.fault(
                f"a grammar has at most {MOST_VARIABLES} variables"
            )
        self.declared, self.translations = Declarations(by_keyword), Translations()
        self.rules: dict[str, list[WrittenRule]] = {}
        self.words: list[tuple[Word, Place]] = []
        self.variables: dict[str, Variable] = {}

    def book(self, trusted: bool) -> Book:
        shipped = self._files_of_english() if trusted else set()
        statements = [each for each in self.statements if each.keyword not in Declarations.KEYWORDS]
        first = list(takewhile(lambda statement: statement.path in shipped, statements))
        for statement in first:
            self._read(statement)
        tested = self._meanings()
        for statement in statements[len(first) :]:
            self._read(statement)
        written = [rule for rules in self.rules.values() for rule in rules]
        patterns, words = self._patterns(written), _without_replaced(self.words)
        if not patterns and not words:
            raise FileError(self.path, "the file has no rules and no words")
        is_as_tested = first and not any(statement.path in shipped for statement in statements[len(first) :])
        if is_as_tested and tested.items() <= self._meanings().items():
            for rule, place in [*self.words, *((pattern, pattern.place) for pattern in patterns)]:
                if rule.translation and place.path not in shipped:
                    rule.translation.reduced  # noqa: B018
        else:
            self.translations.read_all()
        _check_unlettered(patterns, self.variables)
        declared = self.declared
        return Book(
            features=declared.features,
            sent=declared.sent,
            defaults=declared.defaults,
            categories=declared.categories,
            start=str(declared.start or (patterns or words)[0].category),
            patterns=tuple(patterns),
            words=tuple(words),
            variables=self.variables,
            terms=self._terms(patterns),
            examples=tuple(example for rule in written for example in rule.examples),
            constants=self.translations.constants,
            included=self.included,
            language=declared.language,
            comments=dict(_comments(self.statements)),
        )

    def _files_of_english(self) -> set[Path]:
        files = {statement.path for statement in self.statements}
        return files & {*examples().values()} if located("example:english.rules") in files else set()

    def _meanings(self) -> dict[object, object]:
        """All that a later statement could change in a translation that is not yet read."""
        variables = {(category,): variable for category, variable in self.variables.items()}
        return {**self.translations.constants, **self.translations.definitions, **variables}  # type: ignore[dict-item]

    def _read(self, statement: Statement) -> None:
        declared, translations = self.declared, self.translations
        match statement.keyword:
            case "word" | "pronoun":
                place = statement.keyword.place
                self.words += [(word, place) for word in entries.read_words(statement, declared, translations)]
            case "variable":
                variable = entries.read_variable(statement, declared, translations)
                self.variables[variable.rule.category] = variable
            case "constant":
                entries.read_constants(statement, declared, translations)
            case "define":
                entries.read_definition(statement, translations)
            case "forms":
                declared.read_forms(statement)
            case "drop":
                self._drop(statement)
            case keyword if not has_arrow(statement):
                hint = nearest(keyword, [*_KEYWORDS, "include", "version"]) or ", and a rule has an arrow: S4 t → …"
                if keyword in CLAUSES:
                    hint = "; to go on with the rule above, indent this line"
                raise keyword.fault(f"{keyword[:50]!r} begins no statement{hint}")
            case _:
                self._add(read_rule(statement, declared))

    def _add(self, rule: WrittenRule) -> None:
        """A name that comes again in one file adds a pattern; in another file, it replaces the rule.

        Either way, a rule with no translation keeps the one before, and adds to its comment.
        """
        earlier = self.rules.get(rule.name, [])
        if earlier and rule.translation is None:
            last = earlier[-1]
            rule = replace(rule, translation=last.translation, operation=rule.operation or last.operation)
            rule.order = rule.order or last.order
            rule.comment = f"{last.comment} {rule.comment}".strip()
        self.rules[rule.name] = [*(each for each in earlier if each.name.place.path == rule.name.place.path), rule]

    def _drop(self, statement: Statement) -> None:
        if statement.finished:
            raise statement.unexpected("the name of a rule, or 'words'")
        for name in statement.each(r"[^\s,]+"):
            if name == "words":
                self.translations.forget_words({id(word.translation) for word, _ in self.words})
                self.words.clear()
            elif not self.rules.pop(name, None):
                raise name.fault(f"there is no rule {name[:50]} to drop{nearest(name, [*self.rules, 'words'])}")
        statement.finish()

    def _patterns(self, written: Iterable[WrittenRule]) -> list[Pattern]:
        patterns: list[Pattern] = []
        for rule in written:
            patterns += patterns_of(rule, self.declared, self.variables, self.translations)
            if len(patterns) > MOST_PATTERNS:
                raise rule.name.fault(_TOO_MANY)
        return patterns

    def _terms(self, patterns: Sequence[Pattern]) -> str | None:
        found = [(word.category, place) for word, place in self.words if word.is_pronoun]
        for pattern in patterns:
            bound = [part.bound for part in pattern.placed if part.bound and not part.bound.is_gap]
            found += [(each.category, pattern.place) for each in (pattern.term, *bound) if each]
        for category, place in found:
            if category != found[0][0]:
                raise place.fault(f"all pronouns, and all that is quantified in, have one category: {found[0][0]}")
            if category not in self.variables:
                raise place.fault(f"a pronoun's category needs a variable, as in: variable he: {category} = λP P{{xn}}")
        return found[0][0] if found else None


def _comments(statements: Iterable[Statement]) -> Iterator[tuple[tuple[str, str], str]]:
    """A declaration names what it declares before any ':' or '=', and outside brackets."""
    for statement in statements:
        if statement.comment and statement.keyword in ("category", "constant", "variable"):
            text = statement.text[statement.keyword.place.offset : statement.end]
            for name in re.findall(CATEGORY, re.sub(r"(?s)\[.*?\]|[:=].*", " ", text))[1:]:
                yield (str(statement.keyword), name), statement.comment


def _without_replaced(words: Sequence[tuple[Word, Place]]) -> list[Word]:
    """A word replaces those of other files that have its root and category."""
    last = {(word.name, word.category): place.path for word, place in words}
    kept = [(word, place) for word, place in words if last[word.name, word.category] == place.path]
    return list({(word.name, word.category, word.spellings, place): word for word, place in kept}.values())


def _check_unlettered(patterns: Sequence[Pattern], variables: Mapping[str, Variable]) -> None:
    """A tree does not show a part that has no letter, so it may be no more than a word."""
    phrasal = {pattern.category for pattern in patterns} | variables.keys()
    for pattern in patterns:
        for part in pattern.placed:
            if part.child is None and part.category in phrasal:
                raise pattern.place.fault(
                    f"the part {part.category} is a phrase, so it needs a letter: α:{part.category}"
                )
