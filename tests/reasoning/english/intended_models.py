"""Random finite models of what some words of each class mean. No word is defined by its postulate."""

from functools import cache
from itertools import product
from random import Random

from logic import Model, read
from logic.quantifiers import LOGICAL

DAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
TIMES = range(3)


@cache
def scene(seed):
    """Seven things, each with a square on a grid, a height and an owner. They serve as numbers and as days too."""
    random, things = Random(seed), range(7)
    x, y, side, height, owner, whole, meal = ([random.randrange(n) for _ in things] for n in (3, 3, 4, 7, 7, 7, 9))
    event, today, short, tall = random.choice(things), seed % 7, *sorted(random.sample(things, 2))
    cells = [set(product(range(x[u], x[u] + side[u] + 1), range(y[u], y[u] + side[u] + 1))) for u in things]
    awake, faces = (set(random.sample(things, 3)) for _ in range(2))

    def gap(u, v):
        return min(abs(a - c) + abs(b - d) for a, b in cells[u] for c, d in cells[v])

    def belongs(u, v):
        return whole[u] == v if u in faces else owner[u] == v

    def wholes(u):
        """The thing itself, what it is a face of, and so on."""
        found = [u]
        while found[-1] in faces and whole[found[-1]] not in found:
            found.append(whole[found[-1]])
        return found

    meanings = {
        "in/2": lambda u, v: cells[u] <= cells[v],
        "inside/2": lambda u, v: cells[u] < cells[v],
        "near/2": lambda u, v: gap(u, v) <= 2,
        "beside/2": lambda u, v: gap(u, v) == 1,
        "next-to/2": lambda u, v: gap(u, v) == 1,
        "north-of/2": lambda u, v: y[u] > y[v],
        "south-of/2": lambda u, v: y[u] < y[v],
        "east-of/2": lambda u, v: x[u] > x[v],
        "west-of/2": lambda u, v: x[u] < x[v],
        "northeast-of/2": lambda u, v: x[u] > x[v] and y[u] > y[v],
        "southwest-of/2": lambda u, v: x[u] < x[v] and y[u] < y[v],
        "equal/2": lambda u, v: height[u] == height[v],
        "tall/1": lambda u: height[u] >= tall,
        "short/1": lambda u: height[u] <= short,
        "height/1": lambda u, degree: height[u] == degree,
        "of/2": belongs,
        "own/2": lambda u, v: v not in faces and owner[v] == u,
        "side/1": lambda u: u in faces,
        "on/2": lambda u, v: any(v in wholes(w) for w in things if cells[u] <= cells[w]),
        "kneel/1": lambda u: cells[u] == cells[event],  # The event is a kneeling, which is where its agent is.
        "eat/2": lambda u, v: meal[u] == v,
        "eat/1": lambda u: meal[u] in things,
        "eat-up/2": lambda u, v: meal[u] == v and side[v] <= side[u],
        "hold/2": lambda u, v: owner[v] == u and gap(u, v) == 0,
        "hold-up/2": lambda u, v: owner[v] == u and gap(u, v) == 0 and y[v] > y[u],
        "thing/1": lambda u: True,
        "person/1": lambda u: u in awake,
    }
    words = {
        word: [frozenset(row for row in product(things, repeat=holds.__code__.co_argcount) if holds(*row))]
        for word, holds in meanings.items()
    }
    names = {"event": event, "speaker": min(awake), "addressee": max(awake), "this-day": today}
    names |= {"the-day-after": (today + 1) % 7, "the-day-before": (today - 1) % 7}
    words["degree/2"] = [read("λP λx (height:<e,e>)(ˇx)")]
    return Model(things, words, names | {day: number for number, day in enumerate(DAYS)}, worlds=["w"])


@cache
def gathering(seed):
    """Three people, and two groups that do what all their members do. Here "of" is only that of "a group of"."""
    random, people = Random(seed), range(3)
    members = {u: {u} for u in people} | {u: set(random.sample(people, 2)) for u in (3, 4)}
    talking, watched = set(random.sample(people, 2)), [random.randrange(2) for _ in people]
    words = {
        "group/1": {(3,), (4,)},
        "of/2": {(u, v) for u in (3, 4) for v in members[u]},
        "talk/1": {(u,) for u in members if members[u] <= talking},
        "watch/2": {(u, v) for u in members for v in people if {watched[w] for w in members[u]} == {v}},
    }
    return Model([*members], {word: [frozenset(rows)] for word, rows in words.items()})


