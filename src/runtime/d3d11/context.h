// SPDX-License-Identifier: MIT

// The immediate context of a Direct3D 10 device.
//
// On Windows it cannot bind or draw until the program swaps in a Direct3D 11 state, which needs
// ID3D11Device1. We do not have that, so those methods log and do nothing, and their getters give
// null. What needs no binding is passed on.

#pragma once

#include "runtime/d3d11/convert.h"

namespace d3dpipe::runtime::d3d11 {

/// The context counts as its device, which must outlive it.
class ContextHolder {
public:
   virtual ~ContextHolder() = default;
   virtual ID3D11DeviceContext &context() = 0;
};

std::unique_ptr<ContextHolder> make_context(ID3D10Device &device);

} // namespace d3dpipe::runtime::d3d11
