"""The functions that give a value for each node."""

from collections.abc import Callable
from typing import Any

from numpy.typing import NDArray

from . import _native
from ._arguments import Options, Progress, options, read_seed, real, whole
from ._graph import convert
from ._inputs.hyperedges import read_hyperedges
from ._interruptible import run
from ._nodes import per_node
from ._types import GraphLike, Items, PerNode, Seed, gives_floats, gives_integers


def _index(
    kernel: Callable[..., NDArray[Any]], graph: GraphLike, opts: Options, *arguments: object
) -> PerNode[Any]:
    compact, labels = convert(graph)
    return per_node(labels, run(kernel, opts, compact, *arguments))


@gives_floats
def cycle_ratio(
    graph: GraphLike, *, threads: int | None = None, progress: Progress = None
) -> PerNode[float]:
    """How much each node takes part in other nodes' shortest cycles; 0 on no cycle.

    Let S be the cycles that are a shortest cycle of at least one of their nodes, and c_ij the
    number of cycles in S through both i and j. The ratio of i is the sum of c_ij / c_jj over all j
    with c_ij > 0 (Fan, Lü, Shi and Zhou, 2021, Eq. 1). It takes about as long as counting
    triangles if most nodes are on one, and can take many times longer if few are.

    The result is a dict by node, or a NumPy array where the graph numbers its nodes.
    `help(cycleratio)` has the kinds of graph and the keywords.

    >>> import networkx as nx
    >>> cycleratio.cycle_ratio(nx.wheel_graph(5))
    {0: 5.0, 1: 2.5, 2: 2.5, 3: 2.5, 4: 2.5}
    >>> cycleratio.cycle_ratio(nx.to_numpy_array(nx.wheel_graph(5)))
    array([5. , 2.5, 2.5, 2.5, 2.5])
    """
    return _index(_native.cycle_ratio, graph, options(threads, progress))


@gives_floats
def cycle_number(
    graph: GraphLike, *, threads: int | None = None, progress: Progress = None
) -> PerNode[float]:
    """c_ii: how many of `shortest_cycles` pass through each node. Floats, exact up to 2**53.

    >>> import networkx as nx
    >>> cycleratio.cycle_number(nx.diamond_graph())
    {0: 1.0, 1: 2.0, 2: 2.0, 3: 1.0}
    """
    return _index(_native.cycle_number, graph, options(threads, progress))


@gives_integers
def vertex_girth(
    graph: GraphLike, *, threads: int | None = None, progress: Progress = None
) -> PerNode[int]:
    """The length of the shortest cycle through each node; 0 on no cycle.

    >>> import networkx as nx
    >>> cycleratio.vertex_girth(nx.house_graph())
    {0: 4, 1: 4, 2: 3, 3: 3, 4: 3}
    """
    return _index(_native.vertex_girth, graph, options(threads, progress))


@gives_integers
def degrees(
    graph: GraphLike, *, threads: int | None = None, progress: Progress = None
) -> PerNode[int]:
    """The number of distinct neighbours of each node, itself not counted.

    >>> import networkx as nx
    >>> cycleratio.degrees(nx.MultiDiGraph([(0, 1), (0, 1), (1, 1), (2, 1)]))
    {0: 1, 1: 2, 2: 1}
    """
    return _index(_native.degrees, graph, options(threads, progress))


@gives_integers
def h_index(
    graph: GraphLike, *, threads: int | None = None, progress: Progress = None
) -> PerNode[int]:
    """The largest h such that the node has h neighbours of degree h or more.

    >>> import networkx as nx
    >>> cycleratio.h_index(nx.path_graph(5))
    {0: 1, 1: 1, 2: 2, 3: 1, 4: 1}
    """
    return _index(_native.h_index, graph, options(threads, progress))


@gives_integers
def coreness(
    graph: GraphLike, *, threads: int | None = None, progress: Progress = None
) -> PerNode[int]:
    """The largest k such that the node is in a subgraph whose degrees are all k or more.

    >>> import networkx as nx
    >>> cycleratio.coreness(nx.lollipop_graph(4, 1))
    {0: 3, 1: 3, 2: 3, 3: 3, 4: 1}
    """
    return _index(_native.coreness, graph, options(threads, progress))


@gives_floats
def betweenness(
    graph: GraphLike, *, threads: int | None = None, progress: Progress = None
) -> PerNode[float]:
    """The fraction of shortest paths through each node, summed over unordered pairs of others.

    It is not normalised, and takes O(nodes × edges) time.

    >>> import networkx as nx
    >>> cycleratio.betweenness(nx.path_graph(4))
    {0: 0.0, 1: 2.0, 2: 2.0, 3: 0.0}
    """
    return _index(_native.betweenness, graph, options(threads, progress))


@gives_floats
def approximate_betweenness(
    graph: GraphLike, samples: int, seed: Seed = 1, *,
    threads: int | None = None, progress: Progress = None,
) -> PerNode[float]:
    """An unbiased estimate of `betweenness` from `samples` random sources; exact with all nodes.

    The default `seed` gives the same result in every call; `seed=None` gives a new one.

    >>> import networkx as nx
    >>> estimate = cycleratio.approximate_betweenness(nx.karate_club_graph(), 20, seed=1)
    >>> max(estimate, key=estimate.get)
    0
    """
    return _index(
        _native.approximate_betweenness, graph, options(threads, progress),
        whole(samples, "samples", 1), read_seed(seed),
    )


