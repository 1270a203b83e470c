# SPDX-License-Identifier: MIT

"""Runs a GoogleTest program once under Wine, and reports each of its cases to pytest."""

import json
import re
from pathlib import Path

import pytest


def cases(folder):
    sources = sorted(Path(__file__).parent.glob(f"wine/{folder}/*_test.cpp"))
    return [f"{suite}.{name}" for path in sources
            for suite, name in re.findall(r"^TEST_F\((\w+), (\w+)\)", path.read_text(), re.M)]


def run_all(wine, program, folder):
    """The process, and each case's results by name."""
    process = wine.run(wine.programs / program, "--gtest_output=json:report.json", cwd=folder)
    results = folder / "report.json"
    assert results.exists(), process.stdout[-2000:] + process.stderr
    return process, {f"{suite['name']}.{case['name']}": case
                     for suite in json.loads(results.read_text())["testsuites"]
                     for case in suite["testsuite"]}


def report(whole_run, name):
    process, results = whole_run
    if "failures" in results[name]:
        pytest.fail("\n".join(each["failure"] for each in results[name]["failures"]), pytrace=False)
    if results[name]["result"] != "COMPLETED":
        pytest.skip(process.stdout.partition(f"] {name}\n")[2].partition("[  SKIPPED ]")[0])
