"""Network files: an ATN after Woods (1970) with its words and translations, as text.

A file is only ever read as data: its tests and actions become closures over the few operations of `forms`.
The format is in docs/reference/networks.md.
"""
