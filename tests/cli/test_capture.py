# SPDX-License-Identifier: MIT

"""Recording programs, and replaying what they did."""

import os
import pty
import re
import signal
import subprocess
from concurrent.futures import ThreadPoolExecutor

import pytest
from PIL import Image

from abi_client import BLUE, GREEN, RED, program
from harness import COMMAND, ROOT, d3dpipe

THREE_FRAMES = """
device = Device()
device.frame(clear(RED))
device.frame(strip(), quad(1, 2, GREEN))
device.frame(strip(), quad(2, 4, BLUE))
"""
PICTURES = [[RED] * 4, [RED, GREEN, RED, RED], [RED, GREEN, BLUE, BLUE]]


def record(folder, source, code=0):
    process = program(source, {"D3DPIPE_CAPTURE": str(folder / "c")})
    assert process.returncode == code, process.stderr
    return process


def replay(folder, *options, code=0):
    process = d3dpipe("replay", "c", *options, cwd=folder)
    assert process.returncode == code, process.stdout + process.stderr
    return process


def colours(path):
    with Image.open(path) as image:
        return [red << 16 | green << 8 | blue for red, green, blue in image.getdata()]


@pytest.fixture(scope="module")
def three_frames(tmp_path_factory):
    folder = tmp_path_factory.mktemp("capture")
    record(folder, THREE_FRAMES + "device.close()")
    return folder


@pytest.mark.parametrize("driver", ["llvmpipe", "softpipe"])
def test_every_frame_is_drawn_again(three_frames, tmp_path, driver):
    process = replay(three_frames, "--frames", tmp_path / "%s", "--check", "--driver", driver)
    assert [colours(path) for path in sorted(tmp_path.glob("%s/00000?.png"))] == PICTURES
    assert "as recorded: 3 of 3" in process.stdout and f"replayed on: {driver}" in process.stdout
    assert process.stderr == ""


@pytest.mark.parametrize("options, picture", [([], 2), (["--frame", 1], 0), (["--frame", 3], 2)])
def test_one_frame(three_frames, tmp_path, options, picture):
    replay(three_frames, "-o", tmp_path / "out.png", *options)
    assert colours(tmp_path / "out.png") == PICTURES[picture]


def test_a_frame_beyond_the_last_is_refused(three_frames, tmp_path):
    process = replay(three_frames, "-o", tmp_path / "out.png", "--frame", 4, code=1)
    assert "--frame is 4, but c has 3 frames" in process.stderr
    assert not (tmp_path / "out.png").exists()


def test_a_loop_prints_each_pass(three_frames):
    rows = [line.split() for line in
            replay(three_frames, "--loop", 3, "--frame", 2).stdout.splitlines()[2:]]
    assert [row[:2] for row in rows] == [["1", "2"], ["2", "2"], ["3", "2"]]
    assert all(float(total) >= float(worst) >= float(median) > 0
               for _, _, total, median, worst in rows)


def test_a_terminal_shows_progress(three_frames):
    ours, theirs = pty.openpty()
    subprocess.run([COMMAND, "replay", three_frames / "c"], stderr=theirs, check=True, timeout=60)
    os.close(theirs)
    with open(ours, "rb", buffering=0) as terminal:
        assert re.match(rb" *\d+%, 0 frames\r", terminal.read(4096))


def test_dump_prints_one_frame(three_frames):
    lines = d3dpipe("dump", three_frames / "c", "--frame", 2).stdout.splitlines()
    assert lines[:2] == [
        "call 6, device 1: submit command_length=6 vertex_count=4 fvf=xyzrhw|diffuse",
        "     0  TRIANGLESTRIP n=2 start=0"]
    assert lines[2].startswith("call 7, device 1: end_frame handle=1 width=4 height=1")
    assert lines[3:] == ["# end of frame 2"]


def test_a_program_killed_mid_frame_loses_no_batch(tmp_path):
    record(tmp_path, THREE_FRAMES + "device.submit(clear(GREEN, 3))\nimport os\n"
           "os.kill(os.getpid(), 9)", -signal.SIGKILL)
    replay(tmp_path, "-o", "last.png", "--check")
    replay(tmp_path, "-o", "rest.png", "--unfinished")
    assert colours(tmp_path / "last.png") == PICTURES[2]
    assert colours(tmp_path / "rest.png") == [RED, GREEN, BLUE, GREEN]


