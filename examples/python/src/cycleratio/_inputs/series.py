"""A pandas Series as an order or as seeds. Its nodes may be its values or its index."""

from typing import Any

import numpy as np

from .. import _native
from .._arguments import DEFAULT_OPTIONS, warn
from .._nodes import Nodes
from .column_names import names_nodes, names_ranks
from .containers import has_default_index, items_of
from .labels import is_whole

SCORES_AS_ORDER = (
    "order must list the nodes, most important first, and is a {};"
    " ranking(scores) gives such a list"
)


class _Readings:
    """What speaks for the values of a Series as the nodes, and what speaks for its index."""

    def __init__(self, series: Any, graph: _native.CompactGraph, nodes: Nodes) -> None:
        self._series, self._graph = series, graph
        self.values = list(items_of(series))
        self.index = list(items_of(series.index))
        self.values_fit = _find_all(self.values, nodes) is not None
        holds_numbers = series.dtype.kind in "iuf" and not series.hasnans
        may_hold_scores = holds_numbers and not names_nodes(series.name)
        self._index_numbers = _find_all(self.index, nodes) if may_hold_scores else None
        self.index_fits = self._index_numbers is not None

    def index_is_certain(self) -> bool:
        """Otherwise the values may be nodes, even if one of them is wrong."""
        return not self.values_fit and (
            not all(map(is_whole, self.values)) or not all(map(is_whole, self.index))
            or names_nodes(self._series.index.name) or self._holds_degrees()
        )

    def index_is_likelier(self) -> bool:
        """Whether there is strong evidence against values that are all nodes too."""
        return names_ranks(self._series.name) or (len(self.values) > 1 and self._holds_degrees())

    def _holds_degrees(self) -> bool:
        """Degrees are the usual scores that are integers in the range of the nodes."""
        degrees = _native.degrees(DEFAULT_OPTIONS, self._graph)
        return bool(degrees[self._index_numbers].tolist() == self.values)


def _find_all(items: list[Any], nodes: Nodes) -> list[int] | None:
    found, named = nodes.find_all(items), nodes.by_name()
    return named.find_all(items) if found is None and named is not None else found


def seeds_in_series(series: Any, graph: _native.CompactGraph, nodes: Nodes) -> list[Any]:
    found = _Readings(series, graph, nodes)
    if not found.index_fits or set(found.values) == set(found.index):
        return found.values
    takes_index = found.index_is_certain() or found.index_is_likelier()
    if not takes_index and has_default_index(series) and series.is_unique:
        return found.values
    takes_index |= not found.values_fit and series.is_monotonic_decreasing
    if takes_index and len(series) == nodes.count:
        raise TypeError(
            "seeds is a Series with a score for every node; for the nodes with the highest scores,"
            " pass seeds.nlargest(count).index"
        )
    if not found.index_is_certain() and (takes_index or found.values_fit):
        taken, other = ("index", "values") if takes_index else ("values", "index")
        warn(
            f"seeds is a Series, and the nodes are taken from its {taken}, not from its {other}."
            " For the values, pass seeds.tolist(); for the index, pass seeds.index.tolist()."
        )
    return found.index if takes_index else found.values


def order_in_series(series: Any, graph: _native.CompactGraph, nodes: Nodes) -> list[Any]:
    found = _Readings(series, graph, nodes)
    if not found.index_fits or len(series) != nodes.count:
        return found.values
    if _holds_ranks(series):
        return _order_of_ranks(series, found)
    if found.values_fit:
        return found.values
    if has_default_index(series) and not found.index_is_certain():
        return found.values
    if series.is_monotonic_decreasing:
        return found.index
    raise TypeError(SCORES_AS_ORDER.format("Series of scores"))


def _holds_ranks(series: Any) -> bool:
    """From 0 or from 1, with ties in any of pandas' usual ways."""
    ranks = (series.rank(method=ties).to_numpy(float) for ties in ("min", "average", "max"))
    offsets = (each - series.to_numpy(float) for each in ranks)
    return any((offset == 0).all() or (offset == 1).all() for offset in offsets)


def _order_of_ranks(series: Any, found: _Readings) -> list[Any]:
    places = np.argsort(series.to_numpy(float), kind="stable")
    by_rank = [found.index[place] for place in places.tolist()]
    is_ascending = series.is_monotonic_increasing
    # As in Series(range(n), index=order).
    counts_rows = is_ascending and series.name is None
    takes_values = found.values_fit and not (found.index_is_likelier() or counts_rows)
    is_certain = names_ranks(series.name) or (is_ascending and not found.values_fit)
    if by_rank != found.values and not is_certain:
        taken = (
            "its values are taken as the nodes, and not as the ranks of the nodes in its index"
            if takes_values else
            "its values are taken as ranks, smallest first, and not as nodes or as scores"
        )
        warn(
            f"order is a Series, and {taken}. For nodes, pass order.tolist(); for ranks,"
            " order.sort_values().index.tolist(); for scores, ranking(order)."
        )
    return found.values if takes_values else by_rank
