# SPDX-License-Identifier: MIT

"""Runs test functions in one process until it dies, then goes on with the rest in another."""

import os
import signal
import subprocess
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from .results import OUTSIDE, Result, parse


@dataclass(frozen=True)
class Launch:
    command: Sequence[str]
    environment: Mapping[str, str]
    log: Path
    timeout: float  # seconds for one function


def _wait(process: subprocess.Popen[bytes], launch: Launch, start: int) -> bool:
    """Waits for as long as functions keep beginning. False if the process hung."""
    deadline = time.monotonic() + launch.timeout
    with open(launch.log, "rb") as log:
        log.seek(start)
        while time.monotonic() < deadline:
            try:
                process.wait(0.25)
                return True
            except subprocess.TimeoutExpired:
                if b"@begin " in log.read():
                    deadline = time.monotonic() + launch.timeout
    return False


def _run_once(launch: Launch, functions: Sequence[str]) -> dict[str, Result]:
    environment = {**launch.environment, "WINETEST_PLATFORM": "windows",
                   "HARNESS_FUNCTIONS": f",{','.join(functions)},"}
    # A file, because Wine's services inherit the output and would keep a pipe open.
    with open(launch.log, "ab") as log:
        start = log.tell()
        process = subprocess.Popen(launch.command, env=environment, stdin=subprocess.DEVNULL,
                                   stdout=log, stderr=log, start_new_session=True)
    try:
        hung = not _wait(process, launch, start)
    finally:
        if process.poll() is None:
            os.killpg(process.pid, signal.SIGKILL)
            process.wait()
    return parse(launch.log.read_bytes()[start:].decode(errors="replace"), hung)


def run(launch: Launch, functions: Sequence[str]) -> dict[str, Result]:
    launch.log.write_bytes(b"")
    results: dict[str, Result] = {}
    remaining = list(functions)
    while remaining:
        batch = _run_once(launch, remaining)
        began_any = len(batch) > 1
        if OUTSIDE in results and not batch[OUTSIDE].unfinished:
            del batch[OUTSIDE]  # its checks were counted the first time
        results.update(batch)
        remaining = [name for name in remaining if name not in results]
        if not began_any:
            break
    for name in remaining:
        results.setdefault(name, Result()).add("unreached", "the program ended before calling it")
    return results
