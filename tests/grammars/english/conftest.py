import gc

import pytest

import atn
from atn.errors import RejectedError


@pytest.fixture(autouse=True, scope="module")
def grammar_left_out_of_collections():
    """Or the collector walks the whole network again and again between a thousand short parses."""
    atn.load_grammar("english")
    gc.freeze()
    yield
    gc.unfreeze()


@pytest.fixture
def formulas():
    """The formulas of a sentence that must be accepted, without their stars. They are the usual ones by default."""

    def of(sentence, readings="usual", **options):
        parse = atn.parse(sentence, grammar="english", readings=readings, **options)
        assert parse, parse.error
        return [str(reading.formula).replace("*", "") for reading in parse]

    return of


@pytest.fixture
def refusal():
    """The message for a sentence that must be refused."""

    def of(sentence):
        parse = atn.parse(sentence, grammar="english", readings="preferred")
        assert isinstance(parse.error, RejectedError), sentence
        return str(parse.error)

    return of
