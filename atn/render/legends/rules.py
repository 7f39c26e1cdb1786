"""The part of a legend that explains trees. A rule is explained by its comment, or by its syntax and translation."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from atn.derivations.analysis import operation_of
from atn.derivations.grammar import Grammar
from atn.derivations.trees import Tree
from atn.derivations.uses import Rule
from atn.grammars.english.rebuilding import Copy
from atn.grammars.phrase_structure.semantics import STRUCTURE
from atn.grammars.phrase_structure.storage import Scoping
from atn.render.legends.entries import PLACES, Entry, Formal, book_of, described, in_words, listing, place, sentences
from atn.rules.book import Part, Pattern
from logic.printing import show
from logic.templates import Template
from logic.terms import Apply, Capture, Hole, Term, Var
from logic.types import CONCEPT, UNTYPED, Function

_NOUN_PHRASE = re.compile(r"An? [^,.:;]{1,45}(?=[,.:;])")
_LARGEST = 60
"""The size of the largest translation that an entry shows."""
_KINDS = ("rule", "category", "operation")


class Rules:
    """Those of the trees that it has been given. With `translated`, even a rule with a comment has its translation."""

    def __init__(self, notation: str, translated: bool) -> None:
        self.notation, self.translated = notation, translated
        self.found: dict[tuple[str, str, tuple[str, ...]], list[str]] = {}
        """By kind, name and meaning: the signs."""
        self.explained: dict[Rule, tuple[str, ...]] = {}

    def add(self, nodes: Iterable[Tree], grammar: Grammar | None, in_full: bool) -> None:
        """A tree that is shown in full has the category and the operation of each node."""
        for tree in nodes:
            rule = tree.use.rule
            if not rule.is_word:
                if rule not in self.explained:
                    self.explained[rule] = self._rule(tree, grammar)
                self.found.setdefault(("rule", rule.name, self.explained[rule]), [tree.label])
            elif tree.use.variables:
                meaning = described(grammar, "variable", rule.name) or sentences("rule")["variable"]
                self.found.setdefault(("rule", "", (meaning,)), []).append(tree.label)
            elif isinstance(rule, Copy) and "=" in tree.label:
                self.found.setdefault(("rule", "", (sentences("rule")["copy"],)), []).append(tree.label)
            if in_full and (meaning := described(grammar, "category", rule.category)):
                self.found.setdefault(("category", "", (meaning,)), []).append(rule.category)
            if in_full and isinstance(rule, Pattern) and (name := operation_of(tree)):
                self.found.setdefault(("operation", name.partition(",")[0], (_operation(tree, rule, grammar),)), [name])

    def entries(self) -> Iterator[Entry]:
        for (kind, _, meaning), signs in sorted(self.found.items(), key=lambda item: _KINDS.index(item[0][0])):
            yield Entry(kind, listing(signs), meaning)

    def _rule(self, tree: Tree, grammar: Grammar | None) -> tuple[str, ...]:
        rule = tree.use.rule
        comment = rule.comment if isinstance(rule, Pattern) else ""
        comment += "." * bool(comment and comment[-1].isalnum())
        translation = _translation(rule, self.notation) if self.translated or not comment else None
        syntax = _syntax(tree, grammar, lettered=bool(translation)) if translation or not comment else ""
        words = " ".join(filter(None, [comment, sentences("rule")["numbered"] * rule.binds, syntax]))
        if not translation:
            return (words,)
        return f"{words} Its translation is ", Formal(show(translation, self.notation)), "."


def _syntax(tree: Tree, grammar: Grammar | None, lettered: bool) -> str:
    rule = tree.use.rule

    def part(category: str, child: int | None) -> str:
        letter = f" ({PLACES[child % len(PLACES)]})" if lettered and child is not None else ""
        return _phrase(category, grammar) + letter

    if not isinstance(rule, Pattern):
        parts = [part(each.category, n) if each.category else f'"{each.label}"' for n, each in enumerate(tree.children)]
    else:
        parts = [
            f'"{each}"' if isinstance(each, str) else part(each.category, each.child) + _binding(each, grammar)
            for each in rule.symbols
        ]
        if rule.term:
            parts = [f"{parts[0]}, where {part(rule.term.category, rule.term.child)} takes the place of a variable"]
    examples = grammar.examples() if grammar and not getattr(rule, "comment", "") else ()
    own = (each.sentence for each in examples if each.rule == rule.name and not each.is_counterexample)
    example = next((f', as in "{sentence}"' for sentence in own), "")
    return f"It makes {_phrase(rule.category, grammar)} from {in_words(parts or ['no words'])}{example}."


def _binding(part: Part, grammar: Grammar | None) -> str:
    if not part.bound:
        return ""
    return f" that lacks {_phrase(part.bound.category, grammar)}" if part.bound.is_gap else " with a pronoun to bind"


def _operation(tree: Tree, rule: Pattern, grammar: Grammar | None) -> str:
    """What a rule does to the words. Where the operation is its first word's, that word is named."""
    if rule.term:
        term = _phrase(rule.term.category, grammar)
        return f"On the words: {term} replaces the first variable with this number, and pronouns replace any others."
    book = book_of(grammar)

    def piece(symbol: str | Part) -> str:
        if isinstance(symbol, str) or (symbol.child == 0 and not rule.operation):
            return f'"{symbol if isinstance(symbol, str) else tree.children[0].label}"'
        form = book.features.stated(symbol.agreement.fixed & book.categories[symbol.category].inflected) if book else {}
        return _phrase(symbol.category, grammar) + "".join(f" ({value})" for value in form.values() if "|" not in value)

    return f"On the words: {', then '.join(map(piece, rule.symbols)) or 'there are none'}."


def _phrase(category: str, grammar: Grammar | None) -> str:
    """A category as its description begins, if that is with "A" or "An"."""
    found = _NOUN_PHRASE.match(described(grammar, "category", category))
    return "a" + found[0][1:] if found else category


def _translation(rule: Rule, notation: str) -> Term | None:
    """With a capital letter for each part. A part in which the rule binds a variable is applied to that variable."""
    if not rule.translation or (term := rule.translation.reduced).size > _LARGEST:
        return None
    pieces, variable = list(term.subterms()), Var("xn", CONCEPT)
    if isinstance(rule.translation, Scoping) or STRUCTURE in pieces:  # Its holes are pieces of stores, and no parts.
        return None
    holes = {each.index: each.type for each in pieces if isinstance(each, Hole)}
    binding = {each.left for each in pieces if isinstance(each, Capture)}
    parts: list[Term] = []
    for index in range(max(holes, default=-1) + 1):
        of = holes.get(index, UNTYPED)
        is_bound = Hole(index, of) in binding
        letter = place(index, notation, Function(CONCEPT, of) if is_bound else of)
        parts.append(Apply(letter, variable) if is_bound else letter)
    return Template(term, term).unreduced(parts, (variable,) * bool(binding))
