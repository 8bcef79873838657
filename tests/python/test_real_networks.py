"""The functions against the right answers in the data folder."""

import math

import numpy as np
import pytest
import scipy.stats
from pytest import approx

import cycleratio
from support import expected_column, expected_table, networkx_graph, read_edges

NETWORKS = ["celegans", "email", "jazz", "netscience", "usair", "yeast", "er", "ba"]
INDICES = {
    "degree": cycleratio.degrees,
    "h_index": cycleratio.h_index,
    "coreness": cycleratio.coreness,
    "cycle_ratio": cycleratio.cycle_ratio,
    "betweenness": cycleratio.betweenness,
    "articulation_ranking": cycleratio.articulation_ranking,
}


def paper_network(name):
    n, edges = read_edges(f"paper/{name}.txt")
    return cycleratio.Graph(networkx_graph(n, edges.tolist()))


def rows_of(table, network):
    rows = [row for row in expected_table(table) if row["network"] == network]
    assert rows
    return rows


def histogram(row):
    return dict(map(int, cell.split(":")) for cell in row["cycles_by_length"].split())


@pytest.mark.parametrize("network", NETWORKS)
def test_indices_and_statistics_are_as_expected(network):
    graph = paper_network(network)
    columns = INDICES | {"girth": cycleratio.vertex_girth, "cycle_number": cycleratio.cycle_number}
    for column, index in columns.items():
        values = list(index(graph).values())
        np.testing.assert_allclose(values, expected_column(network, column), rtol=1e-10)
    [row] = rows_of("summary", network)
    assert graph.number_of_edges() == int(row["edges"])
    assert cycleratio.mean_distance(graph) == approx(float(row["mean_distance"]))
    assert cycleratio.mean_clustering(graph) == approx(float(row["clustering"]))
    assert cycleratio.cycle_length_histogram(graph) == histogram(row)
    assert len(cycleratio.shortest_cycles(graph)) == sum(histogram(row).values())


@pytest.mark.parametrize("network", ["celegans", "netscience"])
def test_experiments_are_as_expected(network):
    graph = paper_network(network)
    for row in rows_of("experiments", network):
        order = cycleratio.ranking(INDICES[row["index"]](graph))
        assert cycleratio.robustness(graph, order) == approx(float(row["robustness"]))
        efficiency = cycleratio.pinning_efficiency(graph, order)
        assert efficiency == approx(float(row["pinning_efficiency"]))
        curve = cycleratio.spreading_curve(graph, order[:len(order) // 10])
        for step in 1, 2, 4, 8:
            error = float(row[f"sir_t{step}_sd"]) * math.sqrt(1 / 1000 + 1 / 4000)
            assert curve[step] == approx(float(row[f"sir_t{step}_mean"]), abs=4.5 * error)


@pytest.mark.parametrize("network", ["netscience", "yeast"])
def test_scipy_sees_the_same_ties_as_kendall_tau(network):
    graph = paper_network(network)
    scores = {name: index(graph) for name, index in INDICES.items()}
    for row in rows_of("kendall_tau", network):
        x = scores[row["index"]]
        for name, y in scores.items():
            expected = approx(float(row[name]), abs=1e-8)
            assert cycleratio.kendall_tau(x, y) == expected
            assert scipy.stats.kendalltau(list(x.values()), list(y.values()))[0] == expected


def test_higher_order_ratios_are_as_expected():
    graph = paper_network("netscience")
    for row in rows_of("longer_cycles", "netscience"):
        ratios = cycleratio.higher_order_cycle_ratio(graph, int(row["order"])).values()
        assert sum(r * r for r in ratios) == approx(float(row["sum_of_squared_ratios"]), rel=1e-10)


@pytest.mark.parametrize("network", ["power", "gowalla"])
def test_large_networks_have_the_expected_sums(network):
    n, edges = read_edges(f"large/{network}.txt.gz")
    ratios = cycleratio.cycle_ratio(cycleratio.Graph.from_edges(edges, n=n))
    [row] = rows_of("large", network)
    assert (ratios**2).sum() == approx(float(row["sum_of_squared_ratios"]), rel=1e-10)
    top = [int(cell.split(":")[0]) for cell in row["top_5"].split()]
    assert cycleratio.ranking(ratios)[:5].tolist() == top
