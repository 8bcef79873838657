"""Edges and hyperedges get their one sensible reading, a warning that names two, or an error."""

import csv
import io
from collections import Counter

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import pytest
import scipy.sparse

import cycleratio
from cycleratio import Graph
from support import Tensor

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

KARATE = nx.karate_club_graph()
EDGES = list(KARATE.edges)
WEIGHTED = nx.to_pandas_edgelist(KARATE)
FRAME = pd.DataFrame(EDGES, columns=["a", "b"])
GRID = nx.grid_2d_graph(3, 3)


def edge_set(edges, label=lambda node: node):
    return {frozenset(map(label, edge)) for edge in edges}


def read_csv(text, **keywords):
    return pd.read_csv(io.StringIO(text), **keywords)


KARATE_AS = {
    "tensor": lambda: Tensor(np.transpose(EDGES)).T,
    "list of tensors": lambda: list(Tensor(EDGES)),
    "zipped tensors": lambda: zip(*Tensor(EDGES).T),
    "triples": lambda: list(KARATE.edges(data="weight")),
    "triples with attributes": lambda: list(KARATE.edges(data=True)),
    "triples without weights": lambda: list(KARATE.edges(data="none")),
    "pairs and triples": lambda: EDGES[1:] + [(0, 1, 0.5)],
    "keys of a multigraph": lambda: list(nx.MultiGraph(EDGES + EDGES[:5]).edges),
    "view of a multigraph": lambda: nx.MultiGraph(EDGES).edges(keys=True, data=True),
    "array of triples": lambda: WEIGHTED.to_numpy(float),
    "lists of three": lambda: WEIGHTED.to_numpy().tolist(),
    "named columns": lambda: WEIGHTED.assign(kind="friend")[["kind", "weight", "target", "source"]],
    "columns in the index": lambda: WEIGHTED.set_index(["source", "target"]),
    "column in the index": lambda: WEIGHTED.set_index("source"),
    "counts by pair": lambda: FRAME.groupby(["a", "b"]).size(),
    "MultiIndex": lambda: pd.MultiIndex.from_frame(FRAME),
    "Series of pairs": lambda: pd.Series(EDGES),
    "itertuples": lambda: WEIGHTED.itertuples(),
    "records": lambda: WEIGHTED.to_records(),
    "dicts": lambda: FRAME.to_dict("records"),
    "dict of columns": lambda: WEIGHTED.to_dict("list"),
    "polars": lambda: pl.DataFrame(WEIGHTED.to_dict("list")),
    "polars Series": lambda: pl.Series(EDGES),
    "dict by edge": lambda: nx.get_edge_attributes(KARATE, "weight"),
    "dict of lists by edge": lambda: {edge: [0, 1] for edge in EDGES},
    "dict of attributes by edge": lambda: dict(KARATE.edges),
    "Counter of sets": lambda: Counter(map(frozenset, EDGES)),
    "dict of neighbours": lambda: nx.to_dict_of_lists(KARATE),
    "adjacency view": lambda: KARATE.adj,
    "igraph's edges": lambda: igraph.Graph(EDGES).es,
}


@pytest.mark.parametrize("n", [None, 34])
@pytest.mark.parametrize("kind", KARATE_AS)
def test_edges_with_one_reading_get_it_without_a_warning(kind, n):
    graph = Graph.from_edges(KARATE_AS[kind](), n=n)
    assert len(graph) == 34 and edge_set(graph.edges()) == edge_set(EDGES)


@pytest.mark.parametrize("frame", [FRAME, WEIGHTED, FRAME.assign(km=0.5)])
def test_a_dict_reader_gives_its_cells_and_not_its_keys(frame):
    graph = Graph.from_edges(csv.DictReader(io.StringIO(frame.to_csv(index=False))))
    assert edge_set(graph.edges()) == edge_set(EDGES, str)


def test_a_polars_frame_of_two_rows_gives_its_rows():
    assert Graph.from_edges(pl.DataFrame({"a": [1, 3], "b": [2, 4]})).edges() == [(1, 2), (3, 4)]


