// SPDX-License-Identifier: MIT

#include "d3d10/shader.h"

#include <algorithm>

#include "shader/sm4/translate.h"

namespace d3dpipe::d3d10 {
namespace {

bool reads_numbers(const sm4::Program &program)
{
   using enum sm4::SystemValue;
   return program.reads_primitive_id ||
          std::ranges::any_of(program.inputs, [](const sm4::IoRegister &input) {
             return input.mask_of(vertex_id) || input.mask_of(primitive_id);
          });
}

pipe_shader_type gallium_stage(sm4::Stage stage)
{
   constexpr pipe_shader_type stages[] = {PIPE_SHADER_FRAGMENT, PIPE_SHADER_VERTEX,
                                          PIPE_SHADER_GEOMETRY};
   return stages[size_t(stage)];
}

uint8_t workarounds_for(const pipe_caps &caps)
{
   return (caps.draw_parameters ? 0 : sm4::Key::no_first_vertex) |
          (caps.robust_buffer_access_behavior ? 0 : sm4::Key::check_texel_bounds);
}

} // namespace

Shader::Shader(gallium::Context &context, Bytes container)
   : context_(context), program_(sm4::decode(container)), interface_(sm4::describe(program_)),
     reads_numbering_(reads_numbers(program_))
{
   const Bytes constants = std::as_bytes(std::span(program_.immediate_constants));
   if (constants.empty())
      return;
   immediate_constants_ = gallium::ResourceRef::adopt(pipe_buffer_create(
      context.screen().get(), PIPE_BIND_CONSTANT_BUFFER, PIPE_USAGE_DEFAULT, constants.size()));
   pipe_buffer_write(context.get(), immediate_constants_.get(), 0, constants.size(),
                     constants.data());
}

pipe_shader_type Shader::stage() const
{
   return gallium_stage(program_.stage);
}

const gallium::ShaderRef &Shader::variant(const sm4::Key &key, const OutputLayout *output)
{
   std::optional<pipe_stream_output_info> info;
   if (output)
      info = output->link(interface_);
   const Bytes info_bytes = info ? bytes_of(*info) : Bytes{};
   for (const Variant &known : variants_) {
      if (known.key == key && std::ranges::equal(known.output, info_bytes))
         return known.shader;
   }

   const gallium::Screen &screen = context_.screen();
   sm4::Key whole_key = key;
   whole_key.workarounds = workarounds_for(screen->caps);
   nir_shader *nir = sm4::translate(program_, whole_key, screen.nir_options(stage()));
   auto shader = std::make_shared<gallium::Shader>(context_, nir, info ? &*info : nullptr);
   variants_.push_back({key, {info_bytes.begin(), info_bytes.end()}, std::move(shader)});
   return variants_.back().shader;
}

} // namespace d3dpipe::d3d10
