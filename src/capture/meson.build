# SPDX-License-Identifier: MIT

capture_deps = [dep_d3d, dependency('libzstd'), dependency('zlib')]
dep_capture = declare_dependency(
  dependencies: capture_deps,
  link_with: static_library(
    'capture', 'calls.cpp', 'chunks.cpp', 'format.cpp', 'recorder.cpp', 'records.cpp',
    dependencies: capture_deps,
  ),
)
