# SPDX-License-Identifier: MIT

dep_runtime_dp2 = declare_dependency(
  dependencies: dep_runtime,
  link_with: static_library(
    'runtime_dp2',
    'buffer.cpp',
    'copies.cpp',
    'declaration.cpp',
    'draws.cpp',
    'formats.cpp',
    'image.cpp',
    'image_layout.cpp',
    'lock_memory.cpp',
    'patches.cpp',
    'pipeline.cpp',
    'query.cpp',
    'shader.cpp',
    'state_block.cpp',
    'state_groups.cpp',
    'state_writer.cpp',
    'surface.cpp',
    'targets.cpp',
    'uploads.cpp',
    dependencies: [dep_runtime, dep_sm3],
  ),
)
