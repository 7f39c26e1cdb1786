"""The calls behind the commands. Their public names are those of the package `atn`."""

__all__: list[str] = []
