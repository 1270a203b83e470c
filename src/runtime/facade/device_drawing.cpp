// SPDX-License-Identifier: MIT

// Scenes, draws and copies.

#include "runtime/dp2/copies.h"
#include "runtime/facade/buffer.h"
#include "runtime/facade/device.h"
#include "runtime/facade/texture.h"

namespace d3dpipe::runtime {
inline namespace facade {

HRESULT DeviceFacade::hand_out_target(dp2::Surface *target, ISurface *&result)
{
   result = hand_out(static_cast<Surface *>(target));
   return result ? D3D_OK : D3DERR_NOTFOUND;
}

HRESULT DeviceFacade::GetDepthStencilSurface(ISurface **out)
{
   return call([&] { return hand_out_target(targets_.depth(), cleared(out)); });
}

HRESULT DeviceFacade::BeginScene()
{
   return call([&] { begin_scene(); });
}

HRESULT DeviceFacade::EndScene()
{
   return call([&] { end_scene(); });
}

HRESULT DeviceFacade::Clear(DWORD count, const D3DRECT *rects, DWORD flags, D3DCOLOR color,
                            float depth, DWORD stencil)
{
   return call([&] {
      // On Windows, an empty list clears nothing, and a count without a list is ignored.
      if (rects && !count)
         return;
      targets_.clear({reinterpret_cast<const d3dpipe_rect *>(rects), rects ? count : 0},
                     {flags, color, depth, stencil});
   });
}

HRESULT DeviceFacade::DrawPrimitive(D3DPRIMITIVETYPE type, UINT start, UINT primitives)
{
   return call([&] { draws_.draw({uint32_t(type), start, primitives}); });
}

HRESULT DeviceFacade::DrawPrimitiveUP(D3DPRIMITIVETYPE type, UINT primitives, const void *vertices,
                                      UINT stride)
{
   return call([&] { draws_.draw_user(type, primitives, {vertices, stride}); });
}

HRESULT DeviceFacade::DrawIndexedPrimitiveUP(D3DPRIMITIVETYPE type, UINT min_index,
                                             UINT vertex_count, UINT primitives,
                                             const void *indices, D3DFORMAT index_format,
                                             const void *vertices, UINT stride)
{
   return call([&] {
      draws_.draw_indexed_user({uint32_t(type), 0, min_index, vertex_count, 0, primitives},
                               {indices, index_size(index_format)}, {vertices, stride});
   });
}

HRESULT DeviceFacade::DrawRectPatch(UINT handle, const float *segments,
                                    const D3DRECTPATCH_INFO *info)
{
   return call([&] {
      const auto copy = info ? load<d3dpipe_rectangle_patch>(info) : d3dpipe_rectangle_patch{};
      patches_.draw(handle, segments, info ? &copy : nullptr);
   });
}

HRESULT DeviceFacade::DrawTriPatch(UINT handle, const float *segments, const D3DTRIPATCH_INFO *info)
{
   return call([&] {
      const auto copy = info ? load<d3dpipe_triangle_patch>(info) : d3dpipe_triangle_patch{};
      patches_.draw(handle, segments, info ? &copy : nullptr);
   });
}

HRESULT DeviceFacade::DeletePatch(UINT handle)
{
   return call([&] { patches_.erase(handle); });
}

HRESULT DeviceFacade::UpdateTexture(IBaseTexture *source, IBaseTexture *dest)
{
   return call([&] {
      dp2::update_texture(own<dp2::Texture>(core_of(source), "the source").image(),
                          own<dp2::Texture>(core_of(dest), "the destination").image());
   });
}

} // namespace facade
} // namespace d3dpipe::runtime
