import pytest
from click.testing import CliRunner

import atn
from atn.cli.main import atn as command

SENTENCE, FORMULA = "John seeks a unicorn", "[λx walk(x)](^j)"


def printed(*arguments):
    return CliRunner().invoke(command, arguments, env={"COLUMNS": None}, catch_exceptions=False).stdout


@pytest.mark.parametrize("format", ["text", "json", "svg", "latex", "html"])
def test_the_library_gives_what_the_commands_print(format):
    shown = atn.show(atn.parse(SENTENCE), format, translations=True, steps=True, notation="ascii")
    assert shown == printed("parse", SENTENCE, "--format", format, "--translations", "--steps", "--notation", "ascii")
    assert atn.show(atn.steps(FORMULA), format) == printed("reduce", FORMULA, "--format", format, "--steps")
    if format != "svg":
        trace = atn.trace(SENTENCE, arcs=format == "html")
        assert atn.show(trace, format) == printed("trace", SENTENCE, "--format", format)


def test_one_reading_can_be_shown_alone():
    first, second = atn.parse(SENTENCE)
    assert str(second.formula) in atn.show(second)
    assert str(first.formula) not in atn.show(second)


@pytest.mark.parametrize(
    ("arguments", "keywords", "cause"),
    [
        ((atn.parse(SENTENCE), "png"), {}, "unknown format 'png'"),
        ((atn.parse(SENTENCE),), {"notation": "polish"}, "unknown notation 'polish'"),
        ((atn.trace(SENTENCE), "svg"), {}, "a trace has no svg format"),
        ((SENTENCE,), {}, "not str"),
    ],
)
def test_a_wrong_call_names_its_cause(arguments, keywords, cause):
    with pytest.raises(atn.UsageError, match=cause):
        atn.show(*arguments, **keywords)
