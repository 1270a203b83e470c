// SPDX-License-Identifier: MIT

// Views: a range of a resource, read in some format.

#pragma once

#include "d3d/dxgi_format.h"
#include "d3d10/objects.h"
#include "d3dpipe/d3d10.h"
#include "resource/resource.h"
#include "shader/sm4/program.h"

namespace d3dpipe::d3d10 {

/// Rejects a resource that is no texture in a DXGI format.
const d3d::DxgiFormatInfo &dxgi_format_of(const resource::Resource &texture);

/// Gallium's format for reading `resource` as the DXGI format, where 0 means the resource's own.
/// Rejects a typeless format, and one of another family.
const gallium::Format &view_format(const resource::Resource &resource, uint32_t format);

struct ShaderView final : Object {
   static constexpr char noun[] = "shader view";

   ShaderView(gallium::Context &context, resource::ResourceRef viewed, const d3dpipe_view &record);

   resource::ResourceRef resource;
   sm4::Dimension dimension;
   gallium::ViewRef pipe;
};

/// What target and depth views have in common.
struct Attachment : Object {
   Attachment(gallium::Context &context, resource::ResourceRef viewed, const d3dpipe_view &record,
              unsigned bind);

   resource::ResourceRef resource;
   gallium::SurfaceRef pipe;
   uint32_t width, height, layers;
};

struct TargetView final : Attachment {
   static constexpr char noun[] = "target view";

   TargetView(gallium::Context &context, resource::ResourceRef viewed, const d3dpipe_view &record)
      : Attachment(context, std::move(viewed), record, PIPE_BIND_RENDER_TARGET)
   {
   }
};

struct DepthView final : Attachment {
   static constexpr char noun[] = "depth view";

   DepthView(gallium::Context &context, resource::ResourceRef viewed, const d3dpipe_view &record)
      : Attachment(context, std::move(viewed), record, PIPE_BIND_DEPTH_STENCIL)
   {
   }
};

} // namespace d3dpipe::d3d10
