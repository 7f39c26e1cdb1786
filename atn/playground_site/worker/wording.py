"""The library's verdicts and messages, for a reader who has a page and no command line."""

import re

from atn.grammars.ptq import ptq
from atn.playground_site.worker.requests import RULE_FILE
from atn.reasoning.comparing import Comparison

READING_A_MODEL = (
    "A model is a small situation. “individuals” lists all that there is in it, and under [words] each word has what "
    "it is true of: [] is nothing, and a pair has the subject first."
)
READING_A_TRACE = (
    "The parser looks for a phrase (PUSH) and returns what it finds (POP), unless the phrase’s bucket in the recall "
    "table holds an equivalent value already. Choose another equivalence, and see what is refused then."
)
_VERDICTS = {
    "equivalent": "A and B are equivalent: each entails the other.",
    "stronger": "A is stronger than B: A entails B, but B does not entail A.",
    "weaker": "A is weaker than B: B entails A, but A does not entail B.",
    "contradictory": "A and B are contradictory: they cannot both be true.",
    "independent": "A and B are independent: neither entails the other.",
    "depends": "It depends on the reading.",
    "unknown": "The prover could not decide.",
}
_FOLDER = re.compile(rf"\S*[0-9a-f]{{64}}[/\\]({re.escape(RULE_FILE)})?")
_OPTION = re.compile(r"(?<![\w'-])--[a-z]")
_ASIDE = re.compile(r" \([^()]*(?<![\w'-])--[a-z][^()]*\)")
_CLAUSE_START = re.compile(r"(?=[.;:] )")


def verdict(comparison: Comparison) -> str:
    matches = comparison.verdict == "depends" and any(pair.relation == "equivalent" for pair in comparison.pairs)
    return _VERDICTS[comparison.verdict] + " A reading of A is equivalent to a reading of B." * matches


def words_of_ptq() -> str:
    words = ", ".join(word.spellings[0][0] for word in ptq().book.words)
    return f"Besides the words that its rules bring, such as “and” and “not”, PTQ has only these: {words}."


def for_the_page(message: str) -> str:
    """Without its advice on options, and without the folder that edited rules are saved in."""
    if not message.endswith("^"):  # One that does quotes a formula, and points into it.
        first, *clauses = _CLAUSE_START.split(_ASIDE.sub("", _FOLDER.sub(r"\1", message)))
        message = first + "".join(clause for clause in clauses if not _OPTION.search(clause))
    return message[:1].upper() + message[1:] if re.match(r"[a-z]+ ", message) else message
