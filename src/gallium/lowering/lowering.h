// SPDX-License-Identifier: MIT

// From the NIR that our translators write to the NIR that a driver takes, as its caps and its
// compiler's options describe it. OpenGL's state tracker is the model that drivers are built for.

#pragma once

#include "gallium/context.h"
#include "gallium/emulation.h"

struct nir_shader;
struct pipe_stream_output_info;

namespace d3dpipe::gallium {

/// Fails on a shader that is beyond the driver's limits. `stream_output` may be null, and is kept
/// in step with the numbers of the outputs.
void lower(const Context &context, nir_shader *nir, Emulation emulation,
           pipe_stream_output_info *stream_output);

} // namespace d3dpipe::gallium
