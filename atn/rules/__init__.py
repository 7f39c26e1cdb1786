"""Rule files: a grammar stated once, read into a book of rules, and compiled to an ordinary network."""
