# shellcheck shell=bash
# Virtual environments for the Python package. Source .ci/packages.sh first.

python_packages=(g++ cmake make libboost-graph-dev libeigen3-dev python3 python3-dev python3-venv)
checkout=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# It could hide the package that is installed here.
unset PYTHONPATH

# python_environment FOLDER [REQUIREMENTS]: makes or updates FOLDER/venv, or fails.
python_environment() {
    local venv=$1/venv requirements=${2:-$checkout/tests/python/requirements.txt}
    if cmp -s "$requirements" "$venv/requirements.txt" && "$venv/bin/python" -c '' 2>/dev/null; then
        return 0
    fi
    # The python3 on PATH may not be Debian's, and may do without these.
    need_packages "${python_packages[@]}" || true
    python3 -c '
import os, sys, sysconfig
if sys.version_info < (3, 10) or not os.path.exists(sysconfig.get_path("include") + "/Python.h"):
    sys.exit("The package needs Python 3.10 or later, with its headers.")' || return 1
    echo "Installing with pip, into $venv: $(grep -v '^#' "$requirements" | xargs)" >&2
    python3 -m venv --clear "$venv" &&
        "$venv/bin/python" -m pip install --quiet --disable-pip-version-check --no-compile \
            --requirement "$requirements" >&2 &&
        cp "$requirements" "$venv/requirements.txt"
}

# install_package FOLDER: builds in FOLDER/module, and installs in FOLDER/venv.
install_package() {
    echo "Building the Python package" >&2
    "$1/venv/bin/python" -m pip install --quiet \
        --disable-pip-version-check --no-build-isolation --no-deps --force-reinstall \
        --config-settings "build-dir=$1/module" "$checkout/examples/python" >&2
}
