# SPDX-License-Identifier: MIT

# Each folder may use those above it.
subdir('base')
subdir('d3d')
subdir('wire')

if not for_windows
  subdir('capture')
  subdir('gallium')
  subdir('patch')
  subdir('query')
  subdir('shader/fixed')
endif
subdir('shader/sm4')
subdir('shader/sm3')

if not for_windows
  # These folders make up libd3dpipe.so.
  driver_sources = []
  driver_dependencies = []
  subdir('draw')
  subdir('resource')
  subdir('present')
  subdir('dp2')
  subdir('d3d10')
  subdir('driver')
endif

subdir('bridge')
if for_windows
  subdir('runtime')
endif
