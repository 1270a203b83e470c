# SPDX-License-Identifier: MIT

import os

from gpu.stand_ins import ALL_SHIMS, ONE_OF_EACH_VENDOR

# The GPU of whoever runs the tests must not decide what is tested.
os.environ.setdefault("D3DPIPE_DRIVER", "llvmpipe")


def pytest_addoption(parser):
    parser.addoption("--all-gpus", action="store_true",
                     help="use every shimmed GPU, and not just one of each vendor")
    parser.addoption("--find-leaks", action="store_true",
                     help="run the shimmed GPUs under LeakSanitizer")


def pytest_generate_tests(metafunc):
    if "shim" in metafunc.fixturenames:
        everything = metafunc.config.getoption("--all-gpus")
        metafunc.parametrize("shim", ALL_SHIMS if everything else ONE_OF_EACH_VENDOR, ids=str)
