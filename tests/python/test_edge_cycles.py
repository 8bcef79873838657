"""The keys of a value for each edge, for each kind of graph, and the choice of one edge."""

import math

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import rustworkx

import cycleratio
from support import expected_table, necklace, networkx_graph, read_edges

# A triangle with one edge in both directions, a loop and a bridge.
EDGES = [(2, 1), (0, 1), (1, 0), (3, 3), (2, 0), (2, 3)]
GIRTHS = [3, 3, 3, 0, 3, 0]
SIMPLE_GIRTHS = {(0, 1): 3, (0, 2): 3, (1, 2): 3, (2, 3): 0}


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_the_result_for_networkx_serves_as_edge_attributes(kind):
    graph = kind(EDGES)
    nx.set_edge_attributes(graph, cycleratio.edge_girth(graph), "girth")
    assert [girth for _, _, girth in graph.edges(data="girth")] == [
        0 if 3 in edge else 3 for edge in graph.edges()
    ]


@pytest.mark.parametrize("directed", [False, True])
def test_igraph_gets_an_array_by_edge_index(directed):
    graph = igraph.Graph(5, EDGES, directed=directed)
    girths, numbers = cycleratio.edge_girth(graph), cycleratio.edge_cycle_number(graph)
    assert (girths.dtype, girths.tolist()) == (np.int64, GIRTHS)
    assert (numbers.dtype, numbers.tolist()) == (np.float64, [1, 1, 1, 0, 1, 0])
    assert cycleratio.edge_girth(igraph.Graph(2)).tolist() == []


def test_rustworkx_gets_the_keys_of_its_edge_list_after_a_node_is_removed():
    graph = rustworkx.PyDiGraph()
    graph.extend_from_edge_list([(0, 1)] + [(u + 1, v + 1) for u, v in EDGES])
    graph.remove_node(0)
    assert cycleratio.edge_girth(graph) == dict(zip(graph.edge_list(), GIRTHS))


@pytest.mark.parametrize("kind", ["Graph", "DiGraph", "MultiGraph"])
def test_easygraph_gets_its_edges_without_their_attributes(kind):
    graph = getattr(pytest.importorskip("easygraph"), kind)()
    graph.add_edges_from(EDGES)
    assert cycleratio.edge_girth(graph) == {
        edge[:-1]: 0 if 3 in edge[:2] else 3 for edge in graph.edges
    }


def test_a_matrix_and_a_graph_get_each_edge_once_with_the_earlier_node_first():
    directed = networkx_graph(4, EDGES, nx.DiGraph)
    for graph in (
        nx.to_numpy_array(directed), nx.to_scipy_sparse_array(directed), cycleratio.Graph(directed),
        cycleratio.Graph(igraph.Graph(4, EDGES)), cycleratio.Graph.from_edges(EDGES, n=4),
    ):
        assert cycleratio.edge_girth(graph) == SIMPLE_GIRTHS
    frame = pd.DataFrame(nx.to_numpy_array(directed), list("dcba"), list("dcba"))
    assert cycleratio.edge_girth(frame) == {
        ("d", "c"): 3, ("d", "b"): 3, ("c", "b"): 3, ("b", "a"): 0
    }


def test_the_girth_of_a_local_bridge_is_its_span_plus_1():
    graph = nx.gnm_random_graph(200, 300, seed=1)
    spans = {(u, v): span for u, v, span in nx.local_bridges(graph)}
    assert spans == {
        edge: girth - 1 if girth else math.inf
        for edge, girth in cycleratio.edge_girth(graph).items() if girth != 3
    }


def test_an_edge_of_igraph_may_be_given_by_names():
    graph = igraph.Graph.TupleList([("a", "b"), ("b", "c"), ("c", "a")])
    assert cycleratio.shortest_cycles_through_edge(graph, "c", "b") == [[2, 1, 0]]


@pytest.mark.parametrize("u, v, words", [
    (0, 3, "no edge between 0 and 3"), (3, 3, "loops are ignored"), (0, 9, "v: the node 9"),
])
def test_a_pair_that_is_no_edge_is_named(u, v, words):
    with pytest.raises(KeyError, match=words):
        cycleratio.shortest_cycles_through_edge(nx.Graph(EDGES), u, v)


def test_cycles_that_are_too_many_to_list_are_still_counted():
    graph = necklace(100)
    assert cycleratio.cycle_length_histogram_through_edge(graph, 0, 1) == {202: 2.0**100}
    with pytest.raises(OverflowError, match="for_each_edge_shortest_cycle stores none"):
        cycleratio.edge_shortest_cycles(graph)
    with pytest.raises(OverflowError, match="max_result_bytes"):
        cycleratio.shortest_cycles_through_edge(graph, 0, 1)


def test_vertex_cycle_counts_of_a_matrix_are_arrays():
    counts = cycleratio.vertex_cycle_counts(nx.to_numpy_array(nx.house_graph()), 4)
    assert {length: row.tolist() for length, row in counts.items()} == {
        3: [0, 0, 1, 1, 1], 4: [1, 1, 1, 1, 0]
    }
    assert cycleratio.vertex_cycle_counts(nx.Graph(), 4) == {}


def test_the_rings_of_real_solids_are_as_expected():
    rows = [row for row in expected_table("edge_cycles") if row["file"].startswith("rings/")]
    assert rows
    for row in rows:
        n, edges = read_edges(row["file"])
        graph = networkx_graph(n, edges.tolist())
        assert sum(cycleratio.edge_girth(graph).values()) == int(row["sum_of_girths"])
        squares = sum(number**2 for number in cycleratio.edge_cycle_number(graph).values())
        assert squares == int(row["sum_of_squared_cycle_numbers"])
