"""Finds the hyperedges in an object, and numbers their members."""

import numbers
from array import array
from collections.abc import Hashable, ItemsView, Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .._arguments import iterate, located, type_name, warn
from .containers import as_nodes, is_edge_view, is_sparse, items_of, table_of, unwrapped
from .labels import Numbering, warn_of_two_spellings
from .libraries import is_graph

_FROM_INCIDENCE = "[numpy.flatnonzero(column) for column in matrix.T]"


class Hyperedges(NamedTuple):
    labels: tuple[Hashable, ...]
    # The hyperedges end to end, and where each starts.
    members: NDArray[np.uint32]
    starts: NDArray[np.int64]


def read_hyperedges(hyperedges: Any) -> Hyperedges:
    numbering = Numbering()
    starts = array("q", [0])
    members = array("I")
    mapping_count = 0
    for position, hyperedge in enumerate(_each_hyperedge(hyperedges)):
        try:
            nodes = hyperedge
            if type(nodes) not in (list, tuple, set, frozenset):
                mapping_count += isinstance(nodes, Mapping)
                nodes = iterate(as_nodes(nodes, "a hyperedge"), "a hyperedge", "nodes")
            for node in nodes:
                members.append(numbering[node])
        except (TypeError, ValueError) as error:
            raise located(error, "hyperedges", hyperedge, position) from None
        starts.append(len(members))
    read = Hyperedges(tuple(numbering), np.asarray(members), np.asarray(starts))
    warn_of_two_spellings(numbering, "hyperedges")
    _warn_of_other_readings(read, mapping_count)
    return read


def _each_hyperedge(hyperedges: Any) -> Iterable[Any]:
    if is_graph(hyperedges):
        raise TypeError("hyperedges is a graph; pass its edges or its cliques, or use cycle_ratio")
    if is_sparse(hyperedges):
        raise TypeError(
            f"hyperedges is a {type_name(hyperedges)}; for an incidence matrix with a row for each"
            " node, pass matrix.T.tolil().rows"
        )
    if is_edge_view(hyperedges):
        return (edge[:2] for edge in hyperedges)
    hyperedges = unwrapped(hyperedges)
    if isinstance(hyperedges, ItemsView):
        hyperedges = dict(hyperedges)
    if isinstance(hyperedges, Mapping):
        return hyperedges.keys() if _is_keyed_by_members(hyperedges) else hyperedges.values()
    if isinstance(hyperedges, np.ndarray) and hyperedges.ndim > 0:
        return items_of(hyperedges)
    if (table := table_of(hyperedges)) is not None:
        if len(table.columns) == 1:
            return items_of(table.columns[0])
        raise TypeError(
            "hyperedges is a table, whose meaning is not clear. If each row is a hyperedge, pass"
            " table.to_numpy(). If each row names a hyperedge and one member, group the members,"
            " as with table.groupby('paper')['author'].agg(list) in pandas."
        )
    return iterate(hyperedges, "hyperedges", "hyperedges")


def _is_keyed_by_members(mapping: Mapping[Any, Any]) -> bool:
    """As in {("a", "b"): 0.5}, whose values are weights."""
    are_groups = all(isinstance(key, (tuple, frozenset)) for key in mapping)
    return are_groups and all(isinstance(value, numbers.Real) for value in mapping.values())


def _warn_of_other_readings(read: Hyperedges, mapping_count: int) -> None:
    sizes = np.diff(read.starts)
    if len(sizes) < 2 or sizes.min() != sizes.max():
        return
    size, node_count = int(sizes[0]), len(read.labels)
    if mapping_count == len(sizes) and size == node_count:
        warn(
            "hyperedges has mappings with the same keys, and these keys are taken as the members."
            " If the members are the values, pass [row.values() for row in hyperedges]; if they are"
            " the keys, pass [list(row) for row in hyperedges]."
        )
    elif size > node_count and all(label in (0, 1) for label in read.labels):
        warn(
            "hyperedges has only 0 and 1, which are taken as nodes. For an incidence matrix with a"
            f" row for each node, pass {_FROM_INCIDENCE}; for the nodes 0 and 1, list each once."
        )
    elif len(sizes) == 2 and all(len(np.unique(row)) < size for row in read.members.reshape(2, -1)):
        warn(
            "hyperedges has two rows that repeat their items, which are taken as two hyperedges. If"
            " they pair each member with a hyperedge, group the members by hyperedge; if they are"
            " two hyperedges, pass them as sets."
        )
