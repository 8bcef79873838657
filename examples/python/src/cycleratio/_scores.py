"""The functions that take a score for each node, from this package or any other."""

from typing import Any, overload

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._arguments import Progress, options, read_seed, real
from ._inputs.scores import are_large_counts, paired, read_scores
from ._interruptible import run
from ._nodes import per_node
from ._types import Keyed, Order, Paired, PerNode, Placed, ScoresLike, Seed, Unknown


@overload
def ranking(
    scores: Unknown, *, threads: int | None = None, progress: Progress = None
) -> Order: ...


@overload
def ranking(
    scores: Keyed, *, threads: int | None = None, progress: Progress = None
) -> list[Any]: ...


@overload
def ranking(
    scores: Placed, *, threads: int | None = None, progress: Progress = None
) -> NDArray[np.int64]: ...


@overload
def ranking(
    scores: Paired, *, threads: int | None = None, progress: Progress = None
) -> list[Any]: ...


def ranking(scores: Any, *, threads: int | None = None, progress: Progress = None) -> Any:
    """The nodes, highest score first: a list for a dict or a Series, and else an array of indices.

    Scores that follow each other within 1e-10 relative are tied, and ties keep their order. Scores
    that are all whole numbers are counts, and are tied only when they are equal.

    >>> cycleratio.ranking({"a": 0.3, "b": 2.0, "c": 0.1 + 0.2})
    ['b', 'a', 'c']
    >>> cycleratio.ranking([0.3, 2.0, 0.1 + 0.2])
    array([1, 0, 2])
    """
    opts = options(threads, progress)
    read = read_scores(scores, "scores")
    order = run(_native.ranking, opts, read.for_ranking())
    return order if read.labels is None else [read.labels[number] for number in order.data]


@overload
def shuffled_ranking(
    scores: Unknown, seed: Seed = 1, *, threads: int | None = None, progress: Progress = None
) -> Order: ...


@overload
def shuffled_ranking(
    scores: Keyed, seed: Seed = 1, *, threads: int | None = None, progress: Progress = None
) -> list[Any]: ...


@overload
def shuffled_ranking(
    scores: Placed, seed: Seed = 1, *, threads: int | None = None, progress: Progress = None
) -> NDArray[np.int64]: ...


@overload
def shuffled_ranking(
    scores: Paired, seed: Seed = 1, *, threads: int | None = None, progress: Progress = None
) -> list[Any]: ...


def shuffled_ranking(
    scores: Any, seed: Seed = 1, *, threads: int | None = None, progress: Progress = None
) -> Any:
    """`ranking`, with tied nodes in a random order, so that the order of the nodes favours none.

    The default `seed` gives the same result in every call; `seed=None` gives a new one.

    >>> scores = {"a": 1, "b": 2, "c": 1}
    >>> sorted({"".join(cycleratio.shuffled_ranking(scores, seed)) for seed in range(20)})
    ['bac', 'bca']
    """
    opts = options(threads, progress)
    read = read_scores(scores, "scores")
    order = run(_native.shuffled_ranking, opts, read.for_ranking(), read_seed(seed))
    return order if read.labels is None else [read.labels[number] for number in order.data]


def monotonicity(
    scores: ScoresLike, *, threads: int | None = None, progress: Progress = None
) -> float:
    """The square of the fraction of pairs of nodes that are not tied: 1 if none is, 0 if all are.

    The ties are those of `ranking`. There must be at least two scores.

    >>> import networkx as nx
    >>> round(cycleratio.monotonicity(nx.karate_club_graph().degree), 4)
    0.7079
    """
    opts = options(threads, progress)
    return run(_native.monotonicity, opts, read_scores(scores, "scores").for_ranking())


def equalize_ties(
    scores: ScoresLike, *, threads: int | None = None, progress: Progress = None
) -> PerNode[float]:
    """The scores as floats, with those that `ranking` takes as tied made equal.

    This package's own results come so already.

    >>> equal = cycleratio.equalize_ties({"a": 0.3, "b": 0.1 + 0.2})
    >>> equal["a"] == equal["b"]
    True
    """
    opts = options(threads, progress)
    read = read_scores(scores, "scores")
    floats = read.as_floats()
    equal = floats if are_large_counts(floats) else run(_native.equalize_ties, opts, floats)
    return per_node(read.labels, equal)


def kendall_tau(
    x: ScoresLike, y: ScoresLike, *, threads: int | None = None, progress: Progress = None
) -> float | None:
    """Kendall's tau-b of two sets of scores, paired by node, with the ties of `ranking`.

    None when either is constant.

    >>> cycleratio.kendall_tau({"a": 1, "b": 2, "c": 3}, {"c": 0.1, "b": 0.2, "a": 0.3})
    -1.0
    """
    opts = options(threads, progress)
    first = read_scores(x, "x")
    second = paired(first, read_scores(y, "y"))
    return run(_native.kendall_tau, opts, first.for_ranking(), second.for_ranking())


def mixed_index(
    r: ScoresLike, other: ScoresLike, epsilon: float, *,
    threads: int | None = None, progress: Progress = None,
) -> PerNode[float]:
    """r + epsilon × other, paired by node. A small epsilon ranks the nodes that are on no cycle.

    >>> cycleratio.mixed_index({"a": 3.0, "b": 0.0}, {"a": 2, "b": 1}, 0.25)
    {'a': 3.5, 'b': 0.25}
    """
    opts = options(threads, progress)
    first = read_scores(r, "r")
    second = paired(first, read_scores(other, "other"))
    weight = real(epsilon, "epsilon")
    mixed = run(_native.mixed_index, opts, first.as_floats(), second.as_floats(), weight)
    return per_node(first.labels, mixed)
