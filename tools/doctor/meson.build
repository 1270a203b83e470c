# SPDX-License-Identifier: MIT

executable('d3dpipe-triangle', 'triangle.cpp', link_args: ['-ld3d9', '-s'])
