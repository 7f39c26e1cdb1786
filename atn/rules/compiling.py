"""From a book of rules to a network: a subnet for each category, in which rules that start alike share their arcs.

Each mechanism has its registers, and the compiler threads them through every rule.

    features   SENDR takes down what is known of them, and LIFTR takes up what was found
    gap        SENDR: the category of the gap that a phrase must have. A VIR arc fills it
    filler     LIFTR: the features that the gap's place calls for
    store, pronouns, kind   LIFTR: see `binding`

Rules that begin with their own category stay left-recursive, as Montague states them.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence, Set
from functools import cache, lru_cache, partial
from typing import Any, NamedTuple

from atn.derivations.uses import Plan, Use
from atn.engine.arcs import Arc, Cat, Jump, Place, Pop, Push, Registers, Sendr, Test, Vir, Wrd
from atn.engine.network import Network, Subnet
from atn.engine.table import Bucket, Lexeme
from atn.rules import binding
from atn.rules.book import Book, Bound, Gaps, Part, Pattern, Sense
from atn.rules.features import Agreement, Bits, Features
from atn.rules.pruning import NAME, NESTED, OTHER, PRONOUN
from atn.rules.reach import beginning_with, gap_holders

_REGISTERS = {"features": 0, "store": (), "pronouns": (), "gap": None, "filler": 0, "empty": None}
_USES = 64
"""How many uses of a rule that binds are remembered."""
_CONTEXTS = 64
"""And how many contexts of an arc."""


class _Memo(dict[Bits, Any]):
    """A function of what is known of a rule's features. An arc meets the same few contexts in every sentence."""

    def __init__(self, function: Callable[[Bits], Any]) -> None:
        self.function = function

    def __missing__(self, context: Bits) -> Any:
        if len(self) >= _CONTEXTS:
            self.clear()
        found = self[context] = self.function(context)
        return found


class _Step(NamedTuple):
    """Finding one part. Rules share the step only if all of this is the same."""

    part: Part
    place: Place
    scope_of: Pattern | None
    """The rule that quantifies into it."""
    last_across: bool


class _Guard(NamedTuple):
    """What must have been sent down for an arc to be worth taking. An empty member asks for nothing."""

    gaps: Set[str | None] | None
    """The gap that is still open is one of these."""
    results: Sequence[Bits]
    """The features suit one of these."""

    def within(self, gaps: Set[str | None]) -> _Guard:
        return _Guard(gaps if self.gaps is None else gaps & self.gaps, self.results)


