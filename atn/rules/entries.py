"""Reads the statements that give words, pronouns, variables and constants."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from atn.derivations.uses import Rule
from atn.rules.book import Category, Variable, Word
from atn.rules.declarations import NAME, Declarations
from atn.rules.features import Bits, Features
from atn.rules.patterns import cost_after
from atn.rules.statements import QUOTED, Statement, Text
from atn.rules.translations import Translations, formula_after_sign
from logic.templates import Template
from logic.terms import Apply, Bound, Const, Down, Lambda, Postulate, Term, Up, Var
from logic.types import CONCEPT, PROPERTY, E, Type, argument_types, intension, relation

MOST_SPELLINGS = 200
POSTULATES = {
    "ordinary": Postulate.NOUN,
    "extensional": Postulate.EXTENSIONAL,
    "subject-extensional": Postulate.SUBJECT,
}
_POSTULATE = rf"(?:{'|'.join(POSTULATES)})(?!\S)"
_SPELLING = rf"{QUOTED}|[^\s\"/|=:,]+"
_ITEM = rf"(?:(?:{_SPELLING})=)?(?:{_SPELLING})(?:[/|](?:{_SPELLING}))*+"


def read_words(statement: Statement, declared: Declarations, translations: Translations) -> Iterator[Word]:
    items = list(statement.each(_ITEM))
    if not items:
        raise statement.unexpected("a word, or its forms such as walk/walks/walked")
    statement.expect(":", "another word, or ':' and their category")
    mention, is_pronoun = declared.mention(statement), statement.keyword == "pronoun"
    for variable in mention.variables.values():
        raise variable.fault("a word has no variables; leave the feature out, or list its values as a|b")
    category = declared.categories[mention.category]
    postulate = None if is_pronoun else statement.take(_POSTULATE)
    text = None if is_pronoun or postulate else formula_after_sign(statement)
    if (postulate or text) and category.type is None:
        raise mention.category.fault(f"the category {category.name} has no type, so its words have no translation")
    operation, cost = "", 0.0
    while not statement.finished:
        if statement.expect(r"(?:by|cost)\b", f"'cost', 'by', '= …', or one of {', '.join(POSTULATES)}") == "cost":
            cost = cost_after(statement)
        else:
            operation = str(statement.expect(NAME, "the name of an operation, such as F0"))
    for item in items:
        root, forms = _forms(item, category)
        template = None
        if text and category.type:
            template = translations.of_word(text, category.type, root)
        elif category.type and not is_pronoun:
            constant = _constant(root.lower(), category.type, postulate, names=True)
            term = constant if category.type is E else own_translation(constant)
            translations.declare(constant, is_word=True)
            template = Template(term, term)
        spellings = spelt(forms, declared.with_defaults(mention, category.inflected), category, declared.features)
        if not spellings:
            raise item.fault("these features leave the word none of its category's forms")
        yield Word(
            root,
            (),
            category.name,
            template,
            operation=operation,
            cost=cost,
            spellings=spellings,
            is_pronoun=is_pronoun,
        )


def own_translation(constant: Term) -> Term:
    """A word is its constant, and John is λP P{^john}."""
    is_name = isinstance(constant, Const) and constant.type is E
    return Lambda(PROPERTY, Apply(Down(Bound(0)), Up(constant))) if is_name else constant


def spelt(
    forms: Sequence[Sequence[str]], bits: Bits, category: Category, features: Features
) -> tuple[tuple[str, Bits], ...]:
    """Each spelling with its features. One spelling serves all the forms, and forms that are spelt alike are one."""
    found: list[tuple[str, Bits]] = []
    for place, form in enumerate(category.forms or (0,)):
        for text in () if features.clash(bits | form) else forms[place % len(forms)]:
            for earlier, (other, old) in enumerate(found):
                if other == text and len(features.stated(old ^ (bits | form))) <= 1:
                    found[earlier] = text, old & (bits | form)
                    break
            else:
                found.append((text, bits | form))
    return tuple(found)


def read_variable(statement: Statement, declared: Declarations, translations: Translations) -> Variable:
    """With no translation it is ˇgn, where gn ranges over the senses of its category."""
    name = statement.expect(r"[^\W\d]+", "the variable's name, such as he")
    statement.expect(":", "':' and its category")
    category = declared.category(statement)
    agreeing, of = declared.listed_features(statement), declared.categories[category].type
    text = formula_after_sign(statement)
    statement.finish()
    if of is None and text:
        raise category.fault(f"the category {category} has no type, so its variable has no translation")
    variable = Var("gn", intension(of or E))
    template = Template.of(Down(variable)) if of else None
    if of and text:
        template, variable = translations.of_variable(text, of)
    rule = Rule(str(name), (), str(category), template, is_word=True)
    return Variable(rule, variable, declared.features.fields(agreeing))


def read_constants(statement: Statement, declared: Declarations, translations: Translations) -> None:
    names = list(statement.each(NAME))
    statement.expect(":", "a constant, or ':' and their type")
    of, postulate = declared.type(statement), statement.take(_POSTULATE)
    statement.finish(f"one of {', '.join(POSTULATES)}")
    for name in names:
        translations.declare(_constant(str(name), of, postulate))


def read_definition(statement: Statement, translations: Translations) -> None:
    name = statement.expect(NAME, "the name to define")
    if (text := formula_after_sign(statement)) is None:
        raise statement.unexpected("'=' and a formula")
    statement.finish()
    translations.define(name, text)


def _constant(name: str, of: Type, postulate: Text | None, names: bool = False) -> Const:
    """An individual is a rigid name; so, with `names`, is a term."""
    if not postulate:
        is_name = of is relation(PROPERTY) if names else of is E
        return Const(name, E, Postulate.NAME) if is_name else Const(name, of)
    constant = Const(name, of, POSTULATES[postulate])
    if not has_postulate(constant):
        raise postulate.fault(f"a constant of type {of} cannot be {postulate}")
    return constant


def has_postulate(constant: Const) -> bool:
    """Whether its type is one that its postulate speaks of: a predicate of concepts, with any arguments before."""
    types = argument_types(constant.type)
    fits = constant.type is relation(*types) and types[-1:] == (CONCEPT,)
    return fits and (constant.postulate is not Postulate.NOUN or len(types) == 1)


def _forms(item: Text, category: Category) -> tuple[str, list[list[str]]]:
    """The root, and the spellings of each form, in believe-that=believe/believes/believed or a|an."""
    root, forms = "", [list[str]()]
    spellings = re.findall(rf"({_SPELLING})([/|=]?)", item)
    if len(spellings) > MOST_SPELLINGS:
        raise item.fault(f"a word has at most {MOST_SPELLINGS} spellings")
    for spelling, sign in spellings:
        if not (text := " ".join(spelling.strip('"').split())):
            raise item.fault("there is no word between these quotation marks")
        if sign == "=":
            root = text
        else:
            forms[-1].append(text)
        forms += [[]] * (sign == "/")
    if len(forms) not in (1, len(category.forms)):
        wanted = f"{len(category.forms)}, or one for all" if category.forms else "one, unless 'forms' declares more"
        raise item.fault(f"this has {len(forms)} forms, and a word of category {category.name} has {wanted}")
    return re.sub(r"[\s()]+", "-", root or forms[0][0]), forms
