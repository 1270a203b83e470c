// SPDX-License-Identifier: MIT

#include "driver/hud.h"

#include "base/log.h"

extern "C" {
#include "hud/hud_context.h"
}

namespace d3dpipe {

std::unique_ptr<Hud> Hud::if_wanted(Backend &backend)
{
   hud_context *hud = hud_create(backend.context.cso(), nullptr, nullptr, nullptr);
   return hud ? std::make_unique<Hud>(backend, hud) : nullptr;
}

Hud::~Hud()
{
   hud_destroy(hud_, backend_.context.cso());
}

void Hud::draw(const resource::Surface &frame)
{
   pipe_resource *texture = frame.resource->get();
   if (frame.level || frame.layer || !(texture->bind & PIPE_BIND_RENDER_TARGET))
      return log_once(LogLevel::warning, "the HUD needs a frame that is a whole render target");
   backend_.pipeline.lend([&] { hud_run(hud_, backend_.context.cso(), texture); });
}

} // namespace d3dpipe