class _State:
    """Where some patterns are after the same symbols."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.next: dict[str | _Step, _State] = {}
        self.ending: list[Pattern] = []
        self.results: set[int] = set()
        """The fixed features of each result that can still come of it."""
        self.gaps: set[str | None] = {None}
        """The gaps that what remains could have."""


def network_of(book: Book, lexical: set[str]) -> Network:
    """`lexical` has the categories that have words."""
    return Network(_Compiler(book, lexical).subnets(), trusted=True)


class _Compiler:
    def __init__(self, book: Book, lexical: set[str]) -> None:
        self.book, self.features, self.lexical = book, book.features, lexical
        self.phrasal = dict.fromkeys([book.start, *[pattern.category for pattern in book.patterns]])
        binders = [part.category for pattern in book.patterns for part in pattern.placed if part.bound]
        self.phrasal |= dict.fromkeys(filter(None, [book.terms, *binders]))
        self.phrasal |= {name: None for name, category in book.categories.items() if category.members}
        self.holders = gap_holders(book)
        self.binding = binding.Binding(book, book.terms) if book.terms else None
        self.nesting = beginning_with(book, book.terms) if book.terms else set()
        self.described, self.gaps_inside = cache(book.described), cache(self._gaps_inside)
        self.gaps = {name: Lexeme(Use(each.rule, (each.gap,))) for name, each in book.variables.items()}

    def subnets(self) -> Iterator[Subnet]:
        lifted = ("features", *("store", "pronouns") * bool(self.binding), *("filler",) * bool(self.holders))
        for category in self.phrasal:
            if members := self.book.categories[category].members:
                yield Subnet(category, self._choice(members), _REGISTERS, lifted)
                continue
            states: dict[str, list[Arc]] = {"start": []}
            self._wire(self._trie(category), states, first=True)
            self._wire_words(category, states)
            yield Subnet(category, states, _REGISTERS, (*lifted, *("kind",) * (category == self.book.terms)))

    def _choice(self, members: Sequence[tuple[str, Bits]]) -> dict[str, list[Arc]]:
        """A phrase of a choice is one of a member's, with no node of its own."""
        arcs: list[Arc] = []
        for category, bits in members:
            step = _Step(Part(category, Agreement(bits), 0, Gaps.NEVER), Place.LAST, None, False)
            arcs += self._arcs(step, "chosen", _Guard(None, ()))
        return {"start": arcs, "chosen": [Pop()]}

    def _trie(self, category: str) -> _State:
        start, names = _State("start"), {"start", "word", "variable"}
        for pattern in self.book.patterns:
            if pattern.category != category or not self.book.is_parsed(pattern):
                continue
            state, gaps = start, list(map(self._gaps_in, pattern.symbols))
            for done, symbol in enumerate(_steps(pattern), 1):
                if symbol not in state.next:
                    state.next[symbol] = _State(_fresh(_name(pattern, done), names))
                state = state.next[symbol]
                state.results.add(pattern.fixed & self.book.sent)
                state.gaps.update(*gaps[done:])
            state.ending.append(pattern)
        return start

    def _gaps_in(self, part: str | Part) -> Set[str]:
        if isinstance(part, str) or part.gaps is Gaps.NEVER:
            return set()
        inside = self.gaps_inside(part.category, part.gaps)
        return inside | {part.category} if part.gaps is not Gaps.MUST and part.category in self.holders else inside

    def _gaps_inside(self, category: str, gaps: Gaps) -> Set[str]:
        inside = {gap for gap, holders in self.holders.items() if category in holders}
        return inside if gaps in (Gaps.MAY, Gaps.MUST) else set()

    def _wire_words(self, category: str, states: dict[str, list[Arc]]) -> None:
        is_term, ones, carries = category == self.book.terms, self.features.ones, self.features.carries
        first: list[Arc] = []

        def word(registers: Registers, sense: Sense) -> Registers | None:
            bits = registers["features"] | sense.bits
            if registers["gap"] or bits + ones & carries:
                return None
            return {"features": bits, "kind": NAME if sense.word.is_name else OTHER} if is_term else {"features": bits}

        if category in self.lexical:
            first.append(Cat(category, "word", setr=word))
            states["word"] = [Pop()]
        if is_term and self.binding:
            he, actions = self.book.variables[category].rule, self.binding
            if self.book.pronouns:
                first.append(Cat(PRONOUN, "variable", Place.HELD, test=_has_no_gap, setr=actions.pronoun))
            if self.book.scope_rules:
                store = Push(category, "variable", _to_store, Place.HELD, setr=actions.store, note="store")
                states["start"].append(store)
            if self.book.pronouns or self.book.scope_rules:
                states["variable"] = [Pop(build=lambda registers: Use(he, registers["variables"]), note=he.name)]
        states["start"][:0] = first

    def _wire(self, state: _State, states: dict[str, list[Arc]], first: bool = False) -> None:
        arcs = states.setdefault(state.name, [])
        arcs += [self._pop(pattern) for pattern in state.ending]
        for symbol, target in state.next.items():
            results = tuple(target.results) if first and 0 not in target.results else ()
            guard = _Guard(target.gaps if self.holders else None, results)
            if isinstance(symbol, str):
                arcs.append(Wrd(symbol.casefold(), target.name, test=self._test(guard)))
            else:
                arcs += self._arcs(symbol, self._binder(symbol, target.name, states), guard)
            self._wire(target, states)

    def _test(self, guard: _Guard) -> Test | None:
        """None where it cannot fail."""
        return None if guard == (None, ()) else partial(_passes, *guard, self.features)

    def _binder(self, step: _Step, target: str, states: dict[str, list[Arc]]) -> str:
        """The state after a part. Where it has variables to bind, that is one more state, which chooses them."""
        bound, actions = step.part.bound, self.binding
        if actions and step.scope_of:
            each = partial(actions.quantifications, step.scope_of)
            states[f"{target} scope"] = [Vir(target, each, Place.FIRST, setr=actions.quantify_in)]
        elif actions and bound and not bound.is_gap:
            states[f"{target} scope"] = [Jump(target, partial(actions.bindable, bound.agreement), setr=actions.bind)]
        else:
            return target
        return f"{target} scope"

    def _arcs(self, step: _Step, to: str, guard: _Guard) -> Iterator[Arc]:
        """The ways to find a part: with no gap, with the gap inside it, and as the gap."""
        part, filling = step.part, _Guard(None, guard.results)
        note = self.described(part.category, part.agreement.fixed).removeprefix(part.category)
        if part.bound:
            note = f"{note} {'lacking' if part.bound.is_gap else 'binding'} {part.bound.category}".lstrip()
        if part.gaps is Gaps.MUST:
            guard = guard.within({None})
        push = partial(Push, part.category, to, place=step.place)
        if part.category in self.phrasal and part.gaps is not Gaps.IS:
            yield push(self._sendr(step, guard), setr=self._setr(step), needs=self._test(guard), note=note)
        elif part.gaps is not Gaps.IS:
            yield Cat(part.category, to, step.place, test=self._test(guard), setr=partial(self._read, part), note=note)
        if inside := self.gaps_inside(part.category, part.gaps):
            sendr = self._sendr(step, passing := filling.within(inside), passes_gap=True)
            setr = partial(self._found_gap, self._setr(step), part.gaps is Gaps.MAY or step.last_across)
            yield push(sendr, setr=setr, needs=self._test(passing), note=f"{note} with the gap".lstrip())
        if part.category in self.holders and part.gaps in (Gaps.MAY, Gaps.IS) and not step.scope_of:
            needs = partial(_passes, {part.category}, guard.results, self.features)
            each, filled = partial(_gap_of, self.gaps[part.category], needs), {"gap": None, "empty": part.agreement}
            yield Vir(to, each, step.place, setr=lambda *_: filled, needs=needs, note="gap")

    def _sendr(self, step: _Step, guard: _Guard, passes_gap: bool = False) -> Sendr:
        """A feature that is only lifted stays here, so that the subnet need not be parsed again for each value."""
        (fixed, shared), bound, sent = step.part.agreement, step.part.bound, self.book.sent
        own = {"gap": bound.category} if bound and bound.is_gap else {}
        if guard == (None, ()) and not step.scope_of and not any(fields & sent for _, fields in shared):
            return {"features": fixed & sent, **own}
        (gaps, results), features, is_scope = guard, self.features, bool(step.scope_of)

        def for_context(context: Bits) -> Registers | None:
            bits = step.part.agreement.wanted(context)
            if features.clash(bits) or (results and context and not features.suits(context, results)):
                return None
            return {"features": bits & sent, **own}

        known = _Memo(for_context)

        def sendr(registers: Registers) -> Registers | None:
            if (gaps is not None and registers["gap"] not in gaps) or (is_scope and not registers["scope"].width):
                return None
            found = known[registers["features"]]
            return {**found, "gap": registers["gap"]} if passes_gap and found else found

        return sendr

    def _setr(self, step: _Step) -> Callable[[Registers, Bucket], Registers | None]:
        part, features, book, binds = step.part, self.features, self.book, bool(self.binding)
        after, is_scope = part.agreement.after, bool(step.scope_of)
        # Where SENDR has taken down all that the rule says of the part, what comes up cannot clash.
        is_settled = not part.agreement.shared and not part.agreement.fixed & ~book.sent

        def found(registers: Registers, phrase: Bucket) -> Registers | None:
            lifted, context = phrase.lifted, registers["features"]
            if is_scope and not lifted["store"]:
                return None
            if not is_settled and (context := after(context, lifted["features"], features)) is None:
                return None
            if binds and (lifted["store"] or lifted["pronouns"]):
                return binding.gather(registers, lifted, part, book, context)
            return {} if context == registers["features"] else {"features": context}

        def found_to_bind(bound: Bound, registers: Registers, phrase: Bucket) -> Registers | None:
            if (changes := found(registers, phrase)) is None:
                return None
            if not bound.is_gap:
                return {**changes, "clause": phrase.lifted["pronouns"]}
            context = changes.get("features", registers["features"])
            context = bound.agreement.after(context, phrase.lifted["filler"], features)
            return None if context is None else {**changes, "features": context}

        return partial(found_to_bind, part.bound) if part.bound else found

    def _read(self, part: Part, registers: Registers, sense: Sense) -> Registers | None:
        context = part.agreement.after(registers["features"], sense.bits, self.features)
        return None if context is None else {"features": context}

    def _found_gap(self, setr: Any, is_last: bool, registers: Registers, phrase: Bucket) -> Registers | None:
        changes, filler = setr(registers, phrase), registers["filler"] | phrase.lifted["filler"]
        if changes is None or self.features.clash(filler):
            return None
        return {**changes, "filler": filler, "gap": None if is_last else registers["gap"]}

    def _pop(self, pattern: Pattern) -> Pop:
        fields, fixed, ones, carries, more = (
            pattern.fields,
            pattern.fixed,
            self.features.ones,
            self.features.carries,
            {},
        )
        if pattern.category == self.book.terms:
            first = pattern.symbols[0] if pattern.symbols else ""
            more["kind"] = NESTED if not isinstance(first, str) and first.category in self.nesting else OTHER

        def finish(registers: Registers, _: None) -> Registers | None:
            bits = registers["features"] & fields | fixed
            if registers["gap"] or bits + ones & carries:
                return None
            if empty := registers["empty"]:
                return {"features": bits, "filler": empty.wanted(registers["features"]), **more}
            return {"features": bits, **more}

        # Where the context has just the result's features, a POP has nothing to do.
        spare = any(height or own & ~fields for part in pattern.placed for height, own in part.agreement.shared)
        has_gaps = any(pattern.category in holders or not pattern.symbols for holders in self.holders.values())
        setr = finish if fixed or more or spare or has_gaps or any(part.bound for part in pattern.placed) else None
        gaps = [
            self.book.variables[part.bound.category].gap for part in pattern.placed if part.bound and part.bound.is_gap
        ]
        if pattern.binds and not gaps:
            use = lru_cache(_USES)(lambda variables: _arranged(pattern, Use(pattern, variables)))
            return Pop(setr=setr, build=lambda registers: use(registers["variables"]), note=pattern.name)
        return Pop(setr=setr, build=_arranged(pattern, Use(pattern, tuple(gaps))), note=pattern.name)


