// SPDX-License-Identifier: MIT

#pragma once

#include "backend/backend.h"

namespace d3dpipe::dp2 {

/// Gives meaning to the DP2 commands of a Direct3D version from 6 to 9.
std::unique_ptr<Frontend> create_frontend(Backend &backend, uint32_t api);

} // namespace d3dpipe::dp2
