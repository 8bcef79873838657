"""A pickled Graph opens in every later release: never change or remove a sample."""

import copy
import pickle
from pathlib import Path

import igraph
import networkx as nx
import numpy as np
import pytest
from pytest import approx

import cycleratio
from cycleratio import Graph
from support import FIGURE_1, FIGURE_1_RATIOS, figure_1

SAMPLES = Path(__file__).parent / "samples"
LABELS = (1, "1", (2, "é"), 2.5, frozenset({3}), b"x", -7, 2**70, "", "alone")
LABELLED = Graph(nx.relabel_nodes(figure_1(), dict(enumerate(LABELS))))
NUMBERED = Graph.from_edges(FIGURE_1, n=10)


def assert_figure_1(labelled, numbered):
    assert labelled.nodes == LABELS and numbered.nodes == range(10)
    assert sorted(numbered.edges()) == sorted(tuple(sorted(edge)) for edge in FIGURE_1)
    assert cycleratio.cycle_ratio(labelled) == approx(dict(zip(LABELS, FIGURE_1_RATIOS)))
    ratios = cycleratio.cycle_ratio(numbered)
    assert isinstance(ratios, np.ndarray) and ratios == approx(FIGURE_1_RATIOS)


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_a_graph_survives_pickling(protocol):
    assert_figure_1(*pickle.loads(pickle.dumps((LABELLED, NUMBERED), protocol)))


def test_a_graph_survives_copying():
    assert_figure_1(copy.copy(LABELLED), copy.deepcopy(NUMBERED))


def test_empty_and_large_graphs_survive_with_their_seeded_results():
    assert cycleratio.degrees(pickle.loads(pickle.dumps(Graph.from_edges([])))) == {}
    graph = cycleratio.erdos_renyi_graph(20_000, 80_000)
    loaded = pickle.loads(pickle.dumps(graph))
    assert loaded.edges() == graph.edges()
    curves = [cycleratio.spreading_curve(same, [0], runs=20).tolist() for same in (graph, loaded)]
    assert curves[0] == curves[1]


@pytest.mark.parametrize("version", range(1, NUMBERED.__getstate__()[0] + 1))
def test_the_sample_of_each_version_opens(version):
    assert_figure_1(*pickle.loads((SAMPLES / f"graphs_{version}.pickle").read_bytes()))


def test_the_names_of_igraphs_nodes_survive_pickling():
    named = Graph(igraph.Graph.TupleList(["ab", "bc"]))
    sample = (SAMPLES / "graph_1_with_names.pickle").read_bytes()
    for graph in pickle.loads(pickle.dumps(named)), pickle.loads(sample):
        assert cycleratio.robustness(graph, list("bac")) == approx(2 / 9)


def test_a_pickle_names_nothing_private_and_nothing_of_numpy():
    assert b"ccycleratio\nGraph\n" in pickle.dumps(NUMBERED, 2)
    for graph in LABELLED, NUMBERED:
        assert b"cycleratio." not in pickle.dumps(graph) and b"numpy" not in pickle.dumps(graph)


@pytest.mark.parametrize("state, words", [
    ((2, "a later layout"), "version 2 .* upgrade"),
    ((1, 3, ("a", "b"), []), "damaged"),
    ((1, 3, None, [bytes(12)]), "damaged"),
    ((1, 3, None, [bytes([0, 0, 0, 0, 3, 0, 0, 0])]), "not in the graph"),
])
def test_a_later_or_damaged_pickle_is_refused(state, words):
    with pytest.raises(ValueError, match=words):
        Graph.__new__(Graph).__setstate__(state)
