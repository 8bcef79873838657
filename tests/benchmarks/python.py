"""Times the Python package beside its peers, conversion included. run_python starts it.

The networks are those of the folder that CYCLERATIO_DATA_DIR names.
"""

import argparse
import ctypes
import math
import os
import pickle
import signal
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np
import scipy.sparse

import cycleratio

Call = Callable[[], Any]
FILES = {"yeast": "paper/yeast.txt", "power": "large/power.txt.gz",
         "gowalla": "large/gowalla.txt.gz"}


def network(name: str) -> tuple[int, Any]:
    folder = os.environ.get("CYCLERATIO_DATA_DIR") or sys.exit("CYCLERATIO_DATA_DIR is not set.")
    edges = np.loadtxt(Path(folder, FILES[name]), dtype=np.int64)
    return int(edges.max()) + 1, edges


def filled(graph: Any, n: int, edges: Any) -> Any:
    graph.add_nodes_from(range(n))
    graph.add_edges_from([(u, v) for u, v in edges.tolist()])
    return graph


def symmetric_matrix(n: int, edges: Any) -> Any:
    half = scipy.sparse.csr_array((np.ones(len(edges)), edges.T), shape=(n, n))
    return half + half.T


def race(title: str, ours: Call, peers: dict[str, Call], rounds: int) -> None:
    """The calls take turns, so that a slow spell of the machine hits all, and the best counts."""
    best = dict.fromkeys([ours, *peers.values()], math.inf)
    for _ in range(rounds):
        for call in best:
            start = time.perf_counter()
            call()
            best[call] = min(best[call], time.perf_counter() - start)
    for name, call in peers.items():
        ratio = best[ours] / best[call]
        print(f"{title:42} {best[ours] * 1e3:8.2f} ms   {name:23} {best[call] * 1e3:9.2f} ms"
              f"   ours/peer {ratio:.3g}   peer/ours {1 / ratio:.4g}")


def hold_graph(peer: Any, n: int, edges: Any) -> None:
    peer.hold_graph(n, len(edges), np.ascontiguousarray(edges, np.int64))


def networkx_section(peer: Any) -> None:
    for name, rounds in ("yeast", 20), ("gowalla", 3):
        graph = filled(nx.Graph(), *network(name))
        race(f"cycle_ratio, NetworkX, {name}", lambda: cycleratio.cycle_ratio(graph, threads=1),
             {"networkx.triangles": lambda: nx.triangles(graph)}, rounds)


def edges_section(peer: Any) -> None:
    graph = filled(nx.Graph(), *network("power"))
    spans: dict[Any, float] = {}

    def local_bridges() -> None:
        spans.update({(u, v): span for u, v, span in nx.local_bridges(graph)})

    race("edge_girth, NetworkX, power", lambda: cycleratio.edge_girth(graph, threads=1),
         {"networkx.local_bridges": local_bridges}, 3)
    assert spans == {edge: girth - 1 if girth else math.inf
                     for edge, girth in cycleratio.edge_girth(graph).items() if girth != 3}


def scipy_section(peer: Any) -> None:
    n, edges = network("gowalla")
    matrix = symmetric_matrix(n, edges)
    peer.drop_graphs()
    hold_graph(peer, n, edges)
    assert math.isclose(cycleratio.cycle_ratio(matrix)[0], peer.ratios_of_held_graphs(0))
    for threads in 1, 2:
        race(f"cycle_ratio, SciPy, gowalla, threads={threads}",
             lambda: cycleratio.cycle_ratio(matrix, threads=threads),
             {"C++ on a compact_graph": lambda: peer.ratios_of_held_graphs(threads)}, 9)


def correlation_matrices(count: int, n: int, density: float) -> Any:
    """The strongest correlations among n channels, which are noisy mixtures of six sources."""
    random = np.random.default_rng(1)
    matrices = np.empty((count, n, n))
    for matrix in matrices:
        signals = random.normal(size=(n, 6)) @ random.normal(size=(6, 128))
        strength = np.triu(abs(np.corrcoef(signals + random.normal(size=(n, 128)))), 1)
        weakest = np.sort(strength, axis=None)[-round(density * n * (n - 1) / 2)]
        strength[strength < weakest] = 0
        matrix[:] = strength + strength.T
    return matrices


