"""What a name shows of its bearer: that Alice is a person, that she is not Bob, and that Lake Erie is a lake."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from itertools import combinations

from atn.grammars.english.classes import NAMES, NOUNS
from atn.grammars.english.names import TITLES, is_thing
from atn.grammars.english.neighbours import stem
from atn.reasoning.english import predicates, shapes
from atn.reasoning.english.facts import Fact, constant_for
from atn.reasoning.english.signature import Word
from atn.words import dictionary
from logic.quantifiers import LOGICAL, value_of
from logic.substitution import with_parts
from logic.terms import Apply, Const, Equals, Not, Term, spine

PERSON = Word("person", 1, True)
_FIRST = {"cape": "cape", "fort": "fort", "hotel": "hotel", "lake": "lake", "mount": "mountain", "river": "river"}
_LAST = """
academy airport association award bank building canal cathedral city college committee company corporation council
county desert festival hospital hotel institute journal library magazine mountain museum ocean prize province railway
restaurant river school sea society stadium station theater theatre university volcano zoo
"""
_SURNAMES = "avenue bay beach bridge castle church forest island lake palace park road street temple tower valley"
"""These are heads too, unless a given name is all that comes before: Grace Park."""
_CALLED = ("called", "named")
_DISTRICTS = ("city", "county", "province")
_WHERE = "in at near into from to visit tour leave reach north south east west"


def of_names(names: Collection[Const], words: Collection[Word], premises: Sequence[Term], goal: Term) -> Iterator[Fact]:
    yield from _of_people(names, premises, goal)
    yield from _of_initials(names, [*premises, goal])
    yield from _of_aliases(premises)
    for name in names:
        yield from _of_head(name, words, premises)
        if value_of(name) is not None:
            yield Fact(f"number({name})", Apply(constant_for(Word("number", 1, True)), name))


def _of_people(names: Collection[Const], premises: Sequence[Term], goal: Term) -> Iterator[Fact]:
    """A given name is a person's, unless a premise says what else it is of. Two such names are of two people."""
    asserted = [part for premise in premises for part in shapes.assertions(premise)]
    parts_of_all = [part for each in (*premises, goal) for part in each.subterms()]
    applications = [spine(part) for part in parts_of_all if isinstance(part, Apply)]
    personal = [
        name
        for name in names
        if not _is_of_place(name, applications)
        if all(predicates.may_be_person(noun) for premise in premises for noun in shapes.nouns_for(premise, name))
    ]
    people = [name for name in personal if _is_personal(name, premises, applications) and not _head(name.name)]
    yield from (Fact(f"person({name})", Apply(constant_for(PERSON), name)) for name in people)
    parts = {name: name.name.split() for name in names}
    for name in personal:  # Lorca is Federico Lorca, if no other has that name. But Henry Ford founded Ford.
        bearers = [each for each in people if each is not name and _is_short_for(parts[name], parts[each])]
        if len(bearers) == 1 and not any({name, *bearers} <= {*arguments} for _, arguments in applications):
            yield Fact(f"{name} = {bearers[0]}", Equals(name, bearers[0]))
    if any(isinstance(part, Equals) or part in LOGICAL for part in parts_of_all):
        equations = [*asserted, *(fact.formula for fact in _of_aliases(premises))]
        same = [{*part.parts} for part in equations if isinstance(part, Equals)]
        for one, other in combinations(people, 2):
            if {*parts[one]}.isdisjoint(parts[other]) and {one, other} not in same:
                yield Fact(f"{one} is not {other}", Not(Equals(one, other)))


def _is_short_for(short: list[str], full: list[str]) -> bool:
    is_untitled = short == full[1:] and full[0].rstrip(".") in (*TITLES, *NAMES["ranks"])
    return is_untitled or short in (full[:1], full[-1:])


def _is_personal(name: Const, premises: Sequence[Term], applications: Sequence[tuple[Term, list[Term]]]) -> bool:
    """It has a given name or a title. Or its words have no other use, and its bearer acts as only people do."""
    first, *others = name.name.split() or [""]
    if predicates.is_given_name(name.name) or (others and first.rstrip(".") in TITLES):
        return True
    words = others if (has_rank := bool(others) and first in NAMES["ranks"]) else [first, *others]
    if has_rank and predicates.is_given_name(" ".join(words)):
        return True
    if len(words) > 3 or any(not word.isalpha() or len(word) < 3 or dictionary.analyses(word) for word in words):
        return False
    verbs = [head.name for head, arguments in applications if isinstance(head, Const) and arguments[-1] is name]
    has_role = any(predicates.is_role(noun) for premise in premises for noun in shapes.nouns_for(premise, name))
    return has_rank or has_role or any(verb.partition("-")[0] in NAMES["human"] for verb in verbs)


