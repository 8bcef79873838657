"""Takes cycles from the binding, one by one or as a list."""

from collections.abc import Callable
from typing import Any

from . import _native
from ._arguments import Options
from ._interruptible import run
from ._nodes import Nodes

Visit = Callable[[list[Any]], object]


def receiver(nodes: Nodes, visit: Visit) -> Callable[[bytes], bool]:
    """Unpacks the binding's batches: for each cycle its length, and then its nodes."""
    # One object for each number, which all the cycles share.
    labels = [node for node in nodes.all()] if nodes.labels is None else nodes.labels

    def receive(batch: bytes) -> bool:
        words = memoryview(batch).cast("I").tolist()
        end = 0
        while end < len(words):
            start = end + 1
            end = start + words[end]
            if visit([labels[number] for number in words[start:end]]) is False:
                return False
        return True

    return receive


def _while_counting(opts: Options) -> Options:
    """The options of the count that comes before a listing: its progress stays at 0."""
    threads, progress, max_result_bytes, max_search_steps = opts
    if progress is None:
        return opts
    report = progress
    return threads, lambda done: report(0.0), max_result_bytes, max_search_steps


def _require_room(histogram: dict[int, float], opts: Options, advice: str) -> None:
    """The library's own check would not do: Python's lists take five times its memory."""
    size = sum(count * (80 + 8 * length) for length, count in histogram.items())
    if size > opts[2]:
        raise OverflowError(
            f"the list of {sum(histogram.values()):.6g} cycles needs about {size:.3g} bytes, and"
            f" max_result_bytes is {opts[2]}; {advice}"
        )


def listed(
    count: Callable[..., dict[int, float]], send: Callable[..., bool], opts: Options,
    compact: _native.CompactGraph, nodes: Nodes, *through: int, advice: str,
) -> list[list[Any]]:
    """The cycles that `send` gives, unless `count` shows that they need too much memory."""
    _require_room(run(count, _while_counting(opts), compact, *through), opts, advice)
    cycles: list[list[Any]] = []
    send(opts, compact, *through, receiver(nodes, cycles.append))
    return cycles
