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
    # With d3d10_1.dll or d3d11.dll in the process, our factory would step aside for Wine's.
    Suite("dxgi", "dlls/dxgi/tests/dxgi.c", ("d3d10", "dxgi"), ("--single",), edits=(
        ('LoadLibraryA("d3d11.dll")', "NULL"),
        ("    run_on_d3d12(test_", "    (void)(test_"),  # these would test Wine's DXGI alone
        ("D3D10CreateDevice1(", "D3D10CreateDevice("),
        ("D3D10_FEATURE_LEVEL_10_0, D3D10_1_SDK_VERSION", "D3D10_SDK_VERSION"))),
    Suite("d3d9-visual", "dlls/d3d9/tests/visual.c", ("d3d9",)),
    Suite("d3d9-device", "dlls/d3d9/tests/device.c", ("d3d9",)),
    Suite("d3d9-ex", "dlls/d3d9/tests/d3d9ex.c", ("d3d9",)),
    Suite("d3d9-stateblock", "dlls/d3d9/tests/stateblock.c", ("d3d9",)),
    Suite("d3d8-visual", "dlls/d3d8/tests/visual.c", ("d3d8",)),
    Suite("d3d8-device", "dlls/d3d8/tests/device.c", ("d3d8",)),
    Suite("d3d8-stateblock", "dlls/d3d8/tests/stateblock.c", ("d3d8",)),
)}
