"""Checks that the tool reads what NetworkX, igraph, pandas, SciPy and openpyxl write."""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import igraph
import networkx as nx
import numpy as np
import openpyxl
import pandas as pd
import scipy.io


def graphs():
    for seed in range(3):
        yield nx.barabasi_albert_graph(30 + 150 * seed, 2, seed=seed)
    yield nx.karate_club_graph()
    yield nx.les_miserables_graph()
    yield nx.florentine_families_graph()
    yield nx.davis_southern_women_graph()
    yield nx.grid_2d_graph(4, 5)


def dump_json(data, path):
    Path(path).write_text(json.dumps(data))


def write_sheet(rows, path):
    book = openpyxl.Workbook()
    for i, row in enumerate(rows):
        for j, value in enumerate(row):
            book.active.cell(i + 2, j + 2, value)
    book.save(path)


def writers(graph):
    """File names with their writers. Those that start with 1 number the vertices from 1."""
    has_tuples = any(isinstance(v, tuple) for v in graph)
    has_blanks = not has_tuples and any(" " in str(v) for v in graph)
    gap = "\t" if has_blanks else " "
    yield "nx.edgelist", lambda p: nx.write_edgelist(graph, p, delimiter=gap)
    yield "nx_weighted.txt.bz2", lambda p: nx.write_weighted_edgelist(graph, p, delimiter=gap)
    yield "nx_commas.txt", lambda p: nx.write_edgelist(graph, p, delimiter=",")
    yield "nx_lists.txt", lambda p: nx.write_adjlist(graph, p, delimiter=gap)
    yield "nx.json", lambda p: dump_json(nx.node_link_data(graph), p)
    named = nx.relabel_nodes(graph, str)
    named.graph.clear()
    yield "nx.cyjs", lambda p: dump_json(nx.cytoscape_data(named), p)
    if not has_tuples:
        unsorted = nx.Graph(list(graph.edges)[::-1])
        yield "nx_unsorted.cyjs", lambda p: dump_json(nx.cytoscape_data(unsorted), p)
    yield "nx.gexf", lambda p: nx.write_gexf(named, p)
    yield "nx.graphml", lambda p: nx.write_graphml(named, p)
    yield "nx.gml", lambda p: nx.write_gml(named, p)
    yield "nx.dot", lambda p: nx.nx_pydot.write_dot(named, p)
    bare = nx.Graph(named.edges)
    yield "nx.net", lambda p: nx.write_pajek(bare, p)

    other = igraph.Graph.TupleList(named.edges)
    yield "ig_names.dot", other.copy().write_dot
    other.vs["label"] = other.vs["id"] = other.vs["name"]
    yield "ig.net", other.copy().write_pajek
    del other.vs["id"]
    for extension in ["graphml", "graphmlz", "gml", "dot"]:
        yield "ig." + extension, other.write
    if not has_tuples and not has_blanks:
        yield "ig.ncol", lambda p: other.write_ncol(p, weights=None)
        yield "ig.lgl", lambda p: other.write_lgl(p, weights=None)

    edges = nx.to_pandas_edgelist(graph)
    unnamed = pd.DataFrame(list(graph.edges))
    matrix = nx.to_pandas_adjacency(named)
    yield "pd.csv", edges.to_csv
    yield "pd.tsv.zip", lambda p: edges.to_csv(p, sep="\t", index=False)
    yield "pd_unnamed.csv.xz", unnamed.to_csv
    yield "pd_no_header.csv", lambda p: unnamed.to_csv(p, header=False)
    yield "pd.xlsx", lambda p: edges.astype({"source": str, "target": str}).to_excel(p)
    yield "pd_records.json", lambda p: edges.to_json(p, orient="records")
    food_web = edges.rename(columns={"source": "resource", "target": "consumer"})
    yield "pd_food_web.json", lambda p: food_web.to_json(p, orient="table")
    field_notes = food_web.assign(site="north", note='the "old" bay').sort_index(axis=1)
    yield "pd_field_notes.csv", field_notes.to_csv
    half_row = pd.DataFrame({"source": [None], "target": [str(next(iter(graph)))]})
    with_gap = pd.concat([edges.astype({"source": str, "target": str}), half_row]).assign(year=2020)
    yield "pd_gap.tsv", lambda p: with_gap.to_csv(p, sep="\t", index=False)
    yield "pd_matrix.csv", matrix.to_csv
    yield "pd_matrix.xlsx", matrix.to_excel
    yield "pd_stacked.csv", matrix.stack().to_csv
    yield "pd_is_edge.csv", (matrix > 0).stack().rename("edge").rename_axis(["from", "to"]).to_csv
    yield "pd_melted.csv", matrix.reset_index().melt("index").to_csv
    yield "openpyxl.xlsx", lambda p: write_sheet([("From", "To"), *named.edges], p)

    sparse = nx.to_scipy_sparse_array(graph)
    yield "1.mtx", lambda p: scipy.io.mmwrite(p, sparse)
    yield "1_sparse.mat", lambda p: scipy.io.savemat(p, {"A": sparse}, do_compression=True)
    yield "1_full.mat", lambda p: scipy.io.savemat(p, {"A": sparse.toarray() > 0, "n": 1})
    cells = np.array(["a note", sparse], dtype=object)
    yield "1_cell.mat", lambda p: scipy.io.savemat(p, {"C": cells})
    yield "1_old.mat", lambda p: scipy.io.savemat(p, {"A": sparse.toarray()}, format="4")
    yield "1_numpy.txt", lambda p: np.savetxt(p, sparse.toarray())


def check(tool, graph, path):
    """What is wrong with the tool's reading of the file; empty if nothing is."""
    result = subprocess.run([tool, "rank", path, "--format", "graphml"], capture_output=True)
    if result.returncode != 0:
        return result.stderr.decode()
    numbers = {v: str(i + 1) for i, v in enumerate(graph)}
    expected = nx.relabel_nodes(graph, numbers if path.name.startswith("1") else str)
    found = nx.parse_graphml(result.stdout)
    found = nx.relabel_nodes(found, dict(found.nodes(data="name")))
    is_same = set(found) == set(expected) and all(set(found[v]) == set(expected[v]) for v in found)
    return "" if is_same else "another graph: " + result.stderr.decode()


def main(tool):
    faults = []
    with tempfile.TemporaryDirectory() as folder:
        for graph in graphs():
            for name, write in writers(graph):
                path = Path(folder, name)
                write(str(path))
                faults.append(check(tool, graph, path))
                if faults[-1]:
                    print(f"{name} of {graph}: {faults[-1].strip()}")
    failed = sum(map(bool, faults))
    print(f"{len(faults) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
