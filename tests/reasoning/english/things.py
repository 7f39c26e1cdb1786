"""Random things, of which the nouns, verbs and prepositions of the postulates have their intended meanings.

An individual is a number, which also stands for a degree, a time, and the set whose bits it has. Each is at
a place, which is a box on a grid, and lasts for a span of the indices.
"""

from functools import cache
from random import Random

INDIVIDUALS, INDICES = range(8), range(3)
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
    "run-after": "chase", "chase-after": "chase", "alongside": "beside",
}  # fmt: skip
DIRECTIONS = {
    "north-of": (0, 1), "south-of": (0, -1), "east-of": (1, 0), "west-of": (-1, 0), "northeast-of": (1, 1),
    "southwest-of": (-1, -1), "northwest-of": (-1, 1), "southeast-of": (1, -1), "above": (0, 1), "below": (0, -1),
    "behind": (1, 0), "in-front-of": (-1, 0), "under": (0, -1), "to-the-left-of": (-1, 0), "to-the-right-of": (1, 0),
}  # fmt: skip
SPANS = [(0, 0), (1, 1), (2, 2), (0, 1), (1, 2), (0, 2), (0, 0), (2, 2)]
COLOURS = ["red", "orange", "yellow", "green", "blue", "purple", "pink", "brown", "black"]
RESULTS = {"kill": "die", "drop": "fall", "raise": "rise", "seat": "sit"}
DEALS = {"buy": "sell", "borrow": "lend", "receive": "give", "get": "give"}
NESTED = ["in", "inside", "in-the-middle-of"]
MUTUAL = "marry meet resemble married-to engaged-to adjacent-to similar-to different-from related-to parallel-to"


def is_within(here, there):
    return all(b[0] <= a[0] and a[1] <= b[1] for a, b in zip(here, there, strict=True))


class Things:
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

    def name(self, word):
        days = {"the-day-before": 0, "this-day": 1, "the-day-after": 2}
        return {"event": 0, "speaker": 1, "addressee": 2, "3": 3, **days}[word]

    def degree(self, word, u):
        return 7 - self.number("size", u) if word in LOW.split() else self.number("size", u)

    def predicate(self, word, u):
        """All that are where the event is are its agents."""
        if word in ("thing", "person"):
            return word == "thing" or u < 4
        if word in LOW.split() or "opposites" in self.classes(word):
            return self.degree(word, u) >= 5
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
        is_inside = is_within(here, there)
        if word in DIRECTIONS:
            return all(gap * sign > 0 for gap, sign in zip(gaps, DIRECTIONS[word], strict=True) if sign)
        if word == "shake-hands-with":
            return self.predicate("shake-hands", u) and self.predicate("shake-hands", v)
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
            return self.chance(word, here) and self.predicate(RESULTS.get(word, word), v)
        word = "watch" if word == "look-at" else word
        verb, _, particle = word.rpartition("-") if "-" in word else (word, "", "")
        is_whole = not particle or self.chance(word)
        is_patient = there == self.place[0 if "placing" in self.classes(verb) else self.number("patient")]
        return is_whole and self.predicate(verb, u) and is_patient

    def transfer(self, word, u, v, w):
        """What is moved follows "with" or "for", or else is the object. To load a truck with hay is to fill it too."""
        verb, _, preposition = word.partition("-")
        if preposition == "from":
            return self.transfer(f"{DEALS[verb]}-to", w, v, u)
        goal, moved = (v, w) if preposition in ("with", "for") else (w, v)
        is_whole = "covering" not in self.classes(word) or self.chance("full", goal)
        return self.chance(verb, u, moved, goal) and is_whole
