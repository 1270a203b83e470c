# SPDX-License-Identifier: MIT

dep_scene = declare_dependency(
  include_directories: '.',
  dependencies: [dep_gtest, dep_script, dep_d3dpipe],
  link_with: static_library('scene', 'scene.cpp', dependencies: dep_script),
)

executable(
  'driver_test',
  'abi_test.cpp',
  'deferred_test.cpp',
  'fill_rule_test.cpp',
  'garbage_test.cpp',
  'topology_test.cpp',
  dependencies: dep_scene,
)
