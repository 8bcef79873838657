"""mypy must accept this program, but for the misuses, each of which has an ignore comment."""

from typing import Any

import numpy as np

import cycleratio


class LikeNetworkx:
    nodes: Any
    neighbors: Any


class LikeIgraph:
    vcount: Any
    neighbors: Any


def use(labelled: LikeNetworkx, indexed: LikeIgraph, untyped: Any) -> None:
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

    cycleratio.shuffled_ranking(by_node, seed=None).append(0)
    cycleratio.edge_girth(labelled)[0, 1].bit_length()
    cycleratio.edge_girth(graph).items(), cycleratio.edge_cycle_number(indexed).mean()
    cycleratio.edge_girth(untyped).items(), cycleratio.edge_girth(untyped).mean()
    cycleratio.edge_girth(np.eye(3)).mean()  # type: ignore[attr-defined]
    cycleratio.edge_girth(indexed).items()  # type: ignore[attr-defined]

    evaluation = cycleratio.evaluate(graph)
    evaluation.pinning["degree"].curve.mean()
    evaluation.spreading["degree"].efficiency  # type: ignore[attr-defined]
    cycleratio.cycle_ratio("network.csv")  # type: ignore[call-overload]
    cycleratio.cycle_ratio(graph, thread=2)  # type: ignore[call-overload]
    cycleratio.mean_distance([(0, 1)])  # type: ignore[arg-type]
