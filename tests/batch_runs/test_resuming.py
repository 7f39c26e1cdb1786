import json
import shutil
import signal
import subprocess
import sys

import psutil
import pytest

import atn

posix = pytest.mark.skipif(sys.platform == "win32", reason="uses signals and locks")
SENTENCES = "Bill walks\nZoë walks\nJohn seeks a unicorn\n"


@pytest.fixture
def done(tmp_path):
    """The input and output of a finished run."""
    (tmp_path / "in.txt").write_text(SENTENCES, "utf-8")
    atn.batch(tmp_path / "in.txt", tmp_path / "out")
    return tmp_path / "in.txt", tmp_path / "out"


def test_a_run_resumes_from_any_byte(done):
    source, output = done
    whole = output.read_bytes()
    for size in [*range(0, len(whole), 23), whole.index(b"\n"), whole.index(b"\n") + 1, len(whole)]:
        output.write_bytes(whole[:size] + b"\0" * (size % 2))
        assert atn.batch(source, output) == (3, 2, 1, 0, 0, 3, whole[:size].count(b"\n"))
        assert output.read_bytes() == whole


@pytest.mark.parametrize("size", [0, 5, 40])
def test_a_kill_while_the_record_is_written_does_no_harm(done, size):
    source, output = done
    record = output.with_name("out.resume")
    record.write_bytes(record.read_bytes()[:size])
    output.write_bytes(b"")
    assert atn.batch(source, output).accepted == 2


def test_deleting_the_output_starts_again_with_other_options(done):
    done[1].unlink()
    assert atn.batch(*done, limit=1).readings == 2


def test_the_same_sentences_may_come_from_another_file(done):
    moved = done[0].with_name("moved.txt")
    moved.write_text(SENTENCES, "utf-16")
    assert atn.batch(moved, done[1]).resumed == 3


def edit(name, change):
    def spoil(folder):
        (folder / name).write_bytes(change((folder / name).read_bytes()))

    return spoil


def test_a_later_release_with_more_options_resumes_a_run(done, tmp_path):
    whole = (tmp_path / "out").read_bytes()
    record = json.loads((tmp_path / "out.resume").read_text())
    del record["options"]["timeout"]
    (tmp_path / "out.resume").write_text(json.dumps(record | {"release": "0.0.1"}))
    (tmp_path / "out").write_bytes(whole.splitlines(keepends=True)[0])
    assert atn.batch(tmp_path / "in.txt", tmp_path / "out").resumed == 1
    assert (tmp_path / "out").read_bytes() == whole


def test_a_record_from_before_the_choice_of_readings_is_of_them_all(done, tmp_path):
    record = json.loads((tmp_path / "out.resume").read_text())
    assert record["options"].pop("readings") == "all"
    (tmp_path / "out.resume").write_text(json.dumps(record))
    assert atn.batch(*done).resumed == 3
    with pytest.raises(atn.FileError, match=r"other options \(--readings all\)"):
        atn.batch(*done, readings="preferred")


@pytest.mark.parametrize(
    ("spoil", "options", "message"),
    [
        (edit("in.txt", lambda data: data + b"Mary runs"), {}, "another input"),
        (edit("in.txt", lambda data: data.replace(b"unicorn", b"fish")), {}, "another input"),
        (None, {"notation": "ascii", "cataphora": True}, r"other options \(no --cataphora, --notation unicode\)"),
        (None, {"max_work": 99_999}, "--max-work 6000000"),
        (lambda folder: (folder / "out.resume").unlink(), {}, "no record out.resume"),
        (edit("out.resume", lambda data: data.replace(b'batch": 1', b'batch": 2')), {}, "has format 2"),
        (edit("out.resume", lambda data: b"my notes"), {}, "not the record of a batch run"),
        (edit("out", lambda data: data.split(b"\n", 1)[1]), {}, "line 1: this line is not what the run wrote"),
        (edit("out", lambda data: data + data), {}, "line 4: this line is not"),
        (edit("out", lambda data: data + b"my notes"), {}, "line 4: this line is not"),
    ],
)
def test_the_output_of_another_run_is_refused_and_kept(done, tmp_path, spoil, options, message):
    if spoil:
        spoil(tmp_path)
    before = {file: file.read_bytes() for file in tmp_path.iterdir()}
    with pytest.raises(atn.FileError, match=message):
        atn.batch(*done, **options)
    assert {file: file.read_bytes() for file in tmp_path.iterdir()} == before


def test_a_changed_grammar_file_is_another_option(tmp_path):
    grammar, source = tmp_path / "g.cfg", tmp_path / "in.txt"
    source.write_text("a\n")
    grammar.write_text("S -> 'a'\n")
    atn.batch(source, tmp_path / "out", grammar=grammar)
    assert atn.batch(source, tmp_path / "out", grammar=shutil.copy(grammar, tmp_path / "moved.cfg")).resumed == 1
    grammar.write_text("S -> 'a' | 'b'\n")
    with pytest.raises(atn.FileError, match="another --grammar, or the file has changed"):
        atn.batch(source, tmp_path / "out", grammar=grammar)


@posix
def test_a_second_run_cannot_write_while_the_first_does(done):
    def intrude(summary):
        atn.batch(*done)

    with pytest.raises(atn.FileError, match="another run is writing"):
        atn.batch(*done, watch=intrude)


def size(path):
    return path.stat().st_size if path.exists() else 0


@posix
def test_runs_that_are_killed_in_turn_lose_and_double_no_line(corpus, tmp_path, start, until):
    source, output = tmp_path / "in.txt", tmp_path / "out"
    source.write_text((corpus[0].read_text() + "\n") * 50)
    for jobs, end in [(1, signal.SIGKILL), (2, signal.SIGKILL), (2, signal.SIGINT)]:
        before = size(output)
        run = start("-m", "atn", "batch", source, "--output", output, "--jobs", jobs, stderr=subprocess.PIPE, text=True)
        until(lambda before=before: size(output) > before + 2000)
        workers = psutil.Process(run.pid).children()
        run.send_signal(end)
        said = run.communicate()[1]  # This returns only when the workers, which share the pipe, are gone too.
        assert len(workers) == (0 if jobs == 1 else jobs)
        assert (run.returncode, "resumes" in said) == ((130, True) if end == signal.SIGINT else (-end, False))
        assert "Traceback" not in said
    assert (corpus[1] * 50).startswith(output.read_bytes())


def test_a_killed_local_worker_is_replaced(corpus, tmp_path, monkeypatch):
    others, killed = set(psutil.Process().children()), []

    def kill_one(summary):
        if summary.accepted and not killed:
            killed.append((set(psutil.Process().children()) - others).pop())
            killed[0].kill()

    monkeypatch.setattr("atn.batch_runs.corpus._WATCH_SECONDS", -1)
    atn.batch(corpus[0], tmp_path / "out", jobs=2, watch=kill_one)
    assert killed
    assert (tmp_path / "out").read_bytes() == corpus[1]
    assert set(psutil.Process().children()) == others


def test_the_record_has_a_format_version(done):
    assert json.loads(done[1].with_name("out.resume").read_text())["atn-batch"] == 1
