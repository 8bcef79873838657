"""Small graphs with labels of every kind, against the plain definitions."""

from collections import Counter

import networkx as nx
import numpy as np
import pytest
import scipy.sparse
import scipy.stats
from hypothesis import HealthCheck, given, seed, settings
from hypothesis import strategies as st
from pytest import approx

import cycleratio
import reference

LABELS = [0, 1, "1", (1,), (0, "a"), -7, 2.5, frozenset({1}), "é"]


def seeded(*strategies):
    quick = settings(max_examples=100, deadline=None, database=None,
                     suppress_health_check=list(HealthCheck))
    return lambda test: seed(2021)(quick(given(*strategies)(test)))


@st.composite
def graphs(draw):
    """A graph with directions, loops and repeats, and the simple graph that it stands for."""
    nodes = draw(st.permutations(LABELS))[:draw(st.integers(1, len(LABELS)))]
    node = st.sampled_from(nodes)
    count = draw(st.integers(0, 2 * len(nodes) + 2))
    graph = draw(st.sampled_from([nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph]))()
    graph.add_nodes_from(nodes)
    graph.add_edges_from(draw(st.lists(st.tuples(node, node), min_size=count, max_size=count)))
    simple = nx.Graph()
    simple.add_nodes_from(nodes)
    simple.add_edges_from((u, v) for u, v in graph.edges() if u != v)
    return graph, simple


@seeded(graphs())
def test_cycle_functions_follow_the_definition(pair):
    graph, simple = pair
    cycles = reference.kept_cycles(simple)
    counts = reference.shared_counts(cycles)
    exact = reference.ratios(simple, cycles)
    ratio = cycleratio.cycle_ratio(graph)
    assert list(ratio) == list(graph) and ratio == approx(exact)
    assert len(set(ratio.values())) == len(set(exact.values()))
    assert cycleratio.ranking(ratio) == sorted(graph, key=lambda v: -exact[v])
    assert cycleratio.cycle_number(graph) == {v: counts[v, v] for v in graph}
    assert cycleratio.cycle_length_histogram(graph) == Counter(map(len, cycles))
    matrix = cycleratio.cycle_number_matrix(graph)
    assert matrix.toarray().tolist() == [[counts[u, v] for v in graph] for u in graph]
    listed = cycleratio.shortest_cycles(graph)
    assert Counter(map(reference.canonical, listed)) == Counter(map(reference.canonical, cycles))
    for v, girth in cycleratio.vertex_girth(graph).items():
        assert girth == min((len(cycle) for cycle in cycles if v in cycle), default=0)
        own = [cycle for cycle in cycles if v in cycle and len(cycle) == girth]
        through = cycleratio.shortest_cycles_through(graph, v)
        assert Counter(map(reference.canonical, through)) == Counter(map(reference.canonical, own))
        assert all(cycle[0] == v for cycle in through)
        assert cycleratio.cycle_length_histogram_through(graph, v) == Counter(map(len, own))


@seeded(graphs(), st.integers(1, 3))
def test_longer_cycles_follow_the_definition(pair, k):
    graph, simple = pair
    exact = reference.ratios(simple, reference.kept_cycles(simple, k))
    assert cycleratio.higher_order_cycle_ratio(graph, k) == approx(exact)
    short = nx.simple_cycles(simple, length_bound=k + 2)
    assert cycleratio.count_cycles(graph, k + 2) == Counter(map(len, short))


@seeded(graphs())
def test_other_indices_follow_their_definitions(pair):
    graph, simple = pair
    assert cycleratio.degrees(graph) == dict(simple.degree)
    assert cycleratio.coreness(graph) == nx.core_number(simple)
    assert cycleratio.h_index(graph) == {v: reference.h_index(simple, v) for v in graph}
    added = {v: reference.components_added(simple, v) for v in graph}
    assert cycleratio.articulation_ranking(graph) == added
    between = nx.betweenness_centrality(simple, normalized=False)
    assert cycleratio.betweenness(graph) == approx(between)
    assert cycleratio.approximate_betweenness(graph, len(graph)) == approx(between)
    assert cycleratio.mean_clustering(graph) == approx(nx.average_clustering(simple))


@seeded(graphs(), st.permutations(LABELS))
def test_experiments_follow_their_definitions(pair, shuffled):
    graph, simple = pair
    order = [v for v in shuffled if v in graph]
    curve = reference.percolation_curve(simple, order)
    assert cycleratio.percolation_curve(graph, order) == approx(curve)
    assert cycleratio.robustness(graph, iter(order)) == approx(np.mean(curve))
    distances = nx.single_source_shortest_path_length(simple, order[0]).values()
    reached = [sum(distance <= step for distance in distances) for step in range(4)]
    assert cycleratio.spreading_curve(graph, {order[0]}, beta=1, steps=3).tolist() == reached
    assert cycleratio.degrees(cycleratio.rewire(graph)) == dict(simple.degree)
    if len(order) > 1 and nx.is_connected(simple):
        last = len(order) - 1
        pinning = reference.pinning_curve(simple, order, last)
        assert cycleratio.pinning_curve(graph, order, max_pinned=last) == approx(pinning)
        assert cycleratio.mean_distance(graph) == approx(nx.average_shortest_path_length(simple))


