"""The syntax of a network file, and how a fault in one is reported."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import Any, cast

from lark import Lark, Token, Tree, UnexpectedInput

from atn.errors import FileError
from atn.files import read_text
from logic.nearest import nearest_words

VERSION = "1"
DEEPEST = 100
"""How deep a form, a test or a type may nest."""

_DECLARATIONS = ("CATEGORY", "CONSTANT", "RULE", "VARIABLE", "WORDS", "NETWORK")
_ARCS = ("CAT", "WRD", "MEM", "TST", "PUSH", "VIR", "JUMP", "POP")
_CLAUSES = ("IF", "SETR", "ADDL", "ADDR", "SENDR", "LIFTR", "HOLD", "TO")
_OTHERS = ("VERSION", "AS", "FROM", "NIL", "NOT", "AND", "OR", "AGREES")
KEYWORDS = (*_DECLARATIONS, *_ARCS, *_CLAUSES, *_OTHERS)

_IN_NAME = r"""[^\s#"“”,:;()\[\]{}=!&|*.<>⟨⟩]"""
_IN_WORD = r"""[^\s#"“”,\[\]=]"""
_GRAMMAR = rf"""
start: _NL? version? (category | constant | rule | variable | words | network)*
version: VERSION NAME _NL

category: CATEGORY names ":" type _NL
constant: CONSTANT spellings ":" type [NAME] _NL
rule: RULE NAME "(" parts ")" ":" NAME "=" FORMULA _NL
variable: VARIABLE NAME ":" NAME "=" FORMULA _NL
names: NAME ("," NAME)*
spellings: spelling ("," spelling)*
spelling: NAME [AS NAME]
parts: (part ("," part)*)?
part: NAME ":" NAME
type: NAME | _LEFT type "," type _RIGHT

words: WORDS NAME [features] _NL entry*
entry: texts [features] ["=" FORMULA] _NL
texts: (WORD | QUOTED) ("," (WORD | QUOTED))*
features: "[" feature ("," feature)* "]"
feature: NAME ("=" (NAME | QUOTED) ("|" (NAME | QUOTED))*)?

network: NETWORK NAME _NL state*
state: NAME ":" _NL? arc*
arc: head clause* _NL (clause+ _NL)*
head: (CAT | PUSH) NAME | WRD QUOTED | MEM QUOTED+ | TST | JUMP | VIR NAME (FROM NAME)? | POP form
clause: IF test | (SETR | ADDL | ADDR | SENDR | LIFTR) NAME form | SENDR HOLD NIL | HOLD form | TO NAME

?test: conjunction | conjunction (OR conjunction)+ -> any
?conjunction: condition | condition (AND condition)+ -> all
?condition: form -> filled | NOT condition -> negation | "(" test ")"
          | form "=" form -> same | form "!=" form -> different | form AGREES form -> agrees
?form: narrowed | narrowed ("|" narrowed)+ -> joined
?narrowed: simple | simple ("&" simple)+ -> common
?simple: STAR -> star | NAME -> register | QUOTED -> symbol | NIL -> nil | HOLD -> hold_list
       | simple "." NAME -> getf | NAME "(" (form ("," form)*)? ")" -> build

STAR: "*"
_LEFT: "<" | "⟨"
_RIGHT: ">" | "⟩"
NAME: /(?!({"|".join(KEYWORDS)})(?!{_IN_NAME})){_IN_NAME}+/
WORD: /(?!({"|".join(_DECLARATIONS)})(?!{_IN_NAME})){_IN_WORD}+/
QUOTED: /"([^"\\\n]|\\["\\])+"|“[^”\n]+”/
FORMULA: /(?!\s)([^\n#"]|"([^"\\\n]|\\.)*"|")+/
_NL: /\n(\s|#[^\n]*)*/
%ignore /[^\S\n]+|#[^\n]*/
""" + "".join(f"{keyword}: /{keyword}(?!{_IN_NAME})/\n" for keyword in KEYWORDS)

_GROUPS = {
    "a form": ("STAR", "NAME", "QUOTED", "NIL", "HOLD"),
    "a word": ("WORD", "QUOTED"),
    f"an arc ({', '.join(_ARCS)})": _ARCS,
    f"a clause ({', '.join(_CLAUSES)})": _CLAUSES,
    f"a declaration ({', '.join(_DECLARATIONS)})": _DECLARATIONS,
    "a type": ("NAME", "_LEFT"),
}
_TERMINALS = {
    "QUOTED": "a word in double quotes", "FORMULA": "a formula", "COLON": "':'", "COMMA": "','",
    "RPAR": "')'", "RSQB": "']'", "_RIGHT": "'>'", "_NL": "the end of the line",
}  # fmt: skip
_ANNOUNCED = re.compile(r"(?:\s|#.*+)*+VERSION[^\S\n]+([^\s#]+)")
_NEXT = re.compile(rf"{_IN_NAME}{{1,40}}|.", re.DOTALL)


class Syntax(Tree[Any]):
    """A node of a file's syntax tree. `data` is the name of its rule above, which says what its children are."""

    children: list[Any]

    def find(self, kind: str) -> Iterator[Syntax]:
        """The nodes of one kind in this tree, in the order of the text."""
        if self.data == kind:
            yield self
        for child in self.children:
            if isinstance(child, Syntax):
                yield from child.find(kind)


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr", propagate_positions=True, tree_class=Syntax)


class NetworkSource:
    """A file and its syntax tree."""

    def __init__(self, path: Path) -> None:
        self.path, self.text = path, read_text(path)
        self.remarks: list[tuple[int, str]] = []
        """Likely mistakes that do not stop the grammar from running, each with its place in the text."""
        if (version := _ANNOUNCED.match(self.text)) and version[1] != VERSION:
            cause = f"the file is in version {version[1]} of the format, and this release reads version {VERSION}"
            raise self.fault(version.start(1), cause)
        try:
            self.tree = cast(Syntax, _parser().parse(self.text))
        except UnexpectedInput as error:
            raise self._syntax_error(error) from None
        level = [self.tree]
        for _ in range(DEEPEST):
            level = [child for tree in level for child in tree.children if isinstance(child, Syntax)]
        if level:
            raise self.fault(level[0], f"this nests more than {DEEPEST} levels deep")

    def all(self, kind: str) -> list[Syntax]:
        """The declarations of one kind."""
        return [tree for tree in self.tree.children if tree.data == kind]

    def quote(self, tree: Syntax) -> str:
        """A piece of one line, as it is written."""
        return " ".join(self.text[tree.meta.start_pos : tree.meta.end_pos].split())

    def fault(self, at: Syntax | Token | int, cause: str) -> FileError:
        offset = _offset(at)
        return FileError(
            self.path, cause, self.text.count("\n", 0, offset) + 1, offset - self.text.rfind("\n", 0, offset)
        )

    def unknown(self, name: Token, cause: str, known: Iterable[str]) -> FileError:
        """The fault of a name that nothing defines, with the nearest that is defined."""
        return self.fault(name, cause + "".join(f"; did you mean {other}?" for other in nearest_words(name, known)))

    def remark(self, at: Syntax | Token, cause: str) -> None:
        self.remarks.append((_offset(at), cause))

    def _syntax_error(self, error: Any) -> FileError:
        offset, possible = error.pos_in_stream, set(error.interactive_parser.accepts())
        found = "\n" if (match := _NEXT.match(self.text, offset)) is None else match[0]
        before = self.text[self.text.rfind("\n", 0, offset) + 1 : offset].split()
        if found in '"“' and "QUOTED" in possible:
            return self.fault(offset, "these quotes are empty or never closed")
        expected = _expected(
            possible if before else possible - {"_NL"}, "a name" if before else "a state, such as 'start:'"
        )
        cause = f"expected {expected}, not {'the end of the line' if found == chr(10) else repr(found)}"
        # A misspelt keyword at the start of a line is taken for a state or a word, so the fault shows after it.
        first = before[0] if len(before) == 1 and before[0] not in KEYWORDS and ":" not in before[0] else found
        meant = nearest_words(first, KEYWORDS, cutoff=0.8)
        if found in KEYWORDS and first == found and before and "NAME" in possible:
            cause += ", which is a keyword"
        elif meant and meant[0] != first and (first != found or meant[0] in possible):
            cause += f"; is {first!r} meant to be the keyword {meant[0]}?"
        elif found == "=" and before[-2:-1] and before[-2] in _CLAUSES:
            cause += f"; write {before[-2]} {before[-1]} and the form, with no '='"
        return self.fault(offset, cause)


def unquoted(token: Token) -> str:
    if token.type != "QUOTED":
        return str(token)
    return re.sub(r"\\(.)", r"\1", token[1:-1]) if token[0] == '"' else token[1:-1]


def _offset(at: Syntax | Token | int) -> int:
    return at.meta.start_pos if isinstance(at, Syntax) else at if isinstance(at, int) else at.start_pos or 0


def _expected(possible: set[str], name: str) -> str:
    choices = []
    for description, terminals in _GROUPS.items():
        if possible.issuperset(terminals):
            choices.append(description)
            possible = possible.difference(terminals)
    choices += [description for terminal, description in {"NAME": name, **_TERMINALS}.items() if terminal in possible]
    choices = choices or [{"LPAR": "'('", "EQUAL": "'='"}.get(terminal, terminal) for terminal in sorted(possible)]
    return " or ".join(filter(None, [", ".join(choices[:-1]), choices[-1]]))
