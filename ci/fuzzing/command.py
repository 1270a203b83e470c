# SPDX-License-Identifier: MIT

"""The command line of ci/fuzz."""

import argparse
import os
from concurrent.futures import ThreadPoolExecutor

from .build import BUILD, build
from .runs import CONFORMANCE, QUICK_INPUTS, Plan, check_conformance, fuzz, log_of

_TARGETS = (CONFORMANCE, *QUICK_INPUTS)


def _options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="ci/fuzz",
                                     description="Fuzzes under AddressSanitizer and UBSan.")
    parser.add_argument("targets", nargs="*", metavar="TARGET",
                        help=", ".join(_TARGETS) + " (default: all)")
    parser.add_argument("--seconds", type=int, default=600,
                        help="of processor time for each target (default: 600)")
    parser.add_argument("--quick", action="store_true",
                        help="only a fixed number of inputs, as ci/test does")
    parser.add_argument("--timeout", type=int, default=30,
                        help="seconds after which one input counts as a hang (default: 30)")
    parser.add_argument("--seed", type=int, default=0, help="default: a random one")
    parser.add_argument("--jobs", type=int, default=len(os.sched_getaffinity(0)),
                        help="targets at once (default: one for each core)")
    options = parser.parse_args()
    for target in options.targets:
        if target not in _TARGETS:
            parser.error(f"there is no target {target}")
    if options.seconds < 1 or options.jobs < 1:
        parser.error("--seconds and --jobs must be at least 1")
    if not (BUILD / "tests/unit/fuzz/fuzz_test").exists():
        parser.error("the tests are not built: run ci/setup")
    return options


def _is_clean(target: str, plan: Plan) -> bool:
    outcome, summary = check_conformance() if target == CONFORMANCE else fuzz(target, plan)
    verdict = "no fault" if outcome.clean else f"FAULT, see {os.path.relpath(log_of(target))}"
    print(f"{target}: {summary} in {outcome.seconds:.0f} s of processor time: {verdict}",
          flush=True)
    return outcome.clean


def main() -> int:
    options = _options()
    if not build(options.jobs):
        return 1
    plan = Plan(None if options.quick else options.seconds, options.seed, options.timeout)
    with ThreadPoolExecutor(options.jobs) as pool:
        clean = list(pool.map(lambda target: _is_clean(target, plan), options.targets or _TARGETS))
    return int(not all(clean))
