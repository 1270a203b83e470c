# SPDX-License-Identifier: MIT

driver_sources += files('copy.cpp', 'description.cpp', 'resource.cpp', 'table.cpp', 'transfer.cpp')
