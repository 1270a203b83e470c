# SPDX-License-Identifier: MIT

"""The command line and the report."""

import argparse
import os
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from queue import SimpleQueue

from . import expectations
from .build import Program, build
from .catalog import ROOT, SUITES, SetupError, Suite
from .results import Result
from .runner import Launch, run
from .session import session

_SIDES = ("d3dpipe", "wined3d")
_ROW = "{:<16} {:<8} {:>9} {:>9} {:>7} {:>7} {:>10}"


def _options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="ci/wine-suites", description="Runs Wine 8.0's tests on d3dpipe and on wined3d.")
    parser.add_argument("suites", nargs="*", metavar="SUITE[:FUNCTION,...]",
                        help=f"what to run, out of {', '.join(SUITES)} (default: all)")
    parser.add_argument("--on", choices=_SIDES, help="run on this side only")
    parser.add_argument("--bits", type=int, choices=(64, 32), default=64,
                        help="of the programs; in 32 bit only d3dpipe runs (default: %(default)s)")
    parser.add_argument("--jobs", type=int, choices=range(1, 17), default=4, metavar="N",
                        help="runs at once; they mostly wait for windows (default: %(default)s)")
    parser.add_argument("--list", action="store_true", help="name the functions, and run nothing")
    parser.add_argument("--verbose", action="store_true", help="show every failed line")
    parser.add_argument("--timeout", type=float, default=300, metavar="SECONDS",
                        help="when one function counts as hung (default: %(default)s)")
    parser.add_argument("--build", type=Path, default=ROOT / "build", metavar="DIR",
                        help="the build folder, which also gets the logs")
    parser.add_argument("--in-place", action="store_true",
                        help="use $DISPLAY and $WINEPREFIX, instead of private ones")
    options = parser.parse_args()
    if options.bits == 32:
        if options.on == "wined3d":
            parser.error("wined3d has no OpenGL in 32 bit without Debian's wine32:i386")
        options.on = "d3dpipe"
    return options


def _choose(choice: str, bits: int) -> tuple[Suite, Program, list[str]]:
    name, _, listed = choice.partition(":")
    if name not in SUITES:
        raise SetupError(f"there is no suite '{name}'; there are {', '.join(SUITES)}")
    program = build(SUITES[name], bits)
    functions = listed.split(",") if listed else list(program.functions)
    for function in functions:
        if function not in program.functions:
            raise SetupError(f"{name} has no function '{function}'; --list names them")
    return SUITES[name], program, functions


def _summary(suite: Suite, side: str, functions: int, results: list[Result]) -> str:
    return _ROW.format(suite.name, side, functions, sum(result.passed for result in results),
                       sum(result.failed for result in results),
                       sum(result.skipped for result in results),
                       sum(result.unfinished for result in results))


def _print_events(side: str, results: dict[str, Result]) -> None:
    for function, result in results.items():
        for event, count in result.events.items():
            print(f"{side}: {function} {event}x{count}: {result.messages[event]}")


def _place(in_place: bool, prefix: Path) -> AbstractContextManager[dict[str, str]]:
    return nullcontext(dict(os.environ)) if in_place else session(prefix)


def _run_all(options: argparse.Namespace, chosen: list[tuple[Suite, Program, list[str]]]) -> bool:
    folder = options.build.resolve() / "wine-suites"
    launchers = {"d3dpipe": [str(folder.parent / "d3dpipe"), "run"], "wined3d": ["wine"]}
    sides = [options.on] if options.on else _SIDES
    if "d3dpipe" in sides and not Path(launchers["d3dpipe"][0]).exists():
        raise SetupError(f"{launchers['d3dpipe'][0]} is missing: build the project first")
    folder.mkdir(parents=True, exist_ok=True)

    jobs = 1 if options.in_place else options.jobs
    prefixes: SimpleQueue[Path] = SimpleQueue()
    for number in range(jobs):
        prefixes.put(folder / f"prefix-{number}")

    def run_one(job: tuple[Suite, Program, list[str], str]) -> dict[str, Result]:
        suite, program, functions, side = job
        command = [*launchers[side], str(program.path), Path(suite.source).stem, *suite.arguments]
        log = folder / f"{suite.name}.{side}.log"
        prefix = prefixes.get()
        try:
            with _place(options.in_place, prefix) as environment:
                return run(Launch(command, environment, log, options.timeout), functions)
        finally:
            prefixes.put(prefix)

    rows = [_ROW.format("suite", "on", "functions", "passed", "failed", "skipped", "unfinished")]
    surprises = []
    work = [(*choice, side) for choice in chosen for side in sides]
    known = {suite.name: expectations.read(suite.known_failures, program.functions)
             for suite, program, _ in chosen}
    with ThreadPoolExecutor(jobs) as pool:
        for (suite, _, functions, side), results in zip(work, pool.map(run_one, work)):
            rows.append(_summary(suite, side, len(functions), list(results.values())))
            if options.verbose:
                _print_events(f"{suite.name}, {side}", results)
            if side == "d3dpipe":
                surprises += [f"{suite.name}: {surprise}"
                              for surprise in expectations.surprises(results, known[suite.name])]

    print(*surprises, *rows, f"The logs are in {folder}.", sep="\n")
    return not surprises


def main() -> int:
    options = _options()
    try:
        chosen = [_choose(choice, options.bits) for choice in options.suites or SUITES]
        if options.list:
            print(*(f"{suite.name}:{name}" for suite, _, names in chosen for name in names),
                  sep="\n")
            return 0
        return 0 if _run_all(options, chosen) else 1
    except SetupError as error:
        print(f"ci/wine-suites: {error}", file=sys.stderr)
        return 2
