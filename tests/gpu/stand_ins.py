# SPDX-License-Identifier: MIT

"""What stands in for GPUs: lavapipe under zink, and Mesa's drm-shim under radeonsi and iris."""

from typing import NamedTuple

import pytest

from harness import BUILD, ROOT

FOLDER = BUILD / "tests/gpu"


def built(name):
    if not (FOLDER / name).exists():
        pytest.skip(f"{name} is not built, since the option gallium-drivers leaves its driver out")
    return str(FOLDER / name)


def lavapipe():
    """The environment in which zink runs on it."""
    return {"VK_DRIVER_FILES": built("lavapipe.json"), "LIBGL_ALWAYS_SOFTWARE": "1"}


class Shim(NamedTuple):
    driver: str
    gpu: str

    def __str__(self):
        return f"{self.driver}-{self.gpu}"

    def environment(self, *layers, find_leaks=False):
        """`layers` name the libraries of this folder that go in front of the shim."""
        libraries = [built(f"{name}.so") for name in (*layers, f"{self.driver}-shim")]
        return {"LD_PRELOAD": " ".join(["liblsan.so.0"] * find_leaks + libraries),
                "LSAN_OPTIONS": f"suppressions='{ROOT}/ci/known-failures/leaks.txt'",
                "D3DPIPE_DRIVER": "",
                "AMDGPU_GPU_ID": self.gpu, "INTEL_STUB_GPU_PLATFORM": self.gpu,
                "MESA_SHADER_CACHE_DISABLE": "true"}


ONE_OF_EACH_VENDOR = [Shim("radeonsi", "navi21"), Shim("iris", "tgl")]
ALL_SHIMS = [*ONE_OF_EACH_VENDOR, Shim("radeonsi", "polaris10"), Shim("radeonsi", "navi31"),
             Shim("iris", "skl")]
