"""CSV and TSV as people and spreadsheets save them.

The header is found by the names of the columns that the caller needs. That settles the separator too, and whatever
stands above the header is a title.
"""

import csv
import re
from collections import Counter, deque
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice, zip_longest
from os import PathLike
from typing import NamedTuple

from atn.errors import FileError
from atn.files import BadLine, read_lines

HEADER_WITHIN = 50
"""How many lines are searched for the header."""

_SEPARATORS = "\t,;|"
_NO_SEPARATOR = "\x1f"
"""For a table of one column, in whose cells any punctuation may stand unquoted."""
_FENCE = "```"
_NUMBER = re.compile(r"\s*[A-Za-z_(-]{0,4}\d[\w.)/:-]*\s*")
"""A number or a label with one, such as 12, 3b or s-01."""
_NO_HEADING = re.compile(r"(?!(19|20)\d\d$)-?[\d.,]+")
"""A number that is no year."""
_UNENDED = 'a quoted cell does not end where it should; inside one, write a quotation mark twice: ""'


class TableRow(NamedTuple):
    line: int
    """Where the row starts, counting from 1."""
    cells: dict[str, str]
    """The trimmed text under each heading, by its `column_name`. A cell that is left out is empty."""
    fault: str | None = None
    """Why the cells cannot be trusted."""


class Header(NamedTuple):
    line: int
    separator: str
    columns: list[str]


def read_table(path: str | PathLike[str], required: Sequence[str], optional: Sequence[str] = ()) -> Iterator[TableRow]:
    """The rows of a file that are not blank. Raises FileError at the first fault.

    Each row has a cell for every `optional` column, whether the file has that column or not.
    """
    return _sound(scan_table(read_lines(path), str(path), required, optional), path)


def scan_table(
    lines: Iterable[str], name: str, required: Sequence[str], optional: Sequence[str] = (), header: Header | None = None
) -> Iterator[TableRow]:
    """As `read_table`, for a reader that goes on past a row with a fault."""
    lines = iter(lines)
    top = list(islice(lines, HEADER_WITHIN))
    header = header or find_header(top, required)
    if header is None:
        raise FileError(name, _no_header(top, required))
    for column in map(column_name, (*required, *optional)):
        if header.columns.count(column) > 1:
            raise FileError(name, f"more than one column is called {column!r}; rename or remove one", header.line)
    empty = dict.fromkeys([*filter(None, header.columns), *map(column_name, optional)], "")
    for number, cells, fault in _records(chain(top[header.line :], lines), header):
        if fault or (any(cells) and not _is_no_data(cells, header)):
            named = {column: cell for column, cell in zip(header.columns, cells, strict=False) if column}
            yield TableRow(number, empty | named, fault or _overflow(cells, header))


def whole_table(path: str | PathLike[str]) -> tuple[list[str], str, Iterator[tuple[int, list[str]]]]:
    """The headings as they are spelt, the separator, and the line and cells of each row, where no column is required.

    Raises FileError at the first fault.
    """
    top = list(islice(read_lines(path), HEADER_WITHIN))
    if (header := _likeliest_header(top)) is None:
        raise FileError(path, "the file is empty; it needs a header row")
    headings = [" ".join(cell.split()) for cell in _split(top[header.line - 1], header.separator) or () if cell.strip()]
    if number := next(filter(_NO_HEADING.fullmatch, headings), None):
        raise FileError(path, f"{number!r} is no heading; the first row must name the columns", header.line)
    columns = list(map(column_name, headings))
    rows = scan_table(read_lines(path), str(path), columns, header=header)
    return headings, header.separator, ((row.line, [row.cells[name] for name in columns]) for row in _sound(rows, path))


def _likeliest_header(top: Sequence[str]) -> Header | None:
    """The separator is the one that cuts most lines alike, and the header the first line that fills most of them."""
    if not (lines := [header for header in _headers(top) if _width(header)]):
        return None
    shapes = Counter((line.separator, len(line.columns)) for line in lines if len(line.columns) > 1)
    separator, size = max(shapes, key=lambda shape: (shapes[shape], shape[1]), default=(_NO_SEPARATOR, 1))
    cut = [line for line in lines if line.separator == separator and len(line.columns) > 1]
    if size < 3 and 2 * len(cut) <= len({line.line for line in lines}) and (not cut or cut[0].line > lines[0].line):
        return next(line for line in lines if line.separator == _NO_SEPARATOR)  # One column, with a few commas.
    widest = max(_width(line) for line in cut if len(line.columns) <= size)
    full = [line for line in cut if 3 * _width(line) > 2 * widest]
    return next(line for line in full if not top[line.line - 1].startswith("#") or _width(line) >= widest)


