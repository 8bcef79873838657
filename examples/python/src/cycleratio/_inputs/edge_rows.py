"""Finds the edges in an object: as a table, or as rows that are pairs or weighted triples."""

import numbers
import reprlib
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence, Set
from itertools import chain, islice
from operator import itemgetter
from typing import Any, NamedTuple

import numpy as np

from .._arguments import is_from, iterate, located, warn
from .column_names import endpoint_columns, names_row_numbers, names_weights
from .containers import (
    Table, is_edge_view, is_pandas_frame, is_series, is_sparse, items_of, table_of, unwrapped,
)
from .labels import is_whole
from .matrices import is_plausible_adjacency

_NEIGHBORS_AS_PAIRS = "[(u, v) for u in pairs for v in pairs[u]]"


class EdgeRows(NamedTuple):
    rows: Iterable[Any]
    # The same edges by columns, if they came so.
    columns: Sequence[Any] = ()
    # The names of the two columns of endpoints, if they have any.
    header: Sequence[Any] = ()


def edge_rows(pairs: Any) -> EdgeRows:
    if is_edge_view(pairs):
        return EdgeRows(edge[:2] for edge in pairs)
    if is_from("igraph", "EdgeSeq", pairs):
        return EdgeRows(edge.tuple for edge in pairs)
    if is_sparse(pairs):
        raise TypeError("pairs is a sparse matrix; for an adjacency matrix use Graph(matrix)")

    is_foreign = not isinstance(pairs, np.ndarray)
    pairs = unwrapped(pairs)
    if is_pandas_frame(pairs):
        pairs = _with_endpoints_from_index(pairs)
    if (table := table_of(pairs)) is not None:
        return _of_table(table)
    if isinstance(pairs, np.ndarray):
        return _of_array(pairs, is_foreign)
    if is_series(pairs) and pairs.index.nlevels == 2 and pairs.dtype.kind in "biuf":
        levels = [pairs.index.get_level_values(level) for level in (0, 1)]
        return _of_columns([*levels, pairs])
    if isinstance(pairs, Mapping):
        return _of_mapping(pairs)
    return _of_iterable(iterate(pairs, "pairs", "pairs of nodes"))


def _of_columns(columns: Sequence[Any], header: Sequence[Any] = ()) -> EdgeRows:
    return EdgeRows(zip(*map(items_of, columns)), columns, header)


def _of_table(table: Table) -> EdgeRows:
    first_row = [cell for column in table.columns for cell in islice(items_of(column), 1)]
    chosen = _choose_columns(table.names, first_row, f"has the shape {table.shape}")
    return _of_columns([table.columns[i] for i in chosen], [table.names[i] for i in chosen[:2]])


def _choose_columns(names: Sequence[Any], first_row: Sequence[Any], size: str) -> Sequence[int]:
    """The places of the two endpoints, and then that of the weight if there is one."""
    if len(names) == 2:
        return 0, 1
    if (endpoints := endpoint_columns(names)) is not None:
        weights = [place for place, name in enumerate(names) if name in ("weight", "Weight")]
        return *endpoints, *weights[:1]
    if len(names) == 3 and not names_weights(names[0]) and not names_weights(names[1]):
        is_text = [isinstance(cell, str) for cell in first_row]
        starts_with_edge_name = names_row_numbers(names[0]) or is_text == [True, False, False]
        if names_weights(names[2]) or not starts_with_edge_name:
            return 0, 1, 2
    raise ValueError(
        f"pairs {size}, and it is not clear which two of its columns {reprlib.repr(list(names))}"
        " hold the endpoints of each edge; select these two columns. For an adjacency matrix use"
        " Graph(matrix)."
    )


