"""From a skeleton to a draft. Each drafter builds on the one before: nouns, terms, relations, operators, predicates,
clauses, moods."""
