# SPDX-License-Identifier: MIT

dep_base = declare_dependency(
  include_directories: [inc_public, inc_src],
  link_with: static_library(
    'base', 'error.cpp', 'log.cpp', 'options.cpp', 'pacing.cpp', 'text.cpp',
    include_directories: [inc_public, inc_src],
  ),
)