def _steps(pattern: Pattern) -> Iterator[str | _Step]:
    across = [part for part in pattern.placed if part.gaps is Gaps.MUST]
    swapped = _order(pattern) == (1, 0)
    for symbol in pattern.symbols:
        if isinstance(symbol, str):
            yield symbol
        else:
            place = Place.HELD if symbol.child is None else Place.FIRST if swapped and not symbol.child else Place.LAST
            # With `across`, the other parts have no gap.
            part = symbol._replace(gaps=Gaps.NEVER) if across and symbol.gaps is not Gaps.MUST else symbol
            is_last = bool(across) and symbol is across[-1]
            yield _Step(part._replace(child=0), place, pattern if pattern.term else None, is_last)


def _order(pattern: Pattern) -> tuple[int, ...]:
    """The index in the tree of each part that has one, in the order of the sentence."""
    return tuple([part.child for part in pattern.placed if part.child is not None])


def _arranged(pattern: Pattern, use: Use) -> Use | Plan:
    """Two parts can change places as they are found. More need a plan."""
    if len(pattern.parts) < 3 or (order := _order(pattern)) == tuple(sorted(order)):
        return use
    return Plan(use, tuple(map(order.index, range(len(order)))))


def _name(pattern: Pattern, done: int) -> str:
    """A state is called after the rule that ends there, or else after what was found last."""
    last = pattern.symbols[done - 1]
    return pattern.name if done == len(pattern.symbols) else last if isinstance(last, str) else f"/{last.category}"


def _fresh(name: str, names: set[str]) -> str:
    fresh, number = name, 1
    while fresh in names:
        fresh = f"{name}.{(number := number + 1)}"
    names.add(fresh)
    return fresh


def _has_no_gap(registers: Registers, _: object = None) -> bool:
    return not registers["gap"]


def _passes(
    gaps: Set[str | None] | None, results: Sequence[Bits], features: Features, registers: Registers, _: object
) -> bool:
    return (gaps is None or registers["gap"] in gaps) and (
        not results or features.suits(registers["features"], results)
    )


def _to_store(registers: Registers) -> Registers | None:
    """A term that has a gap stays where the gap can be bound."""
    return {"features": registers["features"]} if registers["scope"].width and not registers["gap"] else None


def _gap_of(gap: Lexeme, test: Test, registers: Registers) -> Sequence[tuple[Lexeme, None]]:
    return ((gap, None),) if test(registers, None) else ()
