"""mypy must accept this program, but for the misuses, each of which has an ignore comment."""

from typing import Any

import numpy as np

import cycleratio


class LikeNetworkx:
    nodes: Any
    neighbors: Any


def use(labelled: LikeNetworkx, untyped: Any) -> None:
    by_node = cycleratio.cycle_ratio(labelled, threads=2)
    max(by_node.values()).is_integer()
    cycleratio.ranking(by_node).append(0)
    by_node.mean()  # type: ignore[attr-defined]
    cycleratio.ranking(by_node).tolist()  # type: ignore[attr-defined]

    by_index = cycleratio.degrees(np.eye(3))
    cycleratio.ranking(by_index).tolist()
    by_index.items()  # type: ignore[attr-defined]

    graph = cycleratio.rewire(cycleratio.Graph.from_edges([(0, 1)]), seed=np.random.default_rng())
    either = cycleratio.approximate_betweenness(graph, 3, seed=None)
    either.items(), either.mean(), either[cycleratio.ranking(either)[0]]
    cycleratio.robustness(graph, cycleratio.ranking(either))
    cycleratio.compare(graph, {"one": either, "other": [1.0, 2.0]})
    either["a"].upper()  # type: ignore[attr-defined]

    unknown = cycleratio.betweenness(untyped)
    unknown.items(), unknown.mean(), cycleratio.ranking(untyped).tolist()
    unknown[0].upper()  # type: ignore[attr-defined]

    evaluation = cycleratio.evaluate(graph)
    evaluation.pinning["degree"].curve.mean()
    evaluation.spreading["degree"].efficiency  # type: ignore[attr-defined]
    cycleratio.cycle_ratio("network.csv")  # type: ignore[call-overload]
    cycleratio.cycle_ratio(graph, thread=2)  # type: ignore[call-overload]
    cycleratio.mean_distance([(0, 1)])  # type: ignore[arg-type]
