"""The cycles themselves: lists, counts and the matrix."""

from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any

import numpy as np

from . import _native
from ._arguments import Progress, callback, options, whole
from ._graph import convert, convert_with_nodes
from ._inputs.selections import read_node
from ._interruptible import run
from ._listing import Visit, listed, receiver
from ._nodes import per_node
from ._types import GraphLike, PerNode

_ADVICE_ON_SIZE = "for_each_shortest_cycle stores none"


@dataclass(frozen=True, eq=False)
class CycleSummary:
    """What the functions of these names give. Counts that are past a float's range are None."""

    cycle_ratio: PerNode[float]
    vertex_girth: PerNode[int]
    cycle_number: PerNode[float] | None
    cycle_length_histogram: dict[int, float] | None


def shortest_cycles(
    graph: GraphLike, *,
    threads: int | None = None, progress: Progress = None, max_result_bytes: int | None = None,
) -> list[list[Any]]:
    """Each cycle that is a shortest cycle of one of its nodes, as its nodes in walking order.

    They can be exponentially many, so they are counted first. A list past `max_result_bytes`, by
    default 4 GiB, raises OverflowError.

    >>> import networkx as nx
    >>> sorted(map(sorted, cycleratio.shortest_cycles(nx.house_graph())))
    [[0, 1, 2, 3], [2, 3, 4]]
    """
    opts = options(threads, progress, max_result_bytes=max_result_bytes)
    compact, nodes = convert_with_nodes(graph)
    return listed(
        _native.cycle_length_histogram, _native.send_shortest_cycles, opts, compact, nodes,
        advice=_ADVICE_ON_SIZE,
    )


def shortest_cycles_through(
    graph: GraphLike, node: Hashable, *,
    threads: int | None = None, progress: Progress = None, max_result_bytes: int | None = None,
) -> list[list[Any]]:
    """The shortest cycles through `node`, each starting there; limited as `shortest_cycles` is.

    >>> import networkx as nx
    >>> [sorted(cycle) for cycle in cycleratio.shortest_cycles_through(nx.house_graph(), 2)]
    [[2, 3, 4]]
    """
    opts = options(threads, progress, max_result_bytes=max_result_bytes)
    compact, nodes = convert_with_nodes(graph)
    return listed(
        _native.cycle_length_histogram_through, _native.send_shortest_cycles_through, opts, compact,
        nodes, read_node(node, nodes), advice=_ADVICE_ON_SIZE,
    )


def for_each_shortest_cycle(
    graph: GraphLike, visit: Visit, *, threads: int | None = None, progress: Progress = None
) -> None:
    """Calls `visit(cycle)` for each of `shortest_cycles`, and stores none. False from it stops.

    >>> import networkx as nx
    >>> cycleratio.for_each_shortest_cycle(nx.cycle_graph("abcd"), lambda c: print(sorted(c)))
    ['a', 'b', 'c', 'd']
    """
    opts = options(threads, progress)
    visit = callback(visit, "visit")
    compact, nodes = convert_with_nodes(graph)
    _native.send_shortest_cycles(opts, compact, receiver(nodes, visit))


def cycle_length_histogram(
    graph: GraphLike, *, threads: int | None = None, progress: Progress = None
) -> dict[int, float]:
    """How many of `shortest_cycles` have each length, without listing them.

    >>> import networkx as nx
    >>> cycleratio.cycle_length_histogram(nx.house_graph())
    {3: 1.0, 4: 1.0}
    """
    return run(_native.cycle_length_histogram, options(threads, progress), convert(graph)[0])


def cycle_length_histogram_through(
    graph: GraphLike, node: Hashable, *, threads: int | None = None, progress: Progress = None
) -> dict[int, float]:
    """The length and the number of the shortest cycles through `node`; empty on no cycle.

    >>> import networkx as nx
    >>> cycleratio.cycle_length_histogram_through(nx.petersen_graph(), 0)
    {5: 6.0}
    """
    opts = options(threads, progress)
    compact, nodes = convert_with_nodes(graph)
    return run(_native.cycle_length_histogram_through, opts, compact, read_node(node, nodes))


