# SPDX-License-Identifier: MIT

"""Watching a device: the counters of each frame, Gallium's HUD and trace, the names of threads."""

import csv
from xml.etree import ElementTree

import pytest
from PIL import Image

from abi_client import program
from harness import ROOT, d3dpipe
from test_capture import THREE_FRAMES, record, replay


def test_each_frame_logs_what_it_added(tmp_path):
    process = program("""
device = Device()
assert device.create(2, resource_desc(100, 0, kind=1, usage=1, layout=0)) == 0
device.frame(write_buffer(2, bytes(60)) + write_buffer(2, bytes(8)))
device.frame(strip() * 3, quad(1, 2, GREEN))
device.read()
device.frame(strip(), quad(1, 2, GREEN))
Device().end_frame()
""", {"D3DPIPE_COUNTERS": str(tmp_path / "log")})
    assert process.returncode == 0, process.stderr
    with open(tmp_path / "log") as file:
        rows = [{name: int(value) for name, value in row.items()} for row in csv.DictReader(file)]
    names = "device frame submits draws_in draws_out uploads upload_bytes stalls".split()
    assert [[row[name] for name in names] for row in rows] == [[1, 1, 2, 0, 0, 2, 68, 0],
                                                               [1, 2, 1, 3, 1, 0, 0, 0],
                                                               [1, 3, 1, 1, 1, 0, 0, 1],
                                                               [2, 1, 1, 0, 0, 0, 0, 0]]
    assert [row["shaders"] > 0 for row in rows] == [False, True, False, False]
    manual = (ROOT / "docs/profiling.md").read_text()
    assert all(f"`{name}`" in manual for name in rows[0])


def test_a_log_that_cannot_be_written_is_named(tmp_path):
    process = program(THREE_FRAMES, {"D3DPIPE_COUNTERS": str(tmp_path / "missing/log")})
    assert process.returncode == 1
    assert f"cannot write the counters to {tmp_path}/missing/log" in process.stderr

    process = program(THREE_FRAMES, {"D3DPIPE_COUNTERS": "/dev/full"})
    assert process.returncode == 0 and process.stderr.count("/dev/full end here") == 1


@pytest.mark.parametrize("driver", ["llvmpipe", "softpipe"])
def test_the_hud_covers_its_corner_and_disturbs_no_state(tmp_path, driver):
    """The texture and the stream are set once, and live on only by being bound."""
    record(tmp_path, """
device = Device(400, 300)
corners = b"".join(struct.pack("<4fI", x, y, 0, 1, 0xffffff)
                   for x, y in [(0, 0), (400, 0), (0, 300), (400, 300)])
assert device.create(2, resource_desc(80, 0, kind=1, usage=1, layout=0)) == 0
assert device.create(3, resource_desc(1, 1, usage=4 | 8)) == 0
fill = struct.pack("<BxHI4iI", 82, 1, 3, 0, 0, 1, 1, GREEN)
texture = struct.pack("<BxH2HI", 25, 1, 0, 0, 3)
stream = struct.pack("<BxHI", 73, 1, 0x44) + struct.pack("<BxH3I", 49, 1, 0, 2, 20)
destroy = struct.pack("<BxH3I", 131, 2, 8, 2, 3)
assert device.submit(write_buffer(2, corners) + fill + texture + stream + destroy) == 0
for _ in range(3):
    device.frame(clear(RED) + struct.pack("<BxH3I", 52, 1, 5, 0, 2))
""")
    process = d3dpipe("replay", tmp_path / "c", "--frames", tmp_path / "out", "--driver", driver,
                      env={"GALLIUM_HUD": "fps+samples-passed"})
    assert process.returncode == 0, process.stderr
    for number in range(1, 4):
        with Image.open(tmp_path / f"out/{number:06}.png") as image:
            assert image.crop((0, 200, 400, 300)).getcolors() == [(400 * 100, (0, 255, 0))]
            assert (255, 255, 255) in image.crop((0, 0, 400, 200)).getdata()


def test_a_capture_holds_the_frames_without_the_hud(tmp_path):
    process = program("Device(100, 100).frame(clear(RED))",
                      {"GALLIUM_HUD": "fps", "D3DPIPE_CAPTURE": str(tmp_path / "c")})
    assert process.returncode == 0, process.stderr
    replay(tmp_path, "--check")


def test_galliums_trace_has_the_draws(tmp_path):
    record(tmp_path, THREE_FRAMES)
    process = d3dpipe("replay", tmp_path / "c", "--check",
                      env={"GALLIUM_TRACE": str(tmp_path / "trace.xml")})
    assert process.returncode == 0, process.stderr
    calls = [call.get("method") for call in ElementTree.parse(tmp_path / "trace.xml").iter("call")]
    assert calls.count("draw_vbo") == 2


def test_every_thread_has_a_name():
    process = program(THREE_FRAMES + """
for path in Path("/proc/self/task").glob("*/comm"):
    print(path.read_text(), end="")
""", {"D3DPIPE_DRIVER": "llvmpipe", "LP_NUM_THREADS": "2"})
    own, *others = process.stdout.splitlines()
    assert own.startswith("python") and others and own not in others
