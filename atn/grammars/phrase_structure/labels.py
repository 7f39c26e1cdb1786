"""Feature structures as text, in NLTK's notation without its spaces: VP[-AUX,NUM=sg]/NP."""

import re
from collections import Counter
from collections.abc import Collection
from functools import cached_property

from atn.grammars.phrase_structure.features import SLASH, TYPE, Graph, Kind, hole, reached, substituted
from logic.printing import show
from logic.substitution import Builder
from logic.terms import Var
from logic.types import UNTYPED

_BARE = re.compile(r"(?!(?:None|True|False)$)[A-Za-z_]\w*", re.ASCII)
_SEQUENCES = {Kind.LIST: "[,]", Kind.TUPLE: "(,)", Kind.SET: "{,}", Kind.CONCATENATION: "(+)", Kind.UNION: "{+}"}


def numbered(sign: str, number: int) -> str:
    """?1, ?2, …; @1, @2, …; x, x2, …"""
    return sign if number == 1 and sign.isalpha() else f"{sign}{number}"


class VariableNames(dict[int, str]):
    """A name for each variable of a graph: a ?x keeps its own if it still has one, and the rest are numbered."""

    def __init__(self, graph: Graph) -> None:
        self.graph, self.numbered = graph, Counter[str]()

    def __missing__(self, index: int) -> str:
        name: str = self.graph[index].label
        if name == "?" or not name.startswith("?"):
            self.numbered[name[0]] += 1
            name = numbered(name[0], self.numbered[name[0]])
        self[index] = name
        return name


def label(graph: Graph, root: int = 0, without: Collection[str] = (), called: str = "") -> str:
    """The structure at `root`, without some of its own features. A daughter's name is not in it, but `called`."""
    names, tags = VariableNames(graph), dict[int, str]()
    shown = [arc for name, arc in graph[root].features().items() if name not in without]
    arrivals = Counter([root, *reached(graph, shown)])

    def value(index: int) -> str:
        kind, content, arcs = graph[index]
        if kind in (Kind.VARIABLE, Kind.SLOT):
            return names[index] if kind is Kind.VARIABLE else "<…>"
        if kind is Kind.ATOM:
            return content if isinstance(content, str) and _BARE.fullmatch(content) else repr(content)
        if kind is Kind.FORMULA:
            variables = {hole(place): Var(value(arc), UNTYPED) for place, arc in enumerate(arcs)}
            return f"<{show(substituted(content, variables, Builder()), 'nltk')}>"
        if index in tags:
            return "->" + tags[index]
        tag = tags.setdefault(index, f"({len(tags) + 1})") if arrivals[index] > 1 else ""
        if kind is Kind.RECORD:
            return tag + structure(index)
        opening, between, closing = tuple(_SEQUENCES[kind])
        return tag + opening + between.join([value(arc) for arc in arcs]) + closing

    def structure(index: int) -> str:
        features = {name: arc for name, arc in graph[index].features().items() if index != root or name not in without}
        category, slash = features.pop(TYPE, None), features.pop(SLASH, None)
        name = called * (index == root) if category is None else value(category).strip("'")
        listed = ",".join([feature(name, arc) for name, arc in features.items()])
        text = name + (f"[{listed}]" if listed or not name or (index != root and index not in slashes) else "")
        return text if slash is None or graph[slash].label is False else f"{text}/{value(slash)}"

    def feature(name: str, index: int) -> str:
        if isinstance(truth := graph[index].label, bool):
            return "-+"[truth] + name
        text = value(index)
        return name + text if text.startswith("->") else f"{name}={text}"

    slashes = {cell.features().get(SLASH) for cell in graph}
    return value(root)


class PhraseFeatures:
    """The features of a phrase. Within a parse, equal ones are one object."""

    def __init__(self, graph: Graph, hidden: Collection[str], suits: int) -> None:
        self.graph, self.hidden = graph, hidden
        self.suits = suits
        """The daughters that it may be, by the quick check."""

    @cached_property
    def label(self) -> str:
        """Most phrases are in no tree that is shown, so it is written only when asked for."""
        return label(self.graph, without=self.hidden)

    def __str__(self) -> str:
        return self.label
