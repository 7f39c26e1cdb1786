"""Mapping files, of which version 1 defines words by queries, and version 2 states a schema."""

from os import PathLike

from atn.documents import Document, Keys
from atn.errors import FileError
from atn.models.schemas.files import KEYS, read_schema
from atn.models.schemas.schema import Schema
from logic.models import Individual, spelling


class Mapping:
    """The keys of `names` are spellings. `queries` has each query under its keys in the file."""

    def __init__(self, path: str | PathLike[str] | None = None) -> None:
        self.names: dict[str, Individual] = {}
        self.queries: dict[Keys, str] = {}
        self.schema: Schema | None = None
        self.is_given = path is not None
        if path is None:
            return
        self.document = document = Document(path, ("individuals", "names", "words"), KEYS)
        if document.version == 2:
            self.schema = read_schema(document)
            return
        given = {("words", word): query for word, query in document.table("words").items()}
        for keys, query in (
            given | {(key,): document.top[key] for key in document.top.keys() & {"individuals"}}
        ).items():
            if not isinstance(query, str):
                raise self.fault(keys, 'this must be a query, such as "SELECT name FROM people"')
            self.queries[keys] = query
        for name, value in document.table("names").items():
            if type(value) not in (str, int):
                raise self.fault(("names", name), "a name denotes a value in the database: a text or a whole number")
            self.names[spelling(name)] = value

    def fault(self, keys: Keys, cause: str) -> FileError:
        return self.document.fault(keys, cause)
