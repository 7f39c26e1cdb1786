import json
import re
import tomllib
from importlib.resources import files

import pytest
from click.testing import CliRunner

import atn
from atn.cli.main import atn as command

UNICORN = "John seeks a unicorn"
OWN_RULES = """
include "example:ptq.rules"
category DTV[form verb] = TV/T   # A verb with two objects.
constant maybe: t/t              # maybe(p) leaves p open.
forms DTV: bare / finite / participle
word give/gives/given: DTV

# Double objects
double IV → δ:DTV β:T[accusative] γ:T[accusative]   = δ(^γ)(^β)
       example "John gives Mary a pen"

# A hedge weakens a sentence.
hedge  t → "perhaps" φ:t   = maybe(^φ)
tag    t → φ:t "indeed"    = φ   # changes nothing
"""


def printed(*arguments, stdin=None):
    return CliRunner().invoke(command, arguments, stdin, env={"COLUMNS": None}, catch_exceptions=False).stdout


def legend(*arguments):
    """Each sign with its meaning."""
    record = json.loads(printed(*map(str, arguments), "--legend", "--format", "json").splitlines()[-1])
    return {entry["sign"]: entry["meaning"] for entry in record["legend"]}


def test_a_legend_has_what_is_in_view_and_nothing_else():
    assert list(legend("parse", "Bill walks")) == ["walk*", "b", "(S4 …)", "S4"]
    assert list(legend("parse", UNICORN, "--reading", 2)) == [
        "∃u A", "A ∧ B", "u", "unicorn*, seek*", "j", "(S4 …)", "S4", "S16,0", "S2", "S5", "he0"
    ]  # fmt: skip


def test_braces_are_explained_and_not_the_extension_that_they_hide():
    signs = legend("parse", UNICORN, "--reading", 1)
    assert {"^A", "P{x}", "λP A", "seek(A, B)"} <= signs.keys()
    assert "ˇA" not in signs
    assert "ˇA" in legend("parse", "the temperature rises and a price walks")


def test_a_word_that_looks_like_a_sign_is_not_taken_for_one():
    assert list(legend("reduce", '"∀ S16 ^"(c)')) == []


def test_trees_translations_and_steps_each_bring_their_own():
    plain, trees, translations, steps = (
        legend("parse", "Bill walks", *flags).keys() for flags in ([], ["--trees"], ["--translations"], ["--steps"])
    )
    assert trees == translations  # In JSON, a tree has its formulas either way.
    assert trees - plain >= {"t", "T", "IV", "F4", "λP A", "P{x}", "^A", "walk"}
    assert "λ" not in printed("parse", "Bill walks", "--trees", "--legend")
    assert {"lambda conversion", "meaning postulate", "translation rule"} <= steps - translations
    assert legend("parse", "Bill walks", "--steps")["S4"].endswith("Its translation is A(^B).")


def test_variables_are_named_as_the_formula_names_them():
    assert "u, v" in legend("parse", "every man loves a woman")
    assert "u" in legend("parse", "every man walks and a woman talks", "--limit", 1)
    assert legend("reduce", "λf:⟨e,t⟩ f(j)")["f"].startswith("Variables of the type")


@pytest.mark.parametrize(
    ("notation", "signs"),
    [
        ("ascii", {"^A", "\\P A", "exists u A", "A & B", "[]A", "W A", "<s,<<s,e>,t>>"}),
        ("latex", {r"{}^{\wedge}\textrm{A}", r"P\{x\}", r"\Box \textrm{A}"}),
        ("nltk", {"\\x.A", "all x.A", "(A & B)", "seek(i,A,B)", "before(A,B)", "unicorn_star"}),
    ],
)
def test_signs_are_in_the_notation_that_was_chosen(notation, signs):
    found = legend("parse", "necessarily John will seek a unicorn", "--limit", 1, "--notation", notation)
    assert signs <= found.keys()
    assert not re.search("[λ∃∧□⟨ˇ]", str(found))
    assert notation != "nltk" or not re.search("[*^]", str(found))


def test_a_first_order_formula_has_no_stars_in_nltks_notation():
    assert list(legend("reduce", "∃u[man*(u) ∧ walk*(u)]", "--notation", "nltk")) == ["exists x.A", "(A & B)", "x"]


