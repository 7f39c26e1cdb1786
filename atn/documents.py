"""What model, mapping and lexicon files share: TOML with a version, and faults that name their key and line."""

import re
import tomllib
from collections.abc import Collection, Iterable
from os import PathLike
from typing import Any

from atn.errors import FileError
from atn.files import read_text
from logic.models import spelling
from logic.nearest import nearest_words

VERSION = 1
Keys = tuple[str, ...]


class Document:
    def __init__(self, path: str | PathLike[str], keys: Collection[str], *later: Collection[str]) -> None:
        """`keys` are those that the top level may have, and `later` those of each later version."""
        self.path, self.text = path, read_text(path)
        try:
            self.top: dict[str, Any] = tomllib.loads(self.text)
        except RecursionError:
            raise FileError(path, "the lists are nested too deeply") from None
        except ValueError as error:
            raise self._syntax_error(str(error)) from None
        versions = {str(number): each for number, each in enumerate((keys, *later), VERSION)}
        if str(version := self.top.get("version", VERSION)) not in versions:
            raise self.fault(("version",), f"this release reads version {' or '.join(versions)}, not {version!r}")
        self.version, keys = int(version), versions[str(version)]
        for key in self.top:
            if key != "version" and key not in keys:
                hints = [f"; {key} needs version = {number}" for number in versions if key in versions[number]]
                hint = "".join(hints) or ", and words go under [words]" * ("words" in keys)
                raise self.fault((key,), f"unknown key; the keys are {', '.join(keys)}{hint}")

    def _syntax_error(self, message: str) -> FileError:
        place = re.fullmatch(r"(.*) \(at line (\d+), column (\d+)\)", message, re.DOTALL)
        if not place:
            return FileError(self.path, f"this is not TOML: {message}")
        line = self.text.split("\n")[int(place[2]) - 1]
        hint = ""
        if re.search("[“”‘’]", line):
            hint = '; quotation marks must be straight: "…"'
        elif place[1] == "Invalid value":
            hint = '; text needs quotation marks, and a tuple square brackets: ["john", "mary"]'
        return FileError(self.path, f"this is not TOML: {place[1].lower()}{hint}", int(place[2]), int(place[3]))

    def table(self, key: str) -> dict[str, Any]:
        """A table whose keys are words. No two may differ only in their spelling."""
        table = self.top.get(key, {})
        if not isinstance(table, dict):
            raise self.fault((key,), f"this must be a table, under the heading [{key}]")
        seen: dict[str, str] = {}
        for word in table:
            if (first := seen.setdefault(spelling(word), word)) != word:
                raise self.fault((key, word), f"this is the same word as {first!r}")
        return table

    def fault(self, keys: Keys, cause: str) -> FileError:
        """An error at the line of the last of these keys that starts one."""
        start, line = 0, None
        for key in keys:
            pattern = re.compile(rf"^[ \t]*(\[(?:\w+\.)?)?[\"']?{re.escape(key)}[\"']?[ \t]*[=.\]]", re.MULTILINE)
            if not (found := pattern.search(self.text, start)):
                break
            start, line = found.start(), self.text.count("\n", 0, found.start()) + 1
            if not found[1]:
                break
        return FileError(self.path, f"{'.'.join(keys)}: {cause}", line)


def nearest(word: object, known: Iterable[object]) -> str:
    """A suggestion for the end of a message, or nothing."""
    by_text = {str(one): one for one in known}
    return "".join(f"; did you mean {by_text[near]!r}?" for near in nearest_words(str(word), by_text, key=spelling))
