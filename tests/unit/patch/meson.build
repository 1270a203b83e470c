# SPDX-License-Identifier: MIT

executable(
  'patch_test',
  'domain_test.cpp',
  'n_patch_test.cpp',
  'reference.cpp',
  'seam_test.cpp',
  'surface_test.cpp',
  dependencies: [dep_gtest, dep_patch],
)
