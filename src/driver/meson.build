# SPDX-License-Identifier: MIT

libd3dpipe = shared_library(
  'd3dpipe',
  driver_sources, 'abi.cpp', 'device.cpp', 'heap.cpp',
  'counter_log.cpp', 'hud.cpp', 'instruments.cpp', 'submit_queue.cpp',
  dependencies: [driver_dependencies, dep_capture, dep_gallium, dep_query, dep_wire],
  link_args: [
    '-Wl,--gc-sections',
    '-Wl,--version-script=' + meson.current_source_dir() / 'exports.map',
  ],
  link_depends: 'exports.map',
  soversion: '1',
  install: true,
)

dep_d3dpipe = declare_dependency(include_directories: inc_public, link_with: libd3dpipe)
