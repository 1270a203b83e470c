# SPDX-License-Identifier: MIT

"""Clicks through one of Dear ImGui's examples, and takes pictures."""

import re
import time
from dataclasses import dataclass
from pathlib import Path

import numpy
from PIL import Image

# Otherwise the width of a window follows the first frame's counter.
LAYOUT = """
[Window][Hello, world!]
Pos=60,60
Size=400,180

[Window][Dear ImGui Demo]
Pos=480,20
Size=480,680

[Window][Another Window]
Pos=60,300
Size=300,100
"""
FRAME_COUNTER = numpy.s_[218:236, 62:458]
ANOTHER_WINDOW_BOX, WIDGETS_HEADER, BACKGROUND = (77, 137), (600, 165), (20, 20)
NEW_SIZE = (1000, 850)
STEPS = ["start", "clicked", "resized"]


class Window:
    def __init__(self, wine):
        self._wine = wine
        self._id = wine.xdotool("search", "--sync", "--onlyvisible", "--name",
                                "Dear ImGui").split()[0]
        geometry = wine.xdotool("getwindowgeometry", self._id)
        self._left, self._top = map(int, re.search(r"Position: (\d+),(\d+)", geometry).groups())
        self.picture = None
        self._point_at(BACKGROUND)
        self._settle()

    def _point_at(self, point):
        self._wine.xdotool("mousemove", self._left + point[0], self._top + point[1])

    def _settle(self):
        """Waits for a new picture that stays for some frames. The counter is left out of it."""
        before, counter, frames = self.picture, None, 0
        deadline = time.monotonic() + 120
        while frames < 5 or numpy.array_equal(self.picture, before):
            assert time.monotonic() < deadline, "the window did not change, or never came to rest"
            time.sleep(0.03)
            picture = self._wine.screenshot()[self._top:, self._left:].copy()
            previous, counter = counter, picture[FRAME_COUNTER].copy()
            picture[FRAME_COUNTER] = 0
            frames += not numpy.array_equal(counter, previous)
            if not numpy.array_equal(picture, self.picture):
                self.picture, frames = picture, 0

    def click(self, point):
        # ImGui looks at the mouse once a frame, and each of these changes the picture.
        self._point_at(point)
        self._settle()
        for action in ("mousedown", "mouseup"):
            self._wine.xdotool(action, 1)
            self._settle()
        self._point_at(BACKGROUND)
        self._settle()

    def resize(self, size):
        self._wine.xdotool("windowsize", self._id, *size)
        self._settle()


@dataclass
class Visit:
    pictures: dict
    mapped_files: str
    log: str


def visit(wine, program, ours, folder, *options):
    (folder / "imgui.ini").write_text(LAYOUT)
    with wine.started(*options, program, ours=ours, log=folder / "log", cwd=folder) as process:
        window = Window(wine)
        pictures = [window.picture]
        window.click(ANOTHER_WINDOW_BOX)
        window.click(WIDGETS_HEADER)
        pictures.append(window.picture)
        window.resize(NEW_SIZE)
        pictures.append(window.picture)
        mapped_files = Path(f"/proc/{process.pid}/maps").read_text()

    for step, picture in zip(STEPS, pictures):
        name = f"{program.stem}-{step}-{'d3dpipe' if ours else 'wined3d'}.png"
        Image.fromarray(picture).save(wine.work / name, compress_level=1)
    return Visit(dict(zip(STEPS, pictures)), mapped_files, (folder / "log").read_text())
