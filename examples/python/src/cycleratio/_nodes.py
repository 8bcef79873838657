"""The user's nodes, and the numbers 0 ... n - 1 that the library knows them by."""

import operator
from collections.abc import Hashable, Iterable, Sequence
from typing import Any, TypeAlias

from numpy.typing import NDArray

from ._arguments import is_from
from ._inputs.containers import element_of
from ._types import PerNode

# None where the nodes are their own numbers.
Labels: TypeAlias = Sequence[Hashable] | None


def per_node(labels: Labels, values: NDArray[Any]) -> PerNode[Any]:
    """A dict by node, or the array itself where the nodes are their own numbers."""
    if labels is None:
        return values  # type: ignore[return-value]
    return {node: value for node, value in zip(labels, values.data)}  # type: ignore[return-value]


def numbers_of(labels: Iterable[Hashable]) -> dict[Hashable, int]:
    return {node: number for number, node in enumerate(labels)}


class Nodes:
    """The nodes of a graph, in order.

    In igraph and rustworkx a node is an index, and may also have a name. An argument may use these
    `names`, but a result never does.
    """

    __slots__ = ("count", "labels", "names", "_numbers", "_named")

    def __init__(self, count: int, labels: Labels, names: Labels = None) -> None:
        self.count = count
        self.labels = labels
        self.names = names
        self._numbers: dict[Hashable, int] | None = None
        self._named: Nodes | None = None

    def all(self) -> Sequence[Hashable]:
        return range(self.count) if self.labels is None else self.labels

    def pairs(self, ends: NDArray[Any]) -> list[tuple[Any, Any]]:
        """The edges whose endpoints `ends` has in turn, as numbers."""
        numbers, nodes = iter(ends.data), self.all()
        return [(nodes[u], nodes[v]) for u, v in zip(numbers, numbers)]

    def by_name(self) -> "Nodes | None":
        """The same nodes with their names as labels."""
        if self._named is None and self.names is not None:
            self._named = Nodes(self.count, self.names)
        return self._named

    def number(self, node: Any, name: str) -> int:
        """`name` is the argument that gave the node."""
        try:
            if self.labels is not None:
                if self._numbers is None:
                    self._numbers = numbers_of(self.labels)
                return self._numbers[node]
            index = node if type(node) is int else _index_of(node)
            if 0 <= index < self.count:
                return index
            raise KeyError(node)
        except (KeyError, TypeError) as error:
            is_of_wrong_type = isinstance(error, TypeError)
        if (element := element_of(node)) is not node:
            return self.number(element, name)
        if is_of_wrong_type:
            kind = "an integer" if self.labels is None else "hashable"
            raise TypeError(f"{name}: {node!r} is no node, since it is not {kind}")
        raise KeyError(f"{name}: the node {node!r} is not in the graph")

    def find(self, node: object) -> int | None:
        try:
            return self.number(node, "node")
        except (KeyError, TypeError):
            return None

    def find_all(self, nodes: Iterable[object]) -> list[int] | None:
        """Their numbers; None unless they are distinct nodes of the graph."""
        found: dict[int, None] = {}
        for node in nodes:
            if (number := self.find(node)) is None or number in found:
                return None
            found[number] = None
        return list(found)


def _index_of(node: Any) -> int:
    return operator.index(node.index if is_from("igraph", "Vertex", node) else node)
