"""Random finite scenes, in which the words of the postulates have their intended meanings.

An individual is a number, which also stands for a degree, a time, a weekday, and the set whose bits it has. Each is at
a place, which is a box on a grid, and lasts for a span of the indices.
An intension is a tuple with one value for each index, the earliest first.
"""

from functools import cache
from itertools import product
from random import Random

from logic.constants import places_of
from logic.terms import And, Apply, Bound, Const, Down, Equals, Exists, ForAll, Has, Iff, Implies, Lambda, Not, Or, Up
from logic.types import PROPOSITION, E, S, T

INDIVIDUALS, INDICES, COUNTED = range(8), range(3), range(3)
DAYS = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"]
LOW = """
short small little young slow light low poor weak bad cold cool narrow thin shallow cheap easy early sad quiet stupid
new soft
"""
SYNONYMS = {
    "next-to": "beside", "close-to": "near", "near-to": "near", "by": "near", "beneath": "under", "underneath": "under",
    "upon": "on", "towards": "toward", "off-of": "off", "on-to": "onto", "inside-of": "inside", "within": "in",
    "outside-of": "outside", "amid": "among", "dressed-in": "wear", "atop": "on-top-of", "equal-to": "equal",
    "identical-to": "equal", "able-to": "can", "have-to": "must", "occasionally": "sometimes",
    "wooden": "wood", "woolen": "wool", "woollen": "wool", "golden": "gold", "coloured": "colored", "spend": "for",
    "run-after": "chase", "chase-after": "chase",
}  # fmt: skip
DIRECTIONS = {
    "north-of": (0, 1), "south-of": (0, -1), "east-of": (1, 0), "west-of": (-1, 0), "northeast-of": (1, 1),
    "southwest-of": (-1, -1), "northwest-of": (-1, 1), "southeast-of": (1, -1), "above": (0, 1), "below": (0, -1),
    "behind": (1, 0), "in-front-of": (-1, 0), "under": (0, -1), "to-the-left-of": (-1, 0), "to-the-right-of": (1, 0),
}  # fmt: skip
SPANS = [(0, 0), (1, 1), (2, 2), (0, 1), (1, 2), (0, 2), (0, 0), (2, 2)]
COLOURS = ["red", "orange", "yellow", "green", "blue", "purple", "pink", "brown", "black"]
RESULTS = {"kill": "die", "drop": "fall", "raise": "rise"}
DEALS = {"buy": "sell", "borrow": "lend", "receive": "give", "get": "give"}
PROPOSITIONS = [*product((False, True), repeat=len(INDICES))]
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
        if seed % 3 == 0:  # Three in a row, so that directions can chain.
            row = [(0, 1), (2, 3), (5, 5)]
            places = list(zip(row, self.random.choice([row, row[::-1]]), strict=True))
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
            case ForAll(type, body) | Exists(type, body):
                values = {E: INDIVIDUALS, PROPOSITION: PROPOSITIONS}[type]
                return (all if isinstance(term, ForAll) else any)(inner(body, each) for each in values)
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
        if type.argument.result in (E, T) and type.argument.argument is S:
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
                first_order = [self.name, self.predicate, self.relation, self.transfer][len(places)]
                return now if word == "now" else first_order(word, *arguments)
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
        if word in ("yesterday", "today", "tomorrow"):
            return SPANS[u] == SPANS[["yesterday", "today", "tomorrow"].index(word)]
        if word in (*COLOURS, "colored"):
            colour = COLOURS[self.number("colour", u) + self.chance("dark", u)]
            return colour == word or (word == "colored" and colour != "black")
        if word in ("outdoors", "outside") or "open-air" in self.classes(word):
            return self.place[u][0][1] <= 1 and (word in ("outdoors", "outside") or self.chance(word, u))
        if "periods" in self.classes(word):
            return u == self.number(word)
        if "materials" in self.classes(word):
            return self.chance(word, self.place[u])
        if {"surfaces", "parts"} & {*self.classes(word)}:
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
        if word in ("wear", "own", "into", "onto", "through", "on-top-of", "made-of", "for"):
            return here == there and self.chance(word, v)
        known = {
            "of": here == there, "have": here == there, "with": here == there, "at": is_inside, "on": is_inside,
            "outside": not is_inside, "near": max(map(abs, gaps)) <= 2, "beside": max(map(abs, gaps)) == 1,
            "equal": u == v, "reach": u >= v, "exceed": u > v, "among": bool(v >> u & 1),
            "far-from": max(map(abs, gaps)) > 2, "before": SPANS[u][1] < SPANS[v][0],
            "during": SPANS[v][0] <= SPANS[u][0] and SPANS[u][1] <= SPANS[v][1],
        }  # fmt: skip
        if word in ("to", "across"):
            return here == there and self.chance(word, v)
        known |= dict.fromkeys(["toward", "partway-across"], known["near"])
        if word in known:
            return known[word]
        if "measuring" in self.classes(word):
            return self.degree(word, u) == v
        if "causatives" in self.classes(word):
            return self.chance(word, u) and self.predicate(RESULTS.get(word, word), v)
        word = "watch" if word == "look-at" else word
        verb, _, particle = word.rpartition("-") if "-" in word else (word, "", "")
        is_whole = not particle or self.chance(word)
        is_patient = there == self.place[0 if "placing" in self.classes(word) else self.number("patient")]
        return is_whole and self.predicate(verb, u) and is_patient

    def transfer(self, word, u, v, w):
        """What is moved follows "with" or "for", or else is the object. To load a truck with hay is to fill it too."""
        verb, _, preposition = word.partition("-")
        if preposition == "from":
            return self.transfer(f"{DEALS[verb]}-to", w, v, u)
        goal, moved = (v, w) if preposition in ("with", "for") else (w, v)
        is_whole = "covering" not in self.classes(word) or self.chance("full", goal)
        return self.chance(verb, u, moved, goal) and is_whole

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
            "roughly-share": abs(8 * both - all_ * sum(number)) < all_ * sum(number) / 3,
        }[word]  # fmt: skip

    def many(self, A):
        return 1 + self.number("many", tuple(map(A, COUNTED))) % 3

    def operator(self, word, now, *arguments):
        """A word that takes a proposition or a property."""
        if word in ("since", "from-to", "during", "for") and len(arguments) > 2:
            return self.lasting(word, now, *sorted(arguments, key=lambda each: type(each) is int))
        *others, last = arguments
        if word == "event-of":
            return all(last[index] for index in range(SPANS[others[0]][0], SPANS[others[0]][1] + 1))
        if word == "degree":
            return self.degree(getattr(last[now], "word", "cost"), others[0][now])
        if not others and type(last[0]) is int:
            return self.degree(word, last[now]) >= 5
        if "knowing-answers" in self.classes(word):
            return any(last[now](p) and self.of_clause("know-that", now, p) for p in PROPOSITIONS)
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

    def lasting(self, word, now, x, P, *times):
        held, (start, end) = [P[index](x) for index in INDICES], (SPANS[times[0]][0], SPANS[times[-1]][1])
        return {
            "during": any(held[start : end + 1]), "for": sum(held) >= times[0] % 4,
            "since": SPANS[times[0]][1] < now and all(held[start : now + 1]),
            "from-to": SPANS[times[0]][1] < SPANS[times[-1]][0] and all(held[start : end + 1]),
        }[word]  # fmt: skip

    def aims(self, now):
        return [self.number("aim", now) % len(INDICES)]

    def of_clause(self, word, now, p):
        """Those who know, force or prevent have the facts among their alternatives. What is allowed is possible."""
        classes = {*self.classes(word)}
        real = [p[index] for index in INDICES if index == now or self.chance("real", now, index)]
        allowed = [real[self.number("allowed", now) % len(real)]]
        earlier = now > 0 and p[now - 1]
        by_word = {
            "can": any(real), "unable-to": not any(real), "may": any(allowed), "must": all(allowed),
            "sometimes": any(p), "always": all(p), "currently": p[now], "in-progress": any(real),
            "keep": p[now] and earlier, "deny-that": not any(p[index] for index in self.aims(now)),
            **dict.fromkeys(["try-to", "claim-that"], all(p[index] for index in self.aims(now))),
        }  # fmt: skip
        by_class = {
            "succeeding": p[now], "failing": not p[now],
            **dict.fromkeys(["stopping", "bygone"], earlier and not p[now]),
            "going-on": any(real) and self.chance(word), "occasions": any(p[:now]),
            "becoming": p[now] and not earlier,
            "habits": p[now] and sum(p) > 1, "almost": any(real) and not p[now], "privative": any(p) and not p[now],
            **dict.fromkeys(["refusing", "preventing"], not any(real)),
            **dict.fromkeys(["factives", "veridical", "forcing"], all(real)),
            **dict.fromkeys(["doing", "comments", "subsective", "intensifiers"], p[now] and self.chance(word, *p)),
        }  # fmt: skip
        return by_word[word] if word in by_word else next(by_class[each] for each in by_class if each in classes)

    def conjunction(self, word, now, p, q):
        """Some take "after" to be after the other began, and some after it ended."""
        own, other = ([index for index in INDICES if each[index]] for each in (p, q))
        if word == "before":
            return p[now] and own[0] < min(other, default=len(INDICES))
        if word == "after":
            return p[now] and q[now] and own[-1] > other[-1 if self.chance(word) else 0]
        second = {"both-clauses": q[now], "instead": not q[now], "main-clause": any(q)}
        second |= {"meanwhile": q[now], "limited": word == "until"}
        return p[now] and self.chance(word, p, q) and any(second.get(each) for each in self.classes(word))
