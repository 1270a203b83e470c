# SPDX-License-Identifier: MIT

# What stands in for GPUs, under the names that stand_ins.py knows.
stand_ins = {}
if 'radeonsi' in drivers
  stand_ins += {'radeonsi-shim.so': [mesa.get_variable('libamdgpu_noop_drm_shim')]}
endif
if 'iris' in drivers
  stand_ins += {'iris-shim.so': [mesa.get_variable('libintel_stub_gpu')]}
endif
if has_lavapipe
  stand_ins += {'lavapipe.json': [mesa.get_variable('_dev_icd'), mesa.get_variable('libvulkan_lvp')]}
endif
foreach name, parts : stand_ins
  custom_target(input: parts, output: name, command: ['cp', '@INPUT0@', '@OUTPUT@'],
                build_by_default: true)
endforeach

xcb = [dependency('xcb'), dependency('xcb-dri3')]
foreach name, needs : {'dri3': xcb, 'kernel': [], 'second_gpu': []}
  shared_module(
    name, name + '.cpp',
    name_prefix: '',
    include_directories: mesa.get_variable('inc_include'),
    dependencies: [dependency('dl'), needs],
  )
endforeach

executable(
  'device_test',
  'device_test.cpp', 'kernel.cpp', '../unit/driver/scene.cpp',
  include_directories: [include_directories('../unit/driver'), mesa.get_variable('inc_include')],
  dependencies: [dep_gtest, dependency('gmock'), dependency('dl'), dep_script, dep_d3dpipe],
  export_dynamic: true,
)
