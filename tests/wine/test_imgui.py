# SPDX-License-Identifier: MIT

"""Dear ImGui's unmodified examples, given the same input on our driver and on wined3d."""

import re
import time
from dataclasses import dataclass
from pathlib import Path

import numpy
import pytest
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
CLEAR_COLOR = (0.45 * 255, 0.55 * 255, 0.60 * 255)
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


def visit(wine, program, ours, folder):
    (folder / "imgui.ini").write_text(LAYOUT)
    with wine.started(program, ours=ours, log=folder / "log", cwd=folder) as process:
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


@pytest.fixture(scope="module", params=[9, 10], ids="directx{}".format)
def visits(request, wine, imgui_example, tmp_path_factory):
    """Ours, then wined3d's."""
    program = imgui_example(request.param)
    return [visit(wine, program, ours, tmp_path_factory.mktemp("imgui")) for ours in (True, False)]


def is_clear(pixels):
    return (numpy.abs(pixels - numpy.array(CLEAR_COLOR)) <= 1).all(axis=-1)


def test_our_driver_is_what_drew(visits):
    ours, theirs = visits
    # wined3d.dll itself proves nothing, since Wine's shader compiler is in it.
    assert "libd3dpipe.so" in ours.mapped_files and "_dri.so" not in ours.mapped_files
    assert "_dri.so" in theirs.mapped_files and "libd3dpipe.so" not in theirs.mapped_files


def test_nothing_is_logged(visits):
    assert "d3dpipe:" not in visits[0].log


def test_a_click_opens_another_window(visits):
    its_place = numpy.s_[305:395, 65:355]
    assert is_clear(visits[0].pictures["start"][its_place]).all()
    assert not is_clear(visits[0].pictures["clicked"][its_place]).any()


def test_the_picture_fills_the_resized_window(visits):
    rows, columns = numpy.nonzero(is_clear(visits[0].pictures["resized"]))
    assert (columns.max() + 1, rows.max() + 1) == NEW_SIZE


@pytest.mark.parametrize("step", STEPS)
def test_the_screenshot_matches_wined3d(visits, step):
    ours, theirs = (each.pictures[step].astype(int) for each in visits)
    differences = numpy.abs(ours - theirs).max(axis=-1)
    worst, count = differences.max(), numpy.count_nonzero(differences)
    # The alpha of a smoothed edge may round either way.
    assert worst <= 1 and count <= 100, "the screenshots are in build/tests/wine"
