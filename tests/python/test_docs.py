"""The examples of the docstrings, the README and the manual."""

import doctest
import re

import pytest

import cycleratio
from support import FUNCTIONS, ROOT

DOCUMENTED = {
    "cycleratio": cycleratio,
    "Graph": cycleratio.Graph,
    "Graph.from_edges": cycleratio.Graph.from_edges,
    "Graph.edges": cycleratio.Graph.edges,
    "Graph.to_networkx": cycleratio.Graph.to_networkx,
    "Evaluation.to_html": cycleratio.Evaluation.to_html,
} | {name: getattr(cycleratio, name) for name in FUNCTIONS}


@pytest.mark.parametrize("name", DOCUMENTED)
def test_each_docstring_has_an_example_that_holds(name):
    text = DOCUMENTED[name].__doc__
    example = doctest.DocTestParser().get_doctest(text, {"cycleratio": cycleratio}, name, None, 0)
    result = doctest.DocTestRunner(verbose=False).run(example)
    assert result.attempted > 0 and result.failed == 0


@pytest.mark.parametrize("page", [
    "README.md", "examples/python/README.md", "docs/python.md", "docs/python_inputs.md",
    "docs/python_evaluation.md", "docs/python_migration.md",
])
def test_each_example_prints_what_its_comments_say(page, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MPLBACKEND", "agg")
    blocks = re.findall(r"^```python\n(.*?)^```", (ROOT / page).read_text("utf-8"), re.M | re.S)
    assert blocks
    names = {}
    for block in blocks:
        exec(block, names)
        said = re.findall(r"^print\(.*\) +# (.*)$", block, re.M)
        assert capsys.readouterr().out.splitlines() == said
    drawn = re.findall(r'savefig\("(.*?)"', "".join(blocks))
    assert [name for name in drawn if not (tmp_path / name).exists()] == []


def test_the_manual_names_everything_public():
    manual = (ROOT / "docs/python.md").read_text("utf-8")
    assert [name for name in cycleratio.__all__ if not re.search(rf"[`.]{name}\b", manual)] == []
