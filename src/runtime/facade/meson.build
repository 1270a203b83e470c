# SPDX-License-Identifier: MIT

# d3d8.dll and d3d9.dll each compile these.
facade_sources = files(
  'child.cpp',
  'surface.cpp',
  'texture.cpp',
)
