import gzip
import io
import random
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from atn import FileError, files
from atn.files import BadLine, decode_lines, read_lines, read_text, scan_lines

LINES = ["Zoë’s café is open", "", "  Bill walks…"]
TEXT = "\n".join(LINES) + "\n"


class Trickle(io.RawIOBase):
    """A pipe that gives a few bytes at a time."""

    def __init__(self, data, size):
        self.data, self.size = io.BytesIO(data), size

    def read(self, size=-1):
        return self.data.read(self.size)


def decoded(data):
    return list(decode_lines(io.BytesIO(data), "f"))


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-le", "utf-32-be"]
)
def test_encoding_and_line_ends_make_no_difference(encoding, end, tmp_path):
    (tmp_path / "f").write_bytes(TEXT.replace("\n", end).encode(encoding))
    assert read_text(tmp_path / "f") == TEXT


@pytest.mark.parametrize("text", ["a\n", "Bill walks", "S -> NP[NUM=?n] VP[SEM=<\\x.f(x)>]\n", "{}[]();;,,\n" * 9])
@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
def test_short_or_symbolic_utf16_needs_no_mark(text, encoding):
    assert decoded(text.encode(encoding)) == text.splitlines()


@given(
    st.lists(st.text("aé λ😀\t\u2028\x0c")),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-32"]),
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.integers(1, 9),
)
def test_lines_do_not_depend_on_how_a_pipe_cuts_them(lines, encoding, end, size):
    data = "".join(line + end for line in lines).encode(encoding) if lines else b""
    assert list(decode_lines(Trickle(data, size), "pipe")) == lines


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("length", [2046, 2047, 2048, 32767])
def test_a_surrogate_pair_may_stand_anywhere_in_utf16_without_a_mark(encoding, length):
    text = "a" * length + "😀"
    assert decoded(text.encode(encoding)) == [text]


@pytest.mark.parametrize(
    ("encoding", "said"),
    [
        ("cp1250", ["f, line 2: this is not UTF-8, so it is read as Windows-1252, which gives 'Dvoøák'"]),
        ("utf-16-be", ["f: there is no byte-order mark"]),
        ("utf-16", []),
        ("utf-8", []),
    ],
)
def test_an_encoding_that_is_a_guess_is_noted_once(caplog, encoding, said):
    decoded("Bill walks\nso does Dvořák\nand Čapek\n".encode(encoding))
    assert [message.split(";")[0] for message in caplog.messages] == said


def test_a_tilde_is_the_home_folder(tmp_path, monkeypatch):
    for variable in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(variable, str(tmp_path))
    (tmp_path / "f").write_text("a")
    assert read_text("~/f") == "a\n"


def test_a_line_is_given_before_the_next_arrives():
    pipe = Trickle(b"a\nb\nc\n", 2)
    assert next(decode_lines(pipe, "pipe")) == "a"
    assert pipe.data.tell() == 2


@pytest.mark.parametrize(
    "data",
    [
        unicodedata.normalize("NFD", "Zoë and Renée\n").encode(),
        "Zoë\xa0and\xa0Renée".encode(),
        "Zoë and ".encode() + "Renée\n".encode("cp1252"),
        b"\xef\xbb\xbf" + "Zoë and Renée\n".encode("cp1252"),
        "Zoë and Renée".encode() + b"\0" * 60 + b"\r\n",
        "Zoë and Renée\x1a".encode(),
    ],
)
def test_invisible_differences_are_removed(data):
    assert decoded(data) == ["Zoë and Renée"]


@pytest.mark.parametrize("text", ["määräävä hääyö", "“Ação”… — é", "« Été » déjà", "Þýðing", "# ××××××", "Ljunglöf"])
def test_western_languages_are_not_taken_for_another_script(text):
    assert decoded(text.encode("cp1252")) == [text]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Маша идёт", "cp1251"),
        ("比尔走路", "gbk"),
        ("ビルが歩く", "cp932"),
        ("빌이 걷는다", "cp949"),
        ("τρέχει", "cp1253"),
    ],
)
def test_another_code_page_is_refused_with_its_line(text, encoding):
    with pytest.raises(FileError, match="f, line 2: the text is neither UTF-8 nor Windows-1252"):
        decoded(f"Bill walks\n{text}\n".encode(encoding))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"PK\x03\x04\x14\0", "a workbook"),
        (gzip.compress(b"Bill walks"), "gzip"),
        (b"{\\rtf1\\ansi Bill walks}", "rich text"),
        (random.Random(1).randbytes(3000), "not a text file"),
        (bytes(5000), "not a text file"),
        ("Bill walks\n".encode("utf-16") + b"x", "line 2: the text is not valid UTF-16"),
        (b"Bill walks\nMary\0 runs\n", "line 2: this is not text"),
    ],
    ids=range(7),
)
def test_what_is_not_text_is_named(data, cause):
    with pytest.raises(FileError, match=cause):
        decoded(data)


def test_scanning_goes_on_past_bad_and_endless_lines(monkeypatch):
    monkeypatch.setattr(files, "LONGEST_LINE", 1000)
    lines = list(scan_lines(io.BytesIO(b"one\nt\0wo\n" + b"x" * 300_000 + b"\nfour"), "f"))
    assert [isinstance(line, BadLine) for line in lines] == [False, True, True, False]
    assert "limit of 1,000 characters" in lines[2].cause
    assert lines[3] == "four"


@pytest.mark.parametrize("name", ["missing", ".", "a\0b", "example:missing"])
def test_a_path_that_is_no_file_is_a_file_error(name):
    with pytest.raises(FileError):
        list(read_lines(name))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_standard_input_is_read_like_a_file(cli, encoding):
    saved = "Bill walks\r\n \r\nMary runs".encode(encoding)
    assert cli("count", stdin=saved).stdout == "2\tBill walks\n2\tMary runs\n"
