"""The functions that take a score for each node, from this package or any other."""

import numbers
import reprlib
import warnings
from collections.abc import Hashable, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._arguments import Progress, is_from, iterate, options, real, type_name
from ._interruptible import aside, blocks, run
from ._nodes import Labels, PerNode, numbers_of, per_node

# Whole numbers below this are too far apart, for their size, to be taken as tied.
_SMALL_COUNT = 1e9


class Scores(NamedTuple):
    """An argument that holds scores. Without labels, they belong to the nodes 0, 1, 2 ..."""

    name: str
    labels: Labels
    # Of a real dtype, or Python's own numbers where no dtype holds them all.
    values: NDArray[Any]
    # Those of a Series that was given no index, and may be meant by position.
    has_default_labels: bool = False

    def nodes(self) -> Sequence[Hashable]:
        return range(len(self.values)) if self.labels is None else self.labels

    def as_floats(self) -> NDArray[np.float64]:
        floats = np.empty(len(self.values))
        try:
            for block in blocks(len(floats)):
                floats[block] = self.values[block]
        except OverflowError:
            raise OverflowError(f"{self.name} has a score that is too large for a float") from None
        return floats

    def for_ranking(self) -> NDArray[np.float64]:
        """Floats with the order and the ties of the scores."""
        floats = self.as_floats()
        if not _are_large_counts(floats):
            return floats
        _, places = aside(len(floats), partial(np.unique, self.values, return_inverse=True))
        return self._replace(values=places).as_floats()

    def check_positions(self, nodes: Sequence[Hashable], owner: str) -> None:
        """Positions surely stand for the nodes of `owner` only if those are 0, 1, 2 ... in turn."""
        if self.labels is not None and not self.has_default_labels:
            return
        if isinstance(nodes, range) or all(node == place for place, node in enumerate(nodes)):
            return
        if self.labels is None:
            raise ValueError(
                f"{self.name} goes by position and {owner} by node;"
                " give both by node, as with dict(zip(nodes, scores))"
            )
        warnings.warn(
            f"{self.name} has pandas' default index, whose numbers are taken as nodes, not as"
            f" positions among those of {owner}; index it by node", stacklevel=4
        )

    def in_order_of(self, nodes: Sequence[Hashable], owner: str) -> "Scores":
        """The scores of `nodes`, which are those of the argument `owner`. No other may have one."""
        if len(self.values) != len(nodes) and self.labels is None:
            raise ValueError(f"{self.name} has {len(self.values)} scores for {len(nodes)} nodes")
        if self.labels is None and isinstance(nodes, range):
            return self
        unused = numbers_of(self.nodes())
        positions = np.empty(len(nodes), np.intp)
        for number, node in enumerate(nodes):
            if node not in unused:
                raise KeyError(f"{self.name} has no score for the node {node!r} of {owner}")
            positions[number] = unused.pop(node)
        if unused:
            raise KeyError(f"{self.name} has the node {next(iter(unused))!r}, which {owner} lacks")
        return Scores(self.name, nodes, self.values[positions])


def _paired(first: Scores, second: Scores) -> Scores:
    """The second scores, in the order of the first."""
    first.check_positions(second.nodes(), second.name)
    second.check_positions(first.nodes(), first.name)
    return second.in_order_of(first.nodes(), first.name)


def _are_large_counts(floats: NDArray[np.float64]) -> bool:
    parts = [floats[block] for block in blocks(len(floats))]
    return all((part == np.floor(part)).all() for part in parts) and any(
        ((abs(part) >= _SMALL_COUNT) & np.isfinite(part)).any() for part in parts
    )


