"""Random finite scenes, in which the words of the postulates have their intended meanings.

An individual is a number, which also stands for a degree, a time, a weekday, and the set whose bits it has. Each is at
a place, which is a box on a grid. An intension is a tuple with one value for each index, the earliest first.
"""

from functools import cache
from random import Random

from logic.constants import places_of
from logic.terms import And, Apply, Bound, Const, Down, Equals, Exists, ForAll, Has, Iff, Implies, Lambda, Not, Or, Up
from logic.types import E, S, T

INDIVIDUALS, INDICES, COUNTED = range(8), range(3), range(3)
DAYS = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"]
LOW = """
short small little young slow light low poor weak bad cold cool narrow thin shallow cheap easy early sad quiet stupid
"""
SYNONYMS = {
    "next-to": "beside", "close-to": "near", "near-to": "near", "by": "near", "beneath": "under", "underneath": "under",
    "upon": "on", "towards": "toward", "off-of": "off", "on-to": "onto", "inside-of": "inside", "within": "in",
    "outside-of": "outside", "amid": "among", "dressed-in": "wear", "atop": "on-top-of", "equal-to": "equal",
    "identical-to": "equal", "able-to": "can", "have-to": "must", "occasionally": "sometimes",
}  # fmt: skip
DIRECTIONS = {
    "north-of": (0, 1), "south-of": (0, -1), "east-of": (1, 0), "west-of": (-1, 0), "northeast-of": (1, 1),
    "southwest-of": (-1, -1), "northwest-of": (-1, 1), "southeast-of": (1, -1), "above": (0, 1), "below": (0, -1),
    "behind": (1, 0), "in-front-of": (-1, 0), "under": (0, -1),
}  # fmt: skip
NESTED = ["in", "inside", "in-the-middle-of"]
MUTUAL = "marry meet resemble married-to engaged-to adjacent-to similar-to different-from related-to parallel-to"