@seeded(st.lists(st.tuples(st.integers(0, 5), st.integers(0, 5), st.integers(-2, 2)), min_size=1,
                 max_size=30))
def test_an_entry_of_a_matrix_is_the_sum_of_its_repeats(entries):
    rows, columns, values = np.array(sorted(entries)).T
    dense = np.zeros((6, 6))
    np.add.at(dense, (rows, columns), values)
    edges = [(u, v) for u in range(6) for v in range(u + 1, 6) if dense[u, v] or dense[v, u]]
    starts = np.searchsorted(rows, range(7))
    for matrix in (
        dense,
        scipy.sparse.coo_array((values, (rows, columns)), shape=(6, 6)),
        scipy.sparse.csr_array((values, columns, starts), shape=(6, 6)),
        scipy.sparse.csc_array((values, columns, starts), shape=(6, 6)),
    ):
        assert sorted(cycleratio.Graph(matrix).edges()) == edges


@pytest.mark.filterwarnings("ignore:hyperedges has")
@seeded(st.lists(st.lists(st.sampled_from(LABELS), max_size=5), max_size=6))
def test_hypergraph_ratio_takes_hyperedges_as_the_cycles(hyperedges):
    nodes = list(dict.fromkeys(v for hyperedge in hyperedges for v in hyperedge))
    ratio = cycleratio.hypergraph_cycle_ratio(iter(hyperedges))
    assert list(ratio) == nodes and ratio == approx(reference.ratios(nodes, hyperedges))
    assert cycleratio.hypergraph_cycle_ratio(dict(enumerate(hyperedges))) == ratio


@seeded(st.lists(st.tuples(st.integers(0, 4), st.integers(-3, 3)), min_size=2, max_size=9))
def test_two_sets_of_scores_are_paired_by_node(pairs):
    xs, ys = zip(*pairs)
    x = dict(zip(LABELS, xs))
    y = dict(reversed(list(zip(LABELS, ys))))
    is_constant = len(set(xs)) == 1 or len(set(ys)) == 1
    tau = None if is_constant else approx(scipy.stats.kendalltau(xs, ys).statistic)
    assert cycleratio.kendall_tau(x, y) == tau
    assert cycleratio.kendall_tau(xs, np.array(ys)) == tau
    assert cycleratio.mixed_index(x, y, 0.5) == {v: x[v] + y[v] / 2 for v in x}


@pytest.mark.filterwarnings("ignore:hyperedges has both the number 1")
@seeded(graphs())
def test_cycles_through_edges_follow_the_definitions(pair):
    graph, simple = pair
    shortest = reference.shortest_cycles_by_edge(simple)
    kept = set().union(*shortest.values())
    girths, numbers = cycleratio.edge_girth(graph), cycleratio.edge_cycle_number(graph)
    assert list(girths) == list(numbers) == list(graph.edges)
    for key in graph.edges:
        edge = frozenset(key[:2])
        assert girths[key] == min(map(len, shortest.get(edge, [])), default=0)
        assert numbers[key] == sum(edge in cycle for cycle in kept)
    for v, u in simple.edges:
        through = cycleratio.shortest_cycles_through_edge(graph, u, v)
        assert Counter(map(reference.canonical, through)) == Counter(shortest[frozenset((u, v))])
        assert all(cycle[:2] == [u, v] for cycle in through)
        histogram = cycleratio.cycle_length_histogram_through_edge(graph, u, v)
        assert histogram == Counter(map(len, through))

    cycles, visited = cycleratio.edge_shortest_cycles(graph), []
    cycleratio.for_each_edge_shortest_cycle(graph, visited.append)
    assert Counter(map(reference.canonical, cycles)) == Counter(kept) and visited == cycles
    assert cycleratio.edge_cycle_length_histogram(graph) == Counter(map(len, kept))
    assert cycleratio.hypergraph_cycle_ratio(cycles) == approx(
        {v: float(ratio) for v, ratio in reference.ratios(simple, cycles).items() if ratio}
    )


@seeded(graphs())
def test_vertex_cycle_counts_are_those_of_networkxs_simple_cycles(pair):
    graph, simple = pair
    cycles = list(nx.simple_cycles(simple, 5))
    assert cycleratio.vertex_cycle_counts(graph, 5) == {
        length: {v: sum(v in cycle for cycle in cycles if len(cycle) == length) for v in simple}
        for length in map(len, cycles)
    }


@seeded(graphs())
def test_pagerank_and_closeness_are_those_of_networkx(pair):
    graph, simple = pair
    settled = nx.pagerank(simple, tol=1e-13, max_iter=1000)
    assert cycleratio.pagerank(graph) == approx(settled, rel=1e-9)
    assert cycleratio.closeness(graph) == approx(nx.closeness_centrality(simple), rel=1e-12)
