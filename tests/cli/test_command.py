# SPDX-License-Identifier: MIT

"""The frame of the command, and its small subcommands."""

import re
import struct
import subprocess

import pytest

from harness import COMMAND, ROOT, d3dpipe


def subcommands():
    return re.findall(r"^  (\w+) ", d3dpipe("--help").stdout.partition("Subcommands:")[2], re.M)


def test_version_is_the_projects():
    version = re.search(r" version: '(.*?)'", (ROOT / "meson.build").read_text())[1]
    assert d3dpipe("--version").stdout == f"d3dpipe {version}\n"


def test_every_subcommand_and_option_has_help_and_is_in_the_manual():
    manual = (ROOT / "docs/command.md").read_text()
    assert {"replay", "test", "dump", "info", "bench"} <= set(subcommands())
    for name in subcommands():
        process = d3dpipe(name, "--help")
        assert process.returncode == 0
        assert f"## `{name}`" in manual
        for option in re.findall(r"--[a-z-]+", process.stdout):
            assert option in manual


@pytest.mark.parametrize("arguments, cause", [
    ([], "Usage"),
    (["draw"], "draw"),
    (["info", "--verbose"], "--verbose"),
    (["test"], "required"),
    (["replay", "a.d3d_test"], "--output"),
    (["replay", "a.d3d_test", "--size", "4x4", "-o", "a.png"], "--size"),
    (["bench", "nothing"], "strips"),
    (["bench", "--rounds", "0"], "--rounds"),
])
def test_wrong_usage_exits_with_2(arguments, cause):
    process = d3dpipe(*arguments)
    assert (process.returncode, process.stdout) == (2, "")
    assert cause in process.stderr


def test_output_that_is_lost_is_a_failure():
    with open("/dev/full", "w") as full:
        assert subprocess.run([COMMAND, "dump", "--tokens"], stdout=full).returncode == 1


def devices(process):
    assert process.returncode == 0, process.stderr
    return re.findall(r"^(\w+): ", process.stdout, re.MULTILINE)


def test_info_lists_drivers_and_caps():
    process = d3dpipe("info", env={"D3DPIPE_DRIVER": ""})
    assert {"llvmpipe", "softpipe"} <= set(devices(process))
    assert re.search(r"max_texture_stages +8\n", process.stdout)
    assert re.search(r"depth formats .*d24s8", process.stdout)


def test_the_option_chooses_the_driver_before_the_environment():
    assert devices(d3dpipe("info", env={"D3DPIPE_DRIVER": "softpipe"})) == ["softpipe"]
    for arguments in (["--driver", "llvmpipe", "info"], ["info", "--driver", "llvmpipe"]):
        assert devices(d3dpipe(*arguments, env={"D3DPIPE_DRIVER": "softpipe"})) == ["llvmpipe"]


def test_an_unknown_driver_is_answered_with_the_known():
    process = d3dpipe("info", "--driver", "voodoo")
    assert process.returncode == 1
    assert "voodoo" in process.stderr and "llvmpipe" in process.stderr


def test_dump_prints_up_to_a_bad_command(tmp_path):
    file = tmp_path / "commands.bin"
    file.write_bytes(struct.pack("<BxH2I2I", 8, 2, 22, 1, 37, 0x3f000000)
                     + struct.pack("<BxH6H", 20, 3, 7, 1, 3, 6, 4, 5)
                     + struct.pack("<BxH4fI4fI", 24, 1, 1, 2, 0, 1, 0xff00ff00, 3, 4.5, 0, 1, 0)
                     + struct.pack("<BxH", 19, 2))
    process = d3dpipe("dump", file, "--fvf", "XYZRHW|Diffuse")
    assert process.stdout.splitlines() == [
        "     0  RENDERSTATE n=2",
        "           state=cullmode value=none",
        "           state=fogend value=0.5",
        "    20  INDEXEDTRIANGLESTRIP n=3 start=7 index=1 3 6 4 5",
        "    36  LINELIST_IMM n=1",
        "           1 2 0 1 0xff00ff00",
        "           3 4.5 0 1 0x0",
    ]
    assert process.returncode == 1
    assert "offset 80 (0x50): TRIANGLESTRIP: truncated" in process.stderr


def test_dump_prints_the_buffers_of_a_test_file():
    process = d3dpipe("dump", ROOT / "tests/conformance/draw/trianglestrip.d3d_test")
    assert "    12  TRIANGLESTRIP n=4 start=1\n" in process.stdout


def test_bench_compares_pictures_and_prints_ratios():
    process = d3dpipe("bench", "strips", "--rounds", "1")
    assert process.returncode == 0, process.stderr
    assert re.search(r"bare Gallium, a draw_vbo each +[\d.]+ +\d+ +1\.00 ", process.stdout)
    assert re.search(r"d3dpipe, DRAWPRIMITIVE +[\d.]+ +\d+ +[\d.]+ ", process.stdout)
    assert "same picture" in process.stdout


def test_bench_draws_patches_as_it_draws_their_meshes():
    names = ["patches", "small-patches", "n-patches", "tessellate-rectangles",
             "tessellate-triangles"]
    process = d3dpipe("bench", *names, "--rounds", "1")
    assert process.returncode == 0, process.stderr
    assert process.stdout.count("same picture") == len(names)
