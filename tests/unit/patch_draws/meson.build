# SPDX-License-Identifier: MIT

executable(
  'patch_draws_test',
  'coverage_test.cpp',
  'memory_test.cpp',
  dependencies: [dep_gtest, dep_script, dep_d3dpipe],
)
