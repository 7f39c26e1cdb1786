import gc
import threading
from itertools import islice

import pytest

import atn
from atn.parsing.job import Job
from atn.parsing.options import Options
from atn.parsing.results import Results

PARK = "every man loves a woman in a park"
ENDLESS = " and ".join(["every man loves a woman", "a fish eats every pen"] * 3)


def test_a_chosen_reading_keeps_its_number():
    readings = list(atn.parse(PARK))
    for number, reading in enumerate(readings, 1):
        parse = atn.parse(PARK, reading=number)
        assert list(parse.numbered()) == [(number, reading)]
        assert (len(parse), parse[0], parse[-1], parse[1:]) == (1, reading, reading, [])
        assert (parse.error, parse.complete) == (None, True)


def test_choosing_a_reading_does_no_work_beyond_it():
    parse = atn.parse(ENDLESS, reading=3)
    assert list(parse) == list(islice(atn.parse(ENDLESS), 2, 3))
    assert (parse.complete, len(parse._found)) == (True, 3)


@pytest.mark.parametrize(
    ("sentence", "options", "has"),
    [
        ("every man loves a woman", {}, "has 2 readings$"),
        ("every man loves a woman", {"readings": "preferred"}, "has 1 preferred reading; --readings all"),
        ("Every dog didn't bark.", {"grammar": "english", "readings": "usual"}, "has 2 "),
    ],
)
def test_a_reading_past_the_last_says_how_many_there_are(sentence, options, has):
    parse = atn.parse(sentence, reading=3, **options)
    assert (parse.accepted, list(parse.found())) == (True, [])
    with pytest.raises(atn.UsageError, match=f"there is no reading 3: the sentence {has}"):
        list(parse)


def test_a_sentence_that_is_rejected_or_stopped_says_so_whichever_reading_is_chosen():
    assert isinstance(atn.parse("John wlaks", reading=2).error, atn.RejectedError)
    stopped = atn.parse(ENDLESS, reading=10**9, max_work=20_000)
    assert (type(stopped.error), stopped.complete) == (atn.LimitError, False)


@pytest.mark.parametrize("options", [{"reading": 0}, {"reading": True}, {"reading": "2"}, {"reading": 3, "limit": 2}])
def test_a_number_that_no_reading_could_have_is_refused_at_once(options):
    with pytest.raises(atn.UsageError, match="reading"):
        atn.parse(PARK, **options)


def test_an_answer_can_be_chosen():
    answers = atn.ask("John seeks a unicorn", "example:unicorn.toml", reading=2)
    assert [(number, answer.value) for number, answer in answers.numbered()] == [(2, False)]


def test_two_threads_share_one_result_and_leave_the_collector_as_it_was():
    entered, release = threading.Event(), threading.Event()

    def slowly():
        entered.set()
        release.wait(30)
        yield from range(5)

    results, seen, before = Results(Job("", Options()), slowly()), [], gc.get_threshold()
    first, second = (threading.Thread(target=lambda: seen.append(list(results))) for _ in range(2))
    first.start()
    entered.wait(30)
    second.start()
    second.join(0.05)  # It now waits for the first.
    release.set()
    first.join()
    second.join()
    assert (seen, gc.get_threshold()) == ([[*range(5)]] * 2, before)
