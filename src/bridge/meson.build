# SPDX-License-Identifier: MIT

if for_windows
  dep_bridge = declare_dependency(
    include_directories: inc_public,
    link_with: shared_library(
      'd3dpipe', 'gdi/relay.cpp', 'windows_half.cpp',
      name_prefix: '',
      vs_module_defs: 'd3dpipe.def',
      include_directories: [inc_public, inc_src],
    ),
  )
  subdir_done()
endif

wow64_source = files('wow64.cpp')

# Wine looks for both halves in the folders of build/wine.
wine_targets = []
foreach arch : get_option('windows')
  wine_targets += custom_target(
    'windows-' + arch,
    output: 'windows-@0@.always'.format(arch),
    command: [
      find_program(meson.project_source_root() / 'ci/meson/build-windows'),
      meson.project_source_root(), meson.project_build_root(), arch,
      '-Dwerror=@0@'.format(get_option('werror')), '-Dtests=@0@'.format(get_option('tests')),
    ],
    build_always_stale: true,
    build_by_default: true,
    console: true,
  )
  alias_target('dlls-' + arch, wine_targets[-1])
  install_subdir(
    meson.project_build_root() / 'wine' / arch + '-windows',
    install_dir: private_dir / 'wine',
  )
endforeach

if wine_targets.length() > 0
  winelib_header = custom_target(
    input: 'd3dpipe.spec',
    output: 'winelib_header.o',
    command: [
      find_program('winebuild'), '--dll', '-m64', '--entry=d3dpipe_winelib_main',
      '-E', '@INPUT@', '-o', '@OUTPUT@',
    ],
  )
  unix_half = shared_module(
    'd3dpipe', 'gdi/calls.cpp', 'stowage.cpp', 'unix_half.cpp', wow64_source, winelib_header,
    name_prefix: '',
    include_directories: [inc_public, inc_src],
    dependencies: dep_d3dpipe,
    # Unloading LLVM while its threads wind down is not safe.
    # The Winelib header must find this library's own _end.
    link_args: ['-Wl,-z,nodelete', '-Wl,-Bsymbolic'],
    build_rpath: '$ORIGIN/../../src/driver',
    install: true,
    install_dir: private_dir / 'wine/x86_64-unix',
    install_rpath: '$ORIGIN/../../..',
  )
  wine_targets += custom_target(
    input: unix_half,
    output: 'unix-half.staged',
    command: [
      'sh', '-c', 'install -D "$1" "$2" && touch "$3"', 'sh',
      '@INPUT@', meson.project_build_root() / 'wine/x86_64-unix/d3dpipe.so', '@OUTPUT@',
    ],
    build_by_default: true,
  )
  alias_target('bridge', wine_targets[-1])
endif
