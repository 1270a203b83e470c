# SPDX-License-Identifier: MIT

"""Reads what `d3dpipe profile` prints."""

import re

import pytest


def read_profile(process):
    """Returns each part's percentage, and the top functions as (part, name)."""
    if "the kernel does not let perf measure" in process.stderr:
        pytest.skip("this machine forbids perf_event_open")
    assert process.returncode == 0, process.stdout + process.stderr
    parts, _, functions = process.stdout.partition("Top functions")
    shares = {name: float(share) for share, name in re.findall(r"^ *([\d.]+)%  (.*)$", parts, re.M)}
    assert sum(shares.values()) == pytest.approx(100, abs=0.05 * len(shares))
    return shares, re.findall(r"^ *[\d.]+%  (.*?)  +(.*)$", functions, re.M)
