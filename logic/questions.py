"""Questions as terms, each of which denotes its own answer.

A yes/no question is a formula. "Who walks?" is a set of individuals: λu[person*(u) ∧ walk*(u)]. "How many men walk?"
is HOW_MANY applied to such a set.
"""

from logic.terms import Const, Postulate
from logic.types import E, Function, relation

HOW_MANY = Const("how-many", Function(relation(E), E), Postulate.NAME)
"""The size of a set of individuals."""
