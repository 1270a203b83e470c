# SPDX-License-Identifier: MIT

if not for_windows
  subdir('unit')
endif
