# SPDX-License-Identifier: MIT

project(
  'd3dpipe', 'c', 'cpp',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 1.3',
  default_options: [
    'buildtype=release', 'optimization=2', 'b_ndebug=true',
    'c_std=c11', 'cpp_std=c++20', 'warning_level=2',
  ],
)

add_global_arguments('-fno-omit-frame-pointer', language: ['c', 'cpp'])
add_project_arguments(
  '-g1', '-fvisibility=hidden', '-Wshadow', '-Wno-missing-field-initializers',
  '-DD3DPIPE_VERSION="@0@"'.format(meson.project_version()),
  language: ['c', 'cpp'],
)

# This file is configured once for Linux and, from there, once for each Windows architecture.
for_windows = host_machine.system() == 'windows'

if for_windows
  # The DLLs and programs need nothing beside them but Windows.
  add_project_link_arguments('-static', language: ['c', 'cpp'])
  add_project_arguments('-DNOMINMAX', language: ['c', 'cpp'])
endif

inc_public = include_directories('include')
inc_src = include_directories('src')

subdir('src')
if not for_windows
  subdir('tools')
  # Declared here, so that it is build/d3dpipe.
  if is_variable('dep_d3dpipe')
    executable('d3dpipe', command_sources, dependencies: [command_deps, dep_d3dpipe])
  endif
endif
if get_option('tests')
  subdir('tests')
endif
