# SPDX-License-Identifier: MIT

"""Nothing executes on drm-shim. The drivers' own reports show what they compiled and encoded."""

import re

# Unfiltered, Intel's decoder also follows each packet's pointers to state, and can crash there.
REPORTS = {"D3DPIPE_LOG": "debug", "AMD_DEBUG": "ib", "INTEL_DEBUG": "bat",
           "INTEL_DECODE_FILTERS": "3DPRIMITIVE"}
_DRAW = {"radeonsi": r"DRAW_INDEX_(?:AUTO|2|OFFSET_2)\S*:$", "iris": r": +3DPRIMITIVE\b"}
_MACHINE_CODE = {"radeonsi": r"radeonsi: Shader Stats: SGPRS",
                 "iris": r"iris: (?:VS|GS|FS) SIMD\d+ shader: \d+ inst"}


def assert_submitted(shim, process, draws, shaders):
    packets = len(re.findall(_DRAW[shim.driver], process.stderr, re.MULTILINE))
    programs = len(re.findall(_MACHINE_CODE[shim.driver], process.stderr))
    assert packets >= draws, f"{packets} packets for {draws} draws"
    assert programs >= shaders, f"{programs} programs for {shaders} shaders"
