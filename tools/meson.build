# SPDX-License-Identifier: MIT

inc_tools = include_directories('.')

# Test files and the C++ face of the C ABI.
script_deps = [dep_wire, dep_sm3, dep_sm4, dependency('libpng', include_type: 'system')]
dep_script = declare_dependency(
  include_directories: inc_tools,
  dependencies: script_deps,
  link_with: static_library(
    'script',
    'client/canvas.cpp',
    'client/device.cpp',
    'client/files.cpp',
    'script/assemblers.cpp',
    'script/calls.cpp',
    'script/commands.cpp',
    'script/data.cpp',
    'script/expectations.cpp',
    'script/parser.cpp',
    'script/pixels.cpp',
    'script/probes.cpp',
    'script/requirements.cpp',
    'script/script.cpp',
    'script/source.cpp',
    'script/values.cpp',
    dependencies: script_deps,
  ),
)

dep_player = declare_dependency(
  dependencies: [dep_capture, dep_script],
  link_with: static_library(
    'player', 'capture/call_listing.cpp', 'capture/player.cpp', 'listing.cpp',
    dependencies: [dep_capture, dep_script],
  ),
)

command_sources = files(
  'bench.cpp',
  'bench_peers.cpp',
  'capture/captures.cpp',
  'capture/dump.cpp',
  'capture/replay.cpp',
  'doctor/doctor.cpp',
  'dump.cpp',
  'info.cpp',
  'prefix/install.cpp',
  'prefix/prefix.cpp',
  'prefix/registry.cpp',
  'profile/pe_image.cpp',
  'profile/profile.cpp',
  'profile/tally.cpp',
  'replay.cpp',
  'report.cpp',
  'run.cpp',
  'subprocess.cpp',
  'test.cpp',
  'vertex_options.cpp',
  'wine/installation.cpp',
  'wine/places.cpp',
  'wine/program.cpp',
  'wine/shadow.cpp',
  'wine/wineboot.cpp',
  'wine/wow64.cpp',
)

# Optimising CLI11 would triple its compile time, for code that runs once.
command_line = static_library(
  'command_line', 'main.cpp',
  dependencies: [dep_base, dependency('CLI11')],
  override_options: {'optimization': '0'},
)

# The bare contenders bring a copy of Mesa, since libd3dpipe.so exports none of its own.
bench = static_library(
  'bench',
  'bench/bare_gallium.cpp',
  'bench/patches.cpp',
  'bench/cuts.cpp',
  'bench/peers/measurements.cpp',
  'bench/peers/player.cpp',
  'bench/peers/report.cpp',
  'bench/strips.cpp',
  'bench/workload.cpp',
  dependencies: [dep_gallium, dep_patch, dep_script, mesa.get_variable('idep_parson')],
)

command_deps = [
  dep_player, declare_dependency(link_whole: command_line, link_with: bench),
  dependency('xcb'),
]