def _with_endpoints_from_index(frame: Any) -> Any:
    """`groupby` and `index_col` move columns into the index."""
    levels, columns = list(frame.index.names), list(frame.columns)
    if endpoint_columns(columns) is not None:
        return frame
    if endpoint_columns(levels + columns) is not None or (len(levels) == 2 and len(columns) < 2):
        return frame.reset_index()
    if len(levels) == 2:
        warn(
            "pairs has an index of two levels, but its columns are taken as the endpoints. To take"
            " the index, pass pairs.index; to take the columns, pass pairs.reset_index(drop=True)."
        )
    elif len(columns) > 1 and len(frame) == len(columns) and set(frame.index) == set(columns):
        if not all(map(is_whole, columns)):
            raise TypeError("pairs has the same labels on its rows and columns; use Graph(matrix)")
    return frame


def _of_array(array: Any, is_foreign: bool) -> EdgeRows:
    # An array of one dimension may hold tuples, and an empty one has any shape.
    if array.ndim == 1 and (array.dtype.kind == "O" or array.size == 0):
        return _of_iterable(items_of(array))
    if array.ndim != 2 or array.shape[1] not in (2, 3):
        raise ValueError(
            f"pairs has the shape {array.shape}, and must have two columns, the endpoints of each"
            " edge, and may have a third of weights; if its rows are the sources and the targets"
            " use pairs.T, and for an adjacency matrix use Graph(matrix)"
        )
    # Libraries of tensors keep edges in columns, and NumPy's users keep them in rows.
    if array.shape == (2, 2) and is_foreign and array[0, 1] != array[1, 0]:
        _warn_of_two_rows()
    _check_few_triples(array[:4].tolist())
    return _of_columns(list(array.T))


def _warn_of_two_rows() -> None:
    warn(
        "pairs has two rows, which are taken as two edges, and not as the sources and the targets."
        " For two edges, pass them as a list of tuples; for sources and targets, pass"
        " zip(*pairs)."
    )


def _is_listed_triple(row: object) -> bool:
    """A tuple of three is a weighted edge. A list or an array may as well be a row of a matrix."""
    return len(row) == 3 if isinstance(row, list) else getattr(row, "shape", None) == (3,)


def _check_few_triples(first_rows: Sequence[Any]) -> None:
    """Two or three rows of three numbers have other readings than weighted edges."""
    if not all(map(_is_listed_triple, first_rows)):
        return
    cells = [cell for row in first_rows for cell in row]
    if len(first_rows) == 2 and all(map(is_whole, cells)):
        _warn_of_two_rows()
    if len(first_rows) == 3 and all(isinstance(cell, numbers.Real) for cell in cells):
        if is_plausible_adjacency(np.array(first_rows, float)):
            warn(
                "pairs has three rows of three numbers, which are taken as weighted edges, and not"
                " as an adjacency matrix. For edges, pass the first two columns; for a matrix, use"
                " Graph(numpy.asarray(pairs))."
            )


def _of_iterable(rows: Iterator[Any]) -> EdgeRows:
    # An iterator may fill one object again for each row, so only the first is read ahead.
    first_rows = list(islice(rows, 1))
    if not first_rows:
        return EdgeRows(())
    first = first_rows[0]
    if isinstance(first, Mapping):
        return _of_records(dict(first), rows)
    if isinstance(first, tuple) and len(names := getattr(first, "_fields", ())) > 2:
        chosen = _choose_columns(names, first, f"has rows of {len(names)} fields")
        return EdgeRows(map(itemgetter(*chosen), chain(first_rows, rows)))
    if _is_listed_triple(first):
        first_rows = [
            list(row) if _is_listed_triple(row) else row
            for row in chain(first_rows, islice(rows, 3))
        ]
        _check_few_triples(first_rows)
    return EdgeRows(chain(first_rows, rows))


def _of_records(first: dict[Any, Any], rest: Iterator[Any]) -> EdgeRows:
    """Rows that are mappings from column names to cells, as `csv.DictReader` gives."""
    names = list(first)
    second = list(islice(rest, 1))
    records = chain([first], second, rest)
    if second and endpoint_columns(names) is None and set(second[0]) != set(names):
        # Keys that change from row to row are no column names: they are the endpoints.
        return EdgeRows(records)
    chosen = _choose_columns(names, list(first.values()), f"has rows of {len(names)} fields")
    source, target, *weight = (names[place] for place in chosen)

    def rows() -> Iterator[Any]:
        for position, record in enumerate(records):
            if not isinstance(record, Mapping) or source not in record or target not in record:
                error = ValueError(f"it lacks {source!r} or {target!r}, which the first row has")
                raise located(error, "pairs", record, position)
            yield record[source], record[target], *map(record.get, weight)

    return EdgeRows(rows(), header=(source, target))


