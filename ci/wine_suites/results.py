# SPDX-License-Identifier: MIT

"""Reads what an instrumented test program printed."""

import re
from collections import Counter
from dataclasses import dataclass, field

OUTSIDE = "START_TEST"  # stands for the code around the test functions

_EVENT = re.compile(r"\w+\.[ch]:(?P<line>\d+): "
                    r"(?P<kind>Test failed|Test marked flaky|Tests skipped): ")


@dataclass
class Result:
    """One function's outcome.

    An event is something other than a pass: "123" for a check that failed on that line,
    "skip:123", "crash", "hang", or "unreached" for a function that the program never called.
    """

    passed: int = 0
    events: Counter[str] = field(default_factory=Counter)
    messages: dict[str, str] = field(default_factory=dict)  # the first of each event

    def add(self, event: str, message: str) -> None:
        self.events[event] += 1
        self.messages.setdefault(event, message)

    @property
    def failed(self) -> int:
        return sum(count for event, count in self.events.items() if event.isdigit())

    @property
    def skipped(self) -> int:
        return sum(count for event, count in self.events.items() if event.startswith("skip:"))

    @property
    def unfinished(self) -> bool:
        return any(event in self.events for event in ("crash", "hang", "unreached"))


def parse(output: str, hung: bool = False) -> dict[str, Result]:
    """The results of one process, for each function that it began."""
    results = {OUTSIDE: Result()}
    current = results[OUTSIDE]
    finished = False
    last_words = "no output"

    for line in output.splitlines():
        if line.startswith("@begin "):
            current = results.setdefault(line.split()[1], Result())
        elif line.startswith("@passed "):
            current.passed += int(line.split()[1])
        elif line == "@end":
            current = results[OUTSIDE]
        elif match := _EVENT.search(line):
            prefix = "skip:" if match["kind"] == "Tests skipped" else ""
            current.add(prefix + match["line"], line[match.end():])
        elif " tests executed (" in line:
            finished = True
        if line.strip() and not line.startswith("@"):
            last_words = line

    if hung or not finished:
        current.add("hang" if hung else "crash", last_words)
    return results
