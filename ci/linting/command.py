# SPDX-License-Identifier: MIT

"""The command line of ci/lint, and the list of its checks."""

import argparse
from pathlib import Path
from typing import Callable

from . import layers, tidy
from .sources import ROOT, all_files, language_of, relative, run_tool

Check = Callable[[list[Path]], list[str]]


def _tool(*command: str) -> Check:
    return lambda files: run_tool(*command, *map(relative, files))


def _mypy(files: list[Path]) -> list[str]:
    typed = [relative(path) for path in files if not relative(path).startswith("tests/")]
    return run_tool("mypy", "--scripts-are-modules", *typed) if typed else []


_CHECKS: list[tuple[str, str, Check]] = [
    ("clang-format", "c", _tool("clang-format-14", "--dry-run", "--Werror")),
    ("layers", "c", layers.check),
    ("shellcheck", "shell", _tool("shellcheck", "--external-sources")),
    ("flake8", "python", _tool("flake8")),
    ("mypy", "python", _mypy),
    ("clang-tidy", "c", tidy.check),
]


def _choose_files(parser: argparse.ArgumentParser, named: list[Path]) -> list[Path]:
    files = all_files()
    for path in named:
        if not path.exists():
            parser.error(f"{path} does not exist")
    roots = [path.resolve() for path in named] or [ROOT]
    return [path for path in files if any(path.is_relative_to(root) for root in roots)]


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="ci/lint", description="Runs " + ", ".join(name for name, _, _ in _CHECKS) + ".")
    parser.add_argument("paths", nargs="*", type=Path, metavar="FILE",
                        help="files or folders (default: all)")
    files = _choose_files(parser, parser.parse_args().paths)
    if all(language_of(path) == "other" for path in files):
        parser.error("none of these is C, C++, Python or shell code of this project")

    failed = False
    for name, language, check in _CHECKS:
        chosen = [path for path in files if language_of(path) == language]
        if chosen:
            findings = check(chosen)
            print(*findings, f"lint: {name}: {'FAILED' if findings else 'ok'}", sep="\n",
                  flush=True)
            failed |= bool(findings)
    return int(failed)
