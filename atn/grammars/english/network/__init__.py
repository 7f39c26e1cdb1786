"""The ATN for English. SENDR carries case, verb form, number and the held gap down; LIFTR carries the bindings up."""

from atn.engine.network import Network
from atn.grammars.english.network.clauses import INFINITIVE, INVERTED, QUESTION, SENTENCE, UTTERANCE
from atn.grammars.english.network.nouns import ADJECTIVES, ASKED, HEAD, MODIFIER, NOUN
from atn.grammars.english.network.terms import GAP, TERM
from atn.grammars.english.network.verbs import ADVERB, AGENT, VERB_PHRASE

_CLAUSES = [UTTERANCE, SENTENCE, INVERTED, INFINITIVE, QUESTION, ASKED]
NETWORK = Network(
    [*_CLAUSES, TERM, GAP, NOUN, HEAD, ADJECTIVES, MODIFIER, VERB_PHRASE, AGENT, ADVERB],
    trusted=True,
)
