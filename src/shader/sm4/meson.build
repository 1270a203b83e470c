# SPDX-License-Identifier: MIT

# The decoder and the assembler. The tools and the Windows DLLs link them too.
dep_sm4 = declare_dependency(
  dependencies: dep_base,
  link_with: static_library(
    'sm4',
    'assembler.cpp',
    'checksum.cpp',
    'container.cpp',
    'control_flow.cpp',
    'declarations.cpp',
    'decoder.cpp',
    'interface.cpp',
    'opcodes.cpp',
    'operand_syntax.cpp',
    'operands.cpp',
    'program.cpp',
    'scanner.cpp',
    dependencies: dep_base,
  ),
)

if not for_windows
  dep_sm4_nir = declare_dependency(
    dependencies: [dep_sm4, dep_mesa],
    link_with: static_library(
      'sm4_nir',
      'nir/arithmetic.cpp',
      'nir/registers.cpp',
      'nir/textures.cpp',
      'nir/translate.cpp',
      'nir/varyings.cpp',
      dependencies: [dep_sm4, dep_mesa],
    ),
  )
endif