def numpy_section(peer: Any) -> None:
    for density in 0.1, 0.2, 0.4:
        matrices = correlation_matrices(10_000, 32, density)
        peer.drop_graphs()
        for matrix in matrices:
            hold_graph(peer, 32, np.argwhere(matrix))

        def ours() -> list[Any]:
            return [cycleratio.cycle_ratio(matrix) for matrix in matrices]

        peers = {"C++ from the matrices": lambda: peer.ratios_of_matrices(10_000, 32, matrices),
                 "C++ on compact_graphs": lambda: peer.ratios_of_held_graphs(0)}
        assert all(math.isclose(sum(r[0] for r in ours()), call()) for call in peers.values())
        race(f"cycle_ratio, 10,000 of 32 x 32, {density:.0%} full", ours, peers, 7)


def easygraph_section(peer: Any) -> None:
    import easygraph

    n, edges = network("yeast")
    graph = filled(easygraph.Graph(), n, edges)
    # Its function removes nodes from its graph, and raises EasyGraphNoPath at a bridge of yeast.
    # So it gets a copy without the bridges, which lie on no cycle. One turn takes long enough.
    copy = filled(easygraph.Graph(), n, edges)
    copy.remove_edges(list(nx.bridges(filled(nx.Graph(), n, edges))))
    assert np.allclose(*(list(cycleratio.cycle_ratio(each).values()) for each in (graph, copy)))
    race("cycle_ratio, EasyGraph, yeast", lambda: cycleratio.cycle_ratio(graph, threads=1),
         {"cycle_ratio_centrality": lambda: easygraph.cycle_ratio_centrality(copy)}, 1)


def betweenness_section(peer: Any) -> None:
    import igraph
    import networkit
    import rustworkx

    networkit.setNumberOfThreads(1)
    for name in "yeast", "power":
        n, edges = network(name)
        graph = filled(nx.Graph(), n, edges)
        of_igraph = igraph.Graph(n, list(graph.edges))
        of_networkit = networkit.Graph(n)
        of_rustworkx = rustworkx.PyGraph()
        of_rustworkx.add_nodes_from(range(n))
        for u, v in graph.edges:
            of_networkit.addEdge(u, v)
            of_rustworkx.add_edge(u, v, None)
        assert np.allclose(list(cycleratio.betweenness(graph).values()), of_igraph.betweenness())
        race(f"betweenness, NetworkX, {name}", lambda: cycleratio.betweenness(graph, threads=1), {
            "igraph": of_igraph.betweenness,
            "NetworKit": lambda: networkit.centrality.Betweenness(of_networkit).run().scores(),
            "rustworkx": lambda: rustworkx.betweenness_centrality(
                of_rustworkx, normalized=False, parallel_threshold=n + 1),
        }, 3)


def longest_wait(title: str, call: Call, seconds: float = 3) -> None:
    """The longest time for which a signal would go unanswered. Ctrl-C ends a call that goes on."""
    times = [time.perf_counter()]

    def answer(*_: object) -> None:
        times.append(time.perf_counter())
        if times[-1] > times[0] + seconds:
            signal.setitimer(signal.ITIMER_REAL, 0)
            raise KeyboardInterrupt

    signal.signal(signal.SIGALRM, answer)
    signal.setitimer(signal.ITIMER_REAL, 0.002, 0.002)
    try:
        kept = [call()]
    except KeyboardInterrupt:
        kept = []
    times.append(time.perf_counter())
    signal.setitimer(signal.ITIMER_REAL, 0)
    print(f"{title:42} waits at most {np.diff(times).max() * 1e3:4.0f} ms"
          f" in {times[-1] - times[0]:.2f} s{'' if kept else ', interrupted'}")


