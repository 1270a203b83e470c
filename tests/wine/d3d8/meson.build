# SPDX-License-Identifier: MIT

executable(
  'd3d8_test',
  'copy_test.cpp',
  'patch_test.cpp',
  'shader_test.cpp',
  'state_test.cpp',
  dependencies: dep_gtest,
  override_options: {'optimization': '0'},
)
