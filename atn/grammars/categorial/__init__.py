"""Combinatory categorial grammars, after Hepple and Morrill (1989), with lexicons in NLTK's CCG format."""

from atn.grammars.categorial.combinators import COMBINATORS, weak_reduction

__all__ = ["COMBINATORS", "weak_reduction"]
