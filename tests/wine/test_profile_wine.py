# SPDX-License-Identifier: MIT

"""d3dpipe profile on Windows programs, whose code perf cannot place by itself."""

import shutil

import pytest

from harness import BUILD, d3dpipe
from profiles import read_profile


@pytest.mark.parametrize("architecture", ["x86_64", "i386"])
def test_the_program_and_the_runtime_are_told_apart(wine, tmp_path, architecture):
    program = tmp_path / "jeu (x86).exe"
    shutil.copy(BUILD / f"windows-{architecture}/tests/wine/busy.exe", program)
    shares, functions = read_profile(d3dpipe("profile", "--top", 100, program,
                                             env=wine.environment))
    assert ("program", "think_hard in jeu (x86).exe") in functions
    assert any(part == "runtime" and "GetTransform in d3d9.dll" in name for part, name in functions)
    assert shares["Wine"] > 0 and shares["generated code"] < shares["program"] / 10