def conversion_waits_section(peer: Any) -> None:
    import igraph
    import pandas

    n, edges = network("gowalla")
    matrix = symmetric_matrix(n, edges)
    inputs: dict[str, Call] = {
        "NetworkX": lambda: filled(nx.Graph(), n, edges),
        "igraph": lambda: igraph.Graph(n, edges.tolist()),
        "dense, 20,000 rows": lambda: matrix[:20_000, :20_000].astype(bool).toarray(),
        **{form: lambda form=form: matrix.asformat(form) for form in ["csr", "coo", "lil", "dok"]},
    }
    for kind, make in inputs.items():
        graph = make()
        longest_wait(f"Graph, {kind}", lambda: cycleratio.Graph(graph))
    names = pandas.DataFrame(edges).astype(str)
    longest_wait("from_edges, DataFrame of text", lambda: cycleratio.Graph.from_edges(names))
    longest_wait("from_edges, array", lambda: cycleratio.Graph.from_edges(edges, n=n))
    labelled = cycleratio.Graph.from_edges(names)
    longest_wait("pickle", lambda: pickle.loads(pickle.dumps(labelled)))
    longest_wait("edges", labelled.edges)


def function_waits_section(peer: Any) -> None:
    n, edges = network("gowalla")
    graph = cycleratio.Graph.from_edges(edges)
    ratio = cycleratio.cycle_ratio(graph)
    order = cycleratio.ranking(ratio)
    arguments = {
        "approximate_betweenness": (graph, 1000),
        "approximate_closeness": (graph, 1000),
        "approximate_mean_distance": (graph, 1000),
        "barabasi_albert_graph": (n, 5),
        "count_cycles": (graph, 5),
        "cycle_length_histogram_through": (graph, 0),
        "cycle_length_histogram_through_edge": (graph, *edges[0].tolist()),
        "epidemic_spreading": (graph, order[:n // 10]),
        "equalize_ties": (ratio,),
        "erdos_renyi_graph": (n, len(edges)),
        "for_each_edge_shortest_cycle": (graph, len),
        "for_each_shortest_cycle": (graph, len),
        "higher_order_cycle_ratio": (graph, 2),
        "hypergraph_cycle_ratio": (edges,),
        "kendall_tau": (ratio, cycleratio.degrees(graph)),
        "mixed_index": (ratio, ratio, 0.1),
        "monotonicity": (ratio,),
        "percolation_curve": (graph, order),
        "pinning_control": (graph, order),
        "ranking": (ratio,),
        "robustness": (graph, order),
        "shortest_cycles_through": (graph, 0),
        "shortest_cycles_through_edge": (graph, *edges[0].tolist()),
        "shuffled_ranking": (ratio,),
        "vertex_cycle_counts": (graph, 5),
        "watts_strogatz_graph": (n, 10, 0.1),
    }
    wrappers = "pinning_curve", "pinning_efficiency", "spreading_curve"
    for name in cycleratio.__all__:
        if name.islower() and name not in wrappers:
            function = getattr(cycleratio, name)
            longest_wait(name, lambda: function(*arguments.get(name, (graph,))))


SECTIONS = {
    "networkx": networkx_section,
    "edges": edges_section,
    "scipy": scipy_section,
    "numpy": numpy_section,
    "easygraph": easygraph_section,
    "betweenness": betweenness_section,
    "conversion_waits": conversion_waits_section,
    "function_waits": function_waits_section,
}


def load_peer(path: str) -> Any:
    peer = ctypes.CDLL(path)
    size, array = ctypes.c_size_t, np.ctypeslib.ndpointer(flags="C")
    peer.hold_graph.argtypes = size, size, array
    peer.ratios_of_matrices.argtypes = size, size, array
    peer.ratios_of_matrices.restype = peer.ratios_of_held_graphs.restype = ctypes.c_double
    return peer


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--peer", required=True, help="python_peer.cpp as a shared library")
    parser.add_argument("sections", nargs="*", help=f"of {', '.join(SECTIONS)}; by default all")
    arguments = parser.parse_args()
    for name in set(arguments.sections) - set(SECTIONS):
        parser.error(f"there is no section {name}")
    peer = load_peer(arguments.peer)
    for name in arguments.sections or SECTIONS:
        SECTIONS[name](peer)


if __name__ == "__main__":
    main()
