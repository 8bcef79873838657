"""Cycle ratio (Fan, Lü, Shi and Zhou, 2021) and other indices of the nodes that matter most.

>>> import cycleratio, networkx as nx
>>> ratio = cycleratio.cycle_ratio(nx.karate_club_graph())
>>> cycleratio.ranking(ratio)[:3]
[33, 0, 32]

A graph is taken as simple and undirected. A value for each node comes as
  - a dict by node, for NetworkX, EasyGraph, rustworkx, pandas and `Graph.from_edges(pairs)`;
  - a NumPy array, for igraph, SciPy and NumPy matrices and `Graph.from_edges(pairs, n)`.

An object that can be read in two ways gets a UserWarning, which says how to choose.
`evaluate(graph)` runs the paper's experiments, and a notebook displays its result as a report.

Every function takes these keywords:
  threads   the most threads to use; by default all. Results do not depend on it.
  progress  is called with the fraction of the work done, from 0 to 1. An exception from it ends the
            call, and so does the answer False, with `Cancelled`.
"""

from ._comparison import compare, evaluate
from ._cycles import (
    CycleSummary,
    count_cycles,
    cycle_length_histogram,
    cycle_length_histogram_through,
    cycle_number_matrix,
    for_each_shortest_cycle,
    shortest_cycles,
    shortest_cycles_through,
    summarize_cycles,
    vertex_cycle_counts,
)
from ._edge_cycles import (
    cycle_length_histogram_through_edge,
    edge_cycle_length_histogram,
    edge_cycle_number,
    edge_girth,
    edge_shortest_cycles,
    for_each_edge_shortest_cycle,
    shortest_cycles_through_edge,
)
from ._evaluation import Evaluation
from ._experiments import (
    PinningResult,
    SpreadingResult,
    approximate_mean_distance,
    epidemic_spreading,
    epidemic_threshold,
    mean_clustering,
    mean_distance,
    percolation_curve,
    pinning_control,
    pinning_curve,
    pinning_efficiency,
    robustness,
    spreading_curve,
)
from ._graph import Graph
from ._indices import (
    approximate_betweenness,
    approximate_closeness,
    articulation_ranking,
    betweenness,
    closeness,
    coreness,
    cycle_number,
    cycle_ratio,
    degrees,
    h_index,
    higher_order_cycle_ratio,
    hypergraph_cycle_ratio,
    pagerank,
    spreading_influence,
    vertex_girth,
)
from ._native import VERSION as _VERSION
from ._native import Cancelled
from ._random_graphs import barabasi_albert_graph, erdos_renyi_graph, rewire, watts_strogatz_graph
from ._scores import (
    equalize_ties,
    kendall_tau,
    mixed_index,
    monotonicity,
    ranking,
    shuffled_ranking,
)

__version__ = _VERSION

__all__ = [
    "Cancelled",
    "CycleSummary",
    "Evaluation",
    "Graph",
    "PinningResult",
    "SpreadingResult",
    "approximate_betweenness",
    "approximate_closeness",
    "approximate_mean_distance",
    "articulation_ranking",
    "barabasi_albert_graph",
    "betweenness",
    "closeness",
    "compare",
    "coreness",
    "count_cycles",
    "cycle_length_histogram",
    "cycle_length_histogram_through",
    "cycle_length_histogram_through_edge",
    "cycle_number",
    "cycle_number_matrix",
    "cycle_ratio",
    "degrees",
    "edge_cycle_length_histogram",
    "edge_cycle_number",
    "edge_girth",
    "edge_shortest_cycles",
    "epidemic_spreading",
    "epidemic_threshold",
    "equalize_ties",
    "erdos_renyi_graph",
    "evaluate",
    "for_each_edge_shortest_cycle",
    "for_each_shortest_cycle",
    "h_index",
    "higher_order_cycle_ratio",
    "hypergraph_cycle_ratio",
    "kendall_tau",
    "mean_clustering",
    "mean_distance",
    "mixed_index",
    "monotonicity",
    "pagerank",
    "percolation_curve",
    "pinning_control",
    "pinning_curve",
    "pinning_efficiency",
    "ranking",
    "rewire",
    "robustness",
    "shortest_cycles",
    "shortest_cycles_through",
    "shortest_cycles_through_edge",
    "shuffled_ranking",
    "spreading_curve",
    "spreading_influence",
    "summarize_cycles",
    "vertex_cycle_counts",
    "vertex_girth",
    "watts_strogatz_graph",
]

# Pickles name a class by its module, which must not be a private one.
for _class in CycleSummary, Evaluation, Graph, PinningResult, SpreadingResult:
    _class.__module__ = __name__
