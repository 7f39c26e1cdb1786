"""Entailment in intensional logic, by Z3.

unfolding       the meaning postulates and the two-sorted translation leave plain higher-order logic
encoding        what the next three share: a walk over such a formula
unbounded       first-order logic over domains of any size. It is trusted for proofs only
finite          domains of given sizes. It is trusted for countermodels only
found           what Z3 found there, evaluated again in Python
countermodels   that, as a Model for the user
prover          takes turns between proving and refuting
"""
