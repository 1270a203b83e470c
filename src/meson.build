# SPDX-License-Identifier: MIT

# Each folder may use those above it.
subdir('base')
subdir('d3d')
subdir('wire')

if not for_windows
  subdir('gallium')
  subdir('query')
endif
