"""From a formula back to English, after Ranta (2011).

A formula is simplified, stripped to its skeleton and drafted by `english`'s rules. The draft gets its pronouns, is
spelt, and is parsed back. `sentences` runs these steps; `glossing` adds what sets a reading apart.
"""
