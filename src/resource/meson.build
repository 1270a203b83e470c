# SPDX-License-Identifier: MIT

driver_sources += files('description.cpp', 'resource.cpp', 'table.cpp', 'transfer.cpp')
