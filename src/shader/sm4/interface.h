// SPDX-License-Identifier: MIT

// How a translated program is bound and linked. None of it needs NIR.

#pragma once

#include "shader/sm4/program.h"

namespace d3dpipe::sm4 {

/// Gallium constant buffer n is cb#n, and this one is Program::immediate_constants.
constexpr uint32_t immediate_constants_slot = max_constant_buffers;

/// In Interface::samplers: the unit is only loaded from, so any valid sampler state will do.
constexpr uint8_t any_sampler = 0xff;

/// In Interface::output_index and Key::position_register.
constexpr uint8_t absent = 0xff;

/// What every variant of a program has in common.
struct Interface {
   /// Gallium vertex element i feeds register v#[i]. SV_VertexID and SV_InstanceID take none.
   std::vector<uint8_t> vertex_inputs;

   /// pipe_stream_output::register_index of each o#, whose components keep their places.
   std::array<uint8_t, max_io_registers> output_index{};

   /// A bit for each Gallium constant buffer that is read, immediate_constants_slot included.
   uint16_t constant_buffers = 0;

   /// Gallium sampler view i is t#[i], and Gallium sampler i is s#[i]. Most drivers want a view and
   /// its sampler in one unit, so each pair in use gets its own, and the lists are equally long.
   /// Only a program with over 32 pairs has each t# and s# listed once, and `paired` false.
   std::vector<uint8_t> views;
   std::vector<uint8_t> samplers;
   bool paired = true;

   uint8_t position_register = absent; ///< With none, the shader's primitives are all clipped.
   uint8_t clip_distances = 0;         ///< Set this many low bits of clip_plane_enable.
   uint8_t cull_distances = 0;
   bool writes_layer = false;
   bool writes_viewport = false;

   uint8_t render_targets = 0; ///< A bit for each that a pixel shader writes.
};

Interface describe(const Program &);

/// What a variant depends on. It has no padding, so its bytes can be hashed.
///
/// SV_PrimitiveID needs nothing here. It is Gallium's, which a draw that is rewritten as one list
/// of its complete primitives preserves, and a draw that is split does not.
struct Key {
   /// A bit for each t# that reads as zero: nothing is bound, or a view of another dimension.
   std::array<uint32_t, max_resources / 32> unbound_resources{};

   // Set by link().
   uint32_t missing_inputs = 0;        ///< Registers that the stage before leaves out: they are 0.
   uint8_t position_register = absent; ///< The input that the stage before wrote as its position.
   bool primitive_id_is_input = false; ///< A geometry shader supplies it, by register.

   /// Pixel shaders: o1 is the second colour of target 0.
   bool dual_source = false;

   enum Workaround : uint8_t {
      /// For a driver without caps.draw_parameters: ask it for the vertex id without the base,
      /// rather than subtract the first vertex.
      no_first_vertex = 1,
      /// For a driver without caps.robust_buffer_access_behavior: check the address of each ld.
      check_texel_bounds = 2,
   };
   uint8_t workarounds = 0;

   bool operator==(const Key &) const = default;
};

/// The key of a geometry or pixel shader that runs after `previous`, with the rest left default.
Key link(const Program &program, const Program &previous);

} // namespace d3dpipe::sm4
