# SPDX-License-Identifier: MIT

"""The C ABI from Python, for tests that need a program of their own to record or watch."""

import ctypes
import struct
import sys
from pathlib import Path

from harness import BUILD, run

A8R8G8B8, X8R8G8B8 = 21, 22
RED, GREEN, BLUE = 0xff0000, 0x00ff00, 0x0000ff
TARGET = 1


def resource_desc(width, height, kind=2, usage=8, layout=A8R8G8B8):
    return struct.pack("<10I", 40, kind, usage, layout, width, height, 0, 0, 0, 0)


def bind_target():
    return struct.pack("<BxH2I", 41, 1, TARGET, 0)


def clear(colour, left=0, right=4096):
    return struct.pack("<BxH2IfI4i", 42, 1, 1, colour, 1, 0, left, 0, right, 4096)


def write_buffer(handle, data, flags=0):
    return struct.pack("<BxH5I", 128, 1, 16 + len(data), handle, 0, flags, len(data)) + data


def quad(left, right, colour):
    """A strip in FVF 0x44."""
    return b"".join(struct.pack("<4fI", x, y, 0, 1, colour)
                    for x, y in [(left, 0), (right, 0), (left, 2), (right, 2)])


def strip(start=0):
    return struct.pack("<BxHH", 19, 2, start)


class Device:
    """Direct3D 9, with a target bound. Methods return the call's result."""

    def __init__(self, width=4, height=1):
        self.library = ctypes.CDLL(BUILD / "src/driver/libd3dpipe.so")
        self.library.d3dpipe_last_error.restype = ctypes.c_char_p
        self.handle = ctypes.c_void_p()
        self.size = (width, height)
        if self.library.d3dpipe_open_device(None, ctypes.byref(self.handle)):
            sys.exit(self.library.d3dpipe_last_error().decode())
        assert self.create(TARGET, resource_desc(width, height)) == 0
        assert self.submit(bind_target()) == 0

    def create(self, handle, desc):
        return self.library.d3dpipe_create_resource(self.handle, handle, desc)

    def submit(self, commands, vertices=b"", offset=0, vertex_offset=0, address=None):
        """`address` stands in for that of the vertices."""
        memory = [ctypes.create_string_buffer(each) for each in (commands, vertices)]
        info = struct.pack("<2I2Q8IQ2I", 72, 0, ctypes.addressof(memory[0]),
                           address or ctypes.addressof(memory[1]), offset, len(commands) - offset,
                           0, vertex_offset, (len(vertices) - vertex_offset) // 20, 0, 0x44,
                           0, 0, 0, 0)
        return self.library.d3dpipe_submit(self.handle, ctypes.create_string_buffer(info))

    def read(self, spare=b""):
        """The target's bytes, in memory that ends with `spare`."""
        size = 4 * self.size[0] * self.size[1]
        data = ctypes.create_string_buffer(bytes(size) + spare)
        info = struct.pack("<2I48x", 56, TARGET)
        assert self.library.d3dpipe_read(self.handle, info, data, ctypes.c_size_t(len(data))) == 0
        return data.raw[:size]

    def end_frame(self):
        return self.library.d3dpipe_end_frame(self.handle, TARGET)

    def frame(self, commands, vertices=b""):
        assert self.submit(commands, vertices) == 0
        assert self.end_frame() == 0

    def close(self):
        self.library.d3dpipe_close_device(self.handle)


def program(source, env=None, **options):
    """Runs Python source in a process of its own, with this module's names."""
    here = Path(__file__).parent
    return run(sys.executable, "-c", f"from abi_client import *\n{source}",
               env={"PYTHONPATH": f"{here}:{here.parent}", **(env or {})}, **options)
