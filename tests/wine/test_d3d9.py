# SPDX-License-Identifier: MIT

"""Makes a pytest test of each case of d3d9_test.exe, which runs once."""

import json
import re
from pathlib import Path

import pytest

from harness import ROOT, run

CASES = [f"{suite}.{name}" for path in sorted(Path(__file__).parent.glob("d3d9/*_test.cpp"))
         for suite, name in re.findall(r"^TEST_F\((\w+), (\w+)\)", path.read_text(), re.M)]


@pytest.fixture(scope="module")
def whole_run(wine, tmp_path_factory):
    folder = tmp_path_factory.mktemp("d3d9")
    process = wine.run(wine.programs / "d3d9_test.exe", "--gtest_output=json:report.json",
                       cwd=folder)
    report = folder / "report.json"
    assert report.exists(), process.stdout[-2000:] + process.stderr
    return process, {f"{suite['name']}.{case['name']}": case
                     for suite in json.loads(report.read_text())["testsuites"]
                     for case in suite["testsuite"]}


@pytest.mark.parametrize("name", CASES)
def test_case(whole_run, name):
    process, reports = whole_run
    if "failures" in reports[name]:
        pytest.fail("\n".join(each["failure"] for each in reports[name]["failures"]), pytrace=False)
    if reports[name]["result"] != "COMPLETED":
        pytest.skip(process.stdout.partition(f"] {name}\n")[2].partition("[  SKIPPED ]")[0])


def test_the_driver_refuses_no_command_of_the_runtime(whole_run):
    assert "the driver refused" not in whole_run[0].stderr


def test_a_bad_call_is_logged_once_with_its_method_and_cause(whole_run):
    assert whole_run[0].stderr.count("DrawPrimitive: 7 is no type of primitive") == 1


def test_the_benchmark_draws_what_wined3d_draws(wine):
    process = run(ROOT / "ci/wine-bench", "--rounds=1", "--frames=1", "--in-place",
                  env=wine.environment)
    assert process.returncode == 0, process.stdout + process.stderr
    assert re.findall(r"^(\w+) .* same$", process.stdout, re.M) == [
        "strips", "indexed", "user", "locks"]
