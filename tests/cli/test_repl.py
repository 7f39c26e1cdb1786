import os
import sys

import pytest
from prompt_toolkit.completion import CompleteEvent
from prompt_toolkit.document import Document

import atn
from atn.cli.interactive.commands import answer
from atn.cli.interactive.completion import Completions
from atn.cli.interactive.session import Session
from atn.cli.repl import command


@pytest.fixture
def session(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("COLUMNS", raising=False)
    return Session(command, command.make_context("repl", []).params)


@pytest.fixture
def say(session, capsys):
    """Types lines, and gives all that the last one printed."""

    def type_lines(*lines):
        for line in lines:
            capsys.readouterr()
            answer(session, line)
        return "".join(capsys.readouterr())

    return type_lines


def test_the_last_sentence_is_shown_in_every_way(say):
    parse = atn.parse("John seeks a unicorn")
    assert say("John seeks a unicorn") == atn.show(parse)
    assert say(":tree") == atn.show(parse, trees=True)
    assert say(":translations") == atn.show(parse, translations=True)
    assert say(":steps") == atn.show(parse, steps=True)
    assert say(":steps 1") + "\n" + say(":steps 2") == atn.show(parse, steps=True)
    assert say(":trace") == atn.show(atn.trace("John seeks a unicorn"))
    assert say(":count") == "7\n"
    assert say(":count Bill walks", ":parse --format json") == atn.show(atn.parse("Bill walks"), "json")


def test_settings_last_and_a_command_s_options_do_not(say):
    assert say(":equivalence identity", "Bill walks").count("walk*(b)") == 2
    assert say(":parse --limit 1").count("walk*(b)") == 1
    assert say(":parse").count("walk*(b)") == 2
    assert say(":eq none", ":parse").count("walk*(b)") == 1
    assert "nothing can bind" in say("she loves Mary")
    assert "love*(m, m)" in say(":cataphora on", "she loves Mary")


def test_a_setting_that_a_command_cannot_use_does_not_block_it(say):
    assert say(":method directed", ":trace Bill walks") == atn.show(atn.trace("Bill walks"))


def test_with_a_model_a_sentence_is_asked(say):
    assert "true" in say(":model example:unicorn.toml", "John walks")
    assert say(":equivalence model", ":model none") == "model: none\nequivalence: semantic\n"
    assert "true" not in say("John walks")


def test_a_new_grammar_drops_only_what_it_cannot_use(say):
    say(":limit 3", ":grammar example:extraction.ccg", ":method normal-form")
    assert say(":grammar ptq") == "grammar: ptq\nmethod: tabled\n"
    assert say(":limit") == "limit: 3\n"


def test_an_edited_grammar_file_is_read_again(say, tmp_path):
    (tmp_path / "my grammar.cfg").write_text("S -> 'a'\n")
    assert "unknown word" in say(":grammar my grammar.cfg", "isn't")
    (tmp_path / "my grammar.cfg").write_text("S -> 'a' | \"isn't\"\n")
    assert say(":count isn't") == "1\n"


def test_formulas_need_no_escapes(say):
    assert say(r":reduce (\x [walk(x) -> run(x)])(^j)") == "walk*(j) → run*(j)\n"


def test_generating_keeps_its_own_default_length(say, cli):
    assert say(":generate --count 3") == cli("generate", "--count", 3).stdout


def test_a_picture_is_saved_in_a_new_file_only(say, tmp_path):
    assert say("Bill walks", ":save b.svg") == "saved 1 reading in b.svg\n"
    assert "the file exists" in say("Mary runs", ":save b.svg")
    assert (tmp_path / "b.svg").read_text("utf-8") == atn.show(atn.parse("Bill walks"), "svg")


def test_one_reading_is_shown_and_saved_by_its_number(say, tmp_path):
    second = atn.parse("John seeks a unicorn", reading=2)
    assert say("John seeks a unicorn", ":reading 2") == atn.show(second)
    assert say(":save 2 x.svg") == "saved reading 2 in x.svg\n"
    assert (tmp_path / "x.svg").read_text("utf-8") == atn.show(second, "svg")
    assert say(':save "2 x.svg"') == "saved 2 readings in 2 x.svg\n"
    assert say(":reading all") == "readings: all\n"


@pytest.mark.parametrize("line", ["Bill wlaks", ":tree Bill Mary", ":count walks", ":trace walks"])
def test_a_rejected_line_does_not_replace_the_last_sentence(say, line):
    assert say("Mary runs", line, ":parse") == atn.show(atn.parse("Mary runs"))


def test_the_legend_is_a_command_and_a_setting(say):
    plain, explained = (atn.show(atn.parse("Bill walks"), legend=legend) for legend in (False, True))
    assert say("Bill walks", ":legend") == explained != plain
    assert say("Bill walks") == plain
    assert say(":legend on", "Bill walks") == explained
    assert say(":legend off", "Bill walks") == plain


@pytest.mark.parametrize(
    ("line", "message"),
    [
        (":tre 2", "there is no reading 2: the sentence has 1 reading"),
        (":tree 0", "there is no reading 0"),
        (":stepps", "did you mean :steps"),
        (":m", "ambiguous command :m"),
        (":limit 0", ":limit: 0 is not in the range"),
        (":cataphora perhaps", "not a valid boolean"),
        (":equivalence model", "needs a model"),
        (":category NP", "no category 'NP'"),
        (":grammar missing.cfg", "No such file"),
        (":model missing.toml", "No such file"),
        (":parse --bogus", "See :help parse"),
        (":reduce", "see :help reduce"),
        (":reduce walk(", "column"),
        (":save 2 b.svg", "there is no reading 2"),
        (":save 0 b.svg", "there is no reading 0"),
        (":save b.png", "ends in .svg"),
        (":save missing/b.svg", "No such file"),
        (":save ~no-such-user/b.svg", "No such file"),
        ("--limit", "unknown word '--limit'"),
    ],
)
def test_a_mistake_gets_a_message_and_changes_no_setting(say, session, line, message):
    before = dict(session.options)
    assert message in say("Bill walks", line)
    assert session.options == before


def test_help_covers_every_name(say, session):
    assert ":entails" in say(":help")
    for name in [*session.settings, "tree", "trace"]:
        assert f":{name}" in say(f":help {name}")


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("john seeks a uni", "unicorn"),
        ("jo", "John"),
        (":equ", "equivalence"),
        (":eq cl", "clausal"),
        (":grammar fig", "figure1"),
        (":model example:u", "example:unicorn.toml"),
        (":cataphora of", "off"),
        (":trace --equi", "--equivalence"),
        (":parse --notation l", "latex"),
        (':entails "every wom', "woman"),
        (":lexicon wor", "ds.csv"),
    ],
)
def test_tab_offers_what_fits_the_place(session, tmp_path, typed, offered):
    (tmp_path / "words.csv").touch()
    assert [one.text for one in Completions(session).get_completions(Document(typed), CompleteEvent())] == [offered]


