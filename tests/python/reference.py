"""The definitions, written plainly, on a simple NetworkX graph."""

from collections import Counter
from fractions import Fraction

import networkx as nx
import numpy as np


def canonical(cycle):
    """The same for each start and direction of a cycle."""
    return frozenset(frozenset(edge) for edge in zip(cycle, cycle[1:] + cycle[:1]))


def kept_cycles(graph, k=1):
    """The cycles that have one of the k smallest lengths of one of their nodes."""
    cycles = list(nx.simple_cycles(graph))
    lengths = {v: sorted({len(cycle) for cycle in cycles if v in cycle})[:k] for v in graph}
    return [cycle for cycle in cycles if any(len(cycle) in lengths[v] for v in cycle)]


def shortest_cycles_by_edge(graph):
    """For each edge, as a frozenset, its shortest cycles in canonical form."""
    cycles = [canonical(cycle) for cycle in nx.simple_cycles(graph)]
    found = {}
    for edge in map(frozenset, graph.edges):
        through = [cycle for cycle in cycles if edge in cycle]
        found[edge] = {cycle for cycle in through if len(cycle) == min(map(len, through))}
    return found


def shared_counts(cycles):
    return Counter((u, v) for cycle in cycles for u in set(cycle) for v in set(cycle))


def ratios(nodes, cycles):
    c = shared_counts(cycles)
    return {i: sum(Fraction(c[i, j], c[j, j]) for j in nodes if c[i, j]) for i in nodes}


def h_index(graph, v):
    degrees = [graph.degree[u] for u in graph[v]]
    return max(h for h in range(len(degrees) + 1) if sum(d >= h for d in degrees) >= h)


def components_added(graph, v):
    rest = nx.restricted_view(graph, [v], [])
    return max(0, nx.number_connected_components(rest) - nx.number_connected_components(graph))


def percolation_curve(graph, order):
    rests = (graph.subgraph(order[removed + 1:]) for removed in range(len(order)))
    return [max(map(len, nx.connected_components(rest)), default=0) / len(order) for rest in rests]


def pinning_curve(graph, order, last):
    laplacian = nx.laplacian_matrix(graph, order).toarray()
    return [1 / np.linalg.eigvalsh(laplacian[q:, q:])[0] for q in range(1, last + 1)]
