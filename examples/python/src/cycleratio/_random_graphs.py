"""The paper's random graphs. A seed gives the same graph as in C++, on every machine."""

from . import _native
from ._arguments import MOST_NODES, Progress, options, read_seed, real, whole
from ._graph import Graph, convert_with_nodes, make_graph
from ._interruptible import run
from ._types import GraphLike, Seed


def erdos_renyi_graph(
    n: int, m: int, seed: Seed = 1, *,
    threads: int | None = None, progress: Progress = None, max_result_bytes: int | None = None,
) -> Graph:
    """A uniform draw from the graphs with the nodes 0 ... n - 1 and `m` edges.

    The default `seed` is 1, so `[erdos_renyi_graph(n, m) for _ in range(100)]` is one
    graph a hundred times. Write `[erdos_renyi_graph(n, m, seed=i) for i in range(100)]`,
    or pass `seed=None` or a NumPy `Generator`, which give a new graph in each call.

    >>> cycleratio.erdos_renyi_graph(100, 300, seed=7)
    <cycleratio.Graph of 100 nodes and 300 edges>
    """
    opts = options(threads, progress, max_result_bytes=max_result_bytes)
    n, m = whole(n, "n", most=MOST_NODES), whole(m, "m")
    compact = run(_native.erdos_renyi_graph, opts, n, m, read_seed(seed), size=n + m)
    return make_graph(compact, None)


def barabasi_albert_graph(
    n: int, m: int, seed: Seed = 1, *, m0: int | None = None,
    threads: int | None = None, progress: Progress = None, max_result_bytes: int | None = None,
) -> Graph:
    """Preferential attachment on the nodes 0 ... n - 1.

    The first `m0` nodes, by default `m`, start without edges, and the next joins them all. Each
    later one joins `m` earlier ones, drawn in proportion to their degrees.

    The default `seed` is 1, so `[barabasi_albert_graph(n, m) for _ in range(100)]` is one
    graph a hundred times. Write `[barabasi_albert_graph(n, m, seed=i) for i in range(100)]`,
    or pass `seed=None` or a NumPy `Generator`, which give a new graph in each call.

    >>> cycleratio.barabasi_albert_graph(100, 3, seed=7)
    <cycleratio.Graph of 100 nodes and 291 edges>
    """
    opts = options(threads, progress, max_result_bytes=max_result_bytes)
    n, m = whole(n, "n", most=MOST_NODES), whole(m, "m", 1)
    m0 = m if m0 is None else whole(m0, "m0")
    compact = run(_native.barabasi_albert_graph, opts, n, m, m0, read_seed(seed), size=n * m)
    return make_graph(compact, None)


def watts_strogatz_graph(
    n: int, z: int, p: float, seed: Seed = 1, *,
    threads: int | None = None, progress: Progress = None, max_result_bytes: int | None = None,
) -> Graph:
    """A ring of `n` nodes with `z` neighbours each, whose edges each move with probability `p`.

    The default `seed` is 1, so `[watts_strogatz_graph(n, z, p) for _ in range(100)]` is one
    graph a hundred times. Write `[watts_strogatz_graph(n, z, p, seed=i) for i in range(100)]`,
    or pass `seed=None` or a NumPy `Generator`, which give a new graph in each call.

    >>> cycleratio.watts_strogatz_graph(100, 4, 0.1, seed=7)
    <cycleratio.Graph of 100 nodes and 200 edges>
    """
    opts = options(threads, progress, max_result_bytes=max_result_bytes)
    n, z, p = whole(n, "n", most=MOST_NODES), whole(z, "z"), real(p, "p")
    compact = run(_native.watts_strogatz_graph, opts, n, z, p, read_seed(seed), size=n * z)
    return make_graph(compact, None)


def rewire(
    graph: GraphLike, seed: Seed = 1, *, attempts_per_edge: int = 20,
    threads: int | None = None, progress: Progress = None,
) -> Graph:
    """The null model: a random graph with the same nodes and degrees, made by swapping edges.

    A graph that allows no swap comes back with the edges that it had.

    The default `seed` is 1, so `[rewire(G) for _ in range(100)]` is one graph a hundred times.
    Give each call its own seed, as below, or pass `seed=None` or a NumPy `Generator`, which give a
    new graph in each call.

    >>> import networkx as nx
    >>> graph = nx.les_miserables_graph()
    >>> null_models = [cycleratio.rewire(graph, seed=i) for i in range(100)]
    >>> len({tuple(each.edges()) for each in null_models})
    100
    >>> cycleratio.degrees(null_models[7]) == dict(graph.degree)
    True
    """
    opts = options(threads, progress)
    compact, nodes = convert_with_nodes(graph)
    attempts = whole(attempts_per_edge, "attempts_per_edge", 1)
    rewired = run(_native.rewire, opts, compact, attempts, read_seed(seed))
    return make_graph(rewired, nodes.labels, nodes.names)
