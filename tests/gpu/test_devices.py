# SPDX-License-Identifier: MIT

"""Which device is chosen, what is said about it, and how it behaves."""

import re
from pathlib import Path

import pytest

from gpu.stand_ins import FOLDER, built, lavapipe
from harness import ROOT, d3dpipe, run

TRIANGLES = ROOT / "tests/conformance/draw/trianglelist.d3d_test"
NO_VULKAN = {"VK_DRIVER_FILES": "/dev/null"}


def adapters(process):
    assert process.returncode == 0, process.stderr
    return re.findall(r"^adapter \d+ is (\w+) on ", process.stdout, re.MULTILINE)


def test_a_gpu_is_preferred(shim):
    process = d3dpipe("info", env=shim.environment())
    assert adapters(process) == [shim.driver]
    assert "on the CPU" not in process.stderr


def test_dri_prime_names_a_gpu_or_is_ignored(shim):
    warning = "names no GPU"
    address = {"radeonsi": "pci-0000_04_00_0", "iris": "pci-0000_00_02_0"}[shim.driver]
    assert warning not in d3dpipe("info", env={**shim.environment(), "DRI_PRIME": address}).stderr
    process = d3dpipe("info", env={**shim.environment(), "DRI_PRIME": "10de:0001"})
    assert adapters(process) == [shim.driver] and process.stderr.count(warning) == 1


def test_a_driver_that_is_named_does_not_give_way(shim):
    other = "iris" if shim.driver == "radeonsi" else "radeonsi"
    built(f"{other}-shim.so")
    process = d3dpipe("info", "--driver", other, env=shim.environment())
    assert process.returncode == 1
    assert re.search(f"{other} has no GPU: /dev/dri/renderD\\d+: its driver is {shim.driver}",
                     process.stderr)


def test_a_gpu_without_a_driver_falls_back(shim):
    process = d3dpipe("info", env={**shim.environment(), **NO_VULKAN,
                                   "MESA_LOADER_DRIVER_OVERRIDE": "r600"})
    assert adapters(process) == ["llvmpipe"]
    assert process.stderr.count("its driver, r600, is not built in") == 1


def test_no_gpu_falls_back():
    built("radeonsi-shim.so")
    if any(Path("/dev/dri").glob("renderD*")):
        pytest.skip("this machine has a render node")
    process = d3dpipe("info", env={"D3DPIPE_DRIVER": ""})
    assert adapters(process) == ["llvmpipe"]
    assert process.stderr.count("on the CPU with llvmpipe: there is no render node") == 1


def test_zink_without_vulkan_is_an_error():
    process = d3dpipe("info", "--driver", "zink", env={**lavapipe(), **NO_VULKAN}, timeout=60)
    assert process.returncode == 1 and "zink finds no Vulkan driver" in process.stderr


@pytest.mark.parametrize("disable", ["", "threaded-context"])
def test_waits_resets_and_permissions(shim, disable):
    process = run(FOLDER / "device_test", env={**shim.environment(), "D3DPIPE_DISABLE": disable})
    assert process.returncode == 0 and "[  PASSED  ]" in process.stdout, \
        process.stdout + process.stderr


@pytest.mark.parametrize("driver", ["llvmpipe", "softpipe"])
def test_gallium_noop_draws_nothing(driver):
    def result(*options):
        process = d3dpipe("test", TRIANGLES, "--driver", driver, "--images", FOLDER, *options,
                          env={"GALLIUM_NOOP": "true"})
        return process.stdout.splitlines()[-2].partition(":")[0]

    assert (result(), result("--submit-only")) == ("fail", "submitted")
