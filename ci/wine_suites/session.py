# SPDX-License-Identifier: MIT

"""The display and the Wine prefix that the tests run in."""

import os
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from .catalog import SetupError


@contextmanager
def _virtual_display() -> Iterator[str]:
    try:
        server = subprocess.Popen(
            ["Xvfb", "-displayfd", "1", "-screen", "0", "1280x1024x24", "-nolisten", "tcp",
             "-noreset"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
    except FileNotFoundError:
        raise SetupError("Xvfb is not installed: run ci/setup") from None
    with server:
        try:
            number = server.stdout.readline().strip() if server.stdout else ""
            if not number:
                raise SetupError("Xvfb did not start")
            yield f":{number}"
        finally:
            server.terminate()


@contextmanager
def session(prefix: Path) -> Iterator[dict[str, str]]:
    """Yields the environment for a test program. The tests change display modes and take the
    focus, so they never get the user's own display."""
    with _virtual_display() as display:
        environment = {
            "WINEDEBUG": "-all", "D3DPIPE_VSYNC": "off", **os.environ, "DISPLAY": display,
            "WINEPREFIX": str(prefix), "WINEDLLOVERRIDES": "mscoree,mshtml,winedbg.exe="}
        try:
            yield environment
        finally:
            subprocess.run(["wineserver", "-k"], env=environment, check=False,
                           stderr=subprocess.DEVNULL)
