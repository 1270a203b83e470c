# SPDX-License-Identifier: MIT

# What `meson install` adds to the library, the command and the DLLs. No installed file holds an
# absolute path, so the tree works wherever it is put.

fs = import('fs')
root = meson.project_source_root()
prefix = get_option('prefix')
data_dir = get_option('datadir')

install_symlink(
  'd3dpipe',
  install_dir: get_option('bindir'),
  pointing_to: fs.relative_to(prefix / private_dir / 'd3dpipe', prefix / get_option('bindir')),
)

install_subdir(root / 'include/d3dpipe', install_dir: get_option('includedir'))
import('pkgconfig').generate(
  name: 'd3dpipe',
  description: 'A Direct3D driver on Gallium',
  libraries: ['-L${libdir}', '-ld3dpipe'],
)

install_subdir(
  root / 'tests/conformance',
  install_dir: data_dir / 'd3dpipe',
  exclude_directories: '__pycache__',
  exclude_files: ['test_conformance.py', 'test_coverage.py'],
)
run_command(
  'ln', '-sfn', root / 'tests/conformance', meson.project_build_root() / 'conformance',
  check: true,
)
install_symlink(
  'conformance',
  install_dir: private_dir,
  pointing_to: fs.relative_to(prefix / data_dir / 'd3dpipe/conformance', prefix / private_dir),
)

doc_dir = data_dir / 'doc/d3dpipe'
install_data(root / 'README.md', root / 'LICENSE', install_dir: doc_dir)
install_subdir(root / 'docs', install_dir: doc_dir)
# Mesa is linked in, so its licences come along.
mesa_root = mesa.get_variable('dir_source_root')
custom_target(
  output: 'license.rst',
  command: ['cp', mesa_root / 'docs/license.rst', '@OUTPUT@'],
  install: true,
  install_dir: doc_dir / 'mesa',
)
install_subdir(mesa_root / 'licenses', install_dir: doc_dir / 'mesa')

install_data(
  'completion.bash',
  rename: 'd3dpipe',
  install_dir: data_dir / 'bash-completion/completions',
)
custom_target(
  'man-page',
  input: [command, root / 'docs/settings.md'],
  output: 'd3dpipe.1',
  command: [find_program('man-page'), '@INPUT@', '@OUTPUT@'],
  install: true,
  install_dir: get_option('mandir') / 'man1',
)
