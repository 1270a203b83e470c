# SPDX-License-Identifier: MIT

# A swap chain belongs to its device, so d3d10core.dll links this too.
dep_dxgi = declare_dependency(
  dependencies: dep_runtime,
  link_with: static_library(
    'dxgi_shared',
    'alt_enter.cpp',
    'display_modes.cpp',
    'fullscreen.cpp',
    'object.cpp',
    'swap_chain.cpp',
    'swap_chain_desc.cpp',
    'wine.cpp',
    dependencies: dep_runtime,
  ),
)

shared_library(
  'dxgi',
  'adapter.cpp',
  'exports.cpp',
  'factory.cpp',
  'output.cpp',
  'wine_swap_chain.cpp',
  name_prefix: '',
  vs_module_defs: 'dxgi.def',
  link_args: '-Wl,--enable-stdcall-fixup',
  dependencies: dep_dxgi,
)
