"""Reads one rule: its name, its syntax, its translation, and where it departs from the defaults."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, product
from math import prod

from atn.derivations.grammar import Example
from atn.rules.book import Bound, Gaps, Part, Pattern, Variable
from atn.rules.declarations import CATEGORY, NAME, Declarations, Mention
from atn.rules.features import Agreement, Bits
from atn.rules.statements import QUOTED, Statement, Text
from atn.rules.translations import CLAUSES, Translations, formula_after_sign, is_letter
from logic.terms import Var

MOST_SYMBOLS = 20
MOST_WORDINGS = 64
_CLAUSE = rf"(?:{'|'.join(CLAUSES)})(?!\S)"
_UP_TO_ARROW = re.compile(r"(?:[^=]|=(?=\S))*?(?:→|->)")


@dataclass
class _WrittenPart:
    letter: Text | None
    mention: Mention
    binds: Text | None = None
    """The word `lacking` or `binding`."""
    bound: Mention | None = None
    gaps: Gaps = Gaps.MAY
    scope_island: bool = False
    escaping: Bits | None = None


@dataclass
class WrittenRule:
    name: Text
    result: Mention
    symbols: list[list[tuple[str, ...]] | _WrittenPart] = field(default_factory=list)
    """For words, each way to put them."""
    term: _WrittenPart | None = None
    translation: Text | None = None
    operation: str = ""
    order: list[Text] | None = None
    cost: float = 0
    examples: list[Example] = field(default_factory=list)
    comment: str = ""

    @property
    def parts(self) -> list[_WrittenPart]:
        return [part for part in (self.term, *self.symbols) if isinstance(part, _WrittenPart)]

    def part(self, letter: Text) -> _WrittenPart:
        for part in self.parts:
            if part.letter == letter:
                return part
        raise letter.fault(f"no part of this rule has the letter {letter[:50]}")


def has_arrow(statement: Statement) -> bool:
    """Whether it has one before any formula, as a rule has."""
    return bool(_UP_TO_ARROW.match(statement.text, statement.offset, statement.end))


def read_rule(statement: Statement, declared: Declarations) -> WrittenRule:
    if statement.take(r"(?=\[|→|->)") is not None:
        raise statement.keyword.fault("a rule has a name before its category, as in: S4 t → α:T δ:IV = α(^δ)")
    rule = WrittenRule(statement.keyword, declared.mention(statement), comment=statement.comment)
    statement.expect("→|->", "an arrow")
    while not statement.finished and statement.take(rf"(?==|{_CLAUSE})") is None:
        _symbol(statement, rule, declared)
    rule.translation = formula_after_sign(statement)
    while not statement.finished:
        _clause(statement.expect(_CLAUSE, f"one of {', '.join(CLAUSES)}"), statement, rule, declared)
    _check_clauses(rule)
    return rule


def _check_clauses(rule: WrittenRule) -> None:
    """Refuse those that contradict each other, since a phrase has one open gap at most."""
    gaps = [part.gaps for part in rule.parts if part.gaps in (Gaps.IS, Gaps.MUST)]
    if gaps and (rule.term or any(part.binds == "lacking" for part in rule.parts)):
        raise rule.name.fault("a rule with 'lacking' or 'into' cannot have 'gap' or 'across'")
    if Gaps.IS in gaps and len(gaps) > 1:
        raise rule.name.fault("a phrase has one gap at most, so a rule with 'gap' has no other 'gap' or 'across'")
    if rule.term and any(part.scope_island for part in rule.parts):
        raise rule.name.fault("a rule that quantifies in has no scope island; put it on the rule that uses the phrase")


def cost_after(statement: Statement) -> float:
    return float(statement.expect(r"[0-9]{1,6}(?:\.[0-9]+)?(?!\S)", "a cost, which is a number of at least 0"))


def _symbol(statement: Statement, rule: WrittenRule, declared: Declarations) -> None:
    if len(rule.symbols) == MOST_SYMBOLS:
        raise statement.place.fault(f"a rule has at most {MOST_SYMBOLS} parts and words")
    if words := statement.take(rf"{QUOTED}(?:\s*\|\s*{QUOTED})*\??"):
        ways = [tuple(quoted[1:-1].split()) for quoted in re.findall(QUOTED, words)]
        if not all(ways):
            raise words.fault('there is no word between these quotation marks; an optional word is written "that"?')
        if max(map(len, ways)) > MOST_SYMBOLS:
            raise words.fault(f"at most {MOST_SYMBOLS} words stand between two quotation marks")
        rule.symbols.append(list(dict.fromkeys(ways + [()] * words.endswith("?"))))
    elif into := statement.take(r"into(?=\s)"):
        if rule.term or len(rule.symbols) != 1 or not rule.parts:
            raise into.fault("a rule that quantifies in has just a term and its scope: α:T into φ:t")
        rule.term, rule.symbols = rule.parts[0], []
    elif statement.take(rf"(?={CATEGORY})") is None:
        raise statement.unexpected("a part such as α:T, a word in quotation marks, or '='")
    else:
        letter = statement.take(rf"{NAME}(?=\s*:)")
        if letter and statement.take(":") and not is_letter(letter):
            raise letter.fault(f"{letter} is a symbol of the logic; call the part α, or give it a longer name")
        if letter and any(letter == part.letter for part in rule.parts):
            raise letter.fault(f"two parts have the letter {letter}")
        part = _WrittenPart(letter, declared.mention(statement), statement.take(r"(?:lacking|binding)(?=\s)"))
        part.bound = declared.mention(statement) if part.binds else None
        rule.symbols.append(part)


def _clause(keyword: Text, statement: Statement, rule: WrittenRule, declared: Declarations) -> None:
    def parts() -> list[_WrittenPart]:
        found = [rule.part(letter) for letter in statement.each(rf"(?!{_CLAUSE}|except\s){NAME}")]
        if not found:
            raise statement.unexpected("the letter of a part")
        return found

    if keyword == "cost":
        rule.cost = cost_after(statement)
    elif keyword == "by":
        rule.operation = str(statement.expect(NAME, "the name of an operation, such as F4"))
        if statement.take(r"\("):
            rule.order = list(statement.each(NAME))
            statement.expect(r"\)", "a letter or ')'")
    elif keyword == "scope":
        statement.expect("island", "'island'")
        islands = parts()
        escaping = declared.mention(statement).fixed if statement.take("except") else None
        for part in islands:
            part.scope_island, part.escaping = True, escaping
    elif keyword.endswith("example"):
        sentence = statement.expect(QUOTED, "a sentence in quotation marks")
        formula = " ".join((formula_after_sign(statement) or "").split())
        rule.examples.append(Example(str(rule.name), sentence[1:-1], keyword != "example", formula, sentence.place))
    else:
        for part in parts():
            part.gaps = Gaps(keyword)


def patterns_of(
    written: WrittenRule, declared: Declarations, variables: Mapping[str, Variable], translations: Translations
) -> Iterator[Pattern]:
    """A pattern for each way to put the rule's words."""
    children = _children(written)
    binder = _binder(written, variables)
    template, of = None, declared.categories[written.result.category].type
    if (written.translation is None) != (of is None):
        lacks = "no type, so its rules have no translation" if of is None else "a type, so this rule needs '= …'"
        raise written.result.category.fault(f"the category {written.result.category} has {lacks}")
    if written.translation and of:
        types = {str(part.letter): declared.categories[part.mention.category].type for part in children}
        binds = binder and (children.index(binder[0]), binder[1])
        template = translations.of_rule(written.translation, types, of, binds)
    categories = tuple([str(part.mention.category) for part in children])
    rule = str(written.name), categories, str(written.result.category), template, bool(binder)
    context = _Context(written, declared)

    def part_of(part: _WrittenPart) -> Part:
        index = next((index for index, child in enumerate(children) if child is part), None)
        bound = part.bound and Bound(part.binds == "lacking", str(part.bound.category), context.agreement(part.bound))
        gaps = Gaps.NEVER if context.has_own_gap or index is None else part.gaps
        agreement = context.agreement(part.mention)
        return Part(str(part.mention.category), agreement, index, gaps, bound, part.scope_island, part.escaping)

    term = part_of(written.term) if written.term else None
    ways: list[Sequence[tuple[str | Part, ...]]] = [
        [(part_of(symbol),)] if isinstance(symbol, _WrittenPart) else symbol for symbol in written.symbols
    ]
    if prod(map(len, ways)) > MOST_WORDINGS:
        raise written.name.fault(f"a rule's words can be put in at most {MOST_WORDINGS} ways; make a category of them")
    for way in dict.fromkeys(tuple(chain.from_iterable(way)) for way in product(*ways)):
        yield Pattern(
            *rule, operation=written.operation, cost=written.cost, symbols=way, term=term,
            fixed=context.fixed, fields=context.fields, place=written.name.place, comment=written.comment,
        )  # fmt: skip


