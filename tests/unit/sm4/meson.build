# SPDX-License-Identifier: MIT

executable(
  'sm4_test',
  'assembler_test.cpp',
  'container_test.cpp',
  'decoder_test.cpp',
  'interface_test.cpp',
  'mutation_test.cpp',
  dependencies: [dep_gtest, dep_sm4_nir, dep_gallium],
)