def _of_mapping(pairs: Mapping[Any, Any]) -> EdgeRows:
    """Its keys are edges, column names or nodes."""
    if not pairs or not all(map(_is_collection, pairs.values())):
        return EdgeRows(pairs.keys())
    if all(isinstance(key, (tuple, frozenset)) and len(key) == 2 for key in pairs):
        return _of_mapping_by_pairs(pairs)
    lengths = {len(value) for value in pairs.values()}
    are_lists = not any(isinstance(value, (Mapping, Set)) for value in pairs.values())
    if are_lists and endpoint_columns(list(pairs)) is not None and not _is_symmetric(pairs):
        if len(lengths) > 1:
            raise ValueError(f"pairs has columns of different lengths: {sorted(lengths)}")
        columns = [unwrapped(column) for column in pairs.values()]
        return _of_table(Table(list(pairs), columns))
    may_be_columns = len(pairs) <= 3 and all(isinstance(key, str) for key in pairs)
    may_be_table = are_lists and len(lengths) == 1 and (lengths == {2} or may_be_columns)
    if lengths == {0} or (_is_symmetric(pairs) if may_be_table else _lists_a_key(pairs)):
        return _of_neighbors(pairs)
    raise TypeError(
        "pairs is a mapping whose meaning is not clear. If it holds the neighbours of each node,"
        f" pass {_NEIGHBORS_AS_PAIRS}; if it holds two columns, zip(*pairs.values()); if its values"
        " are edges, pairs.values(); and if its keys are edges, list(pairs)."
    )


def _of_mapping_by_pairs(pairs: Mapping[Any, Any]) -> EdgeRows:
    """A key such as (0, 1) is an edge, or a node of a grid."""
    members = chain.from_iterable(pairs.values())
    if not any(map(len, pairs.values())) or not all(isinstance(v, tuple) for v in members):
        return EdgeRows(pairs.keys())
    are_nodes = _lists_a_key(pairs)
    taken, other = ("nodes", "edges") if are_nodes else ("edges", "nodes")
    warn(
        f"pairs is a mapping whose keys are taken as {taken}, and not as {other}. If they are nodes"
        f" with their neighbours, pass {_NEIGHBORS_AS_PAIRS}; if they are edges, pass list(pairs)."
    )
    return _of_neighbors(pairs) if are_nodes else EdgeRows(pairs.keys())


def _of_neighbors(neighbors: Mapping[Any, Any]) -> EdgeRows:
    # The loops give each node its place, isolated or not.
    loops = ((node, node) for node in neighbors)
    return EdgeRows(chain(loops, _arcs_of(neighbors)))


def _arcs_of(neighbors: Mapping[Any, Any]) -> Iterator[tuple[Any, Any]]:
    for node, listed in neighbors.items():
        listed = unwrapped(listed)
        for neighbor in items_of(listed) if isinstance(listed, np.ndarray) else listed:
            yield node, neighbor


def _is_collection(value: object) -> bool:
    is_scalar = isinstance(value, (str, bytes)) or getattr(value, "ndim", 1) == 0
    return isinstance(value, Collection) and not is_scalar


def _is_key(value: object, mapping: Mapping[Any, Any]) -> bool:
    try:
        return value in mapping
    except TypeError:
        return False


def _lists_a_key(neighbors: Mapping[Any, Any]) -> bool:
    return any(_is_key(v, neighbors) and v != u for u, v in _arcs_of(neighbors))


def _is_symmetric(neighbors: Mapping[Any, Any]) -> bool:
    if not all(_is_key(v, neighbors) and v != u for u, v in _arcs_of(neighbors)):
        return False
    arcs = set(_arcs_of(neighbors))
    return bool(arcs) and all((v, u) in arcs for u, v in arcs)
