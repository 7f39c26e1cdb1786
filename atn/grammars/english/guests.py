"""English with the words of a subject, such as a database, for one sentence. They come before the dictionary's."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from atn.grammars.english import names
from atn.grammars.english.grammar import English
from atn.grammars.english.senses import Usage
from atn.grammars.english.vocabulary import Found, Vocabulary

Guests = Callable[[Sequence[str]], Sequence[Sequence[tuple[int, Usage]]]]
"""For each place in a sentence, the ways to take so many words from there."""

_DISPLACED = 2.5
"""What a sense of the dictionary costs where there is a guest."""
_NUMBER = 0.5
"""What a number costs as a term, which in everyday English it seldom is."""


class Host(English):
    def __init__(self, english: English, guests: Guests) -> None:
        vars(self).update(vars(english))
        self.words = _Joined(english.words, guests)


class _Joined(Vocabulary):
    def __init__(self, vocabulary: Vocabulary, guests: Guests) -> None:
        vars(self).update(vars(vocabulary))
        self._guests = guests

    def _at(self, words: Sequence[str], folded: list[str], position: int, capitals: names.Capitals) -> Iterator[Found]:
        guests = self._guests(words)
        for length, usage in guests[position]:
            yield " ".join(words[position : position + length]), usage
        taken = {start + step for start, each in enumerate(guests) for length, _ in each for step in range(length)}
        for text, usage in super()._at(words, folded, position, capitals):
            if usage.category == "Num":
                yield text, usage._replace(category="T", values="third neuter measure object", cost=_NUMBER)
            is_small = usage.category in ("Mark", "Prep", "IAV/T", "Num", "Ordinal") or "time" in usage.values.split()
            if position not in taken or (is_small and usage.category != "CN"):
                yield text, usage
            else:
                yield text, usage.dearer(_DISPLACED)

    def _refuse_slip(self, words: Sequence[str], position: int, length: int, capitals: names.Capitals) -> None:
        if not self._guests(words)[position]:
            super()._refuse_slip(words, position, length, capitals)
