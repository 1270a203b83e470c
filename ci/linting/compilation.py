# SPDX-License-Identifier: MIT

"""The flags with which clang reads each source file, taken from the build's."""

import functools
import json
import os
import re
import shlex
import subprocess
from pathlib import Path

from .sources import ROOT

Flags = tuple[str, ...]


@functools.cache
def _mingw_flags() -> Flags:
    """Clang does not find the C++ headers of Debian's mingw by itself."""
    folder = subprocess.check_output(["x86_64-w64-mingw32-g++-posix", "-print-file-name=include"],
                                     text=True).strip() + "/c++"
    return ("--target=x86_64-w64-mingw32", "-nostdinc++", f"-isystem{folder}",
            f"-isystem{folder}/x86_64-w64-mingw32")


def _flags_of(entry: dict[str, str]) -> Flags:
    """Only what changes the meaning of the code, so that many files have the same flags."""
    flags = []
    for word in shlex.split(entry["command"].replace(" -isystem ", " -isystem")):
        option = next((each for each in ("-isystem", "-I") if word.startswith(each)), None)
        if option:
            folder = os.path.normpath(os.path.join(entry["directory"], word[len(option):]))
            if not folder.endswith(".p"):
                flags.append(option + folder)
        elif word.startswith(("-D", "-U", "-std=", "-m")):
            flags.append(word)
    return tuple(flags)


def _sources_of(entry: dict[str, str]) -> list[Path]:
    """Several, where Meson has joined them into one unit."""
    unit = Path(entry["directory"], entry["file"])
    if not re.search(r"-unity\d+\.", unit.name):
        return [unit.resolve()]
    return [Path(name).resolve() for name in re.findall(r"<(.*)>", unit.read_text())]


def flags_by_source() -> dict[Path, Flags]:
    """A file that is built for both systems is read as it is on Linux."""
    flags: dict[Path, Flags] = {}
    for build in ("build/windows-x86_64", "build"):
        database = ROOT / build / "compile_commands.json"
        for entry in json.loads(database.read_text()) if database.exists() else []:
            if "subprojects/" not in entry["file"]:
                target = _mingw_flags() if "windows" in build else ()
                flags.update(dict.fromkeys(_sources_of(entry), target + _flags_of(entry)))
    return flags
