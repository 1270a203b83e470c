# SPDX-License-Identifier: MIT

shared_library(
  'd3d8',
  'caps.cpp',
  'copy_rects.cpp',
  'device.cpp',
  'device_drawing.cpp',
  'device_resources.cpp',
  'device_shaders.cpp',
  'device_state.cpp',
  'direct3d.cpp',
  'exports.cpp',
  'shaders.cpp',
  'validation.cpp',
  facade_sources,
  cpp_args: '-DDIRECT3D_API=8',
  name_prefix: '',
  vs_module_defs: 'd3d8.def',
  dependencies: dep_runtime_dp2,
  link_args: '-Wl,--enable-stdcall-fixup',
)
