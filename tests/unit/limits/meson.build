# SPDX-License-Identifier: MIT

executable(
  'limits_test',
  'failing_new.cpp',
  'fresh_memory_test.cpp',
  'lifetime_test.cpp',
  'out_of_memory_test.cpp',
  'refusal_test.cpp',
  'workout.cpp',
  dependencies: [dep_scene, dependency('threads')],
  # So that the library allocates with this program's operator new.
  export_dynamic: true,
)
