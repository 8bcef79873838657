"""The shortest cycles through edges."""

from collections.abc import Callable, Hashable
from typing import Any

from numpy.typing import NDArray

from . import _native
from ._arguments import DEFAULT_OPTIONS, Options, Progress, callback, options
from ._graph import convert, convert_with_nodes
from ._inputs.libraries import own_edges
from ._inputs.selections import read_edge
from ._interruptible import run
from ._listing import Visit, listed, receiver
from ._nodes import Nodes, per_node
from ._types import GraphLike, PerNode, gives_edge_floats, gives_edge_integers


def _per_edge(kernel: Callable[..., NDArray[Any]], graph: GraphLike, opts: Options) -> PerNode[Any]:
    if (own := own_edges(graph)) is not None:
        compact = _native.from_ends(DEFAULT_OPTIONS, own.node_count, own.ends)
        return per_node(own.keys, run(kernel, opts, compact, own.ends))
    compact, labels = convert(graph)
    ends = _native.ends_of(DEFAULT_OPTIONS, compact)
    keys = Nodes(compact.vertex_count, labels).pairs(ends)
    return per_node(keys, run(kernel, opts, compact, ends))


@gives_edge_integers
def edge_girth(
    graph: GraphLike, *, threads: int | None = None, progress: Progress = None
) -> PerNode[int]:
    """The length of the shortest cycle through each edge; 0 on no cycle.

    This is the size of a bond's smallest ring, and the span of `networkx.local_bridges` plus 1.

    The result is a dict by (u, v). For NetworkX its keys are those of `graph.edges`, so they are
    (u, v, key) in a multigraph. For igraph the result is an array by edge index. A loop gets 0, and
    all the edges between two nodes get the same value, whatever their direction.

    >>> import networkx as nx
    >>> cycleratio.edge_girth(nx.Graph(["ab", "bc", "ca", "cd"]))
    {('a', 'b'): 3, ('a', 'c'): 3, ('b', 'c'): 3, ('c', 'd'): 0}
    """
    return _per_edge(_native.edge_girth, graph, options(threads, progress))


@gives_edge_floats
def edge_cycle_number(
    graph: GraphLike, *, threads: int | None = None, progress: Progress = None
) -> PerNode[float]:
    """How many of `edge_shortest_cycles` pass through each edge. Floats, exact up to 2**53.

    That includes longer cycles that are the shortest of another edge. The result has the same keys
    as that of `edge_girth`.

    >>> import networkx as nx
    >>> cycleratio.edge_cycle_number(nx.house_graph())[2, 3]
    2.0
    """
    return _per_edge(_native.edge_cycle_number, graph, options(threads, progress))


def edge_shortest_cycles(
    graph: GraphLike, *,
    threads: int | None = None, progress: Progress = None, max_result_bytes: int | None = None,
) -> list[list[Any]]:
    """Each cycle that is a shortest cycle of one of its edges, as its nodes in walking order.

    They include `shortest_cycles`, and the list is limited in the same way. Pass them to
    `hypergraph_cycle_ratio` for the cycle ratio over these cycles.

    >>> import networkx as nx
    >>> prism = nx.circular_ladder_graph(3)
    >>> len(cycleratio.edge_shortest_cycles(prism)), len(cycleratio.shortest_cycles(prism))
    (5, 2)
    """
    opts = options(threads, progress, max_result_bytes=max_result_bytes)
    compact, nodes = convert_with_nodes(graph)
    return listed(
        _native.edge_cycle_length_histogram, _native.send_edge_shortest_cycles, opts, compact,
        nodes, advice="for_each_edge_shortest_cycle stores none",
    )


def shortest_cycles_through_edge(
    graph: GraphLike, u: Hashable, v: Hashable, *,
    threads: int | None = None, progress: Progress = None, max_result_bytes: int | None = None,
) -> list[list[Any]]:
    """The shortest cycles through the edge between `u` and `v`, each starting with `u` and `v`.

    The list is limited as `shortest_cycles` is. If there is no such edge, it raises KeyError.

    >>> import networkx as nx
    >>> cycleratio.shortest_cycles_through_edge(nx.house_graph(), 1, 0)
    [[1, 0, 2, 3]]
    """
    opts = options(threads, progress, max_result_bytes=max_result_bytes)
    compact, nodes = convert_with_nodes(graph)
    return listed(
        _native.cycle_length_histogram_through_edge, _native.send_shortest_cycles_through_edge,
        opts, compact, nodes, *read_edge(u, v, compact, nodes),
        advice="cycle_length_histogram_through_edge only counts them",
    )


def for_each_edge_shortest_cycle(
    graph: GraphLike, visit: Visit, *, threads: int | None = None, progress: Progress = None
) -> None:
    """Calls `visit(cycle)` for each of `edge_shortest_cycles`, and stores none. False stops it.

    >>> import networkx as nx
    >>> cycleratio.for_each_edge_shortest_cycle(nx.cycle_graph("abcd"), lambda c: print(sorted(c)))
    ['a', 'b', 'c', 'd']
    """
    opts = options(threads, progress)
    visit = callback(visit, "visit")
    compact, nodes = convert_with_nodes(graph)
    _native.send_edge_shortest_cycles(opts, compact, receiver(nodes, visit))


def edge_cycle_length_histogram(
    graph: GraphLike, *, threads: int | None = None, progress: Progress = None
) -> dict[int, float]:
    """How many of `edge_shortest_cycles` have each length, without listing them.

    In materials science these are the statistics of Guttman rings.

    >>> import networkx as nx
    >>> cycleratio.edge_cycle_length_histogram(nx.circular_ladder_graph(3))
    {3: 2.0, 4: 3.0}
    """
    return run(_native.edge_cycle_length_histogram, options(threads, progress), convert(graph)[0])


def cycle_length_histogram_through_edge(
    graph: GraphLike, u: Hashable, v: Hashable, *,
    threads: int | None = None, progress: Progress = None,
) -> dict[int, float]:
    """The length and the number of the shortest cycles through an edge; empty on no cycle.

    >>> import networkx as nx
    >>> cycleratio.cycle_length_histogram_through_edge(nx.petersen_graph(), 0, 1)
    {5: 4.0}
    """
    opts = options(threads, progress)
    compact, nodes = convert_with_nodes(graph)
    edge = read_edge(u, v, compact, nodes)
    return run(_native.cycle_length_histogram_through_edge, opts, compact, *edge)
