"""The values that the network's registers and the words' features take."""

from atn.grammars.english.ptq import FEMININE, MASCULINE, NEUTER

SINGULAR, PLURAL = "singular", "plural"
"""Numbers. A present-tense verb has them among its forms, and *they* has PLURAL for a gender."""
GENDERS = (MASCULINE, FEMININE, NEUTER)
HUMAN = (MASCULINE, FEMININE)
GENITIVE = "genitive"
PREDICATE = "predicate"
"""The form of whatever follows *be*."""
NOTHING = "nothing"
"""The head noun of *something* and *what*, which restrict their variable by no noun."""

# The kinds of term.
NAME, PRONOUN, VARIABLE = "name", "pronoun", "variable"
INDEFINITE, ANY, DEFINITE = "indefinite", "any", "definite"
GROUP = "group"
"""A term that distributes over several individuals: two dogs, the dogs, Alice and Bob."""
UNIVERSAL, NEGATIVE = "universal", "negative"

# A sense or a construction is tried only if the sentence has no parse without any that is as doubtful.
USUAL, UNUSUAL, FAR_FETCHED = range(3)
