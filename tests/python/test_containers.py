"""One graph and its scores, in every accepted container: the same result, a warning or an error."""

import csv
import io
import itertools

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import rustworkx
from hypothesis import given, seed, settings
from hypothesis import strategies as st
from pytest import approx

import cycleratio
from cycleratio import Graph
from support import Tensor, with_warnings


@st.composite
def scored_graphs(draw):
    """Connected, with integer labels in any order, and a distinct score for each node."""
    n = draw(st.integers(4, 9))
    first, step = draw(st.sampled_from([(0, 1), (1, 1), (2, 1), (-3, 1), (0, 2), (100, 7)]))
    nodes = draw(st.permutations(range(first, first + n * step, step)))
    chords = draw(st.lists(st.sampled_from(list(itertools.combinations(nodes, 2))), max_size=n))
    graph = nx.Graph([*zip(nodes, nodes[1:]), *chords])
    lowest = draw(st.sampled_from([0, 1, 0.5]))
    return graph, dict(zip(nodes, (lowest + i for i in draw(st.permutations(range(n))))))


def graphs_of(graph):
    """Each container, with the label of each of its nodes in turn."""
    edges, nodes, ascending = list(graph.edges), list(graph), sorted(graph)
    frame = pd.DataFrame(edges, columns=["a", "b"])
    lists_of_edges = [
        edges, np.array(edges), Tensor(edges), list(Tensor(edges)), frame, frame.assign(km=0.5),
        pl.DataFrame(frame.to_dict("list")), frame.to_dict("records"), dict.fromkeys(edges, 1),
        [(u, v, 2.5) for u, v in edges], graph.edges(data=True), graph.adj,
        pd.read_csv(io.StringIO(frame.to_csv(index=False))),
    ]
    for pairs in lists_of_edges:
        converted = Graph.from_edges(pairs)
        yield converted, converted.nodes
    yield graph, nodes
    yield nx.to_pandas_adjacency(graph)[ascending], nodes
    yield rustworkx.networkx_converter(graph), nodes
    yield igraph.Graph.from_networkx(graph), nodes
    named = igraph.Graph.TupleList(edges)
    yield named, named.vs["name"]
    as_text = Graph.from_edges(csv.DictReader(io.StringIO(frame.to_csv(index=False))))
    yield as_text, list(map(int, as_text.nodes))


def scores_of(scores, labels, is_indexed):
    """By node, by position, and by ascending label where the graph's nodes are its labels."""
    ascending = dict(sorted(scores.items()))
    in_turn = [scores[label] for label in labels]
    yield from (scores, ascending, scores.items(), pd.Series(scores), pd.Series(ascending))
    yield from (pd.Series(scores).sort_values(), pd.Series(ascending).to_frame())
    yield from (in_turn, np.array(in_turn), Tensor(in_turn), pl.Series(in_turn), pd.Series(in_turn))
    if not is_indexed:
        yield np.array(list(ascending.values()))


def selections_of(scores, count, is_indexed):
    """The `count` highest nodes, highest first."""
    top = pd.Series(scores).nlargest(count)
    nodes = top.index.tolist()
    table = pd.DataFrame({"who": list(scores), "score": list(scores.values())})
    yield from (nodes, iter(nodes), pd.Series(nodes), top, table.nlargest(count, "score")["who"])
    if count == len(scores):
        ranks = pd.Series(dict(sorted(scores.items()))).rank(ascending=False)
        yield from (ranks, ranks.astype(int) - 1)
    if not is_indexed:
        yield from (np.array(nodes), Tensor(nodes), pl.Series(nodes), top.index)


def is_read_rightly(expected, function, *arguments):
    """False for a warning or an error. A wrong result without either fails."""
    try:
        result, warned = with_warnings(function, *arguments)
    except (TypeError, ValueError, KeyError):
        return False
    assert warned or result == approx(expected), arguments
    return not warned


def judgement(graph, scores):
    table = cycleratio.compare(graph, {"own": scores}, index=[], runs=1, spreaders=1, beta=1)
    return [table[name][0] for name in ("robustness", "pinning_efficiency", "sir_t1")]


def outbreak(graph, seeds):
    return cycleratio.spreading_curve(graph, seeds, beta=1, runs=1, steps=3).tolist()


@seed(1)
@settings(max_examples=20, deadline=None, database=None)
@given(scored_graphs())
def test_no_container_is_misread_in_silence(drawn):
    graph, scores = drawn
    ratio, order = cycleratio.cycle_ratio(graph), cycleratio.ranking(scores)
    judged = judgement(graph, scores)
    robustness, reached = cycleratio.robustness(graph, order), outbreak(graph, order[:2])
    for container, labels in graphs_of(graph):
        values = cycleratio.cycle_ratio(container)
        values = values.values() if isinstance(values, dict) else values
        assert dict(zip(labels, values)) == approx(ratio)
        is_indexed = isinstance(container, (igraph.Graph, rustworkx.PyGraph))
        were_right = [
            *(is_read_rightly(judged, judgement, container, each)
              for each in scores_of(scores, labels, is_indexed)),
            *(is_read_rightly(robustness, cycleratio.robustness, container, each)
              for each in selections_of(scores, len(scores), is_indexed)),
            *(is_read_rightly(reached, outbreak, container, each)
              for each in selections_of(scores, 2, is_indexed)),
        ]
        # A dict by node never needs a warning, where the graph has these nodes.
        assert were_right[0] or list(Graph(container).nodes) != list(labels)
