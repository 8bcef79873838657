"""Random orders of tied scores: the averages of compare, and its warning without them."""

import random

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from pytest import approx

import cycleratio
from support import networkx_graph, with_warnings

# Every node has coreness 3, and the hubs come first.
GROWN = cycleratio.barabasi_albert_graph(150, 3, seed=2).to_networkx()
FIGURES = ["robustness", "pinning_efficiency", "sir_t1", "sir_t2", "sir_t4", "sir_t8"]

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def renumbered(graph, seed):
    numbers = random.Random(seed).sample(range(len(graph)), len(graph))
    return networkx_graph(len(graph), [(numbers[u], numbers[v]) for u, v in graph.edges])


def table_of(graph, **keywords):
    return pd.DataFrame(cycleratio.compare(graph, **keywords)).set_index("index")


def warnings_of_order(graph, **keywords):
    _, said = with_warnings(cycleratio.compare, graph, runs=1, max_pinned=1, **keywords)
    return [text for text in said if "depends on the order" in text]


def test_with_tie_orders_renumbering_changes_no_figure_beyond_its_noise():
    one, other = (
        table_of(graph, tie_orders=30, runs=50) for graph in (GROWN, renumbered(GROWN, 1))
    )
    for name in FIGURES:
        noise = np.hypot(one[f"{name}_error"], other[f"{name}_error"])
        assert (abs(one[name] - other[name]) <= 4 * noise + 1e-7).all()
    in_node_order = table_of(GROWN, index="coreness", runs=50).loc["coreness"]
    for name in "robustness", "pinning_efficiency", "sir_t1":
        error = one.loc["coreness", f"{name}_error"]
        assert abs(in_node_order[name] - one.loc["coreness", name]) > 6 * error


def test_a_mean_and_its_error_are_those_of_shuffled_rankings():
    scores = cycleratio.h_index(GROWN)
    orders = [cycleratio.shuffled_ranking(scores, seed) for seed in range(200)]
    row = table_of(GROWN, index="h_index", tie_orders=200, runs=1, max_pinned=3).loc["h_index"]
    for name, results in {
        "robustness": [cycleratio.robustness(GROWN, order) for order in orders],
        "pinning_efficiency": [
            cycleratio.pinning_efficiency(GROWN, order, max_pinned=3) for order in orders
        ],
    }.items():
        error = np.std(results) / np.sqrt(len(results))
        assert row[f"{name}_error"] == approx(error, rel=0.3)
        assert row[name] == approx(np.mean(results), abs=5 * error)


def test_scores_without_ties_keep_their_results():
    distinct = {"scores": {"age": list(range(150))}, "index": [], "runs": 1}
    plain, averaged = table_of(GROWN, **distinct), table_of(GROWN, tie_orders=3, **distinct)
    for name in "robustness", "pinning_efficiency":
        assert (averaged.loc["age", name], averaged.loc["age", f"{name}_error"]) == (
            plain.loc["age", name], 0
        )
    assert list(table_of(GROWN, tie_orders=1, **distinct)) == list(plain)


def test_a_tie_between_the_largest_components_is_broken_at_random_too():
    parts = [nx.complete_graph(10), nx.path_graph(10)]
    one, other = (
        table_of(nx.disjoint_union_all(each), index="degree", tie_orders=100, runs=1).iloc[0]
        for each in (parts, parts[::-1])
    )
    assert one["pinning_efficiency"] == approx(other["pinning_efficiency"], rel=0.4)


def test_the_curves_of_an_evaluation_are_the_means_behind_its_table():
    seen = []
    found = cycleratio.evaluate(GROWN, index="coreness", tie_orders=4, progress=seen.append)
    assert seen == sorted(seen) and seen[-1] == 1
    assert found.table["robustness"] == [approx(found.percolation["coreness"].mean())]
    assert found.table["pinning_efficiency"] == [approx(found.pinning["coreness"].curve.mean())]
    assert found.table["sir_t4_error"] == [found.spreading["coreness"].standard_errors[4]]
    assert "averaged over 4 random orders" in found.to_html()


def test_an_order_of_the_nodes_that_decides_a_result_gets_a_warning():
    (text,) = warnings_of_order(GROWN, index="betweenness,coreness")
    assert text.startswith("coreness depends") and "; tie_orders averages" in text
    assert warnings_of_order(GROWN, tie_orders=2) == []


@pytest.mark.parametrize("graph", [
    GROWN, nx.karate_club_graph(), nx.cycle_graph(60), nx.star_graph(30), nx.barbell_graph(15, 1),
    nx.balanced_tree(2, 6),
])
def test_a_random_order_of_the_nodes_gets_no_warning(graph):
    assert [text for seed in range(10) for text in warnings_of_order(renumbered(graph, seed))] == []


def test_pagerank_and_closeness_are_index_names_outside_all():
    own = {"a": cycleratio.pagerank(GROWN), "b": cycleratio.approximate_closeness(GROWN, 9)}
    table = table_of(GROWN, scores=own, index="all,pagerank,closeness", sources=9, runs=1)
    assert list(table.index[6:8]) == ["pagerank", "closeness"]
    assert table.loc["pagerank", "tau_a"] == table.loc["closeness", "tau_b"] == 1
