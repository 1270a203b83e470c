// SPDX-License-Identifier: MIT

#include "dp2/shading/far_constants.h"

namespace d3dpipe::dp2 {

void bind_far_constants(Backend &backend, const sm3::ConstantRegisters &registers,
                        const sm3::Program &program)
{
   for (uint32_t block = 1; block <= sm3::far_blocks; block++) {
      const std::vector<sm3::Constant> values = registers.far_block(program, block);
      const Bytes bytes = std::as_bytes(std::span(values));
      const auto buffer = gallium::ResourceRef::adopt(pipe_buffer_create(
         backend.screen.get(), PIPE_BIND_CONSTANT_BUFFER, PIPE_USAGE_STREAM, bytes.size()));
      pipe_buffer_write(backend.context.get(), buffer.get(), 0, bytes.size(), bytes.data());
      backend.pipeline.set_constant_buffer(PIPE_SHADER_VERTEX, block, buffer.get());
   }
}

} // namespace d3dpipe::dp2
