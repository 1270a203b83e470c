# SPDX-License-Identifier: MIT

"""Makes a pytest test of each case of d3d9_test.exe, which runs once."""

import pytest

import googletest


@pytest.fixture(scope="module")
def whole_run(wine, tmp_path_factory):
    return googletest.run_all(wine, "d3d9_test.exe", tmp_path_factory.mktemp("d3d9"))


@pytest.mark.parametrize("name", googletest.cases("d3d9"))
def test_case(whole_run, name):
    googletest.report(whole_run, name)


def test_the_driver_refuses_no_command_of_the_runtime(whole_run):
    assert "the driver refused" not in whole_run[0].stderr


def test_a_bad_call_is_logged_once_with_its_method_and_cause(whole_run):
    assert whole_run[0].stderr.count("DrawPrimitive: 7 is no type of primitive") == 1
