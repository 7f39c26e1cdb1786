"""What the sentences of a text have in common. A text keeps to one sense of a word (Gale, Church and Yarowsky 1992),
and to one attachment of a phrase."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import NamedTuple

from atn.grammars.english.coinages import Coinage, Coinages
from atn.grammars.english.names import Capitals, is_given, is_title
from atn.grammars.english.neighbours import is_content, stem
from atn.grammars.english.phrases import Phrase
from atn.grammars.english.positions import subject_of
from atn.words.spelling import stems

Words = Sequence[str]
_IDLE = ("a", "actually", "an", "real", "really", "true")
_MODIFIERS = ("PP", "IAV", "Obl", "t/t")
_MODIFIED = ("CN", "IV", "Passive", "ADJ")
_DEPENDENTS = (*_MODIFIERS, "ADJ", "Aux", "CN/CN", "IAV/T", "Prep", "Ranking", "T/CN")


class Shown(NamedTuple):
    """What the other sentences of a text show of the words of one."""

    names: tuple[str, ...] = ()
    """Those that the sentence has with less to mark them."""
    meant: tuple[Coinage, ...] = ()
    """The unknown words that are no slips."""
    common: tuple[str, ...] = ()
    """The words that begin it, and have a capital for no other reason."""
    idioms: tuple[tuple[str, str], ...] = ()
    """The compounds that are each one noun, since the text denies that they are what their heads say."""


class Text:
    """`is_function_word` and `is_known` tell of a spelling in lower case."""

    def __init__(
        self, sentences: Sequence[Words], is_function_word: Callable[[str], bool], is_known: Callable[[str], bool]
    ) -> None:
        self.is_function_word, self.is_known = is_function_word, is_known
        sentences = [*dict.fromkeys(map(tuple, sentences))]
        self.plain = {word for words in sentences for word in words if word.islower()}
        self.names = {name for words in sentences for name in self._runs(words) if name.casefold() not in self.plain}
        self.names |= self._titles(sentences)
        self.coinages = Coinages(sentences, is_known)
        self.idioms = {idiom for words in sentences if (idiom := _denied_compound(words))}
        self.plurals = {words[0].casefold() for words in sentences if words[1:2] in (("are",), ("aren't",))}

    def shows(self, words: Words) -> Shown:
        folded, capitals = f" {' '.join(words).casefold()} ", self._capitals(words)
        names = [name for name in self.names - {*self._runs(words)} if f" {name.casefold()} " in folded]
        meant = filter(None, map(self.coinages.of, {*folded.split()}))
        firsts = [word for position, word in enumerate(words) if word.istitle() and capitals.is_first(position)]
        idioms = [idiom for idiom in self.idioms if f" {idiom[0]} " in folded]
        common = filter(self._is_common, firsts)
        return Shown(tuple(sorted(names)), tuple(sorted(meant)), tuple(sorted(common)), tuple(sorted(idioms)))

    def _is_common(self, word: str) -> bool:
        """Whether the text has it in lower case, or has its singular, or shows it to be a plural."""
        spelling = word.casefold()
        if self.is_function_word(spelling) or is_given(word):
            return False
        nouns = self.plain | self.coinages.counted
        return spelling in self.plain or spelling in self.plurals or not nouns.isdisjoint(stems(spelling, "s"))

    def _titles(self, sentences: Sequence[Words]) -> set[str]:
        """Words such as "Trouble at the Henhouse" are a name if they begin one sentence and are inside another."""
        openings = [words[:end] for words in sentences for end in self._capitals(words).ends(0)]
        inner = [f" {' '.join(words[1:])} " for words in sentences]
        titles = {" ".join(words) for words in openings if is_title(words)}
        return {title for title in titles if any(f" {title} " in each for each in inner)}

    def _capitals(self, words: Words) -> Capitals:
        return Capitals(words, self.is_function_word, lambda spelling: True)

    def _runs(self, words: Words) -> Iterator[str]:
        """Each longest stretch that its capitals mark as a name, or that is said to do what people do."""
        capitals, start = self._capitals(words), 0
        while start < len(words):
            end = max((end for end in capitals.ends(start) if not is_title(words[start:end])), default=start + 1)
            is_marked = capitals.is_marked(start) or capitals.is_someone(start)
            if end > start + 1 or (is_marked and capitals.is_name_like(start)):
                yield " ".join(words[start:end])
            start = end


def _denied_compound(words: Words) -> tuple[str, str] | None:
    """Sea horses are not horses. No guinea pig is a pig."""
    folded = [word.casefold() for word in words]
    match [stem(word) for word in folded if word not in _IDLE]:
        case [first, head, "is" | "are", "not" | "no", again] | [first, head, "isn't" | "aren't", again] | [
            "no", first, head, "is" | "are", again,
        ] if head == again and is_content(first):  # fmt: skip
            return first, head
    return None


def attachments(phrases: Sequence[Phrase]) -> Iterator[tuple[Hashable, str]]:
    """Each modifier or participle, known by its preposition and its head, with the head of what it is said of."""
    for phrase in phrases:
        is_participle = phrase.is_made_by("progressive") and phrase.category == "IV"
        if phrase.parent and (is_participle or (phrase.category in _MODIFIERS and phrase.parent.category in _MODIFIED)):
            predicate = phrase if is_participle else phrase.parent if phrase.parent.is_made_by("place") else None
            if host := subject_of(predicate) if predicate else phrase.parent:
                yield (phrase.field("prep") if phrase.children else 0, _head(phrase)), _head(host)


def _head(phrase: Phrase) -> str:
    """Its main verb without any preposition, or else its main noun."""
    while phrase.children:
        own = [child for child in phrase.children if child.category not in _DEPENDENTS] or phrase.children
        phrase = own[-1] if phrase.category == "t" or phrase.rule.name.startswith("compound") else own[0]
    return phrase.rule.name.partition("-")[0]
