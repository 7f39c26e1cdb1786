"""Readings ordered by entailment."""

from collections.abc import Sequence
from itertools import permutations

import networkx

from atn.engine.budget import Budget
from atn.parsing.job import within_limits
from atn.parsing.options import Options
from atn.parsing.proving import claim_of, prover_for
from logic.terms import Term


def order_of(formulas: Sequence[Term | None], options: Options) -> networkx.DiGraph:
    """See `Parse.order`."""
    prover = prover_for("the entailment order", options, Budget(options.max_work, options.progress))
    entailed = networkx.DiGraph()
    entailed.add_nodes_from(range(len(formulas)))
    undecided = []
    with within_limits(options):
        for (one, stronger), (other, weaker) in permutations(enumerate(map(claim_of, formulas)), 2):
            if stronger and weaker and stronger.kind != weaker.kind:
                continue
            if not networkx.has_path(entailed, one, other):
                follows = prover.entails([stronger.formula], weaker.formula)[0] if stronger and weaker else None
                if follows:
                    entailed.add_edge(one, other)
                elif follows is None:
                    undecided.append((one, other))
    classes = networkx.condensation(entailed)
    names = {node: tuple(sorted(members)) for node, members in classes.nodes(data="members")}
    order = networkx.DiGraph(undecided=[pair for pair in undecided if not networkx.has_path(entailed, *pair)])
    order.add_nodes_from(sorted(names.values()))
    order.add_edges_from(sorted((names[a], names[b]) for a, b in networkx.transitive_reduction(classes).edges))
    return order
