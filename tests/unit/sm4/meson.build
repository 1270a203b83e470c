# SPDX-License-Identifier: MIT

executable(
  'sm4_test',
  'assembler_test.cpp',
  'container_test.cpp',
  'decoder_test.cpp',
  'execution_test.cpp',
  'interface_test.cpp',
  'mutation_test.cpp',
  '../d3d10/client.cpp',
  dependencies: [dep_gtest, dep_d3dpipe, dep_gallium, dep_sm4_nir, dep_wire],
)
