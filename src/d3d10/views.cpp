// SPDX-License-Identifier: MIT

#include "d3d10/views.h"

#include <algorithm>

#include "gallium/cleared.h"
#include "gallium/dxgi_formats.h"
#include "util/format/u_format.h"

namespace d3dpipe::d3d10 {
namespace {

using resource::Resource;

struct DimensionInfo {
   d3d::ViewDimension dimension;
   sm4::Dimension declared;
   pipe_texture_target target;
   uint32_t resource_type;
   bool layered;
   bool multisampled;
};

#define ROW(dimension, declared, target, type, ...)                                                \
   {                                                                                               \
      d3d::ViewDimension::dimension, sm4::Dimension::declared, PIPE_##target,                      \
         D3DPIPE_RESOURCE_##type, __VA_ARGS__                                                      \
   }

// clang-format off
constexpr DimensionInfo dimensions[] = {
   ROW(buffer,           buffer,              BUFFER,           BUFFER,       false, false),
   ROW(texture1d,        texture_1d,          TEXTURE_1D,       TEXTURE_1D,   false, false),
   ROW(texture1darray,   texture_1d_array,    TEXTURE_1D_ARRAY, TEXTURE_1D,   true,  false),
   ROW(texture2d,        texture_2d,          TEXTURE_2D,       TEXTURE_2D,   false, false),
   ROW(texture2darray,   texture_2d_array,    TEXTURE_2D_ARRAY, TEXTURE_2D,   true,  false),
   ROW(texture2dms,      texture_2d_ms,       TEXTURE_2D,       TEXTURE_2D,   false, true),
   ROW(texture2dmsarray, texture_2d_ms_array, TEXTURE_2D_ARRAY, TEXTURE_2D,   true,  true),
   ROW(texture3d,        texture_3d,          TEXTURE_3D,       TEXTURE_3D,   false, false),
   ROW(texturecube,      texture_cube,        TEXTURE_CUBE,     TEXTURE_CUBE, true,  false),
};
// clang-format on

const DimensionInfo &dimension_of(const Resource &resource, uint32_t wanted)
{
   const uint32_t type = resource.desc().type;
   const bool multisampled = resource.desc().samples > 1;
   const bool layered = resource.get()->array_size > 1;

   for (const DimensionInfo &row : dimensions) {
      const bool is_face =
         type == D3DPIPE_RESOURCE_TEXTURE_CUBE && row.resource_type == D3DPIPE_RESOURCE_TEXTURE_2D;
      const bool is_own =
         row.resource_type == type && row.layered == layered && row.multisampled == multisampled;
      const bool fits = (row.resource_type == type || is_face) && row.multisampled >= multisampled;
      if (wanted ? uint32_t(row.dimension) == wanted && fits : is_own)
         return row;
   }
   reject("the resource has no view of dimension %u", wanted);
}

struct Range {
   uint32_t first, count;