def cycle_number_matrix(
    graph: GraphLike, *,
    threads: int | None = None, progress: Progress = None, max_result_bytes: int | None = None,
) -> Any:
    """c_ij: how many of `shortest_cycles` pass through both i and j. It needs SciPy.

    The result is a `scipy.sparse.csr_array` in node order. An entry takes 12 bytes, and a matrix
    past `max_result_bytes`, by default 4 GiB, raises OverflowError.

    >>> import networkx as nx
    >>> cycleratio.cycle_number_matrix(nx.diamond_graph()).toarray()
    array([[1., 1., 1., 0.],
           [1., 2., 2., 1.],
           [1., 2., 2., 1.],
           [0., 1., 1., 1.]])
    """
    opts = options(threads, progress, max_result_bytes=max_result_bytes)
    try:
        from scipy.sparse import csr_array  # type: ignore
    except ModuleNotFoundError as error:
        raise ModuleNotFoundError("cycle_number_matrix needs SciPy: pip install scipy") from error
    compact = convert(graph)[0]
    counts, columns, starts = run(_native.cycle_number_matrix, opts, compact)
    # SciPy would widen all the columns to the type of the starts.
    narrow_starts = starts.astype(np.int32) if len(counts) < 2**31 else starts
    return csr_array((counts, columns, narrow_starts), shape=(compact.vertex_count,) * 2)


def count_cycles(
    graph: GraphLike, max_length: int, *,
    threads: int | None = None, progress: Progress = None, max_search_steps: int | None = None,
) -> dict[int, float]:
    """How many simple cycles there are of each length up to `max_length`, shortest or not.

    The cycles are walked one by one, and past `max_search_steps` steps, by default 10**10, it
    raises OverflowError.

    >>> import networkx as nx
    >>> cycleratio.count_cycles(nx.complete_graph(5), 4)
    {3: 10.0, 4: 15.0}
    """
    opts = options(threads, progress, max_search_steps=max_search_steps)
    return run(_native.count_cycles, opts, convert(graph)[0], whole(max_length, "max_length"))


def vertex_cycle_counts(
    graph: GraphLike, max_length: int, *, threads: int | None = None, progress: Progress = None,
    max_result_bytes: int | None = None, max_search_steps: int | None = None,
) -> dict[int, PerNode[float]]:
    """For each length up to `max_length`, how many simple cycles of it pass through each node.

    A length that no cycle has is left out. The work is limited as in `count_cycles`. A count
    takes 8 bytes of `max_result_bytes`, which is by default 4 GiB.

    >>> import networkx as nx
    >>> counts = cycleratio.vertex_cycle_counts(nx.complete_graph(5), 5)
    >>> {length: through[0] for length, through in counts.items()}
    {3: 6.0, 4: 12.0, 5: 12.0}
    """
    opts = options(
        threads, progress, max_result_bytes=max_result_bytes, max_search_steps=max_search_steps
    )
    longest = whole(max_length, "max_length")
    compact, labels = convert(graph)
    lengths, counts = run(_native.vertex_cycle_counts, opts, compact, longest)
    rows = counts.reshape(len(lengths), compact.vertex_count)
    return {length: per_node(labels, row) for length, row in zip(lengths.tolist(), rows)}


def summarize_cycles(
    graph: GraphLike, *, threads: int | None = None, progress: Progress = None
) -> CycleSummary:
    """`cycle_ratio`, `vertex_girth`, `cycle_number` and `cycle_length_histogram`, in one's time.

    >>> import networkx as nx
    >>> summary = cycleratio.summarize_cycles(nx.house_graph())
    >>> summary.vertex_girth[0], summary.cycle_length_histogram
    (4, {3: 1.0, 4: 1.0})
    """
    opts = options(threads, progress)
    compact, labels = convert(graph)
    ratios, girths, numbers, lengths = run(_native.summarize_cycles, opts, compact)
    return CycleSummary(
        per_node(labels, ratios), per_node(labels, girths),
        None if numbers is None else per_node(labels, numbers), lengths,
    )
