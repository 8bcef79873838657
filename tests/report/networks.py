"""Networks to report on, and a folder in which to run the tool on them."""

import csv
import io
import itertools
import os
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Dict, Iterable, List, Tuple

Edges = List[Tuple[object, object]]

SECTIONS = ["network", "top", "pictures", "correlation", "percolation",
            "pinning", "spreading", "histograms", "lengths"]
INDICES = ["cycle_ratio", "degree", "h_index", "coreness", "betweenness",
           "articulation_ranking"]

FIGURE_1: Edges = [(1, 2), (1, 3), (1, 4), (2, 3), (2, 4), (3, 4), (1, 5),
                   (2, 5), (3, 6), (6, 7), (7, 8), (8, 3)]


def ring(names: Iterable[object]) -> Edges:
    order = list(names)
    return list(zip(order, order[1:] + order[:1]))


def clique(names: Iterable[object]) -> Edges:
    return list(itertools.combinations(names, 2))


def binary_tree(size: int) -> Edges:
    return [(v // 2, v) for v in range(2, size + 1)]


def necklace(diamonds: int) -> Edges:
    """Vertex 0 is on 2 ** diamonds shortest cycles."""
    edges: Edges = [(0, 1), (3 * diamonds + 1, 0)]
    for joint in range(1, 3 * diamonds, 3):
        edges += ring([joint, joint + 1, joint + 3, joint + 2])
    return edges


def run(program: str, *arguments: object, given: bytes = b"") -> bytes:
    """The output of a built program, which must succeed."""
    path = Path(os.environ["CYCLERATIO_BIN"], program)
    done = subprocess.run([path, *map(str, arguments)], input=given,
                          capture_output=True)
    if done.returncode != 0:
        raise AssertionError(done.stderr.decode(errors="replace"))
    return done.stdout


class ReportTest(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory(prefix="cycleratio-")
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def file_of(self, edges: Edges, name: str = "network.csv") -> Path:
        text = io.StringIO()
        writer = csv.writer(text, quoting=csv.QUOTE_ALL)
        writer.writerows([("source", "target"), *edges])
        path = self.folder / name
        path.write_bytes(text.getvalue().encode())
        return path

    def scale_free(self) -> Path:
        path = self.folder / "scale_free.txt"
        run("cycleratio", "generate", "ba", 120, 2, "-o", path)
        return path

    def without_edges(self, size: int) -> Path:
        path = self.folder / f"isolated_{size}.net"
        path.write_text(f"*Vertices {size}\n*Edges\n")
        return path

    def scores_of(self, columns: Dict[str, List[float]]) -> Path:
        """A table of scores for the vertices 1, 2 ..."""
        text = io.StringIO()
        writer = csv.writer(text, quoting=csv.QUOTE_NONNUMERIC)
        writer.writerow(["vertex", *columns])
        for vertex, row in enumerate(zip(*columns.values()), 1):
            writer.writerow([vertex, *row])
        path = self.folder / "scores.csv"
        path.write_bytes(text.getvalue().encode())
        return path

    def report(self, network: Path, *options: object) -> Path:
        page = self.folder / "page.html"
        run("cycleratio", "report", network, "-o", page, *options)
        return page
