# SPDX-License-Identifier: MIT

executable(
  'd3d10_test',
  'assembly_model.cpp', 'client.cpp', 'query_test.cpp', 'topology_test.cpp',
  dependencies: [dep_gtest, dep_d3dpipe, dep_sm4, dep_wire],
)
