"""Python sees Ctrl-C only between calls into C. These keep the main thread's calls short."""

import queue
import threading
from collections.abc import Callable, Iterator
from typing import Any, TypeVar

from ._arguments import Options, Progress
from ._native import Cancelled

T = TypeVar("T")

# So many items take a few milliseconds, even when each becomes a Python object.
BLOCK = 1 << 16
# So many take some tens of milliseconds to sort, or to free from a hash table.
_LONG = 1 << 18


def blocks(count: int, size: int = BLOCK) -> Iterator[slice]:
    return (slice(first, first + size) for first in range(0, count, size))


def run(kernel: Callable[..., T], opts: Options, *arguments: Any, size: float | None = None) -> T:
    """Calls a function of the binding. `size` is by default that of the first argument.

    A kernel answers Ctrl-C whenever it reports progress, but on a large input a single step, such
    as a sort, can take a second.
    """
    if size is None:
        size = arguments[0].size
    if size <= _LONG or not _gets_signals():
        return kernel(opts, *arguments)
    return _on_thread(lambda report: kernel((opts[0], report, *opts[2:]), *arguments), opts[1])


def aside(size: int, work: Callable[[], T]) -> T:
    """The same for a call into NumPy or SciPy on `size` items, which must release the GIL."""
    return work() if size <= _LONG or not _gets_signals() else _on_thread(lambda _: work(), None)


def _gets_signals() -> bool:
    return threading.current_thread() is threading.main_thread()


def _on_thread(work: Callable[[Progress], T], progress: Progress) -> T:
    """Waits, and passes the work's reports on. Work that is left behind ends at its next report."""
    reports: queue.SimpleQueue[float | None] = queue.SimpleQueue()
    is_awaited = True
    results: list[T] = []
    errors: list[BaseException] = []

    def report(done: float) -> bool:
        reports.put(done)
        return is_awaited

    def serve() -> None:
        try:
            results.append(work(report))
        except BaseException as error:
            if is_awaited:
                errors.append(error)
        reports.put(None)

    try:
        thread = threading.Thread(target=serve, name="cycleratio", daemon=True)
        try:
            thread.start()
        except RuntimeError:
            # The system has no thread to give, or Python is exiting.
            return work(progress)
        while (done := _next_of(reports)) is not None:
            if progress is not None and progress(done) is False:
                raise Cancelled("progress returned False")
        thread.join()
    finally:
        is_awaited = False
    if errors:
        raise errors.pop()
    return results[0]


def _next_of(reports: queue.SimpleQueue[T]) -> T:
    # A signal need not end a wait: on Windows it never does.
    while True:
        try:
            return reports.get(timeout=0.02)
        except queue.Empty:
            pass
