# SPDX-License-Identifier: MIT

"""The lists of known failures. docs/wine-suites.md has their syntax."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from .catalog import SetupError
from .results import OUTSIDE, Result

_EVENT = re.compile(r"(?P<event>(?:skip:)?\d+|crash|hang|unreached)"
                    r"(?:x(?P<count>\d+)|(?P<unsteady>\?))?")

# For each function, how often each event happens; None if that varies.
Expected = dict[str, dict[str, int | None]]


@dataclass(frozen=True)
class Surprise:
    function: str
    event: str
    expected: int
    seen: int
    message: str

    def __str__(self) -> str:
        kind = "new failure" if self.seen > self.expected else "unexpected pass"
        text = f"{kind}: {self.function} {self.event} (seen {self.seen}, listed {self.expected})"
        return f"{text}: {self.message}" if self.message else text


def read(path: Path, functions: Collection[str]) -> Expected:
    expected: Expected = {}
    lines = path.read_text(encoding="utf-8").splitlines() if path.exists() else []
    for number, line in enumerate(lines, 1):
        entry, _, reason = line.partition("#")
        if not entry.strip():
            continue
        function, *words = entry.split()
        place = f"{path}:{number}"
        if function != OUTSIDE and function not in functions:
            raise SetupError(f"{place}: the suite has no function {function}")
        if not words or not reason.strip():
            raise SetupError(f"{place}: expected 'FUNCTION EVENT... # reason'")
        for word in words:
            match = _EVENT.fullmatch(word)
            if not match:
                raise SetupError(f"{place}: '{word}' is not an event")
            count = None if match["unsteady"] else int(match["count"] or 1)
            expected.setdefault(function, {})[match["event"]] = count
    return expected


def surprises(results: dict[str, Result], expected: Expected) -> list[Surprise]:
    """Where the functions that ran depart from the list."""
    found = []
    for function, result in results.items():
        listed = expected.get(function, {})
        for event in sorted({*listed, *result.events}):
            count = listed.get(event, 0)
            if count is not None and count != result.events[event]:
                found.append(Surprise(function, event, count, result.events[event],
                                      result.messages.get(event, "")))
    return found
