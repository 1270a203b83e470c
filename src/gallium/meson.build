# SPDX-License-Identifier: MIT

mesa = subproject('mesa', default_options: {
  'gallium-drivers': get_option('gallium-drivers'),
  'vulkan-drivers': [],
  'platforms': [],
  'video-codecs': [],
  'opengl': false,
  'glx': 'disabled',
  'egl': 'disabled',
  'gbm': 'disabled',
  'gles1': 'disabled',
  'gles2': 'disabled',
  'llvm': 'enabled',
  'shared-llvm': 'enabled',
  'gallium-va': 'disabled',
  'gallium-vdpau': 'disabled',
  'gallium-xa': 'disabled',
  'valgrind': 'disabled',
  'libunwind': 'disabled',
  'lmsensors': 'disabled',
  'xmlconfig': 'disabled',
  'werror': false,
  'warning_level': '0',
})

mesa_includes = []
foreach name : ['include', 'src', 'gallium', 'gallium_aux', 'gallium_winsys', 'gallium_drivers']
  mesa_includes += mesa.get_variable('inc_' + name)
endforeach

# System headers, so that our warnings and lint stop at our own code.
dep_mesa = declare_dependency(
  # Meson leaves NIR's folder an ordinary one, and nir_builder.h has an unused parameter.
  compile_args: [mesa.get_variable('pre_args'), '-Wno-unused-parameter'],
  include_directories: mesa_includes,
  dependencies: [
    mesa.get_variable('idep_mesautil').as_system(),
    mesa.get_variable('idep_nir').as_system(),
    mesa.get_variable('idep_xmlconfig').as_system(),
    mesa.get_variable('driver_swrast').as_system(),
    mesa.get_variable('dep_libdrm'),
  ],
  link_with: [
    mesa.get_variable('libgallium'),
    mesa.get_variable('libws_null'),
    mesa.get_variable('libgalliumvl_stub'),
  ],
).as_system()

dep_gallium = declare_dependency(
  dependencies: [dep_d3d, dep_mesa],
  link_with: static_library(
    'gallium_wrappers',
    'context.cpp',
    'dxgi_formats.cpp',
    'formats.cpp',
    'mapping.cpp',
    'screen.cpp',
    'shader.cpp',
    'target.c',
    dependencies: [dep_d3d, dep_mesa],
  ),
)
