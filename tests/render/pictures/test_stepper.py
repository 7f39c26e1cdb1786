import pytest
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.wait import WebDriverWait

import atn

SENTENCE = "Bill walks and Mary runs"
WALK = """
const seen = [], all = (selector) => [...document.querySelectorAll(selector)];
const inView = (element) => {
  const box = element.getBoundingClientRect(), pane = element.closest(".pane").getBoundingClientRect();
  return box.height > 0 && pane.top <= box.top && box.top < pane.bottom
    && pane.left <= box.left && box.left < pane.right;
};
for (let step = 0; step < arguments[1]; step++) {
  seen.push({
    position: all(".input li").findIndex((word) => word.matches(".here")),
    arc: all(".active text").map((line) => line.textContent).join(" "),
    values: all(".value:not([hidden])").length,
    refused: all(".value:not([hidden]) .duplicate").length,
    inView: [...all(".active text").slice(0, 1), all(".value.current")[0] ?? all(".current h3")[0]].every(inView),
  });
  all(`[data-do=${arguments[0]}]`)[0].click();
}
return seen;
"""


@pytest.fixture(scope="module")
def trace():
    return atn.trace(SENTENCE, grammar="figure1", arcs=True)


def one(browser, selector):
    return browser.find_element("css selector", selector)


def step(browser):
    return int(one(browser, "output").text.split("/")[0])


def press(browser, *keys):
    ActionChains(browser).send_keys(*keys).perform()
    return step(browser)


@pytest.mark.parametrize(("size", "sentence"), [((1280, 720), SENTENCE), ((360, 700), "Bill walks")])
def test_each_step_shows_the_state_of_the_parse_forwards_and_back(browse, size, sentence):
    trace = atn.trace(sentence, grammar="figure1", arcs=True, limit=80)
    browser, rows = browse(atn.show(trace, "html"), *size), list(trace)
    forwards = browser.execute_script(WALK, "next", len(rows))
    for number, (row, seen) in enumerate(zip(rows, forwards, strict=True), 1):
        pops = [earlier for earlier in rows[:number] if earlier.kind == "POP"]
        assert (seen["position"], seen["inView"]) == (row.position, True)
        assert (seen["values"], seen["refused"]) == (len(pops), sum(not pop.popped for pop in pops))
        if number > 1:
            assert seen["arc"].startswith(row.arc or {"POP": "POP"}.get(row.kind, f"PUSH {row.category}"))
    assert forwards[-1]["refused"] > 0
    one(browser, "[data-do=back]").click()
    assert browser.execute_script(WALK, "back", len(rows)) == forwards[::-1]
    assert browser.execute_script("const e = document.documentElement; return [e.scrollWidth, e.scrollHeight]") == [
        *size
    ]


def test_keys_move_through_the_steps(browse, trace):
    browser = browse(atn.show(trace, "html"))
    assert press(browser, Keys.LEFT) == 1
    assert press(browser, Keys.RIGHT, Keys.SPACE, Keys.PAGE_DOWN) == 4
    assert press(browser, Keys.PAGE_UP) == 3
    assert press(browser, "s", Keys.RIGHT) == [row.kind for row in trace].index("POP") + 1
    assert press(browser, Keys.END, Keys.RIGHT) == len(trace) + 1
    assert press(browser, Keys.HOME) == 1
    press(browser, "p")
    WebDriverWait(browser, 30, 0.1).until(lambda _: step(browser) > 1)
    press(browser, "p")
    assert one(browser, "[data-do=play]").text == "Play"


def test_the_mouse_moves_through_the_steps(browse, trace):
    browser = browse(atn.show(trace, "html"))
    one(browser, "[data-do=last]").click()
    one(browser, ".value.refused").click()
    assert one(browser, ".kind").text == "DUPLICATE"
    assert (trace[step(browser) - 1].kind, trace[step(browser) - 1].popped) == ("POP", False)
    one(browser, "[type=range]").click()
    middle = step(browser)
    assert abs(middle - len(trace) / 2) < 2
    one(browser, "[data-do=back]").click()
    assert press(browser, Keys.SPACE) == middle


def test_the_last_step_has_the_results_in_their_bucket(browse):
    sentence = "every man loves a woman"
    browser = browse(atn.show(atn.trace(sentence, arcs=True), "html"))
    assert not one(browser, ".results").is_displayed()
    press(browser, Keys.END)
    assert (one(browser, ".kind").text, one(browser, ".results h3").text) == ("RESULTS", "Bucket 1-ε-null")
    results = browser.find_elements("css selector", ".results .formula")
    assert [result.text for result in results] == [str(reading.formula) for reading in atn.parse(sentence)]
    assert "1-ε-(he0 every man) (he3 a woman)" in one(browser, ".recall").text
    results[0].click()
    assert one(browser, ".says").text.endswith(": a parse.")


@pytest.mark.parametrize(("sentence", "limit", "kind"), [("Mary John", None, "NO PARSE"), ("Bill walks", 3, "STOPPED")])
def test_the_last_step_says_why_there_is_no_result(browse, sentence, limit, kind):
    browser = browse(atn.show(atn.trace(sentence, arcs=True, limit=limit), "html"), address="#999")
    assert one(browser, ".kind").text == kind


def test_a_page_drops_the_arcs_where_only_that_lets_it_reach_the_results(cli):
    done = cli("trace", "--grammar", "english", "--format", "html", "Every student read a book.")
    assert '"kind":"RESULTS"' in done.stdout
    assert "the arcs are left out" in done.stderr


def test_the_address_keeps_the_step(browse, trace):
    page = atn.show(trace, "html")
    browser = browse(page, address="#27")
    assert press(browser, Keys.RIGHT) == 28
    WebDriverWait(browser, 30, 0.1).until(lambda _: browser.current_url.endswith("#28"))
    assert step(browse(page, address="#nonsense")) == 1


def test_words_stay_text(browse, awkward):
    browser = browse(atn.show(atn.trace(awkward[0], grammar=awkward[1], arcs=True), "html"))
    assert "<script>" in one(browser, ".says").text
    press(browser, Keys.END)
    assert one(browser, ".input").get_property("textContent") == awkward[0].replace(" ", "")
    assert browser.execute_script("return [window.hacked, document.scripts.length]") == [None, 2]


def test_several_sentences_share_a_page_and_the_keys_work_the_one_in_view(browse, cli):
    done = cli("trace", "--format", "html", stdin="Bill walks\nBill wlaks\nMary John\n")
    browser = browse(done.stdout)
    assert done.returncode == 1
    assert done.stdout.count("Rejected") == 2
    browser.execute_script("scrollTo(0, document.body.scrollHeight)")
    press(browser, Keys.RIGHT)
    assert [output.text.split()[0] for output in browser.find_elements("css selector", "output")] == ["1", "2"]


def test_a_trace_without_arcs_has_only_the_table(browse):
    browser = browse(atn.show(atn.trace("Bill walks"), "html"))
    press(browser, Keys.END)
    assert not one(browser, ".network").is_displayed()
    assert "walk*(b) parse" in one(browser, ".recall").get_property("textContent")
