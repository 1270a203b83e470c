# SPDX-License-Identifier: MIT

# d3d8.dll and d3d9.dll each compile these.
facade_sources = files(
  'child.cpp',
  'device.cpp',
  'device_drawing.cpp',
  'device_state.cpp',
  'direct3d.cpp',
  'surface.cpp',
  'texture.cpp',
)
