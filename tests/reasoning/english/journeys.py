"""The event of a scene as a journey, which starts at one place, passes another, and ends where the event is."""

from tests.reasoning.english.things import Things, is_within

POSTURES = ["sit", "stand", "lie", "kneel", "walk", "run", "swim"]


class Journeys(Things):
    def predicate(self, word, u):
        """The agents of the event have one posture or gait."""
        return super().predicate(word, u) and (word not in POSTURES or word == POSTURES[self.number("posture") % 7])

    def relation(self, word, u, v):
        is_traveller, there = self.place[u] == self.place[0], self.place[v]
        known = {
            "arrive-in": lambda: is_traveller and self.relation("in", u, v),
            "arrive-at": lambda: is_traveller and self.relation("at", u, v),
            "enter": lambda: self.relation("arrive-in", u, v) and self.predicate(word, u),
            "via": lambda: self.relation("in", u, v) and self.chance(word, v),
            "pass-through": lambda: is_traveller and self.relation("via", u, v),
            "from": lambda: is_within(self.place[self.number("origin", self.place[u])], there),
            "leave": lambda: self.relation("from", u, v),
            "depart-from": lambda: self.relation("from", u, v),
            "contain": lambda: self.relation("in", v, u),
        }
        return known[word]() if word in known else super().relation(word, u, v)

    def transfer(self, word, u, v, w):
        if word != "between":
            return super().transfer(word, u, v, w)
        rows = [(way, *ends) for way in ("above", "behind") for ends in ((v, w), (w, v))]
        return any(self.relation(way, one, u) and self.relation(way, u, other) for way, one, other in rows)