def test_a_dict_of_neighbours_keeps_its_isolated_nodes():
    graph = Graph.from_edges({"c": [], "a": {"b"}, "b": {"a"}})
    assert list(cycleratio.degrees(graph).items()) == [("c", 0), ("a", 1), ("b", 1)]


def test_dicts_whose_keys_change_are_pairs_of_keys():
    assert Graph.from_edges([{"a": 1, "b": 1}, {"b": 1, "c": 1}]).nodes == ("a", "b", "c")


@pytest.mark.parametrize("read", [read_csv, lambda text: pl.read_csv(text.encode())])
@pytest.mark.parametrize("one", ["1", "001"])
def test_a_node_that_a_csv_reader_split_into_a_number_and_a_text_is_joined(read, one):
    with pytest.warns(UserWarning, match="taken as one node.*dtype=str"):
        graph = Graph.from_edges(read(f"a,b\n{one},2\n2,3\n3,{one}\n3,4A\n"))
    assert cycleratio.cycle_ratio(graph) == {one: 3, "2": 3, "3": 3, "4A": 0}


def test_a_column_of_numbers_beside_one_of_names_keeps_its_types():
    assert Graph.from_edges(read_csv("a,b\n1,x\n2,x\n")).nodes == (1, "x", 2)


@pytest.mark.parametrize("pairs, words, edges", [
    (nx.to_dict_of_lists(GRID), "keys are taken as nodes", GRID.edges),
    ({(0, 1): [(2020, 5)]}, "keys are taken as edges", [(0, 1)]),
    ([(1, "2"), (2, "x")], "number 2 and the text '2'", [(1, "2"), (2, "x")]),
    (pd.DataFrame({"user": [1], "item": ["1"]}), "taken as two nodes", [(1, "1")]),
    ([("a", "b\n"), ("b", "c\n")], "strip", [("a", "b\n"), ("b", "c\n")]),
    (read_csv("1,2\n2,3\n"), "header=None", [(2, 3)]),
    ([("gene", "tf"), ("1", "2")], "not as column names", [("gene", "tf"), ("1", "2")]),
    ([(0, 1, 0), (1, 2, 0.5)], "1 rows of weight 0", [(0, 1), (1, 2)]),
    ([(0, 1), (1, 2, 3)], "look like nodes", [(0, 1), (1, 2)]),
    ([[v, v + 1, v + 2] for v in range(6)], "look like nodes", nx.path_graph(7).edges),
    (np.array([[0, 1, 2], [1, 2, 3]]), "two rows", [(0, 1), (1, 2)]),
    (Tensor([[0, 1], [2, 3]]), "two rows", [(0, 1), (2, 3)]),
    (np.array([[0, 1, 1], [1, 0, 0], [1, 0, 0]]), "adjacency matrix", [(0, 1)]),
    ({(0, 1): 0.5}.items(), "a tuple and a number", [((0, 1), 0.5)]),
    (pd.DataFrame([(1, 2)], pd.MultiIndex.from_tuples(["ab"])), "two levels", [(1, 2)]),
])
def test_edges_with_two_readings_get_a_warning_at_the_callers_line(pairs, words, edges):
    with pytest.warns(UserWarning, match=words) as caught:
        graph = Graph.from_edges(pairs)
    assert edge_set(graph.edges()) == edge_set(edges)
    assert [each.filename for each in caught] == [__file__]


