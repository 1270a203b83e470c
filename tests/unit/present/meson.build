# SPDX-License-Identifier: MIT

executable(
  'present_test', 'present_test.cpp', 'x_server.cpp',
  dependencies: [
    dep_gtest, dep_wire, dep_d3dpipe,
    dependency('gmock'), dependency('xcb'), dependency('xcb-present'),
  ],
)
