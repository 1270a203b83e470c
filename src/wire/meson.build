# SPDX-License-Identifier: MIT

dep_wire = declare_dependency(
  dependencies: dep_d3d,
  link_with: static_library(
    'wire',
    'd3d10_tokens.cpp',
    'dispatcher.cpp',
    'dp2_tokens.cpp',
    'printer.cpp',
    'reader.cpp',
    'resource_tokens.cpp',
    'tokens.cpp',
    'values.cpp',
    'writer.cpp',
    dependencies: dep_d3d,
    # Each table of tokens has the same private names.
    override_options: {'unity': 'off'},
  ),
)