@pytest.mark.parametrize("pairs, error, words", [
    (FRAME.reset_index(), ValueError, "select these two columns"),
    (FRAME.itertuples(), ValueError, "select these two columns"),
    (FRAME.assign(weight=1)[["weight", "a", "b"]], ValueError, "select these two columns"),
    (FRAME.to_dict("list"), TypeError, "two columns"),
    ({"a": ["a", "b", "c"], "b": ["b", "c", "a"]}, TypeError, "two columns"),
    (dict(enumerate(EDGES)), TypeError, "values are edges"),
    ({"source": [1, 2], "target": [2]}, ValueError, "different lengths"),
    ([{"source": 1, "target": 2}, {"source": 2}], ValueError, "position 1: it lacks"),
    ([("Ann", "likes", "Bob")], ValueError, "no weight"),
    ([(0.5, 1, 2)], ValueError, "looks like a weight"),
    ([{1, 2, 3}], ValueError, "an edge is two nodes"),
    (Tensor(EDGES).T, ValueError, r"pairs\.T"),
    (np.nonzero(np.ones((3, 3))), ValueError, "zip"),
    (nx.to_pandas_adjacency(nx.path_graph("ab")), TypeError, r"Graph\(matrix\)"),
    (scipy.sparse.dok_array(np.eye(2)), TypeError, r"Graph\(matrix\)"),
    (igraph.Graph(EDGES), TypeError, r"Graph\(graph\)"),
])
def test_edges_with_no_likely_reading_are_refused(pairs, error, words):
    with pytest.raises(error, match=words):
        Graph.from_edges(pairs)


def test_a_graph_that_may_be_misread_gets_a_warning():
    with pytest.warns(UserWarning, match="not as edges"):
        assert len(Graph(np.array([[1, 2], [2, 3]]))) == 2
    with pytest.warns(UserWarning, match="nodes of the type Tensor"):
        assert len(Graph(nx.Graph(list(map(tuple, Tensor(EDGES)))))) == 156


GROUPS = [[1, 2, 3], [2, 3, 4], [4, 5, 6]]
MEMBERSHIPS = pd.DataFrame([(name, v) for name, group in zip("abc", GROUPS) for v in group])
INCIDENCE = np.array([[v in group for group in GROUPS] for v in range(1, 7)], int)


@pytest.mark.parametrize("hyperedges", [
    Tensor(GROUPS), list(Tensor(GROUPS)), [list(row) for row in Tensor(GROUPS)],
    pl.Series(GROUPS), pl.DataFrame({"members": GROUPS}), MEMBERSHIPS.groupby(0)[1].agg(list),
    {tuple(group): 0.5 for group in GROUPS}, dict(enumerate(map(tuple, GROUPS))).items(),
    [dict.fromkeys(group, 0.5) for group in GROUPS],
    {("paper", i): dict.fromkeys(group, 0.5) for i, group in enumerate(GROUPS)},
])
def test_hyperedges_with_one_reading_get_it(hyperedges):
    ratio = cycleratio.hypergraph_cycle_ratio
    assert ratio(hyperedges) == ratio(GROUPS)


@pytest.mark.parametrize("view", [KARATE.edges, KARATE.edges(data="weight")])
def test_the_data_of_networkx_edges_are_no_members(view):
    assert cycleratio.hypergraph_cycle_ratio(view) == cycleratio.hypergraph_cycle_ratio(EDGES)


@pytest.mark.parametrize("hyperedges, words", [
    (INCIDENCE, "incidence matrix"),
    (pd.DataFrame(GROUPS).to_dict("records"), "same keys"),
    (np.array([[0, 1, 1, 2], [0, 0, 1, 1]]), "two rows"),
    ([[1, 2], ["2", "x"]], "the number 2 and the text '2'"),
])
def test_hyperedges_with_two_readings_get_a_warning(hyperedges, words):
    with pytest.warns(UserWarning, match=words):
        cycleratio.hypergraph_cycle_ratio(hyperedges)


@pytest.mark.parametrize("hyperedges, words", [
    (MEMBERSHIPS, "group the members"),
    (pl.DataFrame(GROUPS), "each row is a hyperedge"),
    ([pd.DataFrame(GROUPS)], "is a table"),
    (scipy.sparse.csr_array(INCIDENCE), "incidence matrix"),
    (GRID, "is a graph"),
])
def test_hyperedges_with_no_likely_reading_are_refused(hyperedges, words):
    with pytest.raises(TypeError, match=words):
        cycleratio.hypergraph_cycle_ratio(hyperedges)
