"""Scores from this package or any other, and the nodes that they belong to."""

import numbers
import reprlib
from collections.abc import Hashable, ItemsView, Sequence, Set
from decimal import Decimal
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .._arguments import is_from, iterate, type_name, warn
from .._interruptible import aside, blocks
from .._nodes import Labels, Nodes, numbers_of
from .containers import (
    are_equal, as_line, element_of, has_default_index, is_mapping, is_series, is_sparse,
)
from .labels import is_whole, number_in
from .libraries import is_graph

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
        if not are_large_counts(floats):
            return floats
        _, places = aside(len(floats), partial(np.unique, self.values, return_inverse=True))
        return self._replace(values=places).as_floats()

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
                hint = "; it has pandas' default index, so index it by node"
                raise KeyError(
                    f"{self.name} has no score for the node {node!r} of {owner}"
                    + (hint if self.has_default_labels else "")
                )
            positions[number] = unused.pop(node)
        if unused:
            raise KeyError(f"{self.name} has the node {next(iter(unused))!r}, which {owner} lacks")
        return Scores(self.name, nodes, self.values[positions])


def paired(first: Scores, second: Scores) -> Scores:
    """The second scores, in the order of the first."""
    for one, other in (first, second), (second, first):
        is_in_turn = other.labels is None or all(v == i for i, v in enumerate(other.labels))
        if one.labels is None and not is_in_turn:
            raise ValueError(
                f"{one.name} goes by position and {other.name} by node;"
                " give both by node, as with dict(zip(nodes, scores))"
            )
    aligned = second.in_order_of(first.nodes(), first.name)
    if not are_equal(aligned.values, second.values):
        for one, other in (first, second), (second, first):
            if one.has_default_labels:
                _warn_of_default_labels(one.name, other.name)
    return aligned


def read_scores_for(nodes: Nodes, scores: Any, name: str) -> Scores:
    """The scores of the nodes of a graph, in their order."""
    read = read_scores(scores, name)
    if read.labels is None:
        if len(read.values) != nodes.count:
            raise ValueError(f"{name} has {len(read.values)} scores for {nodes.count} nodes")
        _warn_of_positions(read, nodes)
        return read
    named = nodes.by_name()
    if named is not None and _goes_by_name(read, nodes, named):
        return read.in_order_of(named.all(), "the graph")
    aligned = read.in_order_of(nodes.all(), "the graph")
    if read.has_default_labels and not are_equal(aligned.values, read.values):
        _warn_of_default_labels(name, "the graph")
    # rustworkx's own results always go by index.
    is_by_index = is_from("rustworkx", "CentralityMapping", scores)
    if named is not None and not is_by_index and named.find_all(read.labels) is not None:
        if not are_equal(aligned.values, read.in_order_of(named.all(), "the graph").values):
            warn(
                f"{name} is taken by index, although the graph has other nodes with these integers"
                " as their names. To choose, pass a list in the graph's order of nodes:"
                " [scores[name] for name in names], or [scores[index] for index in indices]."
            )
    return aligned


def _goes_by_name(read: Scores, nodes: Nodes, named: Nodes) -> bool:
    keys = read.nodes()
    # Keys in the order of the names were made from the names.
    if tuple(keys) == named.labels or (len(keys) > 0 and isinstance(keys[0], str)):
        return True
    return nodes.find_all(keys) is None and named.find_all(keys) is not None


def _warn_of_default_labels(name: str, owner: str) -> None:
    warn(
        f"{name} has pandas' default index, whose numbers are taken as nodes, not as positions"
        f" among those of {owner}. For nodes, pass scores.to_dict(); for positions, pass"
        " dict(zip(nodes, scores))."
    )


def _warn_of_positions(read: Scores, nodes: Nodes) -> None:
    """Where the nodes are integers out of order, an array may as well go by these integers."""
    if nodes.labels is None:
        return
    integers: list[Any] = []
    for label in nodes.labels:
        integers.append(number_in(label) if isinstance(label, str) else label)
        if not is_whole(integers[-1]):
            return
    ascending = sorted(range(nodes.count), key=integers.__getitem__)
    if not are_equal(read.values[ascending], read.values):
        warn(
            f"{read.name} is taken in the graph's order of nodes, {reprlib.repr(nodes.labels)}, and"
            " not in ascending order of nodes. For the graph's order, pass dict(zip(graph.nodes,"
            " scores)); for ascending order, pass dict(zip(sorted(graph.nodes, key=int), scores))."
        )


def are_large_counts(floats: NDArray[np.float64]) -> bool:
    parts = [floats[block] for block in blocks(len(floats))]
    return all((part == np.floor(part)).all() for part in parts) and any(
        ((abs(part) >= _SMALL_COUNT) & np.isfinite(part)).any() for part in parts
    )


def read_scores(scores: Any, name: str) -> Scores:
    """Takes a mapping or a Series by node, or an array or any other iterable by position."""
    labels = None
    has_default_labels = False
    if is_sparse(scores) and (scores.ndim == 1 or 1 in scores.shape):
        scores = scores.toarray()
    scores = as_line(scores)
    if _lists_nodes_with_scores(scores):
        scores = {node: score for node, score in scores}
    if is_series(scores):
        if not scores.index.is_unique:
            twice = scores.index[scores.index.duplicated()].tolist()[0]
            raise ValueError(f"{name} has the node {twice!r} twice")
        has_default_labels = has_default_index(scores)
        labels, scores = [node for node in scores.index], scores.to_numpy()
    elif is_mapping(scores) and not is_sparse(scores):
        labels, scores = [node for node in scores.keys()], scores.values()
        if labels and element_of(labels[0]) is not labels[0]:
            labels = [element_of(node) for node in labels]
            if len(set(labels)) < len(labels):
                raise ValueError(f"{name} has keys that hold the same node")

    if isinstance(scores, Set) or is_graph(scores):
        raise TypeError(f"{name} is a {type_name(scores)}, and must hold a score for each node")
    if len(getattr(scores, "shape", [0])) != 1:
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


def _lists_nodes_with_scores(scores: object) -> bool:
    views = "networkx.classes.reportviews"
    return (
        isinstance(scores, ItemsView) or is_from(views, "DiDegreeView", scores)
        or is_from(views, "NodeDataView", scores)
    )


def _array_of(scores: list[Any], labels: Labels, name: str) -> NDArray[Any]:
    dtype: type = float
    for position, score in enumerate(scores):
        if type(score) is float:
            continue
        if type(score) is not int:
            scores[position] = score = element_of(score)
        if not isinstance(score, (int, numbers.Real, np.bool_, Decimal)):
            node = position if labels is None else labels[position]
            is_pair = isinstance(score, tuple) and len(score) == 2
            raise TypeError(
                f"{name} has {reprlib.repr(score)} for the node {node!r}, and not a real number"
                + ("; for pairs of a node and its score, pass dict(pairs)" if is_pair else "")
            )
        if isinstance(score, (int, np.integer)) and abs(int(score)) > 2**53:
            dtype = object
    values: NDArray[Any] = np.empty(len(scores), dtype)
    for block in blocks(len(scores)):
        values[block] = scores[block]
    return values
