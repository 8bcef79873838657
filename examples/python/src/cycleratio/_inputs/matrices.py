"""Adjacency matrices, dense and sparse, as compact graphs."""

from array import array
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .. import _native
from .._arguments import DEFAULT_OPTIONS, MOST_NODES, warn
from .._interruptible import BLOCK, aside, blocks
from .._nodes import numbers_of
from .containers import items_of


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


def is_plausible_adjacency(matrix: NDArray[Any]) -> bool:
    """Whether a square array of two or three rows is likelier a matrix than that many edges."""
    is_symmetric = len(matrix) > 2 and (matrix == matrix.T).all()
    return bool(is_symmetric or not matrix.diagonal().any() or np.isin(matrix, (0, 1)).all())


def _may_be_edges(matrix: NDArray[Any]) -> bool:
    """Whether a square array is two edges or three weighted ones, none of them a loop."""
    if len(matrix) not in (2, 3) or is_plausible_adjacency(matrix):
        return False
    ends = matrix[:, :2]
    are_nodes = np.isfinite(ends).all() and (ends >= 0).all() and (ends % 1 == 0).all()
    return bool(are_nodes and (ends[:, 0] != ends[:, 1]).all())


def from_array(matrix: NDArray[Any]) -> _native.CompactGraph:
    graph = _from_dense(matrix)
    if len(matrix) <= 3 and _may_be_edges(np.asarray(matrix)):
        warn(
            f"graph has the shape {matrix.shape}, and is taken as an adjacency matrix, not as"
            " edges. For a matrix, pass graph != 0; for edges, use Graph.from_edges(graph)."
        )
    return graph


def from_frame(frame: Any) -> tuple[_native.CompactGraph, tuple[Hashable, ...]]:
    """A pandas DataFrame with the same labels on its rows and its columns, in any order."""
    labels = tuple(items_of(frame.index))
    places = _places_of_columns(labels, list(items_of(frame.columns)))
    try:
        matrix = None if places is None else frame.to_numpy(np.float64, na_value=np.nan)[:, places]
    except (TypeError, ValueError) as error:
        raise TypeError(
            f"graph is a DataFrame that does not hold real numbers ({error}); for a table of edges"
            " use Graph.from_edges"
        ) from None
    if matrix is None or (labels == tuple(range(len(labels))) and _may_be_edges(matrix)):
        raise TypeError(
            f"graph is a DataFrame of the shape {frame.shape} that is not clearly an adjacency"
            " matrix, whose index and columns hold the same labels, each once. For a table of"
            " edges use Graph.from_edges. If the labels of the rows are in the first column, read"
            " the file with index_col=0. For a matrix without labels, pass graph.to_numpy()."
        )
    for row, column in np.argwhere(np.isnan(matrix))[:1]:
        raise _nan_at(repr(labels[row]), repr(labels[column]))
    return _from_dense(matrix), labels


def _places_of_columns(rows: Sequence[Hashable], columns: Sequence[Hashable]) -> list[int] | None:
    """The column of each row's label. A CSV reader gives integer labels as text in the header."""
    spellings: list[Callable[[Hashable], Hashable]] = [lambda label: label, str]
    for spell in spellings:
        places = numbers_of(map(spell, columns))
        wanted = list(map(spell, rows))
        if len(rows) == len(columns) == len(places) and places.keys() == set(wanted):
            return [places[label] for label in wanted]
    return None


def _from_dense(matrix: NDArray[Any]) -> _native.CompactGraph:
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
