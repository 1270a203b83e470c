# SPDX-License-Identifier: MIT

"""d3dpipe test: that each kind of check can fail, and that files are read as people write them."""

import os
import re
import signal
import subprocess
import time
from pathlib import Path

import pytest
from PIL import Image

from harness import COMMAND, ROOT, d3dpipe

GOOD = """# Grün, 100%s.
[require]
size 2 1
[data bytes u8]
0 255 0 255
[test]
clear target green 1 0
   0 0 1 1
probe picture 0 0 G.
probe data 0 @bytes
"""


def result(process):
    return re.fullmatch(r'PIGLIT: \{"result": "(\w+)" \}', process.stdout.splitlines()[-1])[1]


@pytest.fixture
def run(tmp_path):
    def run_text(text, **options):
        (tmp_path / "t.d3d_test").write_bytes(text if isinstance(text, bytes) else text.encode())
        return d3dpipe("test", "t.d3d_test", cwd=tmp_path, **options)
    return run_text


def test_the_example_in_the_manual_passes(run):
    process = run((ROOT / "docs/test-files.md").read_text().split("```")[1])
    assert (process.returncode, result(process)) == (0, "pass")


SPELLINGS = {
    "crlf": GOOD.replace("\n", "\r\n").encode(),
    "cr": GOOD.replace("\n", "\r").encode(),
    "bom": GOOD.encode("utf-8-sig"),
    "utf-16": GOOD.replace("\n", "\r\n").encode("utf-16"),
    "utf-16-be": ("\ufeff" + GOOD).encode("utf-16-be"),
    "utf-16-unmarked": GOOD.encode("utf-16-le"),
    "latin-1": GOOD.encode("latin-1"),
    "capitals": GOOD.upper().encode(),
    "tabs": GOOD.replace(" ", "\t").encode(),
    "no-break-spaces": GOOD.replace(" ", "\xa0").encode(),
    "indented": GOOD.replace("\n", " \n  ").encode(),
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_spelling_does_not_matter(run, spelling):
    assert result(run(SPELLINGS[spelling])) == "pass"


@pytest.mark.parametrize("check, message", [
    ("probe pixel 0 0 red",
     "pixel (0, 0): expected 0xffff0000 (1 0 0 1), observed 0xff00ff00 (0 1 0 1)"),
    ("probe rect 0 0 2 1  0 1 0", "pixel (1, 0): expected 0x??00ff00"),
    ("probe all 0x0000ff00", "2 of 2 pixels differ"),
    ("probe pixel 0 0 0xff02ff00", "expected 0xff02ff00"),
    ("tolerance 0\nprobe pixel 0 0 0xff01ff00", "expected 0xff01ff00"),
    ("probe picture 0 0 ?R", "?R         G."),
    ("keep a\nclear target red 1 0  1 0 2 1\nprobe same a", "pixel (1, 0)"),
    ("keep a\nprobe different a", "observed the same"),
    ("probe data 4 @bytes", "byte 5: expected 0xff, observed 0x00"),
    ("probe data 8 @bytes", "byte 8"),
    ("expect submits == 2", "expected submits == 2, observed 1"),
    ("renderstate cullmode cw\nexpect error", "the call succeeded"),
    ("bytes 7 0 0 0\nexpect error offset=4", "expected an error at offset 4"),
    ("bytes 7 0 0 0\nexpect error result=invalid_call", "observed command_unparsed"),
    ('bytes 7 0 0 0\nexpect error "truncated"', "expected an error with 'truncated'"),
    ("renderstate cullmode cw\nsetindices 99 2", "offset 12 (0xc): SETINDICES"),
])
def test_a_failure_shows_its_line_and_values_and_saves_the_image(run, tmp_path, check, message):
    process = run(GOOD + check)
    assert (process.returncode, result(process)) == (1, "fail")
    assert f"t.d3d_test:{len((GOOD + check).splitlines())}: " in process.stdout
    assert message in process.stdout
    assert Image.open(tmp_path / "t.fail.png").getpixel((0, 0)) == (0, 255, 0)


@pytest.mark.parametrize("text, line, cause", [
    ("", 1, "no [test] section"),
    ("\n\nsize 4 4", 3, "expected a section"),
    ("[tests]", 1, "unknown section 'tests'"),
    ("[test", 1, "must end with ']'"),
    ("[require]\nmax_ligths >= 8\n[test]", 2, "max_lights"),
    ("[require]\noptimisation marge\n[test]", 2, "marge"),
    ("[test]\n[require]\nsize 4 4", 2, "must come before"),
    ("[vertices v xyz]\n0 0 0\n0 0\n[test]", 3, "a row of 'v' has 3"),
    ("[data d u8]\n256", 2, "does not fit"),
    ("[data d u8]\n[data d u8]", 2, "already"),
    ("[shader s]\nnonsense", 1, "version"),
    ("[test]\r\n\r\ntriangelstrip n=1 0", 3, "unknown statement 'triangelstrip'"),
    ("[test]\nrenderstate\n   cullmode cw\n   fillmode wire", 4, "wireframe"),
    ("[test]\nprobe pixel 16 0 red", 2, "16x16"),
    ("[test]\nprobe rect 2 2 1 1 red", 2, "empty"),
    ("[test]\nprobe all nan 0 0", 2, "not a number"),
    ("[test]\nprobe picture 0 0\n  ..\n  ...", 4, "the first has 2"),
    ("[test]\nprobe picture 0 0 ??", 2, "checks no pixel"),
    ("[test]\ncreate b buffer width=4\nsource b\nprobe all 0", 4, "no pixels"),
    ("[data d u8]\n0\n[test]\nprobe data 0xffffffff @d", 4, "past the end"),
    ("[test]\nprobe same nothing", 2, "no image was kept"),
    ("[test]\nprobe all black\nexpect error", 3, "must follow"),
    ("[data d u8]\n0\n[test]\nvertices d fvf=xyz size=12 count=1", 4, "reach past"),
    (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", 1, "expected a section"),
])
def test_a_mistake_is_named_with_its_line(run, text, line, cause):
    process = run(text)
    assert (process.returncode, result(process)) == (1, "fail")
    assert process.stdout.startswith(f"t.d3d_test:{line}: ")
    assert cause in process.stdout


@pytest.mark.parametrize("requirement, reason", [
    ("max_texture_stages > 1000", "needs max_texture_stages > 1000, but it is 8"),
    ("optimisation merge", "turns off merge"),
    ("supports texture_2d usage=render_target format=dxt1 width=4 height=4", "dxt1"),
])
def test_an_unmet_requirement_skips_with_its_reason(run, requirement, reason):
    process = run(f"[require]\n{requirement}\n[test]\nprobe all red",
                  env={"D3DPIPE_DISABLE": "filter,merge"})
    assert (process.returncode, result(process)) == (0, "skip")
    assert reason in process.stdout


def test_a_resource_may_be_named_like_a_colour(run):
    assert result(run("[test]\ncreate red texture_2d usage=render_target format=a8r8g8b8 width=1\n"
                      "setrendertarget red 0\nclear target red 0 0  0 0 1 1\n"
                      "source red\nprobe all red")) == "pass"


def test_a_test_that_checks_nothing_fails(run):
    assert result(run("[test]\nrenderstate cullmode cw")) == "fail"


def test_a_folder_is_searched_and_counted(tmp_path):
    (tmp_path / "suite/deep").mkdir(parents=True)
    (tmp_path / "suite/deep/a.d3d_test").write_text("[test]\nprobe all red")
    (tmp_path / "suite/b %n 'ü'.D3D_TEST").write_text(GOOD)
    (tmp_path / "suite/notes.txt").write_text("no test")
    process = d3dpipe("test", "suite", "--images", "new/folder", cwd=tmp_path)
    assert (process.returncode, result(process)) == (1, "fail")
    assert "pass: suite/b %n 'ü'.D3D_TEST\n" in process.stdout
    assert "1 passed, 1 failed, 0 skipped\n" in process.stdout
    assert (tmp_path / "new/folder/deep@a.fail.png").exists()


@pytest.mark.parametrize("name", [".", "missing.d3d_test"])
def test_nothing_to_run_is_no_pass(tmp_path, name):
    process = d3dpipe("test", name, cwd=tmp_path)
    assert (process.returncode, result(process)) == (1, "fail")


@pytest.fixture
def stuck_then_good(tmp_path):
    """A pipe that nobody writes to holds its test up."""
    os.mkfifo(tmp_path / "a.d3d_test")
    (tmp_path / "b.d3d_test").write_text(GOOD)
    return tmp_path


def test_a_hang_is_a_timeout(stuck_then_good):
    process = d3dpipe("test", "--timeout", "1", stuck_then_good / "a.d3d_test")
    assert (process.returncode, result(process)) == (1, "timeout")


def test_a_crash_is_reported_and_the_next_test_runs(stuck_then_good):
    with subprocess.Popen([COMMAND, "test", "."], cwd=stuck_then_good, stdout=subprocess.PIPE,
                          text=True) as runner:
        children = Path(f"/proc/{runner.pid}/task/{runner.pid}/children")
        while not children.read_text():
            assert runner.poll() is None
            time.sleep(0.01)
        os.kill(int(children.read_text()), signal.SIGKILL)
        output = runner.communicate()[0]
    assert runner.returncode == 1
    assert "crash: ./a.d3d_test\npass: ./b.d3d_test\n" in output
    assert output.endswith('PIGLIT: {"result": "crash" }\n')
