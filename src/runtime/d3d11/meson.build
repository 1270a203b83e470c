# SPDX-License-Identifier: MIT

dep_d3d11_faces = declare_dependency(
  dependencies: dep_dxgi,
  link_with: static_library(
    'd3d11_faces',
    'child_faces.cpp',
    'context.cpp',
    'device_face.cpp',
    dependencies: dep_dxgi,
  ),
)
