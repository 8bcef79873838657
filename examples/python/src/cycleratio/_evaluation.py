"""What `evaluate` gives: the table, the scores, the curves and the report."""

import html
import math
import os
from collections.abc import Hashable
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._arguments import Options, Progress, options, type_name, whole
from ._experiments import PinningResult, SpreadingResult
from ._graph import Graph, convert_with_nodes
from ._interruptible import run
from ._nodes import per_node
from ._types import PerNode

NamedScores = list[tuple[str, NDArray[np.float64]]]


class Request(NamedTuple):
    """The checked arguments of a comparison."""

    graph: Graph
    title: str
    indices: list[str]
    given: NamedScores
    # The scores that `given` holds as ranks, since floats cannot tell their integers apart.
    ranked: NamedScores
    settings: dict[str, Any]
    threads: int | None
    max_search_steps: int | None

    def options(self, progress: Progress) -> Options:
        return options(self.threads, progress, max_search_steps=self.max_search_steps)

    def compare(self, progress: Progress) -> _native.Comparison:
        opts, compact = self.options(progress), convert_with_nodes(self.graph)[0]
        return run(_native.compare, opts, compact, self.indices, self.given, self.settings)


def table_of(comparison: _native.Comparison) -> dict[str, list[Any]]:
    return {
        name: [math.nan if cell is None else cell for cell in column]
        for name, column in comparison.table().items()
    }


class Evaluation:
    """What `evaluate` gives. A notebook displays it as the report.

    `table` is what `compare` gives. The other attributes are dicts by the name of each index:
      scores        its value for each node, as floats
      percolation   its `percolation_curve`
      pinning       its `PinningResult`, on the largest component
      spreading     its `SpreadingResult`, for outbreaks that start at its highest nodes
    The dict of an experiment that does not apply to the graph is empty. With `tie_orders`, the
    results of the experiments are means over the orders.
    """

    def __init__(self, request: Request, comparison: _native.Comparison) -> None:
        self._request = request
        self._comparison = comparison
        self._last_page: tuple[str, int, str] | None = None
        self.table: dict[str, list[Any]] = table_of(comparison)
        self.scores: dict[str, PerNode[float]] = {}
        self.percolation: dict[str, NDArray[np.float64]] = {}
        self.pinning: dict[str, PinningResult] = {}
        self.spreading: dict[str, SpreadingResult] = {}
        labels, ranked = convert_with_nodes(request.graph)[1].labels, dict(request.ranked)
        for place, name in enumerate(self.table["index"]):
            scores, percolation, pinning, spreading = _native.outcome_of(
                request.options(None), comparison, place
            )
            self.scores[name] = per_node(labels, ranked[name].copy() if name in ranked else scores)
            if percolation is not None:
                self.percolation[name] = percolation
            if pinning is not None:
                self.pinning[name] = PinningResult(*pinning)
            if spreading is not None:
                self.spreading[name] = SpreadingResult(*spreading)

    def to_html(self, *, title: str | None = None, top: int = 20, progress: Progress = None) -> str:
        """The tool's report, as one HTML page that has no script and loads nothing.

        `title` is by default the name of a NetworkX graph, or else "Network". The page lists the
        `top` nodes of the first index. The comparison is not computed again, but the first call
        computes what only the page shows, such as the noise from ties and the layout.

        >>> import networkx as nx
        >>> page = cycleratio.evaluate(nx.karate_club_graph()).to_html(title="Karate", top=5)
        >>> "Karate: cycle ratio report" in page
        True
        """
        if title is not None and not isinstance(title, str):
            raise TypeError(f"title must be a string, not {type_name(title)}")
        title = self._request.title if title is None else title
        top, opts = whole(top, "top", 1), self._request.options(progress)
        if self._last_page is None or self._last_page[:2] != (title, top):
            nodes = convert_with_nodes(self._request.graph)[1]
            names = [_text_of(node) for node in nodes.names or nodes.all()]
            # The layout reports no progress, so Ctrl-C needs a thread even for a small graph.
            page = run(
                _native.report_of, opts, self._comparison, _text_of(title), names,
                self._request.ranked, [("Input", "a graph in Python")], top, size=math.inf,
            )
            self._last_page = title, top, page
        return self._last_page[2]

    def save(
        self, path: str | os.PathLike[str], *,
        title: str | None = None, top: int = 20, progress: Progress = None,
    ) -> None:
        """Writes `to_html` to the file `path`, which is opened only once the page is complete."""
        if not isinstance(path, (str, os.PathLike)):
            raise TypeError(f"path must be a string or a Path, not {type_name(path)}")
        page = self.to_html(title=title, top=top, progress=progress).encode("utf-8")
        with open(path, "wb") as file:
            file.write(page)

    def _repr_html_(self) -> str:
        """The page in a frame, which keeps its style and the notebook's style apart."""
        # Without a base of its own, a link within the frame would load the notebook into it.
        page = self.to_html().replace("<head>", '<head><base href="about:srcdoc"/>', 1)
        return (
            '<iframe title="Cycle ratio report" sandbox="" style="width: 100%; height: 48rem;'
            ' box-sizing: border-box; border: 1px solid #dde1e5; background: #fff;'
            f' resize: vertical" srcdoc="{html.escape(page)}"></iframe>'
        )

    def __repr__(self) -> str:
        count = self._request.graph.number_of_nodes()
        return f"<cycleratio.Evaluation of {', '.join(self.scores)} on {count} nodes>"

    @cached_property
    def _comparison(self) -> _native.Comparison:
        """A pickle cannot hold it, so a copy computes it again if its report is asked for."""
        return self._request.compare(None)

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_comparison"}


def _text_of(node: Hashable) -> str:
    """A Python string may hold surrogates, which UTF-8 cannot."""
    return str(node).encode("utf-8", "backslashreplace").decode("utf-8")
