# SPDX-License-Identifier: MIT

"""Folders depend one way only: this is the way."""

import re
from pathlib import Path

from .sources import includes_of, relative

_MESA = "Mesa"
_MESA_HEADER = re.compile(r"(pipe|pipe-loader|util|cso_cache|compiler|frontend|gallivm|hud"
                          r"|indices|nir"
                          r"|target-helpers|tgsi)/|nir(_\w+)?\.h")

_BASICS = ("include", "src/base", "src/d3d")
_GALLIUM = (*_BASICS, _MESA, "src/gallium")
_BACK_END = (*_GALLIUM, "src/backend", "src/draw", "src/query", "src/resource", "src/shader",
             "src/topology", "src/wire")
_RUNTIME = (*_BASICS, "src/wire", "src/runtime/common")

# What each folder may include beside its own files. The longest match counts.
_MAY_INCLUDE: dict[str, tuple[str, ...]] = {
    "include": (),
    "src/base": ("include",),
    "src/d3d": _BASICS,
    "src/wire": _BASICS,
    "src/capture": _BASICS,
    "src/topology": _BASICS,
    "src/patch": (*_BASICS, _MESA),
    "src/shader": (*_BASICS, _MESA),
    "src/gallium": _GALLIUM,
    "src/query": (*_GALLIUM, "src/wire"),
    "src/resource": (*_GALLIUM, "src/draw", "src/wire"),
    "src/draw": (*_GALLIUM, "src/query", "src/topology"),
    "src/present": (*_GALLIUM, "src/resource"),
    "src/backend": _BACK_END,
    "src/dp2": (*_BACK_END, "src/patch"),
    "src/d3d10": _BACK_END,
    "src/driver": (*_BACK_END, "src/capture", "src/dp2", "src/d3d10", "src/patch", "src/present"),
    "src/bridge": _BASICS,
    "src/runtime/common": _RUNTIME,
    "src/runtime/facade": (*_RUNTIME, "src/runtime/dp2"),
    "src/runtime/d3d8": (*_RUNTIME, "src/runtime/dp2", "src/runtime/facade", "src/shader/sm3"),
    "src/runtime/d3d9": (*_RUNTIME, "src/runtime/dp2", "src/runtime/facade", "src/shader/sm3"),
    "src/runtime/dp2": (*_RUNTIME, "src/bridge", "src/shader/sm3", "src/topology"),
    "src/runtime/dxgi": _RUNTIME,
    "src/runtime/d3d11": (*_RUNTIME, "src/runtime/dxgi"),
    "src/runtime/d3d10": (*_RUNTIME, "src/runtime/dxgi", "src/runtime/d3d11", "src/shader/sm4"),
    "tools": (*_BASICS, "src/capture", "src/wire"),
    "tools/script": (*_BASICS, "src/wire", "src/shader", "tools/client"),
    "tools/client": (*_BASICS, "src/wire"),
    "tools/bench": (*_GALLIUM, "src/patch", "src/shader/sm4", "src/wire", "tools/client",
                    "tools/wine"),
    "tools/bench/windows": ("src/shader/sm3", "src/shader/sm4"),
}


def _lies_in(path: str, folder: str) -> bool:
    return f"{path}/".startswith(f"{folder}/")


def _check_file(path: Path) -> list[str]:
    name = relative(path)
    folder = max((each for each in _MAY_INCLUDE if _lies_in(name, each)), key=len, default=None)
    if not folder:
        return [f"{name}: its folder has no row in {relative(Path(__file__))}"]

    findings = []
    for included, header in includes_of(path):
        origin = relative(header) if header else _MESA if _MESA_HEADER.match(included) else None
        if origin and not any(_lies_in(origin, each) for each in (folder, *_MAY_INCLUDE[folder])):
            findings.append(f"{name}: {folder} may not include {included}")
    return findings


def check(files: list[Path]) -> list[str]:
    return [finding for path in files if relative(path).startswith(("include/", "src/", "tools/"))
            for finding in _check_file(path)]
