"""The arguments that select nodes of a graph: one node, an edge, seeds, or an order."""

import numbers
from array import array
from collections.abc import Hashable, Iterable
from itertools import islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .. import _native
from .._arguments import is_from, iterate, type_name, warn
from .._nodes import Nodes
from .containers import as_nodes, is_integer_array, is_mapping, is_series, items_of
from .scores import read_scores_for
from .series import SCORES_AS_ORDER, order_in_series, seeds_in_series

Numbers = NDArray[np.uint32]


def read_node(node: Any, nodes: Nodes) -> int:
    return int(_numbers_of([node], nodes, "node")[0])


def read_edge(u: Any, v: Any, graph: _native.CompactGraph, nodes: Nodes) -> tuple[int, int]:
    source, target = int(_numbers_of([u], nodes, "u")[0]), int(_numbers_of([v], nodes, "v")[0])
    if not graph.has_edge(source, target):
        cause = "; loops are ignored" if source == target else ""
        raise KeyError(f"the graph has no edge between {u!r} and {v!r}{cause}")
    return source, target


def read_order(order: Any, graph: _native.CompactGraph, nodes: Nodes) -> Numbers:
    order = as_nodes(order, "order")
    if is_series(order):
        order = order_in_series(order, graph, nodes)
    # Scores would pass for their keys, and a set for some order.
    elif isinstance(order, (dict, set, frozenset)) or _maps_to(numbers.Real, order):
        raise TypeError(SCORES_AS_ORDER.format(type_name(order)))
    listed = _numbers_of(order, nodes, "order")
    if len(listed) < nodes.count:
        is_listed = np.zeros(nodes.count, bool)
        is_listed[listed] = True
        raise ValueError(
            f"order lacks {nodes.count - len(listed)} of the graph's {nodes.count} nodes,"
            f" such as {nodes.all()[int(is_listed.argmin())]!r}"
        )
    return listed


def read_seeds(seeds: Any, graph: _native.CompactGraph, nodes: Nodes) -> Numbers:
    seeds = as_nodes(seeds, "seeds")
    if _is_mask(seeds, nodes):
        return np.flatnonzero(read_scores_for(nodes, seeds, "seeds").values).astype(np.uint32)
    if is_series(seeds):
        seeds = seeds_in_series(seeds, graph, nodes)
    elif _maps_to((bool, np.bool_), seeds):
        seeds = [node for node, is_seed in seeds.items() if is_seed]
    elif _maps_to(numbers.Real, seeds) and len(seeds) == nodes.count > 1:
        warn(
            "seeds has a number for every node, and every node is taken as a seed. For the nodes"
            " with the highest scores, pass ranking(seeds)[:count]; for all, pass list(seeds)."
        )
    elif isinstance(seeds, (tuple, frozenset)) and nodes.find(seeds) is not None:
        if nodes.find_all(seeds) is None:
            seeds = [seeds]
        else:
            warn(
                f"seeds is {seeds!r}, which is taken as several nodes, although it is also one"
                " node. For the one node, pass [seeds]; for several, pass list(seeds)."
            )
    return _numbers_of(seeds, nodes, "seeds")


def _maps_to(kind: Any, value: Any) -> bool:
    return is_mapping(value) and len(value) > 0 and all(isinstance(x, kind) for x in value.values())


def _is_mask(seeds: Any, nodes: Nodes) -> bool:
    """True and False also equal the nodes 1 and 0, but these are only two."""
    if not isinstance(seeds, (list, np.ndarray)) and not is_series(seeds):
        return False
    if getattr(seeds, "ndim", 1) != 1 or len(seeds) != nodes.count:
        return False
    is_long = len(seeds) > 2 or not isinstance(seeds, list)
    return is_long and all(isinstance(flag, (bool, np.bool_)) for flag in seeds)


def _numbers_of(listed: Any, nodes: Nodes, name: str) -> Numbers:
    """The numbers of nodes, of which none may come twice."""
    is_line = isinstance(listed, np.ndarray) and listed.ndim == 1 and listed.dtype.kind in "iufU"
    items: Iterable[Any] = items_of(listed) if is_line else iterate(listed, name, "nodes")
    if (named := nodes.by_name()) is not None:
        # One more than the graph has is enough to find an error, even in an endless iterator.
        items = list(islice(items, nodes.count + 1))
        nodes = _by_index_or_name(listed, items, nodes, named, name)
    found = _distinct(items, nodes, name)
    if is_integer_array(listed) and named is None:
        _warn_of_positions(listed, found, nodes, name)
    return found


def _distinct(items: Iterable[Hashable], nodes: Nodes, name: str) -> Numbers:
    found = array("I")
    is_listed = bytearray(nodes.count)
    for node in items:
        number = nodes.number(node, name)
        if is_listed[number]:
            raise ValueError(f"{name} has the node {node!r} twice")
        is_listed[number] = True
        found.append(number)
    return np.asarray(found)


def _by_index_or_name(
    listed: Any, items: list[Any], nodes: Nodes, named: Nodes, name: str
) -> Nodes:
    by_index, by_name = nodes.find_all(items), named.find_all(items)
    if by_index is None:
        return named if by_name is not None or isinstance(items[0], str) else nodes
    # `ranking` gives indices as NumPy's integers, and rustworkx in a class of its own.
    are_indices = (
        is_integer_array(listed) or isinstance(listed, range)
        or is_from("rustworkx", "NodeIndices", listed)
        or all(isinstance(item, np.integer) for item in items)
    )
    if by_name is not None and by_name != by_index and not are_indices:
        form = "numpy.int64(index)" if name in ("node", "u", "v") else "a NumPy array of indices"
        warn(
            f"{name} is taken by index, although the graph has other nodes with these integers as"
            " their names. To choose, look up the index of each node that you mean, and"
            f" pass {form}."
        )
    return nodes


def _warn_of_positions(listed: NDArray[Any], found: Numbers, nodes: Nodes, name: str) -> None:
    """`argsort` and `ranking` of an array give positions, which shuffled nodes 0 ... n - 1 hide."""
    if nodes.labels is None or (listed == found).all():
        return
    if nodes.find_all(range(nodes.count)) is not None:
        warn(
            f"{name} is an array whose integers are taken as nodes, and not as positions in the"
            f" graph's order of nodes. For nodes, pass {name}.tolist(); for positions, pass"
            f" numpy.array(list(graph.nodes))[{name}].tolist()."
        )
