// SPDX-License-Identifier: MIT

// Targets, streams, indices and draws.

#include "runtime/d3d8/device.h"
#include "runtime/facade/buffer.h"
#include "runtime/facade/surface.h"

namespace d3dpipe::runtime::d3d8 {
namespace {

namespace field = dp2::field;

void check_pair(const dp2::Surface &color, const dp2::Surface &depth)
{
   const dp2::Subresource &needed = color.subresource(), &size = depth.subresource();
   if (!(depth.desc().usage & D3DUSAGE_DEPTHSTENCIL))
      reject("the surface is no depth buffer");
   if (size.width < needed.width || size.height < needed.height)
      reject("the depth buffer's %ux%u do not cover the target's %ux%u", size.width, size.height,
             needed.width, needed.height);
   if (depth.desc().multisample != color.desc().multisample)
      reject("the target and the depth buffer differ in their samples");
}

} // namespace

/// A null target keeps the current one, and a null depth buffer unbinds it.
HRESULT Device::SetRenderTarget(IDirect3DSurface8 *target, IDirect3DSurface8 *depth_buffer)
{
   return call([&] {
      Surface *color = own_or_null<Surface>(target), *depth = own_or_null<Surface>(depth_buffer);
      if (depth)
         check_pair(color ? *color : *targets_.color(0), *depth);
      if (color)
         targets_.set_color(0, color);
      targets_.set_depth(depth);
   });
}

HRESULT Device::GetRenderTarget(IDirect3DSurface8 **out)
{
   return call([&] { return hand_out_target(targets_.color(0), cleared(out)); });
}

HRESULT Device::SetViewport(const D3DVIEWPORT8 *viewport)
{
   return call([&] {
      const D3DVIEWPORT8 &area = required(viewport, "the viewport");
      const dp2::Subresource &size = targets_.color(0)->subresource();
      if (uint64_t{area.X} + area.Width > size.width ||
          uint64_t{area.Y} + area.Height > size.height)
         reject("%lux%lu pixels at (%lu, %lu) leave the target's %ux%u", area.Width, area.Height,
                area.X, area.Y, size.width, size.height);
      return DeviceFacade::SetViewport(viewport);
   });
}

HRESULT Device::SetStreamSource(UINT stream, IDirect3DVertexBuffer8 *buffer, UINT stride)
{
   return call([&] { set_stream(stream, own_or_null<VertexBuffer>(buffer), 0, stride); });
}

HRESULT Device::GetStreamSource(UINT stream, IDirect3DVertexBuffer8 **out, UINT *stride)
{
   return call([&] {
      IDirect3DVertexBuffer8 *&result = cleared(out);
      const dp2::StreamValue &current = pipeline_.get<field::Stream>(stream_index(stream));
      if (stride)
         *stride = current.stride;
      result = hand_out(static_cast<VertexBuffer *>(current.buffer.get()));
   });
}

HRESULT Device::SetIndices(IDirect3DIndexBuffer8 *buffer, UINT base)
{
   return call([&] {
      bind<field::Indices>(0, own_or_null<IndexBuffer>(buffer));
      pipeline_.set<field::BaseVertex>(0, base);
   });
}

HRESULT Device::GetIndices(IDirect3DIndexBuffer8 **out, UINT *base)
{
   return call([&] {
      hand_out_bound<field::Indices, IndexBuffer>(out);
      if (base)
         *base = pipeline_.get<field::BaseVertex>();
   });
}

HRESULT Device::DrawIndexedPrimitive(D3DPRIMITIVETYPE type, UINT min_index, UINT vertex_count,
                                     UINT start, UINT primitives)
{
   return call([&] {
      const auto base = int32_t(pipeline_.get<field::BaseVertex>());
      draws_.draw_indexed({uint32_t(type), base, min_index, vertex_count, start, primitives});
   });
}

HRESULT Device::ProcessVertices(UINT first, UINT dest_index, UINT count,
                                IDirect3DVertexBuffer8 *dest, DWORD flags)
{
   return call([&] {
      draws_.process(first, count, own<VertexBuffer>(dest, "the destination"), dest_index, nullptr,
                     flags);
   });
}

} // namespace d3dpipe::runtime::d3d8
