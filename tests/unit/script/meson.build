# SPDX-License-Identifier: MIT

executable('script_test', 'commands_test.cpp', dependencies: [dep_gtest, dep_script])
