"""Graph, and how each kind of input becomes one."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from . import _edges, _matrices, _native
from ._arguments import DEFAULT_OPTIONS, MOST_NODES, is_from, type_name, whole
from ._interruptible import blocks
from ._nodes import Labels, Nodes, numbers_of

# A pickle holds (version, node count, labels or None, ends). The ends are a list of bytes: joined,
# they are the two ends of each edge in turn, as little-endian 32-bit numbers. Every later release
# reads every version, and tests/python/samples keeps one of each.
_PICKLE_VERSION = 1


class Graph:
    """A graph converted once, for several calls. It cannot be changed, and can be pickled.

    `graph` is a NetworkX, EasyGraph or igraph graph, a SciPy sparse matrix or array, or a square
    NumPy array, in which each entry but 0 is an edge. Direction, weights, loops and parallel edges
    are dropped. Functions give the same for `Graph(graph)` as for `graph`.

    >>> import networkx as nx
    >>> graph = cycleratio.Graph(nx.karate_club_graph())
    >>> graph
    <cycleratio.Graph of 34 nodes and 78 edges>
    >>> cycleratio.degrees(graph)[33]
    17
    """

    __slots__ = ("_compact", "_nodes")

    def __init__(self, graph: Any) -> None:
        self._hold(*convert(graph))

    @staticmethod
    def from_edges(pairs: Any, n: int | None = None) -> Graph:
        """The graph of an iterable of pairs, an (m, 2) array or a DataFrame of two columns.

        Nodes are any hashable labels, in order of first appearance, and results are dicts. With
        `n`, the nodes are the integers 0 ... n - 1, and results are NumPy arrays.

        >>> cycleratio.degrees(cycleratio.Graph.from_edges([("a", "b"), ("b", "c")]))
        {'a': 1, 'b': 2, 'c': 1}
        >>> cycleratio.degrees(cycleratio.Graph.from_edges([(0, 1), (1, 2)], n=4))
        array([1, 2, 1, 0])
        """
        if _has_labelled_nodes(pairs):
            raise TypeError("pairs is a graph, whose items are its nodes; use Graph(graph)")
        if n is None:
            return make_graph(*_edges.from_labelled_pairs(pairs))
        return make_graph(_edges.from_numbered_pairs(pairs, whole(n, "n", most=MOST_NODES)), None)

    @property
    def nodes(self) -> Sequence[Any]:
        """The nodes, in the order of each result."""
        return self._nodes.all()

    def edges(self) -> list[tuple[Any, Any]]:
        """Each edge once, as a pair of nodes.

        >>> cycleratio.Graph.from_edges([("a", "b"), ("b", "a"), ("b", "b")]).edges()
        [('a', 'b')]
        """
        ends = iter(_native.ends_of(DEFAULT_OPTIONS, self._compact).data)
        nodes = self.nodes
        return [(nodes[u], nodes[v]) for u, v in zip(ends, ends)]

    def number_of_nodes(self) -> int:
        """Isolated nodes included."""
        return self._nodes.count

    def number_of_edges(self) -> int:
        """Without loops and parallel edges."""
        return self._compact.edge_count

    def __repr__(self) -> str:
        nodes, edges = self.number_of_nodes(), self.number_of_edges()
        return f"<cycleratio.Graph of {nodes} nodes and {edges} edges>"

    def __getstate__(self) -> tuple[Any, ...]:
        ends = _native.ends_of(DEFAULT_OPTIONS, self._compact)
        parts = [ends[block].astype("<u4").tobytes() for block in blocks(len(ends))]
        return _PICKLE_VERSION, self._nodes.count, self._nodes.labels, parts

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        if state[0] != _PICKLE_VERSION:
            raise ValueError(
                f"this Graph was pickled in version {state[0]!r} of the format, and cycleratio"
                f" {_native.VERSION} reads up to version {_PICKLE_VERSION}; upgrade cycleratio"
            )
        _, count, labels, parts = state
        joined = bytearray()
        for part in parts:
            joined += part
        if len(joined) % 8 != 0 or (labels is not None and len(labels) != count):
            raise ValueError("this pickled Graph is damaged: its parts differ in size")
        ends = np.frombuffer(joined, "<u4").astype(np.uint32, copy=False)
        self._hold(_native.from_ends(DEFAULT_OPTIONS, count, ends), labels)

    def _hold(self, compact: _native.CompactGraph, labels: Labels) -> None:
        self._compact = compact
        self._nodes = Nodes(compact.vertex_count, labels)


def make_graph(compact: _native.CompactGraph, labels: Labels) -> Graph:
    graph = Graph.__new__(Graph)
    graph._hold(compact, labels)
    return graph


def convert(graph: Any) -> tuple[_native.CompactGraph, Labels]:
    """The compact graph and the labels of whatever a function takes as its graph."""
    if isinstance(graph, np.ndarray):
        return _matrices.from_dense(graph), None
    if isinstance(graph, Graph):
        return graph._compact, graph._nodes.labels
    if _has_labelled_nodes(graph):
        numbers = numbers_of(graph.nodes)
        rows = (map(numbers.__getitem__, graph.neighbors(node)) for node in numbers)
        return _edges.from_neighbors(rows), tuple(numbers)
    if is_from("igraph", "GraphBase", graph):
        return _edges.from_neighbors(graph.neighbors(v, "out") for v in range(graph.vcount())), None
    if is_from("scipy.sparse", "sparray", graph) or is_from("scipy.sparse", "spmatrix", graph):
        return _matrices.from_sparse(graph), None
    raise TypeError(
        "graph must be a NetworkX, EasyGraph or igraph graph, a SciPy sparse matrix, a square NumPy"
        f" array or a cycleratio.Graph, not {type_name(graph)}; for a list or a table of edges use"
        " Graph.from_edges, and for a matrix numpy.asarray"
    )


def convert_with_nodes(graph: Any) -> tuple[_native.CompactGraph, Nodes]:
    """For a function that takes nodes as well. A Graph keeps its look-up table between calls."""
    held = graph if isinstance(graph, Graph) else Graph(graph)
    return held._compact, held._nodes


def _has_labelled_nodes(graph: object) -> bool:
    return (
        is_from("networkx", "Graph", graph)
        or is_from("easygraph", "Graph", graph)
        or is_from("cpp_easygraph", "Graph", graph)
    )
