"""Grammars: each is a network that says which phrases exist, and rules that say what each is worth."""

__all__: list[str] = []
