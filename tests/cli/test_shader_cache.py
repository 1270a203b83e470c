# SPDX-License-Identifier: MIT

"""Mesa's disk cache, as llvmpipe uses it behind the driver."""

import random
from concurrent.futures import ThreadPoolExecutor

import pytest

from harness import ROOT, d3dpipe

SCRIPTS = sorted((ROOT / "tests/conformance").glob("*/*.d3d_test"))[::60]


def draw(cache):
    process = d3dpipe("test", "--driver", "llvmpipe", *SCRIPTS,
                      env={"MESA_SHADER_CACHE_DIR": str(cache)})
    assert process.returncode == 0, process.stdout + process.stderr
    return {path: path.stat().st_size for path in cache.rglob("mesa_cache.*")}


def test_a_second_run_adds_nothing(tmp_path):
    first = draw(tmp_path)
    assert first
    assert draw(tmp_path) == first


@pytest.mark.parametrize("damage", [
    lambda data, _: b"",
    lambda data, _: data[:len(data) // 2],
    lambda data, chance: data[:-40] + chance.randbytes(40),
    lambda data, chance: chance.randbytes(len(data)),
], ids=["empty", "cut", "tail", "noise"])
def test_damaged_entries_change_no_pixel(tmp_path, damage):
    chance = random.Random(3)
    for path in sorted(draw(tmp_path)):
        path.write_bytes(damage(path.read_bytes(), chance))
    draw(tmp_path)


def test_processes_share_a_cold_cache(tmp_path):
    with ThreadPoolExecutor(3) as pool:
        assert all(pool.map(draw, [tmp_path] * 3))
    assert draw(tmp_path) == draw(tmp_path)
