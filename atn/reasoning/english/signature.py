"""The first-order symbols of one problem.

A word gets an event, a time or a standard of comparison only where the problem tells two of them apart. So a simple
problem keeps its own formulas, and its countermodel is a model of them. A first translation notes how each word is
used, `settle` decides, and a second translation is the one that counts.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

from atn.grammars.english.aspect import culminates
from atn.reasoning.english.predicates import is_role
from logic.terms import Const, Postulate, Term, Var, applied
from logic.types import E, Function, T, Type


class Word(NamedTuple):
    name: str
    places: int
    is_noun: bool = False
    result: Type = T


class Modifier(NamedTuple):
    """An adverb or a preposition, with its objects. It is said of the events that `subject` takes part in."""

    name: str
    objects: tuple[Term, ...]
    subject: Term
    is_dated: bool = False
    """Whether it gives a year. Then the present tense is the historical one."""


class Setting(NamedTuple):
    """Where a formula stands."""

    time: str = ""
    """Empty for the present. All that is past is at one time, which the text shares (Partee 1973)."""
    world: Var | None = None
    is_asserted: bool = True
    """False where a word is of whatever time it is otherwise said of."""
    or_now: bool = False
    """True in a restriction in the past or the future: the students who left are students now, or were then."""
    describes: bool = False
    """True in what follows a noun. There a participle has no tense: a book written by Sue is one that she wrote."""
    is_granted: bool = False
    """True in a statement that is taken as true, with all that its denials presuppose."""
    is_law: bool = False
    """True in a fact that is stated for each time in turn."""
    is_opaque: bool = False
    """True in a clause that tells what someone thinks or says."""
    modifiers: tuple[Modifier, ...] = ()
    event: Term | None = None
    """That of the main verb, if something else speaks of it."""
    is_unfinished: bool = False
    roles: tuple[tuple[Term, str], ...] = ()
    """Each individual that has just been given a relational noun, with that noun."""
    standard: str = ""
    """The noun beside which an adjective is meant: small for an elephant."""

    @property
    def dates(self) -> list[Term]:
        """Those that its modifiers give."""
        return [date for modifier in self.modifiers if modifier.is_dated for date in modifier.objects]

    def apart(self) -> Setting:
        """For a part that does not speak of the main verb's event."""
        return self._replace(modifiers=(), event=None, is_unfinished=False)

    def restricting(self, time: str) -> Setting:
        """For the restriction of a quantifier. `time` is that of a tense in its scope, if any."""
        if self.is_law or not (time := time or self.time):
            return self.apart()
        return self.apart()._replace(time=time, is_asserted=False, or_now=True)


class Signature:
    def __init__(self) -> None:
        self.times: dict[Word, dict[str, None]] = {}
        """For every word, the times at which it is asserted."""
        self.standards: dict[Word, dict[str, None]] = defaultdict(dict)
        self.modal: set[Word] = set()
        self.eventful: set[Word] = set()
        self.unfinished: set[Word] = set()
        self.tenses = {""}
        self.timed: set[Word] = set()
        self.relative: set[Word] = set()
        self.homonyms: set[Word] = set()
        self.authorities: set[Term] = set()
        """The particular subjects of words such as *allow* and *forbid*."""

    def note(self, word: Word, setting: Setting, is_modified: bool = False) -> None:
        self.times.setdefault(word, {}).update({setting.time: None} if setting.is_asserted else {})
        self.standards[word].update({setting.standard: None} if setting.standard else {})
        self.modal.update([word] if setting.world else [])
        self.eventful.update([word] if is_modified or setting.event or setting.is_unfinished else [])
        self.unfinished.update([word] if setting.is_unfinished else [])
        self.tenses.add(setting.time)

    def settle(
        self, linked: Collection[set[Word]], necessarily: Iterable[set[Word]], coinciding: Iterable[Collection[Word]],
        permanent: set[Word],
    ) -> None:  # fmt: skip
        """Words that a fact links have times alike, and worlds and standards too if it links them `necessarily`.

        Those that it says of one event all have events, or none has.
        """
        for group in _groups(self.times, linked):
            self.timed.update(group if _differ(self.times, group) else ())
        for group in _groups(self.times, necessarily):
            self.relative.update(group if group & self.relative or _differ(self.standards, group) else ())
            self.modal.update(group if group & self.modal else ())
        for group in _groups(self.times, [link - permanent for link in linked if all(word.is_noun for word in link)]):
            is_lasting = all(word.is_noun and not is_role(word.name) for word in group)
            if is_lasting and not _differ(self.times, group):
                self.timed -= group  # A show that was hosted is a show.
        for group in _groups(self.times, coinciding):
            self.eventful.update(group if group & self.eventful else ())
            places = {word.places for word in group & self.unfinished}
            self.unfinished.update(
                word for word in group if places and (word.places in places or culminates(word.name, word.places))
            )
        self.homonyms = {word for word in self.times if word.is_noun and word._replace(is_noun=False) in self.times}

    def applied(self, word: Word, arguments: Sequence[Term], setting: Setting, event: Term | None = None) -> Term:
        """The arguments have the subject first. An event comes before it, and a world after them all."""
        marks = (
            word.name,
            "noun" * (word in self.homonyms),
            "event" * bool(event),
            f"as-{setting.standard}" * bool(setting.standard and word in self.relative),
            setting.time * (word in self.timed),
            "at" * bool(setting.world),
        )
        every = [each for each in (event, *arguments, setting.world) if each]
        of = word.result
        for _ in every:
            of = Function(E, of)
        postulate = Postulate.NAME if of is E else Postulate.NONE
        return applied(Const("-".join(filter(None, marks)), of, postulate), *reversed(every))


def _differ(uses: Mapping[Word, Collection[str]], words: Iterable[Word]) -> bool:
    return len({use for word in words for use in uses[word]}) > 1


def _groups(words: Iterable[Word], links: Iterable[Collection[Word]]) -> list[set[Word]]:
    groups = [{word} for word in words]
    for link in map(set, links):
        if joined := [group for group in groups if group & link]:
            groups = [*(group for group in groups if not group & link), set[Word]().union(*joined)]
    return groups
