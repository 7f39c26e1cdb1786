"""Each scene interprets all the words at once, so postulates that hold in it are also consistent with each other."""

from random import Random

import pytest

from atn.reasoning.english.postulates import built_in
from logic.quantifiers import LOGICAL
from logic.reading import read
from logic.terms import ForAll, Iff, Implies
from logic.types import T
from tests.reasoning.english.scenes import INDICES, Scene

POSTULATES = [(each, postulate.text) for each in built_in().classes for postulate in each.postulates]
SCENES = [Scene(seed, lambda word: [each.name for each in built_in().of(word)]) for seed in range(200)]


def trials(word_class, text, wanted=80):
    """The postulate's truth for random words and values. Only a trial in which its condition holds counts."""
    random, body, types = Random(text), read(text, {each.name: each for each in LOGICAL}, type=T), []
    while isinstance(body, ForAll):
        body, types = body.body, [body.type, *types]
    members = [("tall", "tall"), ("short", "short")] if word_class.name == "gradable" else word_class.members
    for _ in range(200 * wanted):
        scene, now, (word, other) = random.choice(SCENES), random.choice(INDICES), random.choice(members or [("", "")])
        words = {"δ": word, "γ": other, "ε": word if "others" in word_class.table else other}
        if word_class.table.get("when") in ("past", "earlier"):  # With such a clause, the word has another sense.
            words["δ"] = f"{word}-{word_class.table['when']}"
        context = (tuple(map(scene.sample, types)), now, words)
        sides = [body.left] if isinstance(body, Implies) else [body.left, body.right] if isinstance(body, Iff) else []
        if not sides or any(scene.value(side, *context) for side in sides):
            yield word, other, scene.value(body, *context)
            if not (wanted := wanted - 1):
                return


@pytest.mark.parametrize(("word_class", "text"), POSTULATES, ids=[each.name for each, _ in POSTULATES])
def test_a_postulate_holds_where_its_words_have_their_intended_meanings(word_class, text):
    found = list(trials(word_class, text))
    assert len(found) == 80
    assert {(word, other) for word, other, holds in found if not holds} == set()


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("factives", "∀x ∀p[¬δ(x, p) → ¬ˇp]"),
        ("must", "∀x ∀P[δ(x, P) → P{x}]"),
        ("symmetric", "∀u ∀v ∀w[[δ(u, v) ∧ δ(v, w)] → δ(u, w)]"),
        ("narrower", "∀u ∀v[γ(u, v) → δ(u, v)]"),
        ("before", "∀p ∀q[δ(p, q) → ˇq]"),
        ("after", "∀p ∀q[δ(p, q) → ∃v[event-of(v, p) ∧ ∀w[event-of(w, q) → before(w, v)]]]"),
        ("since", "∀x ∀P ∀u[δ(x, P, u) → ∀v during(x, P, v)]"),
        ("going-on", "∀x ∀P[δ(x, P) → P{x}]"),
        ("covering", "∀u ∀v ∀w[γ(u, w, v) → δ(u, v, w)]"),
        ("knowing", "∀x ∀p[believe-that(x, p) → δ(x, p)]"),
        ("allowing", "∀x ∀u ∀P[δ(x, u, P) → must(^u, P)]"),
        ("probably", "∀p[δ(p) → ˇp]"),
        ("many", "∀A:<e,t> ∀B:<e,t>[δ(A, B) → δ(B, A)]"),
    ],
)
def test_the_scenes_refute_a_wrong_postulate(name, text):
    (word_class,) = (each for each in built_in().classes if each.name == name)
    assert not all(holds for *_, holds in trials(word_class, text))