@gives_integers
def articulation_ranking(
    graph: GraphLike, *, threads: int | None = None, progress: Progress = None
) -> PerNode[int]:
    """The number of components added by deleting each node; 0 for an isolated one.

    >>> import networkx as nx
    >>> cycleratio.articulation_ranking(nx.star_graph(3))
    {0: 2, 1: 0, 2: 0, 3: 0}
    """
    return _index(_native.articulation_ranking, graph, options(threads, progress))


@gives_floats
def pagerank(
    graph: GraphLike, *, threads: int | None = None, progress: Progress = None
) -> PerNode[float]:
    """PageRank with the damping 0.85, as `networkx.pagerank` gives it for the simple graph.

    Weights are ignored, while NetworkX uses them unless it is given `weight=None`.

    >>> import networkx as nx
    >>> round(cycleratio.pagerank(nx.karate_club_graph())[33], 4)
    0.1009
    """
    return _index(_native.pagerank, graph, options(threads, progress))


@gives_floats
def closeness(
    graph: GraphLike, *, threads: int | None = None, progress: Progress = None
) -> PerNode[float]:
    """Closeness centrality, as `networkx.closeness_centrality` gives it for the simple graph.

    It is 1 over the mean distance to the nodes that the node reaches, times the fraction of the
    other nodes that it reaches. It takes O(nodes × edges) time.

    >>> import networkx as nx
    >>> cycleratio.closeness(nx.path_graph(4))
    {0: 0.5, 1: 0.75, 2: 0.75, 3: 0.5}
    """
    return _index(_native.closeness, graph, options(threads, progress))


@gives_floats
def approximate_closeness(
    graph: GraphLike, samples: int, seed: Seed = 1, *,
    threads: int | None = None, progress: Progress = None,
) -> PerNode[float]:
    """An estimate of `closeness` from `samples` random nodes of each component, and at least two.

    The default `seed` gives the same result in every call; `seed=None` gives a new one.

    >>> import networkx as nx
    >>> cycleratio.approximate_closeness(nx.star_graph(100), 10)[0]
    1.0
    """
    return _index(
        _native.approximate_closeness, graph, options(threads, progress),
        whole(samples, "samples", 1), read_seed(seed),
    )


@gives_floats
def higher_order_cycle_ratio(
    graph: GraphLike, k: int, *,
    threads: int | None = None, progress: Progress = None, max_search_steps: int | None = None,
) -> PerNode[float]:
    """Cycle ratio over the cycles that have one of the k smallest lengths of one of their nodes.

    k = 1 is `cycle_ratio`. The cycles are walked one by one, and past `max_search_steps` steps, by
    default 10**10, it raises OverflowError.

    >>> import networkx as nx
    >>> cycleratio.higher_order_cycle_ratio(nx.complete_graph(4), 2)[0]
    3.5
    """
    opts = options(threads, progress, max_search_steps=max_search_steps)
    return _index(_native.higher_order_cycle_ratio, graph, opts, whole(k, "k", 1))


def hypergraph_cycle_ratio(
    hyperedges: Items, *, threads: int | None = None, progress: Progress = None
) -> dict[Any, float]:
    """Cycle ratio with the hyperedges in the place of the cycles, in order of first appearance.

    `hyperedges` is an iterable of iterables of nodes, or a dict of them by name. A node that a
    hyperedge lists twice counts once; a hyperedge that is listed twice counts twice.

    >>> cycleratio.hypergraph_cycle_ratio([{"a"}, ["a", "b", "c"]])
    {'a': 3.0, 'b': 2.5, 'c': 2.5}
    """
    opts = options(threads, progress)
    read = read_hyperedges(hyperedges)
    ratios = run(_native.hypergraph_cycle_ratio, opts, read.members, read.starts)
    return {node: ratio for node, ratio in zip(read.labels, ratios.data)}


@gives_floats
def spreading_influence(
    graph: GraphLike, *, beta: float | None = None, gamma: float = 1.0, runs: int = 1000,
    seed: Seed = 1, threads: int | None = None, progress: Progress = None,
) -> PerNode[float]:
    """The mean final size of an outbreak that starts at the node alone, itself included.

    The model and its defaults are those of `epidemic_spreading`. Each of the `runs` serves all the
    nodes at once, and is fastest with `gamma` 1.
    The default `seed` gives the same result in every call; `seed=None` gives a new one.

    >>> import networkx as nx
    >>> cycleratio.spreading_influence(nx.Graph([(0, 1), (1, 2), (3, 4)]), beta=1)
    {0: 3.0, 1: 3.0, 2: 3.0, 3: 2.0, 4: 2.0}
    """
    return _index(
        _native.spreading_influence, graph, options(threads, progress),
        None if beta is None else real(beta, "beta"), real(gamma, "gamma"),
        whole(runs, "runs", 1), read_seed(seed),
    )
