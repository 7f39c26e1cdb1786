"""The features and categories that a rule file declares, and how the rest of the file mentions them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from atn.documents import nearest
from atn.rules.book import Category
from atn.rules.features import Bits, Feature, Features
from atn.rules.statements import Statement, Text
from logic.types import E, Function, S, T, Type, intension

MOST_FEATURES = 100
MOST_VALUES = 2000
MOST_CATEGORIES = 500
MOST_FORMS = 50
_LONGEST_TYPE = 1000
_DEEPEST_TYPE = 100

NAME = r"\w+(?:-\w+)*"
CATEGORY = rf"{NAME}(?://?{NAME})*"
_ITEM = rf"\?{NAME}|(?:{NAME}=)?[¬~]?{NAME}(?:\|{NAME})*"
_BASIC = {"e": E, "t": T, "s": S}


class Mention(NamedTuple):
    """A category with features, as in T[nominative ?gender]."""

    category: Text
    fixed: Bits
    variables: Mapping[str, Text]
    """By feature."""
    stated: Bits
    """The fields of all the features that it mentions."""


class Declarations:
    """A declaration that is made again adds to the first, so a file can enrich those that it includes."""

    KEYWORDS = ("feature", "category", "choice", "start", "language")

    def __init__(self, statements: Mapping[str, Sequence[Statement]]) -> None:
        self.features, self.defaults, self.sent = _features(statements["feature"])
        self.categories: dict[str, Category] = {}
        self.meanings: dict[tuple[str, str], tuple[Feature, Bits]] = {}
        """What each item in brackets has meant after each category. A large grammar repeats most of them."""
        for statement in statements["category"]:
            self._declare(statement)
        for statement in statements["choice"]:
            self._choice(statement)
        self.language = "".join({each.expect("english", "'english', the only one") for each in statements["language"]})
        self.start: Text | None = None
        for statement in statements["start"]:
            self.start = self.category(statement)
        for statement in (each for keyword in self.KEYWORDS for each in statements[keyword]):
            statement.finish()

    def category(self, statement: Statement) -> Text:
        return self._known(statement.expect(CATEGORY, "a category"))

    def mention(self, statement: Statement) -> Mention:
        category = self.category(statement)
        if self.categories[category].members:
            raise category.fault(f"{category} is a choice, which only 'start' and --category can name")
        if not statement.take(r"\["):
            return Mention(category, 0, {}, 0)
        mention = self._values(statement, category)
        statement.expect(r"\]", "a feature value, a variable such as ?case, or ']'")
        return mention

    def with_defaults(self, mention: Mention, given: Bits = 0) -> Bits:
        """Its features, where each that is neither mentioned nor `given` has its default."""
        return mention.fixed | self.defaults & self.categories[mention.category].fields & ~mention.stated & ~given

    def listed_features(self, statement: Statement) -> list[str]:
        """The names in brackets, if there are any: [case gender]."""
        if not statement.take(r"\["):
            return []
        names = list(statement.each(NAME))
        for name in names:
            if name not in self.features:
                raise name.fault(f"unknown feature {name[:50]}{nearest(name, self.features)}")
        statement.expect(r"\]", "a feature or ']'")
        return list(map(str, names))

    def type(self, statement: Statement, depth: int = 0) -> Type:
        """A category's type, as in IV/T, (t/e)/T or ⟨e,t⟩. f(A/B) = f(A//B) = ⟨⟨s, f(B)⟩, f(A)⟩."""
        start = statement.place
        if depth > _DEEPEST_TYPE:
            raise start.fault(f"the brackets of a type nest at most {_DEEPEST_TYPE} deep")
        found = self._simple_type(statement, depth)
        while statement.take("//?"):
            found = Function(intension(self._simple_type(statement, depth)), found)
            if len(str(found)) > _LONGEST_TYPE:
                break
        if len(str(found)) > _LONGEST_TYPE:
            raise start.fault(f"a type has at most {_LONGEST_TYPE:,} symbols")
        return found

    def _simple_type(self, statement: Statement, depth: int) -> Type:
        if statement.take(r"[(⟨<]"):
            found = self.type(statement, depth + 1)
            if statement.take(","):
                found = Function(found, self.type(statement, depth + 1))
            statement.expect(r"[)⟩>]", "a closing bracket")
            return found
        name = statement.expect(NAME, "a type, such as t/e or ⟨e,t⟩")
        if name == "s" and statement.take("(?=,)") is None:
            raise name.fault("s is no type by itself: it stands in ⟨s,t⟩")
        known = _BASIC.get(name) or self.categories[self._known(name)].type
        if known is None:
            raise name.fault(f"the category {name} has no type")
        return known

    def _known(self, name: Text) -> Text:
        if name not in self.categories:
            hint = nearest(name, self.categories) or "; declare it with 'category', or put a word in quotation marks"
            raise name.fault(f"unknown category {name[:50]}{hint}")
        return name

    def _declare(self, statement: Statement) -> None:
        declared: list[tuple[Text, list[str]]] = []
        while not declared or not (statement.finished or statement.text[statement.offset] == "="):
            name = statement.expect(CATEGORY, "a category")
            declared.append((name, self.listed_features(statement)))
            statement.take(",")
        given = self.type(statement) if statement.take("=") else None
        for name, features in declared:
            old = self.categories.get(name)
            of = given or (old.type if old else self._type_by_name(name))
            if old and of is not old.type:
                raise name.fault(f"{name} was declared before, with {f'type {old.type}' if old.type else 'no type'}")
            if not old and len(self.categories) == MOST_CATEGORIES:
                raise name.fault(f"a grammar has at most {MOST_CATEGORIES} categories")
            names = tuple(dict.fromkeys([*(old.features if old else ()), *features]))
            self.categories[str(name)] = Category(str(name), of, names, self.features.fields(names))

    def _type_by_name(self, name: Text) -> Type | None:
        if "/" not in name and name not in ("e", "t"):
            return None
        cursor = Statement(name.place, name.place.offset + len(name))
        cursor.offset = name.place.offset
        return self.type(cursor)

    def _choice(self, statement: Statement) -> None:
        name = statement.expect(CATEGORY, "the name of the choice")
        statement.expect(":", "':' and categories")
        if name in self.categories and not self.categories[name].members:
            raise name.fault(f"{name} is a category already")
        members = list(self.categories[name].members if name in self.categories else ())
        while not members or not statement.finished:
            members.append((str((mention := self.mention(statement)).category), mention.fixed))
        self.categories[str(name)] = Category(str(name), None, (), 0, members=tuple(dict.fromkeys(members)))

    def read_forms(self, statement: Statement) -> None:
        """They hold for the words that follow."""
        names = dict.fromkeys(self._known(name) for name in statement.each(CATEGORY))
        statement.expect(":", "a category or ':'")
        start = statement.offset
        for name in names:
            statement.offset, forms = start, list[Bits]()
            while not forms or statement.take("/"):
                if len(forms) == MOST_FORMS:
                    raise statement.place.fault(f"a category has at most {MOST_FORMS} forms")
                forms.append(self._values(statement, name).fixed)
                if not forms[-1]:
                    raise statement.unexpected("the feature values of a form")
            inflected = self.features.fields(feature for form in forms for feature in self.features.stated(form))
            self.categories[name] = self.categories[name]._replace(forms=tuple(forms), inflected=inflected)
        statement.finish()

    def _values(self, statement: Statement, category: Text) -> Mention:
        fixed, variables, stated = 0, {}, 0
        for item in statement.each(_ITEM):
            if (category, item) not in self.meanings:
                self.meanings[category, item] = self._meaning(item, category)
            feature, bits = self.meanings[category, item]
            if item[0] == "?":
                variables[feature.name] = item
            elif self.features.clash(fixed := fixed | bits):
                raise item.fault(f"this leaves no value of {feature.name}; for alternatives, write a|b")
            stated |= feature.field
        return Mention(category, fixed, variables, stated)

    def _meaning(self, item: Text, category: str) -> tuple[Feature, Bits]:
        """The feature that an item in brackets speaks of, and the values that it rules out."""
        own = [self.features[name] for name in self.categories[category].features]
        if item[0] == "?":
            return _feature_called(item, item[1:].rstrip("0123456789"), category, own), 0
        name, _, listed = item.rpartition("=")
        values = listed.lstrip("¬~").split("|")
        feature = self._feature_with(item, values, [_feature_called(item, name, category, own)] if name else own)
        return feature, feature.only(*values) ^ (feature.field if listed[0] in "¬~" else 0)

    def _feature_with(self, item: Text, values: list[str], own: list[Feature]) -> Feature:
        wanted = set(values)
        found = [feature for feature in own if feature.values.keys() >= wanted]
        if len(found) == 1:
            return found[0]
        if found:
            raise item.fault(
                f"{' and '.join(each.name for each in found)} both have this; write {found[0].name}={item}"
            )
        known = [value for feature in own for value in feature.values]
        unknown = next((value for value in values if value not in known), None)
        if unknown is None:
            raise item.fault("these are values of different features")
        if other := next((name for name, feature in self.features.items() if unknown in feature.values), None):
            raise item.fault(f"{unknown} is a value of {other}, which this category does not have")
        raise item.fault(f"unknown feature value {unknown[:50]}{nearest(unknown, known)}")


