# SPDX-License-Identifier: MIT

# Each folder may use those above it.
subdir('base')
subdir('d3d')
subdir('wire')

if not for_windows
  subdir('gallium')
  subdir('patch')
  subdir('query')
  subdir('shader/fixed')
endif

subdir('bridge')
if for_windows
  subdir('runtime')
endif
