"""Network files: an ATN after Woods (1970) with its words and translations, as text. docs/networks.md has the format.

A file is only ever read as data: its tests and actions become closures over the few operations of `forms`.
"""
