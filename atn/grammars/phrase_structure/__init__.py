"""NLTK's context-free (.cfg), probabilistic (.pcfg) and feature grammars (.fcfg), as networks.

`reading` gives a file's productions, and `network` makes a subnet of those for each category. In a feature grammar the
arcs unify (`items`, `features`, `unification`) what `filters` let through, and SEM terms become the translations of
rules (`semantics`, `storage`). Those of DRT become formulas too (`boxes`, `anaphora`).
`written` goes the other way, from a tree to a sentence.
"""

from os import PathLike
from pathlib import PurePath

from atn.derivations.grammar import Grammar
from atn.files import read_lines
from atn.grammars.phrase_structure.grammar import ContextFreeGrammar
from atn.grammars.phrase_structure.probabilities import ProbabilisticGrammar
from atn.grammars.phrase_structure.reading import read_grammar


def load(path: str | PathLike[str]) -> Grammar:
    """The grammar in a file. Raises FileError, with the line and column of the fault."""
    suffix = PurePath(path).suffix.lower()
    if suffix == ".pcfg":
        return ProbabilisticGrammar(read_grammar(path, probabilistic=True))
    if suffix != ".fcfg":
        return ContextFreeGrammar(read_grammar(path))
    from atn.grammars.phrase_structure.feature_grammar import FeatureGrammar
    from atn.grammars.phrase_structure.nltk_features import category_reader, has_boxes

    dynamic = has_boxes(read_lines(path))
    return FeatureGrammar(read_grammar(path, category_reader(dynamic)), dynamic)
