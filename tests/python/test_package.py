"""What is installed, and how it builds. tests/python/install tries each way in full."""

import ast
import importlib.metadata
import re
import subprocess
import sys
import tarfile
from pathlib import Path

import pytest

import cycleratio
from support import FUNCTIONS, ROOT, run_python

HEADERS = ROOT / "include/cycleratio"
INSTALLED = Path(cycleratio.__file__).parent


def test_the_package_imports_nothing_but_numpy():
    assert run_python("""
        import sys, numpy
        before = set(sys.modules)
        import cycleratio
        cycleratio.ranking(cycleratio.cycle_ratio(cycleratio.Graph.from_edges([(0, 1)])))
        added = {name.split(".")[0] for name in set(sys.modules) - before}
        print(*added - sys.stdlib_module_names - {"numpy"})
    """) == "cycleratio\n"
    assert [need[:5] for need in importlib.metadata.requires("cycleratio")] == ["numpy"]


def test_the_matrix_says_that_it_needs_scipy(monkeypatch):
    monkeypatch.setitem(sys.modules, "scipy.sparse", None)
    with pytest.raises(ImportError, match="pip install scipy"):
        cycleratio.cycle_number_matrix(cycleratio.Graph.from_edges([]))


def test_the_version_is_that_of_the_headers():
    text = (HEADERS / "version.hpp").read_text()
    version = ".".join(re.findall(r"define CYCLERATIO_VERSION_[A-Z]+ (\d+)", text))
    assert cycleratio.__version__ == importlib.metadata.version("cycleratio") == version


def test_the_stub_lists_what_the_module_has():
    assert (INSTALLED / "py.typed").exists()
    stub = ast.parse((INSTALLED / "_native.pyi").read_text()).body
    declared = {item.name for item in stub if isinstance(item, (ast.FunctionDef, ast.ClassDef))}
    declared |= {item.target.id for item in stub if isinstance(item, ast.AnnAssign)}
    assert declared == {name for name in dir(cycleratio._native) if not name.startswith("_")}


def test_each_function_of_the_core_and_the_experiments_is_there():
    headers = [*HEADERS.glob("*.hpp"), *HEADERS.glob("experiments/*.hpp")]
    texts = [path.read_text("utf-8") for path in headers if path.name != "io.hpp"]
    # A public function is at the left margin, and its last argument is `options`.
    pattern = re.compile(r"^\w[^(;{\n]*?(\w+)\([^;{]*(?:\{\}[^;{]*)?const options& opts", re.M)
    in_cpp = {name for text in texts for name in pattern.findall(text)}
    assert in_cpp | {"compare", "evaluate"} == set(FUNCTIONS)


@pytest.fixture(scope="module")
def sdist(tmp_path_factory):
    """The unpacked sdist, away from the checkout."""
    folder = tmp_path_factory.mktemp("sdist")
    build = [sys.executable, "-m", "build", "--sdist", "--no-isolation", "--outdir", folder]
    subprocess.run([*build, ROOT / "examples/python"], check=True, capture_output=True)
    with tarfile.open(folder / f"cycleratio-{cycleratio.__version__}.tar.gz") as archive:
        assert all(member.isfile() for member in archive)
    subprocess.run(["tar", "-xf", archive.name, "-C", folder], check=True)
    return folder / f"cycleratio-{cycleratio.__version__}"


def test_the_sdist_has_each_header_that_it_includes(sdist):
    sources = [*sdist.glob("binding/*"), *sdist.rglob("library/**/*.?pp")]
    assert sdist / "library/examples/analysis/comparison.cpp" in sources
    pattern = re.compile(r"^#include <(cycleratio/.*)>", re.M)
    included = {name for path in sources for name in pattern.findall(path.read_text("utf-8"))}
    assert (sdist / "library/examples/report/page/style.css").exists()
    assert "cycleratio/experiments.hpp" in included
    assert [name for name in included if not (sdist / "library/include" / name).exists()] == []


def test_the_metadata_has_the_readme():
    metadata = importlib.metadata.metadata("cycleratio")
    assert metadata["Description-Content-Type"] == "text/markdown"
    assert "cycleratio.cycle_ratio(graph)" in metadata.json["description"]


@pytest.mark.parametrize("library, hidden", [
    ("Boost", ["FIND_ROOT_PATH_MODE_INCLUDE=ONLY", "DISABLE_FIND_PACKAGE_Boost=ON"]),
    ("Eigen3", ["DISABLE_FIND_PACKAGE_Eigen3=ON"]),
])
def test_a_build_without_headers_says_in_one_line_what_to_install(sdist, library, hidden, tmp_path):
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path]
    settings = [f"-Ccmake.define.CMAKE_{each}" for each in [f"FIND_ROOT_PATH={tmp_path}", *hidden]]
    done = subprocess.run([*build, *settings, sdist], capture_output=True, text=True)
    assert done.returncode != 0
    line = rf"needs {library}.*: run `apt install libboost-graph-dev libeigen3-dev"
    line += ".*conda-forge.*vcpkg"
    assert re.search(line, done.stdout + done.stderr)
