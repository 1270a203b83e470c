# SPDX-License-Identifier: MIT

"""Debian's piglit drives test files through our profile."""

import bz2
import gzip
import json
from xml.etree import ElementTree

from harness import BUILD, COMMAND, ROOT, run


def test_the_built_profile_lists_the_whole_suite():
    tests = ElementTree.parse(gzip.open(BUILD / "tests/piglit.xml.gz")).getroot()
    assert len(tests) == len(list((ROOT / "tests/conformance").rglob("*.d3d_test")))


def test_piglit_runs_and_summarises(tmp_path):
    suite = tmp_path / "it's <a> suite" / "group"
    suite.mkdir(parents=True)
    (suite / "good.d3d_test").write_text("[test]\nprobe all black")
    (suite / "bad.d3d_test").write_text("[test]\nprobe all red")
    (suite / "unmet.d3d_test").write_text("[require]\nmax_streams < 0\n[test]\nprobe all red")
    profile = tmp_path / "profile.xml.gz"
    run(ROOT / "tools/piglit-profile", COMMAND, suite.parent, profile, check=True)

    process = run("piglit", "run", profile, tmp_path / "results")
    assert process.returncode == 0, process.stderr
    tests = json.loads(bz2.open(tmp_path / "results/results.json.bz2").read())["tests"]
    assert {name: test["result"] for name, test in tests.items()} == {
        "d3dpipe@group@good": "pass", "d3dpipe@group@bad": "fail", "d3dpipe@group@unmet": "skip"}

    process = run("piglit", "summary", "html", tmp_path / "html", tmp_path / "results")
    assert process.returncode == 0, process.stderr
    assert "observed 0xff000000" in next((tmp_path / "html").rglob("*bad.html")).read_text()
