// SPDX-License-Identifier: MIT

#include "runtime/d3d10/view.h"

#include "runtime/d3d10/device.h"

namespace d3dpipe::runtime::d3d10 {
namespace {

void check_format(const Resource &resource, const ViewKind &kind, DXGI_FORMAT wanted)
{
   const d3d::DxgiFormatInfo &format = known_format(wanted), &own = resource.elements();
   const bool for_depth = kind.driver_kind == D3DPIPE_VIEW_DEPTH;
   if (format.is_typeless() || format.is_depth() != for_depth)
      reject("a %s view cannot have the format %s", kind.name,
             d3d::dxgi_format_name(wanted).c_str());
   if (resource.shape().is_buffer() || format.format == own.format)
      return;

   // A back buffer can be drawn to with or without sRGB, whichever it was created as.
   const bool castable =
      own.is_typeless() || (resource.back_buffer_usage && kind.driver_kind == D3DPIPE_VIEW_TARGET);
   if (!castable || format.family != own.family)
      reject("a resource of %s cannot be viewed as %s",
             d3d::dxgi_format_name(resource.shape().format).c_str(),
             d3d::dxgi_format_name(wanted).c_str());
}

} // namespace

View::View(Resource &resource, const ViewKind &kind, const void *desc)
   : Child(resource.device()), resource_(&resource),
     range_(view_range(kind, resource.shape(), desc))
{
   if (!(resource.shape().bind & kind.bind))
      reject("the resource's BindFlags do not allow a %s view", kind.name);
   if ((resource.back_buffer_usage & DXGI_USAGE_READ_ONLY) &&
       kind.driver_kind != D3DPIPE_VIEW_SHADER)
      reject("only a swap chain's first buffer can be drawn to");
   check_format(resource, kind, range_.format);

   handle_ = channel().create(D3DPIPE_OP_CREATEVIEW, d3dpipe_view{.kind = kind.driver_kind,
                                                                  .resource = resource.handle(),
                                                                  .format = range_.format,
                                                                  .dimension = range_.dimension,
                                                                  .first_level = range_.first_level,
                                                                  .levels = range_.levels,
                                                                  .first = range_.first,
                                                                  .count = range_.count});
   resource.view_count++;
}

View::~View()
{
   guarded([&] { device().pipeline().unbind(*this); }, "Release");
   resource_->view_count--;
}

} // namespace d3dpipe::runtime::d3d10
