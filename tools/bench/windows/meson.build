# SPDX-License-Identifier: MIT

# ci/setup unpacks Dear ImGui there.
imgui = '../../../external/imgui'
if host_machine.cpu_family() != 'x86_64' or not import('fs').is_dir(imgui)
  subdir_done()
endif

imgui_sources = []
foreach name : ['imgui', 'imgui_demo', 'imgui_draw', 'imgui_tables', 'imgui_widgets',
                'backends/imgui_impl_dx9', 'backends/imgui_impl_dx10']
  imgui_sources += imgui / name + '.cpp'
endforeach
inc_imgui = include_directories(imgui, imgui / 'backends', is_system: true)

executable(
  'd3dpipe-bench',
  'imgui.cpp',
  'main.cpp',
  'new_shaders.cpp',
  'scenes10.cpp',
  'scenes9.cpp',
  'surface10.cpp',
  'surface9.cpp',
  include_directories: [inc_imgui, include_directories('../..')],
  dependencies: [dep_sm3, dep_sm4],
  link_with: static_library(
    'imgui', imgui_sources,
    include_directories: inc_imgui,
    cpp_args: ['-w', '-idirafter', '/usr/include/stb', '-DIMGUI_DISABLE_WIN32_FUNCTIONS'],
  ),
)
