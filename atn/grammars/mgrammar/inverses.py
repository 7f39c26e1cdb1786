"""The analytical counterparts of PTQ's structural operations. Each undoes its namesake in `operations`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from itertools import combinations

from atn.grammars.mgrammar.m_rules import Parts
from atn.grammars.mgrammar.operations import (
    BARE,
    DOES_NOT,
    FINITE,
    SUCH_THAT,
    Frame,
    Gender,
    PronounFeatures,
    Sites,
    agreeing,
    begins_with_be,
    gender_of,
    he,
    inflected,
    is_full,
    pronoun,
    terms,
    under_adverbs,
)
from atn.grammars.mgrammar.strees import Path, STree


def unframe(frame: Frame, tree: STree) -> Parts | None:
    if len(tree.children) != len(frame.places):
        return None
    found: dict[int, STree] = {}
    for place, child in zip(frame.places, tree.children, strict=True):
        if isinstance(place, int) and isinstance(child, STree) and child.category == frame.parts[place]:
            found[place] = child
        elif child != place:
            return None
    *firsts, last = [found[place] for place in range(len(found))]
    bare = inflected(last, frame.form, BARE) if frame.form else last
    return (*firsts, bare) if bare else None


def unnegate(sentence: STree) -> Parts | None:
    if parts := unframe(DOES_NOT, sentence):
        return None if begins_with_be(parts[1]) else parts
    match sentence.children:
        case (STree("T") as subject, STree("IV") as predicate) if begins_with_be(predicate):
            path, core = under_adverbs(predicate)
            match core.children:
                case (verb, "not", object_) if bare := inflected(verb, FINITE, BARE):
                    return subject, predicate.replace({path: STree("IV", bare, object_)})
    return None


def unrelativize(n: int, tree: STree, vacuous: bool = False) -> Iterator[tuple[Sites, Parts]]:
    """Any of the clause's pronouns of the noun's gender may have been he_n."""
    parts = unframe(SUCH_THAT, tree)
    if parts and not tree.contains(n):
        noun, clause = parts
        variable = he(n, gender_of(noun))
        for paths, gender in _bindings(noun, _pronouns(terms(clause))):
            if paths or vacuous:
                yield Sites(paths, gender), (noun, clause.replace(dict.fromkeys(paths, variable)))


def unsubstitute(n: int, tree: STree, cataphora: bool = False) -> Iterator[tuple[Sites, Parts]]:
    """Any full term may have replaced he_n, and so may any pronouns of its gender that follow it (or stand before)."""
    found = [] if tree.contains(n) else list(terms(tree))
    pronouns = _pronouns(found)
    for site, term, _ in found:
        if is_full(term):
            variable = he(n, gender_of(term))
            outside = {path: of for path, of in pronouns.items() if path[: len(site)] != site}
            for bound, gender in _bindings(
                term, {path: of for path, of in outside.items() if cataphora or path > site}
            ):
                paths = tuple(sorted((site, *bound)))
                yield Sites(paths, gender, paths.index(site)), (term, tree.replace(dict.fromkeys(paths, variable)))


def _pronouns(found: Iterable[tuple[Path, STree, str]]) -> dict[Path, Gender]:
    """The gender of each pronoun that has the right case for its place."""
    return {
        path: first.gender
        for path, term, case in found
        if isinstance(first := term.children[0], PronounFeatures) and term is pronoun(first.gender, case)
    }


def _bindings(antecedent: STree, pronouns: Mapping[Path, Gender]) -> Iterator[tuple[tuple[Path, ...], Gender]]:
    """Each set of these pronouns that agrees with the antecedent, and its gender. The largest come first."""
    for size in range(len(pronouns), -1, -1):
        for gender in agreeing(antecedent, size):
            for paths in combinations([path for path, of in pronouns.items() if of == gender], size):
                yield paths, gender
