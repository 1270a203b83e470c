# SPDX-License-Identifier: MIT

"""Submits each *.d3d_test to radeonsi and iris on drm-shim, where no pixel can be checked."""

import re
from functools import partial

import pytest

from gpu.reports import REPORTS, assert_submitted
from harness import BUILD, ROOT, d3dpipe, known_failures, started

SUITE = ROOT / "tests/conformance"
TESTS = sorted(str(path.relative_to(SUITE)) for path in SUITE.rglob("*.d3d_test"))


def submit(find_leaks, job):
    shim, test = job
    environment = {**shim.environment(find_leaks=find_leaks), **REPORTS}
    timeout = 3 if test in known_failures(shim.driver) else 60
    return d3dpipe("test", "--submit-only", "--timeout", str(timeout), "--images",
                   BUILD / "failures" / str(shim), SUITE / test, env=environment)


def check(shim, process):
    assert process.returncode == 0, process.stdout + process.stderr[-2000:]
    counts = re.search(r"(\d+) draws, (\d+) shaders\nsubmitted: ", process.stdout)
    assert_submitted(shim, process, *map(int, counts.groups()))


@pytest.fixture(scope="module")
def processes(request):
    jobs = [(item.callspec.params["shim"], item.callspec.params["test"])
            for item in request.session.items if item.originalname == "test_is_submitted"]
    with started(partial(submit, request.config.getoption("--find-leaks")), jobs) as futures:
        yield futures


@pytest.mark.parametrize("test", TESTS)
def test_is_submitted(request, processes, shim, test):
    if reason := known_failures(shim.driver).get(test):
        request.applymarker(pytest.mark.xfail(reason=reason, strict=True))
    process = processes.pop((shim, test)).result()
    if process.stdout.endswith('PIGLIT: {"result": "skip" }\n'):
        pytest.skip(f"{shim}: " + process.stdout.splitlines()[0].removeprefix(f"{SUITE}/"))
    check(shim, process)


def test_known_failures_name_tests(shim):
    assert set(known_failures(shim.driver)) <= set(TESTS)
