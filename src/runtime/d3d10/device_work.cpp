// SPDX-License-Identifier: MIT

#include <algorithm>

#include "runtime/d3d10/device.h"
#include "runtime/d3d10/transfer.h"

namespace d3dpipe::runtime::d3d10 {
namespace {

template <class Object, class Interface>
View &own_view(Device &device, Interface *given)
{
   View &view = static_cast<Object &>(required(given, "the view"));
   if (&view.device() != &device)
      reject("the view belongs to another device");
   return view;
}

} // namespace

void Device::Draw(UINT count, UINT start)
{
   DrawInstanced(count, 1, start, 0);
}

void Device::DrawIndexed(UINT count, UINT start, INT base)
{
   DrawIndexedInstanced(count, 1, start, base, 0);
}

void Device::DrawInstanced(UINT count, UINT instances, UINT start, UINT start_instance)
{
   locked([&] {
      channel_.add(D3DPIPE_OP_DRAW, d3dpipe_instanced_draw{pipeline_.bound().topology, count, start,
                                                           instances, start_instance});
   });
}

void Device::DrawIndexedInstanced(UINT count, UINT instances, UINT start, INT base,
                                  UINT start_instance)
{
   locked([&] {
      channel_.add(D3DPIPE_OP_DRAWINDEXED,
                   d3dpipe_instanced_draw_indexed{pipeline_.bound().topology, count, start, base,
                                                  instances, start_instance});
   });
}

void Device::DrawAuto()
{
   locked([&] { channel_.add(D3DPIPE_OP_DRAWAUTO, uint32_t{pipeline_.bound().topology}); });
}

void Device::ClearRenderTargetView(ID3D10RenderTargetView *view, const FLOAT color[4])
{
   locked([&] {
      d3dpipe_clear_target_view record{own_view<TargetView>(*this, view).handle()};
      std::copy_n(&required(color, "the colour"), 4, record.color);
      channel_.add(D3DPIPE_OP_CLEARTARGETVIEW, record);
   });
}

void Device::ClearDepthStencilView(ID3D10DepthStencilView *view, UINT flags, FLOAT depth,
                                   UINT8 stencil)
{
   locked([&] {
      channel_.add(D3DPIPE_OP_CLEARDEPTHVIEW,
                   d3dpipe_clear_depth_view{own_view<DepthView>(*this, view).handle(),
                                            flags & (D3D10_CLEAR_DEPTH | D3D10_CLEAR_STENCIL),
                                            depth, stencil});
   });
}

void Device::GenerateMips(ID3D10ShaderResourceView *given)
{
   locked([&] {
      const View &view = own_view<ShaderView>(*this, given);
      if (!(view.resource().shape().misc & D3D10_RESOURCE_MISC_GENERATE_MIPS))
         reject("the resource lacks the MiscFlag GENERATE_MIPS");
      const d3d::DxgiKind kind = known_format(view.range().format).kind;
      if (kind != d3d::DxgiKind::real && kind != d3d::DxgiKind::srgb)
         reject("%s cannot be filtered", d3d::dxgi_format_name(view.range().format).c_str());
      channel_.add(D3DPIPE_OP_GENERATEMIPS, view.handle());
   });
}

void Device::UpdateSubresource(ID3D10Resource *dest, UINT index, const D3D10_BOX *box,
                               const void *data, UINT row_pitch, UINT slice_pitch)
{
   locked([&] {
      update(Resource::from(*this, dest, "the destination"), index, box,
             {data, row_pitch, slice_pitch});
   });
}

void Device::CopySubresourceRegion(ID3D10Resource *dest, UINT dest_index, UINT x, UINT y, UINT z,
                                   ID3D10Resource *source, UINT source_index, const D3D10_BOX *box)
{
   locked([&] {
      copy_region(Resource::from(*this, dest, "the destination"), dest_index, {x, y, z},
                  Resource::from(*this, source, "the source"), source_index, box);
   });
}

void Device::CopyResource(ID3D10Resource *dest, ID3D10Resource *source)
{
   locked([&] {
      copy_whole(Resource::from(*this, dest, "the destination"),
                 Resource::from(*this, source, "the source"));
   });
}

void Device::ResolveSubresource(ID3D10Resource *dest, UINT dest_index, ID3D10Resource *source,
                                UINT source_index, DXGI_FORMAT format)
{
   locked([&] {
      resolve(Resource::from(*this, dest, "the destination"), dest_index,
              Resource::from(*this, source, "the source"), source_index, format);
   });
}

void Device::Flush()
{
   locked([&] { channel_.flush(); });
}

} // namespace d3dpipe::runtime::d3d10
