# SPDX-License-Identifier: MIT

project(
  'd3dpipe', 'c', 'cpp',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 1.3',
  default_options: [
    'buildtype=release', 'optimization=2', 'b_ndebug=true',
    'c_std=c11', 'cpp_std=c++20', 'warning_level=2', 'pkgconfig.relocatable=true',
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
  add_project_arguments(
    # These two are for ci/meson/build-windows, which includes the sources into larger units.
    '-Wno-subobject-linkage', '-fmacro-prefix-map=@0@/='.format(meson.project_build_root()),
    language: 'cpp',
  )
endif

inc_public = include_directories('include')
inc_src = include_directories('src')

# Installed, the command has its DLLs and tests beside it here, as it has in the build's folder.
private_dir = get_option('libdir') / 'd3dpipe'

subdir('src')
if for_windows
  subdir('tools/doctor')
  subdir('tools/bench/windows')
else
  subdir('tools')
  # Declared here, so that it is build/d3dpipe.
  command = executable(
    'd3dpipe', command_sources,
    dependencies: [command_deps, dep_d3dpipe],
    install: true,
    install_dir: private_dir,
    install_rpath: '$ORIGIN/..',
  )
  subdir('tools/packaging')
endif
if get_option('tests')
  subdir('tests')
endif
