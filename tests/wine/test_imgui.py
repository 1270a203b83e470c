# SPDX-License-Identifier: MIT

"""Dear ImGui's unmodified examples, given the same input on our driver and on wined3d."""

import numpy
import pytest

from wine.imgui import NEW_SIZE, STEPS, visit

CLEAR_COLOR = (0.45 * 255, 0.55 * 255, 0.60 * 255)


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