def _feature_called(item: Text, name: str, category: str, own: list[Feature]) -> Feature:
    for feature in own:
        if feature.name == name:
            return feature
    has = f"its features are {', '.join(feature.name for feature in own)}" if own else "it has none"
    raise item.fault(f"{category} has no feature {name[:50]}; {has}")


def _features(statements: Sequence[Statement]) -> tuple[Features, Bits, Bits]:
    """The features, their defaults, and those that are sent down: all that are not only `lifted`."""
    values: dict[str, dict[str, None]] = {}
    defaults: dict[str, Text] = {}
    total, lifted = 0, set()
    for statement in statements:
        name = statement.expect(r"\w*[^\W\d](?!\w)", "a feature's name, which does not end in a digit")
        statement.expect(":", "':' and the values")
        listed = list(statement.each(rf"(?!(?:default|lifted)(?![\w-])){NAME}"))
        if not listed and name not in values:
            raise statement.unexpected("a value")
        if (total := total + len(listed)) > MOST_VALUES:
            raise name.fault(f"a grammar's features have at most {MOST_VALUES:,} values in all")
        values.setdefault(str(name), {}).update(dict.fromkeys(map(str, listed)))
        if len(values) > MOST_FEATURES:
            raise name.fault(f"a grammar has at most {MOST_FEATURES} features")
        if statement.take("default"):
            defaults[name] = default = statement.expect(NAME, "the default value")
            if default not in values[name]:
                raise default.fault(f"{name} has no value {default[:50]}{nearest(default, values[name])}")
        if statement.take("lifted"):
            lifted.add(name)
    features = Features({name: list(listed) for name, listed in values.items()})
    usual = sum(features[name].only(value) for name, value in defaults.items())
    return features, usual, features.fields(values.keys() - lifted)