def test_offsets_and_refused_commands_replay_as_they_ran(tmp_path):
    record(tmp_path, """
device = Device()
fan = struct.pack("<BxHI2x", 23, 1, 0) + quad(3, 5, BLUE)[:60]
commands = b"junk.." + clear(RED) + strip(1) + clear(BLUE, 0, 1) + fan
vertices = b"odd" + quad(1, 2, GREEN)
assert device.submit(commands, vertices, offset=6, vertex_offset=3) < 0
assert device.submit(b"ab" + fan, offset=2) == 0
assert device.submit(strip(), vertices, vertex_offset=3) == 0
assert device.create(2, resource_desc(0, 0)) < 0
device.read(spare=b"left over from before")
""")
    assert "as recorded: 1 of 1" in replay(tmp_path, "-o", "out.png", "--check").stdout
    assert colours(tmp_path / "out.png") == [RED, GREEN, RED, BLUE]
    assert d3dpipe("dump", tmp_path / "c").stdout.count("# failed with 0x8876086c") == 2


def test_threads_and_processes_share_one_file(tmp_path):
    source = """
import random, threading
def draw(number):
    device = Device()
    assert device.create(2, resource_desc(300000, 0, kind=1, usage=1, layout=0)) == 0
    for frame in range(5):
        noise = random.Random(frame).randbytes(300000)
        device.frame(write_buffer(2, noise) + clear(number << 8 | frame))
threads = [threading.Thread(target=draw, args=[2 * %d + i]) for i in range(2)]
[each.start() for each in threads]
[each.join() for each in threads]
"""
    with ThreadPoolExecutor(3) as pool:
        list(pool.map(lambda number: record(tmp_path, source % number), range(3)))
    assert "devices: 6\nframes: 30\n" in replay(tmp_path, "--frames", "all", "--check").stdout
    assert (sorted(colours(path)[0] for path in tmp_path.glob("all/*"))
            == [number << 8 | frame for number in range(6) for frame in range(5)])


def test_a_later_process_drops_the_half_chunk_of_one_that_died(tmp_path):
    record(tmp_path, THREE_FRAMES)
    os.truncate(tmp_path / "c", (tmp_path / "c").stat().st_size - 3)
    record(tmp_path, "Device().frame(clear(GREEN))")
    assert "devices: 2\nframes: 4\n" in replay(tmp_path, "--check").stdout


def peak_memory(*command):
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0
    return usage.ru_maxrss * 1024


def test_memory_does_not_grow_with_the_capture(tmp_path, three_frames):
    record(tmp_path, """
import random
device = Device()
assert device.create(2, resource_desc(4 << 20, 0, kind=1, usage=1, layout=0)) == 0
commands = write_buffer(2, random.Random(1).randbytes(4 << 20)) + clear(RED)
for _ in range(50):
    device.frame(commands)
""")
    recorded = 200 << 20
    assert (tmp_path / "c").stat().st_size < recorded / 20
    assert (peak_memory(COMMAND, "replay", tmp_path / "c", "--check")
            < peak_memory(COMMAND, "replay", three_frames / "c") + recorded / 2)


def test_a_full_disk_ends_the_capture_but_not_the_program(tmp_path):
    process = record(tmp_path, THREE_FRAMES + """
import os, resource
size = os.path.getsize(os.environ["D3DPIPE_CAPTURE"]) + 20
resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))
device.frame(clear(GREEN))
assert device.read() == struct.pack("<I", GREEN) * 4
""")
    assert process.stderr.count("the capture ends here: cannot write the capture") == 1
    assert "cut short" in replay(tmp_path, "-o", "out.png").stderr
    assert colours(tmp_path / "out.png") == PICTURES[2]


def test_no_other_file_is_recorded_into(tmp_path):
    (tmp_path / "c").write_text("my saved game")
    assert "is not a capture" in record(tmp_path, "Device()", code=1).stderr
    assert (tmp_path / "c").read_text() == "my saved game"
    assert "cannot write the capture" in record(tmp_path / "missing", "Device()", code=1).stderr


@pytest.mark.parametrize("name", ["streams/user-memory", "d3d10/stream-output",
                                  "patches/vs-handle"])
def test_a_conformance_test_replays_to_the_bytes_that_it_probed(tmp_path, name):
    test = ROOT / "tests/conformance" / f"{name}.d3d_test"
    assert d3dpipe("test", test, env={"D3DPIPE_CAPTURE": str(tmp_path / "c")}).returncode == 0
    replay(tmp_path, "--check")


def test_options_for_a_capture_need_one():
    process = d3dpipe("replay", ROOT / "tools/quickstart.d3d_test", "--loop", 2)
    assert process.returncode == 2 and "--loop needs a capture" in process.stderr
