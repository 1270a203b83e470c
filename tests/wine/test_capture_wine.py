# SPDX-License-Identifier: MIT

"""d3dpipe run --capture. The programs check their own pixels, and the replay must read the same."""

import re

import pytest

from harness import d3dpipe


@pytest.mark.parametrize("name", ["d3d9_test.exe", "d3d10/d3d10_test.exe"])
def test_a_program_replays_without_wine(wine, tmp_path, name):
    process = wine.run("--capture", "ünï code.d3dcap", wine.programs / name,
                       "--gtest_filter=*PresentStretches*:*ShowsItsBuffer*", cwd=tmp_path)
    assert process.returncode == 0, process.stdout + process.stderr
    process = d3dpipe("replay", tmp_path / "ünï code.d3dcap", "--check")
    assert process.returncode == 0, process.stdout + process.stderr
    assert int(re.search(r"^frames: (\d+)", process.stdout, re.MULTILINE)[1]) > 0


def test_a_child_is_recorded_and_an_older_capture_replaced(wine, tmp_path):
    listings = []
    for _ in range(2):
        wine.run("--capture", tmp_path / "c", wine.programs / "probe.exe", "child")
        listings.append(re.findall(r"open_device.*: probe\S*, process (\d+)",
                                   d3dpipe("dump", tmp_path / "c").stdout))
    assert listings[0] and listings[1] and not set(listings[0]) & set(listings[1])


def test_no_other_file_is_replaced(wine, tmp_path):
    (tmp_path / "save").write_text("level 9")
    process = wine.run("--capture", tmp_path / "save", wine.programs / "probe.exe")
    assert (process.returncode, process.stdout) == (1, "")
    assert "not a capture" in process.stderr
    assert (tmp_path / "save").read_text() == "level 9"
