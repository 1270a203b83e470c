// SPDX-License-Identifier: MIT

// Shaders and input layouts.

#pragma once

#include "runtime/d3d10/child.h"

namespace d3dpipe::runtime::d3d10 {

struct StreamOutput {
   std::span<const D3D10_SO_DECLARATION_ENTRY> entries;
   uint32_t stride;
};

class Shader : public Child {
public:
   /// `stage` is a D3DPIPE_STAGE_*. Rejects bytecode that is malformed or of another stage.
   Shader(Device &device, uint32_t stage, Bytes code);

   /// A geometry shader with stream output. A vertex shader's code only lends its signature, and
   /// leaves handle() 0.
   Shader(Device &device, Bytes code, const StreamOutput &output);

   uint32_t output_layout() const { return output_layout_.value(); }

private:
   void create(Bytes code);

   Handle output_layout_;
};

template <class Interface>
using ShaderOf = ChildObject<Shader, Interface>;

using VertexShader = ShaderOf<ID3D10VertexShader>;
using GeometryShader = ShaderOf<ID3D10GeometryShader>;
using PixelShader = ShaderOf<ID3D10PixelShader>;

class InputLayout final : public ChildObject<Child, ID3D10InputLayout> {
public:
   /// `code` is a vertex shader, or its input signature alone.
   InputLayout(Device &device, std::span<const D3D10_INPUT_ELEMENT_DESC> elements, Bytes code);
};

} // namespace d3dpipe::runtime::d3d10
