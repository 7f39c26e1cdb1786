"""Everyday English: PTQ's rules and more, over an open vocabulary."""

from atn.grammars.english.grammar import English

__all__ = ["English"]
