"""The paper's tests of a ranking, and its statistics of a graph."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._arguments import Progress, options, read_seed, real, whole
from ._graph import convert, convert_with_nodes
from ._inputs.selections import read_order, read_seeds
from ._interruptible import run
from ._types import GraphLike, Items, Seed


@dataclass(frozen=True, eq=False)
class PinningResult:
    """What `pinning_control` gives.

    `pinned` is each number of pinned nodes that was solved, `curve` is 1 / μ at each of them, and
    `efficiency` is P. With `is_sampled`, some numbers were left out, and P is an estimate.
    """

    pinned: NDArray[np.int64]
    curve: NDArray[np.float64]
    efficiency: float
    is_sampled: bool


@dataclass(frozen=True, eq=False)
class SpreadingResult:
    """What `epidemic_spreading` gives.

    `curve` is the mean number ever infected by step 0 ... steps, and `standard_errors` are those
    of its means. `beta` is the probability of infection that was used.
    """

    curve: NDArray[np.float64]
    standard_errors: NDArray[np.float64]
    beta: float


def percolation_curve(
    graph: GraphLike, order: Items, *, threads: int | None = None, progress: Progress = None
) -> NDArray[np.float64]:
    """The fraction of nodes in the largest component, once 1, 2 ... of `order` are removed.

    `order` has each node once, most important first, as `ranking` gives it. The curve does not
    start with the intact graph.

    >>> import networkx as nx
    >>> cycleratio.percolation_curve(nx.path_graph(4), [1, 2, 0, 3])
    array([0.5 , 0.25, 0.25, 0.  ])
    """
    opts = options(threads, progress)
    compact, nodes = convert_with_nodes(graph)
    return run(_native.percolation_curve, opts, compact, read_order(order, compact, nodes))


def robustness(
    graph: GraphLike, order: Items, *, threads: int | None = None, progress: Progress = None
) -> float:
    """R, the mean of `percolation_curve`. The lower it is, the sooner `order` breaks the graph up.

    Many scripts also count the intact graph. On a connected graph of N nodes they get R + 1/N, or
    (N R + 1)/(N + 1) if they divide by N + 1.

    >>> import networkx as nx
    >>> cycleratio.robustness(nx.path_graph(4), [1, 2, 0, 3])
    0.25
    """
    opts = options(threads, progress)
    compact, nodes = convert_with_nodes(graph)
    return run(_native.robustness, opts, compact, read_order(order, compact, nodes))


def pinning_control(
    graph: GraphLike, order: Items, *,
    max_pinned: int | None = None, samples: int | None = None,
    threads: int | None = None, progress: Progress = None,
) -> PinningResult:
    """Pins the first Q = 1 ... `max_pinned` nodes of `order`, by default 30% of them.

    For each Q it finds μ, the smallest eigenvalue of the Laplacian without their rows and columns.
    With `samples`, it solves only at that many evenly spaced Q, and at 1, 4, 16 ... before the
    first of them. The graph must be connected.

    >>> import networkx as nx
    >>> result = cycleratio.pinning_control(nx.complete_graph(5), range(5), max_pinned=2)
    >>> result.pinned, result.curve.round(6)
    (array([1, 2]), array([1. , 0.5]))
    """
    opts = options(threads, progress)
    last = None if max_pinned is None else whole(max_pinned, "max_pinned", 1)
    solved = None if samples is None else whole(samples, "samples", 1)
    compact, nodes = convert_with_nodes(graph)
    numbers = read_order(order, compact, nodes)
    return PinningResult(*run(_native.pinning_control, opts, compact, numbers, last, solved))


def pinning_curve(
    graph: GraphLike, order: Items, *, max_pinned: int | None = None,
    threads: int | None = None, progress: Progress = None,
) -> NDArray[np.float64]:
    """The `curve` of `pinning_control`: 1 / μ for Q = 1 ... `max_pinned`.

    >>> import networkx as nx
    >>> cycleratio.pinning_curve(nx.complete_graph(7), range(7)).round(6)
    array([1. , 0.5])
    """
    return pinning_control(
        graph, order, max_pinned=max_pinned, threads=threads, progress=progress
    ).curve


def pinning_efficiency(
    graph: GraphLike, order: Items, *,
    max_pinned: int | None = None, samples: int | None = None,
    threads: int | None = None, progress: Progress = None,
) -> float:
    """P, the mean of `pinning_curve`. The lower it is, the better `order` controls the graph.

    >>> import networkx as nx
    >>> round(cycleratio.pinning_efficiency(nx.complete_graph(7), range(7)), 6)
    0.75
    """
    return pinning_control(
        graph, order, max_pinned=max_pinned, samples=samples, threads=threads, progress=progress
    ).efficiency


def epidemic_threshold(
    graph: GraphLike, *, threads: int | None = None, progress: Progress = None
) -> float:
    """β_c = <k> / (<k²> - <k>), which is above 1 on a graph as sparse as a path.

    >>> import networkx as nx
    >>> cycleratio.epidemic_threshold(nx.petersen_graph())
    0.5
    """
    return run(_native.epidemic_threshold, options(threads, progress), convert(graph)[0])


def epidemic_spreading(
    graph: GraphLike, seeds: Items, *,
    beta: float | None = None, gamma: float = 1.0, steps: int = 10, runs: int = 1000,
    seed: Seed = 1, threads: int | None = None, progress: Progress = None,
    max_result_bytes: int | None = None,
) -> SpreadingResult:
    """Synchronous SIR from the nodes `seeds`, as the mean of `runs` outbreaks.

    In each step every infected node infects each neighbour with the probability `beta`, by default
    `epidemic_threshold`, and then recovers with the probability `gamma`. `seed` is the seed of the
    random numbers.
    The default `seed` gives the same result in every call; `seed=None` gives a new one.

    >>> import networkx as nx
    >>> cycleratio.epidemic_spreading(nx.path_graph(5), [2], beta=1, steps=3).curve
    array([1., 3., 5., 5.])
    """
    opts = options(threads, progress, max_result_bytes=max_result_bytes)
    compact, nodes = convert_with_nodes(graph)
    return SpreadingResult(*run(
        _native.epidemic_spreading, opts, compact, read_seeds(seeds, compact, nodes),
        None if beta is None else real(beta, "beta"), real(gamma, "gamma"),
        whole(steps, "steps"), whole(runs, "runs", 1), read_seed(seed),
    ))


def spreading_curve(
    graph: GraphLike, seeds: Items, *,
    beta: float | None = None, gamma: float = 1.0, steps: int = 10, runs: int = 1000,
    seed: Seed = 1, threads: int | None = None, progress: Progress = None,
    max_result_bytes: int | None = None,
) -> NDArray[np.float64]:
    """The `curve` of `epidemic_spreading`: the mean number ever infected by step 0 ... `steps`.

    The default `seed` gives the same result in every call; `seed=None` gives a new one.

    >>> import networkx as nx
    >>> cycleratio.spreading_curve(nx.path_graph(5), [0], beta=1, steps=3)
    array([1., 2., 3., 4.])
    """
    return epidemic_spreading(
        graph, seeds, beta=beta, gamma=gamma, steps=steps, runs=runs, seed=seed,
        threads=threads, progress=progress, max_result_bytes=max_result_bytes,
    ).curve


def mean_distance(
    graph: GraphLike, *, threads: int | None = None, progress: Progress = None
) -> float:
    """The mean distance over the pairs of distinct nodes that a path joins.

    >>> import networkx as nx
    >>> cycleratio.mean_distance(nx.cycle_graph(5))
    1.5
    """
    return run(_native.mean_distance, options(threads, progress), convert(graph)[0])


def approximate_mean_distance(
    graph: GraphLike, samples: int, seed: Seed = 1, *,
    threads: int | None = None, progress: Progress = None,
) -> float:
    """The mean distance from `samples` random nodes to those that they reach.

    The default `seed` gives the same result in every call; `seed=None` gives a new one.

    >>> import networkx as nx
    >>> cycleratio.approximate_mean_distance(nx.cycle_graph(5), samples=2)
    1.5
    """
    return run(
        _native.approximate_mean_distance, options(threads, progress), convert(graph)[0],
        whole(samples, "samples", 1), read_seed(seed),
    )


def mean_clustering(
    graph: GraphLike, *, threads: int | None = None, progress: Progress = None
) -> float:
    """The mean fraction of a node's pairs of neighbours that are joined; 0 below degree 2.

    >>> import networkx as nx
    >>> cycleratio.mean_clustering(nx.lollipop_graph(4, 1))
    0.7
    """
    return run(_native.mean_clustering, options(threads, progress), convert(graph)[0])
