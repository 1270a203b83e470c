# SPDX-License-Identifier: MIT

"""Submits each *.d3d_test to radeonsi and iris on drm-shim. Nothing executes there, so no pixel is
checked. The drivers' own reports show that the shaders were compiled and the draws encoded."""

import re
from functools import partial

import pytest

from harness import BUILD, ROOT, d3dpipe, known_failures, started

SUITE = ROOT / "tests/conformance"
TESTS = sorted(str(path.relative_to(SUITE)) for path in SUITE.rglob("*.d3d_test"))

REPORTS = {"D3DPIPE_LOG": "debug", "AMD_DEBUG": "ib", "INTEL_DEBUG": "bat"}
DRAW = {"radeonsi": r"DRAW_INDEX_(?:AUTO|2|OFFSET_2)\S*:$", "iris": r": +3DPRIMITIVE\b"}
MACHINE_CODE = {"radeonsi": r"radeonsi: Shader Stats: SGPRS",
                "iris": r"iris: (?:VS|GS|FS) SIMD\d+ shader: \d+ inst"}


def submit(find_leaks, job):
    shim, test = job
    environment = {**shim.environment(), **REPORTS}
    if find_leaks:
        environment["LD_PRELOAD"] = "liblsan.so.0 " + environment["LD_PRELOAD"]
    timeout = 3 if test in known_failures(shim.driver) else 60
    return d3dpipe("test", "--submit-only", "--timeout", str(timeout), "--images",
                   BUILD / "failures" / str(shim), SUITE / test, env=environment)


def check(shim, process):
    assert process.returncode == 0, process.stdout + process.stderr[-2000:]
    counts = re.search(r"(\d+) draws, (\d+) shaders\nsubmitted: ", process.stdout)
    draws, shaders = map(int, counts.groups())
    assert len(re.findall(DRAW[shim.driver], process.stderr, re.MULTILINE)) >= draws
    assert len(re.findall(MACHINE_CODE[shim.driver], process.stderr)) >= shaders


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
