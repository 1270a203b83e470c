# SPDX-License-Identifier: MIT

if for_windows
  subdir('wine')
else
  subdir('fuzz')
  subdir('unit')
  subdir('gpu')

  # Always stale, since Meson does not know when a test file is added.
  custom_target(
    output: 'piglit.xml.gz',
    command: [
      find_program('../tools/piglit-profile'),
      meson.project_build_root() / 'd3dpipe', meson.current_source_dir() / 'conformance',
      '@OUTPUT@',
    ],
    build_always_stale: true,
    build_by_default: true,
  )
endif