def _sound(rows: Iterable[TableRow], path: str | PathLike[str]) -> Iterator[TableRow]:
    for row in rows:
        if row.fault:
            raise FileError(path, row.fault, row.line)
        yield row


def column_name(heading: str) -> str:
    """Headings are the same if they differ only in case, or in spaces, hyphens and underscores."""
    return re.sub(r"[\s_-]+", "_", heading.strip().casefold())


def find_header(top: Sequence[str], required: Sequence[str]) -> Header | None:
    """The first of these lines that has all the required headings. A lone one may be a title, so it comes last."""
    wanted = set(map(column_name, required))
    headers = list(_headers(top))
    fitting = [header for header in headers if wanted <= set(header.columns)]
    if len(wanted) == 1:  # One word can stand in a row of data by chance.
        fitting = [header for header in fitting if not any(_is_under(header, other, top) for other in headers)]
    return min(fitting, key=lambda header: (_width(header) == 1, header.line, -_width(header)), default=None)


def _headers(top: Sequence[str]) -> Iterator[Header]:
    """Each way to read one of these lines as the header."""
    for number, line in enumerate(top, 1):
        for separator in _SEPARATORS:
            if cells := _split(line, separator):
                yield Header(number, separator if len(cells) > 1 else _NO_SEPARATOR, list(map(column_name, cells)))


def _is_under(row: Header, upper: Header, top: Sequence[str]) -> bool:
    """Whether a row is data of a table that `upper` heads. If not, `upper` is at most a title."""
    if upper.line >= row.line or not all(upper.columns[1:]) or any(map(_NUMBER.fullmatch, upper.columns)):
        return False
    heading, *between, line = top[upper.line - 1 : row.line]
    below = [cells for text in top[row.line :] if (cells := _split(text, row.separator))]
    unbroken = all(text.strip(_SEPARATORS + " ") for text in between)
    # A word above a column of numbers is its heading.
    heads_numbers = any(
        _NUMBER.fullmatch(cell) and not _NUMBER.fullmatch(column)
        for cells in below[:1]
        for column, cell in zip(row.columns, cells, strict=False)
    )
    if len(upper.columns) == 1:
        is_prose = _width(row) == 1 or row.separator + " " in line
        return heading.strip().isalpha() and bool(between) and unbroken and is_prose and not heads_numbers
    cells = _split(line, upper.separator) or []
    if not 1 < len(cells) <= len(upper.columns) or (heads_numbers and row.separator == upper.separator):
        return False
    is_prose = upper.separator + " " in heading and upper.separator + " " not in line
    return any(map(_NUMBER.fullmatch, cells)) or (unbroken and not is_prose and len(cells) == len(upper.columns))


def _width(header: Header) -> int:
    return sum(map(bool, header.columns))


def _no_header(top: Sequence[str], required: Sequence[str]) -> str:
    wanted = list(map(column_name, required))
    lacking = [row for row in _headers(top) if not {*wanted} <= {*row.columns}]
    likely = max(lacking, key=lambda row: (len({*wanted} & {*row.columns}), _width(row)), default=None)
    if likely is None or not _width(likely):
        return f"the file is empty; it needs a header row with {_listed(wanted)}"
    missing = [column for column in wanted if column not in likely.columns]
    found = _listed([column for column in likely.columns if column])
    return f"no header row has the column{'s' * (len(missing) > 1)} {_listed(missing)}; line {likely.line} has {found}"


def _listed(columns: Sequence[str]) -> str:
    return ", ".join(repr(column[:40]) for column in columns[:12]) + ", …" * (len(columns) > 12)


def _is_no_data(cells: list[str], header: Header) -> bool:
    """The end of a Markdown code block, or the header again where two files were joined."""
    if cells[0].casefold()[:1] != header.columns[0][:1]:
        return cells == [_FENCE]
    return all(column_name(cell) == column for cell, column in zip_longest(cells, header.columns, fillvalue=""))


