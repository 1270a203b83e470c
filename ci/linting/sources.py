# SPDX-License-Identifier: MIT

"""The project's files, and what they include."""

import functools
import os
import re
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

_FOLDERS = (".ci", "ci", "include", "src", "tests", "tools")
_INCLUDE_PATH = ("include", "src", "tools", "tests", "tests/unit")
_INCLUDE = re.compile(r'^\s*#\s*include\s*["<]([^">]+)[">]', re.MULTILINE)


def all_files() -> list[Path]:
    """Walks the folders rather than ask git, so that it also works in an unpacked release."""
    return sorted(path for folder in _FOLDERS for path in (ROOT / folder).rglob("*")
                  if path.is_file() and "__pycache__" not in path.parts)


def relative(path: Path) -> str:
    return os.path.relpath(path, ROOT)


@functools.cache
def text_of(path: Path) -> str:
    return path.read_text(errors="replace")


def language_of(path: Path) -> str:
    """One of c, python, shell and other."""
    if path.suffix in (".c", ".cpp", ".h"):
        return "c"
    first_line = "" if path.suffix else text_of(path).partition("\n")[0]
    if path.suffix == ".py" or re.match(r"#!.*python", first_line):
        return "python"
    return "shell" if path.suffix == ".sh" or re.match(r"#!.*sh\b", first_line) else "other"


@functools.cache
def includes_of(path: Path) -> list[tuple[str, Path | None]]:
    """Each included name, with the project's file that it means, if any."""
    def resolve(name: str) -> Path | None:
        candidates = [path.parent / name] + [ROOT / folder / name for folder in _INCLUDE_PATH]
        return next((file.resolve() for file in candidates if file.is_file()), None)

    return [(name, resolve(name)) for name in _INCLUDE.findall(text_of(path))]


def with_headers(path: Path) -> set[Path]:
    """The file, and all of the project's files that it includes, however indirectly."""
    found, waiting = {path}, [path]
    while waiting:
        for _, header in includes_of(waiting.pop()):
            if header and header not in found:
                found.add(header)
                waiting.append(header)
    return found


def run_tool(*command: str | Path) -> list[str]:
    """What the tool printed if it failed, and otherwise nothing."""
    try:
        done = subprocess.run(command, cwd=ROOT, text=True, errors="replace",
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    except FileNotFoundError:
        return [f"{command[0]} is not installed: run ci/setup"]
    if done.returncode == 0:
        return []
    return [done.stdout.strip() or f"{command[0]} exited with {done.returncode}"]
