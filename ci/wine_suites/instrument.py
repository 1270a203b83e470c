# SPDX-License-Identifier: MIT

"""Rewrites a test file so that each function can be chosen, and is counted on its own."""

import re
from dataclasses import dataclass

from .catalog import SetupError

_NAME = r"(?:test_\w+|\w+_test)"
_CALL = re.compile(rf"^(?P<indent> +)(?:(?P<plain>{_NAME})\(\)"
                   rf"|(?P<through>\w+)\((?P<argument>{_NAME})\));$", re.MULTILINE)


@dataclass(frozen=True)
class Instrumented:
    text: str  # every line keeps its number
    functions: tuple[str, ...]


def instrument(source: str, edits: tuple[tuple[str, str], ...] = ()) -> Instrumented:
    for old, new in edits:
        if old not in source:
            raise SetupError(f"the test file has no '{old}' to replace")
        source = source.replace(old, new)

    head, marker, body = source.partition("\nSTART_TEST(")
    functions: list[str] = []

    def wrap(match: re.Match[str]) -> str:
        name = match["plain"] or match["argument"]
        call = f"{name}()"
        if match["through"] not in (None, "queue_test"):
            call = f"{match['through']}({name})"
            name += "." + match["through"].removeprefix("run_on_")
        functions.append(name)
        return f'{match["indent"]}HARNESS_RUN("{name}", {call});'

    body = _CALL.sub(wrap, body)
    if not functions:
        raise SetupError("the test file's START_TEST calls no test function")
    return Instrumented(head + marker + body, tuple(dict.fromkeys(functions)))
