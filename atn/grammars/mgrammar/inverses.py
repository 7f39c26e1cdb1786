"""The analytical counterparts of PTQ's structural operations. Each undoes its namesake in `ptq.operations`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations

from atn.grammars.mgrammar.rules import Parts
from atn.grammars.ptq.operations import (
    DOES_NOT,
    SUCH_THAT,
    Frame,
    Sites,
    begins_with_be,
    gender_of,
    he,
    inflected,
    is_full,
    pronoun,
    terms,
    under_adverbs,
)
from atn.grammars.ptq.words import BARE, FINITE
from atn.grammars.strees import Path, STree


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
    return bare and (*firsts, bare)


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


def unrelativize(n: int, tree: STree, vacuous: bool = False) -> Iterator[tuple[tuple[Path, ...], Parts]]:
    """Any of the clause's pronouns of the noun's gender may have been he_n."""
    parts = unframe(SUCH_THAT, tree)
    if parts is None or tree.contains(n):
        return
    noun, clause = parts
    gender = gender_of(noun)
    pronouns = [path for path, term, case in terms(clause) if term is pronoun(gender, case)]
    for paths in _subsets(pronouns):
        if paths or vacuous:
            yield paths, (noun, clause.replace(dict.fromkeys(paths, he(n, gender))))


def unsubstitute(n: int, tree: STree, cataphora: bool = False) -> Iterator[tuple[Sites, Parts]]:
    """Any full term may have replaced he_n, and so may any pronouns of its gender that follow it (or stand before)."""
    if tree.contains(n):
        return
    found = list(terms(tree))
    pronouns = [
        (path, gender_of(term))
        for path, term, case in found
        if not is_full(term) and term is pronoun(gender_of(term), case)
    ]
    for site, term, _ in found:
        if is_full(term):
            gender = gender_of(term)
            outside = [path for path, of in pronouns if of == gender and path[: len(site)] != site]
            for bound in _subsets([path for path in outside if cataphora or path > site]):
                paths = tuple(sorted((site, *bound)))
                yield Sites(paths, paths.index(site)), (term, tree.replace(dict.fromkeys(paths, he(n, gender))))


def _subsets(paths: Sequence[Path]) -> Iterator[tuple[Path, ...]]:
    return (subset for size in range(len(paths), -1, -1) for subset in combinations(paths, size))
