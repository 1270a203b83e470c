# SPDX-License-Identifier: MIT

executable('topology_test', 'list_test.cpp', dependencies: [dep_gtest, dep_base])
