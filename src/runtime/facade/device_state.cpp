// SPDX-License-Identifier: MIT

// The state of the fixed-function pipeline.

#include "base/log.h"
#include "runtime/dp2/state_groups.h"
#include "runtime/facade/device.h"
#include "runtime/facade/texture.h"

namespace d3dpipe::runtime {
inline namespace facade {

namespace field = dp2::field;

HRESULT DeviceFacade::SetRenderState(D3DRENDERSTATETYPE state, DWORD value)
{
   return call([&] {
      // Programs still set the states of older versions, and Windows lets that pass.
      if (dp2::is_api_render_state(state, DIRECT3D_API))
         pipeline_.set<field::Render>(state, value);
      else
         log_once(LogLevel::info, "SetRenderState: there is no state %u", unsigned(state));
   });
}

HRESULT DeviceFacade::GetRenderState(D3DRENDERSTATETYPE state, DWORD *value)
{
   return call([&] {
      if (state >= field::Render::count)
         reject("there is no render state %u", unsigned(state));
      store(value, dp2::is_api_render_state(state, DIRECT3D_API)
                      ? pipeline_.get<field::Render>(state)
                      : 0u);
   });
}

HRESULT DeviceFacade::SetTexture(DWORD sampler, IBaseTexture *texture)
{
   return call([&] {
      bind<field::BoundTexture>(sampler_index(sampler),
                                own_or_null<dp2::Texture>(core_of(texture)));
   });
}

HRESULT DeviceFacade::GetTexture(DWORD sampler, IBaseTexture **out)
{
   return call([&] {
      IBaseTexture *&result = cleared(out);
      result = interface_of(hand_out(pipeline_.get<field::BoundTexture>(sampler_index(sampler))));
   });
}

HRESULT DeviceFacade::ValidateDevice(DWORD *passes)
{
   return call([&] { return validate(passes); });
}

HRESULT DeviceFacade::SetTransform(D3DTRANSFORMSTATETYPE type, const D3DMATRIX *matrix)
{
   return call([&] {
      pipeline_.set<field::Transform>(transform_index(type), converted<dp2::Matrix>(matrix));
   });
}

HRESULT DeviceFacade::GetTransform(D3DTRANSFORMSTATETYPE type, D3DMATRIX *matrix)
{
   return call([&] { store(matrix, pipeline_.get<field::Transform>(transform_index(type))); });
}

HRESULT DeviceFacade::MultiplyTransform(D3DTRANSFORMSTATETYPE type, const D3DMATRIX *matrix)
{
   return call([&] { multiply_transform(type, converted<dp2::Matrix>(matrix)); });
}

HRESULT DeviceFacade::SetViewport(const Viewport *viewport)
{
   return call([&] { pipeline_.set<field::Viewport>(0, converted<dp2::ViewportValue>(viewport)); });
}

HRESULT DeviceFacade::GetViewport(Viewport *viewport)
{
   return call([&] { store(viewport, pipeline_.get<field::Viewport>()); });
}

HRESULT DeviceFacade::SetMaterial(const Material *material)
{
   return call([&] { pipeline_.set<field::Material>(0, converted<d3dpipe_material>(material)); });
}

HRESULT DeviceFacade::GetMaterial(Material *material)
{
   return call([&] { store(material, pipeline_.get<field::Material>()); });
}

HRESULT DeviceFacade::SetLight(DWORD index, const Light *light)
{
   return call([&] { set_light(index, converted<d3dpipe_light>(light)); });
}

HRESULT DeviceFacade::GetLight(DWORD index, Light *light)
{
   return call([&] { return get_light(index, light); });
}

HRESULT DeviceFacade::LightEnable(DWORD index, BOOL enabled)
{
   return call([&] { enable_light(index, enabled); });
}

HRESULT DeviceFacade::GetLightEnable(DWORD index, BOOL *enabled)
{
   return call([&] { return get_light_enabled(index, enabled); });
}

HRESULT DeviceFacade::SetClipPlane(DWORD index, const float *plane)
{
   return call([&] {
      pipeline_.set<field::ClipPlane>(clip_plane_index(index),
                                      load<dp2::Vector>(&required(plane, "the plane")));
   });
}

HRESULT DeviceFacade::GetClipPlane(DWORD index, float *plane)
{
   return call([&] {
      std::ranges::copy(pipeline_.get<field::ClipPlane>(clip_plane_index(index)),
                        &required(plane, "the plane"));
   });
}

HRESULT DeviceFacade::SetClipStatus(const ClipStatus *status)
{
   return call([&] { clip_status_ = converted<decltype(clip_status_)>(status); });
}

HRESULT DeviceFacade::GetClipStatus(ClipStatus *status)
{
   return call([&] { store(status, clip_status_); });
}

HRESULT DeviceFacade::BeginStateBlock()
{
   return call([&] { pipeline_.begin_recording(); });
}

HRESULT DeviceFacade::SetPaletteEntries(UINT number, const PALETTEENTRY *entries)
{
   return call([&] { palettes_.set(number, entries); });
}

HRESULT DeviceFacade::GetPaletteEntries(UINT number, PALETTEENTRY *entries)
{
   return call([&] { palettes_.get(number, entries); });
}

HRESULT DeviceFacade::SetCurrentTexturePalette(UINT number)
{
   return call([&] { palettes_.select(number); });
}

HRESULT DeviceFacade::GetCurrentTexturePalette(UINT *number)
{
   return call([&] { store(number, palettes_.current()); });
}

} // namespace facade
} // namespace d3dpipe::runtime
