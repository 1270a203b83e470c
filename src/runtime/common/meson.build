# SPDX-License-Identifier: MIT

runtime_dependencies = [dep_wire, dep_bridge]

dep_runtime = declare_dependency(
  dependencies: runtime_dependencies,
  link_with: static_library(
    'runtime',
    'com.cpp',
    'connection.cpp',
    'display.cpp',
    'full_screen.cpp',
    'gpus.cpp',
    'guard.cpp',
    'pacer.cpp',
    'presenter.cpp',
    'private_data.cpp',
    'query_results.cpp',
    'raster.cpp',
    'window_hook.cpp',
    'window_area.cpp',
    'wine_x11.cpp',
    'x11_route.cpp',
    dependencies: runtime_dependencies,
  ),
  link_args: ['-ldxguid', '-luuid'],
)
