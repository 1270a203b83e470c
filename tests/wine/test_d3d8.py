# SPDX-License-Identifier: MIT

"""Direct3D 8 under Wine: the cases of d3d8_test.exe, and a quick part of Wine's suites."""

import re

import pytest

import googletest
from harness import ROOT, run


@pytest.fixture(scope="module")
def whole_run(wine, tmp_path_factory):
    return googletest.run_all(wine, "d3d8/d3d8_test.exe", tmp_path_factory.mktemp("d3d8"))


@pytest.mark.parametrize("name", googletest.cases("d3d8"))
def test_case(whole_run, name):
    googletest.report(whole_run, name)


def test_the_driver_refuses_no_command_of_the_runtime(whole_run):
    assert "the driver refused" not in whole_run[0].stderr


@pytest.mark.parametrize("line", [
    "SetVertexShader: there is no vertex shader with handle 999",
    "CreateVertexShader: declaration, byte 8: v0 is there twice",
    "CopyRects: the destination (12, 0)-(20, 8) is empty, splits a block, or leaves",
])
def test_a_bad_call_is_logged_with_its_method_and_cause(whole_run, line):
    assert line in whole_run[0].stderr


def test_wines_state_block_suite(wine):
    process = run(ROOT / "ci/wine-suites", "--on", "d3dpipe", "--in-place", "d3d8-stateblock",
                  env=wine.environment, timeout=900)
    assert process.returncode == 0, process.stdout + process.stderr
    assert re.search(r"^d3d8-stateblock +d3dpipe +1 +[1-9]", process.stdout, re.M)
