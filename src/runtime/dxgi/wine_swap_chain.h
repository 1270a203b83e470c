// SPDX-License-Identifier: MIT

#pragma once

#include <dxgi.h>

namespace d3dpipe::runtime::dxgi {

/// Wine's SetFullscreenState aborts on any output but Wine's. This makes `swap_chain`, one of
/// Wine's, take ours too.
void accept_our_outputs(IDXGISwapChain &swap_chain);

} // namespace d3dpipe::runtime::dxgi
