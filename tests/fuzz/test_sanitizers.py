# SPDX-License-Identifier: MIT

"""A seeded pass of each fuzzer, and the conformance suite, under AddressSanitizer and UBSan."""

import re

import pytest

from fuzzing.runs import CONFORMANCE, QUICK_INPUTS, log_of
from harness import ROOT, run, selected


@pytest.fixture(scope="module")
def report(request):
    process = run(ROOT / "ci/fuzz", "--quick", "--seed=1", "--timeout=120",
                  *selected(request, "target"), timeout=3000)
    return process.stdout + process.stderr


@pytest.mark.parametrize("target", [CONFORMANCE, *QUICK_INPUTS])
def test_no_fault(report, target):
    line = re.search(rf"^{target}: (\d+) (?:inputs|of (\d+) passed).*: (.*)", report, re.MULTILINE)
    assert line, report[-4000:]
    assert line[3] == "no fault", log_of(target).read_text(errors="replace")[-6000:]
    assert int(line[1]) >= int(line[2] or QUICK_INPUTS[target])
