"""Whether a sentence with "a", "someone" or "you" can be a general statement."""

from collections.abc import Hashable, Iterator, Sequence

from atn.grammars.english.phrases import Phrase

WHOLES = ("law", "definition", "text")
"""How the name of a derivation's last rule begins, if it has a general statement."""
OF_A_NOUN = ("law", "law/always", "law/choice", "law/either", "law/or", "law/parts", "definition")
"""The rules whose subject is a bare noun. After "A whale is a mammal" there are whales, and *it* is any of them."""
_DESCRIBING = ("law/is", "law/someone", "definition")
"""The rules whose subject must describe a kind."""
_DEICTIC = ("here", "there", "now", "today", "tomorrow", "tonight", "yesterday", "this", "that", "next", "last")


def is_general(phrases: Sequence[Phrase]) -> bool:
    """False if a rule takes it for one though it speaks of the occasion: "Someone who works here is a thief"."""

    def inside(parts: Sequence[Phrase]) -> list[Phrase]:
        return [each for each in phrases if any(part.contains(each) for part in parts)]

    for law in (each for each in phrases if not each.rule.is_word):
        name, parts = law.rule.name, law.children
        if name in _DESCRIBING and any(_is_deictic(each) or _names(each) for each in inside(parts[:-1])):
            return False
        if name in ("law/you", "law/choice") and any(map(_is_deictic, inside(parts))):
            return False
        if name == "law/choice" and not any(map(_is_choice, inside(parts[1:]))):
            return False
    return True


def _is_deictic(phrase: Phrase) -> bool:
    is_personal = phrase.category == "T" and phrase.surely("i", "we", "you")
    return phrase.rule.is_word and (is_personal or phrase.rule.name in _DEICTIC)


def _is_choice(phrase: Phrase) -> bool:
    return phrase.surely("or") or phrase.surely("disjoined")


def _names(phrase: Phrase) -> bool:
    """In "an NBA player", the name only tells the kind."""
    is_label = phrase.parent and phrase.parent.is_made_by("compound/name")
    return phrase.category == "T" and phrase.surely("name", "definite", "group") and not is_label


def subjects(phrases: Sequence[Phrase]) -> Iterator[tuple[Hashable, str]]:
    """A sentence's "a dog", with its noun if it is some dog, so that the other sentences of its text follow suit."""
    whole = phrases[-1]
    first = whole.children[0] if whole.children else whole
    is_some = whole.is_made_by("S4") and first.is_made_by("S2") and first.children[0].rule.name == "a"
    noun = first.children[1] if is_some else first
    if (is_some or whole.is_made_by("law", "law/either", "law/choice")) and noun.rule.is_word:
        yield ("a", noun.rule.name), noun.rule.name * is_some
