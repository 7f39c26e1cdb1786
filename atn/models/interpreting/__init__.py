"""From a reading to a query on an ordinary database, in stages, as in Landsbergen (1980).

`lexicon` and `names` give English the database's words. `logical_forms` and `scopes` make a formula a question.
`sorting` finds the kinds and the `senses` that make it sensible, and `compiling` gives its conditions on rows.
`planning` leads a reading through all that, and `answering` runs the query.
"""