def _children(written: WrittenRule) -> list[_WrittenPart]:
    """The parts that have letters, in the order of the tree."""
    lettered = [part for part in written.parts if part.letter]
    if written.order is None:
        return lettered
    ordered = list(map(written.part, written.order))
    if written.term or sorted(written.order) != sorted(str(part.letter) for part in lettered):
        cause = "a term comes before its scope" if written.term else "an operation lists each letter once"
        raise written.name.fault(cause)
    return ordered


def _binder(written: WrittenRule, variables: Mapping[str, Variable]) -> tuple[_WrittenPart, Var] | None:
    """The part in which the rule binds a variable, and that variable."""
    found = [(part, part.bound.category) for part in written.parts if part.bound]
    if written.term:
        scope = written.parts[-1]
        if len(written.symbols) != 1 or scope is written.term or scope.binds == "lacking" or written.term.binds:
            raise written.name.fault("a rule that quantifies in has just a term and its scope: α:T into φ:t")
        if scope.mention.category != written.result.category or written.result.stated:
            raise written.result.category.fault("quantifying in changes neither a phrase's category nor its features")
        found = [(scope, written.term.mention.category)]
    if found[1:]:
        raise found[1][1].fault("a rule binds variables in one of its parts only")
    for part, category in found:
        if category not in variables:
            raise category.fault(f"the category {category} needs a variable, as in: variable he: T = λP P{{xn}}")
        if not part.letter or (written.term and not written.term.letter):
            raise part.mention.category.fault("a part that binds or is bound needs a letter")
        return part, variables[category].gap
    return None


