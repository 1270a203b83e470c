# SPDX-License-Identifier: MIT

"""Direct3D 10 under Wine: our own cases, part of Wine's suites, and Wine's DLLs beside ours."""

import json
import re
from pathlib import Path

import pytest

from harness import ROOT, run

CASES = [f"{suite}.{name}" for path in sorted(Path(__file__).parent.glob("d3d10/*_test.cpp"))
         for suite, name in re.findall(r"^TEST_[FP]\((\w+), (\w+)\)", path.read_text(), re.M)]


@pytest.fixture(scope="module")
def whole_run(wine, tmp_path_factory):
    folder = tmp_path_factory.mktemp("d3d10")
    process = wine.run(wine.programs / "d3d10/d3d10_test.exe", "--gtest_output=json:report.json",
                       cwd=folder)
    report = folder / "report.json"
    assert report.exists(), process.stdout[-2000:] + process.stderr
    return process, [case for suite in json.loads(report.read_text())["testsuites"]
                     for case in suite["testsuite"]]


@pytest.mark.parametrize("name", CASES)
def test_case(whole_run, name):
    runs = [case for case in whole_run[1]
            if f"{case['classname'].split('/')[-1]}.{case['name'].split('/')[0]}" == name]
    failures = [each["failure"] for case in runs for each in case.get("failures", [])]
    assert runs and not failures, "\n".join(failures)


def test_the_driver_refuses_no_command_of_the_runtime(whole_run):
    assert "the driver refused" not in whole_run[0].stderr


def test_a_bad_call_is_logged_with_its_method_and_cause(whole_run):
    assert "VSSetConstantBuffers: 2 slots from 13 were named, and there are 14" \
        in whole_run[0].stderr


QUICK = {
    "d3d10core": """
        test_primitive_restart test_geometry_shader test_stream_output test_face_culling
        test_input_assembler test_stream_output_resume test_stream_output_vs test_instanced_draw
        test_device_interfaces test_create_buffer test_create_texture2d test_create_blend_state
        test_create_shader_resource_view test_create_shader test_create_query test_clear_state
        test_private_data test_state_refcounting test_resource_access test_swapchain_flip""",
    "dxgi": """
        test_parents test_output test_output_desc test_create_surface test_swapchain_window_styles
        test_set_fullscreen.d3d10 test_window_association.d3d10""",
}


@pytest.mark.parametrize("suite", QUICK)
def test_a_quick_part_of_wines_suite(wine, suite):
    functions = QUICK[suite].split()
    process = run(ROOT / "ci/wine-suites", "--on", "d3dpipe", "--in-place",
                  f"{suite}:{','.join(functions)}", env=wine.environment, timeout=900)
    assert process.returncode == 0, process.stdout + process.stderr
    assert re.search(rf"^{suite} +d3dpipe +{len(functions)} +[1-9]", process.stdout, re.M)


GREEN = "pixel ff00ff00"


# The DLLs after the scenario are loaded before the factory is made, and the rest after it.
@pytest.mark.parametrize("arguments, factory, device", [
    ("d3d10 d3d10.dll", "d3dpipe", "d3dpipe"),
    ("d3d10", "wine", "d3dpipe"),
    ("d3d10 d3d10.dll d3d11.dll", "wine", "d3dpipe"),
    ("level_10_0 d3d10_1.dll", "wine", "d3dpipe"),
    ("level_10_1 d3d10_1.dll", "wine", "wine"),
    ("level_10_1 d3d10.dll", "d3dpipe", "wine"),
    ("d3d11 d3d11.dll", "wine", "wine"),
    ("d3d11 d3d10.dll", "d3dpipe", "wine"),
    ("d2d1 d2d1.dll", "wine", "wine"),
    ("d2d1 d3d10.dll", "d3dpipe", "wine"),
])
def test_each_api_draws_whichever_is_loaded_first(wine, arguments, factory, device):
    process = wine.run(wine.programs / "d3d10/neighbours.exe", *arguments.split())
    wine_dxgi = "loaded" if "wine" in (factory, device) else "absent"
    assert process.stdout.splitlines() == [
        f"factory {factory}", GREEN, f"device {device}", f"wine-dxgi {wine_dxgi}"], process.stderr


@pytest.mark.parametrize("first, factory", [("d3d12.dll", "wine"), ("d3d10.dll", "d3dpipe")])
def test_direct3d_12_presents(wine, first, factory):
    process = wine.run(wine.programs / "d3d10/neighbours.exe", "d3d12", first)
    assert process.stdout.splitlines() == [
        f"factory {factory}", "presented", "wine-dxgi loaded"], process.stderr