def test_a_rule_is_explained_by_its_comment_or_else_by_its_syntax_and_translation(tmp_path):
    (tmp_path / "own.rules").write_text(OWN_RULES, "utf-8")
    sentence = "perhaps John gives Mary a pen indeed"
    found = legend("parse", sentence, "--grammar", tmp_path / "own.rules", "--limit", 1)
    assert (found["hedge"], found["tag"]) == ("A hedge weakens a sentence.", "changes nothing.")
    assert found["double"] == (
        "It makes a verb phrase from a verb with two objects (A), a term (B) and a term (C), "
        'as in "John gives Mary a pen". Its translation is A(^B, ^C).'
    )
    found = legend("parse", sentence, "--grammar", tmp_path / "own.rules", "--limit", 1, "--trees")
    assert (found["DTV"], found["maybe(A)"]) == ("A verb with two objects.", "maybe(p) leaves p open.")


def test_every_rule_and_category_of_ptq_has_a_comment():
    book = atn.load_grammar("ptq").book
    assert [pattern.name for pattern in book.patterns if not pattern.comment] == []
    assert [name for name in book.categories if ("category", name) not in book.comments] == []


@pytest.mark.parametrize(
    ("sentence", "sign", "words"),
    [
        ("Most dogs bark.", "most(A, B)", "More than half"),
        ("The king is bald.", "∀u[A ↔ u = B]", "one and only"),
        ("The dogs bark.", "presupposed", "takes for granted: ∃u[dog*(u)"),
        ("Alice is six feet tall.", "degree(A, B)", "height"),
        ("Alice sang.", "H A", "earlier time"),
        ("Alice must sing.", "must(A, B)", "A must do B"),
        ("If she sings, Alice smiles.", "she=Alice", "meaning of an earlier"),
    ],
)
def test_english_has_its_own_constants_explained(sentence, sign, words):
    assert words in legend("parse", "--grammar", "english", "--readings", "preferred", sentence)[sign]


def test_a_word_that_is_spelt_like_a_constant_is_not_explained_as_that():
    signs = legend("parse", "--grammar", "english", "--readings", "preferred", "Alice shares a degree.", "--steps")
    assert not any(sign.startswith(("share(", "degree(")) for sign in signs)


def test_what_is_said_of_english_is_said_of_its_own_categories():
    said = tomllib.loads(files("atn.render.legends").joinpath("english.toml").read_text("utf-8"))["category"]
    assert {name for names in said for name in names.split()} <= atn.load_grammar("english").book.categories.keys()


@pytest.mark.parametrize(
    ("arguments", "sign"),
    [
        (("ask", "--model", "example:unicorn.toml", UNICORN), "S16,0"),
        (("reduce", "--steps", "[λP P{^j}](^walk)"), "down-up conversion"),
        (("trace", "every man walks"), "FAKEPUSH"),
        (("entails", "every man walks", "a man walks"), "∀u A"),
        (("compare", "--grammar", "english", "Alice can sing.", "Alice sings."), "can(A, B)"),
        (("generate", "--tree", "(S4 Bill walk)"), "walk*"),
        (("normalize", "--grammar", "example:extraction.ccg", "John will see Mary"), "score"),
    ],
    ids=lambda value: value[0] if isinstance(value, tuple) else "",
)
def test_every_command_that_shows_formulas_has_a_legend(arguments, sign):
    assert sign in legend(*arguments)
    assert re.search(rf"(?s)\nLegend.*\n  {re.escape(sign)}\s", printed(*arguments, "--legend"))
    assert "Legend" not in printed(*arguments)


@pytest.mark.parametrize("format", ["text", "svg", "latex", "html"])
def test_several_sentences_share_one_legend(format):
    shown = printed("parse", "--legend", "--no-gloss", "--format", format, stdin="Bill walks\nwlaks\na man walks\n")
    assert [shown.count(words) for words in ("A starred word", "existential", "universal")] == [1, 1, 0]


@pytest.mark.parametrize(
    ("grammar", "sentence"),
    [
        ("figure1", "Bill walks"),
        ("example:woods.atn", "John was believed to have been shot"),
        ("example:extraction.ccg", "every man will see Mary"),
        ("example:scope.fcfg", "every fox watches an owl"),
    ],
)
@pytest.mark.parametrize("notation", ["unicode", "nltk"])
def test_every_kind_of_grammar_has_its_rules_explained(grammar, sentence, notation):
    parse = atn.parse(sentence, grammar=grammar, limit=1)
    record = json.loads(atn.show(parse, "json", legend=True, translations=True, steps=True, notation=notation))
    labels = {tree.label for tree in parse[0].tree.subtrees() if tree.children}
    assert labels <= {entry["sign"] for entry in record["legend"]}


def test_a_legend_keeps_to_the_width_of_a_terminal(cli):
    done = cli("parse", UNICORN, "--legend", "--notation", "ascii", COLUMNS="40")
    assert max(map(len, done.stdout.splitlines())) <= 40
