# SPDX-License-Identifier: MIT

dep_d3d = declare_dependency(
  dependencies: dep_base,
  link_with: static_library(
    'd3d', 'dxgi_format.cpp', 'names.cpp', 'patch_info.cpp', 'states.cpp', 'vertex_format.cpp',
    'state_groups.cpp',
    dependencies: dep_base,
  ),
)
