// SPDX-License-Identifier: MIT

#pragma once

#include "gallium/context.h"

struct nir_shader;
struct pipe_stream_output_info;

namespace d3dpipe::gallium {

/// A shader of the Gallium driver's.
class Shader {
public:
   /// Consumes `nir`, lowering it to what the driver takes. Its inputs and outputs are variables
   /// with a driver_location; it may use local variables, returns and system values freely.
   Shader(Context &context, nir_shader *nir,
          const pipe_stream_output_info *stream_output = nullptr);
   Shader(const Shader &) = delete;
   Shader &operator=(const Shader &) = delete;
   ~Shader();

   void *handle() const { return handle_; }

private:
   pipe_context *pipe_;
   pipe_shader_type stage_;
   void *handle_;
};

/// Shared, so that a bound shader outlives the cache that made it.
using ShaderRef = std::shared_ptr<const Shader>;

} // namespace d3dpipe::gallium
