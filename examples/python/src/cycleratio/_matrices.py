"""Adjacency matrices, dense and sparse, as compact graphs."""

from array import array
from collections.abc import Iterable, Iterator
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._arguments import DEFAULT_OPTIONS, MOST_NODES
from ._interruptible import BLOCK, aside, blocks


def _side(matrix: Any) -> int:
    shape = matrix.shape
    if len(shape) != 2 or shape[0] != shape[1]:
        raise ValueError(
            f"graph has the shape {shape}, and an adjacency matrix is square;"
            " for a list of edges use Graph.from_edges"
        )
    if matrix.dtype.kind not in "biuf":
        raise TypeError(f"graph has the dtype {matrix.dtype}, and must hold real numbers")
    side: int = shape[0]
    if side > MOST_NODES:
        raise OverflowError(f"graph has {side} rows, and the limit is {MOST_NODES}")
    return side


def _nan_at(row: object, column: object) -> ValueError:
    return ValueError(f"graph has NaN at [{row}, {column}]; an entry of 0 stands for no edge")


def from_dense(matrix: NDArray[Any]) -> _native.CompactGraph:
    n = _side(matrix)
    if type(matrix) is not np.ndarray:
        # A masked entry is no edge, and np.matrix has operators of its own.
        matrix = np.asarray(matrix.filled(0) if hasattr(matrix, "filled") else matrix)
    # A long double may be too small for a double.
    if n * n <= BLOCK and matrix.itemsize <= 8:
        small = _native.from_small_matrix(DEFAULT_OPTIONS, np.ascontiguousarray(matrix, np.float64))
        if small is not None:
            return small

    # Direction is ignored, so the lines that are read may be those that lie together in memory.
    by_columns = abs(matrix.strides[0]) < abs(matrix.strides[1])
    lines = matrix.T if by_columns else matrix
    starts = np.zeros(n + 1, np.int64)
    targets = array("i")
    for block in blocks(n, 1 + 4 * BLOCK // max(n, 1)):
        entries = lines[block]
        if entries.dtype.kind == "f" and np.isnan(entries).any():
            line, place = np.argwhere(np.isnan(entries))[0] + (block.start, 0)
            raise _nan_at(place, line) if by_columns else _nan_at(line, place)
        sources, ends = np.divmod(np.flatnonzero(entries != 0), n)
        starts[1:][block] = len(targets) + np.bincount(sources, minlength=len(entries)).cumsum()
        targets.frombytes(ends.astype(np.int32).tobytes())
    return _native.from_rows(DEFAULT_OPTIONS, starts, np.asarray(targets))


def from_sparse(matrix: Any) -> _native.CompactGraph:
    n = _side(matrix)
    # These two hold Python objects, and SciPy converts them in one long call.
    if matrix.format == "dok":
        return _from_entries(n, matrix.items())
    if matrix.format == "lil":
        return _from_entries(n, _entries_of_lists(matrix))
    rows = aside(n + matrix.nnz, partial(_without_zeros, matrix))
    return _native.from_rows(DEFAULT_OPTIONS, rows.indptr.astype(np.int64), rows.indices)


def _entries_of_lists(matrix: Any) -> Iterator[tuple[tuple[int, int], Any]]:
    for row, (columns, values) in enumerate(zip(matrix.rows, matrix.data)):
        for column, value in zip(columns, values):
            yield (row, column), value


def _from_entries(n: int, entries: Iterable[tuple[tuple[int, int], Any]]) -> _native.CompactGraph:
    ends = array("I")
    for place, value in entries:
        if value != value:
            raise _nan_at(*place)
        if value:
            ends.extend(place)
    return _native.from_ends(DEFAULT_OPTIONS, n, np.asarray(ends))


def _without_zeros(matrix: Any) -> Any:
    """The matrix or its transpose as CSR, with nothing stored for an entry that is 0."""
    rows = matrix if matrix.format in ("csr", "csc") else matrix.tocsr()
    if rows.data.min(initial=1) > 0:
        return rows
    # An entry is the sum of its repeats, which may cancel.
    rows = rows.copy()
    rows.check_format()
    rows.sum_duplicates()
    rows.eliminate_zeros()
    if np.isnan(rows.data).any():
        entries = rows.tocoo()
        first = np.isnan(entries.data).argmax()
        raise _nan_at(entries.row[first], entries.col[first])
    return rows
