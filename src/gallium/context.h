// SPDX-License-Identifier: MIT

#pragma once

#include "d3dpipe/d3dpipe.h"
#include "gallium/screen.h"
#include "pipe/p_context.h"

struct cso_context;

namespace d3dpipe::gallium {

/// A pipe_context with its cache of state objects.
class Context {
public:
   explicit Context(const Screen &screen);

   const Screen &screen() const { return screen_; }
   pipe_context *get() const { return pipe_.get(); }
   pipe_context *operator->() const { return get(); }
   cso_context *cso() const { return cso_.get(); }

   d3dpipe_counters counters{};

private:
   struct Destroy {
      void operator()(pipe_context *pipe) const;
      void operator()(cso_context *cso) const;
   };

   const Screen &screen_;
   std::unique_ptr<pipe_context, Destroy> pipe_;
   std::unique_ptr<cso_context, Destroy> cso_;
};

} // namespace d3dpipe::gallium
