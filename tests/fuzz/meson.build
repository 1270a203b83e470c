# SPDX-License-Identifier: MIT

# Built as it is for fuzz_test. ci/fuzz compiles the same files again, with the sanitizers.
fuzz_deps = [dep_player, dep_sm3_nir, dep_sm4_nir, dep_gallium, dep_d3dpipe]
dep_fuzz = declare_dependency(
  include_directories: '.',
  dependencies: fuzz_deps,
  link_with: static_library(
    'fuzz',
    'captures.cpp',
    'commands.cpp',
    'effort.cpp',
    'execution.cpp',
    'libfuzzer.cpp',
    'shaders.cpp',
    'targets.cpp',
    'test_files.cpp',
    cpp_args: '-DSOURCE_ROOT="@0@"'.format(meson.project_source_root()),
    dependencies: fuzz_deps,
  ),
)
