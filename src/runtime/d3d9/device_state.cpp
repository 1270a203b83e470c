// SPDX-License-Identifier: MIT

// The state of the fixed-function pipeline, and state blocks.

#include "base/log.h"
#include "runtime/d3d9/device.h"
#include "runtime/facade/texture.h"

namespace d3dpipe::runtime::d3d9 {

namespace field = dp2::field;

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
   return call([&] { return validate(passes); });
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

HRESULT Device::MultiplyTransform(D3DTRANSFORMSTATETYPE type, const D3DMATRIX *matrix)
{
   return call([&] { multiply_transform(type, converted<dp2::Matrix>(matrix)); });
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
   return call([&] { set_light(index, converted<d3dpipe_light>(light)); });
}

HRESULT Device::GetLight(DWORD index, D3DLIGHT9 *light)
{
   return call([&] { return get_light(index, light); });
}

HRESULT Device::LightEnable(DWORD index, BOOL enabled)
{
   return call([&] { enable_light(index, enabled); });
}

HRESULT Device::GetLightEnable(DWORD index, BOOL *enabled)
{
   return call([&] { return get_light_enabled(index, enabled); });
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

HRESULT Device::SetClipStatus(const D3DCLIPSTATUS9 *status)
{
   return call([&] { clip_status_ = converted<decltype(clip_status_)>(status); });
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
