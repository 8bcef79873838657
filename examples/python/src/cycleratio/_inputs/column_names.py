"""What the name of a column says about its content."""

import re
from collections.abc import Sequence

_ENDPOINTS = [
    ("source", "target"), ("from", "to"), ("src", "dst"), ("head", "tail"), ("u", "v"),
    ("node1", "node2"), ("origin", "destination"),
]
_NODES = {"node", "nodes", "nodeid", "vertex", "vertices", "vertexid", "id", "name", "label"}
_ROW_NUMBERS = {"", "index", "unnamed0", "id", "edge", "edgeid", "row", "rowid"}
_WEIGHTS = {"weight", "weights", "w", "value", "count", "score", "rating"}
_RANKS = {"rank", "ranks"}


def _word(name: object) -> str | None:
    return re.sub(r"[\W_]", "", name).lower() if isinstance(name, str) else None


def endpoint_columns(names: Sequence[object]) -> tuple[int, int] | None:
    words = [_word(name) for name in names]
    for source, target in _ENDPOINTS:
        if words.count(source) == words.count(target) == 1:
            return words.index(source), words.index(target)
    return None


def names_nodes(name: object) -> bool:
    return _word(name) in _NODES


def names_row_numbers(name: object) -> bool:
    return _word(name) in _ROW_NUMBERS


def names_weights(name: object) -> bool:
    return _word(name) in _WEIGHTS


def names_ranks(name: object) -> bool:
    return _word(name) in _RANKS