class _Context:
    """Where a rule keeps each of its feature variables.

    A feature that the result does not mention is shared with the first part that has it, or else has its default.
    """

    def __init__(self, written: WrittenRule, declared: Declarations) -> None:
        self.features, result = declared.features, written.result
        self.has_own_gap = any(part.binds == "lacking" for part in written.parts)
        heads = [part.mention for part in written.parts if part is not written.term]
        self.inherited: dict[int, Bits] = dict.fromkeys(map(id, heads), 0)
        self.variables: dict[str, list[str]] = {}
        """Each feature's variables. The first is the result's."""
        for name in declared.categories[result.category].features:
            first, bits = result.variables.get(name, ""), self.features[name].field
            head = next((each for each in heads if declared.categories[each.category].fields & bits), None)
            if head and not result.stated & bits:
                self.inherited[id(head)] |= bits
                first = head.variables.get(name, "")
            self.variables[name] = [first]
        self.fields = declared.categories[result.category].fields
        self.fixed = declared.with_defaults(result, sum(self.inherited.values()))
        mentions = [result, *(each for part in written.parts for each in (part.mention, part.bound) if each)]
        used = [variable for mention in mentions for variable in mention.variables.values()]
        for variable in used:
            if used.count(variable) == 1 and variable not in result.variables.values():
                raise variable.fault(f"{variable} stands nowhere else in this rule, so it agrees with nothing")

    def agreement(self, mention: Mention) -> Agreement:
        shared = {0: self.inherited.get(id(mention), 0)}
        for name, variable in mention.variables.items():
            known = self.variables.setdefault(name, [])
            known += [variable] * (variable not in known)
            height = known.index(variable) * self.features.width
            shared[height] = shared.get(height, 0) | self.features[name].field
        return Agreement(mention.fixed, tuple([pair for pair in shared.items() if pair[1]]))
