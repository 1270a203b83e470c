# SPDX-License-Identifier: MIT

"""d3dpipe install and uninstall, seen from plain Wine."""

import hashlib
import os

import pytest

from harness import BUILD, d3dpipe, run

KEY = r"HKCU\Software\Wine\DllOverrides"
OURS = "adapter: d3dpipe on "

# Ends the process at its Nth rename, as a kill would. The programs that it starts go on.
INTERRUPTER = r"""
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
static int left;
__attribute__((constructor)) static void start(void) {
   left = atoi(getenv("RENAMES"));
   unsetenv("LD_PRELOAD");
}
int rename(const char *from, const char *to) {
   if (!left--)
      _exit(99);
   return renameat(AT_FDCWD, from, AT_FDCWD, to);
}
"""


class Prefix:
    def __init__(self, wine):
        self.wine = wine
        self.system = wine.prefix / "drive_c/windows/system32"

    def command(self, *words, codes=(0,), env=None):
        process = d3dpipe(*words, env={**self.wine.environment, **(env or {})})
        assert process.returncode in codes, process.stdout + process.stderr
        return process

    def reg(self, *words):
        return self.wine.run("reg", *words, ours=False).stdout

    def state(self):
        """All that install may touch."""
        files = {path.name: os.readlink(path) if path.is_symlink() else
                 hashlib.sha1(path.read_bytes()).digest()
                 for pattern in ("d3d8*", "d3d9*", "d3d10core*", "dxgi*", "*d3dpipe*")
                 for path in self.system.glob(pattern)}
        return files, list(self.wine.prefix.glob("d3dpipe")), self.reg("query", KEY)

    def add_rival(self, dll, contents):
        """As DXVK's installers do. With no contents it is a link, as Debian's makes."""
        (self.system / dll).unlink()
        if contents:
            (self.system / dll).write_bytes(contents)
        else:
            (self.system / dll).symlink_to(self.wine.programs / "probe.exe")
        self.reg("add", KEY, "/v", dll.removesuffix(".dll"), "/d", "native", "/f")

    def adapter(self):
        return self.wine.run(self.wine.programs / "probe.exe", ours=False).stdout


@pytest.fixture
def prefix(wine):
    """The other tests' prefix, which they get back as it was."""
    result = Prefix(wine)
    originals = {path: path.read_bytes() for path in (result.system / "d3d9.dll",
                                                      result.system / "dxgi.dll")}
    result.reg("add", KEY, "/v", "unrelated", "/d", "builtin", "/f")
    yield result
    d3dpipe("uninstall", env=wine.environment)
    result.reg("delete", KEY, "/f")
    for path, contents in originals.items():
        path.unlink(missing_ok=True)
        path.write_bytes(contents)


def test_plain_wine_gets_the_driver_api_by_api(prefix, wine):
    before = prefix.state()
    prefix.command("install", "d3d10")
    assert not prefix.adapter().startswith(OURS)
    process = wine.run(wine.programs / "d3d10/d3d10_test.exe", "--gtest_filter=*SwapChain*/0",
                       ours=False, env={"D3DPIPE_LOG": "info"})
    assert process.returncode == 0 and "d3dpipe: info: opened a device" in process.stderr

    prefix.command("install")
    assert prefix.adapter().startswith(OURS)
    assert "d3d10: uninstalled" in prefix.command("uninstall", "d3d10").stdout
    assert prefix.adapter().startswith(OURS)
    assert "d3d10: was not installed" in prefix.command("uninstall").stdout
    assert prefix.state() == before


def test_direct3d_11_stays_wines(prefix, wine):
    prefix.command("install", "d3d10")
    process = wine.run(wine.programs / "d3d10/neighbours.exe", "d3d11", ours=False)
    assert process.returncode == 0, process.stdout + process.stderr


def test_the_launcher_serves_32_bit_programs_and_wines_own(prefix, wine):
    launcher = prefix.command("install", "d3d9").stdout.splitlines()[-1]
    settings = {**wine.environment, "WINEPREFIX": "", "WINE": launcher}
    probe = BUILD / "windows-i386/tests/wine/probe.exe"
    assert run(launcher, probe, env=settings, input="").stdout.startswith(OURS)
    assert run(launcher, "--version", env=settings).stdout.startswith("wine-")
    assert "native,builtin" in run(launcher, "reg", "query", KEY, env=settings).stdout


def test_a_rival_is_kept_and_comes_back(prefix):
    prefix.add_rival("d3d9.dll", b"rival")
    prefix.add_rival("dxgi.dll", None)
    before = prefix.state()
    assert "d3d10: left out" in prefix.command("install").stdout
    assert (prefix.system / "dxgi.dll").is_symlink()
    prefix.command("install", "d3d9", "d3d10")
    assert not (prefix.system / "dxgi.dll").is_symlink()
    prefix.command("uninstall")
    assert prefix.state() == before


@pytest.mark.parametrize("again", [False, True])
def test_a_rival_that_came_later_is_not_lost(prefix, again):
    prefix.command("install", "d3d9")
    prefix.add_rival("d3d9.dll", b"newer")
    if again:
        prefix.command("install", "d3d9")
        assert prefix.adapter().startswith(OURS)
    prefix.command("uninstall")
    assert (prefix.system / "d3d9.dll").read_bytes() == b"newer"
    assert prefix.reg("query", KEY, "/v", "d3d9").split()[-1] == "native"


def test_uninstall_restores_all_after_an_interruption_at_any_step(prefix, tmp_path):
    assert run("cc", "-shared", "-fPIC", "-xc", "-", "-o", tmp_path / "stop.so",
               input=INTERRUPTER).returncode == 0
    prefix.add_rival("d3d9.dll", b"rival")
    before = prefix.state()

    def interrupted(subcommand, renames):
        settings = {"LD_PRELOAD": str(tmp_path / "stop.so"), "RENAMES": str(renames)}
        return prefix.command(subcommand, "d3d9", codes=(0, 99), env=settings).returncode

    renames = 0
    while interrupted("install", renames):
        prefix.command("uninstall")
        assert prefix.state() == before
        renames += 1
    assert renames > 3
    assert interrupted("uninstall", 0) and interrupted("uninstall", 1)
    prefix.command("uninstall")
    assert prefix.state() == before


@pytest.mark.parametrize("files, cause", [
    ({}, "is no Wine prefix"),
    ({"system.reg": "#arch=win32\n", "drive_c/windows/system32/a": ""}, "WINEARCH=win32"),
    ({"d3dpipe/version": "2\n"}, "later version"),
], ids=["empty", "32-bit", "later"])
def test_a_prefix_that_will_not_do_is_left_alone(tmp_path, files, cause):
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    before = set(tmp_path.rglob("*"))
    process = d3dpipe("install", env={"WINEPREFIX": str(tmp_path)})
    assert process.returncode == 1 and cause in process.stderr
    assert set(tmp_path.rglob("*")) == before


def test_a_missing_driver_is_named_once(prefix, wine):
    prefix.command("install", "d3d9")
    (prefix.system / "d3dpipe").unlink()
    process = wine.run(BUILD / "wine/x86_64-windows/programs/d3dpipe-triangle.exe",
                       ours=False)
    assert process.returncode == 1 and "failed" in process.stdout
    assert process.stderr.count("d3dpipe.so") == 2 and process.stderr.count("\n") == 1

    process = prefix.command("doctor", codes=(1,))
    assert "run `d3dpipe install` again" in process.stdout
    assert "FAULT    triangle on plain Wine" in process.stdout
