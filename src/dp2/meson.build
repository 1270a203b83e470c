# SPDX-License-Identifier: MIT

driver_sources += files(
  'call_draws.cpp',
  'declaration.cpp',
  'draw_call.cpp',
  'drawer.cpp',
  'edge_flags.cpp',
  'frontend.cpp',
  'input_commands.cpp',
  'output_state.cpp',
  'patches/control_points.cpp',
  'patches/layout.cpp',
  'patches/mesh_store.cpp',
  'patches/n_patches.cpp',
  'patches/patch_commands.cpp',
  'patches/patterns.cpp',
  'patches/tessellation.cpp',
  'renderer.cpp',
  'samplers.cpp',
  'state.cpp',
  'state_commands.cpp',
  'stream_draws.cpp',
  'target_commands.cpp',
  'vertex_input.cpp',
)
driver_dependencies += dep_patch
