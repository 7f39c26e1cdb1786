"""What the logic raises on bad input."""


class LogicError(ValueError):
    """Input that the logic cannot use. The message names the cause."""


class FormulaError(LogicError):
    """A syntax or type error in a typed-in formula. It prints with a pointer at the place."""

    def __init__(self, cause: str, text: str, position: int) -> None:
        super().__init__(cause, text, position)
        self.cause, self.text, self.position = cause, text, position

    def __str__(self) -> str:
        start = max(self.text.rfind("\n", 0, self.position) + 1, self.position - 60)
        excerpt = self.text[start : self.position + 40].split("\n")[0].replace("\t", " ")
        return f"column {self.position + 1}: {self.cause}\n  {excerpt}\n  {' ' * (self.position - start)}^"


class TooLargeError(LogicError):
    """A formula, or the work on it, is past a limit. `limit` is "length", "nesting" or "work"."""

    def __init__(self, message: str, limit: str) -> None:
        super().__init__(message, limit)
        self.limit = limit

    def __str__(self) -> str:
        return str(self.args[0])
