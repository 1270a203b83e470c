# SPDX-License-Identifier: MIT

"""d3dpipe doctor, on a sound setup and with one thing broken."""

import re

import pytest

from harness import d3dpipe


def findings(process):
    return {subject: (verdict, text) for verdict, subject, text in
            re.findall(r"^(\w+) +(.*?): (.*)$", process.stdout, re.MULTILINE)}


def test_a_sound_setup_draws_both_triangles(wine):
    process = d3dpipe("doctor", env=wine.environment)
    assert process.returncode == 0, process.stdout
    for subject in ("64-bit triangle", "32-bit triangle"):
        verdict, text = findings(process)[subject]
        assert verdict == "ok" and text.startswith("drawn by d3dpipe")


@pytest.mark.parametrize("settings, subject, remedy", [
    ({"WINE": "no-such-wine"}, "Wine", "install it"),
    ({"DISPLAY": ""}, "display", "xvfb-run"),
    ({"DISPLAY": "nonsense"}, "display", "correct DISPLAY"),
    ({"WINEPREFIX": "/dev/null"}, "prefix", "set WINEPREFIX"),
    ({"WINEARCH": "win32"}, "prefix", "unset WINEARCH"),
    ({"D3DPIPE_DRIVER": "voodoo"}, "driver", "d3dpipe info"),
], ids=["wine", "no-display", "wrong-display", "prefix", "architecture", "driver"])
def test_a_fault_comes_with_its_remedy(wine, settings, subject, remedy):
    process = d3dpipe("doctor", env={**wine.environment, **settings})
    assert process.returncode == 1 and process.stdout.endswith("\n1 fault\n")
    verdict, text = findings(process)[subject]
    assert verdict == "FAULT" and remedy in text
    assert findings(process)["64-bit triangle"][0] == "skipped"


def test_an_old_wine_is_a_fault(wine, tmp_path):
    for name in ("bin/wine", "lib/wine/x86_64-unix/ntdll.so"):
        (tmp_path / name).parent.mkdir(parents=True)
        (tmp_path / name).write_text("#!/bin/sh\necho wine-7.22\n")
        (tmp_path / name).chmod(0o755)
    process = d3dpipe("doctor", env={**wine.environment, "WINE": str(tmp_path / "bin/wine")})
    assert findings(process)["Wine"] == ("FAULT", "wine-7.22 is too old; install Wine 8 or later")
