"""Orders, seeds and scores get their one reading, a warning that names two, or an error."""

from decimal import Decimal
from types import MappingProxyType

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import pytest
import rustworkx
import scipy.sparse
from pytest import approx

import cycleratio
from support import Tensor

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

KARATE = nx.karate_club_graph()
# The same graph, with its nodes in order of first appearance.
SHUFFLED = nx.Graph(list(KARATE.edges))
NAMED = igraph.Graph.TupleList(KARATE.edges)
DEGREE = dict(KARATE.degree)
DEGREES = pd.Series(DEGREE)
RATIOS = pd.Series(cycleratio.cycle_ratio(KARATE))
ORDER = cycleratio.ranking(RATIOS)
TABLE = pd.DataFrame({"node": range(34), "score": RATIOS})


def outbreak(seeds, graph=KARATE):
    return cycleratio.spreading_curve(graph, seeds)[-1]


def tau(graph, scores):
    return cycleratio.compare(graph, {"own": scores}, index="degree", runs=1)["tau_own"][0]


@pytest.mark.parametrize("seeds", [
    RATIOS.nlargest(3), DEGREES.nlargest(3).index, DEGREES.nlargest(3).to_dict(),
    pd.Series([33, 0, 32]), TABLE.nlargest(3, "score")["node"], pl.Series([33, 0, 32]),
    DEGREES > 11, (DEGREES > 11).to_numpy(), (DEGREES > 11).to_dict(), np.nonzero(DEGREES > 11),
    np.argwhere(DEGREES > 11), Tensor([33, 0, 32]), list(Tensor([33, 0, 32])),
])
def test_seeds_with_one_reading_get_it(seeds):
    assert outbreak(seeds) == approx(11.12, abs=0.005)


@pytest.mark.parametrize("seeds, words, nodes", [
    (DEGREES.nlargest(3), "from its index", [33, 0, 32]),
    (pd.Series(nx.core_number(KARATE)).nlargest(3), "from its index", [0, 1, 2]),
    (pd.Series([33, 32, 0], index=[9, 4, 5]), "from its values", [33, 32, 0]),
    (DEGREE, "every node is taken", list(KARATE)),
])
def test_seeds_with_two_readings_get_a_warning(seeds, words, nodes):
    with pytest.warns(UserWarning, match=words):
        assert outbreak(seeds) == outbreak(nodes)


def test_a_tuple_that_is_a_node_is_one_seed():
    grid = nx.grid_2d_graph(3, 3)
    assert outbreak((1, 1), grid) == outbreak([(1, 1)], grid)


@pytest.mark.parametrize("order", [
    RATIOS.sort_values(ascending=False, kind="stable"),
    RATIOS.rank(ascending=False).rename("rank"),
    pd.Series(np.argsort(ORDER), name="rank"),
    pd.Series(range(1, 35), index=ORDER),
    TABLE.loc[ORDER, "node"], TABLE.loc[ORDER, ["node"]], pd.Index(ORDER), pl.Series(ORDER),
    Tensor(ORDER), np.array(ORDER)[:, None],
])
def test_an_order_with_one_reading_gets_it(order):
    assert cycleratio.robustness(KARATE, order) == approx(0.141, abs=5e-4)


@pytest.mark.parametrize("order, words, robustness", [
    (pd.Series(ORDER), "taken as the nodes", 0.141),
    # Nothing tells these ranks from the Series of nodes above.
    (pd.Series(dict(enumerate(np.argsort(ORDER)))), r"for ranks, order.sort_values\(\)", 0.471),
    (pd.Series(range(34), index=ORDER), "taken as ranks", 0.141),
    (RATIOS.rank(ascending=False, method="first"), "taken as ranks", 0.141),
])
def test_a_series_of_ranks_or_of_nodes_gets_a_warning_whose_advice_works(order, words, robustness):
    with pytest.warns(UserWarning, match=words):
        assert cycleratio.robustness(KARATE, order) == approx(robustness, abs=5e-4)
    chosen = order.tolist() if order.tolist() == ORDER else order.sort_values().index.tolist()
    assert chosen == ORDER


def test_a_series_of_nodes_that_are_not_its_index_is_an_order():
    graph = nx.path_graph([1, 2, 3, 4])
    assert cycleratio.robustness(graph, pd.Series([2, 3, 1, 4])) == 0.25


def test_positions_in_place_of_nodes_get_a_warning_whose_advice_works():
    order = cycleratio.ranking(list(cycleratio.cycle_ratio(SHUFFLED).values()))
    with pytest.warns(UserWarning, match="not as positions"):
        cycleratio.robustness(SHUFFLED, order)
    nodes = np.array(list(SHUFFLED.nodes))[order].tolist()
    assert cycleratio.robustness(SHUFFLED, nodes) == approx(0.141, abs=5e-4)


