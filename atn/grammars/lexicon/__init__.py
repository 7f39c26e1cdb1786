"""Words as a user describes them, for `ptq` and `english`: entries, their inflections, and the files that list them."""
