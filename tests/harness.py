# SPDX-License-Identifier: MIT

"""What the tests that start programs share."""

import os
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
BUILD = ROOT / "build"
COMMAND = ROOT / os.environ.get("TESTED_COMMAND", "build/d3dpipe")


def run(*command, env=None, timeout=300, **options):
    """Captures the output as text. `env` adds to the environment."""
    return subprocess.run([str(word) for word in command], env={**os.environ, **(env or {})},
                          capture_output=True, text=True, errors="replace", timeout=timeout,
                          **options)


def d3dpipe(*arguments, **options):
    return run(COMMAND, *arguments, **options)


def known_failures(driver):
    """The reason for each conformance test that fails on the driver."""
    lines = (ROOT / f"ci/known-failures/{driver}.txt").read_text().splitlines()
    return dict(line.split(maxsplit=1) for line in lines if line.strip() and line[0] != "#")


def selected(request, parameter):
    """The values of a parameter among the tests of this module that pytest will run."""
    return [item.callspec.params[parameter] for item in request.session.items
            if item.module is request.module
            and parameter in getattr(getattr(item, "callspec", None), "params", {})]


@contextmanager
def started(function, arguments):
    """Calls the function with each argument, on all cores. Yields the futures by argument."""
    pool = ThreadPoolExecutor(len(os.sched_getaffinity(0)))
    try:
        yield {argument: pool.submit(function, argument) for argument in dict.fromkeys(arguments)}
    finally:
        pool.shutdown(cancel_futures=True)
