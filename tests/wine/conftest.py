# SPDX-License-Identifier: MIT

"""Fixtures for the tests that run Windows programs: a display, a Wine prefix, ImGui's examples."""

import os
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import numpy
import pytest
from PIL import ImageGrab

from harness import BUILD, ROOT, run
from wine_suites.session import session

WORK = BUILD / "tests" / "wine"


class Wine:
    """Starts programs on our driver or, with `ours=False`, on plain Wine. `env` adds to the
    environment."""

    programs = BUILD / "windows-x86_64" / "tests" / "wine"
    programs_32 = BUILD / "windows-i386" / "tests" / "wine"
    work = WORK

    def __init__(self, environment):
        self.environment = environment
        self.prefix = Path(environment["WINEPREFIX"])

    @staticmethod
    def _words(command, ours):
        launcher = [BUILD / "d3dpipe", "run"] if ours else ["wine"]
        return [str(word) for word in (launcher + list(command))]

    def run(self, *command, ours=True, env=None, input="", **options):
        return run(*self._words(command, ours), env={**self.environment, **(env or {})},
                   input=input, **options)

    @contextmanager
    def started(self, *command, log, ours=True, env=None, **options):
        """Yields the process, and ends it. Its output goes to the file `log`."""
        with open(log, "w") as output:
            process = subprocess.Popen(self._words(command, ours), stdin=subprocess.DEVNULL,
                                       stdout=output, stderr=output,
                                       env={**self.environment, **(env or {})}, **options)
        try:
            yield process
        finally:
            process.kill()
            process.wait()

    def xdotool(self, *arguments):
        return run("xdotool", *arguments, env=self.environment, timeout=120, check=True).stdout

    def screenshot(self):
        """Rows of RGB pixels."""
        return numpy.asarray(ImageGrab.grab(xdisplay=self.environment["DISPLAY"]).convert("RGB"))


@pytest.fixture(scope="session")
def wine():
    """The prefix is kept between runs. `d3dpipe run` makes it, in an awkward place."""
    WORK.mkdir(parents=True, exist_ok=True)
    with session(WORK / "préfixe wine") as environment:
        result = Wine({**environment, "LC_ALL": "C.UTF-8"})
        result.prefix.mkdir(exist_ok=True)
        # With these, Wine's services start once, and hold no test's pipes open.
        subprocess.run(["wineserver", "-p"], env=result.environment, stdin=subprocess.DEVNULL,
                       stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        log = WORK / "first-run.log"
        with result.started(result.programs / "probe.exe", log=log) as process:
            assert process.wait(600) == 0, log.read_text()
        # Wine closes a desktop that no program uses, and one that starts meanwhile waits for
        # 10 seconds. This program stays until its input ends.
        with subprocess.Popen(["wine", result.programs / "probe.exe"], env=result.environment,
                              stdin=subprocess.PIPE, stdout=subprocess.DEVNULL,
                              stderr=subprocess.DEVNULL):
            yield result


def _compile(source, imgui):
    target = WORK / "imgui" / f"{source.parent.name}-{source.stem}.o"
    if not target.exists():
        process = run("ccache", "x86_64-w64-mingw32-g++-posix", "-w", "-I.", "-Ibackends",
                      "-idirafter", "/usr/include/stb", "-c", source.relative_to(imgui),
                      "-o", target, cwd=imgui, timeout=900)
        assert process.returncode == 0, process.stderr
    return target


@pytest.fixture(scope="session")
def imgui_example():
    """imgui_example(9) builds Dear ImGui's unmodified example_win32_directx9."""
    imgui = ROOT / "external/imgui"
    assert imgui.exists(), f"{imgui} is missing: run ci/setup"
    (WORK / "imgui").mkdir(parents=True, exist_ok=True)

    def build(version):
        name = f"example_win32_directx{version}"
        program = WORK / "imgui" / f"{name}.exe"
        if not program.exists():
            sources = [*imgui.glob("imgui*.cpp"), imgui / "backends/imgui_impl_win32.cpp",
                       imgui / f"backends/imgui_impl_dx{version}.cpp",
                       imgui / "examples" / name / "main.cpp"]
            with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
                objects = list(pool.map(lambda source: _compile(source, imgui), sources))
            process = run("x86_64-w64-mingw32-g++-posix", "-static", "-o", program, *objects,
                          f"-ld3d{version}", "-ld3dcompiler_47", "-ldwmapi", "-lgdi32", "-limm32")
            assert process.returncode == 0, process.stderr
        return program

    return build
