// SPDX-License-Identifier: MIT

// Targets, draws and queries.

#include <bit>

#include "runtime/d3d9/device.h"
#include "runtime/facade/buffer.h"

namespace d3dpipe::runtime::d3d9 {
namespace {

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

HRESULT Device::DrawIndexedPrimitive(D3DPRIMITIVETYPE type, INT base, UINT min_index,
                                     UINT vertex_count, UINT start, UINT primitives)
{
   return call([&] {
      draws_.draw_indexed({uint32_t(type), base, min_index, vertex_count, start, primitives});
   });
}

HRESULT Device::ProcessVertices(UINT first, UINT dest_index, UINT count,
                                IDirect3DVertexBuffer9 *dest, IDirect3DVertexDeclaration9 *format,
                                DWORD flags)
{
   return call([&] {
      draws_.process(first, count, own<VertexBuffer>(dest, "the destination"), dest_index,
                     own_or_null<Declaration>(format), flags);
   });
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