# Kripke's definitions. NOW is true only at the index of evaluation; open, aim and duty mark the alternatives to it.
_KNOWS = "λp λx □[[NOW ∨ open(ˇx)] → ˇp]"
_CAN = "λP λx ¬□¬[[NOW ∨ open(ˇx) ∨ duty(ˇx)] ∧ P{x}]"
_MUST = "λP λx □[duty(ˇx) → P{x}]"
_SOMETIMES = "λp[H ˇp ∨ ˇp ∨ W ˇp]"
DEFINITIONS = {
    "know-that": _KNOWS,
    "prove-that": "λp λx[aim(ˇx) ∧ □ˇp]",
    "try-to": "λP λx □[aim(ˇx) → P{x}]",
    "find": "λu λv[open(u) ∧ duty(v)]",
    "seek": "λ𝒫 λx □[aim(ˇx) → 𝒫{^λy[open(ˇy) ∧ duty(ˇx)]}]",
    "manage-to": "λP λx □[NOW → P{x}]",
    "fail-to": "λP λx ¬□[NOW → P{x}]",
    "avoid": "λP λx □[[NOW ∨ aim(ˇx)] → ¬P{x}]",
    "continue-to": "λP λx[H P{x} ∧ P{x}]",
    "stop": "λP λx[H P{x} ∧ ¬P{x}]",
    "force-to": "λP λu λx □[[NOW ∨ aim(ˇx)] → P{^u}]",
    "prevent-from": "λP λu λx □[[NOW ∨ aim(ˇx)] → ¬P{^u}]",
    "can": _CAN,
    "able-to": _CAN,
    "unable-to": "λP λx □[[NOW ∨ open(ˇx) ∨ duty(ˇx)] → ¬P{x}]",
    "may": "λP λx ¬□¬[duty(ˇx) ∧ P{x}]",
    "must": _MUST,
    "have-to": _MUST,
    "sometimes": _SOMETIMES,
    "occasionally": _SOMETIMES,
    "always": "λp □ˇp",
    "usually": "λp ¬□¬[ˇp ∧ H ˇp]",
    "currently": "λp □[NOW → ˇp]",
    "certainly": "λp □[[NOW ∨ open(0)] → ˇp]",
    "almost": "λp[¬ˇp ∧ ¬□¬[open(0) ∧ ˇp]]",
    "because": "λq λp[ˇq ∧ □[[NOW ∨ open(0)] → [ˇp ↔ ˇq]]]",
    "even-if": "λq λp □[[NOW ∨ ˇq] → ˇp]",
    "instead-of": "λq λp[ˇp ∧ □¬[ˇp ∧ ˇq]]",
    "before": "λq λp[ˇp ∧ ¬□¬[ˇp ∧ ¬ˇq ∧ ¬H ˇq]]",
    "after": "λq λp[ˇp ∧ ˇq ∧ ¬□¬[ˇp ∧ H ˇq]]",
    "of": "λu λv[open(u) ∧ aim(v)]",
    "made-of": "λu λv[aim(u) ∧ aim(v)]",
    "related-to": "λP λx ∃u[P{^u} ∧ [open(u) ∨ aim(u)]]",
    "last": "λP λx[P{x} ∧ ¬W ∃y P{y}]",
    "foremost": "λQ λP λx[P{x} ∧ ∀y[[P{y} ∧ Q{y}] → Q{x}]]",
    "former": "λP λx[H P{x} ∧ ¬P{x}]",
    # Among three individuals two are many, and each individual stands for the other two.
    "among": "λv λu ¬[u = v]",
    "many-of": "λA:<e,t> λv ∀u[u = v ∨ A(u)]",
    "many": "λB:<e,t> λA:<e,t> at-least(2, A, B)",
    "few": "λB:<e,t> λA:<e,t> at-most(1, A, B)",
    "several": "λB:<e,t> λA:<e,t> more-than(2, A, B)",
    "almost-all": "λB:<e,t> λA:<e,t>[at-least(2, A, B) ∧ at-most(1, A, λu ¬B(u))]",
    "roughly": "λB:<e,t> λA:<e,t> λv[v = 2 ∧ at-least(1, A, B) ∧ at-most(3, A, B)]",
}


@cache
def _defined(text):
    return read(text, {constant.name: constant for constant in LOGICAL})


@cache
def history(seed, size):
    """Three times, and `size` individuals. At one of the times everybody does their duty."""
    random = Random(seed)
    words = {
        word: [frozenset((u,) for u in range(size) if random.random() < 0.5) for _ in TIMES]
        for word in ("open", "aim", "duty")
    }
    words["duty"][random.choice(TIMES)] = frozenset((u,) for u in range(size))
    for now in TIMES:
        words[f"now{now}"] = [frozenset([(0,)] * (time == now)) for time in TIMES]
    for word, text in DEFINITIONS.items():
        words[word] = [_defined(text.replace("NOW", f"now{now}(0)")) for now in TIMES]
    spans = [frozenset(time for time in TIMES if bits >> time & 1) for bits in range(2 ** len(TIMES))]
    words["start-of"] = [frozenset((span, min(span, default=len(TIMES))) for span in spans)] * len(TIMES)
    words["end-of"] = [frozenset((span, max(span, default=0)) for span in spans)] * len(TIMES)
    return Model(range(size), words, times=[f"t{time}" for time in TIMES])
