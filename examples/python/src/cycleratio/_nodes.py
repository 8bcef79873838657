"""The user's nodes, and the numbers 0 ... n - 1 that the library knows them by."""

import operator
import sys
from array import array
from collections.abc import Hashable, Iterable, Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._arguments import iterate
from ._interruptible import python_items

# A dict by node or a NumPy array, as the graph decides. As a union, it would have type checkers
# refuse each use of a result.
PerNode: TypeAlias = Any
# None where the nodes are their own numbers.
Labels: TypeAlias = Sequence[Hashable] | None


def per_node(labels: Labels, values: NDArray[Any]) -> PerNode:
    if labels is None:
        return values
    return {node: value for node, value in zip(labels, values.data)}


def numbers_of(labels: Iterable[Hashable]) -> dict[Hashable, int]:
    return {node: number for number, node in enumerate(labels)}


def is_missing(node: object) -> bool:
    """Whether it is None, NaN, NaT or pandas' NA, which stand for an empty cell."""
    if node is None or node is getattr(sys.modules.get("pandas"), "NA", None):
        return True
    return bool(node != node)


class Numbering(dict[Hashable, int]):
    """Numbers nodes as they first appear."""

    def __missing__(self, node: Hashable) -> int:
        if is_missing(node):
            raise ValueError(f"{node!r} is a missing value, not a node")
        self[node] = number = len(self)
        return number


class Nodes:
    """The nodes of a graph, in order."""

    __slots__ = ("count", "labels", "_numbers")

    def __init__(self, count: int, labels: Labels) -> None:
        self.count = count
        self.labels = labels
        self._numbers: dict[Hashable, int] | None = None

    def all(self) -> Sequence[Hashable]:
        return range(self.count) if self.labels is None else self.labels

    def number(self, node: Any, name: str) -> int:
        """`name` is the argument that gave the node."""
        try:
            if self.labels is not None:
                if self._numbers is None:
                    self._numbers = numbers_of(self.labels)
                return self._numbers[node]
            if 0 <= (number := operator.index(node)) < self.count:
                return number
        except KeyError:
            pass
        except TypeError:
            kind = "an integer" if self.labels is None else "hashable"
            raise TypeError(f"{name}: {node!r} is no node, since it is not {kind}") from None
        raise KeyError(f"{name}: the node {node!r} is not in the graph")

    def distinct(self, nodes: Any, name: str, *, needs_all: bool = False) -> NDArray[np.uint32]:
        """The numbers of nodes, of which none may come twice."""
        if isinstance(nodes, np.ndarray) and nodes.ndim == 1 and nodes.dtype.kind in "iuf":
            nodes = python_items(nodes)
        numbers = array("I")
        is_listed = bytearray(self.count)
        for node in iterate(nodes, name, "nodes"):
            number = self.number(node, name)
            if is_listed[number]:
                raise ValueError(f"{name} has the node {node!r} twice")
            is_listed[number] = True
            numbers.append(number)
        if needs_all and len(numbers) < self.count:
            raise ValueError(
                f"{name} lacks {self.count - len(numbers)} of the graph's {self.count} nodes,"
                f" such as {self.all()[is_listed.index(False)]!r}"
            )
        return np.asarray(numbers)

    def order(self, order: Any) -> NDArray[np.uint32]:
        # Scores would pass for their keys, and a set for some order.
        if isinstance(order, (dict, set, frozenset)):
            raise TypeError(
                f"order must list the nodes, most important first, and is a {type(order).__name__};"
                " ranking(scores) gives such a list"
            )
        return self.distinct(order, "order", needs_all=True)
