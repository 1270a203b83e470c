// SPDX-License-Identifier: MIT

#pragma once

#include "base/options.h"
#include "draw/pipeline.h"
#include "query/queries.h"
#include "resource/table.h"

namespace d3dpipe {

/// All of a device that is the same for every Direct3D version. A frontend registers its commands
/// with `commands`, and carries them out on the rest.
struct Backend {
   Backend(std::string_view driver, uint32_t adapter, const Options &chosen)
      : options(chosen), screen(driver, adapter)
   {
   }

   const Options options;
   gallium::Screen screen;
   gallium::Context context{screen, options};
   draw::Batcher batcher{context, options};
   draw::Pipeline pipeline{context, batcher, options};
   wire::Dispatcher commands;
   resource::Table resources{context, batcher, commands};
   query::Queries queries{*context.get()};
};

/// What one family of commands means.
class Frontend {
public:
   virtual ~Frontend() = default;

   /// Comes before the commands of each submission. `call` has its vertex_size filled in.
   virtual void begin_call(const d3dpipe_submit_info &call) = 0;

   /// The samples in a pixel of the bound render target.
   virtual uint32_t target_samples() const = 0;
};

} // namespace d3dpipe