def test_a_script_goes_on_past_a_failure_until_it_quits(cli):
    done = cli("repl", "--notation", "ascii", stdin=":tree\na man walks\n:quit\nMary runs\n")
    assert (done.returncode, done.stderr) == (2, "atn: there is no sentence yet; type one first\n")
    assert done.stdout == atn.show(atn.parse("a man walks"), notation="ascii")


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_a_terminal_has_completion_interruption_and_a_lasting_history(tmp_path):
    import pexpect

    variables = {"XDG_STATE_HOME": str(tmp_path), "TERM": "xterm", "NO_COLOR": "1", "PROMPT_TOOLKIT_NO_CPR": "1"}

    def opened():
        terminal = pexpect.spawn(sys.executable, ["-m", "atn", "repl"], env=os.environ | variables, timeout=60)
        terminal.expect_exact("ptq>")
        return terminal

    def press(keys, *shown):
        terminal.send(keys)
        for text in shown:
            terminal.expect_exact(text)

    with opened() as terminal:
        press("a unic\t", "orn")
        press(" walks\r", "unicorn*(u)", "ptq>")
        press("half a li\x03", "ptq>")
        press(" and ".join(["a man loves every woman"] * 6) + "\r", "2. (")
        press("\x03", "interrupted", "ptq>")
        press(":equivalence identity\r", "ptq identity>")
        press("\x04")
        terminal.expect(pexpect.EOF)
    assert terminal.exitstatus == 0

    with opened() as terminal:
        press("\x12unicorn", "walks")
        press("\r\r", "unicorn*(u)", "ptq>")
