"""A text keeps to one sense of a word (Gale, Church and Yarowsky 1992). So what is a name in one sentence is a name in
another, where it stands first or has lost a capital."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import NamedTuple

from atn.grammars.english.antecedents import subject_of
from atn.grammars.english.names import Capitals, is_title
from atn.grammars.english.phrases import Phrase

Words = Sequence[str]
_MODIFIERS = ("PP", "IAV", "Obl", "t/t")
_MODIFIED = ("CN", "IV", "Passive", "ADJ")
_DEPENDENTS = (*_MODIFIERS, "ADJ", "Aux", "CN/CN", "IAV/T", "Prep", "Ranking", "T/CN")


class Shown(NamedTuple):
    """What the other sentences of a text show of the words of one."""

    names: tuple[str, ...] = ()
    meant: tuple[str, ...] = ()


def names(words: Words, others: Sequence[Words], is_function_word: Callable[[str], bool]) -> tuple[str, ...]:
    """The names of the other sentences that this one has, with less to show it."""
    plain = {word for each in (words, *others) for word in each if word.islower()}
    own, folded = {*_runs(words, is_function_word)}, f" {' '.join(words).casefold()} "
    names = {name for each in others for name in _runs(each, is_function_word) if name not in own}
    return tuple(sorted(name for name in names if f" {name.casefold()} " in folded and name.casefold() not in plain))


def repeated(words: Words, others: Sequence[Words], is_known: Callable[[str], bool]) -> tuple[str, ...]:
    """The words that are in no list, and are no slips, since other sentences have them too."""
    unknown = {word for word in map(str.casefold, words) if word.isalpha() and not is_known(word)}
    rest = [{word.casefold().removesuffix("es").removesuffix("s") for word in each} for each in others if each != words]
    return tuple(
        sorted(word for word in unknown if any(word.removesuffix("es").removesuffix("s") in each for each in rest))
    )


def attachments(phrases: Sequence[Phrase]) -> Iterator[tuple[Hashable, str]]:
    """Each modifier or participle, known by its preposition and its head, with the head of what it is said of."""
    for phrase in phrases:
        is_participle = phrase.rule.name == "progressive" and phrase.category == "IV"
        if phrase.parent and (is_participle or (phrase.category in _MODIFIERS and phrase.parent.category in _MODIFIED)):
            predicate = phrase if is_participle else phrase.parent if phrase.parent.rule.name == "place" else None
            if host := subject_of(predicate) if predicate else phrase.parent:
                yield (phrase.field("prep") if phrase.children else 0, _head(phrase)), _head(host)


def _head(phrase: Phrase) -> str:
    """Its main verb without any preposition, or else its main noun."""
    while phrase.children:
        own = [child for child in phrase.children if child.category not in _DEPENDENTS] or phrase.children
        phrase = own[-1] if phrase.category == "t" or phrase.rule.name.startswith("compound") else own[0]
    return phrase.rule.name.partition("-")[0]


def _runs(words: Words, is_function_word: Callable[[str], bool]) -> Iterator[str]:
    """Each longest stretch that its capitals mark as a name."""
    capitals, position = Capitals(words, is_function_word, lambda spelling: True), 0
    while position < len(words):
        end = max((end for end in capitals.ends(position) if not is_title(words[position:end])), default=position + 1)
        if end > position + 1 or (capitals.is_marked(position) and capitals.is_name_like(position)):
            yield " ".join(words[position:end])
        position = end
