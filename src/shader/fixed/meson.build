# SPDX-License-Identifier: MIT

dep_shader_fixed = declare_dependency(
  dependencies: [dep_d3d, dep_mesa],
  link_with: static_library(
    'shader_fixed',
    'builder.cpp',
    'lighting.cpp',
    'matrix.cpp',
    'outputs.cpp',
    'pixel.cpp',
    'primitive.cpp',
    'vertex.cpp',
    dependencies: [dep_d3d, dep_mesa],
  ),
)
