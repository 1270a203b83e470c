// SPDX-License-Identifier: MIT

#include "runtime/dp2/state_writer.h"

namespace d3dpipe::runtime::dp2 {

void StateWriter::write(field::Stage, uint32_t index, uint32_t value)
{
   uint32_t sampler = index / d3d::stage_state_count;
   if (sampler >= pixel_sampler_count)
      sampler += first_vertex_sampler - pixel_sampler_count;
   const auto state = uint16_t(index % d3d::stage_state_count);
   commands().add(D3DPIPE_OP_TEXTURESTAGESTATE,
                  d3dpipe_stage_state{uint16_t(sampler), state, value});
}

void StateWriter::write(field::BoundTexture, uint32_t sampler, const Ref<Texture> &texture)
{
   if (texture)
      texture->image().prepare_for_sampling();
   write(field::Stage{}, field::Stage::index(sampler, d3d::StageState::texture),
         texture ? texture->image().handle() : 0);
   context_.uploads_pending |= texture && texture->image().stale();
}

void StateWriter::write(field::Transform, uint32_t type, const Matrix &matrix)
{
   commands().add(D3DPIPE_OP_SETTRANSFORM, type, bytes_of(matrix));
}

void StateWriter::write(field::Viewport, uint32_t, const ViewportValue &viewport)
{
   commands().add(D3DPIPE_OP_VIEWPORTINFO, viewport.area);
   // Windows widens a range that is empty or backwards.
   const auto [min, max] = viewport.depth;
   commands().add(D3DPIPE_OP_ZRANGE, d3dpipe_range{min, max > min ? max : min + 0.001f});
}

void StateWriter::write(field::Scissor, uint32_t, const d3dpipe_rect &rect)
{
   commands().add(D3DPIPE_OP_SETSCISSORRECT, rect);
}

void StateWriter::write(field::Material, uint32_t, const d3dpipe_material &material)
{
   commands().add(D3DPIPE_OP_SETMATERIAL, material);
}

void StateWriter::introduce_light(uint32_t index)
{
   if (driver_lights_.insert(index).second)
      commands().add(D3DPIPE_OP_CREATELIGHT, index);
}

void StateWriter::write(field::Light, uint32_t index, const d3dpipe_light &light)
{
   introduce_light(index);
   commands().add(D3DPIPE_OP_SETLIGHT, d3dpipe_set_light{index, D3DPIPE_LIGHT_DATA},
                  bytes_of(light));
}

void StateWriter::write(field::LightEnabled, uint32_t index, bool enabled)
{
   introduce_light(index);
   const uint32_t action = enabled ? D3DPIPE_LIGHT_ENABLE : D3DPIPE_LIGHT_DISABLE;
   commands().add(D3DPIPE_OP_SETLIGHT, d3dpipe_set_light{index, action});
}

void StateWriter::write(field::ClipPlane, uint32_t index, const Vector &plane)
{
   commands().add(D3DPIPE_OP_SETCLIPPLANE, index, bytes_of(plane));
}

void StateWriter::write(field::Stream, uint32_t stream, const StreamValue &source)
{
   const uint32_t buffer = source.buffer ? source.buffer->handle() : 0;
   commands().add(D3DPIPE_OP_SETSTREAMSOURCE2,
                  d3dpipe_stream_at{stream, buffer, buffer ? source.offset : 0, source.stride});
   context_.uploads_pending |= source.buffer && source.buffer->stale();
   if (stream == 0)
      user_stride = 0;
}

void StateWriter::write(field::Frequency, uint32_t stream, uint32_t frequency)
{
   commands().add(D3DPIPE_OP_SETSTREAMSOURCEFREQ, std::array{stream, frequency});
}

void StateWriter::write(field::Indices, uint32_t, const Ref<Buffer> &buffer)
{
   commands().add(D3DPIPE_OP_SETINDICES,
                  buffer ? d3dpipe_indices{buffer->handle(), buffer->desc().index_size}
                         : d3dpipe_indices{0, 2});
   context_.uploads_pending |= buffer && buffer->stale();
   user_index_size = 0;
}

void StateWriter::write(field::BoundDeclaration, uint32_t, const Ref<Declaration> &declaration)
{
   // Handle 0 would unbind the streams too, and no draw is sent without a declaration.
   if (declaration)
      commands().add(D3DPIPE_OP_SETVERTEXSHADERDECL, declaration->handle());
}

/// As on Windows, the fixed function stands in for a shader that cannot run.
void StateWriter::write(field::VertexShader, uint32_t, const Ref<Shader> &shader)
{
   const bool unusable = shader && shader->needs_software() && !context_.software_processing;
   context_.shader_is_unusable = unusable;
   commands().add(D3DPIPE_OP_SETVERTEXSHADERFUNC, shader && !unusable ? shader->handle() : 0);
}

void StateWriter::write(field::PixelShader, uint32_t, const Ref<Shader> &shader)
{
   commands().add(D3DPIPE_OP_SETPIXELSHADER, shader ? shader->handle() : 0);
}

} // namespace d3dpipe::runtime::dp2
