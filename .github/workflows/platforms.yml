# Builds and tests the core on three platforms, and builds the Python wheels.
# The full checks are in .ci/run, which needs Debian.
name: platforms

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  core:
    name: core on ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - name: Install Boost and Eigen
        run: .github/install_headers
      # On Windows, CMake's default generator is Visual Studio, and so the compiler is MSVC.
      - name: Build
        run: |
          cmake -S tests/portability/standalone -B build -DCMAKE_BUILD_TYPE=Release
          cmake --build build --config Release --parallel 2
      - name: Test
        run: ctest --test-dir build --build-config Release --output-on-failure --no-tests=error

  wheels:
    name: wheels on ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      # The Linux wheels are built in a container, which installs its own headers.
      - name: Install Boost and Eigen
        if: runner.os != 'Linux'
        run: .github/install_headers
      - name: Build
        run: |
          python -m pip install cibuildwheel
          python -m cibuildwheel examples/python --output-dir wheels
        env:
          # The wheel for Python 3.12 also serves every later version.
          CIBW_BUILD: cp310-* cp311-* cp312-*
          CIBW_SKIP: "*-musllinux_*"
          CIBW_ARCHS: auto64
          CIBW_MANYLINUX_X86_64_IMAGE: manylinux_2_34
          CIBW_BEFORE_ALL_LINUX: dnf install -y --enablerepo=crb boost-devel eigen3-devel
          CIBW_ENVIRONMENT_MACOS: MACOSX_DEPLOYMENT_TARGET=13.3
          CIBW_TEST_COMMAND: >-
            python -c "import cycleratio as c;
            assert c.cycle_ratio(c.Graph.from_edges([(0, 1), (1, 2), (2, 0)]))[0] == 3"
      - uses: actions/upload-artifact@v4
        with:
          name: wheels-${{ matrix.os }}
          path: wheels/*.whl
