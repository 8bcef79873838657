"""Each kind of graph that users hold."""

import io

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import rustworkx
import scipy.sparse
from pytest import approx

import cycleratio
from cycleratio import Graph
from support import (
    FIGURE_1, FIGURE_1_CYCLES, FIGURE_1_RATIOS, Tensor, expected_column, figure_1, networkx_graph,
    read_edges,
)


def dense(n, edges, dtype=float):
    """Each edge is in one direction only."""
    matrix = np.zeros((n, n), dtype)
    matrix[tuple(np.transpose(edges))] = 1
    return matrix


def symmetric(n, edges):
    return dense(n, edges) + dense(n, edges).T


def strided(n, edges):
    return np.kron(dense(n, edges)[::-1, ::-1], [[1, 7], [7, 7]])[-2::-2, -2::-2]


def with_extra_node(n, edges):
    return networkx_graph(n, edges + [("extra", v) for v in range(n)])


def with_loops(n, edges):
    """The loops give each node its place, isolated or not."""
    return [(v, v) for v in range(n)] + edges


def sparse(kind, make=dense):
    return lambda n, edges: getattr(scipy.sparse, kind)(make(n, edges))


def wide_indices(n, edges):
    matrix = scipy.sparse.csr_array(symmetric(n, edges))
    matrix.indices, matrix.indptr = matrix.indices.astype(np.int64), matrix.indptr.astype(np.int64)
    return matrix


LABELLED = {
    "Graph": networkx_graph,
    "DiGraph": lambda n, e: networkx_graph(n, e, nx.DiGraph),
    "MultiGraph": lambda n, e: networkx_graph(n, with_loops(n, e + e), nx.MultiGraph),
    "MultiDiGraph": lambda n, e: networkx_graph(n, with_loops(n, e + e), nx.MultiDiGraph),
    "frozen": lambda n, e: nx.freeze(networkx_graph(n, e)),
    "subgraph": lambda n, e: with_extra_node(n, e).subgraph(range(n)),
    "restricted view": lambda n, e: nx.restricted_view(
        with_extra_node(n, e + [(0, n - 1)]), ["extra"], [(0, n - 1)]),
    "reverse view": lambda n, e: networkx_graph(n, e, nx.DiGraph).reverse(copy=False),
    "undirected view": lambda n, e: nx.to_undirected(networkx_graph(n, e, nx.MultiDiGraph)),
    "directed view": lambda n, e: nx.to_directed(networkx_graph(n, e)),
    "pairs": lambda n, e: Graph.from_edges(with_loops(n, e)),
    "generator": lambda n, e: Graph.from_edges(list(pair) for pair in with_loops(n, e)),
    "edge array": lambda n, e: Graph.from_edges(np.array(with_loops(n, e))),
    "records": lambda n, e: Graph.from_edges(np.array(with_loops(n, e), "i4,i8")),
    "DataFrame": lambda n, e: Graph.from_edges(pd.DataFrame(with_loops(n, e))),
    "adjacency frame": lambda n, e: pd.DataFrame(dense(n, e)).iloc[:, ::-1],
    "PyGraph": lambda n, e: rustworkx.networkx_converter(networkx_graph(n, e)),
    "PyDiGraph": lambda n, e: rustworkx.networkx_converter(networkx_graph(n, e, nx.DiGraph)),
}
NUMBERED = {
    "igraph": igraph.Graph,
    "directed igraph": lambda n, e: igraph.Graph(n, with_loops(n, e + e), directed=True),
    **{f"{form}_{kind}": sparse(f"{form}_{kind}")
       for form in ["csr", "csc", "coo", "bsr", "dia", "dok", "lil"]
       for kind in ["array", "matrix"]},
    "symmetric csr": sparse("csr_array", symmetric),
    "negative csr": sparse("csr_array", lambda n, e: -dense(n, e)),
    "bool csr": sparse("csr_array", lambda n, e: dense(n, e, bool)),
    "csr of int64": wide_indices,
    **{f"dense {dtype}": lambda n, e, dtype=dtype: dense(n, e, dtype)
       for dtype in "? i1 u1 i2 u2 i4 u4 i8 u8 f2 f4 f8 g >f8 >i2".split()},
    "symmetric": symmetric,
    "tensor": lambda n, e: Tensor(dense(n, e)),
    "diagonal": lambda n, e: np.eye(n) - symmetric(n, e),
    "Fortran": lambda n, e: np.asfortranarray(dense(n, e)),
    "strided": strided,
    "read-only": lambda n, e: np.frombuffer(dense(n, e).tobytes()).reshape(n, n),
    "unaligned": lambda n, e: np.frombuffer(b"." + dense(n, e).tobytes(), offset=1).reshape(n, n),
    "np.matrix": lambda n, e: dense(n, e).view(np.matrix),
    "masked": lambda n, e: np.ma.array(np.ones((n, n)), mask=dense(n, e) == 0),
    "tiny": lambda n, e: dense(n, e, np.longdouble) * np.finfo(np.longdouble).tiny,
    "infinite": lambda n, e: np.where(dense(n, e), -np.inf, -0.0),
    "pairs below n": lambda n, e: Graph.from_edges(iter(e), n=n),
    "edge array below n": lambda n, e: Graph.from_edges(np.array(e, np.uint16), n=n),
    "whole floats below n": lambda n, e: Graph.from_edges(np.array(e, float), n=n),
    "np.matrix below n": lambda n, e: Graph.from_edges(np.array(e).view(np.matrix), n=n),
    "DataFrame below n": lambda n, e: Graph.from_edges(pd.DataFrame(e, dtype="Int64"), n=n),
}
KINDS = LABELLED | NUMBERED


