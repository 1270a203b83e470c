# SPDX-License-Identifier: MIT

executable(
  'gallium_test', 'lowering_test.cpp', 'render_nodes_test.cpp',
  dependencies: [dep_gtest, dep_gallium],
)
