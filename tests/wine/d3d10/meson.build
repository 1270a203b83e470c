# SPDX-License-Identifier: MIT

executable(
  'd3d10_test', 'device_test.cpp', 'transfer_test.cpp',
  link_args: ['-ld3d10', '-ldxgi'],
  dependencies: [dep_sm4, dep_gtest],
  override_options: {'optimization': '0'},
)

executable('neighbours', 'neighbours.cpp', override_options: {'optimization': '0'})
