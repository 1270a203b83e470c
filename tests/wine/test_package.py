# SPDX-License-Identifier: MIT

"""What `meson install` brings, by way of the Debian package, unpacked in an awkward place."""

import re
import shlex

import pytest

from harness import ROOT, d3dpipe, run


def output(*command, **options):
    process = run(*command, **options)
    assert process.returncode == 0, process.stdout + process.stderr
    return process.stdout


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    return output(ROOT / "tools/packaging/deb", tmp_path_factory.mktemp("package"),
                  env={"DPKG_DEB_COMPRESSOR_TYPE": "none"}).strip()


@pytest.fixture(scope="module")
def usr(package, tmp_path_factory):
    folder = tmp_path_factory.mktemp("unpacked") / "mes logiciels"
    output("dpkg-deb", "--extract", package, folder)
    return folder / "usr"


def test_the_package_names_its_libraries_and_holds_only_our_files(package, usr):
    assert re.search(r"libllvm\d+", output("dpkg-deb", "--field", package, "Depends"))
    files = [str(path.relative_to(usr)) for path in usr.rglob("*") if not path.is_dir()]
    assert [name for name in files if "d3dpipe" not in name] == []


def test_a_program_runs_and_loads_nothing_from_the_checkout(wine, usr, tmp_path):
    for folder in ("x86_64-windows", "i386-windows"):
        process = run(usr / "bin/d3dpipe", "run",
                      next(usr.rglob(f"{folder}/programs/d3dpipe-triangle.exe")),
                      env={**wine.environment, "LD_DEBUG": "files", "WINEDEBUG": "+loaddll"})
        assert process.stdout.startswith("drawn by d3dpipe"), process.stdout
        drivers = re.findall(r"calling init: (.*libd3dpipe.*)", process.stderr)
        assert drivers and all(path.startswith(str(usr)) for path in drivers)
        assert re.search(r'Loaded L".*mes logiciels.*d3d9.dll"|Loaded L"C:.*d3d9.dll".*builtin',
                         process.stderr)


def test_the_example_builds_with_pkg_config(usr, tmp_path):
    libraries = next(usr.rglob("d3dpipe.pc")).parents[1]
    flags = output("pkg-config", "--cflags", "--libs", "d3dpipe",
                   env={"PKG_CONFIG_PATH": str(libraries / "pkgconfig"), "LC_ALL": "C"})
    output("cc", usr / "share/doc/d3dpipe/docs/examples/triangle.c", *shlex.split(flags),
           "-o", tmp_path / "triangle")
    rows = output(tmp_path / "triangle", env={"LD_LIBRARY_PATH": str(libraries)}).split()
    assert rows == ["#" * (8 - y) + "." * y for y in range(8)]


def test_the_conformance_tests_come_along(usr):
    def names(folder):
        return {path.relative_to(folder) for path in folder.rglob("*")
                if path.is_file() and path.suffix not in (".py", ".pyc")}

    tests = (usr / "bin/d3dpipe").resolve().with_name("conformance")
    assert tests.resolve() == usr / "share/d3dpipe/conformance"
    assert names(tests) == names(ROOT / "tests/conformance")
    output(usr / "bin/d3dpipe", "test", tests / "clear/colour.d3d_test")


def test_the_man_page_has_every_option_and_setting(usr):
    for width in ("80", "500"):
        process = run("man", "--warnings", "-l", usr / "share/man/man1/d3dpipe.1.gz",
                      env={"MANWIDTH": width, "LC_ALL": "C"})
        assert (process.returncode, process.stderr) == (0, "")
    helps = "".join(d3dpipe(name, "--help").stdout for name in re.findall(
        r"^  (\w+) ", d3dpipe("--help").stdout.partition("Subcommands:")[2], re.MULTILINE))
    words = re.findall(r"--[a-z][a-z-]*|D3DPIPE_\w+",
                       helps + (ROOT / "docs/settings.md").read_text())
    assert {word for word in words if word not in process.stdout} == {"--help"}


@pytest.mark.parametrize("line, choices", [
    ("re", ["replay", "report"]),
    ("--driver softpipe do", ["doctor"]),
    ("replay --fr", ["--frame", "--frames"]),
    ("replay --ou", ["--output"]),
    ("run --driver so", ["softpipe"]),
    ("install d3d1", ["d3d10"]),
    ("run game", []),
])
def test_completion(usr, line, choices):
    script = ('. "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); '
              '_d3dpipe "$1" "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[@]}"')
    assert output("bash", "-c", script, "bash", usr / "share/bash-completion/completions/d3dpipe",
                  usr / "bin/d3dpipe", *line.split()).split() == choices
