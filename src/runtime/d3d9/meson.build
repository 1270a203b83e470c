# SPDX-License-Identifier: MIT

shared_library(
  'd3d9',
  'device.cpp',
  'device_drawing.cpp',
  'device_ex.cpp',
  'device_input.cpp',
  'device_presentation.cpp',
  'device_resources.cpp',
  'device_shaders.cpp',
  'device_state.cpp',
  'direct3d.cpp',
  'exports.cpp',
  'presentation.cpp',
  'shader_validator.cpp',
  'swap_chain.cpp',
  facade_sources,
  cpp_args: '-DDIRECT3D_API=9',
  name_prefix: '',
  vs_module_defs: 'd3d9.def',
  dependencies: dep_runtime_dp2,
  # On i386, the names of stdcall functions end in the size of their arguments.
  link_args: '-Wl,--enable-stdcall-fixup',
)
