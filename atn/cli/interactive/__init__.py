"""The parts of `atn repl`: a `session` keeps the options, `commands` act on it, and the `prompt` reads lines."""

__all__: list[str] = []
