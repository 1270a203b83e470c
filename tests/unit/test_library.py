# SPDX-License-Identifier: MIT

"""libd3dpipe.so as a C programmer meets it."""

import re
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LIBRARY = ROOT / "build/src/driver/libd3dpipe.so"


def test_exports_the_header_and_nothing_else():
    listing = subprocess.check_output(["nm", "-D", "--defined-only", LIBRARY], text=True)
    exported = set(re.findall(r" [B-Z] (\w+)", listing))
    header = "".join(path.read_text() for path in (ROOT / "include/d3dpipe").glob("*.h"))
    assert exported == set(re.findall(r"D3DPIPE_API [\w *]+?(d3dpipe_\w+)\(", header))


def test_example_draws_its_triangle(tmp_path):
    program = tmp_path / "triangle"
    headers = [f"-include{header}" for header in (ROOT / "include/d3dpipe").glob("*.h")]
    subprocess.check_call(["cc", "-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror", *headers,
                           ROOT / "docs/examples/triangle.c", f"-I{ROOT / 'include'}", LIBRARY,
                           f"-Wl,-rpath,{LIBRARY.parent}", "-o", program])
    rows = subprocess.check_output([program], text=True).split()
    assert rows == ["#" * (8 - y) + "." * y for y in range(8)]
