"""Progress, cancelling and Ctrl-C."""

import itertools
import math
import os
import signal
import threading

import networkx as nx
import numpy as np
import pytest
from scipy.sparse import coo_array

import cycleratio
from support import FUNCTIONS, arguments_of, necklace

KARATE = nx.karate_club_graph()


@pytest.fixture(params=["on the calling thread", "on a thread of its own"])
def either_thread(request, monkeypatch):
    """The input's size decides where a kernel runs."""
    size = math.inf if request.param == "on the calling thread" else 0
    monkeypatch.setattr(cycleratio._interruptible, "_LONG", size)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_progress_rises_from_0_to_1_and_false_cancels(name, either_thread):
    function, arguments, seen = getattr(cycleratio, name), arguments_of(name, KARATE), []
    function(*arguments, progress=seen.append)
    assert seen == sorted(seen) and (seen[0], seen[-1]) == (0, 1)
    for progress in lambda done: False, lambda done: np.less(done, 1):
        with pytest.raises(cycleratio.Cancelled):
            function(*arguments, progress=progress)


def test_progress_runs_on_the_calling_thread_and_may_call_the_library(either_thread):
    seen = set()

    def progress(done):
        seen.add((threading.get_ident(), cycleratio.degrees(KARATE)[0]))

    cycleratio.betweenness(cycleratio.erdos_renyi_graph(2000, 8000), threads=4, progress=progress)
    assert seen == {(threading.get_ident(), 16)}


def test_errors_of_progress_and_of_a_kernel_reach_the_caller(either_thread):
    with pytest.raises(ZeroDivisionError):
        cycleratio.cycle_ratio(KARATE, progress=lambda done: 1 / (1 - done))
    with pytest.raises(ValueError, match="no edges"):
        cycleratio.mean_distance(nx.empty_graph(3))


def test_a_large_call_works_where_no_thread_can_start(large, monkeypatch):
    def refuse(thread):
        raise RuntimeError("can't start new thread")

    monkeypatch.setattr(threading.Thread, "start", refuse)
    assert cycleratio.degrees(large).sum() == 1_200_000


@pytest.fixture(scope="module")
def large():
    return cycleratio.watts_strogatz_graph(200_000, 6, 0.1)


# None of these would end within an hour, so they show an answer to Ctrl-C without a clock.
ENDLESS = {
    "betweenness": lambda g, **k: cycleratio.betweenness(g, **k),
    "spreading": lambda g, **k: cycleratio.spreading_curve(g, [0], beta=1, runs=10**12, **k),
    "rewire": lambda g, **k: cycleratio.rewire(g, attempts_per_edge=10**9, **k),
    "pinning": lambda g, **k: cycleratio.pinning_curve(g, g.nodes, **k),
    "count_cycles": lambda g, **k: cycleratio.count_cycles(g, 99, max_search_steps=10**18, **k),
    "visitor": lambda g, **k: cycleratio.for_each_shortest_cycle(necklace(99), len, **k),
}


def assert_ctrl_c_ends(call):
    """Presses Ctrl-C from another thread, which can run only if the call lets go of the GIL."""
    ended = threading.Event()
    is_calling = True

    def press():
        # More than once, since Python loses an exception that is raised inside a finaliser.
        while not ended.wait(0.15):
            os.kill(os.getpid(), signal.SIGINT)

    def answer(*_):
        if is_calling:
            raise KeyboardInterrupt

    before = signal.signal(signal.SIGINT, answer)
    presser = threading.Thread(target=press)
    try:
        presser.start()
        call()
    except KeyboardInterrupt:
        return
    finally:
        is_calling = False
        ended.set()
        presser.join()
        signal.signal(signal.SIGINT, before)
    pytest.fail("the call ran to its end")


@pytest.mark.parametrize("threads", [1, 3])
@pytest.mark.parametrize("name", ENDLESS)
def test_ctrl_c_ends_a_kernel_and_leaves_no_thread(name, threads, large, either_thread):
    assert_ctrl_c_ends(lambda: ENDLESS[name](large, threads=threads))
    for thread in threading.enumerate():
        if thread.name == "cycleratio":
            thread.join()
    assert cycleratio.degrees(large).sum() == 1_200_000


def test_ctrl_c_ends_the_conversion_of_a_huge_matrix():
    huge = np.broadcast_to(0.0, (2_000_000, 2_000_000))
    assert_ctrl_c_ends(lambda: cycleratio.Graph(huge))


def test_ctrl_c_ends_the_conversion_of_endless_edges():
    assert_ctrl_c_ends(lambda: cycleratio.Graph.from_edges(itertools.repeat((0, 1))))


@pytest.mark.parametrize("owner, step, call", [
    (coo_array, "tocsr", lambda: cycleratio.Graph(coo_array((10**6, 10**6)))),
    (cycleratio._native, "ranking", lambda: cycleratio.ranking(np.zeros(10**6))),
    (cycleratio._native, "erdos_renyi_graph", lambda: cycleratio.erdos_renyi_graph(2000, 10**6)),
])
def test_ctrl_c_does_not_wait_for_a_long_step(owner, step, call, monkeypatch):
    release = threading.Event()

    def long_step(*arguments):
        # On the main thread, the real one would leave signals unanswered.
        assert threading.current_thread() is not threading.main_thread()
        release.wait()

    monkeypatch.setattr(owner, step, long_step)
    try:
        assert_ctrl_c_ends(call)
    finally:
        release.set()
