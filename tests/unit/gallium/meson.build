# SPDX-License-Identifier: MIT

executable('gallium_test', 'render_nodes_test.cpp', dependencies: [dep_gtest, dep_gallium])
