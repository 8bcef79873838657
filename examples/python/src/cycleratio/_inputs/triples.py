"""Rows of edges that are not plain pairs, above all (source, target, weight)."""

import numbers
from array import array
from collections.abc import Hashable, Mapping, Sequence, Set
from decimal import Decimal
from itertools import islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .. import _native
from .._arguments import DEFAULT_OPTIONS, warn
from .containers import element_of, unwrapped
from .labels import is_missing, is_whole, number_in

# Fewer distinct integers than this are too few to look like a column of nodes. A tuple of three is
# the usual form of a weighted edge, so it takes more.
_FEWEST_NODES_IN_LISTS = 4
_FEWEST_NODES_IN_TUPLES = 8


class Triples:
    """Drops the weights of edges, and remembers whether they could mean something else."""

    def __init__(self) -> None:
        self._count = 0
        self._rows_of_weight_zero = array("q")
        self._fewest_nodes = _FEWEST_NODES_IN_TUPLES
        # None once a weight was seen that cannot be a further node.
        self._whole_weights: set[Any] | None = set()

    def endpoints_of(self, row: Any, position: int) -> Sequence[Any]:
        if isinstance(row, (str, bytes)):
            raise TypeError("text is no pair of nodes")
        if type(row) is not tuple and not isinstance(row, np.ndarray):
            row = unwrapped(row)
        cells = tuple(islice(row, 4))
        if len(cells) == 2:
            return cells
        if len(cells) != 3 or isinstance(row, (Set, Mapping)):
            raise ValueError(
                "an edge is two nodes, and may have a weight as its third item; for a sequence of"
                " sources and one of targets use zip(sources, targets)"
            )
        for node in cells[:2]:
            if isinstance(node, float) and node % 1 > 0:
                raise ValueError(f"{node!r} looks like a weight, which must be the third item")
        if isinstance(row, list):
            self._fewest_nodes = _FEWEST_NODES_IN_LISTS
        self._note(_weight_of(cells[2]), cells[1], position)
        return cells[:2]

    def _note(self, weight: Any, target: Any, position: int) -> None:
        self._count += 1
        if weight == 0:
            self._rows_of_weight_zero.append(position)
        if self._whole_weights is not None:
            if is_whole(weight) and is_whole(target) and weight != target:
                self._whole_weights.add(weight)
            else:
                self._whole_weights = None

    def warn_of_other_readings(self, ends: NDArray[np.uint32], labels: Sequence[Hashable]) -> None:
        if self._may_be_nodes(ends, labels):
            warn(
                "the third items of pairs are taken as weights, although they look like nodes. If"
                " they are weights, pass only the first two items of each edge; if they are nodes,"
                " pass the pairs that they form, or use hypergraph_cycle_ratio."
            )
        elif self._do_zeros_matter(ends.reshape(-1, 2), len(labels)):
            warn(
                f"pairs has {len(self._rows_of_weight_zero)} rows of weight 0, which are taken as"
                " edges, since weights are ignored. If 0 means no edge, drop these rows; otherwise"
                " pass only the first two items of each edge."
            )

    def _may_be_nodes(self, ends: NDArray[np.uint32], labels: Sequence[Hashable]) -> bool:
        if not self._whole_weights:
            return False
        if self._count < len(ends) // 2:
            # Rows of two and of three integers are lists of neighbours or hyperedges.
            return True
        if len(self._whole_weights) < self._fewest_nodes:
            return False
        targets = {labels[number] for number in ends[1::2].data}
        nodes = targets.union(labels[number] for number in ends[0::2].data)
        shared = len(nodes & self._whole_weights)
        return 2 * shared >= len(self._whole_weights) and 3 * shared >= len(targets)

    def _do_zeros_matter(self, edges: NDArray[np.uint32], node_count: int) -> bool:
        """Not where every edge has a row of weight 0: those are the keys of a multigraph."""
        def count_of(rows: NDArray[np.uint32]) -> int:
            return _native.from_ends(DEFAULT_OPTIONS, node_count, rows.ravel()).edge_count

        zeros = np.asarray(self._rows_of_weight_zero)
        if len(zeros) == 0:
            return False
        return max(count_of(edges[zeros]), count_of(np.delete(edges, zeros, 0))) < count_of(edges)


def _weight_of(cell: Any) -> Any:
    """A number, or None for an empty cell or for NetworkX's dict of attributes."""
    if type(cell) is float or type(cell) is int:
        return cell
    cell = element_of(cell)
    if isinstance(cell, (numbers.Real, Decimal, np.bool_)):
        return cell
    if isinstance(cell, str):
        if (number := number_in(cell)) is not None or not cell.strip():
            return number
    elif isinstance(cell, Mapping) or (isinstance(cell, Hashable) and is_missing(cell)):
        return None
    raise ValueError(f"its third item {cell!r} is no weight; pass only the two endpoints")
