"""Why a sentence is outside the fragment, where more can be said than how far the parse got."""

from collections.abc import Iterator, Sequence
from string import ascii_lowercase

from atn.engine.interpreter import Token
from atn.engine.table import Bucket
from atn.errors import RejectedError
from atn.grammars.english import dictionary
from atn.grammars.english.features import PLURAL
from atn.grammars.english.function_words import FUNCTION_WORDS
from atn.grammars.english.words import Words

_LONGEST_SHOWN = 50
_SUGGESTIONS = 3


def _place(words: Sequence[str], position: int) -> str:
    word = words[position]
    return f"word {position + 1}, {word[:_LONGEST_SHOWN] + '…' * (len(word) > _LONGEST_SHOWN)!r},"


def unusable(words: Sequence[str], position: int, known: Words) -> RejectedError:
    """The error for a word that has no sense."""
    spelling = words[position].lower()
    if spelling in dictionary.UNCOVERED:
        reason = dictionary.UNCOVERED[spelling]
    elif spelling.isdecimal():
        reason = 'numerals go up to ten; a number in double quotes is a name, as in "101"'
    elif not any(map(str.isalnum, spelling)):
        reason = "give one sentence at a time, with no punctuation inside it but commas"
    elif dictionary.lemmas(spelling):
        reason = "the dictionary has it, but not as a plain noun, verb, adjective or adverb of manner"
    else:
        nearest = ", ".join(_nearest(spelling, known))
        return RejectedError(
            f"unknown word {spelling[:_LONGEST_SHOWN]!r} (word {position + 1}){nearest and '; the nearest known: '}"
            f"{nearest}. Capitalise it if it is a name, or add it with --lexicon"
        )
    return RejectedError(f"{_place(words, position)} is outside the fragment: {reason}")


def _nearest(spelling: str, known: Words) -> list[str]:
    if len(spelling) > _LONGEST_SHOWN:
        return []
    found = [typed for typed in dict.fromkeys(_slips(spelling)) if _is_word(typed, known)]
    return sorted(found, key=lambda typed: not _is_common(typed))[:_SUGGESTIONS]


def _is_word(spelling: str, known: Words) -> bool:
    return spelling in known.by_spelling or spelling in FUNCTION_WORDS or bool(dictionary.lemmas(spelling))


def _is_common(spelling: str) -> bool:
    lemmas = {lemma for found in dictionary.lemmas(spelling).values() for lemma in found}
    return not lemmas or not lemmas.isdisjoint({*dictionary.COMMON_NOUNS, *dictionary.COMMON_VERBS})


def _slips(word: str) -> Iterator[str]:
    """What is one slip of the finger away: two letters swapped, or one added, left out or changed."""
    cuts = [(word[:cut], word[cut:]) for cut in range(len(word) + 1)]
    yield from (start + end[1] + end[0] + end[2:] for start, end in cuts if len(end) > 1)
    yield from (start + end[1:] for start, end in cuts if end)
    yield from (start + letter + end[skip:] for skip in (0, 1) for start, end in cuts for letter in ascii_lowercase)


def unbound(words: Sequence[str], buckets: Sequence[Bucket]) -> str:
    """Each bucket has a free pronoun or an *any* that nothing licenses."""
    lifted = min((bucket.lifted for bucket in buckets), key=lambda lifted: len(lifted["pronouns"]))
    if not lifted["pronouns"]:
        return (
            f"{_place(words, lifted['unlicensed'])} is covered only after a negation, in a condition or in a question; "
            "say every or some"
        )
    pronoun = lifted["pronouns"][0]
    agreeing = f"a {pronoun.gender} term"
    needs = (
        f"{agreeing} as the subject of its clause"
        if pronoun.reflexive
        else f"{agreeing} before it (or after it, with --cataphora) that is not the subject of its own clause, "
        "and that no relative clause, if-clause or conjunct confines"
    )
    return f"nothing can bind the pronoun {words[pronoun.position]!r} (word {pronoun.position + 1}): it needs {needs}"


def missing_determiner(words: Sequence[str], tokens: Sequence[Token], reached: int) -> str | None:
    """The commonest way out of the fragment: parsing stopped at a noun that stands where a term should."""
    position = reached
    while position < len(tokens) and "noun" not in tokens[position].senses and "adjective" in tokens[position].senses:
        position += 1
    nouns = tokens[position].senses.get("noun", ()) if position < len(tokens) else ()
    before = tokens[reached - 1].senses if reached else {"verb": ()}
    if not nouns or not before.keys() & {"verb", "preposition", "conjunction"} or "noun" in before:
        return None
    noun = " ".join(words[reached : position + 1]).lower()
    plural = any(sense.features["number"] == PLURAL for sense in nouns)
    choices = f"'all {noun}' or 'some {noun}'" if plural else f"'the {noun}' or 'some {noun}'"
    return f"parsing stopped at {_place(words, reached)[:-1]}: a noun needs a determiner here; say {choices}"
