"""A key that formulas share only if they are equivalent, and nearly always if they are.

The canonical form takes its quantified blocks to be independent. Scopings differ most where they are not:

- Moving ∀u[man(u) → …] inwards leaves the block ∃u man(u), "there are men", and where that fails every other block
  about men is settled. So the key splits into the two cases, unless it makes no difference.
- One block can entail another, as ∃v∀u entails ∀u∃v. A short search for a refutation finds that.
"""

from collections.abc import Callable, Hashable, Iterator
from functools import reduce
from itertools import chain, islice

from logic.canonical import VERUM, Canonizer
from logic.implicants import FALSE, TRUE, Cube, Form, given
from logic.terms import And, Apply, Bound, Connective, Const, Exists, ForAll, Lambda, Not, Term, Var, conjuncts, node

_MOST_CASES = 12
"""How many predicates may be split on, one inside another."""
_MOST_INSTANCES = 16
_FORMULAS = (Connective, Not, Exists, ForAll)


class Meanings(Canonizer):
    def __init__(self, meter: Callable[[int], None] | None = None) -> None:
        super().__init__(meter)
        self._bare: set[int] = set()
        """The blocks that only say that a predicate holds of something."""
        self._keys: dict[tuple[Form, Cube], Hashable] = {}
        self._cases: dict[Hashable, int] = {}
        self._emptied: dict[tuple[Term, Term], Term] = {}
        self._entailments: dict[tuple[int, int], bool] = {}
        self._signs: dict[int, frozenset[Term]] = {}

    def key(self, term: Term) -> Hashable:
        if isinstance(term, Lambda):
            return term.type, self.key(term.body)
        return self._key(self._form(term), frozenset())

    def _atom(self, atom: Term) -> Form:
        if _is_bare(atom):
            self._bare.add(self._number(atom))
        return super()._atom(atom)

    def _key(self, form: Form, assumed: Cube) -> Hashable:
        """The key of a form, where the `assumed` blocks say that certain predicates hold of something."""
        key = self._keys.get((form, assumed))
        if key is None:
            self._build.burn(1 + len(form))
            key = self._keys[form, assumed] = self._new_key(form, assumed)
        return key

    def _new_key(self, form: Form, assumed: Cube) -> Hashable:
        atoms = set(map(abs, chain.from_iterable(form)))
        if settled := atoms & assumed:
            return self._key(reduce(given, settled, form), assumed)
        bare = atoms & self._bare
        if not bare or len(bare) + len(assumed) > _MOST_CASES:
            return self._reduced(form)
        block = min(bare)
        some = given(form, block)
        none = self._key(self._where_empty(given(form, -block), block), assumed)
        if self._key(self._where_empty(some, block), assumed) == none:
            return self._key(some, assumed)
        return self._cases.setdefault((block, self._key(some, assumed | {block}), none), len(self._cases))

    def _where_empty(self, form: Form, block: int) -> Form:
        """The form, where the block's predicate holds of nothing."""
        result = self._steps.get((block, form))
        if result is None:
            result = self._remember((block, form), self._any([self._cube_where_empty(cube, block) for cube in form]))
        return result

    def _cube_where_empty(self, cube: Cube, block: int) -> Form:
        result = self._steps.get((block, cube, None))
        if result is None:
            predicate, result, kept = self._atoms[block].right.left, TRUE, []
            for number in cube:
                atom = self._atoms[abs(number)]
                if (emptied := self._without(predicate, atom)) is atom:
                    kept.append(number)
                else:
                    form = self._form(emptied)
                    result = self._join(And, result, form if number > 0 else self._negate(form))
            result = self._remember((block, cube, None), self._join(And, result, frozenset([frozenset(kept)])))
        return result

    def _without(self, predicate: Term, formula: Term) -> Term:
        """Only connectives and quantifiers are entered, so no other index is ever looked at."""
        if (predicate, formula) not in self._emptied:
            result = formula
            if isinstance(formula, Apply) and formula.left is predicate:
                result = Not(VERUM)
            elif isinstance(formula, _FORMULAS):
                left, right = self._without(predicate, formula.left), self._without(predicate, formula.right)
                result = node(type(formula), left, right)
            self._emptied[predicate, formula] = result
        return self._emptied[predicate, formula]

    def _reduced(self, form: Form) -> Form:
        """Without the literals that others beside them entail, and the cubes that entail another or are absurd."""
        cubes = [self._strongest(cube) for cube in form if not any(self._entails(a, -b) for a in cube for b in cube)]
        for cube in sorted(cubes, key=sorted):
            cubes.remove(cube)
            if not any(all(any(self._entails(a, b) for a in cube) for b in other) for other in cubes):
                cubes.append(cube)
        return frozenset(cubes)

    def _strongest(self, cube: Cube) -> Cube:
        kept = set(cube)
        for number in sorted(cube):
            if any(self._entails(other, number) for other in kept if other != number):
                kept.remove(number)
        return frozenset(kept)

    def _entails(self, one: int, other: int) -> bool:
        """Whether one literal can be shown to entail another."""
        if abs(one) == abs(other):
            return one == other
        known = self._entailments.get((one, other))
        if known is None:
            ours, theirs = self._signs_in(abs(one)), self._signs_in(abs(other))
            known = (
                bool(ours and theirs)
                and (ours <= theirs or theirs <= ours)
                and self._is_absurd(frozenset([one, -other]))
            )
            self._entailments[one, other] = known
        return known

    def _signs_in(self, number: int) -> frozenset[Term]:
        """The constants and free variables of a block. Any other atom has none."""
        if number not in self._signs:
            block = self._atoms[number]
            parts = block.subterms() if isinstance(block, Exists) else ()
            self._signs[number] = frozenset(part for part in parts if isinstance(part, Const | Var))
        return self._signs[number]

    def _is_absurd(self, cube: Cube) -> bool:
        """Name a witness for each ∃ that is asserted, and apply each that is denied to the witnesses."""
        witnesses: list[Var] = []
        literals: list[Term] = []
        for literal in self._literals(cube):
            while isinstance(literal, Exists):
                witnesses.append(Var(f" {len(witnesses)}", literal.type))
                literal = self._build.instantiate(literal.body, witnesses[-1])
            literals += conjuncts(literal)
        form = TRUE
        for literal in literals:
            for instance in islice(self._instances(literal, witnesses), _MOST_INSTANCES):
                form = self._join(And, form, self._form(instance))
        return form == FALSE

    def _instances(self, literal: Term, witnesses: list[Var]) -> Iterator[Term]:
        """A literal, and what it says of the witnesses if it is a ¬∃."""
        yield literal
        if isinstance(literal, Not) and isinstance(block := literal.body, Exists):
            for witness in witnesses:
                if witness.type is block.type:
                    yield from self._instances(Not(self._build.instantiate(block.body, witness)), witnesses)


def _is_bare(block: Term) -> bool:
    match block:
        case Exists(_, Apply(Const(), Bound(0))):
            return True
    return False
