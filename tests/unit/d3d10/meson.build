# SPDX-License-Identifier: MIT

executable(
  'd3d10_test',
  'assembly_model.cpp',
  'bad_records_test.cpp',
  'client.cpp',
  'format_test.cpp',
  'picture_test.cpp',
  'query_test.cpp',
  'topology_test.cpp',
  dependencies: [dep_gtest, dep_d3dpipe, dep_sm4, dep_wire],
)
