"""M-grammar (Landsbergen 1981): Montague grammar whose every rule has an inverse, so that its parser is right by
construction."""

from atn.grammars.mgrammar.checker import Fault, check
from atn.grammars.mgrammar.grammar import MGrammar
from atn.grammars.mgrammar.m_rules import MRule, Scheme
from atn.grammars.mgrammar.strees import STree, Variable
from atn.grammars.mgrammar.surface import SurfaceGrammar

__all__ = ["Fault", "MGrammar", "MRule", "STree", "Scheme", "SurfaceGrammar", "Variable", "check"]
