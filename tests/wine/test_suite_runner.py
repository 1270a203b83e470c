# SPDX-License-Identifier: MIT

"""ci/wine-suites must not lose a result. A script stands in for the Windows program."""

import os
import sys

import pytest

from wine_suites import expectations
from wine_suites.catalog import SetupError
from wine_suites.instrument import instrument
from wine_suites.results import OUTSIDE, parse
from wine_suites.runner import Launch, run

PROGRAM = """
import os, time
for name in ("first", "crashes", "middle", "hangs", "last"):
    if f",{name}," not in os.environ["HARNESS_FUNCTIONS"]:
        continue
    print("@begin", name)
    print(f"x.c:7: Test failed: in {name}", flush=True)
    if name == "crashes":
        os._exit(3)
    if name == "hangs":
        time.sleep(600)
    print("@passed 5\\n@end")
print("0020:x: 6 tests executed (0 marked as todo, 0 as flaky, 1 failure), 0 skipped.")
"""


def test_a_crash_or_a_hang_hides_no_other_function(tmp_path):
    launch = Launch([sys.executable, "-c", PROGRAM], os.environ, tmp_path / "log", timeout=3)
    results = run(launch, ["first", "crashes", "middle", "hangs", "last", "absent"])
    assert {name: (result.passed, dict(result.events)) for name, result in results.items()} == {
        OUTSIDE: (0, {}),
        "first": (5, {"7": 1}),
        "crashes": (0, {"7": 1, "crash": 1}),
        "middle": (5, {"7": 1}),
        "hangs": (0, {"7": 1, "hang": 1}),
        "last": (5, {"7": 1}),
        "absent": (0, {"unreached": 1}),
    }


def test_a_program_that_does_not_start_is_a_failure(tmp_path):
    results = run(Launch(["false"], os.environ, tmp_path / "log", timeout=60), ["first"])
    assert results[OUTSIDE].unfinished and results["first"].unfinished


def test_every_form_of_call_is_found_and_lines_keep_their_numbers():
    source = ("void f(void)\n{\n    test_helper();\n}\nSTART_TEST(x)\n{\n    setup();\n"
              "    queue_test(test_a);\n    fog_test();\n    run_on_d3d10(test_b);\n}\n")
    rewritten = instrument(source)
    assert rewritten.functions == ("test_a", "fog_test", "test_b.d3d10")
    assert rewritten.text.splitlines()[9].strip() == \
        'HARNESS_RUN("test_b.d3d10", run_on_d3d10(test_b));'


OUTPUT = ("@begin f\nx.c:7: Test failed: a\nx.c:7: Test failed: b\nx.c:9: Tests skipped: c\n"
          "@passed 1\n@end\n0020:x: 3 tests executed (0 marked as todo)\n")


@pytest.mark.parametrize("listed, wanted", [
    ("f 7x2 skip:9 # why", []),
    ("f 7? skip:9 12? # why\ng crash # did not run", []),
    ("f 7 skip:9 # why", ["new failure: f 7 (seen 2, listed 1): a"]),
    ("f 7x2 # why", ["new failure: f skip:9 (seen 1, listed 0): c"]),
    ("f 7x2 skip:9 12 # why", ["unexpected pass: f 12 (seen 0, listed 1)"]),
])
def test_results_are_held_to_the_list(tmp_path, listed, wanted):
    (tmp_path / "list").write_text(listed)
    expected = expectations.read(tmp_path / "list", ["f", "g"])
    assert [str(each) for each in expectations.surprises(parse(OUTPUT), expected)] == wanted


@pytest.mark.parametrize("listed, complaint", [
    ("f 7", "list:1: expected"),
    ("\nh 7 # why", "list:2: the suite has no function h"),
    ("f seven # why", "list:1: 'seven' is not an event"),
])
def test_a_bad_list_is_refused(tmp_path, listed, complaint):
    (tmp_path / "list").write_text(listed)
    with pytest.raises(SetupError, match=complaint):
        expectations.read(tmp_path / "list", ["f"])
