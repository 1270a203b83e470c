# SPDX-License-Identifier: MIT

"""That ci/lint and ci/test can fail. They run on a small project of their own here."""

import json
import shutil

import pytest

from harness import ROOT, run

CLEAN = "int *nothing()\n{\n   static int *pointer = nullptr;\n   return pointer;\n}\n"


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)
    path.chmod(0o755)


@pytest.fixture
def project(tmp_path):
    root = tmp_path / "a project"
    shutil.copytree(ROOT / "ci/linting", root / "ci/linting")
    for name in ("ci/lint", "ci/test", ".clang-format", ".clang-tidy", "setup.cfg"):
        shutil.copy(ROOT / name, root / name)
    write(root / "src/wire/b.h", "")
    write(root / "src/base/a.h", "")
    write(root / "src/base/a.cpp", '#include "base/a.h"\n\n' + CLEAN)
    entry = {"directory": str(root / "build"),
             "command": "c++ -I../src", "file": "../src/base/a.cpp"}
    write(root / "build/compile_commands.json", json.dumps([entry]))
    return root


def lint(project, path):
    return run(project / "ci/lint", project / path, env={"XDG_CACHE_HOME": str(project / "cache")})


@pytest.mark.parametrize("path, text, check", [
    ("src/base/a.cpp", "int  a;\n", "clang-format"),
    ("src/base/a.cpp", '#include "wire/b.h"\n', "layers"),
    ("src/base/unbuilt.cpp", CLEAN, "clang-tidy"),
    ("tools/script", "#!/bin/sh\necho $1\n", "shellcheck"),
    ("tests/a.py", "import os\n", "flake8"),
])
def test_lint_finds(project, path, text, check):
    write(project / path, text)
    process = lint(project, path)
    assert process.returncode == 1
    assert [line for line in process.stdout.splitlines() if line.endswith("FAILED")] == [
        f"lint: {check}: FAILED"]


def test_lint_remembers_a_clean_source_until_its_header_changes(project):
    assert "batch 1 of 1" in lint(project, "src/base").stdout
    again = lint(project, "src/base")
    assert again.returncode == 0 and "batch" not in again.stdout

    write(project / "src/base/a.h", "static int *const other = 0;\n")
    for _ in range(2):
        assert "modernize-use-nullptr" in lint(project, "src/base").stdout


@pytest.mark.parametrize("setup, lint_status, body, last_line", [
    (0, 0, "pass", "2 passed, 0 failed"),
    (0, 1, "pytest.skip('why')", "0 passed, 1 failed, 1 skipped"),
    (0, 0, "assert False", "1 passed, 1 failed"),
    (0, 0, "os._exit(3)", "1 passed, 1 failed"),
    (1, 0, "pass", "0 passed, 1 failed"),
])
def test_the_last_line_of_ci_test_counts_everything(project, setup, lint_status, body, last_line):
    write(project / "ci/setup", f"#!/bin/sh\nexit {setup}\n")
    write(project / "ci/lint", f"#!/bin/sh\nexit {lint_status}\n")
    write(project / "tests/test_one.py", f"import os, pytest\ndef test_it():\n    {body}\n")
    process = run(project / "ci/test")
    assert process.stdout.splitlines()[-1] == last_line
    assert process.returncode == (", 0 failed" not in last_line)
