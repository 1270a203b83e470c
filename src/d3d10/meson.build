# SPDX-License-Identifier: MIT

driver_sources += files(
  'bindings.cpp',
  'clears.cpp',
  'copies.cpp',
  'frontend.cpp',
  'hazards.cpp',
  'layouts.cpp',
  'output_state.cpp',
  'renderer.cpp',
  'shader.cpp',
  'stage_state.cpp',
  'states.cpp',
  'views.cpp',
)
driver_dependencies += dep_sm4_nir
