"""The example in section 2 of Landsbergen (1981). Its verbs are plural, so a subject must be a conjunction.

The surface grammar has "John walk", but the M-rules derive only such sentences as "John and Mary walk".
"""

from atn.grammars.mgrammar import MGrammar, MRule, STree, SurfaceGrammar

WORDS = (STree("T", "John"), STree("T", "Mary"), STree("IV", "walk"), STree("IV", "talk"))


def predicate(subject: STree, verb: STree) -> STree | None:
    return STree("t", subject, verb) if "and" in subject.children else None


def subject_and_verb(sentence: STree) -> tuple[STree, STree] | None:
    match sentence.children:
        case (STree("T", (_, "and", _)) as subject, verb):
            return subject, verb
    return None


def conjoin(left: STree, right: STree) -> STree:
    return STree("T", left, "and", right)


def conjuncts(term: STree) -> tuple[STree, STree] | None:
    match term.children:
        case (left, "and", right):
            return left, right
    return None


R1 = MRule("R1", ("T", "IV"), "t", predicate, subject_and_verb)
R2 = MRule("R2", ("T", "T"), "T", conjoin, conjuncts)

SURFACE = SurfaceGrammar(["t -> T IV", "T -> T and T"], WORDS)
GRAMMAR = MGrammar(SURFACE, WORDS, [R1, R2])
