# SPDX-License-Identifier: MIT

# Windows programs, which the test_*.py files here run under Wine.

executable('probe', 'probe.cpp', link_args: ['-municode', '-ld3d9'])
executable('puppet', 'puppet.cpp', link_args: ['-ld3d9', '-ld3d10'])
executable('gdi', 'gdi.cpp')
executable('busy', 'busy.cpp', link_args: '-ld3d9')
executable('address_space', 'address_space.cpp', link_args: '-ld3d9')
if host_machine.cpu_family() != 'x86_64'
  subdir_done()
endif

executable('gpus', 'gpus.cpp', link_args: ['-ld3d9', '-ld3d10', '-ldxgi'])

# No distribution has GoogleTest built for Windows, so it comes from its package of sources.
gtest_folder = '/usr/src/googletest/googletest'
dep_gtest = declare_dependency(
  include_directories: include_directories(gtest_folder / 'include', is_system: true),
  link_with: static_library(
    'gtest', gtest_folder / 'src/gtest-all.cc', gtest_folder / 'src/gtest_main.cc',
    include_directories: include_directories(gtest_folder, gtest_folder / 'include'),
    override_options: {'optimization': '0', 'warning_level': '0', 'werror': false},
  ),
)

executable(
  'd3d9_test',
  'd3d9/device_test.cpp',
  'd3d9/draw_test.cpp',
  'd3d9/fixture.cpp',
  'd3d9/lifetime_test.cpp',
  'd3d9/palette_test.cpp',
  'd3d9/patch_test.cpp',
  'd3d9/processing_test.cpp',
  'd3d9/state_test.cpp',
  'd3d9/texture_test.cpp',
  include_directories: inc_public,
  dependencies: dep_gtest,
  link_args: '-ld3d9',
  override_options: {'optimization': '0'},
)

subdir('d3d8')
subdir('d3d10')
