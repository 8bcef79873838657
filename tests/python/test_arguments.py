"""Scores from elsewhere, settings and seeds."""

import random
from fractions import Fraction

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from pytest import approx

import cycleratio
from support import necklace

KARATE = nx.karate_club_graph()


@pytest.mark.parametrize("scores, order", [
    (pd.Series([1.5, 3.0, 2.0], index=list("abc")), ["b", "c", "a"]),
    (pd.Series([1, 3, 2], index=[2, 0, 1], dtype="Int64"), [0, 1, 2]),
    (nx.path_graph("abc").degree, ["b", "a", "c"]),
    (nx.DiGraph(["ab"]).in_degree, ["b", "a"]),
    ({"a": Fraction(1, 3), "b": np.float32(0.5), "c": np.True_}, ["c", "b", "a"]),
    (np.array([0, 9, 2, 9, 1], np.float16)[::2], [1, 2, 0]),
    (np.array([False, True]), [1, 0]),
    ([-np.inf, 1e300, np.inf], [2, 1, 0]),
    ([1e12 + 0.5, 1e12 + 1.5], [0, 1]),
    ([1e12, 1e12 + 1], [1, 0]),
    ([-1e12 - 1, -1e12], [1, 0]),
    ([2**70, 2**70 + 1], [1, 0]),
    (np.array([2**63, 2**63 + 1], np.uint64), [1, 0]),
])
def test_ranking_takes_scores_as_users_hold_them(scores, order):
    assert list(cycleratio.ranking(scores)) == order


def test_large_counts_that_differ_by_one_are_not_tied():
    counts = cycleratio.cycle_number(necklace(40))
    assert counts[0] == 2**40 and counts[1] == 2**40 + 1 and counts[4] == 2**40 + 2
    assert cycleratio.ranking(counts)[0] == 4
    assert cycleratio.equalize_ties(counts).tolist() == counts.tolist()
    assert cycleratio.kendall_tau(counts[[0, 1, 4]], [1, 2, 3]) == 1


def test_an_array_is_paired_with_a_dict_of_the_nodes_0_1_2():
    mixed = cycleratio.mixed_index(np.array([1.0, 2.0]), {0: 10, 1: 20}, 1)
    assert mixed.tolist() == [11, 22]
    assert cycleratio.mixed_index({0: 10, 1: 20}, [1.0, 2.0], 1) == {1: 22, 0: 11}


def test_tied_mixed_scores_are_equal():
    assert len(set(cycleratio.mixed_index([0.1, 0.3], [0.2, 0.0], 1))) == 1


@pytest.mark.parametrize("draw", [
    lambda seed: cycleratio.erdos_renyi_graph(30, 60, seed=seed).edges(),
    lambda seed: cycleratio.barabasi_albert_graph(30, 2, seed=seed).edges(),
    lambda seed: cycleratio.watts_strogatz_graph(30, 4, 0.5, seed=seed).edges(),
    lambda seed: cycleratio.rewire(KARATE, seed=seed).edges(),
    lambda seed: cycleratio.approximate_betweenness(KARATE, 5, seed=seed),
    lambda seed: cycleratio.approximate_closeness(KARATE, 5, seed=seed),
    lambda seed: cycleratio.shuffled_ranking(KARATE.degree, seed=seed),
    lambda seed: cycleratio.approximate_mean_distance(KARATE, 5, seed=seed),
    lambda seed: cycleratio.spreading_curve(KARATE, [0], seed=seed).tolist(),
    lambda seed: cycleratio.spreading_influence(KARATE, seed=seed),
    lambda seed: cycleratio.compare(KARATE, index="degree", seed=seed),
])
def test_the_seed_decides_what_is_random(draw):
    assert draw(2**64 - 1) == draw(np.uint64(2**64 - 1)) != draw(2)
    # Several draws, since two estimates of a mean distance are sometimes equal.
    assert len({repr(draw(None)) for _ in range(12)}) > 1
    for make in np.random.default_rng, np.random.RandomState, random.Random:
        generator = make(5)
        first, *later = (draw(generator) for _ in range(3))
        assert first == draw(make(5)) and [first, first] != later


def test_numpy_scalars_serve_as_numbers():
    plain = cycleratio.compare(KARATE, index="degree", beta=0.25, runs=9, spreaders=3, exact=True)
    assert plain == cycleratio.compare(
        KARATE, index=np.str_("degree"), beta=np.array(0.25), gamma=np.float16(1), runs=np.uint8(9),
        spreaders=np.floor(0.1 * 34), exact=np.True_, threads=np.array(2),
    )
    with pytest.raises(TypeError, match="spreaders must be an integer"):
        cycleratio.compare(KARATE, spreaders=np.float64(3.4))


def test_settings_of_random_graphs_reach_the_library():
    assert cycleratio.barabasi_albert_graph(30, 2, m0=5).number_of_edges() == 5 + 2 * 24
    assert cycleratio.barabasi_albert_graph(30, 2, 5).number_of_edges() == 2 * 28
    assert set(cycleratio.degrees(cycleratio.watts_strogatz_graph(30, 4, 0))) == {4}
    once = cycleratio.rewire(KARATE, attempts_per_edge=1)
    assert once.edges() != cycleratio.rewire(KARATE).edges()


def test_settings_of_spreading_reach_the_library():
    result = cycleratio.epidemic_spreading(
        nx.path_graph(2), [0], beta=0.5, gamma=0.5, steps=2, runs=10_000
    )
    assert result.beta == 0.5
    assert result.curve == approx([1, 1.5, 1.625], abs=0.02)
    assert result.standard_errors[1] == approx(0.005, rel=0.01)
    assert cycleratio.epidemic_spreading(KARATE, [0]).beta == cycleratio.epidemic_threshold(KARATE)


def test_settings_of_pinning_reach_the_library():
    whole = cycleratio.pinning_control(KARATE, KARATE, max_pinned=20)
    assert whole.pinned.tolist() == list(range(1, 21)) and not whole.is_sampled
    sampled = cycleratio.pinning_control(KARATE, KARATE, max_pinned=20, samples=2)
    assert sampled.pinned.tolist() == [1, 4, 10, 20] and sampled.is_sampled
    assert sampled.curve == approx(whole.curve[sampled.pinned - 1])
    efficiency = cycleratio.pinning_efficiency(KARATE, KARATE, max_pinned=20, samples=2)
    assert efficiency == sampled.efficiency


def test_a_visitor_sees_the_cycles_of_the_list_over_many_batches():
    graph, seen = nx.complete_graph(40), []
    cycleratio.for_each_shortest_cycle(graph, seen.append)
    assert seen == cycleratio.shortest_cycles(graph) and len(set(map(frozenset, seen))) == 9880
    assert len(set(map(tuple, cycleratio.shortest_cycles_through(necklace(11), 0)))) == 2**11


@pytest.mark.parametrize("false", [False, np.False_])
@pytest.mark.parametrize("diamonds", [3, 100])
def test_false_from_a_visitor_stops_the_listing(diamonds, false):
    seen = []
    cycleratio.for_each_shortest_cycle(
        necklace(diamonds), lambda cycle: seen.append(cycle) or len(seen) < 5 or false
    )
    assert len(seen) == 5
