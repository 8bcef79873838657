"""Graph, and how each kind of input becomes one."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from . import _native
from ._arguments import DEFAULT_OPTIONS, MOST_NODES, whole
from ._inputs.edges import from_labelled_pairs, from_numbered_pairs
from ._inputs.libraries import is_graph, names_of, read_graph
from ._interruptible import blocks
from ._nodes import Labels, Nodes
from ._types import GraphLike, Items

# A pickle holds (version, node count, labels or None, ends), and then the names if the nodes have
# any. The ends are a list of bytes: joined, they are the two ends of each edge in turn, as
# little-endian 32-bit numbers. Every later release reads every version, and tests/python/samples
# keeps one of each.
_PICKLE_VERSION = 1


class Graph:
    """A graph converted once, for several calls. It cannot be changed, and can be pickled.

    `graph` is a NetworkX, EasyGraph, igraph or rustworkx graph, or an adjacency matrix: a SciPy
    sparse matrix, a square array, or a pandas DataFrame with the same labels on rows and columns.
    In a matrix each entry but 0 is an edge. Direction, weights, loops and parallel edges are
    dropped. Functions give the same for `Graph(graph)` as for `graph`, except that a value for each
    edge comes as a dict with the keys of `Graph.edges`.

    >>> import networkx as nx
    >>> graph = cycleratio.Graph(nx.karate_club_graph())
    >>> graph
    <cycleratio.Graph of 34 nodes and 78 edges>
    >>> cycleratio.degrees(graph)[33]
    17
    >>> len(graph), 33 in graph
    (34, True)
    """

    __slots__ = ("_compact", "_nodes")

    def __init__(self, graph: GraphLike) -> None:
        names = graph._nodes.names if isinstance(graph, Graph) else names_of(graph)
        self._hold(*convert(graph), names)

    @staticmethod
    def from_edges(pairs: Items, n: int | None = None) -> Graph:
        """The graph of an iterable of pairs, an (m, 2) array or a table of two columns.

        A third item or column is a weight, and is ignored. A dict may have the edges as its keys,
        or the neighbours of each node as its values.

        Nodes are any hashable labels, in order of first appearance, and results are dicts. With
        `n`, the nodes are the integers 0 ... n - 1, and results are NumPy arrays.

        >>> cycleratio.degrees(cycleratio.Graph.from_edges([("a", "b"), ("b", "c")]))
        {'a': 1, 'b': 2, 'c': 1}
        >>> cycleratio.degrees(cycleratio.Graph.from_edges([(0, 1), (1, 2)], n=4))
        array([1, 2, 1, 0])
        """
        if is_graph(pairs):
            raise TypeError("pairs is a graph, and no list of edges; use Graph(graph)")
        if n is None:
            return make_graph(*from_labelled_pairs(pairs))
        return make_graph(from_numbered_pairs(pairs, whole(n, "n", most=MOST_NODES)), None)

    @property
    def nodes(self) -> Sequence[Any]:
        """The nodes, in the order of each result."""
        return self._nodes.all()

    def edges(self) -> list[tuple[Any, Any]]:
        """Each edge once, as a pair of nodes.

        >>> cycleratio.Graph.from_edges([("a", "b"), ("b", "a"), ("b", "b")]).edges()
        [('a', 'b')]
        """
        return self._nodes.pairs(_native.ends_of(DEFAULT_OPTIONS, self._compact))

    def number_of_nodes(self) -> int:
        """Isolated nodes included."""
        return self._nodes.count

    def number_of_edges(self) -> int:
        """Without loops and parallel edges."""
        return self._compact.edge_count

    def to_networkx(self) -> Any:
        """A new `networkx.Graph` with the same nodes, in the same order, and the same edges.

        >>> cycleratio.Graph.from_edges([(0, 1)], n=3).to_networkx().degree
        DegreeView({0: 1, 1: 1, 2: 0})
        """
        try:
            import networkx  # type: ignore
        except ModuleNotFoundError as error:
            raise ModuleNotFoundError("to_networkx needs NetworkX: pip install networkx") from error
        graph = networkx.Graph()
        graph.add_nodes_from(self.nodes)
        graph.add_edges_from(self.edges())
        if self._nodes.names is not None:
            networkx.set_node_attributes(graph, dict(zip(self.nodes, self._nodes.names)), "name")
        return graph

    def __len__(self) -> int:
        return self._nodes.count

    def __contains__(self, node: object) -> bool:
        return self._nodes.find(node) is not None

    def __bool__(self) -> bool:
        """True even without nodes, so that `if graph:` tells a Graph from None."""
        return True

    def __repr__(self) -> str:
        nodes, edges = self.number_of_nodes(), self.number_of_edges()
        return f"<cycleratio.Graph of {nodes} nodes and {edges} edges>"

    def __getstate__(self) -> tuple[Any, ...]:
        ends = _native.ends_of(DEFAULT_OPTIONS, self._compact)
        parts = [ends[block].astype("<u4").tobytes() for block in blocks(len(ends))]
        names = () if self._nodes.names is None else (self._nodes.names,)
        return _PICKLE_VERSION, self._nodes.count, self._nodes.labels, parts, *names

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        if state[0] != _PICKLE_VERSION:
            raise ValueError(
                f"this Graph was pickled in version {state[0]!r} of the format, and cycleratio"
                f" {_native.VERSION} reads up to version {_PICKLE_VERSION}; upgrade cycleratio"
            )
        count, labels, parts = state[1:4]
        names = state[4] if len(state) > 4 else None
        joined = bytearray()
        for part in parts:
            joined += part
        lengths = {len(each) for each in (labels, names) if each is not None}
        if len(joined) % 8 != 0 or lengths - {count}:
            raise ValueError("this pickled Graph is damaged: its parts differ in size")
        ends = np.frombuffer(joined, "<u4").astype(np.uint32, copy=False)
        self._hold(_native.from_ends(DEFAULT_OPTIONS, count, ends), labels, names)

    def _hold(self, compact: _native.CompactGraph, labels: Labels, names: Labels) -> None:
        self._compact = compact
        self._nodes = Nodes(compact.vertex_count, labels, names)


def make_graph(compact: _native.CompactGraph, labels: Labels, names: Labels = None) -> Graph:
    graph = Graph.__new__(Graph)
    graph._hold(compact, labels, names)
    return graph


def convert(graph: Any) -> tuple[_native.CompactGraph, Labels]:
    """The compact graph and the labels of whatever a function takes as its graph."""
    if isinstance(graph, Graph):
        return graph._compact, graph._nodes.labels
    return read_graph(graph)


def convert_with_nodes(graph: Any) -> tuple[_native.CompactGraph, Nodes]:
    """For a function that takes nodes as well. A Graph keeps its look-up table between calls."""
    held = graph if isinstance(graph, Graph) else Graph(graph)
    return held._compact, held._nodes