def assert_values(kind, result, expected):
    if kind in LABELLED:
        assert type(result) is dict and list(result) == list(range(len(expected)))
        assert {type(value) for value in result.values()} <= {int, float}
        result = list(result.values())
    else:
        assert type(result) is np.ndarray and result.flags.writeable
        assert result.dtype in (np.int64, np.float64)
    np.testing.assert_allclose(result, expected, rtol=1e-11)


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_gives_figure_1(kind):
    graph = KINDS[kind](10, FIGURE_1)
    for same in graph, Graph(graph), Graph(Graph(graph)):
        assert_values(kind, cycleratio.cycle_ratio(same), FIGURE_1_RATIOS)
    assert_values(kind, cycleratio.cycle_number(graph), [4, 4, 4, 3, 1, 1, 1, 1, 0, 0])
    assert_values(kind, cycleratio.coreness(graph), [3, 3, 3, 3, 2, 2, 2, 2, 1, 0])
    assert sorted(map(sorted, cycleratio.shortest_cycles(graph))) == FIGURE_1_CYCLES
    assert cycleratio.shortest_cycles(graph) == cycleratio.shortest_cycles(figure_1())
    order = cycleratio.ranking(cycleratio.cycle_ratio(graph))
    assert list(order) == [2, 0, 1, 5, 6, 7, 3, 4, 8, 9]
    assert cycleratio.robustness(graph, order) == approx((4 + 3 + 3 + 3 + 2 + 2 + 2 + 1 + 1) / 100)


@pytest.mark.filterwarnings("ignore:Constructing a DIA matrix")
@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_gives_the_expected_values_of_email(kind):
    n, edges = read_edges("paper/email.txt")
    graph = KINDS[kind](n, [tuple(edge) for edge in edges.tolist()])
    assert_values(kind, cycleratio.cycle_ratio(graph), expected_column("email", "cycle_ratio"))
    assert_values(kind, cycleratio.degrees(graph), expected_column("email", "degree"))


# EasyGraph brings PyTorch, so only the benchmark's environment has it.
@pytest.mark.parametrize("network", ["Fig. 1", "email"])
@pytest.mark.parametrize("kind", "Graph DiGraph MultiGraph MultiDiGraph GraphC DiGraphC".split())
def test_each_class_of_easygraph_gives_the_expected_values(kind, network):
    graph = getattr(pytest.importorskip("easygraph"), kind)()
    edges, expected = FIGURE_1, FIGURE_1_RATIOS
    if network == "email":
        edges, expected = read_edges("paper/email.txt")[1], expected_column("email", "cycle_ratio")
    for v in range(len(expected)):
        graph.add_node(str(v))
    for u, v in edges:
        graph.add_edge(str(u), str(v))
    ratio = cycleratio.cycle_ratio(graph)
    assert list(ratio) == list(graph.nodes)
    assert ratio == approx({str(v): value for v, value in enumerate(expected)})


@pytest.mark.parametrize("empty", [
    nx.Graph(), igraph.Graph(), np.zeros((0, 0)), scipy.sparse.csr_array((0, 0)),
    Graph.from_edges([]), Graph.from_edges(np.array([]), n=0), Graph.from_edges(np.zeros((0, 2))),
    Graph.from_edges(pd.DataFrame(columns=["from", "to"]), n=0),
])
def test_a_graph_without_nodes_gives_empty_results(empty):
    assert len(cycleratio.ranking(cycleratio.cycle_ratio(empty))) == 0
    assert cycleratio.shortest_cycles(empty) == []
    assert cycleratio.cycle_number_matrix(empty).shape == (0, 0)
    assert Graph(empty).edges() == []


@pytest.mark.filterwarnings("ignore:pairs has both the number 1")
def test_any_hashable_node_comes_back_as_it_was():
    labels = [1, "1", (1,), (1, "1"), frozenset({1}), b"1", 2**70, object(), "", len]
    graph = nx.relabel_nodes(figure_1(), dict(enumerate(labels)))
    ratio = cycleratio.cycle_ratio(graph)
    assert all(node is label for node, label in zip(ratio, labels, strict=True))
    assert list(ratio.values()) == approx(FIGURE_1_RATIOS)
    del ratio[len]
    assert cycleratio.cycle_ratio(Graph.from_edges(graph.edges)) == ratio


