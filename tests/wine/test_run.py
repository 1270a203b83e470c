# SPDX-License-Identifier: MIT

"""d3dpipe run, seen from a program that reports its adapter and arguments."""

import shutil
import struct

import pytest

from harness import BUILD, COMMAND, d3dpipe, run

PROBE = BUILD / "windows-x86_64/tests/wine/probe.exe"
OURS = "adapter: d3dpipe on "


def test_arguments_streams_and_the_exit_code_pass_through(wine):
    arguments = ["--driver", "two words", "--help", "", "ünï \"çødé\"", "$HOME;*"]
    process = wine.run(PROBE, *arguments, input="from standard input")
    assert process.stdout.startswith(OURS + "llvmpipe")
    assert process.stdout.splitlines()[2:] == [f"argument: {each}" for each in arguments]
    assert process.stderr == "from standard input"
    assert process.returncode == len(arguments)


def test_the_driver_can_be_chosen(wine):
    assert wine.run("--driver", "softpipe", PROBE).stdout.startswith(OURS + "softpipe")


def test_child_processes_get_the_driver_too(wine):
    assert wine.run(PROBE, "child").stdout.startswith(OURS)


def test_other_overrides_stay_and_one_of_d3d9_gives_way(wine):
    assert "winmm: loaded" in wine.run(PROBE).stdout
    process = wine.run(PROBE, env={"WINEDLLOVERRIDES": "d3d9=n;*d3d9=;winmm="})
    assert process.stdout.startswith(OURS) and "winmm: disabled" in process.stdout


def test_a_read_only_folder_with_an_awkward_name_and_its_own_d3d9(wine, tmp_path):
    folder = tmp_path / "Jeux d'été; 2"
    folder.mkdir()
    shutil.copy(PROBE, folder / "mon jeu.exe")
    shutil.copy(wine.prefix / "drive_c/windows/system32/d3d9.dll", folder)
    folder.chmod(0o555)
    before = folder.stat().st_mtime_ns
    assert wine.run("mon jeu.exe", cwd=folder).stdout.startswith(OURS)
    assert folder.stat().st_mtime_ns == before


def test_a_program_may_have_a_windows_path(wine):
    shutil.copy(PROBE, wine.prefix / "drive_c/Probe.exe")
    assert wine.run(r"C:\probe.exe").stdout.startswith(OURS)


def test_the_prefix_holds_nothing_of_ours_and_plain_wine_keeps_wined3d(wine):
    assert wine.run(PROBE).stdout.startswith(OURS)
    system = wine.prefix / "drive_c/windows/system32"
    assert not list(system.glob("d3dpipe*"))
    assert b"d3dpipe" not in (system / "d3d9.dll").read_bytes()
    adapter = wine.run(PROBE, ours=False).stdout.splitlines()[0]
    assert adapter.removeprefix("adapter: ") and not adapter.startswith(OURS)


def assert_refused(process, cause, tmp_path):
    assert (process.returncode, process.stdout) == (1, "")
    assert cause in process.stderr
    assert not (tmp_path / "prefix").exists()


def pe_file(machine, flags=0):
    return b"MZ".ljust(0x3c, b"\0") + struct.pack("<I4sH16xH", 0x40, b"PE", machine, flags)


@pytest.mark.parametrize("contents, cause", [
    (None, "No such file"),
    (b"", "is not a Windows program"),
    (b"#!/bin/sh\n", "is not a Windows program"),
    (pe_file(0x8664)[:-3], "is not a Windows program"),
    (pe_file(0x8664, flags=0x2000), "is not a Windows program"),
    (pe_file(0xaa64), "is for another processor"),
], ids=["missing", "empty", "script", "truncated", "dll", "arm"])
def test_a_program_that_cannot_run_is_refused(tmp_path, contents, cause):
    program = tmp_path / "game.exe"
    if contents is not None:
        program.write_bytes(contents)
    process = d3dpipe("run", program, env={"WINEPREFIX": str(tmp_path / "prefix")})
    assert_refused(process, cause, tmp_path)
    assert str(program) in process.stderr


@pytest.mark.parametrize("settings, cause", [
    ({"PATH": "/nonexistent"}, "cannot find Wine"),
    ({"WINE": "no-such-wine"}, "'no-such-wine'"),
    ({"D3DPIPE_DRIVER": "voodoo"}, "voodoo"),
    ({"D3DPIPE_VSYNC": "maybe"}, 'D3DPIPE_VSYNC is "maybe"'),
    ({"D3DPIPE_FRAME_LIMIT": "-1"}, 'D3DPIPE_FRAME_LIMIT is "-1"'),
    ({"XDG_CACHE_HOME": "/dev/null"}, "cannot prepare Wine in /dev/null"),
    ({"WINEPREFIX": "/dev/null/prefix"}, "cannot create the Wine prefix /dev/null/prefix"),
], ids=["no-wine", "wrong-wine", "driver", "vsync", "limit", "cache", "prefix"])
def test_a_broken_setting_is_named(tmp_path, settings, cause):
    process = d3dpipe("run", PROBE, env={"WINEPREFIX": str(tmp_path / "prefix"), **settings})
    assert_refused(process, cause, tmp_path)


def test_missing_dlls_are_named(tmp_path):
    process = run(shutil.copy(COMMAND, tmp_path), "run", PROBE,
                  env={"WINEPREFIX": str(tmp_path / "prefix"),
                       "LD_LIBRARY_PATH": str(BUILD / "src/driver")})
    assert_refused(process, "wine/x86_64-windows/d3d9.dll is missing", tmp_path)
