// SPDX-License-Identifier: MIT

#pragma once

#include "runtime/dxgi/swap_chain.h"

namespace d3dpipe::runtime::d3d10 {

class Device;

/// A swap chain's textures, on `device`.
std::unique_ptr<dxgi::BackBuffers> make_back_buffers(Device &device);

} // namespace d3dpipe::runtime::d3d10
