# SPDX-License-Identifier: MIT

"""Makes a pytest test of each case of the GoogleTest programs."""

import json
import tempfile
from pathlib import Path

import pytest

from harness import BUILD, ROOT, run, selected, started

AREAS = sorted(path.parent.name for path in ROOT.glob("tests/unit/*/meson.build"))


def programs_of(area):
    return sorted(path for path in (BUILD / "tests/unit" / area).glob("*_test") if path.is_file())


def run_program(program, *options):
    """The process, and its report on each case by name. A crash leaves no reports."""
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder, "report.json")
        process = run(program, f"--gtest_output=json:{report}", *options, cwd=ROOT)
        suites = json.loads(report.read_text())["testsuites"] if report.exists() else []
    return process, {f"{suite['name']}.{case['name']}": case
                     for suite in suites for case in suite["testsuite"]}


CASES = [pytest.param(program, name, id=f"{area}/{name}")
         for area in AREAS for program in programs_of(area)
         for name in run_program(program, "--gtest_list_tests")[1]]


@pytest.fixture(scope="module")
def whole_runs(request):
    with started(run_program, selected(request, "program")) as futures:
        yield futures


@pytest.mark.parametrize("program, name", CASES)
def test_case(whole_runs, program, name):
    process, reports = whole_runs[program].result()
    if process.returncode != 0 and not any("failures" in each for each in reports.values()):
        process, reports = run_program(program, f"--gtest_filter={name}")
        assert process.returncode == 0, process.stdout + process.stderr

    report = reports[name]
    if "failures" in report:
        pytest.fail("\n".join(each["failure"] for each in report["failures"]), pytrace=False)
    if report["result"] != "COMPLETED":
        output = process.stdout.partition(f"] {name}\n")[2].partition("[  SKIPPED ]")[0]
        pytest.skip(" ".join(output.split()) or "disabled")


@pytest.mark.parametrize("program", [program for area in AREAS for program in programs_of(area)],
                         ids=lambda program: program.name)
def test_program_runs_to_its_end(whole_runs, program):
    process, reports = whole_runs[program].result()
    assert reports and process.returncode in (0, 1), process.stdout[-2000:] + process.stderr
    assert process.returncode == 0 or any("failures" in each for each in reports.values())


def test_every_area_is_built():
    assert [area for area in AREAS if not programs_of(area)] == []
