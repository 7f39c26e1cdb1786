"""The words for a formula's constants: `english`'s own, and made-up ones for those that it lacks."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from copy import copy
from functools import lru_cache

from atn.derivations.trees import Tree
from atn.grammars.english import names, verbs
from atn.grammars.english.classes import NOUNS
from atn.grammars.english.grammar import English
from atn.grammars.english.senses import Usage
from atn.reasoning.saying.drafts import Leaf
from atn.reasoning.saying.skeletons import is_letter
from atn.reasoning.saying.spelling import VERBATIM
from atn.rules.book import Word
from atn.words import dictionary
from atn.words.inflection import inflections
from atn.words.numerals import in_words, ordinal_ending
from atn.words.spelling import BASE, COMPARATIVE, PAST, PLURAL
from logic.postulates import individual_in
from logic.terms import Const, Up
from logic.types import QUANTIFIER

MODALS = ("will", "would", "can", "could", "may", "might", "must", "should")
_IN_WORDS = 12
"""The largest number that is not said in digits."""
_PRONOUNS = {"masculine": "he", "feminine": "she"}
_TELLING = frozenset(("CN", "IV", "ADJ", "TV", "PV", "PA", "Prep"))
"""The categories whose constants look alike."""
_PERSONS = {"me": "speaker", "you": "addressee"}
_FREQUENT = 50
_LONGEST = 60
"""No word of the dictionary is longer."""


class Lexis:
    def __init__(self, grammar: English) -> None:
        self.grammar, self.book = grammar, grammar.book
        self.senses = lru_cache(maxsize=1024)(self._senses)
        self.used: Mapping[str, Collection[str]] = {}
        self.indexicals: dict[str, Word] = {}
        """The words of the rules that name an individual, by its constant: *I* for speaker."""
        for word in reversed(self.book.words):
            named = word.category == "T" and word.is_name and word.translation
            if named and isinstance(constant := individual_in(Up(named.term), QUANTIFIER), Const):
                self.indexicals[constant.name] = word

    def following(self, tree: Tree) -> Lexis:
        """With each word of a derivation in its category there: a formula does not show if *like* is the verb."""
        lexis, used = copy(self), dict[str, set[str]]()
        for rule in (part.use.rule for part in tree.subtrees() if part.use.rule.is_word):
            used.setdefault(rule.name.lower(), set()).add(rule.category)
        lexis.used = used
        return lexis

    def _senses(self, root: str) -> dict[str, Leaf]:
        """By category, the likeliest first. Only the base form's cost shows that: *mothered* can be no noun."""
        found: dict[str, list[Word]] = {}
        words, base = self.grammar.called(root) if 0 < len(root) < _LONGEST else (), root.partition("-")[0]
        for word in sorted(words, key=lambda word: (word.spellings[0][0] != base, word.cost)):
            if word.category != "TV" or " " not in word.spellings[0][0] or "-" in root:  # Not "has got".
                found.setdefault(word.category, []).append(word)
        return {category: Leaf(tuple(words)) for category, words in found.items()}

    def word(self, roots: str, category: str) -> Leaf:
        """A function word. Several roots are its forms, as *is*, *am* and *are* are."""
        return Leaf(tuple([form for root in roots.split() for form in self.senses(root)[category].forms]))

    def first(self, root: str, categories: Sequence[str]) -> tuple[str, Leaf] | None:
        """The likeliest of its senses that have these categories. A letter is no word, though *a* is spelt like one."""
        senses = {} if is_letter(root) else self.senses(root)
        if used := senses.keys() & self.used.get(root, ()) & _TELLING:
            categories = [category for category in categories if category in used or category not in _TELLING]
        return next(((category, leaf) for category, leaf in senses.items() if category in categories), None)

    def values(self, leaf: Leaf, feature: str) -> list[str]:
        """Those of its likeliest form."""
        return self.book.features[feature].allowed(leaf.forms[0].spellings[0][1])

    def all_values(self, leaf: Leaf, feature: str) -> list[str]:
        return list(dict.fromkeys(value for form in leaf.forms for value in self.values(Leaf((form,)), feature)))

    def having(self, leaf: Leaf, *values: str) -> Leaf:
        """The forms that can have these values; all of them if none can."""
        wanted, clash = self.book.stated(leaf.forms[0].category, values), self.book.features.clash
        return Leaf(tuple([word for word in leaf.forms if not clash(word.spellings[0][1] | wanted)]) or leaf.forms)

    def pronoun(self, leaf: Leaf) -> str:
        """For one thing of a noun, or the bearer of a name."""
        genders, sorts = self.values(leaf, "gender"), self.values(leaf, "sort")
        if len(genders) == 1:
            return _PRONOUNS.get(genders[0], "it")
        return "they" if "person" in sorts and {"object", "animal"}.isdisjoint(sorts) else "it"

    def name(self, name: str) -> Leaf:
        if word := self.indexicals.get(_PERSONS.get(name, name)):
            return Leaf((word,)) if len(word.spellings) > 1 else self.made("T", word.spellings[0][0], "third")
        if listed := [
            entry for entry in self.grammar.words.entries if entry.category == "T" and entry.word.lower() == name
        ]:
            return self.made("T", listed[0].word, f"third {listed[0].gender or ''}")
        if is_letter(name) or not name[0].isalpha():
            return self.made("T", VERBATIM + name, "third")
        text = " ".join(word[:1].upper() + word[1:] for word in name.replace("-", " ").split())
        return Leaf((self.grammar.sense(names.name(text), text).word,))

    def numeral(self, number: str) -> Leaf:
        is_small = number.isdecimal() and int(number) <= _IN_WORDS
        return self.made("Num", in_words(int(number)) if is_small else VERBATIM + number)

    def noun(self, root: str, plural: bool = False) -> Leaf:
        """The noun of this root, or one that is made of it, in one number."""
        agr = "they" if plural else "third"
        if found := self.first(root, ["CN"]):
            forms = self.having(found[1], agr).forms
            usual = [word for word in forms if word.spellings[0][0] == "people"] or forms
            return self.made("CN", usual[0].spellings[0][0], agr, usual[0].spellings[0][1])
        if is_letter(root) or root.isupper():
            return self.made("CN", VERBATIM + root + "s" * plural, agr)
        text = root.replace("-", " ")
        return self.made("CN", (inflections(text, "NOUN")[PLURAL] or (text,))[0] if plural else text, agr)

    def verb(self, lemma: str, category: str, rest: str = "") -> Leaf:
        """A verb that the words of `rest` follow: *bear R to*."""
        forms = {BASE: (lemma,), **inflections(lemma, "VERB")}
        spellings = [
            (f"{texts[0]} {rest}", values) for form, texts in forms.items() if texts for values in verbs.FORMS[form]
        ]
        return _joined(self.made(category, text.strip(), values) for text, values in spellings)

    def is_frequent_verb(self, root: str) -> bool:
        lemma = dictionary.lemma(root, "VERB")
        return lemma is not None and lemma.count >= _FREQUENT

    def hides_its_past(self, verb: Leaf) -> bool:
        """As *read* and *hit* do."""
        base = verb.forms[0].spellings[0][0]
        return " " not in base and inflections(base, "VERB")[PAST][:1] == (base,)

    def is_mass(self, noun: Leaf) -> bool:
        return noun.forms[0].name in NOUNS["mass"] and "animal" not in self.values(noun, "sort")

    def compared(self, adjective: str, form: str) -> str:
        """*Taller* or *more careful*; *tallest* or *most careful*."""
        spellings = inflections(adjective, "ADJ")[form]
        return spellings[0] if spellings else f"{'more' if form == COMPARATIVE else 'most'} {adjective}"

    def followed(self, noun: Leaf, words: str) -> Leaf:
        return self.made("CN", f"{noun.forms[0].name} {words}", " ".join(self.values(noun, "agr")))

    def made(self, category: str, text: str, values: str = "", bits: int = 0) -> Leaf:
        """`bits` are those of a word that it is like, but for its number."""
        own = self.grammar.sense(Usage(text, category, values), text).bits
        bits = own | bits & ~self.book.features["agr"].field if bits else own
        return Leaf((Word(text, (), category, spellings=((text, bits),)),))


def _joined(leaves: Iterable[Leaf]) -> Leaf:
    return Leaf(tuple([form for leaf in leaves for form in leaf.forms]))


def ordinal(number: int) -> str:
    return {1: "first", 2: "second", 3: "third"}.get(number, f"{number}{ordinal_ending(number)}")
