# SPDX-License-Identifier: MIT

"""Compiles our own code again with the sanitizers, and links it with the ordinary build's Mesa."""

import hashlib
import json
import os
import shlex
import shutil
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build"
OUTPUT = BUILD / "fuzz"
FUZZER = OUTPUT / "fuzzer"

# ccache can share objects between checkouts only if they share the precompiled header too.
_HEADERS = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "d3dpipe/fuzz"
_CCACHE = "CCACHE_NOHASHDIR=1 CCACHE_SLOPPINESS=pch_defines,time_macros ccache"
_TEST = "tests/unit/fuzz/fuzz_test"
_SANITIZE = "-fsanitize=address,undefined -fno-sanitize-recover=all"
# Mesa's structures hold enumerations that C lets have any value, and its classes have no RTTI.
_COMPILE = (f"{_SANITIZE} -fsanitize=fuzzer-no-link -fno-sanitize=enum,function,vptr -w "
            "-gline-tables-only -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS")


def _ninja(*arguments: str) -> str:
    return subprocess.check_output(["ninja", "-C", BUILD, *arguments], text=True)


def _flags(command: str) -> str:
    """Those that change the meaning of the code."""
    words = shlex.split(command.replace(" -isystem ", " -isystem"))
    return shlex.join(word for word in words if word.startswith(("-I", "-isystem", "-D", "-std=")))


def _own_sources(commands: str) -> list[dict[str, str]]:
    """The entries of the compilation database that fuzz_test is made of, but for its main file."""
    words = set(commands.split())
    return [entry for entry in json.loads((BUILD / "compile_commands.json").read_text())
            if entry["output"] in words and "subprojects/" not in entry["file"]
            and not entry["output"].startswith(_TEST)]


def _libraries(commands: str) -> list[str]:
    """Mesa's archives and the system's libraries, from the commands that link."""
    words = [word for line in commands.splitlines() if "--start-group" in line
             for word in shlex.split(line)]
    return list(dict.fromkeys(
        word for word in words if "gtest" not in word and (
            word.startswith(("-l", "-L")) or
            word.startswith(("subprojects/", "/")) and word.endswith((".a", ".so")))))


def _precompile(compiler: list[str]) -> Path:
    source = Path(__file__).with_name("standard.hpp")
    # A new version of a system header makes another one.
    text = subprocess.check_output([*compiler, "-E", "-x", "c++", "-"], input=source.read_bytes())
    header = _HEADERS / f"{hashlib.sha256(repr(compiler).encode() + text).hexdigest()[:16]}.pch"
    if not header.exists():
        _HEADERS.mkdir(parents=True, exist_ok=True)
        subprocess.check_call([*compiler, "-x", "c++-header", "-fpch-instantiate-templates",
                               "-Xclang", "-fno-pch-timestamp",
                               shutil.copy(source, header.with_suffix(".hpp")), "-o", header])
    return header


def _rules(commands: str) -> str:
    version = os.environ.get("CLANG_VERSION", "16")
    options = os.environ.get("CXXFLAGS", "-O1")
    header = _precompile(shlex.split(f"clang++-{version} -std=c++20 {options} {_COMPILE}"))
    lines = [
        "builddir = fuzz",
        "rule compile",
        f"  command = {_CCACHE} clang-{version} {options} {_COMPILE} $flags "
        "-MD -MF $out.d -c $in -o $out",
        "  depfile = $out.d",
        "  deps = gcc",
        "  description = Compiling $in",
        "rule link",
        "  description = Linking $out",
        f"  command = clang++-{version} {_SANITIZE} -fsanitize=fuzzer $in -o $out "
        f"-Wl,--gc-sections -Wl,--start-group {shlex.join(_libraries(commands))} -Wl,--end-group",
    ]
    objects = []
    for entry in _own_sources(commands):
        source = entry["file"]
        objects.append("fuzz/objects/" + source.replace("../", "") + ".o")
        flags = _flags(entry["command"])
        if source.endswith(".cpp"):
            flags += " " + shlex.join(["-include-pch", str(header)])
        lines += [f"build {objects[-1]}: compile {source}",
                  "  flags = " + flags.replace("$", "$$")]
    return "\n".join([*lines, f"build fuzz/fuzzer: link {' '.join(objects)}", ""])


def build(jobs: int) -> bool:
    OUTPUT.mkdir(exist_ok=True)
    (OUTPUT / "build.ninja").write_text(_rules(_ninja("-t", "commands", _TEST)))
    return subprocess.call(["ninja", "-C", BUILD, "-f", "fuzz/build.ninja", f"-j{jobs}"]) == 0
