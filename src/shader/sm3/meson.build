# SPDX-License-Identifier: MIT

# Without NIR, for tools and Windows DLLs too.
dep_sm3 = declare_dependency(
  dependencies: dep_d3d,
  link_with: static_library(
    'sm3',
    'assembler.cpp',
    'constants.cpp',
    'decoder.cpp',
    'direct3d8.cpp',
    'flow.cpp',
    'isa.cpp',
    'validator.cpp',
    dependencies: dep_d3d,
  ),
)

if not for_windows
  dep_sm3_nir = declare_dependency(
    dependencies: [dep_sm3, dep_shader_fixed],
    link_with: static_library(
      'sm3_nir',
      'arithmetic.cpp',
      'registers.cpp',
      'texturing.cpp',
      'translate.cpp',
      dependencies: [dep_sm3, dep_shader_fixed],
    ),
  )
endif
