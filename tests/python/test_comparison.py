"""compare, spreading_influence and summarize_cycles."""

import math

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import cycleratio
from support import figure_1, necklace

GRAPH = nx.les_miserables_graph()
DEGREES = dict(GRAPH.degree)


def test_the_table_has_the_tools_columns_and_the_functions_values():
    table = pd.DataFrame(cycleratio.compare(GRAPH, index=["degree", "cycle_ratio"], seed=5))
    assert list(table) == [
        "index", "robustness", "pinning_efficiency", "sir_t1", "sir_t2", "sir_t4", "sir_t8",
        "tau_degree", "tau_cycle_ratio",
    ]
    ratio = cycleratio.cycle_ratio(GRAPH)
    order = cycleratio.ranking(ratio)
    assert table.iloc[1].tolist() == [
        "cycle_ratio", cycleratio.robustness(GRAPH, order),
        cycleratio.pinning_efficiency(GRAPH, order),
        *cycleratio.spreading_curve(GRAPH, order[:7], seed=5)[[1, 2, 4, 8]],
        cycleratio.kendall_tau(DEGREES, ratio), 1,
    ]


@pytest.mark.parametrize("scores", [
    {"mine": dict(sorted(DEGREES.items()))},
    {"mine": GRAPH.degree},
    {"mine": np.array(list(DEGREES.values()))},
    {"mine": {node: 10**30 + degree for node, degree in DEGREES.items()}},
    pd.DataFrame({"mine": DEGREES}).sort_values("mine"),
])
def test_degrees_given_in_any_form_are_judged_as_the_index_degree(scores):
    table = pd.DataFrame(cycleratio.compare(GRAPH, scores=scores)).set_index("index")
    assert table.loc["mine"].tolist() == table.loc["degree"].tolist()
    assert table["tau_mine"].tolist() == table["tau_degree"].tolist()


def test_scores_may_be_compared_alone():
    assert cycleratio.compare(GRAPH, {"degree": DEGREES}, index=[])["index"] == ["degree"]
    assert cycleratio.compare(GRAPH, index="degree, h_index")["index"] == ["degree", "h_index"]


@pytest.mark.parametrize("error, words, keywords", [
    (KeyError, "'Nobody'", {"scores": {"mine": DEGREES | {"Nobody": 1}}}),
    (KeyError, "'Napoleon'", {"scores": {"mine": dict(list(DEGREES.items())[1:])}}),
    (ValueError, "'Myriel' twice", {"scores": {"mine": pd.Series([1, 2], ["Myriel"] * 2)}}),
    (ValueError, "NaN for the node 'Myriel'", {"scores": {"x": DEGREES | {"Myriel": math.nan}}}),
    (TypeError, "'high' for the node 'Myriel'", {"scores": {"x": DEGREES | {"Myriel": "high"}}}),
    (ValueError, "2 scores for 77 nodes", {"scores": {"mine": [1, 2]}}),
    (ValueError, "'degree' has the name of another", {"scores": {"degree": DEGREES}}),
    (TypeError, "give each set of scores a name", {"scores": DEGREES}),
    (TypeError, "the name 3", {"scores": {3: DEGREES}}),
    (ValueError, "no index 'katz'", {"index": "degree,katz"}),
    (ValueError, "index is empty", {"index": []}),
    (ValueError, "^max_pinned leaves none", {"max_pinned": 77}),
    (ValueError, "excludes sources", {"exact": True, "sources": 3}),
])
def test_what_does_not_fit_is_named(error, words, keywords):
    with pytest.raises(error, match=words):
        cycleratio.compare(GRAPH, **keywords)


def test_an_experiment_that_does_not_apply_is_nan_and_a_warning_names_the_keyword():
    with pytest.warns(UserWarning, match="; beta sets the probability"):
        table = cycleratio.compare(nx.path_graph(20), index="degree")
    assert math.isnan(table["sir_t1"][0])


def test_sources_samples_betweenness_as_approximate_betweenness_does():
    estimate = cycleratio.approximate_betweenness(GRAPH, 9, seed=4)
    with pytest.warns(UserWarning, match="9 of the 77 vertices; exact=True takes"):
        table = cycleratio.compare(GRAPH, {"own": estimate}, index="betweenness", sources=9, seed=4)
    assert table["tau_own"] == [1, 1]


def test_the_index_spreading_influence_takes_the_settings_of_the_outbreaks():
    settings = {"beta": 0.2, "gamma": 0.5, "runs": 30, "seed": 3}
    influence = cycleratio.spreading_influence(GRAPH, **settings)
    table = cycleratio.compare(GRAPH, {"own": influence}, index="spreading_influence", **settings)
    assert table["tau_own"] == [1, 1]


@pytest.mark.parametrize("gamma, passes", [(1, 0.3), (0.5, 0.3 / 0.65)])
def test_the_influence_of_a_stars_centre_has_its_closed_form(gamma, passes):
    influence = cycleratio.spreading_influence(nx.star_graph(4), beta=0.3, gamma=gamma, runs=40_000)
    assert influence[0] == pytest.approx(1 + 4 * passes, abs=0.03)


def test_the_summary_has_the_results_of_its_four_functions():
    summary = cycleratio.summarize_cycles(figure_1())
    for name in "cycle_ratio", "vertex_girth", "cycle_number", "cycle_length_histogram":
        assert getattr(summary, name) == getattr(cycleratio, name)(figure_1())
    past_counting = cycleratio.summarize_cycles(necklace(1100))
    assert past_counting.cycle_number is past_counting.cycle_length_histogram is None
    assert past_counting.vertex_girth[0] == 2202


def test_positions_are_not_silently_taken_for_nodes_that_come_in_another_order():
    graph = nx.Graph(list(nx.karate_club_graph().edges))
    ratio = cycleratio.cycle_ratio(graph)
    in_order = list(ratio.values())
    with pytest.raises(ValueError, match="y goes by position and x by node"):
        cycleratio.kendall_tau(ratio, in_order)
    with pytest.raises(ValueError, match="r goes by position and other by node"):
        cycleratio.mixed_index(in_order, ratio, 1)
    with pytest.warns(UserWarning, match="y has pandas' default index"):
        cycleratio.kendall_tau(ratio, pd.Series(in_order))
    with pytest.warns(UserWarning, match="default index"):
        cycleratio.compare(graph, pd.DataFrame({"own": in_order}), index=[], runs=1)
    with pytest.warns(UserWarning, match="not in ascending order"):
        table = cycleratio.compare(graph, {"own": in_order}, index="cycle_ratio", runs=1)
    assert table["tau_own"] == [1, 1]


def test_a_column_of_nodes_is_pointed_to_the_index():
    frame = pd.DataFrame({"degree": DEGREES}).reset_index()
    with pytest.raises(TypeError, match="the index holds the nodes"):
        cycleratio.compare(GRAPH, frame, index=[])
