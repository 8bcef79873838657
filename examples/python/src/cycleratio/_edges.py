"""Lists of edges and of neighbours, as compact graphs."""

import numbers
from array import array
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._arguments import DEFAULT_OPTIONS, is_from, iterate, located
from ._interruptible import blocks, python_items
from ._nodes import Numbering


def from_neighbors(rows: Iterable[Iterable[int]]) -> _native.CompactGraph:
    starts = array("q", [0])
    targets = array("i")
    for row in rows:
        targets.fromlist(list(row))
        starts.append(len(targets))
    return _native.from_rows(DEFAULT_OPTIONS, np.asarray(starts), np.asarray(targets))


def from_labelled_pairs(pairs: Any) -> tuple[_native.CompactGraph, tuple[Hashable, ...]]:
    numbering = Numbering()
    ends = _ends_of_pairs(_rows(pairs), numbering.__getitem__)
    return _native.from_ends(DEFAULT_OPTIONS, len(numbering), ends), tuple(numbering)


def from_numbered_pairs(pairs: Any, n: int) -> _native.CompactGraph:
    def number(node: Any) -> int:
        # np.loadtxt gives whole floats.
        if type(node) is not int and not issubclass(type(node), numbers.Real):
            raise TypeError(f"the node {node!r} is no integer, though n is given")
        if not 0 <= node < n or node % 1:
            raise ValueError(f"the node {node!r} is not an integer from 0 to n - 1 = {n - 1}")
        return int(node)

    ends = _ends_of_table(pairs, n) if _is_table(pairs) else None
    if ends is None:
        ends = _ends_of_pairs(_rows(pairs), number)
    return _native.from_ends(DEFAULT_OPTIONS, n, ends)


def _is_table(pairs: Any) -> bool:
    if isinstance(pairs, np.ndarray):
        # An array of one dimension may hold tuples or records, and an empty one has any shape.
        if pairs.ndim == 1 and (pairs.dtype.kind in "OV" or pairs.size == 0):
            return False
    elif not is_from("pandas", "DataFrame", pairs):
        return False
    if pairs.ndim != 2 or pairs.shape[1] != 2:
        raise ValueError(
            f"pairs has the shape {pairs.shape}, and must have two columns: the ends of each edge"
        )
    return True


def _columns(table: Any, block: slice) -> list[Any]:
    """Each on its own, since a DataFrame as one array would turn integers into floats."""
    if isinstance(table, np.ndarray):
        rows = np.asarray(table[block]) if isinstance(table, np.matrix) else table[block]
        return [rows[:, side] for side in (0, 1)]
    return [table.iloc[block, side] for side in (0, 1)]


def _rows(pairs: Any) -> Iterator[Any]:
    if _is_table(pairs):
        for block in blocks(len(pairs), 1 << 14):
            yield from zip(*(column.tolist() for column in _columns(pairs, block)))
    elif isinstance(pairs, np.ndarray):
        yield from python_items(pairs)
    else:
        yield from iterate(pairs, "pairs", "pairs of nodes")


def _ends_of_pairs(pairs: Iterable[Any], number: Callable[[Any], int]) -> NDArray[np.uint32]:
    ends = array("I")
    for pair in pairs:
        try:
            if isinstance(pair, (str, bytes)):
                raise TypeError("text is no pair of nodes")
            u, v = pair
            ends.append(number(u))
            ends.append(number(v))
        except (TypeError, ValueError) as error:
            raise located(error, "pairs", pair, len(ends) // 2) from None
    return np.asarray(ends)


def _ends_of_table(table: Any, n: int) -> NDArray[np.uint32] | None:
    """The quick way for columns of numbers. None leaves it to the slow one to name the fault."""
    ends = np.empty((len(table), 2), np.uint32)
    for block in blocks(len(table)):
        for side, column in enumerate(_columns(table, block)):
            nodes = np.asarray(column)
            if nodes.dtype.kind not in "iuf" or is_from("numpy.ma", "MaskedArray", column):
                return None
            if not (0 <= nodes.min().item() and nodes.max().item() < n):
                return None
            ends[block, side] = nodes
            if (ends[block, side] != nodes).any():
                return None
    return ends.ravel()
