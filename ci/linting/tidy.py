# SPDX-License-Identifier: MIT

"""Runs clang-tidy, as little as possible.

It spends nearly all its time in the system's headers, so files with the same flags are checked as
one translation unit. A file that was clean is not checked again until it or its headers change.
"""

import hashlib
import os
import re
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

from .compilation import Flags, flags_by_source
from .sources import ROOT, relative, run_tool, text_of, with_headers

_TIDY = "clang-tidy-16"
_CONFIGURATION = ROOT / ".clang-tidy"
_CLEAN = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "d3dpipe" / "tidy"
_LARGEST_BATCH = 24
_TOP_LEVEL_NAME = re.compile(
    r"^(?:(?:struct|class|enum class|enum|using|#define) (?!namespace)(\w+)"
    r"|(?!namespace)\w[\w:<>, *&]*?[ *&](\w+)(?:[(\[{;]| =))", re.MULTILINE)


@dataclass
class _Batch:
    flags: Flags
    sources: list[Path] = field(default_factory=list)
    names: set[str] = field(default_factory=set)


def _stamp(source: Path, flags: Flags) -> Path:
    """Exists if the source is known to be clean. It is the same in every checkout."""
    inputs = [_TIDY, text_of(_CONFIGURATION), " ".join(flags).replace(str(ROOT), "")]
    for path in sorted(with_headers(source)):
        inputs += [relative(path), text_of(path)]
    return _CLEAN / hashlib.sha256("\0".join(inputs).encode()).hexdigest()


def _make_batches(sources: dict[Path, Flags]) -> list[_Batch]:
    """Keeps apart the files whose private names would collide."""
    batches: list[_Batch] = []
    for source, flags in sources.items():
        names = {"".join(groups) for groups in _TOP_LEVEL_NAME.findall(text_of(source))}
        batch = next((each for each in batches if each.flags == flags and not each.names & names
                      and len(each.sources) < _LARGEST_BATCH), None)
        if not batch:
            batches.append(batch := _Batch(flags))
        batch.sources.append(source)
        batch.names |= names
    return sorted(batches, key=lambda each: -len(each.sources))


def _run(sources: list[Path], flags: Flags) -> list[str]:
    with tempfile.NamedTemporaryFile("w", suffix=sources[0].suffix) as unit:
        unit.writelines(f'#include "{source}" // NOLINT\n' for source in sources)
        unit.flush()
        ours = f"^{re.escape(str(ROOT))}/(ci|include|src|tests|tools)/"
        return run_tool(_TIDY, "--quiet", f"--config-file={_CONFIGURATION}",
                        f"--header-filter={ours}", unit.name, "--", "-w", *flags)


def _check_together(sources: list[Path], flags: Flags) -> list[str]:
    findings = _run(sources, flags)
    output = "".join(findings)
    blamed = {Path(name) for name in re.findall(r"^(/.+?):\d+:\d+: error:", output, re.MULTILINE)}
    if findings and (not blamed or "[clang-diagnostic-error]" in output):
        if len(sources) == 1:
            return findings
        # They may merely not compile together.
        alone = [source for source in sources if source in blamed] or sources
        rest = [source for source in sources if source not in alone]
        groups = [[source] for source in alone] + ([rest] if rest else [])
        return [finding for group in groups for finding in _check_together(group, flags)]

    _CLEAN.mkdir(parents=True, exist_ok=True)
    for source in sources:
        if not with_headers(source) & blamed:
            _stamp(source, flags).touch()
    return findings


def _choose_sources(files: list[Path], built: dict[Path, Flags]) -> tuple[list[Path], list[Path]]:
    """The sources through which the files are seen, and the files that no source reaches."""
    sources = [path for path in files if path in built]
    seen = {path for source in sources for path in with_headers(source)}
    unreached = []
    for path in files:
        if path in seen:
            continue
        users = [source for source in built if source.exists() and path in with_headers(source)]
        if users:
            sources.append(min(users, key=lambda user: user.stem != path.stem))
            seen |= with_headers(sources[-1])
        else:
            unreached.append(path)
    return sources, unreached


def check(files: list[Path]) -> list[str]:
    # A source that was added since the last build must be in the list.
    for build in ("build", "build/windows-x86_64"):
        if (ROOT / build / "build.ninja").exists():
            subprocess.run(["ninja", "-C", ROOT / build, "build.ninja"], capture_output=True)

    built = flags_by_source()
    sources, unreached = _choose_sources(files, built)
    findings = [f"{relative(path)}: no part of the build; add it to one, or run ci/setup"
                for path in unreached if not relative(path).startswith("ci/")]

    batches = _make_batches({source: built[source] for source in sources
                             if not _stamp(source, built[source]).exists()})
    # It allocates much, and page faults are dear in a virtual machine.
    os.environ.setdefault("GLIBC_TUNABLES", "glibc.malloc.hugetlb=1")
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        results = pool.map(lambda batch: _check_together(batch.sources, batch.flags), batches)
        for done, result in enumerate(results, 1):
            print(f"lint: clang-tidy: batch {done} of {len(batches)}", flush=True)
            findings += result
    return findings
