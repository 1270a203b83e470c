// SPDX-License-Identifier: MIT

// The rules for setting and reading state.

#include <d3d9.h>

#include "runtime/dp2/device.h"
#include "runtime/dp2/state_groups.h"

namespace d3dpipe::runtime::dp2 {

uint32_t Device::sampler_index(uint32_t sampler)
{
   if (sampler < pixel_sampler_count)
      return sampler;
   if (sampler < D3DDMAPSAMPLER || sampler > D3DVERTEXTEXTURESAMPLER3)
      reject("there is no sampler %u", sampler);
   return pixel_sampler_count + sampler - D3DDMAPSAMPLER;
}

uint32_t Device::stage_state_index(uint32_t stage, uint32_t state)
{
   if (stage >= texture_stage_count || !is_texture_stage_state(state))
      reject("there is no state %u of texture stage %u", state, stage);
   return field::Stage::index(stage, d3d::StageState(state));
}

uint32_t Device::sampler_state_index(uint32_t sampler, uint32_t state)
{
   const d3d::StageState carrier = sampler_state(state);
   if (carrier == d3d::StageState::texture)
      reject("there is no sampler state %u", state);
   return field::Stage::index(sampler_index(sampler), carrier);
}

uint32_t Device::transform_index(uint32_t type)
{
   if (!field::Transform::exists(type))
      reject("there is no transform %u", type);
   return type;
}

uint32_t Device::stream_index(uint32_t stream)
{
   if (stream >= field::Stream::count)
      reject("there is no stream %u among %u", stream, field::Stream::count);
   return stream;
}

/// On Windows, an index past the last plane means the last.
uint32_t Device::clip_plane_index(uint32_t index) const
{
   const uint32_t planes = context_.connection.caps().max_clip_planes;
   return std::min(index, std::min(planes, field::ClipPlane::count) - 1);
}

/// Windows does not record it in state blocks.
void Device::multiply_transform(uint32_t type, const Matrix &matrix)
{
   const Matrix &current = pipeline_.get<field::Transform>(transform_index(type));
   Matrix product{};
   for (size_t i = 0; i < product.size(); i++) {
      for (size_t k = 0; k < 4; k++)
         product[i] += matrix[i / 4 * 4 + k] * current[k * 4 + i % 4];
   }
   pipeline_.apply<field::Transform>(type, product);
}

void Device::set_light(uint32_t index, const d3dpipe_light &light)
{
   const auto named = converted<D3DLIGHT9>(&light);
   if (light.type < D3DLIGHT_POINT || light.type > D3DLIGHT_DIRECTIONAL)
      reject("%u is no type of light", light.type);
   if (light.type != D3DLIGHT_DIRECTIONAL &&
       (named.Attenuation0 < 0 || named.Attenuation1 < 0 || named.Attenuation2 < 0))
      reject("a light's attenuation cannot be negative");
   pipeline_.ensure_light(index);
   pipeline_.set<field::Light>(index, light);
}

void Device::enable_light(uint32_t index, bool enabled)
{
   pipeline_.ensure_light(index);
   pipeline_.set<field::LightEnabled>(index, enabled);
}

HRESULT Device::get_light(uint32_t index, void *light)
{
   if (!pipeline_.values<field::Light>().contains(index))
      return D3DERR_INVALIDCALL;
   store(static_cast<d3dpipe_light *>(light), pipeline_.get<field::Light>(index));
   return D3D_OK;
}

HRESULT Device::get_light_enabled(uint32_t index, BOOL *enabled)
{
   constexpr BOOL windows_true = 128;
   if (!pipeline_.values<field::Light>().contains(index))
      return D3DERR_INVALIDCALL;
   store(enabled, pipeline_.get<field::LightEnabled>(index) ? windows_true : FALSE);
   return D3D_OK;
}

void Device::set_stream(uint32_t stream, Buffer *buffer, uint32_t offset, uint32_t stride)
{
   const StreamValue &current = pipeline_.get<field::Stream>(stream_index(stream));
   // Unbinding keeps the offset and the stride, as on Windows.
   if (buffer)
      pipeline_.set<field::Stream>(stream, {buffer, offset, stride});
   else
      pipeline_.set<field::Stream>(stream, {nullptr, current.offset, current.stride});
}

HRESULT Device::validate(DWORD *passes)
{
   for (uint32_t stage = 0; stage < pixel_sampler_count; stage++) {
      for (const auto filter : {d3d::StageState::minfilter, d3d::StageState::magfilter}) {
         if (pipeline_.get<field::Stage>(field::Stage::index(stage, filter)) == D3DTEXF_NONE)
            return D3DERR_UNSUPPORTEDTEXTUREFILTER;
      }
   }
   store(passes, 1u);
   return D3D_OK;
}

} // namespace d3dpipe::runtime::dp2
