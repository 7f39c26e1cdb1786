"""The playground in Chromium. Python is slow to start there, so the tests share a page unless they need a new one."""

import zipfile
import zlib
from base64 import urlsafe_b64encode
from urllib.parse import urlencode

import pytest
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.ui import Select, WebDriverWait

PTQ = 'include "example:ptq.rules"\n'
UNICORN = "2 readings, from 7 derivations"
HOSTILE = '<img src=x onerror="window.hacked=1"><script>window.hacked=1</script>'
UNDECIDED = "∀u ∃v r(u, v) ∧ ∀u ¬r(u, u) ∧ ∀u ∀v ∀w[[r(u, v) ∧ r(v, w)] → r(u, w)]"
"""Only infinite models make it true, so the prover takes all the time that it has."""


class Page:
    def __init__(self, browser, host):
        self.browser, self.host = browser, host

    def find(self, selector):
        return self.browser.find_element("css selector", selector)

    def text(self, selector="#result"):
        return self.browser.execute_script("return document.querySelector(arguments[0]).textContent", selector)

    def until(self, condition):
        return WebDriverWait(self.browser, 90, poll_frequency=0.1).until(lambda _: condition())

    def is_done(self):
        return self.browser.execute_script("return document.body.dataset.state") == "done"

    def after(self, action):
        """Do something that starts work, and give the status once that has ended."""
        self.browser.execute_script("delete document.body.dataset.state")
        action()
        self.until(self.is_done)
        return self.text("#status")

    def load(self, link=""):
        self.browser.get("about:blank")
        return self.after(lambda: self.browser.get(self.host.address + link))

    def follow(self, **state):
        self.browser.execute_script("history.replaceState(null, '', '#')")
        return self.after(lambda: self.browser.get(f"{self.host.address}#{urlencode(state)}"))

    def press(self, *keys):
        ActionChains(self.browser).send_keys(*keys).perform()

    def emulate(self, width, scheme="light"):
        size = {"width": width, "height": 740, "deviceScaleFactor": 1, "mobile": False}
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)
        features = [{"name": "prefers-color-scheme", "value": scheme}]
        self.browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": features})

    def errors(self):
        return [line["message"] for line in self.browser.get_log("browser") if line["level"] == "SEVERE"]


@pytest.fixture
def page(chromium, host):
    page = Page(chromium, host)
    page.emulate(1280)
    if not chromium.current_url.startswith(host.address):
        page.load()
    yield page
    chromium.switch_to.default_content()
    host.withheld.clear()
    assert page.errors() == []


def test_the_site_has_bytecode(built_site):
    files = built_site / "playground-files"
    assert "atn/engine/interpreter.pyc" in zipfile.ZipFile(files / "atn.zip").namelist()
    assert "dataclasses.pyc" in zipfile.ZipFile(files / "pyodide" / "python_stdlib.zip").namelist()


def test_parts_are_fetched_when_needed_and_again_after_a_failure(chromium, host):
    page = Page(chromium, host)
    host.withheld.append(".wasm")
    assert page.load() == "Python could not be started"
    assert "error 404" in page.text()
    page.errors()
    host.withheld.clear()
    host.asked.clear()
    assert page.after(page.find("button.primary").click) == UNICORN
    assert "∃u[unicorn*(u) ∧ seek*(j, u)]" in page.text()
    assert "John" in page.text("#result svg")
    assert "de dicto" in page.text(".reading")
    assert not [path for path in host.asked if path.endswith(".whl")]
    host.withheld.append("z3")
    page.follow(sentence="Bill walks", equivalence="logical")
    assert "could not be downloaded" in page.text()
    page.errors()
    host.withheld.clear()
    assert page.after(page.find("button.primary").click) == "1 reading, from 2 derivations"


def test_every_example_gives_a_result(page):
    for example in page.browser.find_elements("css selector", "#examples a"):
        page.after(example.click)
        assert page.find("#result .formula, #result iframe").is_displayed()
        assert not page.browser.find_elements("css selector", ".problem")


def test_the_keyboard_does_everything(page):
    page.follow(sentence="")
    page.find("[name=sentence]").click()
    assert page.after(lambda: page.press("John seeks a unicorn", Keys.ENTER)) == UNICORN
    assert page.after(lambda: page.press(Keys.TAB * 3, Keys.UP)) == "7 readings, from 7 derivations"
    page.press(Keys.TAB * (3 + len(page.browser.find_elements("css selector", "#examples a"))))
    page.after(lambda: page.press(Keys.RIGHT))
    page.browser.switch_to.frame(page.find("iframe"))
    page.until(lambda: page.browser.execute_script("return document.querySelector('output')?.textContent"))
    page.press(Keys.TAB)
    page.until(lambda: page.browser.execute_script("return document.hasFocus()"))  # The frame is in another process.
    page.press(Keys.RIGHT, Keys.RIGHT)
    page.until(lambda: page.text("output").startswith("3 /"))


