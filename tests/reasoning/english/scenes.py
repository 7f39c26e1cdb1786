"""Random finite scenes, in which the words of the postulates have their intended meanings.

An intension is a tuple with one value for each index, the earliest first.
"""

from functools import cache
from itertools import product

from logic.constants import places_of
from logic.terms import (
    And,
    Apply,
    Bound,
    Const,
    Down,
    Equals,
    Exists,
    ForAll,
    Has,
    Iff,
    Implies,
    Lambda,
    Necessarily,
    Not,
    Or,
    Up,
)
from logic.types import PROPERTY, PROPOSITION, E, S, T
from tests.reasoning.english.journeys import Journeys
from tests.reasoning.english.things import INDICES, INDIVIDUALS, SPANS, SYNONYMS

COUNTED = range(3)
PARAPHRASES = {
    "realize-that": "realise-that", "attempt-to": "try-to", "wish-to": "want-to", "appear-to": "seem-to",
    "begin": "start", "begin-to": "start", "start-to": "start", "continue-to": "continue", "like-to": "like",
    "love-to": "love", "prefer-to": "prefer", "compel-to": "force-to", "convince-to": "persuade-to",
    "permit-to": "allow-to", "frequently": "often", "seldom": "rarely",
}  # fmt: skip
PROPOSITIONS = [*product((False, True), repeat=len(INDICES))]


class Scene(Journeys):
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
            case Necessarily(body):
                return all(inner(body, at=index) for index in INDICES)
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
        word, places = (SYNONYMS | PARAPHRASES).get(word, word), places_of(type)[0]
        word = "refrain-from" if word == "avoid" and PROPERTY in places else word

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
        if word in ("since", "from-to", "during", "for", "until", "till", "before") and len(arguments) > 2:
            return self.lasting(word, now, *sorted(arguments, key=lambda each: type(each) is int))
        if word in ("yesterday", "today", "tomorrow"):
            day = {"yesterday": "the-day-before", "today": "this-day", "tomorrow": "the-day-after"}[word]
            return self.lasting("during", now, *arguments, self.name(day))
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
        if classes := {"engaged", "particular"} & {*self.classes(word)}:
            is_of_some = last[now]((lambda z: self.relation(word, others[0][now], z[now]),) * len(INDICES))
            is_engaged = "engaged" not in classes or self.predicate(word.partition("-")[0], others[0][now])
            return is_of_some or (is_engaged and self.chance(word, now))
        if "judging" in self.classes(word) and not self.relation(word.partition("-")[0], others[0][now], others[1]):
            return False
        if word == "lack":
            return not last[now]((lambda z: self.relation("have", others[0][now], z[now]),) * len(INDICES))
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
            "before": any(held[:start]), **dict.fromkeys(["until", "till"], any(held[:start])),
            "since": SPANS[times[0]][1] < now and all(held[start : now + 1]),
            "from-to": SPANS[times[0]][1] < SPANS[times[-1]][0] and all(held[start : end + 1]),
        }[word]  # fmt: skip

    def aims(self, now):
        return [self.number("aim", now) % len(INDICES)]

    def of_clause(self, word, now, p):
        """Those who know, force or prevent have the facts among their alternatives. What is allowed is possible."""
        classes = {*self.classes(word)}
        real = [p[index] for index in INDICES if index == now or self.chance("real", now, index)]
        allowed = real[self.number("allowed", now) % len(real) :]
        earlier = now > 0 and p[now - 1]
        by_word = {
            "can": any(real), "unable-to": not any(real), "may": any(allowed), "must": all(allowed),
            **dict.fromkeys(["allowed-to", "permitted-to"], any(allowed)), "forbidden-to": not any(allowed),
            **dict.fromkeys(["need-to", "obliged-to", "required-to"], all(allowed)),
            "sometimes": any(p), "always": all(p), "currently": p[now], "in-progress": any(real),
            "might": any(p), "may-past": any(p), "again": p[now] and any(p[:now]),
            "regret": any(p[:now]) and self.chance(word, *p),
            **dict.fromkeys(["want-to", "like", "love", "prefer", "should"], all(p[index] for index in self.aims(now))),
            **dict.fromkeys(["seem-to", "seemingly"], all(allowed)), "rarely": sum(p) <= 1,
            "finish": p[now], "unaware-that": p[now] and not all(real), "aware-that": all(real),
            **dict.fromkeys(["believe-that", "think-that"], all(allowed)),
            **dict.fromkeys(["probably", "likely-to", "likely-that", "probable-that"], sum(p) > 1),
            **dict.fromkeys(["unlikely-to", "unlikely-that"], sum(p) <= 1),
            "keep": p[now] and earlier, "deny-that": not any(p[index] for index in self.aims(now)),
            **dict.fromkeys(["try-to", "claim-that", "say-that"], all(p[index] for index in self.aims(now))),
        }  # fmt: skip
        by_class = {
            "allowing": any(allowed) and self.chance("let", *p), "requiring": all(allowed) and self.chance(word, *p),
            "forbidding": not any(allowed) and self.chance(word, *p), "convinced": all(real),
            **dict.fromkeys(["stating", "telling"], all(p[index] for index in self.aims(now)) and self.chance(word)),
            "succeeding": p[now], "failing": not p[now],
            **dict.fromkeys(["stopping", "bygone"], earlier and not p[now]),
            "going-on": any(real) and self.chance(word), "occasions": any(p[:now]),
            "becoming": p[now] and not earlier,
            "habits": p[now] and sum(p) > 1, "almost": any(real) and not p[now], "privative": any(p) and not p[now],
            **dict.fromkeys(["refusing", "preventing"], not any(real)),
            **dict.fromkeys(["factives", "factive-verdicts", "veridical", "forcing"], all(real)),
            **dict.fromkeys(["doing", "comments", "subsective", "intensifiers"], p[now] and self.chance(word, *p)),
            "judging": any(real),
        }  # fmt: skip
        return by_word[word] if word in by_word else next(by_class[each] for each in by_class if each in classes)

    def conjunction(self, word, now, p, q):
        """Some take "after" to be after the other began, and some after it ended."""
        own, other = ([index for index in INDICES if each[index]] for each in (p, q))
        if word == "before":
            return p[now] and own[0] < min(other, default=len(INDICES))
        if word == "when-earlier":
            return p[now] and own[-1] < min(other, default=0)
        if word == "when":
            return p[now] and q[now]
        if word == "after":
            return p[now] and q[now] and own[-1] > other[-1 if self.chance(word) else 0]
        second = {"both-clauses": q[now], "instead": not q[now], "main-clause": any(q)}
        second |= {"meanwhile": q[now], "limited": word == "until"}
        return p[now] and self.chance(word, p, q) and any(second.get(each) for each in self.classes(word))
