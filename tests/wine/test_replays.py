# SPDX-License-Identifier: MIT

"""Whole programs, recorded on llvmpipe and replayed there and on shimmed GPUs."""

import csv

import pytest

from gpu.reports import REPORTS, assert_submitted
from harness import d3dpipe
from wine.imgui import visit

FRAMES = 30


@pytest.fixture(scope="module", params=[9, 10], ids="imgui-directx{}".format)
def imgui_capture(request, wine, imgui_example, tmp_path_factory):
    folder = tmp_path_factory.mktemp("imgui")
    visit(wine, imgui_example(request.param), True, folder, "--capture", "c.d3dcap")
    return folder / "c.d3dcap"


def test_imgui_replays_to_the_same_pixels(imgui_capture):
    process = d3dpipe("replay", imgui_capture, "--check", "--frame", FRAMES)
    assert process.returncode == 0, process.stdout + process.stderr
    assert f"as recorded: {FRAMES} of {FRAMES} " in process.stdout


def test_imgui_is_submitted(request, imgui_capture, shim, tmp_path):
    last = [] if request.config.getoption("--all-gpus") else ["--frame", FRAMES]
    process = d3dpipe("replay", imgui_capture, *last, env={
        **shim.environment(find_leaks=request.config.getoption("--find-leaks")), **REPORTS,
        "D3DPIPE_COUNTERS": str(tmp_path / "counters")})
    assert process.returncode == 0, process.stdout + process.stderr[-2000:]
    frames = list(csv.DictReader((tmp_path / "counters").read_text().splitlines()))
    draws, shaders = (sum(int(row[name]) for row in frames) for name in ("draws_out", "shaders"))
    assert draws > len(frames) >= FRAMES and shaders >= 2
    assert_submitted(shim, process, draws, shaders)
