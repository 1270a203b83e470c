# SPDX-License-Identifier: MIT

from gpu.stand_ins import ALL_SHIMS, ONE_OF_EACH_VENDOR


def pytest_generate_tests(metafunc):
    if "shim" in metafunc.fixturenames:
        everything = metafunc.config.getoption("--all-gpus")
        metafunc.parametrize("shim", ALL_SHIMS if everything else ONE_OF_EACH_VENDOR, ids=str)