def _overflow(cells: list[str], header: Header) -> str | None:
    """A row that is longer than the header most often has a cell that was cut at a separator."""
    if len(cells) <= len(header.columns):
        return None
    width = max(place for place, column in enumerate(header.columns, 1) if column)
    if not any(cells[width:]):
        return None
    return (
        f"the row has more cells than the {width} headings of line {header.line}; "
        f"put a cell that contains {header.separator!r} in double quotes"
    )


def _records(lines: Iterator[str], header: Header) -> Iterator[tuple[int, list[str], str | None]]:
    """The line, cells and fault of each record. A quotation mark that quotes no cell spoils its own line at most."""
    numbered = enumerate(lines, header.line + 1)
    again: deque[tuple[int, str]] = deque()

    def take() -> tuple[int, str] | None:
        return again.popleft() if again else next(numbered, None)

    def continued(taken: list[tuple[int, str]]) -> Iterator[str]:
        yield taken[0][1] + "\n"
        for following in iter(take, None):
            taken.append(following)
            yield following[1] + "\n"

    for number, line in iter(take, None):
        taken = [(number, line)]
        cells = _quoted(continued(taken), header.separator) if '"' in line else None
        doubt = None
        if cells and len(taken) > 1:
            spanned = [text for _, text in taken if text.strip()]
            if _are_rows(spanned, cells, header):
                cells = None
            elif _may_be_rows(spanned, cells, header):
                cells, doubt = None, _doubt(taken[-1][0])
        if cells is None:
            again.extendleft(reversed(taken[1:]))
            del taken[1:]
            cells = _split(line, header.separator)
        fault = next((text.cause for _, text in taken if isinstance(text, BadLine)), None)
        if cells is None or doubt:
            cells, fault = line.split(header.separator), doubt or _UNENDED
        yield number, [cell.strip() for cell in cells], fault


def _are_rows(lines: list[str], cells: list[str], header: Header) -> bool:
    """Whether the lines that a quotation spans are surely rows: between tabs, a quotation mark need quote no cell."""
    rows = [line.split("\t") for line in lines]
    return (
        header.separator == "\t"
        and _swallows_separator(cells, header)
        and (all(len(row) == len(header.columns) for row in rows) or _are_numbered(rows))
    )


def _may_be_rows(lines: list[str], cells: list[str], header: Header) -> bool:
    """Whether those lines make as much sense as rows as they do as one record, which has these cells."""
    if header.separator == _NO_SEPARATOR:
        capitals = len(lines) > 2 and all(line.lstrip('" ')[:1].isupper() for line in lines)
        return capitals or any(line.rstrip().endswith((".", "!", "?")) for line in lines[:-1])
    if not _swallows_separator(cells, header):
        return False
    rows = [line.split(header.separator) for line in lines]
    full = [len(row) >= len(header.columns) for row in rows]
    if header.separator == "\t":
        return sum(full) > 1
    # In prose a space follows a comma, and between cells it seldom does.
    tight = sum(len(re.findall(re.escape(header.separator) + r"(?=\S)", cell)) for cell in cells if "\n" in cell)
    return _are_numbered(rows) or (all(full) and tight >= (len(lines) - 1) * (len(header.columns) - 1))


def _swallows_separator(cells: list[str], header: Header) -> bool:
    return any("\n" in cell and header.separator in cell for cell in cells)


def _are_numbered(rows: list[list[str]]) -> bool:
    return any(all(len(row) > 1 and _NUMBER.fullmatch(row[end]) for row in rows) for end in (0, -1))


def _doubt(last: int) -> str:
    return (
        f"a quotation runs from here to line {last}, and these lines could be one row or several; "
        'if one, take out its line breaks; if several, put this cell in double quotes and write its own mark twice: ""'
    )


def _split(line: str, separator: str) -> list[str] | None:
    """The cells of one line. Between tabs, and in a lone column, quotation marks that quote no cell are text."""
    if '"' not in line:
        return line.split(separator)
    cells = _quoted([re.sub(rf'" +(?={re.escape(separator)}|$)', '"', line)], separator)
    return line.split(separator) if cells is None and separator in ("\t", _NO_SEPARATOR) else cells


def _quoted(lines: Iterable[str], separator: str) -> list[str] | None:
    try:
        return next(csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error:
        return None
