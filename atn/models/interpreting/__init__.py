"""From a reading to a query on an ordinary database, in the stages of Landsbergen (1980).

`lexicon` and `names` give English the database's words. `logical_forms` and `scopes` make a reading's formula a question.
`sorting` finds the sorts and the `senses` that make it sensible, and `compiling` gives its conditions on rows.
"""