def test_editing_a_rule_changes_the_parse_and_a_mistake_is_shown_at_its_line(page):
    page.follow(sentence="a dragon walks", view="rules")
    rules = page.find("#rules")
    line = rules.get_property("value").count("\n") + 1
    assert "'dragon'" in page.text()
    rules.send_keys("word dragon: CN[nueter]")
    page.until(lambda: "did you mean 'neuter'" in page.text("#fault"))
    assert page.text("#lines .faulty") == str(line)
    page.find("#fault").click()
    page.press("neuter")
    page.until(lambda: "∃x[dragon(x) ∧ walk*(ˇx)]" in page.text() and page.is_done())
    assert not page.find("#fault").is_displayed()
    page.after(page.find("#restore").click)
    assert "'dragon'" in page.text()
    page.after(page.browser.back)
    assert "dragon(x)" in page.text()


def test_a_link_keeps_the_sentence_the_options_and_the_rules(page):
    rules = f"{PTQ}word 𝒹ragon: CN[neuter] ordinary\n"
    page.follow(sentence="a 𝒹ragon walks.", rules=rules, view="rules")
    page.after(lambda: Select(page.find("[name=notation]")).select_by_value("ascii"))
    link = page.until(lambda: "packed=" in (address := page.browser.current_url) and "ascii" in address and address)
    result = page.text()
    page.follow(sentence="Bill walks")
    page.after(lambda: page.browser.get(link))
    assert page.text() == result and "exists u" in result
    assert page.find("#rules").get_property("value") == rules


@pytest.mark.parametrize("packed", ["q1Yq", "?", urlsafe_b64encode(zlib.compress(b"#" * 10**7, wbits=-15))], ids=len)
def test_a_damaged_link_says_so(page, packed):
    assert page.follow(sentence="Bill walks", packed=packed) == "The link is damaged"


def test_a_formula_is_compared_in_either_notation(page):
    sentence = {"sentence": "every man walks", "view": "compare"}
    assert page.follow(**sentence, formula="all x.(man(x) -> walk(x))").startswith("A and B are equivalent")
    page.follow(**sentence)
    page.find(".signs[data-for=formula] button").click()
    assert page.after(lambda: page.press("x[man(x) & walk(x)]", Keys.ENTER)).startswith("A is weaker than B")
    assert "A is true and B is false in this model" in page.text()


def test_what_a_link_says_stays_text(page):
    word = "<img/src=x/onerror=window.hacked=1>"
    for state in (
        {"sentence": HOSTILE},
        {"sentence": "John walks", "view": "compare", "formula": f"∀{HOSTILE}"},
        {"sentence": "John walks", "view": "rules", "rules": f"{PTQ}</textarea>{HOSTILE}"},
        {"sentence": "John walks", "shown": HOSTILE, "grammar": HOSTILE, "view": HOSTILE},
        {"sentence": f"{word} John walks", "rules": f'{PTQ}R t → "{word}" φ:t = φ'},
    ):
        page.follow(**state)
        assert page.browser.execute_script("return [window.hacked, document.images.length]") == [None, 0]
    assert word in page.text()


@pytest.mark.parametrize(("view", "scheme"), [("readings", "light"), ("compare", "dark"), ("rules", "dark")])
def test_it_fits_a_phone_in_light_and_dark(page, view, scheme):
    page.emulate(360, scheme)
    page.follow(sentence="every man loves a woman", view=view, formula="∀x[man(x) → ∃y[woman(y) ∧ love(x, y)]]")
    assert page.browser.execute_script("const it = document.documentElement; return it.scrollWidth <= it.clientWidth")
    red = int(page.find("body").value_of_css_property("background-color").removeprefix("rgba(").split(",")[0])
    assert (red > 128) == (scheme == "light")


def test_deep_recursion_is_a_limit_and_python_lives_on(page):
    page.host.asked.clear()
    page.follow(sentence="John walks", rules=f'{PTQ}R t → "x" φ:t = {"∀u " * 490}φ')
    assert "levels deep" in page.text("#fault")
    assert page.follow(sentence="John walks", view="compare", formula="¬" * 5000 + "p") == "Stopped at a limit"
    assert page.follow(sentence="John seeks a unicorn") == UNICORN
    assert not [path for path in page.host.asked if path.endswith("worker.js")]


def test_stop_ends_a_proof_that_never_pauses(page):
    page.follow(sentence="John walks", view="compare", formula="walk*(j)")
    page.browser.get(
        f"{page.host.address}#{urlencode({'sentence': 'John walks', 'view': 'compare', 'formula': UNDECIDED})}"
    )
    page.until(lambda: page.text("#status") == "Comparing…")
    assert page.find("progress").is_displayed()
    page.host.asked.clear()
    assert page.after(page.find("#stop").click) == "Stopped"
    assert page.follow(sentence="Bill walks", view="table") == "The parse, step by step"
    assert [path for path in page.host.asked if path.endswith("worker.js")]
