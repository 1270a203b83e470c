# SPDX-License-Identifier: MIT

executable(
  'bridge_test', 'gdi_test.cpp', 'wow64_test.cpp', wow64_source,
  include_directories: inc_src,
  dependencies: [dep_d3dpipe, dep_gtest],
)
