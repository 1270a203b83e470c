# SPDX-License-Identifier: MIT

"""Runs the fuzzer on one target."""

import os
import re
import shutil
import signal
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

from .build import FUZZER, OUTPUT, ROOT

# How many inputs a quick run tries. The seeds count, and all of them are tried.
QUICK_INPUTS = {"captures": 300, "commands": 20_000, "execution": 500, "sm3": 2000, "sm4": 2000,
                "test_files": 2000}
CONFORMANCE = "conformance"


@dataclass(frozen=True)
class Plan:
    seconds: int | None  # of processor time; without them, the run is a quick one
    seed: int
    timeout: int


@dataclass(frozen=True)
class Outcome:
    clean: bool
    output: str
    seconds: float


def log_of(target: str) -> Path:
    return OUTPUT / f"{target}.log"


def _processor_seconds(process: int) -> float:
    fields = Path(f"/proc/{process}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def _run(target: str, limit: int | None, *arguments: str | Path, **settings: str) -> Outcome:
    environment = {"D3DPIPE_LOG": "none", "UBSAN_OPTIONS": "print_stacktrace=1",
                   "ASAN_OPTIONS": "allocator_may_return_null=1", **os.environ, **settings}
    seconds = 0.0
    with log_of(target).open("w") as log, subprocess.Popen(
            [FUZZER, f"--target={target}", "-print_final_stats=1",
             f"-artifact_prefix={OUTPUT}/{target}-", *arguments],
            stdout=log, stderr=log, env=environment) as process:
        # libFuzzer's own limit goes by the clock, which a busy machine would cheat.
        while process.poll() is None:
            seconds = _processor_seconds(process.pid)
            if limit and seconds >= limit:
                process.send_signal(signal.SIGUSR1)
            time.sleep(0.5)
    return Outcome(process.returncode == 0, log_of(target).read_text(errors="replace"), seconds)


def fuzz(target: str, plan: Plan) -> tuple[Outcome, str]:
    """With a summary. A long run goes on from the inputs that earlier ones found."""
    corpus = OUTPUT / ("corpus" if plan.seconds else "quick") / target
    if not plan.seconds:
        shutil.rmtree(corpus, ignore_errors=True)
    corpus.mkdir(parents=True, exist_ok=True)
    cases = ROOT / "tests/fuzz/cases" / target
    outcome = _run(target, plan.seconds, f"--seeds={corpus}", f"-seed={plan.seed}",
                   f"-runs={-1 if plan.seconds else QUICK_INPUTS[target]}",
                   f"-timeout={plan.timeout}", "-max_len=16384", "-rss_limit_mb=4096", corpus,
                   *([cases] if cases.exists() else []))
    inputs = re.findall(r"number_of_executed_units: (\d+)", outcome.output) or ["0"]
    return outcome, f"{inputs[-1]} inputs"


def check_conformance() -> tuple[Outcome, str]:
    driver = os.environ.get("D3DPIPE_DRIVER", "llvmpipe")
    listed = ROOT / f"ci/known-failures/{driver}.txt"
    known = {line.split()[0] for line in listed.read_text().splitlines() if line.strip()}
    suite = ROOT / "tests/conformance"
    tests = [path for path in sorted(suite.rglob("*.d3d_test"))
             if str(path.relative_to(suite)) not in known]
    outcome = _run(CONFORMANCE, None, *tests, D3DPIPE_DRIVER=driver)
    ran, skipped = outcome.output.count("\nExecuted "), outcome.output.count("\nskipped: ")
    return outcome, f"{ran - skipped} of {len(tests)} passed on {driver}, {skipped} skipped,"