def test_a_small_subgraph_keeps_its_own_node_order():
    view = nx.complete_graph(range(99, -1, -1)).subgraph([3, 70, 8, 41])
    assert list(cycleratio.cycle_ratio(view).items()) == [(v, 3) for v in view]


def test_labels_of_edges_come_in_order_of_first_appearance_and_keep_their_types():
    frame = pd.DataFrame({"user": [2**60 + 1, 2**60], "rating": [0.5, 0.5]}, index=[7, 3])
    assert Graph.from_edges(frame).nodes == (2**60 + 1, 0.5, 2**60)
    names = pd.DataFrame([("b", "a"), ("c", "b")], columns=["same", "same"], dtype="category")
    assert Graph.from_edges(names).edges() == [("b", "a"), ("b", "c")]
    assert list(map(type, Graph.from_edges(np.array([[5, -3]])).nodes)) == [int, int]


@pytest.mark.parametrize("form", ["csr", "csc", "coo", "bsr", "dia", "dok", "lil"])
def test_a_stored_zero_is_no_edge_and_stays_stored(form):
    entries = scipy.sparse.coo_array(([1.0, 0.0, -1.0], ([0, 1, 2], [1, 2, 3])), shape=(4, 4))
    matrix = entries.asformat(form)
    stored = matrix.nnz
    assert Graph(matrix).edges() == [(0, 1), (2, 3)]
    assert matrix.nnz == stored


def test_inputs_of_many_blocks_lose_no_edge():
    n = 3000
    ends = np.random.default_rng(1).integers(n, size=(300_000, 2))
    entries = scipy.sparse.coo_array((-np.ones(len(ends)), ends.T), shape=(n, n))
    pattern = entries.toarray() != 0
    expected = ((pattern | pattern.T) & ~np.eye(n, dtype=bool)).sum(axis=1).tolist()
    for graph in entries, pattern, pattern.T, Graph.from_edges(ends, n=n):
        assert cycleratio.degrees(graph).tolist() == expected
    assert cycleratio.degrees(Graph.from_edges(pd.DataFrame(ends))) == dict(enumerate(expected))


def test_rustworkx_keeps_its_indices_where_a_node_was_removed():
    graph = rustworkx.generators.complete_graph(4)
    graph.remove_node(1)
    assert cycleratio.cycle_ratio(graph) == {0: 3, 2: 3, 3: 3}


def test_an_adjacency_frame_from_a_csv_file_keeps_its_integer_labels():
    graph = nx.Graph([(7, 3), (3, 5), (5, 7), (5, 1)])
    frame = pd.read_csv(io.StringIO(nx.to_pandas_adjacency(graph).to_csv()), index_col=0)
    assert list(cycleratio.cycle_ratio(frame).items()) == [(7, 3), (3, 3), (5, 3), (1, 0)]
    with pytest.raises(ValueError, match=r"NaN at \[7, 7\]"):
        Graph(frame.where(frame > 0))
    with pytest.raises(TypeError, match="index_col=0"):
        Graph(frame.reset_index())


@pytest.mark.parametrize("module, words", [
    ("networkit.graph", "NetworKit.*iterEdges"), ("graph_tool", "graph-tool.*get_edges"),
])
def test_a_graph_of_another_library_is_told_how_to_convert(module, words):
    with pytest.raises(TypeError, match=words):
        cycleratio.cycle_ratio(type("Graph", (), {"__module__": module})())


def test_a_graph_has_a_length_and_members_and_converts_to_networkx():
    labelled, numbered = Graph(nx.path_graph("cab")), Graph.from_edges([(2, 0)], n=4)
    assert (len(labelled), len(numbered)) == (3, 4)
    assert [node in labelled for node in ("a", "z", 0, [])] == [True, False, False, False]
    assert [node in numbered for node in (np.int8(3), 4, -1, "a")] == [True, False, False, False]
    assert Graph.from_edges([])
    assert nx.utils.graphs_equal(labelled.to_networkx(), nx.path_graph("cab"))
    assert list(labelled.to_networkx()) == list("cab")
    assert list(numbered.to_networkx().degree) == [(0, 1), (1, 0), (2, 1), (3, 0)]


def test_a_graph_does_not_follow_later_changes_to_its_source():
    source, matrix = figure_1(), dense(10, FIGURE_1)
    graphs = Graph(source), Graph(matrix)
    source.clear()
    matrix[:] = 0
    for graph in graphs:
        assert (graph.number_of_nodes(), graph.number_of_edges()) == (10, 13)
        assert sorted(graph.edges()) == sorted(tuple(sorted(edge)) for edge in FIGURE_1)
