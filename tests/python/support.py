"""Graphs, the data folder, and ways to call every function."""

import csv
import os
import subprocess
import sys
import textwrap
import warnings
from pathlib import Path

import networkx as nx
import numpy as np
import pytest

import cycleratio

ROOT = Path(__file__).resolve().parents[2]

# The paper's Fig. 1, numbered from 0. The tail 7-8 and the isolated node 9 are ours.
FIGURE_1 = [
    (0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3), (0, 4), (1, 4), (2, 5), (5, 6), (6, 7), (7, 2),
    (7, 8),
]
FIGURE_1_RATIOS = [47 / 12, 47 / 12, 17 / 3, 5 / 2, 3 / 2, 13 / 4, 13 / 4, 13 / 4, 0, 0]
FIGURE_1_CYCLES = [[0, 1, 2], [0, 1, 3], [0, 1, 4], [0, 2, 3], [1, 2, 3], [2, 5, 6, 7]]

FUNCTIONS = [name for name in cycleratio.__all__ if name.islower()]


class Tensor:
    """Stands in for PyTorch's tensor: its elements are tensors too, and hash by identity."""

    def __init__(self, values):
        self._values = np.asarray(values)
        self.shape, self.ndim = self._values.shape, self._values.ndim

    def __array__(self, dtype=None, copy=None):
        return self._values

    def __iter__(self):
        return map(Tensor, self._values)

    def item(self):
        return self._values.item()

    @property
    def T(self):
        return Tensor(self._values.T)


def with_warnings(function, *arguments, **keywords):
    """The result of the call, and the texts of its warnings."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        result = function(*arguments, **keywords)
    return result, [str(each.message) for each in caught]


def networkx_graph(n, edges, kind=nx.Graph):
    graph = kind()
    graph.add_nodes_from(range(n))
    graph.add_edges_from(edges)
    return graph


def figure_1():
    return networkx_graph(10, FIGURE_1)


def necklace(diamonds):
    """Node 0 lies on 2**diamonds shortest cycles."""
    edges = [(0, 1), (0, 3 * diamonds + 1)]
    for joint in range(1, 3 * diamonds, 3):
        edges += [(end, joint + side) for side in (1, 2) for end in (joint, joint + 3)]
    return cycleratio.Graph.from_edges(edges, n=3 * diamonds + 2)


def arguments_of(name, graph):
    """Good arguments for a function, on a connected graph whose nodes are 0 ... n - 1."""
    nodes = cycleratio.Graph(graph).nodes
    scores = cycleratio.cycle_ratio(graph)
    if name.startswith(("pinning", "percolation", "robustness")):
        return graph, nodes
    if name in ("epidemic_spreading", "spreading_curve"):
        return graph, nodes[:2]
    if name.startswith("approximate") or name.endswith("through") or "count" in name:
        return graph, 3
    if name.endswith("through_edge"):
        return graph, *cycleratio.Graph(graph).edges()[0]
    return {
        "higher_order_cycle_ratio": (graph, 2),
        "for_each_shortest_cycle": (graph, len),
        "for_each_edge_shortest_cycle": (graph, len),
        "hypergraph_cycle_ratio": ([[0, 1, 2], [2, 3]],),
        "ranking": (scores,),
        "shuffled_ranking": (scores,),
        "monotonicity": (scores,),
        "equalize_ties": (scores,),
        "kendall_tau": (scores, scores),
        "mixed_index": (scores, scores, 0.5),
        "erdos_renyi_graph": (20, 30),
        "barabasi_albert_graph": (20, 3),
        "watts_strogatz_graph": (20, 4, 0.5),
    }.get(name, (graph,))


def data_path(name):
    folder = os.environ.get("CYCLERATIO_DATA_DIR")
    if not folder:
        pytest.skip("CYCLERATIO_DATA_DIR is not set")
    return Path(folder, name)


def expected_table(name):
    with data_path(f"expected/{name}.tsv").open() as file:
        return list(csv.DictReader(file, delimiter="\t"))


def expected_column(network, name):
    return [float(row[name]) for row in expected_table(network)]


def read_edges(name):
    """The number of nodes, and the edges."""
    edges = np.loadtxt(data_path(name), dtype=np.int64)
    return int(edges.max()) + 1, edges


def run_python(code):
    """What the code prints in a new interpreter, which must end well and say nothing else."""
    done = subprocess.run(
        [sys.executable, "-c", textwrap.dedent(code)], capture_output=True, text=True
    )
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout
