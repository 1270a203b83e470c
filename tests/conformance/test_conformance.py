# SPDX-License-Identifier: MIT

"""Runs each *.d3d_test on each driver that needs no GPU, and on llvmpipe without optimisations."""

import re
from typing import NamedTuple

import pytest

from gpu.stand_ins import lavapipe
from harness import BUILD, ROOT, d3dpipe, known_failures, selected, started

SUITE = ROOT / "tests/conformance"
TESTS = sorted(str(path.relative_to(SUITE)) for path in SUITE.rglob("*.d3d_test"))
DRIVERS = ["llvmpipe", "softpipe", "zink"]


class Run(NamedTuple):
    test: str
    driver: str
    disable: str = ""

    @property
    def configuration(self):
        return self.driver + ("-unoptimised" if self.disable else "")


def needs_optimisation(test):
    return re.search(r"^optimisation ", (SUITE / test).read_text(), re.MULTILINE)


def all_runs():
    runs = [Run(test, driver) for driver in DRIVERS for test in TESTS]
    runs += [Run(test, "llvmpipe", "all") for test in TESTS if not needs_optimisation(test)]
    known = {driver: known_failures(driver) for driver in DRIVERS}
    for each in runs:
        reason = known[each.driver].get(each.test)
        yield pytest.param(each, id=f"{each.configuration}/{each.test}",
                           marks=[pytest.mark.xfail(reason=reason, strict=True)] if reason else [])


def execute(run):
    images = (BUILD / "failures" / run.configuration / run.test).parent
    return d3dpipe("test", SUITE / run.test, "--driver", run.driver, "--images", images,
                   env={"D3DPIPE_DISABLE": run.disable,
                        **(lavapipe() if run.driver == "zink" else {})})


@pytest.fixture(scope="module")
def processes(request):
    with started(execute, selected(request, "run")) as futures:
        yield futures


@pytest.mark.parametrize("run", list(all_runs()))
def test_file(processes, run):
    process = processes[run].result()
    if process.stdout.endswith('PIGLIT: {"result": "skip" }\n'):
        pytest.skip(f"{run.driver}: " + process.stdout.splitlines()[0].removeprefix(f"{SUITE}/"))
    if process.returncode != 0 or not process.stdout.endswith('PIGLIT: {"result": "pass" }\n'):
        pytest.fail(process.stdout + process.stderr, pytrace=False)


@pytest.mark.parametrize("driver", DRIVERS)
def test_known_failures_name_tests(driver):
    assert set(known_failures(driver)) <= set(TESTS)
