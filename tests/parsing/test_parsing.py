import gc
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import atn
from atn.parsing.job import Job
from atn.parsing.options import Options
from atn.parsing.parser import readings

TWELVE_QUANTIFIERS = " and ".join(["every man loves a woman", "a fish eats every pen"] * 3)


def chain(clauses):
    return " and ".join((["Bill walks", "Mary runs", "John talks"] * clauses)[:clauses])


def work(sentence, **options):
    job = Job(sentence, Options.of(options))
    list(readings(job))
    return job.budget


def test_results_behave_like_a_list():
    parse = atn.parse("John seeks a unicorn")
    assert (len(parse), bool(parse), parse.accepted, parse.complete, parse.error) == (2, True, True, True, None)
    assert [parse[0], parse[-1]] == list(parse) == parse[:] == list(atn.parse("john seeks a unicorn."))
    assert len({*parse, *parse}) == 2


def test_a_users_equivalence_is_a_function_that_gives_a_key():
    sentence = "every man loves a woman in a park"
    outermost = atn.parse(sentence, equivalence=lambda reading: type(reading.formula))
    assert {type(each.formula) for each in outermost} == {type(each.formula) for each in atn.parse(sentence)}
    assert len(outermost) == 2


def test_counting_lists_nothing():
    assert atn.count(chain(9)) == 156_741_789_536


def test_results_are_lazy():
    assert next(atn.parse(TWELVE_QUANTIFIERS, max_work=1_000_000)).formula
    parse = atn.parse(TWELVE_QUANTIFIERS, limit=5, max_work=1_000_000)
    assert (len({reading.formula for reading in parse}), parse.complete, parse.error) == (5, False, None)


def test_a_limit_that_cuts_nothing_leaves_the_results_complete():
    assert atn.parse("John seeks a unicorn", limit=2).complete


def test_each_idea_saves_work():
    directed, published, pruned = (
        work(chain(4), **options).built for options in ({"method": "directed"}, {"prune": False}, {})
    )
    assert directed > 2 * published > 20 * pruned


def test_recognition_of_a_hundred_words_takes_little_work():
    assert work(" and ".join(["every man loves a woman"] * 17), equivalence="recognition").spent < 20_000


def test_past_the_work_limit_the_results_so_far_are_kept():
    parse = atn.parse(chain(10), max_work=30_000)
    assert 0 < len(list(parse.found())) < 4862
    assert not parse.complete
    with pytest.raises(atn.LimitError, match=r"work limit of 30,000.*--limit.*atn count.*--equivalence.*--max-work"):
        list(parse)


@pytest.mark.parametrize(
    ("sentence", "options", "message"),
    [
        (chain(40_000), {}, "250 words.*--max-words"),
        ("necessarily " * 30 + "Bill walks", {"max_nesting": 20}, "20 levels.*--max-nesting"),
    ],
    ids=["words", "nesting"],
)
def test_each_limit_names_the_option_that_raises_it(sentence, options, message):
    with pytest.raises(atn.LimitError, match=message):
        list(atn.parse(sentence, **options))


@pytest.mark.parametrize("sentence", ["necessarily " * 247 + "Bill walks", "Bill walks" + " slowly" * 150], ids=len)
def test_nothing_below_the_limits_overflows_the_stack(sentence):
    (reading,) = atn.parse(sentence)
    assert str(reading.tree).count("(") > 150
    assert atn.reduce(str(reading.formula)) == reading.formula


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"equivalence": "same"}, "unknown equivalence 'same'; choose from recognition"),
        ({"grammer": "ptq"}, "unknown keyword 'grammer'"),
        ({"grammar": "ptx"}, "unknown grammar 'ptx'"),
        ({"limit": 0}, "at least 1"),
        ({"timeout": -1}, "seconds above 0"),
        ({"category": "NP"}, "no category 'NP'"),
        ({"method": "normal-form"}, "categorial"),
    ],
)
def test_a_wrong_call_is_named(options, message):
    with pytest.raises(atn.UsageError, match=message):
        list(atn.parse("Bill walks", **options))


def test_threads_share_a_grammar():
    sentences = [f"{term} loves a woman in every park" for term in ("John", "every man", "the fish", "Mary")] * 4
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(4) as pool:
            together = list(pool.map(lambda sentence: list(atn.parse(sentence)), sentences))
    finally:
        sys.setswitchinterval(interval)
    assert together == [list(atn.parse(sentence)) for sentence in sentences]


def test_a_parse_leaves_no_buckets_or_values_behind():
    def alive():
        gc.collect()
        return sum(type(thing).__name__ in ("Bucket", "Value") for thing in gc.get_objects())

    before = alive()
    assert len(atn.parse("every man loves a woman in a park")) > 1
    assert alive() <= before


def test_a_parse_leaves_the_garbage_collector_as_it_was():
    before = gc.get_threshold()
    assert next(atn.parse("every man loves a woman")).formula
    assert atn.parse("Bill wlaks").error
    assert gc.get_threshold() == before
