# SPDX-License-Identifier: MIT

executable('wire_test', 'reader_test.cpp', dependencies: [dep_gtest, dep_wire])
