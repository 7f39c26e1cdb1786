"""Why a sentence is outside the fragment, where more can be said than how far the parse got."""

from collections.abc import Iterator, Sequence
from string import ascii_lowercase

from atn.derivations.uses import Use
from atn.engine.interpreter import Token
from atn.engine.table import Bucket, Lexeme
from atn.errors import RejectedError
from atn.grammars.english import dictionary
from atn.grammars.english.dictionary import NOUNS, VERBS
from atn.grammars.english.features import PLURAL, USUAL
from atn.grammars.english.function_words import FUNCTION_WORDS
from atn.grammars.english.inflection import lemmas
from atn.grammars.english.senses import Sense
from atn.grammars.english.words import Words

_LONGEST_SHOWN = 50
_SUGGESTIONS = 3
_OBJECT = 3
"""How many words an object between a verb and "if" is taken to have at most."""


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
    elif lemmas(spelling):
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
    return spelling in known.by_spelling or spelling in FUNCTION_WORDS or bool(lemmas(spelling))


def _is_common(spelling: str) -> bool:
    roots = {lemma for found in lemmas(spelling).values() for lemma in found}
    return not roots or not roots.isdisjoint({*dictionary.COMMON_NOUNS, *dictionary.COMMON_VERBS})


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


def refuse_lookalikes(words: Sequence[str], senses: Sequence[Sequence[Sense]]) -> None:
    """Raise RejectedError for a construction outside the fragment that the network would take for one inside it."""
    senses = [[sense for sense in found if sense.doubt == USUAL] for found in senses]
    for position in range(1, len(words)):
        if reason := _lookalike([word.lower() for word in words[: position + 2]], senses, position):
            raise RejectedError(f"{_place(words, position)} is outside the fragment: {reason}")


def _lookalike(spellings: Sequence[str], senses: Sequence[Sequence[Sense]], position: int) -> str | None:
    word, before = spellings[position], spellings[position - 1]
    if word == "if" and before not in (",", "and", "or", "but", "that"):
        earlier = [_roots(found, "verb") for found in senses[max(0, position - _OBJECT - 1) : position]]
        if earlier[-1] & VERBS["if"].keys() or any(verbs & VERBS["object-if"].keys() for verbs in earlier):
            return "here it asks a question inside a sentence; for a condition, put a comma before it"
    if word == "that" and before in NOUNS["with-content"] and not _has(senses[position + 1 :][:1], "verb", "auxiliary"):
        return f"a that-clause cannot give the content of a noun; for a relative clause, say '{before} which'"
    if (
        _has([senses[position]], "determiner")
        and word not in ("a", "an", "the", "some", "no")
        and spellings[position + 1 :]
        and {spellings[-1], *_roots(senses[position + 1], "noun")} & NOUNS["measures"].keys()
        and not _has([senses[position - 1]], "preposition", "conjunction", "auxiliary", "particle")
        and before not in (",", "if", "then")
    ):
        return f"'{word} {spellings[-1]}' says when or how far, and only a preposition can add that"
    if _ends_second_pair(spellings[:position], senses, word):
        return "each pair of objects needs its own verb; repeat the verb after the conjunction"
    return None


def _ends_second_pair(before: Sequence[str], senses: Sequence[Sequence[Sense]], preposition: str) -> bool:
    """Whether the preposition is the second of "gives a book to Bob and a pen to Carol"."""
    if preposition not in before:
        return False
    joint = max((at for at, spelling in enumerate(before) if spelling in ("and", "or")), default=0)
    first, *rest = senses[joint + 1 : len(before)] or [()]
    if rest:
        is_term = (
            _has([first], "determiner") and _has(rest[-1:], "noun") and all(_has([w], "adjective") for w in rest[:-1])
        )
    else:
        is_term = _has([first], "name", "pronoun", "quantifier")
    wanted = any(sense.features.get("preposition") == preposition for found in senses[:joint] for sense in found)
    return is_term and wanted and preposition in before[:joint]


def _roots(senses: Sequence[Sense], category: str) -> set[str]:
    return {sense.root.partition("-")[0] for sense in senses if sense.category == category}


def _has(words: Sequence[Sequence[Sense]], *categories: str) -> bool:
    return any(sense.category in categories for senses in words for sense in senses)


def at_a_noun(words: Sequence[str], tokens: Sequence[Token], reached: int) -> str | None:
    """The commonest ways out of the fragment: a noun with no determiner, and a noun after a noun."""
    position = reached
    while position < len(tokens) and "noun" not in tokens[position].senses and "adjective" in tokens[position].senses:
        position += 1
    nouns = tokens[position].senses.get("noun", ()) if position < len(tokens) else ()
    if not nouns or ("verb" in tokens[position].senses and not any(map(_is_common_noun, nouns))):
        return None
    stopped, noun = f"parsing stopped at {_place(words, reached)[:-1]}", " ".join(words[reached : position + 1]).lower()
    earlier, before = [set(token.senses) for token in (Token(""), Token(""), *tokens[:reached])][-2:]
    if "noun" in before and earlier & {"determiner", "adjective", "possessive"}:
        compound = f"{words[reached - 1].lower()} {noun}"
        hint = f"if {compound!r} is one noun, join it with a hyphen or add it with --lexicon; if not, say 'the {noun}'"
        return f"{stopped}: {hint}" if position == reached and not _may_disagree(tokens[position]) else None
    if reached and not before & {"verb", "preposition", "conjunction"}:
        return None
    plural = any(sense.features["number"] == PLURAL for sense in nouns)
    return f"{stopped}: a noun needs a determiner here; say '{'all' if plural else 'the'} {noun}' or 'some {noun}'"


def _is_common_noun(noun: Lexeme) -> bool:
    return isinstance(noun.operation, Use) and noun.operation.rule.name in dictionary.COMMON_NOUNS


def _may_disagree(token: Token) -> bool:
    """In "every bird fly", the fault is agreement."""
    return any(verb.features["frame"] == "IV" for verb in token.senses.get("verb", ()))
