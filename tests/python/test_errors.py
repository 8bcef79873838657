"""Bad input gets one of four errors, which names the node or the argument."""

import inspect
import re

import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import cycleratio
from cycleratio import Graph
from support import FUNCTIONS, arguments_of, necklace

PATH = nx.path_graph("abcd")
RING = nx.to_numpy_array(nx.cycle_graph(4))
KARATE = nx.karate_club_graph()


def with_nan(n):
    matrix = np.zeros((n, n))
    matrix[n - 2, 1] = np.nan
    return matrix


def damaged(part, place, value):
    matrix = scipy.sparse.csr_array(RING)
    getattr(matrix, part)[place] = value
    return matrix


def assert_raises(error, words, function, *arguments, **keywords):
    with pytest.raises(error, match=re.escape(words)):
        function(*arguments, **keywords)


@pytest.mark.parametrize("graph, error, words", [
    (None, TypeError, "graph must be"),
    ("network.csv", TypeError, "not str"),
    ([(0, 1), (1, 2)], TypeError, "Graph.from_edges"),
    (pd.DataFrame([(0, 1), (1, 2)]), TypeError, "Graph.from_edges"),
    (np.zeros((5, 2)), ValueError, "shape (5, 2)"),
    (np.zeros((2, 2, 2)), ValueError, "shape (2, 2, 2)"),
    (np.zeros(()), ValueError, "shape ()"),
    (scipy.sparse.csr_array((2, 3)), ValueError, "shape (2, 3)"),
    (RING.astype(complex), TypeError, "dtype complex128"),
    (RING.astype(object), TypeError, "dtype object"),
    (scipy.sparse.csr_array(RING * 1j), TypeError, "dtype complex128"),
    (scipy.sparse.coo_array((2**31, 2**31)), OverflowError, "2147483648 rows"),
    (np.diag([0, np.nan]), ValueError, "NaN at [1, 1]"),
    (with_nan(4).astype(np.float16), ValueError, "NaN at [2, 1]"),
    (with_nan(900), ValueError, "NaN at [898, 1]"),
    (np.asfortranarray(with_nan(900)), ValueError, "NaN at [898, 1]"),
    *[(scipy.sparse.coo_array(with_nan(4)).asformat(form), ValueError, "NaN at [2, 1]")
      for form in ["csr", "csc", "coo", "bsr", "dia", "dok", "lil"]],
    (scipy.sparse.csr_array(with_nan(900) + 1), ValueError, "NaN at [898, 1]"),
    (damaged("indices", 0, 4), ValueError, "not in the graph"),
    (damaged("indices", 0, -1), ValueError, "not in the graph"),
    (damaged("indptr", 1, 7), ValueError, "indptr"),
    (damaged("indptr", 4, 99), ValueError, "indptr"),
    (damaged("indptr", 0, -1), ValueError, "indptr"),
])
def test_a_bad_graph_is_refused(graph, error, words):
    assert_raises(error, words, cycleratio.cycle_ratio, graph)


@pytest.mark.parametrize("pairs, n, error, words", [
    (5, None, TypeError, "pairs must be an iterable"),
    ("edges.csv", None, TypeError, "pairs must be an iterable"),
    (nx.grid_2d_graph(2, 2), None, TypeError, "Graph(graph)"),
    ([(0, 1), "ab"], None, TypeError, "'ab' at position 1"),
    ([(0, 1), 2], None, TypeError, "2 at position 1"),
    ([(0, 1, 2, 0.5)], None, ValueError, "(0, 1, 2, 0.5) at position 0"),
    ([(0, 1), (2, [3])], None, TypeError, "(2, [3]) at position 1"),
    ([(0, 1), (2, None)], None, ValueError, "position 1: None is a missing value"),
    (np.array([[0, 1], [np.nan, 1]]), None, ValueError, "position 1: nan is a missing value"),
    (np.ma.masked_equal([[0, 1], [2, 3]], 3), None, ValueError, "position 1"),
    (np.ma.masked_equal([[0, 1], [2, 3]], 3), 4, TypeError, "position 1"),
    (pd.DataFrame([(0, 1), (2, None)], dtype="Int64"), None, ValueError, "<NA> is a missing value"),
    (pd.DataFrame([("a", "b"), ("c", None)]), None, ValueError, "position 1"),
    (pd.DataFrame([(0, 1, 2, 0.5)]), None, ValueError, "shape (1, 4)"),
    (np.zeros((2, 5)), 5, ValueError, "shape (2, 5)"),
    (np.zeros(4), None, ValueError, "shape (4,)"),
    ([(0, "1")], 3, TypeError, "the node '1'"),
    ([(0, 3)], 3, ValueError, "the node 3"),
    (np.array([[0, 1], [-1, 0]]), 3, ValueError, "position 1: the node -1"),
    (np.array([[0, 2**32 + 1]]), 3, ValueError, "the node 4294967297"),
    (np.array([[0, 1.5]]), 3, ValueError, "the node 1.5"),
    (np.array([[0, np.nan]]), 3, ValueError, "the node nan"),
    ([], -1, ValueError, "n is -1"),
    ([], 2.0, TypeError, "n must be an integer"),
    ([], 2**31, OverflowError, "n is 2147483648"),
])
def test_bad_edges_are_refused(pairs, n, error, words):
    assert_raises(error, words, Graph.from_edges, pairs, n=n)


