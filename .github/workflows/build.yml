name: Test and build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        python: ["3.11", "3.14"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
          cache: pip
      - run: bash .ci/run

  dependencies:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: python run.py test tests/test_installing.py
      - name: Every system has its wheels
        run: .venv/bin/python packaging/check_wheels.py
      - name: The tests pass with the lowest PySide6
        run: |
          .venv/bin/python -m pip install "PySide6-Essentials==6.9.0"
          python run.py test

  package:
    needs: test
    strategy:
      fail-fast: false
      matrix:
        # A frozen Linux build runs only where the C library is as new as the builder's.
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - name: Install Qt's libraries and a virtual screen
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y xvfb xdotool openbox
          python run.py test tests/test_architecture.py
      - name: Freeze
        run: |
          python -m pip install ".[package]"
          python -m PyInstaller --noconfirm packaging/hodograph.spec
      - name: Check the frozen build
        run: ${{ runner.os == 'Linux' && 'xvfb-run -a' || '' }} python packaging/check_frozen.py
      - name: Make the installer
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          choco install nsis --yes --no-progress
          $version = python -c "import hodograph; print(hodograph.__version__)"
          & "${env:ProgramFiles(x86)}\NSIS\makensis.exe" /INPUTCHARSET UTF8 "/DVERSION=$version" packaging\windows\installer.nsi
      - name: Make the Linux archive
        if: runner.os == 'Linux'
        run: |
          cp packaging/linux/* resources/icons/hodograph.svg dist/hodograph
          tar -C dist -czf dist/hodograph-linux.tar.gz hodograph
      - name: Make the macOS archive
        if: runner.os == 'macOS'
        run: ditto -c -k --keepParent dist/Hodograph.app dist/hodograph-macos.zip
      - uses: actions/upload-artifact@v4
        with:
          name: hodograph-${{ runner.os }}
          path: dist/hodograph-*
          if-no-files-found: error
