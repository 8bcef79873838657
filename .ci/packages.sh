# shellcheck shell=bash
# The Debian packages that each command needs, and the function that installs the missing ones.
# shellcheck disable=SC2034  # The scripts that source this file use the lists.

example_packages=(g++ cmake make libboost-graph-dev zlib1g-dev libpugixml-dev libeigen3-dev
    libcli11-dev nlohmann-json3-dev libarchive-dev libuchardet-dev libmatio-dev)
test_packages=("${example_packages[@]}" catch2 git pkg-config)
benchmark_packages=("${example_packages[@]}" libbenchmark-dev libigraph-dev libspectra-dev
    pkg-config)
ci_packages=("${test_packages[@]}" "${benchmark_packages[@]}" clang libclang-rt-dev clang-format
    clang-tidy shellcheck flake8 mypy chromium python3 ninja-build)

is_installed() {
    # Any version of Boost will do, and Debian's versions cannot be installed together.
    if [[ $1 == libboost-graph-dev && -e /usr/include/boost/graph/adjacency_list.hpp ]]; then
        return 0
    fi
    [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$1" 2>/dev/null | sort | tail -n 1) == installed ]]
}

need_packages() {
    if ! command -v apt-get >/dev/null; then
        echo "There is no apt here. This needs your system's equivalents of: $*" >&2
        return 0
    fi
    local package missing=() as_root=()
    for package in $(printf '%s\n' "$@" | sort -u); do
        is_installed "$package" || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    echo "Installing with apt: ${missing[*]}" >&2
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "That takes root, and there is no sudo: install them, then run this again." >&2
            return 1
        fi
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update -qq >&2 || echo "apt-get update failed; trying anyway." >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" </dev/null >&2
}

cores() {
    nproc 2>/dev/null || getconf _NPROCESSORS_ONLN
}
