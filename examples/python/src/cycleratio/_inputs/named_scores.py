"""The `scores` of `compare` and `evaluate`: several sets of scores, each with a name."""

import numbers
from typing import Any

from .._arguments import type_name, warn
from .._nodes import Nodes
from .column_names import names_nodes
from .containers import has_default_index, is_pandas_frame, items_of, table_of
from .scores import Scores, read_scores_for


def read_name(name: object, argument: str) -> str:
    if not isinstance(name, str):
        raise TypeError(f"{argument} has the name {name!r}, which is not a string")
    if not name or any(char == "\0" or "\ud800" <= char <= "\udfff" for char in name):
        raise ValueError(f"{argument} has the name {name!r}, which is empty or not text")
    return str(name)


def read_named_scores(scores: Any, nodes: Nodes) -> list[tuple[str, Scores]]:
    """Each set of scores in the order of the graph's nodes."""
    if scores is None:
        return []
    is_frame = is_pandas_frame(scores)
    # Sorting and filtering leave the old row numbers as the index, which then has no name.
    has_own_nodes = is_frame and scores.index.name is not None
    named = []
    for place, (name, values) in enumerate(_columns_of(scores, nodes)):
        if isinstance(values, numbers.Real):
            raise TypeError('scores must give each set of scores a name, as in {"mine": scores}')
        name = read_name(name, "scores")
        try:
            read = read_scores_for(nodes, values, f"scores[{name!r}]")
        except (TypeError, KeyError) as error:
            # A column of labels fails as text, or for want of an index.
            if not is_frame or (isinstance(error, KeyError) and not has_default_index(scores)):
                raise
            hint = "each column is a score, and the index holds the nodes"
            raise type(error)(f"{error.args[0]}; {hint}") from None
        may_be_nodes = read.labels is None or names_nodes(name) or (is_frame and place == 0)
        if may_be_nodes and not has_own_nodes and _are_nodes(read.values, nodes):
            warn(
                f"scores[{name!r}] holds each node once, and is taken as scores, not as nodes. If"
                " it is an order, pass {node: -place for place, node in enumerate(order)}. If it"
                " labels the other columns, make it the index. If it is scores, pass them as a"
                " dict by node."
            )
        named.append((name, read))
    return named


def _are_nodes(column: Any, nodes: Nodes) -> bool:
    def lists_all(known: Nodes | None) -> bool:
        # Scores were read as floats, and an index is an integer.
        cells = (int(x) if isinstance(x, float) and x.is_integer() else x for x in items_of(column))
        return known is not None and known.find_all(cells) is not None

    return nodes.count > 2 and (lists_all(nodes) or lists_all(nodes.by_name()))


def _columns_of(scores: Any, nodes: Nodes) -> list[tuple[Any, Any]]:
    table = table_of(scores)
    if table is None:
        if not callable(getattr(scores, "items", None)):
            raise TypeError(
                'scores must be a dict by name, as in {"mine": scores}, or a DataFrame, not'
                f" {type_name(scores)}"
            )
        return list(scores.items())
    columns = list(zip(table.names, table.columns))
    if is_pandas_frame(scores):
        return columns
    # Other tables have no index, so one of their columns may hold the nodes.
    for name, column in columns:
        if names_nodes(name) or isinstance(next(items_of(column), None), str):
            labels = list(items_of(column))
            if len(set(labels)) < len(labels):
                raise ValueError(f"scores has a node twice in its column {name!r}")
            others = (each for each in columns if each[0] != name)
            return [(other, dict(zip(labels, items_of(cells)))) for other, cells in others]
    return columns
