# SPDX-License-Identifier: MIT

"""The command line of ci/fuzz."""

import argparse
import os
import re
import resource
import subprocess
from pathlib import Path

from .build import BUILD, FUZZER, OUTPUT, ROOT, build

_TARGETS = ("commands", "execution", "sm3", "sm4", "test_files")
_CONFORMANCE = "conformance"


def _run(target: str, *arguments: str | Path, **settings: str) -> tuple[bool, str, float]:
    """Whether it found nothing, its output, and the processor time that it had."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    log = OUTPUT / f"{target}.log"
    environment = {"D3DPIPE_LOG": "none", "UBSAN_OPTIONS": "print_stacktrace=1",
                   "ASAN_OPTIONS": "allocator_may_return_null=1", **os.environ, **settings}
    with log.open("w") as output:
        status = subprocess.call(
            ["nice", "-n19", FUZZER, f"--target={target}", "-print_final_stats=1",
             f"-artifact_prefix={OUTPUT}/{target}-", *arguments],
            stdout=output, stderr=output, env=environment)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    seconds = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    return status == 0, log.read_text(errors="replace"), seconds


def _fuzz(target: str, options: argparse.Namespace) -> bool:
    corpus = OUTPUT / "corpus" / target
    corpus.mkdir(parents=True, exist_ok=True)
    cases = ROOT / "tests/fuzz/cases" / target
    clean, output, seconds = _run(
        target, f"--seeds={corpus}", f"-max_total_time={options.seconds}", f"-seed={options.seed}",
        f"-timeout={options.timeout}", "-max_len=16384", "-rss_limit_mb=4096", corpus,
        *([cases] if cases.exists() else []))
    inputs = re.findall(r"number_of_executed_units: (\d+)", output) or ["0"]
    _report(target, clean, f"{inputs[-1]} inputs in {seconds:.0f} s of processor time")
    return clean


def _check_conformance() -> bool:
    driver = os.environ.get("D3DPIPE_DRIVER", "llvmpipe")
    listed = ROOT / f"ci/known-failures/{driver}.txt"
    known = {line.split()[0] for line in listed.read_text().splitlines() if line.strip()}
    suite = ROOT / "tests/conformance"
    tests = [path for path in sorted(suite.rglob("*.d3d_test"))
             if str(path.relative_to(suite)) not in known]
    clean, output, seconds = _run(_CONFORMANCE, *tests, D3DPIPE_DRIVER=driver)
    ran, skipped = output.count("\nExecuted "), output.count("\nskipped: ")
    _report(_CONFORMANCE, clean, f"{ran - skipped} of {len(tests)} passed on {driver}, "
            f"{skipped} skipped, in {seconds:.0f} s of processor time")
    return clean


def _report(target: str, clean: bool, summary: str) -> None:
    log = os.path.relpath(OUTPUT / f"{target}.log")
    print(f"{target}: {summary}: {'no fault' if clean else 'FAULT, see ' + log}", flush=True)


def main() -> int:
    names = (*_TARGETS, _CONFORMANCE)
    parser = argparse.ArgumentParser(
        prog="ci/fuzz",
        description="Fuzzes under AddressSanitizer and UBSan, one target at a time.")
    parser.add_argument("targets", nargs="*", metavar="TARGET",
                        help=", ".join(names) + " (default: all)")
    parser.add_argument("--seconds", type=int, default=600, help="for each target (default: 600)")
    parser.add_argument("--timeout", type=int, default=30,
                        help="seconds after which one input counts as a hang (default: 30)")
    parser.add_argument("--seed", type=int, default=0, help="default: a random one")
    parser.add_argument("--jobs", type=int, default=len(os.sched_getaffinity(0)),
                        help="of the build (default: all cores)")
    options = parser.parse_args()
    for target in options.targets:
        if target not in names:
            parser.error(f"there is no target {target}")
    if options.seconds < 1:
        parser.error("--seconds must be at least 1")
    if not (BUILD / "tests/unit/fuzz/fuzz_test").exists():
        parser.error("the tests are not built: run ci/setup")

    if not build(options.jobs):
        return 1
    results = [_check_conformance() if target == _CONFORMANCE else _fuzz(target, options)
               for target in options.targets or names]
    return int(not all(results))
