// SPDX-License-Identifier: MIT

// Input and stream output layouts: from the API's semantics to the driver's registers.

#pragma once

#include <d3d10_1.h>

#include "d3dpipe/d3d10.h"
#include "shader/sm4/container.h"

namespace d3dpipe::runtime::d3d10 {

/// The elements that the shader reads. Rejects a layout that is invalid or lacks one of them.
std::vector<d3dpipe_input_element> input_layout_of(std::span<const D3D10_INPUT_ELEMENT_DESC> given,
                                                   const sm4::Signature &inputs);

struct OutputLayout {
   d3dpipe_output_layout head{};
   std::vector<d3dpipe_output_element> elements;
};

OutputLayout output_layout_of(std::span<const D3D10_SO_DECLARATION_ENTRY> entries, uint32_t stride,
                              const sm4::Signature &outputs);

} // namespace d3dpipe::runtime::d3d10
