# SPDX-License-Identifier: MIT

"""d3dpipe replay. The buffers are packed here, so that they owe nothing to the token table."""

import random
import struct

import pytest
from PIL import Image, ImageChops, ImageStat

from harness import ROOT, d3dpipe

BLACK, RED, GREEN = (0, 0, 0), (255, 0, 0), (0, 255, 0)


def quad(left, right, z, colour):
    return b"".join(struct.pack("<4fI", x, y, z, 1, colour)
                    for x, y in [(left, 0), (right, 0), (left, 2), (right, 2)])


def strip(start):
    return struct.pack("<BxHH", 19, 2, start)


@pytest.fixture
def replay(tmp_path):
    def run(commands, vertices=None, options=("--fvf", "0x44", "--size", "4x1")):
        (tmp_path / "c.bin").write_bytes(commands)
        if vertices is not None:
            (tmp_path / "v.bin").write_bytes(vertices)
            options = ("--vertices", "v.bin", *options)
        return d3dpipe("replay", "--commands", "c.bin", "-o", "out.png", *options, cwd=tmp_path)
    return run


def pixels(folder):
    with Image.open(folder / "out.png") as image:
        assert image.mode == "RGB"
        return list(image.getdata())


def test_draws_opaque_on_black_with_a_depth_buffer(replay, tmp_path):
    process = replay(strip(0) + strip(4), quad(0, 2, 0.25, 0x00ff00) + quad(1, 3, 1.0, 0xff0000))
    assert (process.returncode, process.stdout, process.stderr) == (0, "", "")
    assert pixels(tmp_path) == [GREEN, GREEN, RED, BLACK]


def test_needs_no_vertices_to_clear(replay, tmp_path):
    clear = struct.pack("<BxH2IfI4i", 42, 1, 1, 0xff0000, 1, 0, 1, 0, 2, 1)
    assert replay(clear, options=("--size", "3x1")).returncode == 0
    assert pixels(tmp_path) == [BLACK, RED, BLACK]


def test_needs_no_fvf_for_a_stream(replay, tmp_path):
    commands = (struct.pack("<BxHI", 73, 1, 0x44) + struct.pack("<BxH2I", 50, 1, 0, 20)
                + struct.pack("<BxH3I", 52, 1, 5, 0, 2))
    process = replay(commands, quad(1, 2, 0, 0x00ff00), ("--size", "3x1"))
    assert process.returncode == 0, process.stderr
    assert pixels(tmp_path) == [BLACK, GREEN, BLACK]


def test_an_empty_buffer_draws_nothing(replay, tmp_path):
    assert replay(b"").returncode == 0
    assert pixels(tmp_path) == [BLACK] * 4


@pytest.mark.parametrize("bad, cause", [
    (strip(0)[:5], "TRIANGLESTRIP: truncated"),
    (b"\x07\0\0\0", "opcode 7: unknown token"),
    (strip(1), "TRIANGLESTRIP: "),
])
def test_a_bad_command_is_placed_and_those_before_it_are_drawn(replay, tmp_path, bad, cause):
    process = replay(strip(0) + bad, quad(0, 1, 0, 0x00ff00))
    assert process.returncode == 1
    assert f"offset 6 (0x6): {cause}" in process.stderr
    assert pixels(tmp_path) == [GREEN, BLACK, BLACK, BLACK]


def test_damaged_buffers_never_crash(replay):
    generator = random.Random(1)
    good = (struct.pack("<BxH2I", 8, 1, 22, 1) + strip(0) + struct.pack("<BxH4H", 20, 1, 0, 0, 1, 2)
            + struct.pack("<BxHI", 23, 2, 15) + b"\0\0" + quad(0, 4, 0, 0xff))
    for _ in range(20):
        damaged = bytearray(good)
        for _ in range(2):
            damaged[generator.randrange(40)] = generator.choice([0, 1, 2, 3, 24, 53, 128, 255])
        process = replay(bytes(damaged), quad(0, 4, 0, 0xff))
        assert process.returncode == 0 or (process.returncode == 1 and "offset " in process.stderr)


@pytest.mark.parametrize("options, cause", [
    (["--size", "64"], "WIDTHxHEIGHT"),
    (["--size", "0x64"], "WIDTHxHEIGHT"),
    (["--size", "-4x4"], "WIDTHxHEIGHT"),
    (["--size", "4x4x4"], "WIDTHxHEIGHT"),
    (["--size", "99999x99999"], "99999"),
    (["--api", "10"], "--api is 10"),
    (["--fvf", "rainbow"], "xyzrhw"),
    (["--fvf", "0x44", "--vertex-size", "16"], "20 bytes"),
    (["--vertices", "missing.bin"], "cannot read missing.bin"),
    (["--vertices", "."], "cannot read ."),
])
def test_a_wrong_option_is_named_and_nothing_is_written(replay, tmp_path, options, cause):
    process = replay(b"", options=options)
    assert process.returncode == 1
    assert cause in process.stderr
    assert not (tmp_path / "out.png").exists()


def test_an_output_that_cannot_be_written_is_named(tmp_path):
    process = d3dpipe("replay", "--commands", "/dev/null", "-o", tmp_path / "no" / "out.png")
    assert process.returncode == 1
    assert f"cannot write {tmp_path}/no/out.png" in process.stderr


def test_an_input_is_never_overwritten(tmp_path):
    (tmp_path / "a.d3d_test").write_text("[test]")
    process = d3dpipe("replay", "a.d3d_test", "-o", "./a.d3d_test", cwd=tmp_path)
    assert process.returncode == 1
    assert (tmp_path / "a.d3d_test").read_text() == "[test]"


def test_the_readme_shows_what_the_quick_start_draws(tmp_path):
    """This checks the picture in the docs, not the driver."""
    process = d3dpipe("replay", ROOT / "tools/quickstart.d3d_test", "-o", tmp_path / "out.png")
    assert process.returncode == 0, process.stderr
    difference = ImageChops.difference(Image.open(tmp_path / "out.png"),
                                       Image.open(ROOT / "docs/images/quickstart.png"))
    assert max(ImageStat.Stat(difference).mean) < 0.5
