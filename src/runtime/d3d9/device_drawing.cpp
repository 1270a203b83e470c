// SPDX-License-Identifier: MIT

// Targets, scenes, draws and queries.

#include <bit>

#include "runtime/d3d9/device.h"
#include "runtime/facade/buffer.h"

namespace d3dpipe::runtime::d3d9 {
namespace {

HRESULT hand_out_target(dp2::Surface *target, IDirect3DSurface9 *&result)
{
   result = hand_out(static_cast<Surface *>(target));
   return result ? D3D_OK : D3DERR_NOTFOUND;
}

constexpr auto patch_segments = uint32_t(d3d::RenderState::patchsegments);

} // namespace

HRESULT Device::SetRenderTarget(DWORD slot, IDirect3DSurface9 *surface)
{
   return call([&] { targets_.set_color(slot, own_or_null<Surface>(surface)); });
}

HRESULT Device::GetRenderTarget(DWORD slot, IDirect3DSurface9 **out)
{
   return call([&] {
      IDirect3DSurface9 *&result = cleared(out);
      return hand_out_target(targets_.color(slot), result);
   });
}

HRESULT Device::SetDepthStencilSurface(IDirect3DSurface9 *surface)
{
   return call([&] { targets_.set_depth(own_or_null<Surface>(surface)); });
}

HRESULT Device::GetDepthStencilSurface(IDirect3DSurface9 **out)
{
   return call([&] { return hand_out_target(targets_.depth(), cleared(out)); });
}

HRESULT Device::BeginScene()
{
   return call([&] { begin_scene(); });
}

HRESULT Device::EndScene()
{
   return call([&] { end_scene(); });
}

HRESULT Device::Clear(DWORD count, const D3DRECT *rects, DWORD flags, D3DCOLOR color, float depth,
                      DWORD stencil)
{
   return call([&] {
      // On Windows, an empty list clears nothing, and a count without a list is ignored.
      if (rects && !count)
         return;
      targets_.clear({reinterpret_cast<const d3dpipe_rect *>(rects), rects ? count : 0},
                     {flags, color, depth, stencil});
   });
}

HRESULT Device::DrawPrimitive(D3DPRIMITIVETYPE type, UINT start, UINT primitives)
{
   return call([&] { draws_.draw({uint32_t(type), start, primitives}); });
}

HRESULT Device::DrawIndexedPrimitive(D3DPRIMITIVETYPE type, INT base, UINT min_index,
                                     UINT vertex_count, UINT start, UINT primitives)
{
   return call([&] {
      draws_.draw_indexed({uint32_t(type), base, min_index, vertex_count, start, primitives});
   });
}

HRESULT Device::DrawPrimitiveUP(D3DPRIMITIVETYPE type, UINT primitives, const void *vertices,
                                UINT stride)
{
   return call([&] { draws_.draw_user(type, primitives, {vertices, stride}); });
}

HRESULT Device::DrawIndexedPrimitiveUP(D3DPRIMITIVETYPE type, UINT min_index, UINT vertex_count,
                                       UINT primitives, const void *indices, D3DFORMAT index_format,
                                       const void *vertices, UINT stride)
{
   return call([&] {
      draws_.draw_indexed_user({uint32_t(type), 0, min_index, vertex_count, 0, primitives},
                               {indices, index_size(index_format)}, {vertices, stride});
   });
}

HRESULT Device::ProcessVertices(UINT, UINT, UINT, IDirect3DVertexBuffer9 *,
                                IDirect3DVertexDeclaration9 *, DWORD)
{
   return not_implemented();
}

HRESULT Device::DrawRectPatch(UINT handle, const float *segments, const D3DRECTPATCH_INFO *info)
{
   return call([&] {
      const auto copy = info ? load<d3dpipe_rectangle_patch>(info) : d3dpipe_rectangle_patch{};
      patches_.draw(handle, segments, info ? &copy : nullptr);
   });
}

HRESULT Device::DrawTriPatch(UINT handle, const float *segments, const D3DTRIPATCH_INFO *info)
{
   return call([&] {
      const auto copy = info ? load<d3dpipe_triangle_patch>(info) : d3dpipe_triangle_patch{};
      patches_.draw(handle, segments, info ? &copy : nullptr);
   });
}

HRESULT Device::DeletePatch(UINT handle)
{
   return call([&] { patches_.erase(handle); });
}

HRESULT Device::SetNPatchMode(float segments)
{
   return call([&] {
      pipeline_.set<dp2::field::Render>(patch_segments, std::bit_cast<uint32_t>(segments));
   });
}

float Device::GetNPatchMode()
{
   const Lock held = context_.connection.lock();
   return std::bit_cast<float>(pipeline_.get<dp2::field::Render>(patch_segments));
}

HRESULT Device::CreateQuery(D3DQUERYTYPE type, IDirect3DQuery9 **out)
{
   if (!Query::result_size(type))
      return D3DERR_NOTAVAILABLE;
   // Without a pointer, the program only asks whether the type is offered.
   if (!out)
      return D3D_OK;
   return call([&] { create<Query>(out, uint32_t(type)); });
}

} // namespace d3dpipe::runtime::d3d9
