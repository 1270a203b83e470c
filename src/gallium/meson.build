# SPDX-License-Identifier: MIT

drivers = get_option('gallium-drivers')

# radeonsi needs a newer libdrm than Debian 12 has.
if 'radeonsi' in drivers
  libdrm_options = {
    'default_library': 'static',
    'amdgpu': 'enabled',
    'tests': false,
    'werror': false,
    'warning_level': '0',
  }
  foreach name : ['intel', 'radeon', 'nouveau', 'vmwgfx', 'omap', 'exynos', 'freedreno', 'tegra',
                  'vc4', 'etnaviv', 'cairo-tests', 'man-pages', 'valgrind']
    libdrm_options += {name: 'disabled'}
  endforeach
  subproject('libdrm', default_options: libdrm_options)
endif

# The tests run radeonsi and iris on drm-shim, whose Intel half counts as one of Intel's tools.
mesa_tools = []
if 'radeonsi' in drivers or 'iris' in drivers
  mesa_tools += 'drm-shim'
endif
if 'iris' in drivers
  mesa_tools += 'intel'
endif

# The tests run zink on lavapipe.
has_lavapipe = 'zink' in drivers and 'llvmpipe' in drivers

mesa_options = {
  'gallium-drivers': drivers,
  'vulkan-drivers': has_lavapipe ? ['swrast'] : [],
  'tools': mesa_tools,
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
}
if 'radeonsi' in drivers
  mesa_options += {'amd-use-llvm': false}
endif
if 'iris' in drivers
  mesa_options += {'intel-elk': false}
endif
mesa = subproject('mesa', default_options: mesa_options)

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
  ],
  link_with: [mesa.get_variable('libgallium'), mesa.get_variable('libgalliumvl_stub')],
).as_system()

# The GPUs' drivers, and the loader that finds them, concern this folder alone.
mesa_parts = [mesa.get_variable('dep_libdrm').as_system(), dependency('dl')]
foreach name : ['radeonsi', 'iris', 'zink']
  mesa_parts += mesa.get_variable('driver_' + name).as_system()
endforeach
mesa_libraries = []
foreach name : ['pipe_loader_static', 'ws_null', 'wsw', 'swdri', 'swkmsdri']
  mesa_libraries += mesa.get_variable('lib' + name)
endforeach

dep_gallium = declare_dependency(
  dependencies: [dep_d3d, dep_mesa],
  link_with: static_library(
    'gallium_wrappers',
    'context.cpp',
    'drivers.cpp',
    'dxgi_formats.cpp',
    'formats.cpp',
    'lowering/bindings.cpp',
    'lowering/emulation.cpp',
    'lowering/limits.cpp',
    'lowering/lowering.cpp',
    'lowering/stream_output.cpp',
    'lowering/varyings.cpp',
    'mapping.cpp',
    'query.cpp',
    'render_nodes.cpp',
    'screen.cpp',
    'shader.cpp',
    'target.c',
    'vulkan.cpp',
    dependencies: [dep_d3d, dep_mesa, mesa_parts],
    link_with: mesa_libraries,
  ),
)
