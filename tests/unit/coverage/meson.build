# SPDX-License-Identifier: MIT

executable(
  'coverage_test',
  'coverage_test.cpp',
  'suite.cpp',
  'token_page_test.cpp',
  cpp_args: '-DSOURCE_ROOT="@0@"'.format(meson.project_source_root()),
  dependencies: [dep_gtest, dep_script, dep_d3dpipe],
)