class Scene:
    def __init__(self, seed, classes):
        """`classes` gives the names of a word's classes."""
        self.random, self.classes = Random(seed), classes
        self.chance = cache(lambda *_: self.random.random() < 0.6)
        self.number = cache(lambda *_: self.random.choice(INDIVIDUALS))
        spans = [(0, 3), (0, 1), (2, 3), (1, 1), (3, 3)]
        places = [(self.random.choice(spans), self.random.choice(spans)) for _ in range(4)]
        self.place = [self.random.choice(places) for _ in INDIVIDUALS]

    def value(self, term, bound, now, words):
        """`words` gives the words that δ, γ and ε stand for."""

        def inner(part, *more, at=now):
            return self.value(part, (*more, *bound), at, words)

        match term:
            case Const():
                return self.meaning(words.get(term.name, term.name), term.type, now)
            case Bound():
                return bound[term.left]
            case Apply(function, argument):
                return inner(function)(inner(argument))
            case And(left, right):
                return inner(left) and inner(right)
            case Or(left, right):
                return inner(left) or inner(right)
            case Implies(left, right):
                return not inner(left) or inner(right)
            case Iff(left, right) | Equals(left, right):
                return inner(left) == inner(right)
            case Not(body):
                return not inner(body)
            case ForAll(type, body) | Exists(type, body) if type is E:
                return (all if isinstance(term, ForAll) else any)(inner(body, each) for each in INDIVIDUALS)
            case Lambda(_, body):
                return lambda argument: inner(body, argument)
            case Up(body):
                return tuple(inner(body, at=index) for index in INDICES)
            case Down(body):
                return inner(body)[now]
            case Has(body):
                return any(inner(body, at=index) for index in range(now))
        raise NotImplementedError(term)

    def sample(self, type):
        """A random value. A set has only the individuals that others can stand for."""
        if type in (E, T):
            return self.random.choice(INDIVIDUALS if type is E else (True, False))
        if type.argument is S:
            return (
                (self.sample(E),) * len(INDICES)
                if type.result is E
                else tuple(self.sample(type.result) for _ in INDICES)
            )
        if type.argument is E:
            return {each for each in COUNTED if self.random.random() < 0.75}.__contains__
        if type.argument.result is E:
            return cache(lambda _: self.sample(T))
        some, quantifier = self.random.sample(INDIVIDUALS, 2), self.random.choice([all, any])
        return lambda P: quantifier(P[0]((each,) * len(INDICES)) for each in some)

    def meaning(self, word, type, now):
        word, places = SYNONYMS.get(word, word), places_of(type)[0]

        def given(*arguments):
            if len(arguments) < len(places):
                function = lambda argument: given(argument, *arguments)  # noqa: E731
                function.word = word
                return function
            if all(place is E for place in places):
                return [self.name, self.predicate, self.relation][len(places)](word, *arguments)
            if any(place is not E and place.argument is E for place in places):
                return self.determiner(word, *arguments)
            return self.operator(word, now, *arguments)

        return given()

    def name(self, word):
        today = self.number("today") % 7
        days = {"this-day": today, "the-day-after": (today + 1) % 7, "the-day-before": (today - 1) % 7}
        names = {"event": 0, "speaker": 1, "addressee": 2, "3": 3, **days}
        return DAYS.index(word) if word in DAYS else names[word]

    def degree(self, word, u):
        return 7 - self.number("size", u) if word in LOW.split() else self.number("size", u)

    def predicate(self, word, u):
        """All that are where the event is are its agents."""
        if word in ("thing", "person"):
            return word == "thing" or u < 4
        if word in LOW.split() or "opposites" in self.classes(word):
            return self.degree(word, u) >= 5
        if "surfaces" in self.classes(word):
            return self.chance(word, u)
        return self.chance(word) and self.place[u] == self.place[0]

    def relation(self, word, u, v):
        """Parts, members, clothes and possessions are where their wholes and owners are."""
        here, there = self.place[u], self.place[v]
        gaps = [max(a[0] - b[1], 0) - max(b[0] - a[1], 0) for a, b in zip(here, there, strict=True)]
        is_inside = all(b[0] <= a[0] and a[1] <= b[1] for a, b in zip(here, there, strict=True))
        if word in DIRECTIONS:
            return all(gap * sign > 0 for gap, sign in zip(gaps, DIRECTIONS[word], strict=True) if sign)
        if word in NESTED:
            return is_inside and (word == "in" or here != there)
        if word in (*MUTUAL.split(), "opposite", "across-from"):
            return self.chance(word, frozenset((u, v)))
        if word in ("wear", "own", "into", "onto", "on-top-of", "made-of"):
            return here == there and self.chance(word, v)
        known = {
            "of": here == there, "have": here == there, "with": here == there, "at": is_inside, "on": is_inside,
            "outside": not is_inside, "near": max(map(abs, gaps)) <= 2, "beside": max(map(abs, gaps)) == 1,
            "equal": u == v, "reach": u >= v, "exceed": u > v, "among": bool(v >> u & 1),
        }  # fmt: skip
        if word in known:
            return known[word]
        verb, _, particle = word.partition("-")
        is_whole = not particle or self.chance(word)
        return is_whole and self.predicate(verb, u) and self.chance("patient", v)

    def determiner(self, word, *arguments):
        if word == "many-of":
            v, A = arguments
            return v.bit_count() >= self.many(A)
        *number, A, B = arguments
        all_, both = sum(map(A, COUNTED)), sum(A(each) and B(each) for each in COUNTED)
        return {
            "several": both >= 3, "many": both >= self.many(A), "few": both < self.many(A), "most": 2 * both > all_,
            "almost-all": both > 0.9 * all_, "at-least": both >= sum(number),
            "roughly": abs(both - sum(number)) < sum(number) / 3,
        }[word]  # fmt: skip

    def many(self, A):
        return 1 + self.number("many", tuple(map(A, COUNTED))) % 3

    def operator(self, word, now, *arguments):
        """A word that takes a proposition or a property."""
        *others, last = arguments
        if word == "degree":
            return self.degree(last[now].word, others[0][now])
        if not others and type(last[0]) is int:
            return self.degree(word, last[now]) >= 5
        if word == "seek":
            x = others[0]
            return all(last[i]((lambda z: self.relation("find", x[now], z[now]),) * 3) for i in self.aims(now))
        if word == "related-to":
            kin = [u for u in INDIVIDUALS if self.relation("of", others[0][now], u) or self.chance(word, u)]
            return any(last[now]((u,) * len(INDICES)) for u in kin)
        if callable(last[0]):
            if word in ("foremost", "hindmost"):
                return others[1][now](others[0]) and self.chance(word, others[0])
            subject = (others[-1],) * len(INDICES) if len(others) == 2 else others[0]
            return self.of_clause(word, now, [last[index](subject) for index in INDICES])
        if others and type(others[0][0]) is bool:
            return self.conjunction(word, now, others[0], last)
        return self.of_clause(word, now, last)

    def aims(self, now):
        return [self.number("aim", now) % len(INDICES)]

    def of_clause(self, word, now, p):
        """Those who know, force or prevent have the facts among their alternatives. What is allowed is possible."""
        classes = {*self.classes(word)}
        real = [p[index] for index in INDICES if index == now or self.chance("real", now, index)]
        allowed = [real[self.number("allowed", now) % len(real)]]
        earlier = now > 0 and p[now - 1]
        times = [index for index in INDICES if p[index]] or [7]
        by_word = {
            "can": any(real), "unable-to": not any(real), "may": any(allowed), "must": all(allowed),
            "sometimes": any(p), "always": all(p), "currently": p[now], "start-of": times[0], "end-of": times[-1],
            "try-to": all(p[index] for index in self.aims(now)),
            "begin": p[now] and not earlier, "continue": p[now] and earlier,
        }  # fmt: skip
        by_class = {
            "succeeding": p[now], "failing": not p[now],
            **dict.fromkeys(["stopping", "bygone"], earlier and not p[now]),
            "habits": p[now] and sum(p) > 1, "almost": any(real) and not p[now], "privative": any(p) and not p[now],
            **dict.fromkeys(["refusing", "preventing"], not any(real)),
            **dict.fromkeys(["factives", "veridical", "forcing"], all(real)),
            **dict.fromkeys(["doing", "comments", "subsective"], p[now] and self.chance(word, tuple(p))),
        }  # fmt: skip
        return by_word[word] if word in by_word else next(by_class[each] for each in by_class if each in classes)

    def conjunction(self, word, now, p, q):
        start, end = (self.of_clause(edge, now, p) for edge in ("start-of", "end-of"))
        other = self.of_clause("start-of", now, q)
        if word in ("before", "after"):
            return p[now] and (start < other if word == "before" else q[now] and end > other)
        second = {"both-clauses": q[now], "instead": not q[now], "main-clause": any(q)}
        return p[now] and self.chance(word, p, q) and any(second.get(each) for each in self.classes(word))
