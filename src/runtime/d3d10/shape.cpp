// SPDX-License-Identifier: MIT

#include "runtime/d3d10/shape.h"

#include <algorithm>
#include <bit>

#include "base/error.h"

namespace d3dpipe::runtime::d3d10 {
namespace {

constexpr uint32_t buffer_only_binds = D3D10_BIND_VERTEX_BUFFER | D3D10_BIND_INDEX_BUFFER |
                                       D3D10_BIND_CONSTANT_BUFFER | D3D10_BIND_STREAM_OUTPUT;
constexpr uint32_t sampled_target = D3D10_BIND_SHADER_RESOURCE | D3D10_BIND_RENDER_TARGET;
constexpr uint32_t sharing = D3D10_RESOURCE_MISC_SHARED | D3D10_RESOURCE_MISC_SHARED_KEYEDMUTEX;

constexpr std::pair<uint32_t, uint32_t> usage_of_bind[] = {
   {D3D10_BIND_VERTEX_BUFFER, D3DPIPE_USAGE_VERTICES},
   {D3D10_BIND_INDEX_BUFFER, D3DPIPE_USAGE_INDICES},
   {D3D10_BIND_CONSTANT_BUFFER, D3DPIPE_USAGE_CONSTANTS},
   {D3D10_BIND_SHADER_RESOURCE, D3DPIPE_USAGE_SAMPLED},
   {D3D10_BIND_STREAM_OUTPUT, D3DPIPE_USAGE_STREAM_OUTPUT},
   {D3D10_BIND_RENDER_TARGET, D3DPIPE_USAGE_RENDER_TARGET},
   {D3D10_BIND_DEPTH_STENCIL, D3DPIPE_USAGE_DEPTH_STENCIL},
};

template <class Desc>
Shape with_flags(Shape shape, const Desc &desc)
{
   shape.usage = desc.Usage;
   shape.bind = desc.BindFlags;
   shape.cpu_access = desc.CPUAccessFlags;
   shape.misc = desc.MiscFlags;
   return shape;
}

void check_usage(const Shape &shape, bool has_initial_data)
{
   const bool input_only = shape.bind && !(shape.bind & output_binds);
   switch (shape.usage) {
   case D3D10_USAGE_DEFAULT:
      // Windows lets such textures through, though they can never be mapped.
      if (shape.cpu_access && (shape.is_buffer() || !(shape.bind & sampled_target)))
         reject("a default resource cannot have CPUAccessFlags");
      return;
   case D3D10_USAGE_IMMUTABLE:
      if (!input_only || shape.cpu_access || !has_initial_data)
         reject("an immutable resource needs initial data, input BindFlags and no CPUAccessFlags");
      return;
   case D3D10_USAGE_DYNAMIC:
      if (!input_only || shape.cpu_access != D3D10_CPU_ACCESS_WRITE || shape.subresources() != 1)
         reject("a dynamic resource needs one subresource, input BindFlags and write access only");
      return;
   case D3D10_USAGE_STAGING:
      if (shape.bind || !shape.cpu_access ||
          (shape.cpu_access & ~(D3D10_CPU_ACCESS_READ | D3D10_CPU_ACCESS_WRITE)))
         reject("a staging resource needs read or write access, and no BindFlags");
      return;
   }
   reject("Usage is %u, which is no D3D10_USAGE", shape.usage);
}

void check_buffer(const Shape &shape)
{
   if (!shape.width)
      reject("ByteWidth is 0");
   if (shape.bind & ~(buffer_only_binds | sampled_target))
      reject("a buffer cannot have the BindFlags %#x", shape.bind);
   if (shape.misc & ~D3D10_RESOURCE_MISC_SHARED)
      reject("a buffer cannot have the MiscFlags %#x", shape.misc);
   if (shape.bind & D3D10_BIND_CONSTANT_BUFFER) {
      if (shape.bind != D3D10_BIND_CONSTANT_BUFFER)
         reject("a constant buffer cannot have other BindFlags");
      if (shape.width % 16)
         reject("a constant buffer's ByteWidth, %u, must be a multiple of 16", shape.width);
   }
}

void check_size(Shape &shape)
{
   const bool is_3d = shape.dimension == D3D10_RESOURCE_DIMENSION_TEXTURE3D;
   const uint32_t limit =
      is_3d ? D3D10_REQ_TEXTURE3D_U_V_OR_W_DIMENSION : D3D10_REQ_TEXTURE2D_U_OR_V_DIMENSION;
   const auto [least, most] = std::minmax({shape.width, shape.height, shape.depth});
   if (!least || most > limit)
      reject("the size is %ux%ux%u, and each side must be 1 to %u", shape.width, shape.height,
             shape.depth, limit);
   if (!shape.layers || shape.layers > D3D10_REQ_TEXTURE2D_ARRAY_AXIS_DIMENSION)
      reject("ArraySize is %u, and must be 1 to %u", shape.layers,
             D3D10_REQ_TEXTURE2D_ARRAY_AXIS_DIMENSION);

   const uint32_t full_chain = std::bit_width(most);
   if (shape.levels > full_chain)
      reject("MipLevels is %u, and this size has %u", shape.levels, full_chain);
   if (!shape.levels)
      shape.levels = full_chain;

   const d3d::DxgiFormatInfo &format = shape.elements();
   if (shape.width % format.block_width || shape.height % format.block_height)
      reject("%ux%u is not a whole number of the blocks of %s", shape.width, shape.height,
             d3d::dxgi_format_name(shape.format).c_str());
}

void check_texture_binds(const Shape &shape)
{
   const d3d::DxgiFormatInfo &format = shape.elements();
   if (shape.bind & ~(sampled_target | D3D10_BIND_DEPTH_STENCIL))
      reject("a texture cannot have the BindFlags %#x", shape.bind);
   if (format.is_depth() && (shape.bind & sampled_target))
      reject("%s can be bound as a depth buffer only; use its typeless format",
             d3d::dxgi_format_name(shape.format).c_str());
   if (!(shape.bind & D3D10_BIND_DEPTH_STENCIL))
      return;

   if ((shape.bind & D3D10_BIND_RENDER_TARGET) ||
       shape.dimension == D3D10_RESOURCE_DIMENSION_TEXTURE3D)
      reject("a depth buffer cannot be a render target or a 3D texture");
   if (!format.is_depth() && !(format.is_typeless() && has_depth_member(format)))
      reject("%s is no format for a depth buffer", d3d::dxgi_format_name(shape.format).c_str());
}

void check_texture_misc(const Shape &shape)
{
   constexpr uint32_t known = sharing | D3D10_RESOURCE_MISC_GENERATE_MIPS |
                              D3D10_RESOURCE_MISC_TEXTURECUBE | D3D10_RESOURCE_MISC_GDI_COMPATIBLE;
   const bool is_2d = shape.dimension == D3D10_RESOURCE_DIMENSION_TEXTURE2D;
   if ((shape.misc & ~known) || (shape.misc & sharing) == sharing)
      reject("a texture cannot have the MiscFlags %#x", shape.misc);
   if (shape.is_cube() && (!is_2d || shape.layers != 6 || shape.width != shape.height))
      reject("a cube must be an array of 6 square 2D textures");
   if ((shape.misc & D3D10_RESOURCE_MISC_GENERATE_MIPS) &&
       (shape.bind & sampled_target) != sampled_target)
      reject("GENERATE_MIPS needs the BindFlags SHADER_RESOURCE and RENDER_TARGET");
   if ((shape.misc & D3D10_RESOURCE_MISC_GDI_COMPATIBLE) &&
       (!is_2d || shape.samples.Count != 1 ||
        shape.elements().family != d3d::DxgiFormat::b8g8r8a8_typeless))
      reject("GDI_COMPATIBLE needs a 2D texture of B8G8R8A8 with one sample");
}

void check_samples(const Shape &shape, bool has_initial_data)
{
   if (!shape.samples.Count || shape.samples.Quality)
      reject("SampleDesc is {%u, %u}, and needs a count above 0 and quality 0", shape.samples.Count,
             shape.samples.Quality);
   if (shape.samples.Count > 1 && (shape.levels != 1 || shape.is_cube() || has_initial_data ||
                                   shape.usage != D3D10_USAGE_DEFAULT))
      reject("a multisampled texture needs default usage, one level, no initial data and no cube");
}

} // namespace

D3D10_BOX Shape::extent(uint32_t level) const
{
   const auto side = [&](uint32_t size) { return std::max(size >> level, 1u); };
   return {.right = side(width), .bottom = side(height), .back = side(depth)};
}

const d3d::DxgiFormatInfo &Shape::elements() const
{
   return known_format(is_buffer() ? DXGI_FORMAT_R8_TYPELESS : format);
}

Shape shape_of(const D3D10_BUFFER_DESC &desc)
{
   return with_flags({.dimension = D3D10_RESOURCE_DIMENSION_BUFFER, .width = desc.ByteWidth}, desc);
}

Shape shape_of(const D3D10_TEXTURE1D_DESC &desc)
{
   return with_flags({.dimension = D3D10_RESOURCE_DIMENSION_TEXTURE1D,
                      .width = desc.Width,
                      .levels = desc.MipLevels,
                      .layers = desc.ArraySize,
                      .format = desc.Format},
                     desc);
}

Shape shape_of(const D3D10_TEXTURE2D_DESC &desc)
{
   return with_flags({.dimension = D3D10_RESOURCE_DIMENSION_TEXTURE2D,
                      .width = desc.Width,
                      .height = desc.Height,
                      .levels = desc.MipLevels,
                      .layers = desc.ArraySize,
                      .format = desc.Format,
                      .samples = desc.SampleDesc},
                     desc);
}

Shape shape_of(const D3D10_TEXTURE3D_DESC &desc)
{
   return with_flags({.dimension = D3D10_RESOURCE_DIMENSION_TEXTURE3D,
                      .width = desc.Width,
                      .height = desc.Height,
                      .depth = desc.Depth,
                      .levels = desc.MipLevels,
                      .format = desc.Format},
                     desc);
}

Shape validated(Shape shape, bool has_initial_data)
{
   if (shape.is_buffer()) {
      check_buffer(shape);
   } else {
      check_size(shape);
      check_texture_binds(shape);
      check_texture_misc(shape);
      check_samples(shape, has_initial_data);
   }
   check_usage(shape, has_initial_data);
   return shape;
}

d3dpipe_resource_desc driver_desc(const Shape &shape)
{
   // By D3D10_RESOURCE_DIMENSION.
   constexpr uint32_t types[] = {0, D3DPIPE_RESOURCE_BUFFER, D3DPIPE_RESOURCE_TEXTURE_1D,
                                 D3DPIPE_RESOURCE_TEXTURE_2D, D3DPIPE_RESOURCE_TEXTURE_3D};

   uint32_t usage = shape.usage == D3D10_USAGE_DYNAMIC ? D3DPIPE_USAGE_DYNAMIC : 0;
   for (const auto &[bind, driver_usage] : usage_of_bind)
      usage |= shape.bind & bind ? driver_usage : 0;

   return {.type = shape.is_cube() ? D3DPIPE_RESOURCE_TEXTURE_CUBE : types[shape.dimension],
           .usage = usage,
           .format = shape.is_buffer() ? 0 : D3DPIPE_FORMAT_DXGI(shape.format),
           .width = shape.width,
           .height = shape.height,
           .depth = shape.depth,
           .levels = shape.levels,
           .samples = shape.samples.Count,
           .layers = shape.layers};
}

const d3d::DxgiFormatInfo &known_format(DXGI_FORMAT format)
{
   const d3d::DxgiFormatInfo *info = d3d::find_dxgi_format(format);
   if (!info)
      reject("feature level 10.0 has no format %s", d3d::dxgi_format_name(format).c_str());
   return *info;
}

bool has_depth_member(const d3d::DxgiFormatInfo &format)
{
   return std::ranges::any_of(d3d::dxgi_formats(), [&](const d3d::DxgiFormatInfo &other) {
      return other.family == format.family && other.is_depth();
   });
}

} // namespace d3dpipe::runtime::d3d10
