// SPDX-License-Identifier: MIT

#pragma once

#include <memory>

#include "backend/backend.h"

namespace d3dpipe::d3d10 {

/// Registers the commands of <d3dpipe/d3d10.h>. Fails if the Gallium driver is below Direct3D 10.
std::unique_ptr<Frontend> create_frontend(Backend &backend);

} // namespace d3dpipe::d3d10
