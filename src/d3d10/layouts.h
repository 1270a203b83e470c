// SPDX-License-Identifier: MIT

// How vertices lie in buffers, on the way in and on the way out.

#pragma once

#include <array>
#include <vector>

#include "d3d10/feature_level.h"
#include "d3d10/objects.h"
#include "d3dpipe/d3d10.h"
#include "gallium/screen.h"
#include "pipe/p_state.h"
#include "shader/sm4/interface.h"
#include "wire/reader.h"

namespace d3dpipe::d3d10 {

struct InputLayout final : Object {
   static constexpr char noun[] = "input layout";

   struct Element {
      pipe_format format = PIPE_FORMAT_NONE; ///< none if the layout leaves the register out
      uint32_t slot = 0;
      uint32_t offset = 0;
      uint32_t instance_divisor = 0;
   };

   InputLayout(const d3dpipe_input_layout &record, wire::Cursor &tail);

   std::array<Element, sm4::max_io_registers> by_register;
};

struct OutputLayout final : Object {
   static constexpr char noun[] = "output layout";

   OutputLayout(const d3dpipe_output_layout &record, wire::Cursor &tail);

   /// The layout in terms of a shader's outputs. Those that it lacks leave gaps.
   pipe_stream_output_info link(const sm4::Interface &shader) const;

   /// In bytes; 0 for a slot that has no elements.
   std::array<uint32_t, max_output_buffers> strides{};
   /// With Direct3D's register numbers.
   std::vector<pipe_stream_output> outputs;
};

} // namespace d3dpipe::d3d10
