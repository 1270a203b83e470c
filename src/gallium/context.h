// SPDX-License-Identifier: MIT

#pragma once

#include <atomic>

#include "base/options.h"
#include "d3dpipe/d3dpipe.h"
#include "gallium/screen.h"
#include "pipe/p_context.h"

struct cso_context;

namespace d3dpipe::gallium {

/// A pipe_context with its cache of state objects. That of a GPU is a threaded context, which waits
/// for its thread to map a texture, or a buffer for reading, or to get a query's result.
class Context {
public:
   explicit Context(const Screen &screen, const Options &options = {});

   const Screen &screen() const { return screen_; }
   pipe_context *get() const { return pipe_.get(); }
   pipe_context *operator->() const { return get(); }
   cso_context *cso() const { return cso_.get(); }

   /// Fails with D3DPIPE_ERROR_DEVICE_LOST, for ever, once the driver has told of a GPU reset.
   void require_alive() const;
   /// Asks the driver first, which waits for its thread. Call it after a wait for the GPU.
   void poll_reset();

   /// Whether shaders must do these, because the rasterizer does not.
   const bool lowers_flat_shading, lowers_point_size;
   /// Whether they must supply the w of a 10:10:10 element, which GPUs take from the spare bits.
   const bool lowers_missing_w;

   d3dpipe_counters counters{};

private:
   struct Destroy {
      void operator()(pipe_context *pipe) const;
      void operator()(cso_context *cso) const;
   };

   void listen_to_driver();

   const Screen &screen_;
   std::atomic<pipe_reset_status> reset_ = PIPE_NO_RESET; ///< set on the driver's thread
   std::unique_ptr<pipe_context, Destroy> pipe_;
   std::unique_ptr<cso_context, Destroy> cso_;
};

} // namespace d3dpipe::gallium
