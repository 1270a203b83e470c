// SPDX-License-Identifier: MIT

// Gallium's graphs, which $GALLIUM_HUD describes, drawn over each frame.

#pragma once

#include "backend/backend.h"

struct hud_context;

namespace d3dpipe {

class Hud {
public:
   /// Null unless Mesa finds a HUD to show in the environment.
   static std::unique_ptr<Hud> if_wanted(Backend &backend);

   Hud(Backend &backend, hud_context *hud) : backend_(backend), hud_(hud) {}
   Hud(const Hud &) = delete;
   Hud &operator=(const Hud &) = delete;
   ~Hud();

   void draw(const resource::Surface &frame);

private:
   Backend &backend_;
   hud_context *hud_;
};

} // namespace d3dpipe
