# SPDX-License-Identifier: MIT

foreach name : ['xcb', 'xcb-dri3', 'xcb-present', 'xcb-shm', 'xcb-xfixes']
  driver_dependencies += dependency(name)
endforeach
driver_dependencies += mesa.get_variable('dep_libdrm').as_system()

driver_sources += files(
  'chain.cpp',
  'frame.cpp',
  'gpu_buffer.cpp',
  'shared_buffer.cpp',
  'window.cpp',
  'window_table.cpp',
)