@pytest.mark.parametrize("function, nodes, error, words", [
    (cycleratio.robustness, RATIOS, TypeError, r"ranking\(scores\)"),
    (cycleratio.robustness, RATIOS.sort_values(), TypeError, r"ranking\(scores\)"),
    (cycleratio.robustness, MappingProxyType(DEGREE), TypeError, r"ranking\(scores\)"),
    (cycleratio.robustness, TABLE, TypeError, "is a table"),
    (cycleratio.spreading_curve, pd.DataFrame([(5, 6)]), TypeError, "is a table"),
    (cycleratio.spreading_curve, RATIOS, TypeError, "nlargest"),
    (cycleratio.spreading_curve, pd.Series([99, 33]), KeyError, "the node 99"),
])
def test_nodes_with_no_likely_reading_are_refused(function, nodes, error, words):
    with pytest.raises(error, match=words):
        function(KARATE, nodes)


@pytest.mark.parametrize("scores", [
    DEGREES.to_frame(), DEGREE.items(), pl.Series(list(DEGREE.values())), Tensor(DEGREES),
    list(Tensor(DEGREES)), dict(zip(Tensor(range(34)), Tensor(DEGREES))),
    scipy.sparse.csr_matrix(nx.to_numpy_array(KARATE, weight=None)).sum(axis=1),
    {node: Decimal(degree) for node, degree in DEGREE.items()},
])
def test_scores_with_one_reading_get_it(scores):
    assert tau(KARATE, scores) == cycleratio.kendall_tau(scores, DEGREE) == 1


def test_an_array_by_node_number_on_shuffled_nodes_gets_a_warning_whose_advice_works():
    scores = DEGREES.to_numpy()
    with pytest.warns(UserWarning, match="graph's order of nodes.*not in ascending order"):
        assert tau(SHUFFLED, scores) == approx(0.288, abs=5e-4)
    assert tau(SHUFFLED, dict(zip(sorted(SHUFFLED.nodes, key=int), scores))) == 1
    with pytest.warns(UserWarning, match="not in ascending order"):
        tau(nx.relabel_nodes(SHUFFLED, str), scores)


def test_a_series_on_the_nodes_1_to_n_gets_no_warning():
    graph = nx.relabel_nodes(KARATE, lambda node: node + 1)
    scores = pd.Series(dict(graph.degree))
    assert tau(graph, scores) == cycleratio.kendall_tau(scores, dict(graph.degree)) == 1


@pytest.mark.parametrize("graph", [NAMED, rustworkx.networkx_converter(SHUFFLED)])
def test_a_dict_by_integer_name_gets_a_warning_whose_advice_works(graph):
    with pytest.warns(UserWarning, match="taken by index.*names"):
        assert tau(graph, DEGREE) == approx(0.288, abs=5e-4)
    assert tau(graph, [DEGREE[name] for name in SHUFFLED]) == 1
    assert tau(graph, dict(SHUFFLED.degree)) == 1


def test_nodes_by_integer_name_get_a_warning_and_numpys_integers_are_indices():
    with pytest.warns(UserWarning, match="seeds is taken by index"):
        assert outbreak([33], NAMED) == outbreak(np.array([33]), NAMED)
    with pytest.warns(UserWarning, match="node is taken by index"):
        cycleratio.shortest_cycles_through(NAMED, 33)
    assert cycleratio.shortest_cycles_through(NAMED, NAMED.vs[33])[0][0] == 33
    order = cycleratio.ranking(cycleratio.cycle_ratio(NAMED))
    assert cycleratio.robustness(NAMED, order) == approx(0.141, abs=5e-4)


@pytest.mark.parametrize("convert", [
    lambda graph: igraph.Graph.TupleList(graph.edges), igraph.Graph.from_networkx,
    rustworkx.networkx_converter, lambda graph: cycleratio.Graph(igraph.Graph.from_networkx(graph)),
])
def test_names_that_are_no_indices_stand_for_their_nodes(convert):
    graph = nx.les_miserables_graph()
    order = cycleratio.ranking(cycleratio.cycle_ratio(graph))
    assert cycleratio.robustness(convert(graph), order) == cycleratio.robustness(graph, order)
    assert tau(convert(graph), dict(sorted(graph.degree))) == 1
    with pytest.raises(KeyError, match="'Nobody'"):
        outbreak(["Nobody"], convert(graph))


def test_a_polars_frame_of_scores_goes_by_its_column_of_nodes():
    frame = pl.DataFrame({"own": list(DEGREE.values()), "node": list(DEGREE)}).sort("own")
    assert cycleratio.compare(SHUFFLED, frame, index="degree", runs=1)["tau_own"] == [1, 1]


@pytest.mark.parametrize("scores", [
    {"own": ORDER}, TABLE, TABLE.sort_values("score"), TABLE.rename(columns={"node": "who"}),
])
def test_nodes_in_place_of_scores_get_a_warning(scores):
    with pytest.warns(UserWarning, match="holds each node once"):
        cycleratio.compare(KARATE, scores, index=[], runs=1)
