# SPDX-License-Identifier: MIT

"""d3dpipe report."""

import os
import shutil

from harness import ROOT, d3dpipe

SUITE = ROOT / "tests/conformance"


def test_a_report_has_the_machine_the_tests_and_the_benchmark(tmp_path):
    (tmp_path / "tests").mkdir()
    shutil.copy(SUITE / "clear/colour.d3d_test", tmp_path / "tests")
    (tmp_path / "tests/bad.d3d_test").write_text("[test]\nexpect draws_in == 1\n")
    process = d3dpipe("report", "--tests", "tests", "--rounds", 1, "--driver", "llvmpipe",
                      cwd=tmp_path, env={"HOME": str(tmp_path), "MY_TOKEN": "private"})
    assert process.returncode == 0, process.stderr
    summary = "Drivers: done\nConformance: 1 passed, 1 failed, 0 skipped\nBenchmark: done\n"
    assert process.stdout.startswith(summary)

    report = (tmp_path / "d3dpipe-report.txt").read_text()
    assert report.endswith(summary)
    for fact in (f"kernel: {os.uname().release}", "D3DPIPE_DRIVER=llvmpipe", "max_texture_size",
                 "fail: ~/tests/bad.d3d_test", "pass: ~/tests/colour.d3d_test", "ms/frame"):
        assert fact in report
    assert "private" not in report and str(tmp_path) not in report
    assert (tmp_path / "d3dpipe-report-images/bad.fail.png").exists()


def test_a_driver_that_does_not_start_is_reported_too(tmp_path):
    process = d3dpipe("report", "--tests", SUITE / "viewport", "--driver", "voodoo",
                      "-o", tmp_path / "report")
    assert "Benchmark: FAILED, with exit code 1" in process.stdout
    assert '"voodoo" is not built in' in (tmp_path / "report").read_text()


def test_no_other_file_is_replaced(tmp_path):
    (tmp_path / "notes").write_text("mine\n")
    process = d3dpipe("report", "--tests", SUITE, "-o", tmp_path / "notes")
    assert process.returncode == 1 and "not a report" in process.stderr
    assert (tmp_path / "notes").read_text() == "mine\n"
