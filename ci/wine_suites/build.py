# SPDX-License-Identifier: MIT

"""Builds a suite from Wine's source tarball. Sources and programs stay in the user's cache."""

import fcntl
import hashlib
import os
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

from .catalog import CACHE, TARBALL, SetupError, Suite
from .instrument import instrument

_HERE = Path(__file__).parent
_WORK = CACHE / "wine-suites"
_HEADERS = Path("/usr/include/wine/wine")
_TARGETS = {64: "x86_64-w64-mingw32", 32: "i686-w64-mingw32"}
_LIBRARIES_32 = CACHE / "wine32-dev/i386-windows"
_MEMBERS = ("*/include/wine/test.h", "*/include/wine/heap.h", "*/dlls/d3d[89]/tests",
            "*/dlls/d3d10core/tests", "*/dlls/dxgi/tests")
# With the x87, a float would not equal the constant that was stored in it.
_FLAGS = ("-O1", "-w", "-fno-strict-aliasing", "-fno-builtin", "-msse2", "-mfpmath=sse",
          "-DSTANDALONE", "-D__WINE_PE_BUILD", "-D_UCRT", "-D__WINESRC__", "-nostdinc",
          f"-I{_HEADERS}/windows", f"-I{_HEADERS}/msvcrt", f"-I{_HEADERS.parent}",
          "-include", "windows.h")


@dataclass(frozen=True)
class Program:
    path: Path
    functions: tuple[str, ...]


def _run(*command: str | Path) -> None:
    try:
        done = subprocess.run(command, capture_output=True, text=True, check=False)
    except FileNotFoundError:
        raise SetupError(f"{command[0]} is not installed: run ci/setup") from None
    if done.returncode:
        raise SetupError(f"{command[0]} failed:\n{done.stderr}")


def _sources() -> Path:
    tree = _WORK / "wine-8.0"
    if not tree.exists():
        if not TARBALL.exists():
            raise SetupError(f"{TARBALL} is missing: run ci/setup")
        with tempfile.TemporaryDirectory(dir=_WORK) as scratch:
            unpacked = Path(scratch, "tree")
            unpacked.mkdir()
            _run("tar", "-xf", TARBALL, "-C", unpacked, "--strip-components=1", "--wildcards",
                 *_MEMBERS)
            unpacked.rename(tree)
    return tree


def _compile(suite: Suite, bits: int, text: str, tree: Path, program: Path) -> None:
    if bits == 32 and not _LIBRARIES_32.exists():
        raise SetupError(f"{_LIBRARIES_32} is missing: run ci/setup")
    target = _TARGETS[bits]
    search = [f"-L{_LIBRARIES_32}"] if bits == 32 else []
    with tempfile.TemporaryDirectory(dir=_WORK) as scratch:
        source, unit, linked = (Path(scratch, name) for name in ("test.c", "test.o", "test.exe"))
        source.write_text(text, encoding="latin-1")
        _run(f"{target}-gcc", *_FLAGS, f"-I{tree}/include",
             f"-I{(tree / suite.source).parent}", "-c", source, "-o", unit)
        libraries = (*suite.libraries, "user32", "gdi32", "dxguid", "uuid")
        _run("winegcc", "-b", target, "-mconsole", "-mno-cygwin", *search, unit, "-o", linked,
             *(f"-l{library}" for library in libraries))
        program.parent.mkdir(exist_ok=True)
        os.replace(linked, program)


def build(suite: Suite, bits: int) -> Program:
    _WORK.mkdir(parents=True, exist_ok=True)
    with open(_WORK / "lock", "w", encoding="ascii") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        tree = _sources()
        original = tree / suite.source
        rewritten = instrument(original.read_text(encoding="latin-1"), suite.edits)
        text = "".join(((_HERE / "harness.h").read_text(), f'#line 1 "{original.name}"\n',
                        rewritten.text, (_HERE / "harness.inc").read_text()))

        key = hashlib.sha256(repr((text, bits, _FLAGS, suite.libraries)).encode()).hexdigest()
        program = _WORK / key[:16] / f"{suite.name}_test.exe"
        if not program.exists():
            _compile(suite, bits, text, tree, program)
    return Program(program, rewritten.functions)
