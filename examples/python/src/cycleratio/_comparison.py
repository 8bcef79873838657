"""Judges indices by the paper's experiments, as the tool's `compare` and `report` do."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from . import _native
from ._arguments import Progress, is_from, iterate, read_seed, real, type_name, warn, whole
from ._evaluation import Evaluation, Request, table_of
from ._graph import Graph, convert_with_nodes
from ._inputs.named_scores import read_name, read_named_scores
from ._types import GraphLike, NamedScoresLike, Seed

# Above this, a float cannot tell every two integers apart.
_LARGEST_EXACT_INTEGER = 2**53 - 1


def _count(value: int | None, name: str) -> int | None:
    return None if value is None else whole(value, name, 1)


def _within(value: float, name: str, least: float, most: float) -> float:
    number = real(value, name)
    if not least <= number <= most:
        raise ValueError(f"{name} is {number}, and must be from {least} to {most}")
    return number


def _request(
    graph: Any, scores: Any, index: Any, threads: int | None, max_search_steps: int | None,
    settings: dict[str, Any],
) -> Request:
    if isinstance(index, str):
        index = [name.strip() for name in index.split(",")]
    indices = [read_name(name, "index") for name in iterate(index, "index", "names")]
    converted = graph if isinstance(graph, Graph) else Graph(graph)
    given, ranked = [], []
    for name, read in read_named_scores(scores, convert_with_nodes(converted)[1]):
        floats = read.as_floats()
        if np.abs(floats).max(initial=0) > _LARGEST_EXACT_INTEGER:
            ranked.append((name, floats))
            floats = read.for_ranking()
        given.append((name, floats))
    if not indices and not given:
        raise ValueError("index is empty, and there are no scores to compare")
    title = str(graph.name) if is_from("networkx", "Graph", graph) and graph.name else "Network"
    return Request(converted, title, indices, given, ranked, settings, threads, max_search_steps)


def _settings(
    epsilon: float, beta: float | None, gamma: float, runs: int, seed: Seed, spreaders: int | None,
    max_pinned: int | None, exact: bool, sources: int | None, pinning_samples: int | None,
    tie_orders: int | None,
) -> dict[str, Any]:
    if not isinstance(exact, (bool, np.bool_)):
        raise TypeError(f"exact must be True or False, not {type_name(exact)}")
    if exact and not (sources is pinning_samples is None):
        raise ValueError("exact=True samples nothing, so it excludes sources and pinning_samples")
    return {
        "epsilon": _within(epsilon, "epsilon", -1e100, 1e100),
        "beta": None if beta is None else _within(beta, "beta", 0, 1),
        "gamma": _within(gamma, "gamma", 0, 1),
        "runs": whole(runs, "runs", 1),
        "seed": read_seed(seed),
        "spreaders": _count(spreaders, "spreaders"),
        "max_pinned": _count(max_pinned, "max_pinned"),
        "exact": bool(exact),
        "sources": _count(sources, "sources"),
        "pinning_samples": _count(pinning_samples, "pinning_samples"),
        "tie_orders": _count(tie_orders, "tie_orders"),
    }


def _compared(request: Request, progress: Progress) -> _native.Comparison:
    comparison = request.compare(progress)
    for note in comparison.notes():
        warn(note)
    return comparison


def compare(
    graph: GraphLike, scores: NamedScoresLike | None = None, *, index: str | Iterable[str] = "all",
    epsilon: float = 0.01, beta: float | None = None, gamma: float = 1.0, runs: int = 1000,
    seed: Seed = 1, spreaders: int | None = None, max_pinned: int | None = None,
    tie_orders: int | None = None,
    exact: bool = False, sources: int | None = None, pinning_samples: int | None = None,
    threads: int | None = None, progress: Progress = None, max_search_steps: int | None = None,
) -> dict[str, list[Any]]:
    """Judges the indices named by `index`, and your own `scores`, by the paper's experiments.

    `scores` is a dict from a name to a score for each node, or a DataFrame indexed by
    node. The result is the table of the tool's `compare` as a dict of columns, which
    `pandas.DataFrame` takes. The keywords are the tool's options. A cell that does not apply is
    NaN, and a warning tells why, or what was sampled. `evaluate` also gives the curves.

    Tied scores keep the order of the nodes, and a warning tells if that clearly affects a result.
    With `tie_orders`, each experiment is averaged over so many random orders of the ties instead.
    The default `seed` gives the same result in every call; `seed=None` gives a new one.

    >>> import networkx as nx
    >>> graph = nx.karate_club_graph()
    >>> closeness = nx.closeness_centrality(graph)
    >>> table = cycleratio.compare(graph, {"closeness": closeness}, index="cycle_ratio")
    >>> table["index"], [round(r, 3) for r in table["robustness"]]
    (['cycle_ratio', 'closeness'], [0.141, 0.193])
    """
    request = _request(graph, scores, index, threads, max_search_steps, _settings(
        epsilon, beta, gamma, runs, seed, spreaders, max_pinned, exact, sources, pinning_samples,
        tie_orders,
    ))
    return table_of(_compared(request, progress))


def evaluate(
    graph: GraphLike, scores: NamedScoresLike | None = None, *, index: str | Iterable[str] = "all",
    epsilon: float = 0.01, beta: float | None = None, gamma: float = 1.0, runs: int = 1000,
    seed: Seed = 1, spreaders: int | None = None, max_pinned: int | None = None,
    tie_orders: int | None = None,
    exact: bool = False, sources: int | None = None, pinning_samples: int | None = None,
    threads: int | None = None, progress: Progress = None, max_search_steps: int | None = None,
) -> Evaluation:
    """`compare`, with the scores and curves behind its table, and the report that draws them.

    The arguments are those of `compare`. A notebook displays the result as the report, and
    `save(path)` writes the report as an HTML file.
    The default `seed` gives the same result in every call; `seed=None` gives a new one.

    >>> import networkx as nx
    >>> evaluation = cycleratio.evaluate(nx.karate_club_graph(), index="cycle_ratio,degree")
    >>> evaluation.scores["degree"][33]
    17.0
    >>> round(float(evaluation.percolation["cycle_ratio"].mean()), 3)
    0.141
    """
    request = _request(graph, scores, index, threads, max_search_steps, _settings(
        epsilon, beta, gamma, runs, seed, spreaders, max_pinned, exact, sources, pinning_samples,
        tie_orders,
    ))
    return Evaluation(request, _compared(request, progress))
