# SPDX-License-Identifier: MIT

"""What reaches the screen, through X11's Present extension and through GDI. See puppet.cpp."""

import subprocess
import time
from contextlib import ExitStack

import numpy
import pytest

from harness import COMMAND

YELLOW = (255, 255, 0)
WIDTH, HEIGHT = 67, 50
ROUTES = {"x11": ({}, "presenting through shared memory"),
          "gdi": ({"D3DPIPE_DISABLE": "x11-present"}, "presenting through GDI")}


def frame(blue, size=(WIDTH, HEIGHT), source=None):
    """The rectangle `source` of the puppet's frame, stretched to `size`."""
    left, top, right, bottom = source or (0, 0, *size)
    x = left + (numpy.arange(size[0]) + 0.5) * (right - left) / size[0] - 0.5
    y = top + (numpy.arange(size[1]) + 0.5) * (bottom - top) / size[1] - 0.5
    return numpy.stack(numpy.broadcast_arrays(3 * x[None, :] % 256, 4 * y[:, None] % 256, blue),
                       axis=-1)


def stretched(blue, size, source=(0, 0, WIDTH, HEIGHT)):
    picture = frame(blue, size, source)
    # Half a texel before the first there is no wrap.
    return numpy.where(picture > 250, 0, picture)


def background(width, height):
    return numpy.tile(numpy.array(YELLOW, float), (height, width, 1))


class Puppet:
    def __init__(self, wine, process, log):
        self._wine, self._process, self.log = wine, process, log

    def __call__(self, *words):
        print(*words, file=self._process.stdin, flush=True)
        answer = self._process.stdout.readline()
        assert answer, self.log.read_text()
        return [int(word) for word in answer.split()]

    def expect(self, area, picture, tolerance=0):
        x, y, width, height = area
        deadline = time.monotonic() + 10
        while True:
            wrong = numpy.argwhere(
                abs(self._wine.screenshot()[y:y + height, x:x + width] - picture) > tolerance)
            if not len(wrong):
                return
            assert time.monotonic() < deadline, f"{len(wrong)} wrong, first at y, x = {wrong[0]}"
            time.sleep(0.05)


@pytest.fixture
def start(wine, tmp_path):
    with ExitStack() as stack:
        def start(*options, env=None, programs=wine.programs):
            log = tmp_path / "log"
            process = stack.enter_context(subprocess.Popen(
                ["timeout", "120", COMMAND, "run", *options, programs / "puppet.exe"], text=True,
                stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                stderr=stack.enter_context(open(log, "w")),
                env={**wine.environment, "D3DPIPE_LOG": "info", "D3DPIPE_VSYNC": "",
                     **(env or {})}))
            return Puppet(wine, process, log)
        yield start


@pytest.fixture(params=[(route, bits) for route in ROUTES for bits in (64, 32)],
                ids="{0[0]}-{0[1]}".format)
def puppet(request, start, wine):
    route, bits = request.param
    result = start(env=ROUTES[route][0], programs=wine.programs if bits == 64 else wine.programs_32)
    yield result
    log = result.log.read_text()
    assert [name for name, (_, line) in ROUTES.items() if line in log] == [route]


@pytest.mark.parametrize("api", [9, 10])
def test_a_framed_window_is_filled_as_it_moves_and_grows(puppet, api):
    area = puppet("window top frame 30 40 200 150")
    puppet("chain top", api, *area[2:], 1, 1)
    puppet.expect(puppet("show top 1 1"), frame(1, area[2:]))

    puppet("chain top", api, WIDTH, HEIGHT, 0, 1)
    area = puppet("move top 90 20 333 222")
    puppet.expect(puppet("show top 2 1"), stretched(2, area[2:]), tolerance=4)
    puppet("chain top", api, *area[2:], 0, 1)
    puppet.expect(puppet("show top 3 5"), frame(3, area[2:]))


@pytest.mark.parametrize("api", [9, 10])
def test_a_child_is_cut_by_its_parent_its_siblings_and_its_children(puppet, api):
    top = puppet("window top frame 30 40 300 200")
    puppet("window panel top 10 10 80 100")
    puppet("window view panel 30 -5", WIDTH, HEIGHT)
    puppet("window sibling panel 20 30 20 40")
    puppet("window button view 20 10 8 6")
    puppet("window status top 200 100 30 30")
    puppet("chain view", api, WIDTH, HEIGHT, 0, 1)
    puppet("show view 7 1")

    picture = background(*top[2:])
    picture[10:55, 40:90] = frame(7)[5:, :50]
    picture[40:80, 30:50] = picture[15:21, 60:68] = YELLOW
    puppet.expect(top, picture)

    # Wine copies the box around all that GDI has drawn, which here spans the view.
    puppet("paint top")
    puppet.expect(top, picture)


def test_rectangles_and_other_windows(puppet):
    first = puppet("window first popup 10 10 200 100")
    second = puppet("window second popup 300 10", WIDTH, HEIGHT)
    puppet("chain first 9", WIDTH, HEIGHT, 0, 1)
    puppet("show second 4 1")
    puppet("show first 5 1", "10 5 30 25", "-5 90 15 110")
    puppet("show first 6 1", "8 8 40 40", "50 10 178 74")

    picture = background(200, 100)
    picture[90:, :15] = frame(5)[5:15, 15:30]
    picture[10:74, 50:178] = stretched(6, (128, 64), (8, 8, 40, 40))
    puppet.expect(first, picture, tolerance=4)
    puppet.expect(second, frame(4))

    puppet("destroy second")
    puppet("show second 8 3")
    puppet.expect(puppet("show first 9 1"), stretched(9, first[2:]), tolerance=4)


def test_the_full_screen_has_its_gamma_ramp(puppet, wine):
    height, width, _ = wine.screenshot().shape
    puppet("window top frame 30 40 200 150")
    puppet("chain top 9", width, height, 1, 0)
    puppet("show top 1 1")
    picture = frame(1, (width, height))
    puppet.expect((0, 0, width, height), picture)
    puppet("gamma top")
    puppet("show top 1 1")
    picture[..., 0] = 255 - picture[..., 0]
    puppet.expect((0, 0, width, height), picture)


def test_the_front_buffer_has_the_frames_that_were_queued(start):
    puppet = start()
    puppet("window top popup 10 10", WIDTH, HEIGHT)
    puppet("chain top 9", WIDTH, HEIGHT, 4, 1)
    puppet("show top 1 2")
    puppet("show top 2 1")
    assert puppet("front top") == [0xff000002]


def seconds_for(puppet, api, interval, frames):
    puppet("window top popup 10 10", WIDTH, HEIGHT)
    puppet("chain top", api, WIDTH, HEIGHT, interval, 1)
    begin = time.monotonic()
    puppet("show top 1", frames)
    return time.monotonic() - begin


@pytest.mark.parametrize("api, interval, options, frame_time", [
    (9, 2, [], 2 / 60), (10, 2, [], 2 / 60), (9, 0, ["--vsync", "on"], 1 / 60),
    (10, 0, ["--frame-limit", "25"], 1 / 25),
], ids=["d3d9", "dxgi", "forced", "limit"])
def test_frames_are_held_back(start, api, interval, options, frame_time):
    """Xvfb refreshes 60 times a second. Two frames are left queued, and one began the wait."""
    assert seconds_for(start(*options), api, interval, 24) > 20 * frame_time


def test_vsync_can_be_turned_off(start):
    assert seconds_for(start("--vsync", "off"), 9, 4, 600) < 590 * 4 / 60