@pytest.mark.parametrize("name, arguments, error, words", [
    ("shortest_cycles_through", (PATH, "z"), KeyError, "the node 'z'"),
    ("shortest_cycles_through", (PATH, ["a"]), TypeError, "node: ['a']"),
    ("cycle_length_histogram_through", (RING, -1), KeyError, "the node -1"),
    ("cycle_length_histogram_through", (RING, 2**32), KeyError, "the node 4294967296"),
    ("cycle_length_histogram_through", (RING, "a"), TypeError, "node: 'a'"),
    ("robustness", (PATH, list("abcz")), KeyError, "order: the node 'z'"),
    ("robustness", (PATH, list("abcb")), ValueError, "order has the node 'b' twice"),
    ("robustness", (PATH, list("abd")), ValueError, "lacks 1 of the graph's 4 nodes, such as 'c'"),
    ("robustness", (PATH, dict.fromkeys("abcd", 1.0)), TypeError, "ranking(scores)"),
    ("robustness", (RING, np.arange(4.0)), TypeError, "order: 0.0"),
    ("robustness", (nx.Graph(), []), ValueError, "no vertices"),
    ("pinning_curve", (nx.empty_graph(9), range(9)), ValueError, "connected"),
    ("spreading_curve", (PATH, "a"), TypeError, "seeds must be an iterable of nodes"),
    ("spreading_curve", (KARATE, [0, 34]), KeyError, "seeds: the node 34"),
    ("spreading_curve", (PATH, ["a"]), ValueError, "beta"),
    ("ranking", ({"a": 1.0, "b": np.nan},), ValueError, "NaN for the node 'b'"),
    ("ranking", (np.r_[np.zeros(70_000), np.nan],), ValueError, "NaN for the node 70000"),
    ("ranking", ({"a": "1"},), TypeError, "'1' for the node 'a'"),
    ("ranking", ([1, None],), TypeError, "None for the node 1"),
    ("ranking", (np.array([1j]),), TypeError, "for the node 0"),
    ("ranking", (np.ma.masked_equal([1, 2], 2),), TypeError, "for the node 1"),
    ("ranking", ([10**400],), OverflowError, "scores has"),
    ("ranking", (RING,), ValueError, "scores has the shape (4, 4)"),
    ("ranking", (KARATE,), TypeError, "scores is a Graph"),
    ("ranking", ({1.0, 2.0},), TypeError, "scores is a set"),
    ("ranking", (pd.DataFrame(RING),), ValueError, "scores has the shape (4, 4)"),
    ("ranking", (pd.Series([1, 2], index=["a", "a"]),), ValueError, "the node 'a' twice"),
    ("kendall_tau", ([1, 2], [1, 2, 3]), ValueError, "y has 3 scores for 2 nodes"),
    ("kendall_tau", ({"a": 1}, {"b": 1}), KeyError, "y has no score for the node 'a'"),
    ("mixed_index", ({"a": 1}, {"a": 1, "b": 1}, 1), KeyError, "other has the node 'b'"),
    ("mixed_index", ([1], [1], np.inf), ValueError, "epsilon"),
    ("mixed_index", ([1e308], [1e308], 10), OverflowError, "mixed score"),
    ("hypergraph_cycle_ratio", ([[1], "ab"],), TypeError, "'ab' at position 1"),
    ("hypergraph_cycle_ratio", ([[1, np.nan]],), ValueError, "missing value"),
    ("higher_order_cycle_ratio", (PATH, 0), ValueError, "k is 0"),
    ("approximate_betweenness", (PATH, 0), ValueError, "samples is 0"),
    ("erdos_renyi_graph", (3, 4), ValueError, "room for 3 edges"),
    ("watts_strogatz_graph", (9, 2, 1.5), ValueError, "p is 1.5"),
    ("cycle_number", (necklace(1100),), OverflowError, "double"),
    ("shortest_cycles", (necklace(100),), OverflowError, "max_result_bytes"),
    ("shortest_cycles_through", (necklace(100), 0), OverflowError, "max_result_bytes"),
])
def test_a_bad_argument_is_refused(name, arguments, error, words):
    assert_raises(error, words, getattr(cycleratio, name), *arguments)


def parameters():
    for name in FUNCTIONS:
        for parameter in inspect.signature(getattr(cycleratio, name)).parameters.values():
            yield pytest.param(name, parameter, id=f"{name}-{parameter.name}")


def call_with(name, parameter, value):
    function = getattr(cycleratio, name)
    bound = inspect.signature(function).bind(*arguments_of(name, KARATE))
    longer_cycles = {"index": "cycle_ratio_2"} if name in ("compare", "evaluate") else {}
    return function(**bound.arguments | longer_cycles | {parameter.name: value})


@pytest.mark.parametrize("name, parameter", list(parameters()))
def test_every_argument_is_checked_by_name(name, parameter):
    bad = {KeyError if parameter.name in ("node", "u", "v") else TypeError: object()}
    if parameter.annotation in (int, int | None) or parameter.name == "seed":
        bad |= {TypeError: 2.5, ValueError: -1, OverflowError: 2**64}
    if parameter.annotation in (float, float | None):
        bad |= {TypeError: "0.5", ValueError: np.nan, OverflowError: 10**400}
    for error, value in bad.items():
        with pytest.raises(error, match=rf"^'?{parameter.name}\b"):
            call_with(name, parameter, value)
    if parameter.name in ("max_result_bytes", "max_search_steps"):
        assert_raises(OverflowError, parameter.name, call_with, name, parameter, 1)


def test_an_error_of_the_users_own_reaches_the_caller_as_it_is():
    def fail(_):
        raise ZeroDivisionError("mine")

    assert_raises(ZeroDivisionError, "mine", cycleratio.cycle_ratio, KARATE, progress=fail)
    assert_raises(ZeroDivisionError, "mine", Graph.from_edges, map(fail, [0]))
    for graph in KARATE, necklace(100):
        assert_raises(ZeroDivisionError, "mine", cycleratio.for_each_shortest_cycle, graph, fail)
