// SPDX-License-Identifier: MIT

#pragma once

#include "dp2/drawer.h"

namespace d3dpipe::dp2 {

/// The draw commands of DirectX 8 and 9, which read the bound streams.
class StreamDraws {
public:
   StreamDraws(Backend &backend, const State &state, Drawer &drawer);

private:
   DrawCall begin(uint32_t type, uint32_t first, uint32_t primitives);
   void draw_indexed(DrawCall &call);

   const State &state_;
   Drawer &drawer_;
   bool forgive_;
};

} // namespace d3dpipe::dp2
