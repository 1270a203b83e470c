// SPDX-License-Identifier: MIT

#include "runtime/d3d10/shader.h"

#include "runtime/d3d10/layouts.h"
#include "shader/sm4/program.h"

namespace d3dpipe::runtime::d3d10 {
namespace {

/// By D3DPIPE_STAGE_*.
constexpr const char *stage_names[] = {"pixel", "vertex", "geometry"};

void check_stage(const sm4::Program &program, uint32_t stage)
{
   if (uint32_t(program.stage) != stage)
      reject("the bytecode is a %s shader, not a %s shader", stage_names[uint32_t(program.stage)],
             stage_names[stage]);
}

} // namespace

Shader::Shader(Device &device, uint32_t stage, Bytes code) : Child(device)
{
   check_stage(sm4::decode(code), stage);
   create(code);
}

Shader::Shader(Device &device, Bytes code, const StreamOutput &output) : Child(device)
{
   const sm4::Container container = sm4::read_container(code);
   const OutputLayout layout = output_layout_of(output.entries, output.stride, container.outputs);

   if (!container.code.empty()) {
      const sm4::Program program = sm4::decode(code);
      if (program.stage != sm4::Stage::vertex) {
         check_stage(program, D3DPIPE_STAGE_GEOMETRY);
         create(code);
      }
   }
   if (!layout.elements.empty())
      output_layout_ = channel().create(D3DPIPE_OP_CREATEOUTPUTLAYOUT, layout.head,
                                        std::as_bytes(std::span(layout.elements)));
}

void Shader::create(Bytes code)
{
   handle_ = channel().create(D3DPIPE_OP_CREATESHADER,
                              d3dpipe_dxbc_shader{0, uint32_t(code.size())}, code);
}

InputLayout::InputLayout(Device &device, std::span<const D3D10_INPUT_ELEMENT_DESC> elements,
                         Bytes code)
   : WithPrivateData(device)
{
   const sm4::Container container = sm4::read_container(code);
   if (!container.has_input_signature)
      reject("the bytecode has no input signature");

   const std::vector<d3dpipe_input_element> inputs = input_layout_of(elements, container.inputs);
   handle_ = channel().create(D3DPIPE_OP_CREATEINPUTLAYOUT,
                              d3dpipe_input_layout{0, uint32_t(inputs.size())},
                              std::as_bytes(std::span(inputs)));
}

} // namespace d3dpipe::runtime::d3d10