def bearing(premises: Sequence[Term]) -> Iterator[Term]:
    """A premise with "that is Tom" for "called Tom", if nothing else is so called and no premise says what Tom is."""
    uses = [(premise, part) for premise in premises for part in shapes.assertions(premise) if _is_calling(part)]
    names = Counter(use.left.right for _, use in uses)
    for premise, use in uses:
        name = use.left.right
        is_free = names[name] == 1 and not any(any(shapes.nouns_for(each, name)) for each in premises)
        if is_free and (predicates.is_given_name(name.name) or not predicates.is_place(name.name)):
            yield with_parts(premise, {use: Equals(use.right, name)})


def _is_calling(formula: Term) -> bool:
    match formula:
        case Apply(Apply(Const(verb), Const()), _):
            return verb in _CALLED
    return False


def _of_aliases(premises: Sequence[Term]) -> Iterator[Fact]:
    """Eric Blair was known as George Orwell, and Siam is another name for Thailand."""
    for premise in premises:
        parts = [*shapes.assertions(premise)]
        for part in parts:
            match part:
                case Apply(Apply(Const(link), Const() as one), Const() as other) if link in (*_CALLED, "known-as") or (
                    link in ("for", "of") and "name" in shapes.nouns_for(premise, other)
                ):
                    yield Fact(f"{other} = {one}", Equals(other, one))


def _of_initials(names: Collection[Const], formulas: Sequence[Term]) -> Iterator[Fact]:
    """NYU is New York University, if no other name has those initials and no statement relates the two.

    Two letters are too often alike by chance, and so are a person's initials.
    """
    related = [{*spine(part)[1]} for each in formulas for part in each.subterms() if isinstance(part, Apply)]
    for short in (name for name in names if len(name.name) > 2 and not predicates.is_given_name(name.name)):
        longs = [name for name in names if _initials(name.name) == short.name]
        if len(longs) != 1 or any({short, *longs} <= each for each in related):
            continue
        is_unlike = predicates.is_place(short.name) and _head(longs[0].name) not in (None, *_DISTRICTS)
        if not is_unlike and not predicates.is_given_name(longs[0].name):
            yield Fact(f"{short} = {longs[0]}", Equals(short, longs[0]))


def _initials(name: str) -> str:
    return "".join(word[0] for word in name.split() if word not in ("and", "for", "of", "the"))


def _is_of_place(name: Const, applications: Sequence[tuple[Term, list[Term]]]) -> bool:
    """Nancy is a person, unless something is in Nancy or someone visits it. Georgia is too often a place."""
    if not predicates.is_place(name.name) or (dictionary.name(name.name) or {}).get("given", 0) < 1:
        return predicates.is_place(name.name)
    relations = [head.name for head, arguments in applications if isinstance(head, Const) and arguments == [name]]
    verbs = {each.partition("-")[0] for each in relations if each.endswith(("-to", "-from"))}
    return any(
        each.rpartition("-")[2] in _WHERE.split() and each.partition("-")[0] not in verbs - predicates.MOVING
        for each in relations
    )


def _of_head(name: Const, words: Collection[Word], premises: Sequence[Term]) -> Iterator[Fact]:
    """Tower A is a tower, and so a building, unless a premise denies it or says that it is something else."""
    if not (head := _head(name.name)):
        return
    kinds = [word for word in words if word.is_noun and predicates.is_kind(head, word.name)]
    denials = [part.right for each in premises for part in shapes.assertions(each) if isinstance(part, Not)]
    denied = {noun for denial in denials for noun in shapes.nouns_for(denial, name)}
    others = {noun for each in premises for noun in shapes.nouns_for(each, name)} - {word.name for word in kinds}
    if all(predicates.is_kind(noun, head) for noun in others) and not any(word.name in denied for word in kinds):
        yield from (Fact(f"{word.name}({name})", Apply(constant_for(word), name)) for word in kinds)


def _head(name: str) -> str | None:
    """The noun in a name that says what it is of: Rice University, Bank of England, Fort Carillon, Room 12."""
    words = name.removeprefix("the ").split()
    if len(words) < 2:
        return None
    first, last = words[0], words[words.index("of", 1) - 1 if "of" in words[1:] else -1]
    is_surname = len(words) == 2 and "given" in (dictionary.name(first) or ())
    if len(words) == 2 and (len(last) == 1 or last.isdecimal()):
        head = first if first in (*NOUNS["numbered"], *_LAST.split(), *_SURNAMES.split()) else ""
    elif last in _LAST.split() or (not is_surname and (last in _SURNAMES.split() or is_thing(last))):
        head = stem(last)
    else:
        head = _FIRST.get(first, "")
    is_district = "district" in (dictionary.name("_".join(words)) or ())  # Fort Worth, Rhode Island
    return head if head and (head in _DISTRICTS or not is_district) else None
