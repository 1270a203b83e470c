# SPDX-License-Identifier: MIT

"""d3dpipe profile, on captures whose work is known to lie in one part."""

import ctypes
import errno
import struct

import pytest

from harness import d3dpipe
from profiles import read_profile
from test_capture import THREE_FRAMES, record

SHADED = """
device = Device(1024, 1024)
corners = b"".join(struct.pack("<4fI", x, y, 0.5, 1 + x, x << 5)
                   for x, y in [(0, 0), (1024, 0), (0, 1024), (1024, 1024)])
blending = struct.pack("<BxH4I", 8, 2, 27, 1, 20, 2)
device.frame(blending + strip() * %d, corners)
"""
# Enough to outweigh softpipe's start, which is slow where fresh memory is.
EMPTY_DRAWS = """
device = Device()
for _ in range(100):
    device.frame(struct.pack("<BxHH", 19, 0, 0) * 1000000, bytes(80))
"""


@pytest.mark.parametrize("source, driver, part, function", [
    (SHADED % 200, "llvmpipe", "generated code", "(no name)"),
    (SHADED % 2, "softpipe", "Gallium driver", " in libd3dpipe.so"),
    (EMPTY_DRAWS, "softpipe", "frontend", "d3dpipe::"),
], ids=["generated", "gallium", "frontend"])
def test_the_time_goes_to_the_part_that_works(tmp_path, source, driver, part, function):
    record(tmp_path, source)
    shares, functions = read_profile(d3dpipe("profile", "--driver", driver, "--top", 5, "c",
                                             cwd=tmp_path))
    assert max(shares, key=shares.get) == part
    assert shares["runtime"] == shares["Wine"] == 0
    assert len(functions) == 5
    assert any(each == part and function in name for each, name in functions)
    assert [path.name for path in tmp_path.iterdir()] == ["c"]


@pytest.fixture(scope="module")
def capture(tmp_path_factory):
    folder = tmp_path_factory.mktemp("profile")
    record(folder, THREE_FRAMES)
    return folder / "c"


def test_the_data_can_be_kept_and_replay_takes_the_later_options(capture, tmp_path):
    process = d3dpipe("profile", "-o", tmp_path / "a b.data", capture, "--check")
    read_profile(process)
    assert "as recorded: 3 of 3" in process.stdout
    assert (tmp_path / "a b.data").read_bytes().startswith(b"PERFILE2")
    process = d3dpipe("profile", "-o", tmp_path / "a b.data", capture)
    assert process.returncode == 1 and "would overwrite" in process.stderr


def forbid_perf():
    """As a container does: a seccomp filter that fails perf_event_open, x86-64's call 298."""
    rules = ctypes.create_string_buffer(b"".join(struct.pack("<HBBI", *rule) for rule in [
        (0x20, 0, 0, 0), (0x15, 0, 1, 298), (6, 0, 0, 0x50000 | errno.EPERM),
        (6, 0, 0, 0x7fff0000)]))
    libc = ctypes.CDLL(None)
    assert libc.prctl(38, 1, 0, 0, 0) == 0
    assert libc.prctl(22, 2, struct.pack("HP", 4, ctypes.addressof(rules)), 0, 0) == 0


@pytest.mark.parametrize("options, remedy", [
    ({"env": {"PATH": "/nonexistent"}}, "linux-perf"),
    ({"preexec_fn": forbid_perf}, "sysctl kernel.perf_event_paranoid"),
], ids=["missing", "forbidden"])
def test_without_perf_the_remedy_is_named(capture, options, remedy):
    process = d3dpipe("profile", capture, **options)
    assert (process.returncode, process.stdout) == (1, "") and remedy in process.stderr


@pytest.mark.parametrize("name, cause", [("a.exe", "not a Windows program"),
                                         ("a.d3dcap", "too short to be a capture")])
def test_what_cannot_run_is_refused(tmp_path, name, cause):
    (tmp_path / name).write_text("text")
    process = d3dpipe("profile", tmp_path / name)
    assert (process.returncode, process.stdout) == (1, "") and cause in process.stderr