   uint32_t last() const { return first + count - 1; }
};

/// A count of 0 means the rest.
Range checked_range(uint32_t first, uint32_t count, uint32_t total, const char *what)
{
   if (first >= total || count > total - first)
      reject("the resource has %u %s, too few for %u from %u on", total, what, std::max(count, 1u),
             first);
   return {first, count ? count : total - first};
}

Range element_range(const Resource &buffer, const d3dpipe_view &record, pipe_format format,
                    uint32_t limit)
{
   const uint32_t total = buffer.desc().width / util_format_get_blocksize(format);
   const Range elements = checked_range(record.first, record.count, total, "elements");
   if (elements.count > limit)
      fail(D3DPIPE_ERROR_NOT_AVAILABLE, "this view can have %u elements, not %u", limit,
           elements.count);
   return elements;
}

Range layer_range(const Resource &texture, const d3dpipe_view &record, const DimensionInfo &shape)
{
   const Range layers =
      checked_range(record.first, record.count, texture.get()->array_size, "layers");
   if (shape.target == PIPE_TEXTURE_CUBE && layers.count != 6)
      reject("a view of a cube has 6 layers, not %u", layers.count);
   return {layers.first, shape.layered ? layers.count : 1};
}

void require_support(const gallium::Screen &screen, const Resource &resource,
                     const gallium::Format &format, unsigned bind)
{
   const pipe_resource &raw = *resource.get();
   const bool suits_buffer = util_format_get_blockwidth(format.layout) == 1 &&
                             !util_format_is_depth_or_stencil(format.layout);
   if ((resource.is_buffer() && !suits_buffer) ||
       !screen.supports(format.layout, raw.target, raw.nr_samples, bind))
      fail(D3DPIPE_ERROR_NOT_AVAILABLE, "the driver %s has no such view in format %s",
           screen.driver(), d3d::dxgi_format_name(uint16_t(format.code)).c_str());
}

} // namespace

const d3d::DxgiFormatInfo &dxgi_format_of(const Resource &texture)
{
   const uint32_t code = texture.desc().format;
   const d3d::DxgiFormatInfo *info = d3d::find_dxgi_format(code ^ D3DPIPE_FORMAT_DXGI(0));
   if (texture.is_buffer() || !info)
      reject("the resource is no texture in a DXGI format");
   return *info;
}

const gallium::Format &view_format(const Resource &resource, uint32_t format)
{
   const d3d::DxgiFormatInfo *own = resource.is_buffer() ? nullptr : &dxgi_format_of(resource);
   if (!format && own)
      format = uint32_t(own->format);

   const d3d::DxgiFormatInfo *info = d3d::find_dxgi_format(format);
   const gallium::Format *row = gallium::find_dxgi_format(
      D3DPIPE_FORMAT_DXGI(format), util_format_is_depth_or_stencil(resource.get()->format));
   if (!info || !row || info->is_typeless())
      reject("nothing can be viewed as %s", d3d::dxgi_format_name(format).c_str());
   if (own && own->family != info->family)
      reject("%s cannot be viewed as %s", d3d::dxgi_format_name(uint32_t(own->format)).c_str(),
             d3d::dxgi_format_name(format).c_str());
   return *row;
}

ShaderView::ShaderView(gallium::Context &context, resource::ResourceRef viewed,
                       const d3dpipe_view &record)
   : resource(std::move(viewed))
{
   const DimensionInfo &shape = dimension_of(*resource, record.dimension);
   const gallium::Format &format = view_format(*resource, record.format);
   require_support(context.screen(), *resource, format, PIPE_BIND_SAMPLER_VIEW);
   dimension = shape.declared;

   auto view = gallium::cleared<pipe_sampler_view>();
   view.target = shape.target;
   view.format = format.layout;
   view.swizzle_r = format.swizzle[0];
   view.swizzle_g = format.swizzle[1];
   view.swizzle_b = format.swizzle[2];
   view.swizzle_a = format.swizzle[3];
   if (resource->is_buffer()) {
      const Range elements = element_range(*resource, record, view.format,
                                           context.screen()->caps.max_texel_buffer_elements);
      const uint32_t size = util_format_get_blocksize(view.format);
      view.u.buf = {elements.first * size, elements.count * size};
   } else {
      const Range levels =
         checked_range(record.first_level, record.levels, resource->desc().levels, "levels");
      const Range layers = layer_range(*resource, record, shape);
      view.u.tex.first_level = levels.first;
      view.u.tex.last_level = levels.last();
      view.u.tex.first_layer = layers.first;
      view.u.tex.last_layer = layers.last();
   }
   pipe =
      gallium::ViewRef::adopt(context->create_sampler_view(context.get(), resource->get(), &view));
}

Attachment::Attachment(gallium::Context &context, resource::ResourceRef viewed,
                       const d3dpipe_view &record, unsigned bind)
   : resource(std::move(viewed)), height(1), layers(1)
{
   const bool is_depth = bind == PIPE_BIND_DEPTH_STENCIL;
   const char *role = is_depth ? "a depth buffer" : "a render target";
   const DimensionInfo &shape = dimension_of(*resource, record.dimension);
   const gallium::Format &format = view_format(*resource, record.format);
   if (d3d::find_dxgi_format(uint16_t(format.code))->is_depth() != is_depth)
      reject("%s is no format for %s", d3d::dxgi_format_name(uint16_t(format.code)).c_str(), role);
   require_support(context.screen(), *resource, format, bind);

   auto surface = gallium::cleared<pipe_surface>();
   surface.format = format.layout;
   const d3dpipe_resource_desc &desc = resource->desc();
   if (resource->is_buffer()) {
      if (!context.screen().traits().renders_to_buffers)
         fail(D3DPIPE_ERROR_NOT_AVAILABLE, "the driver %s cannot render to a buffer",
              context.screen().driver());
      const Range elements = element_range(*resource, record, surface.format,
                                           context.screen()->caps.max_texture_2d_size);
      surface.u.buf = {elements.first, elements.last()};
      width = elements.count;
   } else {
      const uint32_t level = checked_range(record.first_level, 1, desc.levels, "levels").first;
      const Range range =
         shape.target == PIPE_TEXTURE_3D
            ? checked_range(record.first, record.count, u_minify(desc.depth, level), "slices")
            : layer_range(*resource, record, shape);
      surface.u.tex.level = level;
      surface.u.tex.first_layer = range.first;
      surface.u.tex.last_layer = range.last();
      width = u_minify(desc.width, level);
      height = u_minify(desc.height, level);
      layers = range.count;
   }
   pipe =
      gallium::SurfaceRef::adopt(context->create_surface(context.get(), resource->get(), &surface));
}

} // namespace d3dpipe::d3d10
