// SPDX-License-Identifier: MIT

// The state of the fixed-function pipeline, and state blocks.

#include "base/log.h"
#include "runtime/d3d9/device.h"
#include "runtime/d3d9/texture.h"

namespace d3dpipe::runtime::d3d9 {
namespace {

namespace field = dp2::field;

/// The program's structures have the layout of the wire's.
template <class To, class From>
To converted(const From *value)
{
   static_assert(sizeof(To) == sizeof(From));
   return load<To>(&required(value, "the value"));
}

template <class To, class From>
void store(To *out, const From &value)
{
   required(out, "the pointer for the result") = converted<To>(&value);
}

uint32_t transform_index(D3DTRANSFORMSTATETYPE type)
{
   if (!field::Transform::exists(type))
      reject("there is no transform %u", unsigned(type));
   return type;
}

uint32_t sampler_index(DWORD sampler)
{
   if (sampler < dp2::pixel_sampler_count)
      return sampler;
   if (sampler < D3DDMAPSAMPLER || sampler > D3DVERTEXTEXTURESAMPLER3)
      reject("there is no sampler %lu", sampler);
   return dp2::pixel_sampler_count + sampler - D3DDMAPSAMPLER;
}

uint32_t stage_state_index(DWORD stage, D3DTEXTURESTAGESTATETYPE state)
{
   if (stage >= dp2::texture_stage_count || !dp2::is_texture_stage_state(state))
      reject("there is no state %u of texture stage %lu", unsigned(state), stage);
   return field::Stage::index(stage, d3d::StageState(state));
}

uint32_t sampler_state_index(DWORD sampler, D3DSAMPLERSTATETYPE type)
{
   const d3d::StageState state = dp2::sampler_state(type);
   if (state == d3d::StageState::texture)
      reject("there is no sampler state %u", unsigned(type));
   return field::Stage::index(sampler_index(sampler), state);
}

dp2::Matrix product(const dp2::Matrix &left, const dp2::Matrix &right)
{
   dp2::Matrix result{};
   for (size_t i = 0; i < result.size(); i++) {
      for (size_t k = 0; k < 4; k++)
         result[i] += left[i / 4 * 4 + k] * right[k * 4 + i % 4];
   }
   return result;
}

void check_light(const D3DLIGHT9 &light)
{
   if (light.Type < D3DLIGHT_POINT || light.Type > D3DLIGHT_DIRECTIONAL)
      reject("%u is no type of light", unsigned(light.Type));
   if (light.Type != D3DLIGHT_DIRECTIONAL &&
       (light.Attenuation0 < 0 || light.Attenuation1 < 0 || light.Attenuation2 < 0))
      reject("a light's attenuation cannot be negative");
}

} // namespace

HRESULT Device::SetRenderState(D3DRENDERSTATETYPE state, DWORD value)
{
   return call([&] {
      // Programs still set the states of older versions, and Windows lets that pass.
      if (dp2::is_api_render_state(state))
         pipeline_.set<field::Render>(state, value);
      else
         log_once(LogLevel::info, "SetRenderState: there is no state %u", unsigned(state));
   });
}

HRESULT Device::GetRenderState(D3DRENDERSTATETYPE state, DWORD *value)
{
   return call([&] {
      if (state >= field::Render::count)
         reject("there is no render state %u", unsigned(state));
      store(value, dp2::is_api_render_state(state) ? pipeline_.get<field::Render>(state) : 0u);
   });
}

HRESULT Device::SetTextureStageState(DWORD stage, D3DTEXTURESTAGESTATETYPE state, DWORD value)
{
   return call([&] { pipeline_.set<field::Stage>(stage_state_index(stage, state), value); });
}

HRESULT Device::GetTextureStageState(DWORD stage, D3DTEXTURESTAGESTATETYPE state, DWORD *value)
{
   return call([&] { store(value, pipeline_.get<field::Stage>(stage_state_index(stage, state))); });
}

HRESULT Device::SetSamplerState(DWORD sampler, D3DSAMPLERSTATETYPE state, DWORD value)
{
   return call([&] { pipeline_.set<field::Stage>(sampler_state_index(sampler, state), value); });
}

HRESULT Device::GetSamplerState(DWORD sampler, D3DSAMPLERSTATETYPE state, DWORD *value)
{
   return call(
      [&] { store(value, pipeline_.get<field::Stage>(sampler_state_index(sampler, state))); });
}

HRESULT Device::SetTexture(DWORD sampler, IDirect3DBaseTexture9 *texture)
{
   return call([&] {
      bind<field::BoundTexture>(sampler_index(sampler),
                                own_or_null<dp2::Texture>(core_of(texture)));
   });
}

HRESULT Device::GetTexture(DWORD sampler, IDirect3DBaseTexture9 **out)
{
   return call([&] {
      IDirect3DBaseTexture9 *&result = cleared(out);
      result = interface_of(hand_out(pipeline_.get<field::BoundTexture>(sampler_index(sampler))));
   });
}

HRESULT Device::ValidateDevice(DWORD *passes)
{
   return call([&] {
      for (uint32_t stage = 0; stage < dp2::pixel_sampler_count; stage++) {
         for (const auto filter : {d3d::StageState::minfilter, d3d::StageState::magfilter}) {
            if (pipeline_.get<field::Stage>(field::Stage::index(stage, filter)) == D3DTEXF_NONE)
               return D3DERR_UNSUPPORTEDTEXTUREFILTER;
         }
      }
      store(passes, 1u);
      return D3D_OK;
   });
}

HRESULT Device::SetTransform(D3DTRANSFORMSTATETYPE type, const D3DMATRIX *matrix)
{
   return call([&] {
      pipeline_.set<field::Transform>(transform_index(type), converted<dp2::Matrix>(matrix));
   });
}

HRESULT Device::GetTransform(D3DTRANSFORMSTATETYPE type, D3DMATRIX *matrix)
{
   return call([&] { store(matrix, pipeline_.get<field::Transform>(transform_index(type))); });
}

/// Windows does not record it in state blocks.
HRESULT Device::MultiplyTransform(D3DTRANSFORMSTATETYPE type, const D3DMATRIX *matrix)
{
   return call([&] {
      const dp2::Matrix &current = pipeline_.get<field::Transform>(transform_index(type));
      pipeline_.apply<field::Transform>(type, product(converted<dp2::Matrix>(matrix), current));
   });
}

HRESULT Device::SetViewport(const D3DVIEWPORT9 *viewport)
{
   return call([&] { pipeline_.set<field::Viewport>(0, converted<dp2::ViewportValue>(viewport)); });
}

HRESULT Device::GetViewport(D3DVIEWPORT9 *viewport)
{
   return call([&] { store(viewport, pipeline_.get<field::Viewport>()); });
}

HRESULT Device::SetScissorRect(const RECT *rect)
{
   return call([&] { pipeline_.set<field::Scissor>(0, converted<d3dpipe_rect>(rect)); });
}

HRESULT Device::GetScissorRect(RECT *rect)
{
   return call([&] { store(rect, pipeline_.get<field::Scissor>()); });
}

HRESULT Device::SetMaterial(const D3DMATERIAL9 *material)
{
   return call([&] { pipeline_.set<field::Material>(0, converted<d3dpipe_material>(material)); });
}

HRESULT Device::GetMaterial(D3DMATERIAL9 *material)
{
   return call([&] { store(material, pipeline_.get<field::Material>()); });
}

HRESULT Device::SetLight(DWORD index, const D3DLIGHT9 *light)
{
   return call([&] {
      check_light(required(light, "the light"));
      pipeline_.ensure_light(index);
      pipeline_.set<field::Light>(index, converted<d3dpipe_light>(light));
   });
}

HRESULT Device::GetLight(DWORD index, D3DLIGHT9 *light)
{
   return call([&] {
      if (!pipeline_.values<field::Light>().contains(index))
         return D3DERR_INVALIDCALL; // how programs find the lights that exist
      store(light, pipeline_.get<field::Light>(index));
      return D3D_OK;
   });
}

HRESULT Device::LightEnable(DWORD index, BOOL enabled)
{
   return call([&] {
      pipeline_.ensure_light(index);
      pipeline_.set<field::LightEnabled>(index, enabled);
   });
}

HRESULT Device::GetLightEnable(DWORD index, BOOL *enabled)
{
   constexpr BOOL windows_true = 128;
   return call([&] {
      if (!pipeline_.values<field::Light>().contains(index))
         return D3DERR_INVALIDCALL;
      store(enabled, pipeline_.get<field::LightEnabled>(index) ? windows_true : FALSE);
      return D3D_OK;
   });
}

/// On Windows, an index past the last plane means the last.
uint32_t Device::clip_plane_index(DWORD index) const
{
   const uint32_t planes = context_.connection.caps().max_clip_planes;
   return std::min<uint32_t>(index, std::min(planes, field::ClipPlane::count) - 1);
}

HRESULT Device::SetClipPlane(DWORD index, const float *plane)
{
   return call([&] {
      pipeline_.set<field::ClipPlane>(clip_plane_index(index),
                                      load<dp2::Vector>(&required(plane, "the plane")));
   });
}

HRESULT Device::GetClipPlane(DWORD index, float *plane)
{
   return call([&] {
      std::ranges::copy(pipeline_.get<field::ClipPlane>(clip_plane_index(index)),
                        &required(plane, "the plane"));
   });
}

/// Only software vertex processing updates the clip status, and the driver does none.
HRESULT Device::SetClipStatus(const D3DCLIPSTATUS9 *status)
{
   return call([&] { clip_status_ = required(status, "the status"); });
}

HRESULT Device::GetClipStatus(D3DCLIPSTATUS9 *status)
{
   return call([&] { store(status, clip_status_); });
}

// Palettes are only kept: no format that reads them is offered.

const Device::Palette &Device::palette(UINT number) const
{
   const auto found = palettes_.find(number);
   if (found == palettes_.end())
      reject("there is no palette %u", number);
   return found->second;
}

HRESULT Device::SetPaletteEntries(UINT number, const PALETTEENTRY *entries)
{
   return call([&] {
      const auto copy = load<Palette>(&required(entries, "the entries"));
      if (std::ranges::any_of(copy,
                              [](const PALETTEENTRY &entry) { return entry.peFlags != 0xff; }))
         reject("a palette cannot have alpha");
      palettes_[number] = copy;
   });
}

HRESULT Device::GetPaletteEntries(UINT number, PALETTEENTRY *entries)
{
   return call([&] { std::ranges::copy(palette(number), &required(entries, "the entries")); });
}

HRESULT Device::SetCurrentTexturePalette(UINT number)
{
   return call([&] {
      palette(number);
      current_palette_ = number;
   });
}

HRESULT Device::GetCurrentTexturePalette(UINT *number)
{
   return call([&] { store(number, current_palette_); });
}

HRESULT Device::CreateStateBlock(D3DSTATEBLOCKTYPE type, IDirect3DStateBlock9 **out)
{
   return call([&] { create<StateBlock>(out, pipeline_, dp2::BlockType(type)); });
}

HRESULT Device::BeginStateBlock()
{
   return call([&] { pipeline_.begin_recording(); });
}

HRESULT Device::EndStateBlock(IDirect3DStateBlock9 **out)
{
   return call([&] {
      required(out, "the pointer for the result");
      create<StateBlock>(out, pipeline_, pipeline_.end_recording());
   });
}

} // namespace d3dpipe::runtime::d3d9
