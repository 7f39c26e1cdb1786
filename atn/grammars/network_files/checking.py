"""The faults in a file's networks that can be found without a sentence."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter

from lark import Token

from atn.engine.closure import closure
from atn.grammars.network_files.forms import misfit
from atn.grammars.network_files.layout import SETTING, Clause, WrittenArc, WrittenSubnet, mentions_star
from atn.grammars.network_files.symbols import Symbols
from atn.grammars.network_files.syntax import NetworkSource, Syntax
from atn.grammars.network_files.translations import Semantics
from atn.grammars.network_files.word_lists import ListedSense, spelled

_UNKNOWN = "?"
"""Stands for the category of a phrase that comes from a feature or from another subnet. A symbol's is empty."""


class NetworkChecker:
    def __init__(
        self,
        source: NetworkSource,
        translations: Semantics,
        senses: Sequence[ListedSense],
        subnets: Mapping[str, WrittenSubnet],
    ) -> None:
        self.source, self.translations, self.senses, self.subnets = source, translations, senses, subnets
        self.arcs = [arc for subnet in subnets.values() for arc in subnet.arcs]
        self.word_categories = {str(section.children[1]) for section in source.all("words")}
        self.labels = {str(build.children[0]) for arc in self.arcs for build in arc.find("build")}
        self.features = {name for sense in senses for name, _ in sense.features}
        self.features |= {str(clause.name) for _, clause in self._clauses("LIFTR")}
        self.read_anywhere = {form.children[0] for arc in self.arcs for form in arc.find("register")}
        self.sent: dict[str, list[Token]] = {}
        for arc, clause in self._clauses("SENDR"):
            if arc.kind == "PUSH" and clause.name and clause.name != "HOLD":
                self.sent.setdefault(arc.labels[0], []).append(clause.name)

    def check(self) -> None:
        """Raise FileError for the first fault, and leave the source a remark on each likely mistake."""
        for arc in self.arcs:
            self._label(arc)
            self._clause_order(arc)
            self._forms(arc)
        for subnet in self.subnets.values():
            self._paths(subnet)
            self._registers(subnet)
            self._types(subnet)
        self._idle_names()
        Symbols(self.source, self.senses, self.arcs).check()

    def _clauses(self, *kinds: str) -> Iterator[tuple[WrittenArc, Clause]]:
        return ((arc, clause) for arc in self.arcs for clause in arc.clauses if clause.kind in kinds)

    def _label(self, arc: WrittenArc) -> None:
        source, rules = self.source, self.translations.rules
        for label in arc.labels:
            if arc.kind == "PUSH" and label not in self.subnets:
                hint = f": to read a word of this category, write CAT {label}" * (label in self.word_categories)
                raise source.unknown(label, f"there is no NETWORK {label}{hint}", () if hint else self.subnets)
            if arc.kind == "CAT" and label not in self.word_categories:
                hint = f": to enter that network, write PUSH {label}" * (label in self.subnets)
                raise source.unknown(label, f"there are no WORDS {label}{hint}", () if hint else self.word_categories)
            if arc.kind == "VIR":
                built = {rules[name].category if name in rules else name for name in self.labels}
                if label not in (known := {*self.word_categories, *self.subnets, *built}):
                    raise source.unknown(label, f"no word, network or rule has the category {label}", known)
            if arc.kind in ("WRD", "MEM"):
                spelled(source, label)

    def _clause_order(self, arc: WrittenArc) -> None:
        fault, acted = self.source.fault, False
        for clause in arc.clauses:
            if clause.kind == "SENDR":
                if arc.kind != "PUSH":
                    raise fault(clause.kind, "SENDR belongs on the PUSH arc whose network is to get the register")
                if acted or mentions_star(clause.form):
                    raise fault(
                        clause.kind, "SENDR is done before the PUSH: it comes before other actions, and has no *"
                    )
            elif clause.kind == "HOLD" and arc.kind == "POP":
                raise fault(clause.kind, "nothing could take up what a POP arc holds; use LIFTR to send a phrase up")
            acted = acted or clause.kind not in ("IF", "SENDR")

    def _forms(self, arc: WrittenArc) -> None:
        source, rules = self.source, self.translations.rules
        if arc.kind in ("JUMP", "POP") and (star := next(arc.find("star"), None)):
            raise source.fault(star, f"a {arc.kind} arc finds nothing, so it has no *; keep the phrase with SETR")
        for _, feature in (form.children for form in arc.find("getf")):
            if feature not in self.features:
                raise source.unknown(feature, f"no word has the feature {feature}, and no LIFTR sets it", self.features)
        for name, *arguments in (form.children for form in arc.find("build")):
            if name in rules:
                if len(arguments) != (wanted := 1 if rules[name].is_word else len(rules[name].parts)):
                    raise source.fault(name, f"{name} takes {wanted} part{'s' * (wanted != 1)}, not {len(arguments)}")
            elif self.translations.types:
                raise source.unknown(name, f"there is no RULE {name}, which a grammar with types needs", rules)

    def _paths(self, subnet: WrittenSubnet) -> None:
        source, states = self.source, subnet.states
        before: dict[Token | None, list[Token]] = {}
        for state, arcs in states.items():
            for arc in arcs:
                if arc.to and arc.to not in states:
                    raise source.unknown(arc.to, f"the network {subnet.name} has no state {arc.to}", states)
                before.setdefault(arc.to, []).append(state)
        start = next(iter(states))
        reached = closure([start], lambda state: [arc.to for arc in states[state] if arc.to])
        finishing = closure(before.get(None, ()), lambda state: before.get(state, ()))
        for state in states:
            if state not in reached:
                raise source.fault(state, f"no path leads from {start}, the first state of {subnet.name}, to {state}")
        for state in reversed(states):
            if state not in finishing:
                raise source.fault(state, f"no path leads from the state {state} to a POP")
        jumps = {
            state: [arc.to for arc in arcs if arc.kind == "JUMP" and all(clause.kind != "IF" for clause in arc.clauses)]
            for state, arcs in states.items()
        }
        try:
            TopologicalSorter(jumps).prepare()
        except CycleError as error:
            loop = error.args[1][::-1]
            raise source.fault(loop[0], f"JUMP arcs with no test go round for ever: {' → '.join(loop)}") from None

    def _registers(self, subnet: WrittenSubnet) -> None:
        sent, arcs = self.sent.get(subnet.name, []), subnet.arcs
        filled = [
            *sent,
            *(clause.name for arc in arcs for clause in arc.clauses if clause.kind in SETTING and clause.name),
        ]
        used = [form.children[0] for arc in arcs for form in arc.find("register")]
        used += [arc.store for arc in arcs if arc.store]
        known = set(filled)
        for name in used:
            if name not in known:
                symbol = name.strip("'‘’")
                cause = f'nothing sets the register {name} in {subnet.name} (a symbol needs double quotes: "{symbol}")'
                raise self.source.unknown(name, cause, known)
        # A register that other subnets read may be sent to all alike.
        read = {*used, *self.read_anywhere.intersection(sent)}
        for name in dict.fromkeys(filled):
            if name not in read:
                self.source.remark(name, f"the network {subnet.name} never reads the register {name}")

    def _types(self, subnet: WrittenSubnet) -> None:
        """Refuse a part that has the wrong type on every path. One that has it on some is found when it is built."""
        rules, types = self.translations.rules, self.translations.types
        held: dict[object, set[str]] = {name: {_UNKNOWN} for name in self.sent.get(subnet.name, ())}
        size = -1
        while size != (size := sum(map(len, held.values()))):
            for arc in subnet.arcs:
                for clause in arc.clauses:
                    if clause.kind in SETTING:
                        held.setdefault(clause.name, set()).update(self._categories(clause.form, arc, held))
        for arc in subnet.arcs:
            demands = [(arc.value, subnet.name, f"what {subnet.name} POPs")] if arc.value else []
            for name, *arguments in (form.children for form in arc.find("build") if form.children[0] in rules):
                for place, (argument, category) in enumerate(zip(arguments, rules[name].parts, strict=False), 1):
                    demands.append((argument, category, f"part {place} of {name}"))  # type: ignore[arg-type]
            for form, category, purpose in demands:
                found = self._categories(form, arc, held)
                if (
                    category in types
                    and found
                    and _UNKNOWN not in found
                    and types[category] not in map(types.get, found)
                ):
                    raise self.source.fault(form, misfit(self.translations, purpose, category, min(found)))

    def _categories(self, form: Syntax, arc: WrittenArc, held: Mapping[object, set[str]]) -> set[str]:
        """The categories that the items of a form may have."""
        first, rules = form.children[0], self.translations.rules
        match form.data:
            case "star":
                return {"" if arc.kind in ("WRD", "MEM") else arc.labels[0] if arc.labels else _UNKNOWN}
            case "register":
                return set(held.get(first, ()))
            case "build":
                return {rules[first].category if first in rules else first}
            case "joined" | "common":
                return {category for child in form.children for category in self._categories(child, arc, held)}
        return {"symbol": {""}, "nil": set[str]()}.get(form.data, {_UNKNOWN})

    def _idle_names(self) -> None:
        source = self.source
        for tree in (*source.all("rule"), *source.all("variable")):
            if (name := tree.children[1]) not in self.labels:
                source.remark(name, f"no arc builds with {name}")
        if not any(self._clauses("HOLD")):
            for arc in self.arcs:
                if arc.kind == "VIR" and not arc.store:
                    source.remark(arc.kind, "no arc has a HOLD, so this VIR can find nothing")
        elif all(arc.kind != "VIR" or arc.store for arc in self.arcs):
            source.remark(
                next(self._clauses("HOLD"))[1].kind, "no VIR arc takes from the hold list, so this blocks the POP"
            )
