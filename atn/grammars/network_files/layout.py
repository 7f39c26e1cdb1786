"""A file's networks as they are written: subnets, states, arcs and clauses."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from lark import Token

from atn.grammars.network_files.syntax import NetworkSource, Syntax

SETTING = ("SETR", "ADDL", "ADDR")
"""The actions that change a register of their own subnet."""


class Clause(NamedTuple):
    """A test or an action."""

    kind: Token
    name: Token | None
    """The register that it sets."""
    form: Syntax
    tree: Syntax


class WrittenArc(NamedTuple):
    kind: Token
    labels: list[Token]
    """Its category, subnet or words."""
    store: Token | None
    """The register after FROM."""
    value: Syntax | None
    """What a POP returns."""
    clauses: list[Clause]
    to: Token | None
    head: Syntax

    def find(self, kind: str) -> Iterator[Syntax]:
        """Each form or test of one kind in the arc."""
        for tree in filter(None, [self.value, *(clause.form for clause in self.clauses)]):
            yield from tree.find(kind)


class WrittenSubnet(NamedTuple):
    name: Token
    states: dict[Token, list[WrittenArc]]

    @property
    def arcs(self) -> list[WrittenArc]:
        return [arc for arcs in self.states.values() for arc in arcs]


def subnets(source: NetworkSource) -> dict[str, WrittenSubnet]:
    found: dict[str, WrittenSubnet] = {}
    for _, name, *states in (tree.children for tree in source.all("network")):
        if name in found:
            raise source.fault(name, f"the network {name} is defined twice")
        if not states:
            raise source.fault(name, f"the network {name} has no states: begin one with a line such as 'start:'")
        subnet = found[str(name)] = WrittenSubnet(name, {})
        for state, *arcs in (tree.children for tree in states):
            if state in subnet.states:
                raise source.fault(state, f"the network {name} has two states called {state}")
            subnet.states[state] = [_arc(source, *arc.children) for arc in arcs]
    if not found:
        raise source.fault(0, "the file has no network: begin one with a line such as 'NETWORK S'")
    return found


def _arc(source: NetworkSource, head: Syntax, *trees: Syntax) -> WrittenArc:
    kind, *operands = head.children
    targets = [tree.children for tree in trees if tree.children[0] == "TO"]
    if kind == "POP" and targets:
        raise source.fault(targets[0][0], "a POP arc leaves its network, so it has no TO")
    if kind != "POP" and len(targets) != 1:
        cause = "an arc has only one TO" if targets else f"this {kind} arc leads nowhere: end it with TO and a state"
        raise source.fault(targets[1][0] if targets else kind, cause)
    clauses = [_clause(tree) for tree in trees if tree.children[0] != "TO"]
    if kind == "POP":
        return WrittenArc(kind, [], None, operands[0], clauses, None, head)
    if kind == "VIR":
        return WrittenArc(
            kind, operands[:1], operands[-1] if operands[1:] else None, None, clauses, targets[0][1], head
        )
    return WrittenArc(kind, operands, None, None, clauses, targets[0][1], head)


def _clause(tree: Syntax) -> Clause:
    kind, *name, form = tree.children
    return Clause(kind, name[0] if name else None, form if isinstance(form, Syntax) else Syntax("nil", [form]), tree)


def mentions_star(form: Syntax) -> bool:
    return any(form.find("star"))
