# SPDX-License-Identifier: MIT

driver_sources += files('batcher.cpp', 'pipeline.cpp', 'upload.cpp')
