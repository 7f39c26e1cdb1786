"""Predicates as people write them, Loves(x, y) or CanFly(x), under the names that `english` has for their words."""

from atn.reasoning.saying.lexis import MODALS, Lexis
from atn.reasoning.saying.skeletons import is_letter
from atn.words import dictionary
from atn.words.spelling import BASE, COMPARATIVE, PLURAL, THIRD_PERSON
from logic.substitution import Builder
from logic.terms import Bound, Const, Lambda, Postulate, Term, applied, node, spine
from logic.types import E, T, Type


def with_roots(term: Term, lexis: Lexis, is_argument: bool = False) -> Term:
    """Of a skeleton. Only a constant with no postulate can be a user's."""
    head, arguments = spine(term)
    arguments = [with_roots(each, lexis, is_argument=True) for each in arguments]
    if head.size > 1:
        left = head.left if isinstance(head.left, Type) else with_roots(head.left, lexis)
        head = node(type(head), left, with_roots(head.right, lexis))
    elif isinstance(head, Const) and arguments and head.postulate is Postulate.NONE and not is_letter(head.name):
        modal, _, rest = head.name.partition("-")
        if modal in MODALS and rest and head.type is T:
            objects = [Builder().shift(each, 1) for each in arguments[:-1]]
            return applied(Const(modal, T), Lambda(E, applied(Const(rest, T), *objects, Bound(0))), arguments[-1])
        word = _word(head.name, len(arguments), lexis)
        # With no types, the walk(mary) of believe(john, walk(mary)) looks like the value of a function.
        is_plain = is_argument and not any(isinstance(each, Lambda) for each in arguments)
        is_verb = is_plain and (lexis.first(word.name, ["CN", "IV", "TV", "ADJ"]) or ["CN"])[0] != "CN"
        head = word if is_verb or head.type is T else head
    return applied(head, *arguments)


def _word(name: str, places: int, lexis: Lexis) -> Const:
    first, hyphen, rest = name.removeprefix("is-").removeprefix("a-").removeprefix("an-").partition("-")
    lemmas = {form: lemma for lemma, _, form in reversed(dictionary.analyses(first))}
    if places == 2 and not rest and COMPARATIVE in lemmas and not lexis.first(first, ["TV", "Prep"]):
        return Const(f"{first}-than", T)
    if lexis.senses(name) or not first:
        return Const(name, T)
    if THIRD_PERSON in lemmas and BASE not in lemmas:
        noun = lexis.first(lemmas.get(PLURAL, ""), ["CN"])
        if not noun or places > 1 or {"person", "animal"}.isdisjoint(lexis.values(noun[1], "sort")):
            return Const(lemmas[THIRD_PERSON] + hyphen + rest, T, Postulate.EXTENSIONAL)
    return Const((first if BASE in lemmas or rest else lemmas.get(PLURAL, first)) + hyphen + rest, T)
