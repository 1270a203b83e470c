# SPDX-License-Identifier: MIT

# Neighbouring patches must round alike, so no multiply and add may be fused.
dep_patch = declare_dependency(
  include_directories: inc_src,
  link_with: static_library(
    'patch',
    'basis.cpp',
    'continuous_pattern.cpp',
    'delaunay.cpp',
    'discrete_pattern.cpp',
    'domain.cpp',
    'evaluator.cpp',
    'n_patch.cpp',
    'skin.cpp',
    'surface.cpp',
    'tessellator.cpp',
    'vertex_format.cpp',
    cpp_args: '-ffp-contract=off',
    include_directories: inc_src,
    dependencies: dep_mesa,
  ),
)
