# SPDX-License-Identifier: MIT

# Every DLL that is built under src/ is staged in build/wine.
subdir('common')
subdir('dp2')
subdir('facade')
subdir('d3d8')
subdir('d3d9')
subdir('dxgi')
subdir('d3d11')
subdir('d3d10')
