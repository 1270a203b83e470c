# SPDX-License-Identifier: MIT

"""docs/settings.md has all the settings that the code has, and no others."""

import re

from harness import ROOT, d3dpipe

VARIABLES, _, SWITCHES = (ROOT / "docs/settings.md").read_text().partition("\n## Switches")


def first_column(text):
    return {name for cell in re.findall(r"^\| (`.*?) \|", text, re.MULTILINE)
            for name in re.findall(r"`(.*?)`", cell)}


def test_the_variables_are_those_that_the_code_reads():
    code = "".join(path.read_text() for folder in ("src", "tools")
                   for path in (ROOT / folder).rglob("*") if path.suffix in (".c", ".cpp", ".h"))
    assert (set(re.findall(r'"(D3DPIPE_[A-Z0-9_]*[A-Z0-9])"', code))
            == {name for name in first_column(VARIABLES) if name.startswith("D3DPIPE_")})


def test_the_switches_are_those_that_the_driver_takes():
    process = d3dpipe("info", "--driver", "llvmpipe", env={"D3DPIPE_DISABLE": "nothing"})
    choices = re.search(r"the choices are (.*), all", process.stderr)[1]
    assert set(choices.split(", ")) == first_column(SWITCHES)


def test_the_log_levels_are_those_that_the_driver_takes():
    process = d3dpipe("info", "--driver", "llvmpipe", env={"D3DPIPE_LOG": "loud"})
    choices = re.split(", | or ", re.search(r"D3DPIPE_LOG is (.*)", process.stderr)[1])
    row = re.search(r"^\| `D3DPIPE_LOG` \| (.*?) \|", VARIABLES, re.MULTILINE)[1]
    assert re.findall(r"`(.*?)`", row) == choices
