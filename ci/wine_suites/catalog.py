# SPDX-License-Identifier: MIT

"""Which of Wine's test files are run, and where things are kept."""

import os
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "d3dpipe"
TARBALL = CACHE / "downloads" / "wine_8.0~repack.orig.tar.xz"


class SetupError(Exception):
    """Something that stops the tests from running at all."""


@dataclass(frozen=True)
class Suite:
    name: str
    source: str  # its path in Wine's tree
    libraries: tuple[str, ...]
    arguments: tuple[str, ...] = ()
    edits: tuple[tuple[str, str], ...] = ()  # replacements in the source

    @property
    def known_failures(self) -> Path:
        return ROOT / "ci" / "known-failures" / f"wine-{self.name}.txt"


SUITES = {suite.name: suite for suite in (
    Suite("d3d10core", "dlls/d3d10core/tests/d3d10core.c", ("d3d10", "dxgi"), ("--single",)),
    # With d3d11.dll in the process, our dxgi.dll would step aside and not be tested.
    Suite("dxgi", "dlls/dxgi/tests/dxgi.c", ("d3d10_1", "dxgi"), ("--single",),
          edits=(('LoadLibraryA("d3d11.dll")', "NULL"),)),
)}
