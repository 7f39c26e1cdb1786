"""Which of the phrases that a subnet reads may travel to another, by HOLD, SENDR or LIFTR.

A phrase that stays is a part of the path, and a register needs only its number. Paths that read different phrases then
have the same registers and go on as one, which keeps a loop polynomial. One that may travel is kept as its bucket.
"""

from collections.abc import Container, Mapping

from atn.derivations.uses import Rule
from atn.engine.closure import closure
from atn.grammars.network_files.layout import SETTING, WrittenArc, WrittenSubnet
from atn.grammars.network_files.syntax import Syntax

_STAR, _ELSEWHERE = "*", "another subnet"


def travelling(subnet: WrittenSubnet, rules: Mapping[str, Rule]) -> list[WrittenArc]:
    """The arcs whose `*` may get to another subnet."""
    variables = {name for name, rule in rules.items() if rule.is_word}
    sources: dict[object, list[object]] = {}
    for place, arc in enumerate(subnet.arcs):
        for clause in arc.clauses:
            if clause.kind != "IF":
                names = _contained(clause.form, variables)
                found = [(arc.store or place) if name == _STAR else name for name in names]
                sources.setdefault(clause.name if clause.kind in SETTING else _ELSEWHERE, []).extend(found)
    leaving = closure(sources.get(_ELSEWHERE, ()), lambda name: sources.get(name, ()))
    return [arc for place, arc in enumerate(subnet.arcs) if place in leaving]


def _contained(form: Syntax, variables: Container[str]) -> list[str]:
    """The registers whose phrases a form's value may contain. A phrase is not in its features or its variable."""
    if form.data in ("star", "register"):
        return [form.children[0]]
    if form.data == "getf" or (form.data == "build" and form.children[0] in variables):
        return []
    return [name for child in form.children if isinstance(child, Syntax) for name in _contained(child, variables)]
