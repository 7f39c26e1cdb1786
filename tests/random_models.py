"""Random finite models that obey the meaning postulates."""

from itertools import count, product
from random import Random

from logic.constants import places_of, trying_to_find
from logic.models import Model
from logic.postulates import starred
from logic.terms import Apply, Bound, Const, Down, Iff, Lambda, Necessarily, Or, Postulate, Term, Up
from logic.types import CONCEPT, E, Function, S, T, relation


def random_model(terms, seed, individuals=3, worlds=2, times=2):
    """A model of the constants in these terms. With no worlds and no times, it is a first-order model."""
    return _Maker(Random(seed), individuals, worlds, times).model([terms] if isinstance(terms, Term) else terms)


class _Maker:
    def __init__(self, random, individuals, worlds, times):
        self.random, self.words, self.numbers = random, {}, count()
        self.frame = Model(
            [f"d{n}" for n in range(individuals)],
            worlds=[f"w{n}" for n in range(worlds)],
            times=[f"t{n}" for n in range(times)],
        )

    def model(self, terms):
        frame, names = self.frame, {}
        for word in _words(terms):
            if word.type is E and word.postulate is Postulate.NAME:
                names[word.name] = self.random.choice(frame.individuals)
            elif not trying_to_find(word):
                self.interpret(word)
        return Model(frame.individuals, self.words, names, frame.worlds, frame.times, self.random.choice(frame.indices))

    def interpret(self, word):
        random, indices, individuals = self.random, self.frame.indices, self.frame.individuals
        primitive = starred(word) if word.postulate in (Postulate.NOUN, Postulate.EXTENSIONAL) else word
        places, result = places_of(primitive.type)
        if not places and result is E:
            extensions = [random.choice(individuals) for _ in indices]
        elif all(place is E for place in places):
            rows = list(product(individuals, repeat=len(places)))
            if result is E:
                extensions = [frozenset((*row, random.choice(individuals)) for row in rows) for _ in indices]
            else:
                extensions = [self.some_of(rows) for _ in indices]
        elif places == (CONCEPT,) and word.postulate is Postulate.NONE:
            rows = [(concept,) for concept in product(individuals, repeat=len(indices))]
            # "The temperature" is true only of a lone concept, which must not be rare.
            extensions = [
                frozenset(random.sample(rows, min(len(rows), random.choice([0, 1, 1, 2, 5, 40])))) for _ in indices
            ]
        else:
            extensions = [self.function(primitive.type, 0, word.postulate is Postulate.SUBJECT)] * len(indices)
        self.words[f"{word.name}/{len(places)}"] = extensions

    def some_of(self, rows):
        density = self.random.choice([0.2, 0.5, 0.5, 0.8])
        return frozenset(row for row in rows if self.random.random() < density)

    def fresh(self, type):
        """A new constant with a random meaning."""
        constant = Const(f"random{next(self.numbers)}", type)
        self.interpret(constant)
        return constant

    def function(self, type, depth, extensional_subject=False):
        """A closed term of a type, whose value depends at random on each of its arguments."""
        if type is E:
            return self.fresh(E)
        if isinstance(type, Function) and type.argument is S:
            return Up(self.function(type.result, depth))
        places, _ = places_of(type)
        body = self.fresh(T)
        for number, place in enumerate(places):
            if extensional_subject and number == 0 and place is CONCEPT:
                test = self.test(Down(Bound(0)), E, depth)
            else:
                test = self.test(Bound(number), place, depth)
            body = Iff(body, test)
        for place in places:
            body = Lambda(place, body)
        return body

    def test(self, term, type, depth):
        """A formula that asks a random question about a term."""
        if type is T:
            return term
        if type is E:
            return Apply(self.fresh(relation(E)), term)
        if type.argument is not S:
            samples = [Apply(term, self.function(type.argument, depth + 1)) for _ in range(1 if depth else 2)]
            tests = [self.test(sample, type.result, depth + 1) for sample in samples]
            return tests[0] if depth else Iff(*tests)
        here = self.test(Down(term), type.result, depth)
        if self.frame.is_extensional:
            return here
        return Iff(here, Necessarily(Or(self.fresh(T), self.test(Down(term), type.result, depth))))


def _words(terms):
    """The constants, without their stars, and those that the postulate for seek brings in."""
    found = {part.base or part for term in terms for part in term.subterms() if isinstance(part, Const)}
    for trying in filter(None, map(trying_to_find, list(found))):
        found |= {part for part in trying.subterms() if isinstance(part, Const)}
    return sorted(found, key=lambda word: (word.name, str(word.type), word.postulate.value))
