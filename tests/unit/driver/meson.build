# SPDX-License-Identifier: MIT

executable(
  'driver_test',
  'abi_test.cpp',
  'fill_rule_test.cpp',
  'garbage_test.cpp',
  'scene.cpp',
  'topology_test.cpp',
  dependencies: [dep_gtest, dep_script, dep_d3dpipe],
)
