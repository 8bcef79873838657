"""Lists of edges and of neighbours, as compact graphs."""

import numbers
from array import array
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .. import _native
from .._arguments import DEFAULT_OPTIONS, is_from, located, warn
from .._interruptible import blocks
from .._nodes import Nodes
from .column_names import endpoint_columns
from .containers import element_of, part_of
from .edge_rows import EdgeRows, edge_rows
from .labels import (
    READ_AS_TEXT, Numbering, number_in, numbers_also_in_text, texts_among, warn_of_two_spellings,
)
from .triples import Triples

# The two endpoints of each edge in turn.
Ends = NDArray[np.uint32]


def from_neighbors(rows: Iterable[Iterable[int]]) -> _native.CompactGraph:
    starts = array("q", [0])
    targets = array("i")
    for row in rows:
        targets.fromlist(list(row))
        starts.append(len(targets))
    return _native.from_rows(DEFAULT_OPTIONS, np.asarray(starts), np.asarray(targets))


def from_labelled_pairs(pairs: Any) -> tuple[_native.CompactGraph, tuple[Hashable, ...]]:
    found, numbering, triples = edge_rows(pairs), Numbering(), Triples()
    ends = _ends_of_rows(found.rows, numbering.__getitem__, triples)
    if found.columns and found.header:
        ends, numbering = _join_split_nodes(ends, numbering)
    labels = tuple(numbering)
    warn_of_two_spellings(numbering, "pairs")
    triples.warn_of_other_readings(ends, labels)
    _warn_of_edge_as_header(found, ends, Nodes(len(labels), labels))
    _warn_of_header_as_edge(ends, labels)
    _warn_of_edges_as_nodes(ends, labels)
    return _native.from_ends(DEFAULT_OPTIONS, len(labels), ends), labels


def from_numbered_pairs(pairs: Any, n: int) -> _native.CompactGraph:
    def number(node: Any) -> int:
        if type(node) is not int:
            node = element_of(node)
            # np.loadtxt gives whole floats.
            if not isinstance(node, numbers.Real):
                raise TypeError(f"the node {node!r} is no integer, though n is given")
        if not 0 <= node < n or node % 1:
            raise ValueError(f"the node {node!r} is not an integer from 0 to n - 1 = {n - 1}")
        return int(node)

    found, triples = edge_rows(pairs), Triples()
    ends = _ends_of_columns(found.columns, n) if len(found.columns) == 2 else None
    if ends is None:
        ends = _ends_of_rows(found.rows, number, triples)
    triples.warn_of_other_readings(ends, range(n))
    _warn_of_edge_as_header(found, ends, Nodes(n, None))
    return _native.from_ends(DEFAULT_OPTIONS, n, ends)


def _ends_of_rows(rows: Iterable[Any], number: Callable[[Any], int], triples: Triples) -> Ends:
    ends = array("I")
    for row in rows:
        try:
            if (type(row) is tuple or type(row) is list) and len(row) == 2:
                u, v = row
            else:
                u, v = triples.endpoints_of(row, len(ends) // 2)
            ends.append(number(u))
            ends.append(number(v))
        except (TypeError, ValueError) as error:
            raise located(error, "pairs", row, len(ends) // 2) from None
    return np.asarray(ends)


def _ends_of_columns(columns: Sequence[Any], n: int) -> Ends | None:
    """The quick way for columns of numbers. None leaves it to the slow one to name the fault."""
    ends = np.empty((len(columns[0]), 2), np.uint32)
    for side, column in enumerate(columns):
        if isinstance(column, (list, tuple)) or is_from("numpy.ma", "MaskedArray", column):
            return None
        for block in blocks(len(ends)):
            nodes = np.asarray(part_of(column, block))
            if nodes.dtype.kind not in "iuf":
                return None
            if not (0 <= nodes.min().item() and nodes.max().item() < n):
                return None
            ends[block, side] = nodes
            if (ends[block, side] != nodes).any():
                return None
    return ends.ravel()


def _join_split_nodes(ends: Ends, numbering: Numbering) -> tuple[Ends, Numbering]:
    """A CSV reader gives a column as text if one label in it is no number, and another as numbers.

    A column of text in which every label is a number was made so on purpose, and is left alone.
    """
    spellings = numbers_also_in_text(numbering)
    if not spellings or all(number_in(text) is not None for text in texts_among(numbering)):
        return ends, numbering
    number, text = next(iter(spellings.items()))
    warn(
        f"pairs has both the number {number!r} and the text {text!r}, which are taken as one node,"
        f" and so every label becomes text. To choose this, use {READ_AS_TEXT}. If they are two"
        " nodes, give the labels of one column a prefix."
    )
    joined = Numbering()
    new_numbers = [joined[spellings.get(label, str(label))] for label in numbering]
    return np.array(new_numbers, np.uint32)[ends], joined


def _warn_of_edge_as_header(found: EdgeRows, ends: Ends, nodes: Nodes) -> None:
    """A CSV reader takes the first edge for the column names, unless it is told otherwise."""
    if not found.header or len(texts_among(found.header)) < 2 or endpoint_columns(found.header):
        return
    u, v = (nodes.find(name if nodes.find(name) is not None else number_in(name))
            for name in found.header)
    if u is None and v is None:
        return
    sources, targets = ends[0::2], ends[1::2]
    if not (((sources == u) & (targets == v)) | ((sources == v) & (targets == u))).any():
        warn(
            f"pairs has the column names {list(found.header)}, which are not taken as an edge,"
            " although a node has such a name. If the file has no header, read it with"
            " header=None in pandas; otherwise rename the columns to 'source' and 'target'."
        )


def _warn_of_header_as_edge(ends: Ends, labels: Sequence[Hashable]) -> None:
    """`csv.reader` gives the column names as its first row."""
    first_two = texts_among(labels[:2])
    if len(ends) <= 2 or len(first_two) < 2 or ends[1] != 1:
        return
    if any(number_in(label) is not None for label in first_two) or ends[2:].min() < 2:
        return
    others_are_numbers = all(number_in(label) is not None for label in texts_among(labels[2:]))
    if others_are_numbers or endpoint_columns(first_two):
        warn(
            f"pairs starts with {tuple(first_two)}, which is taken as an edge, and not as column"
            " names. If it is a header, skip it, as with next(rows); if it is an edge, move it"
            " further down."
        )


def _warn_of_edges_as_nodes(ends: Ends, labels: Sequence[Hashable]) -> None:
    """The items of a dict of weights are pairs too: ((u, v), weight)."""
    def are_all(kind: Any, side: int) -> bool:
        return all(isinstance(labels[number], kind) for number in ends[side::2].data)

    for side in (0, 1) if len(ends) else ():
        if are_all(tuple, side) and are_all((numbers.Real, np.bool_), 1 - side):
            warn(
                "each of pairs joins a tuple and a number, which are taken as two nodes, and not as"
                f" an edge and its value. If the tuples are the edges, pass [pair[{side}] for pair"
                " in pairs]; if they are nodes, use networkx.Graph(pairs) as the graph."
            )
