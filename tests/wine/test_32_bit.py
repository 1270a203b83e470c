# SPDX-License-Identifier: MIT

"""32-bit programs, on the 64-bit driver."""

import shutil

import pytest

from harness import BUILD, COMMAND, run

OURS = "adapter: d3dpipe on "
MIB = 1 << 20


def test_a_program_and_its_children_get_the_driver(wine):
    assert wine.run(wine.programs_32 / "probe.exe").stdout.startswith(OURS)
    assert wine.run(wine.programs_32 / "probe.exe", "child").stdout.startswith(OURS)


def test_the_prefix_gets_wines_files_and_none_of_ours(wine):
    assert wine.run(wine.programs_32 / "probe.exe").stdout.startswith(OURS)
    system = wine.prefix / "drive_c/windows/syswow64"
    assert b"d3dpipe" not in (system / "d3d9.dll").read_bytes()
    assert not [*system.glob("d3dpipe*"), *system.glob("wine-*"), *wine.prefix.glob(".d3dpipe*")]


def test_gdi_does_what_it_does_in_64_bit(wine):
    narrow, wide = (dict(line.split(": ") for line in process.stdout.splitlines()) for process in (
        wine.run(wine.programs_32 / "gdi.exe"), wine.run(wine.programs / "gdi.exe", ours=False)))
    assert narrow == wide
    height, width, _ = wine.screenshot().shape
    assert (narrow["screen"], narrow["handles"]) == (f"{width}x{height}", "20000")
    lit = {name: int(narrow[name].split()[0]) for name in ("fill", "stretch", "arc", "text")}
    assert (lit["fill"], lit["stretch"]) == (7 * 5, 1 + 4 * 3) and min(lit.values()) > 0
    assert "units" in narrow["font"]


@pytest.mark.parametrize("kind, count, size", [
    ("textures", 600, 1024), ("copies", 60, 1024),
    ("buffers", 100, 4 * MIB), ("buffers", 12800, 32 * 1024),
])
def test_resources_stay_out_of_the_address_space(wine, kind, count, size):
    process = wine.run(wine.programs_32 / "address_space.exe", kind, count, size)
    assert process.returncode == 0, process.stderr
    space, taken = map(int, process.stdout.split())
    assert space == 2048
    # 96 MiB for locks, and two thirds of that for batches and the heap's own needs.
    assert taken <= 160


def refusal(command, wine, tmp_path, **settings):
    process = run(command, "run", wine.programs_32 / "probe.exe",
                  env={"WINEPREFIX": str(tmp_path / "prefix"), **settings})
    assert (process.returncode, process.stdout) == (1, "")
    assert not (tmp_path / "prefix/drive_c").exists()
    return process.stderr


def test_a_prefix_for_32_bits_alone_is_refused(wine, tmp_path):
    assert "WINEARCH=win32" in refusal(COMMAND, wine, tmp_path, WINEARCH="win32")
    (tmp_path / "prefix").mkdir()
    (tmp_path / "prefix/system.reg").write_text("WINE REGISTRY Version 2\n\n#arch=win32\n")
    assert "WINEARCH=win32" in refusal(COMMAND, wine, tmp_path)


def test_a_wine_without_32_bit_dlls_is_named(wine, tmp_path):
    root = tmp_path / "wine"
    for name in ("bin/wine", "lib/wine/x86_64-unix/ntdll.so"):
        (root / name).parent.mkdir(parents=True)
        (root / name).touch(0o755)
    assert "wine32:i386" in refusal(COMMAND, wine, tmp_path, WINE=str(root / "bin/wine"))


def test_a_build_without_32_bit_dlls_is_named(wine, tmp_path):
    (tmp_path / "wine").mkdir()
    for folder in (BUILD / "wine").glob("x86_64-*"):
        (tmp_path / "wine" / folder.name).symlink_to(folder)
    assert "i386-windows/d3d9.dll is missing" in refusal(
        shutil.copy(COMMAND, tmp_path), wine, tmp_path, LD_LIBRARY_PATH=str(BUILD / "src/driver"))
