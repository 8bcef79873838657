"""evaluate: its table, scores and curves, and the report."""

import pickle
from html.parser import HTMLParser
from xml.etree import ElementTree

import igraph
import networkx as nx
import numpy as np
import pytest

import cycleratio

GRAPH = nx.karate_club_graph()


@pytest.fixture(scope="module")
def evaluation():
    return cycleratio.evaluate(GRAPH, {"own": nx.pagerank(GRAPH)}, seed=4)


def texts_in(page, slot, tag):
    holder = ElementTree.fromstring(page).find(f".//*[@data-slot='{slot}']")
    return ["".join(element.itertext()) for element in holder.iter(tag)]


def test_the_table_scores_and_curves_are_those_of_the_functions(evaluation):
    assert evaluation.table == cycleratio.compare(GRAPH, {"own": nx.pagerank(GRAPH)}, seed=4)
    assert list(evaluation.scores) == evaluation.table["index"]
    assert evaluation.scores["cycle_ratio"] == cycleratio.cycle_ratio(GRAPH)
    assert evaluation.scores["own"] == pytest.approx(nx.pagerank(GRAPH))
    for name, scores in evaluation.scores.items():
        order = cycleratio.ranking(scores)
        for result, expected in [
            (evaluation.pinning[name], cycleratio.pinning_control(GRAPH, order)),
            (evaluation.spreading[name], cycleratio.epidemic_spreading(GRAPH, order[:3], seed=4)),
        ]:
            np.testing.assert_equal(vars(result), vars(expected))
        curve = cycleratio.percolation_curve(GRAPH, order)
        np.testing.assert_equal(evaluation.percolation[name], curve)


def test_the_report_shows_the_table_and_compares_nothing_again(monkeypatch):
    evaluation = cycleratio.evaluate(GRAPH, index="cycle_ratio,degree")
    monkeypatch.delattr(cycleratio._native, "compare")
    page = evaluation.to_html(top=3)
    assert texts_in(page, "heading", "bdi") == ["Zachary's Karate Club"]
    assert texts_in(page, "top-body", "bdi") == ["33", "0", "32"]
    shown = [float(text) for text in texts_in(page, "percolation-body", "td")[::2]]
    assert sorted(shown) == pytest.approx(sorted(evaluation.table["robustness"]), abs=5e-4)


def test_names_stay_text():
    names = ["<script>alert(1)</script>", '"><img src=x>', "a&amp;b", "\ud800\0", ("北京", 1)]
    graph = nx.complete_graph(names)
    evaluation = cycleratio.evaluate(graph, {"<b>": range(5)}, index=[], spreaders=1)
    page = evaluation.to_html(title="</title><i>")
    assert texts_in(page, "top-body", "bdi") == ["('北京', 1)", r"\ud800\x00", *names[2::-1]]
    tags = {element.tag for element in ElementTree.fromstring(page).iter()}
    assert not tags & {"script", "img", "b", "i"}


def test_a_notebook_gets_the_page_in_one_sandboxed_frame(evaluation):
    tags, parser = [], HTMLParser()
    parser.handle_starttag = lambda tag, attributes: tags.append((tag, dict(attributes)))
    parser.feed(evaluation._repr_html_())
    [(tag, attributes)] = tags
    assert (tag, attributes["sandbox"]) == ("iframe", "")
    assert attributes["srcdoc"].replace('<base href="about:srcdoc"/>', "") == evaluation.to_html()


def test_igraph_gives_arrays_and_a_report_with_its_names():
    named = igraph.Graph.TupleList(nx.les_miserables_graph().edges)
    evaluation = cycleratio.evaluate(named, index="degree")
    assert evaluation.scores["degree"].tolist() == named.degree()
    assert texts_in(evaluation.to_html(top=1), "top-body", "bdi") == ["Valjean"]


@pytest.mark.parametrize("n", [0, 1, 2])
def test_experiments_that_do_not_apply_have_no_curves(n):
    with pytest.warns(UserWarning):
        evaluation = cycleratio.evaluate(nx.path_graph(n))
    assert evaluation.pinning == evaluation.spreading == {}
    assert bool(evaluation.percolation) == (n > 0)
    assert "does not apply" in evaluation.to_html()


def test_large_counts_are_ranked_exactly_and_shown_as_they_are():
    scores = {node: 10**20 + degree for node, degree in GRAPH.degree}
    evaluation = cycleratio.evaluate(GRAPH, {"own": scores}, index=[])
    assert evaluation.scores["own"][0] == 1e20
    page = evaluation.to_html(top=1)
    assert texts_in(page, "top-body", "bdi") == ["33"]
    assert "1e+20" in texts_in(page, "top-body", "td")


def test_save_writes_the_page_and_spares_the_file_if_there_is_none(evaluation, tmp_path):
    path = tmp_path / "page.html"
    evaluation.save(path)
    infinite = cycleratio.evaluate(GRAPH, {"own": dict(GRAPH.degree) | {0: np.inf}}, index=[])
    with pytest.raises(OverflowError, match="too large to draw"):
        infinite.save(path)
    assert path.read_text("utf-8") == evaluation.to_html()


def test_the_report_tells_its_progress_and_can_be_cancelled(evaluation):
    seen = []
    evaluation.to_html(title="first", progress=seen.append)
    assert seen == sorted(seen) and (seen[0], seen[-1]) == (0, 1)
    with pytest.raises(cycleratio.Cancelled):
        evaluation.to_html(title="second", progress=lambda done: False)


def test_an_evaluation_passes_to_another_process_with_its_seed():
    evaluation = cycleratio.evaluate(GRAPH, index="degree", seed=None)
    copy = pickle.loads(pickle.dumps(evaluation))
    assert (copy.table, copy.to_html()) == (evaluation.table, evaluation.to_html())
