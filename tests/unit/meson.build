# SPDX-License-Identifier: MIT

# Each folder builds one GoogleTest program, named *_test, which is how ci/test finds it.
dep_gtest = dependency('gtest_main')

subdir('bridge')
subdir('d3d10')
subdir('wire')
subdir('script')
subdir('patch')
subdir('sm3')
subdir('sm4')
subdir('d3d')
subdir('gallium')
subdir('topology')
subdir('driver')
subdir('coverage')
subdir('present')
subdir('limits')
subdir('fuzz')
subdir('patch_draws')
