# SPDX-License-Identifier: MIT

driver_sources += files(
  'assembler.cpp',
  'batcher.cpp',
  'fetch_bounds.cpp',
  'pipeline.cpp',
  'stream_output.cpp',
  'upload.cpp',
)
