"""The graphs of other libraries, as compact graphs."""

import numbers
from array import array
from collections.abc import Hashable, Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from .. import _native
from .._arguments import is_from, type_name, warn
from .._nodes import Labels, numbers_of
from . import edges, matrices
from .containers import element_of, is_pandas_frame, is_sparse, unwrapped

# For the libraries that are not read directly: how to convert their `graph`.
_CONVERSIONS = {
    "networkit": ("NetworKit", "Graph.from_edges(graph.iterEdges(), n=graph.upperNodeIdBound())"),
    "graph_tool": (
        "graph-tool",
        "Graph.from_edges(graph.get_edges(), n=graph.num_vertices(ignore_filter=True))",
    ),
}


class OwnEdges(NamedTuple):
    """The edges of a graph as its library lists them, with any loops and parallel edges."""

    node_count: int
    ends: edges.Ends
    # None where an edge is known by its position.
    keys: Sequence[Hashable] | None


def _has_labelled_nodes(graph: object) -> bool:
    return (
        is_from("networkx", "Graph", graph)
        or is_from("easygraph", "Graph", graph)
        or is_from("cpp_easygraph", "Graph", graph)
    )


def _is_igraph(graph: object) -> bool:
    return is_from("igraph", "GraphBase", graph)


def _is_rustworkx(graph: object) -> bool:
    return is_from("rustworkx", "PyGraph", graph) or is_from("rustworkx", "PyDiGraph", graph)


def _conversion_of(graph: object) -> tuple[str, str] | None:
    for kind in type(graph).__mro__:
        package = str(kind.__module__).partition(".")[0]
        if kind.__name__ == "Graph" and package in _CONVERSIONS:
            return _CONVERSIONS[package]
    return None


def is_graph(value: object) -> bool:
    """Whether it is a graph object of any library, and so neither edges nor scores."""
    return (
        _has_labelled_nodes(value) or _is_igraph(value) or _is_rustworkx(value)
        or is_from("cycleratio", "Graph", value) or _conversion_of(value) is not None
    )


def read_graph(graph: Any) -> tuple[_native.CompactGraph, Labels]:
    if isinstance(graph, np.ndarray):
        return matrices.from_array(graph), None
    if _has_labelled_nodes(graph):
        numbering = numbers_of(graph.nodes)
        _warn_of_tensors_as_nodes(next(iter(numbering), None))
        rows = (map(numbering.__getitem__, graph.neighbors(node)) for node in numbering)
        return edges.from_neighbors(rows), tuple(numbering)
    if _is_igraph(graph):
        return edges.from_neighbors(graph.neighbors(v, "out") for v in range(graph.vcount())), None
    if _is_rustworkx(graph):
        # The indices have gaps where nodes were removed.
        numbering = numbers_of(graph.node_indices())
        pairs = ((numbering[u], numbering[v]) for u, v in graph.edge_list())
        return edges.from_numbered_pairs(pairs, len(numbering)), tuple(numbering)
    if is_sparse(graph):
        return matrices.from_sparse(graph), None
    if (conversion := _conversion_of(graph)) is not None:
        raise TypeError(f"graph is a {conversion[0]} graph; convert it with {conversion[1]}")
    matrix = unwrapped(graph)
    if is_pandas_frame(matrix):
        return matrices.from_frame(matrix)
    if isinstance(matrix, np.ndarray):
        return matrices.from_array(matrix), None
    raise TypeError(
        "graph must be a NetworkX, EasyGraph, igraph or rustworkx graph, a SciPy sparse matrix, a"
        f" square array or pandas DataFrame or a cycleratio.Graph, not {type_name(graph)}; for a"
        " list, a dict or a table of edges use Graph.from_edges, and for a matrix numpy.asarray"
    )


def own_edges(graph: Any) -> OwnEdges | None:
    """None for a matrix or a Graph, which have no list of edges of their own."""
    if _is_igraph(graph):
        return _numbered(range(graph.vcount()), graph.get_edgelist())._replace(keys=None)
    if _is_rustworkx(graph):
        return _numbered(graph.node_indices(), graph.edge_list())
    if not _has_labelled_nodes(graph):
        return None
    _warn_of_tensors_as_nodes(next(iter(graph.nodes), None))
    if is_from("networkx", "Graph", graph):
        return _numbered(graph.nodes, graph.edges)
    # Each edge of EasyGraph ends with its attributes.
    return _numbered(graph.nodes, (tuple(edge[:-1]) for edge in graph.edges))


def _numbered(nodes: Iterable[Hashable], listed: Iterable[tuple[Any, ...]]) -> OwnEdges:
    """An edge of a multigraph has its key as a third item."""
    numbering, keys, ends = numbers_of(nodes), [], array("I")
    for edge in listed:
        keys.append(edge)
        ends.append(numbering[edge[0]])
        ends.append(numbering[edge[1]])
    return OwnEdges(len(numbering), np.asarray(ends), keys)


def _warn_of_tensors_as_nodes(node: Hashable) -> None:
    if element_of(node) is not node:
        warn(
            f"graph has nodes of the type {type_name(node)}, and two of them are distinct nodes"
            " even if they hold the same number. To take the numbers as the nodes, use"
            " Graph.from_edges(graph.edges); to keep the nodes distinct, relabel them."
        )


def names_of(graph: Any) -> Labels:
    """The names that igraph and rustworkx keep beside their indices, if they identify the nodes."""
    if _is_igraph(graph) and hasattr(graph, "vs"):
        # The second is where igraph's from_networkx puts them.
        for attribute in "name", "_nx_name":
            if attribute in graph.vs.attributes():
                return _distinct_names(graph.vs[attribute])
    return _distinct_names(graph.nodes()) if _is_rustworkx(graph) else None


def _distinct_names(values: Iterable[object]) -> Labels:
    """Only text and integers, so that a Graph can always be pickled with its names."""
    names: list[Hashable] = []
    for value in values:
        if isinstance(value, str):
            names.append(str(value))
        elif isinstance(value, numbers.Real) and value % 1 == 0:
            names.append(int(value // 1))
        else:
            return None
    return tuple(names) if len(set(names)) == len(names) else None
