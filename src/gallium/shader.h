// SPDX-License-Identifier: MIT

#pragma once

#include <vector>

#include "gallium/context.h"
#include "gallium/emulation.h"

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

   /// Builds another variant the first time that it is asked for.
   void *handle(Emulation emulation = {}) const;

private:
   using OwnedNir = std::unique_ptr<nir_shader, void (*)(void *)>;

   void *create(OwnedNir nir, Emulation emulation,
                const pipe_stream_output_info *stream_output) const;

   Context &context_;
   pipe_shader_type stage_;
   void *handle_;
   std::vector<uint8_t> source_; ///< the NIR as it came, if there can be variants
   mutable std::vector<std::pair<Emulation, void *>> variants_;
};

/// Shared, so that a bound shader outlives the cache that made it.
using ShaderRef = std::shared_ptr<const Shader>;

} // namespace d3dpipe::gallium
