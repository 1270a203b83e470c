# SPDX-License-Identifier: MIT

"""`d3dpipe bench --peers`. No test looks at how long anything takes."""

import json
from xml.etree import ElementTree

import pytest

from harness import ROOT, d3dpipe, run


def bench(wine, *arguments, **env):
    return d3dpipe("bench", "--peers", "--rounds=1", *arguments, env={**wine.environment, **env})


@pytest.fixture(scope="module")
def figures(wine, tmp_path_factory):
    path = tmp_path_factory.mktemp("bench") / "figures.json"
    # A peer's process now and then ends without a word. Ours gets no second try.
    for _ in range(4):
        process = bench(wine, "locks", "adjacency", "--json", path)
        if "failed on d3dpipe" in process.stderr or "failed on" not in process.stderr:
            break
    assert process.returncode == 0, process.stdout + process.stderr
    assert process.stdout.count("All drew the same picture.") == 2
    return path


def test_the_gain_is_over_the_better_peer(figures):
    rows = json.loads(figures.read_text())["rows"]
    assert [row["name"] for row in rows] == ["locks", "adjacency"]
    for row in rows:
        times = {figure["name"]: figure["median"] for figure in row["figures"]}
        gain = row["ratios"][0]
        assert gain["median"] == pytest.approx(
            min(times["wined3d"], times["DXVK"]) / times["d3dpipe"])
        assert gain["met"] == (gain["median"] >= gain["at_least"])


def test_the_chart_names_each_row_as_text(figures, tmp_path):
    odd = tmp_path / "odd.json"
    odd.write_text(figures.read_text().replace('"locks"', '"<a> & b"'))
    picture = ElementTree.fromstring(run(ROOT / "tools/bench-chart", odd).stdout)
    assert {"<a> & b", "adjacency"} <= set(picture.itertext())


def test_an_empty_picture_is_a_failure(wine):
    process = bench(wine, "cuts", LP_NO_RAST="1")
    assert process.returncode == 1
    assert "nothing was drawn" in process.stderr


def test_a_missing_peer_is_named(wine, tmp_path):
    process = bench(wine, "cuts", "--dxvk", tmp_path)
    assert process.returncode == 1
    assert f"{tmp_path}/d3d9.dll is missing" in process.stderr
