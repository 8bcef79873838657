"""Threads and processes."""

import functools
import multiprocessing
import threading
from concurrent.futures import ThreadPoolExecutor

import networkx as nx
import pytest

import cycleratio
from support import run_python

# Large enough for the kernels to start threads.
GRAPHS = [cycleratio.erdos_renyi_graph(1500, 6000, seed) for seed in range(3)]
betweenness = functools.partial(cycleratio.betweenness, threads=3)


@pytest.fixture(scope="module")
def expected():
    return [cycleratio.betweenness(graph, threads=1).tolist() for graph in GRAPHS]


def test_threads_that_share_graphs_get_the_results_of_one_thread(expected):
    with ThreadPoolExecutor(4) as pool:
        assert [values.tolist() for values in pool.map(betweenness, GRAPHS * 2)] == expected * 2


@pytest.fixture
def busy_thread():
    """Keeps another thread, and its workers, inside a kernel."""
    started, stop = threading.Event(), threading.Event()

    def progress(done):
        started.set()
        return not stop.is_set()

    with ThreadPoolExecutor(1) as pool:
        endless = pool.submit(
            cycleratio.spreading_curve, GRAPHS[0], [0], runs=10**12, threads=2, progress=progress
        )
        started.wait()
        yield
        stop.set()
        assert isinstance(endless.exception(), cycleratio.Cancelled)


@pytest.mark.filterwarnings("ignore:.*use of fork")
def test_a_pool_forked_during_a_call_gets_the_same_results(expected, busy_thread):
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert [values.tolist() for values in pool.map(betweenness, GRAPHS)] == expected


def test_a_spawned_pool_passes_graphs_results_and_errors(expected):
    with multiprocessing.get_context("spawn").Pool(2) as pool:
        assert [values.tolist() for values in pool.map(betweenness, GRAPHS)] == expected
        assert pool.apply(cycleratio.rewire, [GRAPHS[0]]).number_of_edges() == 6000
        assert pool.apply(cycleratio.epidemic_spreading, [GRAPHS[0], [0]]).curve[0] == 1
        with pytest.raises(KeyError, match="'z'"):
            pool.apply(cycleratio.shortest_cycles_through, [nx.path_graph("ab"), "z"])
        with pytest.raises(cycleratio.Cancelled):
            pool.apply(cycleratio.degrees, [GRAPHS[0]], {"progress": bool})


@pytest.mark.parametrize("call", [
    "cycleratio.spreading_curve(graph, [0], runs=10**12, threads=2)",
    "cycleratio.spreading_curve(graph, [0], runs=10**12, progress=lambda done: time.sleep(0.01))",
    "cycleratio.for_each_shortest_cycle(graph, lambda cycle: time.sleep(0.01))",
    "while True: cycleratio.cycle_ratio(graph)",
])
def test_python_exits_cleanly_while_a_daemon_thread_is_in_a_call(call):
    assert run_python(f"""
        import sys, threading, time, cycleratio

        class SlowExit:
            def __del__(self, sleep=time.sleep):
                sleep(0.15)

        def work(graph):
            {call}

        graph = cycleratio.erdos_renyi_graph(1000, 5000)
        threading.Thread(target=work, args=[graph], daemon=True).start()
        sys.slow_exit = SlowExit()
        time.sleep(0.05)
        print("done")
    """) == "done\n"
