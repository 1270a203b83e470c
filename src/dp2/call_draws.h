// SPDX-License-Identifier: MIT

#pragma once

#include "dp2/drawer.h"

namespace d3dpipe::dp2 {

/// DirectX 6's draw commands, whose vertices come with the submission or within the command.
class CallDraws {
public:
   CallDraws(wire::Dispatcher &commands, Drawer &drawer, Declarations &declarations);

   void begin_call(uint32_t fvf);

private:
   /// The submission's vertex format, checked against its vertex size.
   const DeclarationRef &declaration();

   void draw(const draw::Draw &draw);
   void draw_flagged_triangles(const wire::Command &command);
   void draw_inline(const wire::Command &command, draw::Topology topology);

   Drawer &drawer_;
   Declarations &declarations_;
   uint32_t fvf_ = 0;
   DeclarationRef declaration_;
};

} // namespace d3dpipe::dp2
