# SPDX-License-Identifier: MIT

executable(
  'sm3_test',
  'assembler_test.cpp',
  'decoder_test.cpp',
  'mutation_test.cpp',
  cpp_args: '-DSHADER_TESTS="@0@"'.format(meson.project_source_root() / 'tests/conformance/shaders'),
  dependencies: [dep_gtest, dep_sm3_nir, dep_gallium],
)
