# SPDX-License-Identifier: MIT

executable('d3d_test', 'vocabulary_test.cpp', dependencies: [dep_gtest, dep_d3d])
