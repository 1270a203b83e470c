# SPDX-License-Identifier: MIT

executable(
  'fuzz_test',
  'fuzz_test.cpp',
  cpp_args: '-DCASES="@0@"'.format(meson.project_source_root() / 'tests/fuzz/cases'),
  dependencies: [dep_gtest, dep_fuzz],
)
