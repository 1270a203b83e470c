# SPDX-License-Identifier: MIT

"""Windows programs on shimmed GPUs: adapters, resets, and the way of frames to the X server."""

import re

import pytest

# From winerror.h and d3d9.h.
OK, LOST, INTERNAL_ERROR, REMOVED = "00000000", "88760868", "88760827", "88760870"
DXGI_RESET = "887a0007"


def test_a_gpu_is_the_adapter(wine, shim):
    process = wine.run(wine.programs / "probe.exe", env=shim.environment())
    assert re.match(r"adapter: d3dpipe on (AMD|Mesa Intel)", process.stdout), process.stderr
    assert "No such file" not in process.stderr


@pytest.mark.parametrize("api, prime, nodes", [
    (9, "", ["128", "129"]), (10, "", ["128", "129"]), (9, "pci-0000_09_00_0", ["129", "128"])])
def test_each_gpu_is_an_adapter(wine, shim, api, prime, nodes):
    process = wine.run(wine.programs / "gpus.exe", api, "adapters",
                       env={**shim.environment("second_gpu"), "DRI_PRIME": prime})
    events = "\n".join(re.findall(r"^(?:opened|adapter) \S.*?(?=\r?$)", process.stderr, re.M))
    assert re.findall(r"renderD(\d+)\nadapter (\d+): (\w+)", events) == [
        (node, str(number), OK) for number, node in enumerate(nodes)], process.stderr


@pytest.mark.parametrize("layers", [(), ("dri3",)], ids=["read-back", "dri3"])
@pytest.mark.parametrize("api, present, others", [
    ("9", LOST, {"TestCooperativeLevel": INTERNAL_ERROR, "Reset": INTERNAL_ERROR}),
    ("9ex", REMOVED, {"CheckDeviceState": REMOVED, "Reset": REMOVED}),
    ("10", DXGI_RESET, {"GetDeviceRemovedReason": DXGI_RESET}),
], ids=["9", "9ex", "10"])
def test_a_reset_ends_a_device_but_not_the_next(wine, shim, tmp_path, layers, api, present, others):
    process = wine.run(wine.programs / "gpus.exe", api, "reset", "reset", cwd=tmp_path,
                       env={**shim.environment(*layers, "kernel"),
                            "GPU_RESET_FILE": str(tmp_path / "reset")})
    assert dict(line.split() for line in process.stdout.splitlines()) == {
        "before": OK, "Present": present, **others, "again": present, "next": OK}, process.stderr


@pytest.mark.parametrize("server, route", [
    ("same-gpu", "DRI3"), ("other-gpu", "DRI3"), ("refusing", "shared memory")])
def test_frames_go_through_dri3_or_are_read_back(wine, shim, server, route):
    script = ["window top popup 10 10 67 50", "chain top 9 67 50 1 1", "show top 1 12",
              "move top 10 10 200 100", "show top 2 12"]
    process = wine.run(wine.programs / "puppet.exe", input="\n".join(script), env={
        **shim.environment("dri3"), "DRI3_SERVER": server, "D3DPIPE_LOG": "info"})
    assert process.returncode == 0, process.stderr
    assert re.findall(r"presenting through (.*)", process.stderr) == [route]

    imports = re.findall(r"^imported (\w+)", process.stderr, re.M)
    if server == "refusing":
        assert imports == ["67x50"]
    else:
        # Two frames may be queued, one shown, and one on its way back.
        assert 1 <= imports.count("67x50") <= 4 and 1 <= imports.count("200x100") <= 4
