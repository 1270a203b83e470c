# SPDX-License-Identifier: MIT

"""Captures that are put together here from docs/captures.md alone, whole and broken."""

import random
import struct
import zlib
from pathlib import Path

import pytest

from abi_client import (BLUE, GREEN, RED, TARGET, X8R8G8B8, bind_target, clear, quad,
                        resource_desc, strip)
from harness import d3dpipe
from test_capture import PICTURES, colours, replay

HEADER = b"\x89D3DCAP\n" + struct.pack("<I", 1)
ZSTD_FRAME = b"\x28\xb5\x2f\xfd\x00\x50"


def record(kind, *parts):
    return struct.pack(f"<2I{len(parts)}Q", kind, len(parts), *map(len, parts)) + b"".join(parts)


def outcome(result=0, offset=0, checksum=None):
    return record(1, struct.pack("<4I", result, offset, checksum is not None, checksum or 0))


def submit(commands, vertices=b"", length=None, count=None):
    info = struct.pack("<I20x8I16x", 72, 0, length or len(commands), 0, 0,
                       count or len(vertices) // 20, 0, 0x44, 0)
    return record(9, info, commands, vertices)


def end_frame(pixels):
    return [record(10, struct.pack("<2I20x2I12x2I", 56, TARGET, 4, 1, X8R8G8B8, 0)),
            outcome(checksum=zlib.crc32(struct.pack("<4I", *pixels)))]


OPEN = record(2, struct.pack("<I", 8))
START = [OPEN, record(7, resource_desc(4, 1), struct.pack("<I", TARGET)), outcome(),
         submit(bind_target() + clear(RED)), outcome(), *end_frame(PICTURES[0])]
WHOLE = [*START, submit(strip(), quad(1, 2, GREEN)), outcome(), *end_frame(PICTURES[1])]


def chunks(pieces, device=1):
    """A chunk for each piece, which is one uncompressed block of zstd."""
    result, checksum = [], 0
    for piece in pieces:
        data = (b"" if result else ZSTD_FRAME) + (len(piece) << 3).to_bytes(3, "little") + piece
        checksum = zlib.crc32(data, checksum)
        header = struct.pack("<3I", device, len(data), checksum)
        result.append(header + struct.pack("<I", zlib.crc32(header)) + data)
    return result


def capture(pieces):
    return HEADER + b"".join(chunks(pieces))


def test_the_capture_of_the_first_release_still_replays(tmp_path):
    """test_capture.THREE_FRAMES, as version 1 recorded it. Never record it again."""
    process = d3dpipe("replay", Path(__file__).with_name("version-1.d3dcap"), "--check",
                      "--frames", tmp_path)
    assert process.returncode == 0, process.stderr
    assert [colours(path) for path in sorted(tmp_path.iterdir())] == PICTURES


def test_records_may_be_split_anywhere_and_devices_interleaved(tmp_path):
    generator, stream = random.Random(1), b"".join(WHOLE)

    def split(device):
        cuts = [0, *sorted(generator.sample(range(1, len(stream)), 150)), len(stream)]
        return chunks([stream[start:end] for start, end in zip(cuts, cuts[1:])], device)

    (tmp_path / "c").write_bytes(HEADER + b"".join(map(b"".join, zip(split(1), split(2)))))
    assert "as recorded: 4 of 4" in replay(tmp_path, "--check").stdout


def test_what_a_later_version_may_add_harmlessly_is_passed_over(tmp_path):
    longer = record(7, resource_desc(4, 1) + bytes(8), struct.pack("<I", TARGET), b"new part")
    (tmp_path / "c").write_bytes(capture([OPEN, longer, record(1 << 31 | 5, b"x"), *WHOLE[2:]]))
    assert "as recorded: 2 of 2" in replay(tmp_path, "--check").stdout


def test_different_pixels_are_placed_and_fail_only_the_check(tmp_path):
    (tmp_path / "c").write_bytes(capture([*START, *end_frame([BLUE] * 4)]))
    assert "1 of 2 frames and reads\nfirst difference: frame 2, call 5" in replay(tmp_path).stdout
    replay(tmp_path, "--check", code=1)


def test_a_command_that_fails_only_now_is_placed_and_the_rest_run(tmp_path):
    (tmp_path / "c").write_bytes(capture([*START, submit(strip(9) + clear(BLUE)), outcome()]))
    process = replay(tmp_path, "-o", "out.png", "--unfinished", code=1)
    assert "frame 2, call 5 (submit): offset 0 (0x0): TRIANGLESTRIP" in process.stderr
    assert colours(tmp_path / "out.png") == [BLUE] * 4


def test_nothing_runs_after_a_command_that_was_refused_only_then(tmp_path):
    (tmp_path / "c").write_bytes(capture([*START, submit(clear(GREEN, 2) + clear(BLUE)),
                                          outcome(0x80004001)]))
    replay(tmp_path, "-o", "out.png", "--unfinished")
    assert colours(tmp_path / "out.png") == [RED, RED, GREEN, GREEN]


def test_the_call_in_which_the_driver_crashed_is_made_again(tmp_path):
    (tmp_path / "c").write_bytes(capture([*START, submit(clear(BLUE))]))
    process = replay(tmp_path, "-o", "out.png", "--unfinished")
    assert "call 5 (submit) did not return" in process.stderr
    assert colours(tmp_path / "out.png") == [BLUE] * 4


@pytest.mark.parametrize("kept", [1, 15, 16, 17, 100])
def test_a_cut_loses_only_the_batch_that_it_is_in(tmp_path, kept):
    (tmp_path / "c").write_bytes(capture(WHOLE)[:len(capture(START)) + kept])
    assert "cut short" in replay(tmp_path, "-o", "out.png", "--unfinished").stderr
    assert colours(tmp_path / "out.png") == PICTURES[0]


def test_every_flipped_bit_is_noticed(tmp_path):
    generator, whole = random.Random(2), capture(WHOLE)
    for place in [*range(0, 28, 4), *generator.sample(range(len(whole)), 15)]:
        damaged = bytearray(whole)
        damaged[place] ^= 1 << generator.randrange(8)
        (tmp_path / "c.d3dcap").write_bytes(damaged)
        process = d3dpipe("dump", tmp_path / "c.d3dcap")
        assert process.returncode == 1
        assert ("later version" if place in range(8, 12) and any(damaged[8:12]) else
                "damaged") in process.stderr


def test_what_precedes_damage_is_still_drawn(tmp_path):
    pieces = chunks(WHOLE)
    del pieces[len(START)]
    (tmp_path / "c").write_bytes(HEADER + b"".join(pieces))
    process = replay(tmp_path, "-o", "out.png", code=1)
    assert f"c is damaged at byte {len(capture(START))}: the checksum" in process.stderr
    assert colours(tmp_path / "out.png") == PICTURES[0]


BROKEN = {
    "too short to be a capture": HEADER[:9],
    "later version of d3dpipe: it has format 2": HEADER[:8] + struct.pack("<I", 2),
    "later version of d3dpipe: it has a record of kind 99": capture([OPEN, record(99)]),
    "a new argument of create_resource": capture([OPEN, record(7, bytes(4000) + b"\1")]),
    "not opened first and once": capture([OPEN, OPEN]),
    "device 7, which is not open": HEADER + chunks([OPEN], 7)[0],
    "device 1, which is not open": capture([OPEN, record(3), outcome()]),
    "follows no call": capture([OPEN, outcome()]),
    "has no outcome": capture([OPEN, record(4), record(4)]),
    "commands are not as long": capture([OPEN, submit(strip(), length=1 << 30)]),
    "vertices are not as many": capture([OPEN, submit(strip(), quad(0, 1, 0), count=5)]),
    "limit of 64": capture([struct.pack("<2I", 2, 1 << 31)]),
    "limit of 4 GiB": capture([struct.pack("<2IQ", 2, 1, 1 << 60)]),
    "limit of 1 GiB": capture([OPEN, record(8, b"", struct.pack("<Q", 1 << 40))]),
    "leaves no picture": HEADER,
}


@pytest.mark.parametrize("cause", BROKEN)
def test_a_broken_capture_is_explained(tmp_path, cause):
    (tmp_path / "c").write_bytes(BROKEN[cause])
    assert cause in replay(tmp_path, "-o", "out.png", code=1).stderr


def test_nonsense_under_good_checksums_never_crashes(tmp_path):
    generator = random.Random(3)
    for _ in range(15):
        damaged = bytearray(b"".join(WHOLE))
        for _ in range(3):
            damaged[generator.randrange(len(damaged))] = generator.choice([0, 1, 2, 8, 128, 255])
        (tmp_path / "c").write_bytes(capture([damaged]))
        for subcommand in ("dump", "replay"):
            assert d3dpipe(subcommand, tmp_path / "c", timeout=60).returncode in (0, 1)
