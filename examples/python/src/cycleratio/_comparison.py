"""The table of the tool's `compare`."""

import math
import warnings
from collections.abc import Hashable, Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._arguments import Progress, is_from, iterate, options, real, type_name, whole
from ._graph import convert_with_nodes
from ._interruptible import run
from ._scores import read_scores


def _name(name: object, argument: str) -> str:
    if not isinstance(name, str):
        raise TypeError(f"{argument} has the name {name!r}, which is not a string")
    if not name or any(char == "\0" or "\ud800" <= char <= "\udfff" for char in name):
        raise ValueError(f"{argument} has the name {name!r}, which is empty or not text")
    return name


def _given(scores: Any, nodes: Sequence[Hashable]) -> list[tuple[str, NDArray[np.float64]]]:
    if scores is None:
        return []
    if not callable(getattr(scores, "items", None)):
        raise TypeError(f"scores must be a dict by name or a DataFrame, not {type_name(scores)}")
    given = []
    for name, values in scores.items():
        if isinstance(values, (int, float, np.number)):
            raise TypeError('scores must give each set of scores a name, as in {"mine": scores}')
        try:
            read = read_scores(values, f"scores[{_name(name, 'scores')!r}]")
        except TypeError as error:
            if not is_from("pandas", "DataFrame", scores):
                raise
            hint = "each column is a score, and the index holds the nodes"
            raise TypeError(f"{error}; {hint}") from None
        if read.has_default_labels:
            read.check_positions(nodes, "the graph")
        # By position means in the order of the graph's nodes, whatever they are called.
        if read.labels is not None or len(read.values) != len(nodes):
            read = read.in_order_of(nodes, "the graph")
        given.append((name, read.for_ranking()))
    return given


def _count(value: int | None, name: str) -> int | None:
    return None if value is None else whole(value, name, 1)


def _within(value: float, name: str, least: float, most: float) -> float:
    number = real(value, name)
    if not least <= number <= most:
        raise ValueError(f"{name} is {number}, and must be from {least} to {most}")
    return number


def compare(
    graph: Any, scores: Any = None, *, index: str | Iterable[str] = "all", epsilon: float = 0.01,
    beta: float | None = None, gamma: float = 1.0, runs: int = 1000, seed: int = 1,
    spreaders: int | None = None, max_pinned: int | None = None,
    exact: bool = False, sources: int | None = None, pinning_samples: int | None = None,
    threads: int | None = None, progress: Progress = None, max_search_steps: int | None = None,
) -> dict[str, list[Any]]:
    """Judges the indices named by `index`, and your own `scores`, by the paper's experiments.

    `scores` is a dict from a name to a score for each node, or a DataFrame indexed by
    node. The result is the table of the tool's `compare` as a dict of columns, which
    `pandas.DataFrame` takes. The keywords are the tool's options. A cell that does not apply is
    NaN, and a warning tells why, or what was sampled.

    >>> import networkx as nx
    >>> graph = nx.karate_club_graph()
    >>> closeness = nx.closeness_centrality(graph)
    >>> table = cycleratio.compare(graph, {"closeness": closeness}, index="cycle_ratio")
    >>> table["index"], [round(r, 3) for r in table["robustness"]]
    (['cycle_ratio', 'closeness'], [0.141, 0.193])
    """
    opts = options(threads, progress, max_search_steps=max_search_steps)
    if isinstance(index, str):
        index = [name.strip() for name in index.split(",")]
    names = [_name(name, "index") for name in iterate(index, "index", "names")]
    if not isinstance(exact, (bool, np.bool_)):
        raise TypeError(f"exact must be True or False, not {type_name(exact)}")
    if exact and not (sources is pinning_samples is None):
        raise ValueError("exact=True samples nothing, so it excludes sources and pinning_samples")
    settings = {
        "epsilon": _within(epsilon, "epsilon", -1e100, 1e100),
        "beta": None if beta is None else _within(beta, "beta", 0, 1),
        "gamma": _within(gamma, "gamma", 0, 1),
        "runs": whole(runs, "runs", 1),
        "seed": whole(seed, "seed"),
        "spreaders": _count(spreaders, "spreaders"),
        "max_pinned": _count(max_pinned, "max_pinned"),
        "exact": bool(exact),
        "sources": _count(sources, "sources"),
        "pinning_samples": _count(pinning_samples, "pinning_samples"),
    }
    compact, nodes = convert_with_nodes(graph)
    given = _given(scores, nodes.all())
    if not names and not given:
        raise ValueError("index is empty, and there are no scores to compare")
    table, notes = run(_native.compare, opts, compact, names, given, settings)
    for note in notes:
        warnings.warn(note, stacklevel=2)
    return {
        name: [math.nan if cell is None else cell for cell in column]
        for name, column in table.items()
    }
