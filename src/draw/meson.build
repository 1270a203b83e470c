# SPDX-License-Identifier: MIT

driver_sources += files('assembler.cpp', 'batcher.cpp', 'pipeline.cpp', 'stream_output.cpp', 'upload.cpp')
