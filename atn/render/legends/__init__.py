"""Legends: what the signs and rules in view mean, for a reader who knows predicate logic.

`legend` gathers what is in view. `signs` explains the parts of a formula, and `rules` those of a tree. Their sentences
are in the two TOML files, or in the grammar's own rule file.
"""
