# SPDX-License-Identifier: MIT

"""Every token that draws has a conformance test that looks at what it drew."""

import functools
import re

import pytest

from harness import ROOT, d3dpipe

DRAW_TOKENS = re.findall(r"^ *\d+  (POINTS|DRAW\w*|\w*(?:LINE|TRIANGLE)(?:LIST|STRIP|FAN)\w*)\b",
                         d3dpipe("dump", "--tokens").stdout, re.MULTILINE)


@functools.cache
def probed_statements():
    """The first word of each statement that a probe follows, in tests that expect no error."""
    words = set()
    for path in (ROOT / "tests/conformance").rglob("*.d3d_test"):
        text = path.read_text().upper()
        if "\nEXPECT ERROR" not in text:
            words.update(re.findall(r"^\w+", text.rpartition("\nPROBE ")[0], re.MULTILINE))
    return words


def test_the_draw_tokens_are_found():
    assert {"POINTS", "LINELIST_IMM", "CLIPPEDTRIANGLEFAN", "DRAWPRIMITIVE2"} <= set(DRAW_TOKENS)


@pytest.mark.parametrize("token", DRAW_TOKENS)
def test_draw_token_is_covered(token):
    assert token in probed_statements()
