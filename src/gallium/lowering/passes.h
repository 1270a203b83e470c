// SPDX-License-Identifier: MIT

// The steps of lower(). Inputs and outputs are still variables in all of them.

#pragma once

#include "gallium/emulation.h"
#include "gallium/screen.h"
#include "nir_builder.h"
#include "pipe/p_state.h"

namespace d3dpipe::gallium {

// limits.cpp

/// Drivers overrun their stacks, registers and tables without a word.
void check_limits(const Screen &screen, nir_shader *nir);

// emulation.cpp

void emulate(nir_shader *nir, Emulation emulation);

// bindings.cpp

/// Has texture instructions name their unit by its variable, in their first source.
void refer_to_sampler_variables(nir_shader *nir);

/// Drivers size constant buffer 0 by the count of OpenGL's loose uniforms.
void count_uniforms(nir_shader *nir);

// varyings.cpp

/// Makes a pixel's position and face inputs or system values, as the caps ask.
void lower_pixel_values(nir_shader *nir, const pipe_caps &caps);

/// Gives points a size of 1, unless the shader has one for them.
void add_point_size(nir_shader *nir);

void read_first_vertex_from_draw_id(nir_shader *nir);

/// Moves the cull distances from the end of the clip distances into an array of their own.
void separate_cull_distances(nir_shader *nir);

// stream_output.cpp

/// iris takes a streamed output's number for its rank among the slots, and the software drivers for
/// its driver_location. This makes the two the same.
void number_outputs_by_slot(nir_shader *nir, pipe_stream_output_info &info);
/// Sets nir->xfb_info, which drivers that take inputs and outputs as intrinsics go by.
void describe_stream_output(nir_shader *nir, const pipe_stream_output_info &info);

} // namespace d3dpipe::gallium