def read_scores(scores: Any, name: str) -> Scores:
    """Takes a mapping or a Series by node, or an array or any other iterable by position."""
    labels = None
    has_default_labels = False
    if is_from("networkx.classes.reportviews", "DiDegreeView", scores):
        scores = {node: degree for node, degree in scores}
    if is_from("pandas", "Series", scores):
        if not scores.index.is_unique:
            twice = scores.index[scores.index.duplicated()].tolist()[0]
            raise ValueError(f"{name} has the node {twice!r} twice")
        index = scores.index
        has_default_labels = is_from("pandas", "RangeIndex", index) and index.name is None
        labels, scores = [node for node in index], scores.to_numpy()
    elif hasattr(scores, "keys") and callable(getattr(scores, "values", None)):
        labels, scores = [node for node in scores.keys()], scores.values()

    if isinstance(scores, (set, frozenset)) or is_from("networkx", "Graph", scores):
        raise TypeError(f"{name} is a {type_name(scores)}, and must hold a score for each node")
    if getattr(scores, "ndim", 1) != 1:
        raise ValueError(f"{name} has the shape {scores.shape}, and must have one dimension")
    if type(scores) is np.ndarray and scores.dtype.kind in "biuf":
        values = scores
    else:
        values = _array_of([score for score in iterate(scores, name, "scores")], labels, name)

    read = Scores(name, labels, values, has_default_labels)
    for block in blocks(len(values)):
        for position in np.flatnonzero(values[block] != values[block]):
            node = read.nodes()[block.start + position]
            raise ValueError(f"{name} has NaN for the node {node!r}, which gives it no rank")
    return read


def _array_of(scores: list[Any], labels: Labels, name: str) -> NDArray[Any]:
    dtype: type = float
    for position, score in enumerate(scores):
        if type(score) is float:
            continue
        if not isinstance(score, (int, numbers.Real, np.bool_)):
            node = position if labels is None else labels[position]
            raise TypeError(
                f"{name} has {reprlib.repr(score)} for the node {node!r}, and not a real number"
            )
        if isinstance(score, (int, np.integer)) and abs(int(score)) > 2**53:
            dtype = object
    values: NDArray[Any] = np.empty(len(scores), dtype)
    for block in blocks(len(scores)):
        values[block] = scores[block]
    return values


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


def equalize_ties(scores: Any, *, threads: int | None = None, progress: Progress = None) -> PerNode:
    """The scores as floats, with those that `ranking` takes as tied made equal.

    This package's own results come so already.

    >>> equal = cycleratio.equalize_ties({"a": 0.3, "b": 0.1 + 0.2})
    >>> equal["a"] == equal["b"]
    True
    """
    opts = options(threads, progress)
    read = read_scores(scores, "scores")
    floats = read.as_floats()
    equal = floats if _are_large_counts(floats) else run(_native.equalize_ties, opts, floats)
    return per_node(read.labels, equal)


def kendall_tau(
    x: Any, y: Any, *, threads: int | None = None, progress: Progress = None
) -> float | None:
    """Kendall's tau-b of two sets of scores, paired by node, with the ties of `ranking`.

    None when either is constant.

    >>> cycleratio.kendall_tau({"a": 1, "b": 2, "c": 3}, {"c": 0.1, "b": 0.2, "a": 0.3})
    -1.0
    """
    opts = options(threads, progress)
    first = read_scores(x, "x")
    second = _paired(first, read_scores(y, "y"))
    return run(_native.kendall_tau, opts, first.for_ranking(), second.for_ranking())


def mixed_index(
    r: Any, other: Any, epsilon: float, *, threads: int | None = None, progress: Progress = None
) -> PerNode:
    """r + epsilon × other, paired by node. A small epsilon ranks the nodes that are on no cycle.

    >>> cycleratio.mixed_index({"a": 3.0, "b": 0.0}, {"a": 2, "b": 1}, 0.25)
    {'a': 3.5, 'b': 0.25}
    """
    opts = options(threads, progress)
    first = read_scores(r, "r")
    second = _paired(first, read_scores(other, "other"))
    weight = real(epsilon, "epsilon")
    mixed = run(_native.mixed_index, opts, first.as_floats(), second.as_floats(), weight)
    return per_node(first.labels, mixed)
