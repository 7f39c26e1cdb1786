"""Whether a sentence with "a", "someone", "one" or "you" can be a general statement."""

from collections.abc import Hashable, Iterator, Sequence

from atn.grammars.english.phrases import Phrase

WHOLES = ("law", "definition", "text")
"""How the name of a derivation's last rule begins, if it has a general statement."""
_OPEN = ("law", "law/choice", "law/either")
"""The rules whose sentence may as well be of one thing."""
OF_A_NOUN = (*_OPEN, "law/always", "law/or", "law/parts", "definition")
"""The rules whose subject is a bare noun. After "A whale is a mammal" there are whales, and *it* is any of them."""
ANYONE = "law/you"
"""The rule that binds *one* or *you*."""
_IF = ("if", "unless", "whenever", "only-if", "if-and-only-if")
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
        if name == "law/needed" and any(
            each.surely("pronoun") and not rule_for(each, phrases) for each in _subject(law)
        ):
            return False
        if name == "law/choice" and (
            any(map(_is_deictic, inside(parts))) or not any(map(_is_choice, inside(parts[1:])))
        ):
            return False
    return True


def _subject(law: Phrase) -> list[Phrase]:
    return [term for part in law.children if part.category == "Ruled" for term in part.children]


def rule_for(pronoun: Phrase, phrases: Sequence[Phrase]) -> Phrase | None:
    """The sentence of *one* or *you*, if that says of anyone what it says of the pronoun."""
    clauses = [each for each in pronoun.ancestors() if each.category == "t" and not each.is_made_by("text")]
    if not clauses or clauses[-1].parent not in (None, *(each for each in phrases if each.is_made_by("text"))):
        return None
    parts = [each for each in phrases if clauses[-1].contains(each)]
    if any(map(_is_of_occasion, parts)) or not any(each.name == ANYONE for each in pronoun.book.patterns):
        return None
    if pronoun.rule.name == "one":
        is_anyone = _is_conditional(clauses[-1]) or any(map(_is_norm, parts))
    else:
        is_anyone = pronoun.rule.name == "you" and _instructs(clauses[-1], parts)
    return clauses[-1] if is_anyone else None


def _is_conditional(sentence: Phrase) -> bool:
    has_if = sentence.is_made_by("subordinate", "final") and any(each.rule.name in _IF for each in sentence.children)
    return has_if or sentence.is_made_by("when")


def _is_norm(phrase: Phrase) -> bool:
    """With none, *one* is more likely one of several: one is missing."""
    return phrase.is_made_by("law/needed") or (phrase.category == "Aux" and phrase.surely("must", "should", "can"))


def _instructs(sentence: Phrase, parts: Sequence[Phrase]) -> bool:
    """Whether it tells what follows if you do something, or how to do it. "If you sing, Bob smiles" does not."""
    hearers = [each for each in parts if each.rule.is_word and each.rule.name == "you"]
    halves = [each for each in sentence.children if each.category == "t"]
    is_in_both = all(any(map(half.contains, hearers)) for half in halves)
    is_impersonal = not any(_names(each) or (each.surely("pronoun") and not each.has("you", "third")) for each in parts)
    is_impersonal = is_impersonal and not any(each.rule.name in ("he", "she") for each in parts)
    return sentence.is_made_by("law/needed") or (_is_conditional(sentence) and (is_in_both or is_impersonal))


def _is_of_occasion(phrase: Phrase) -> bool:
    if phrase.category == "t":
        return not phrase.has("plain", "text", "untensed")
    is_past = phrase.category == "Aux" and phrase.surely("did", "was", "had", "would")
    return is_past or phrase.is_made_by("past") or (_is_deictic(phrase) and not phrase.surely("you"))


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
    if (is_some or whole.is_made_by(*_OPEN)) and noun.rule.is_word:
        yield ("a", noun.rule.name), noun.rule.name * is_some
