// SPDX-License-Identifier: MIT

#include "d3d10/copies.h"

#include <algorithm>

#include "d3d10/feature_level.h"
#include "gallium/cleared.h"
#include "gallium/mapping.h"
#include "util/format/u_format.h"
#include "util/u_gen_mipmap.h"

namespace d3dpipe::d3d10 {
namespace {

using resource::Resource;
using Triple = std::array<uint32_t, 3>;

/// One level and layer of a resource. A buffer is one row of bytes.
struct Image {
   Image(Resource &whole, uint32_t level_number, uint32_t layer_number)
      : resource(whole), level(checked(level_number, whole.desc().levels, "level")),
        layer(checked(layer_number, whole.get()->array_size, "layer"))
   {
      const pipe_resource &raw = *whole.get();
      size = {u_minify(raw.width0, level), u_minify(raw.height0, level),
              u_minify(raw.depth0, level)};
      block = {util_format_get_blockwidth(raw.format), util_format_get_blockheight(raw.format), 1};
   }

   /// The box of `blocks` from the pixel `origin` on. A block at an edge may reach past it.
   pipe_box box(const Triple &origin, const Triple &blocks, const char *role) const
   {
      Triple extent;
      for (size_t axis = 0; axis < 3; axis++) {
         const uint64_t end = origin[axis] + uint64_t{blocks[axis]} * block[axis];
         if (origin[axis] % block[axis])
            reject("the %s region begins within a block", role);
         if (end >= uint64_t{size[axis]} + block[axis])
            reject("the region reaches outside the %s, which is %u x %u x %u", role, size[0],
                   size[1], size[2]);
         extent[axis] = std::min<uint64_t>(end, size[axis]) - origin[axis];
      }
      pipe_box result;
      u_box_3d(origin[0], origin[1], origin[2] + layer, extent[0], extent[1], extent[2], &result);
      return result;
   }

   pipe_format format() const { return resource.get()->format; }
   bool is_depth() const { return util_format_is_depth_or_stencil(format()); }
   bool is_plain_colour() const { return !resource.is_buffer() && !is_depth() && block[0] == 1; }

   Resource &resource;
   uint32_t level, layer;
   Triple size, block;
};

/// Cubes are arrays of 2D textures here.
uint32_t kind_of(const Resource &resource)
{
   const uint32_t type = resource.desc().type;
   return type == D3DPIPE_RESOURCE_TEXTURE_CUBE ? D3DPIPE_RESOURCE_TEXTURE_2D : type;
}

void check_copyable(const Resource &dest, const Resource &source)
{
   if (dest.is_buffer() != source.is_buffer())
      reject("only one of the resources is a buffer");
   if (dest.desc().samples != source.desc().samples)
      reject("the resources have different numbers of samples");
   if (dest.is_buffer())
      return;
   const d3d::DxgiFormatInfo &to = dxgi_format_of(dest), &from = dxgi_format_of(source);
   if (!can_copy_between(to, from))
      reject("%s cannot be copied to %s", d3d::dxgi_format_name(uint32_t(from.format)).c_str(),
             d3d::dxgi_format_name(uint32_t(to.format)).c_str());
}

bool overlap(const pipe_box &a, const pipe_box &b)
{
   return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height &&
          b.y < a.y + a.height && a.z < b.z + b.depth && b.z < a.z + a.depth;
}

/// Between blocks and texels, Gallium's copies lose the levels that are smaller than a block.
void copy_blocks(gallium::Context &context, const Image &dest, const pipe_box &to,
                 const Image &source, const pipe_box &from, const Triple &blocks)
{
   const gallium::Mapping in(context, source.resource.get(), source.level, from, PIPE_MAP_READ);
   const gallium::Mapping out(context, dest.resource.get(), dest.level, to, PIPE_MAP_WRITE);
   const size_t row_size = size_t{blocks[0]} * dxgi_format_of(source.resource).block_size;
   for (uint32_t z = 0; z < blocks[2]; z++) {
      for (uint32_t y = 0; y < blocks[1]; y++)
         std::memcpy(out.data() + z * out.slice_pitch() + y * out.row_pitch(),
                     in.data() + z * in.slice_pitch() + y * in.row_pitch(), row_size);
   }
}

/// One format for both sides of a copy, which keeps every bit.
pipe_format common_format(pipe_format a, pipe_format b)
{
   // The same channels let a GPU keep its targets compressed.
   if (util_format_linear(a) == util_format_linear(b))
      return util_format_linear(a);
   constexpr pipe_format by_size[] = {PIPE_FORMAT_R8_UINT, PIPE_FORMAT_R16_UINT,
                                      PIPE_FORMAT_R32_UINT, PIPE_FORMAT_R32G32_UINT,
                                      PIPE_FORMAT_R32G32B32A32_UINT};
   return by_size[util_logbase2(util_format_get_blocksize(a))];
}

void blit_bits(gallium::Context &context, const Image &dest, const pipe_box &to,
               const Image &source, const pipe_box &from)
{
   const pipe_format format = common_format(dest.format(), source.format());
   const pipe_blit_info blit{.dst = {dest.resource.get(), dest.level, to, format},
                             .src = {source.resource.get(), source.level, from, format},
                             .mask = PIPE_MASK_RGBA};
   context->blit(context.get(), &blit);
}

} // namespace

void copy_region(Backend &backend, const d3dpipe_copy_region &record)
{
   const Image dest(*backend.resources.at(record.dest).resource, record.dest_level,
                    record.dest_layer);
   const Image source(*backend.resources.at(record.source).resource, record.source_level,
                      record.source_layer);
   check_copyable(dest.resource, source.resource);

   const d3dpipe_box &box = record.box;
   const Triple begin{box.left, box.top, box.front}, end{box.right, box.bottom, box.back};
   Triple blocks;
   for (size_t axis = 0; axis < 3; axis++) {
      if (begin[axis] >= end[axis])
         return;
      if (end[axis] % source.block[axis] && end[axis] != source.size[axis])
         reject("the source region ends within a block");
      blocks[axis] = (end[axis] - begin[axis] - 1) / source.block[axis] + 1;
   }
   const pipe_box from = source.box(begin, blocks, "source");
   const pipe_box to = dest.box({record.x, record.y, record.z}, blocks, "destination");
   if (&dest.resource == &source.resource && dest.level == source.level && overlap(to, from))
      reject("the source and destination regions overlap");

   backend.batcher.flush();
   // A GPU lays depth out in a way of its own, often with the stencil apart.
   if (dest.block != source.block ||
       (dest.is_depth() != source.is_depth() && dest.resource.desc().samples == 1)) {
      copy_blocks(backend.context, dest, to, source, from, blocks);
   } else if (backend.screen.traits().converting_copies && dest.format() != source.format() &&
              dest.is_plain_colour() && source.is_plain_colour()) {
      blit_bits(backend.context, dest, to, source, from);
   } else {
      backend.context->resource_copy_region(backend.context.get(), dest.resource.get(), dest.level,
                                            to.x, to.y, to.z, source.resource.get(), source.level,
                                            &from);
   }
   if (dest.resource.is_buffer())
      dest.resource.note_gpu_write();
}

void resolve(Backend &backend, const d3dpipe_resolve &record)
{
   const Image dest(*backend.resources.texture(record.dest).resource, record.dest_level,
                    record.dest_layer);
   const Image source(*backend.resources.texture(record.source).resource, 0, record.source_layer);
   if (source.resource.desc().samples == 1 || dest.resource.desc().samples > 1)
      reject("only the source can be multisampled, and must be");
   if (kind_of(dest.resource) != kind_of(source.resource) || dest.size != source.size)
      reject("the source and destination differ in type or size");

   auto blit = gallium::cleared<pipe_blit_info>();
   blit.dst.format = view_format(dest.resource, record.format).layout;
   blit.src.format = view_format(source.resource, record.format).layout;
   if (blit.dst.format != blit.src.format || util_format_is_depth_or_stencil(blit.src.format) ||
       util_format_is_pure_integer(blit.src.format))
      reject("the samples must be colours, and no integers, in one format");
   blit.dst.resource = dest.resource.get();
   blit.dst.level = dest.level;
   blit.dst.box = dest.box({}, dest.size, "destination");
   blit.src.resource = source.resource.get();
   blit.src.box = source.box({}, source.size, "source");
   blit.mask = PIPE_MASK_RGBA;

   backend.batcher.flush();
   backend.context->blit(backend.context.get(), &blit);
}

void generate_mips(Backend &backend, const ShaderView &view)
{
   if (!(view.resource->desc().usage & D3DPIPE_USAGE_RENDER_TARGET))
      reject("the view's resource was created without the usage RENDER_TARGET");
   const pipe_sampler_view &pipe = *view.pipe.get();
   if (view.resource->is_buffer() || util_format_is_pure_integer(pipe.format))
      reject("only a texture that can be filtered has its levels generated");

   const auto &range = pipe.u.tex;
   if (range.first_level == range.last_level)
      return;
   backend.batcher.flush();
   if (!util_gen_mipmap(backend.context.get(), pipe.texture, pipe.format, range.first_level,
                        range.last_level, range.first_layer, range.last_layer,
                        PIPE_TEX_FILTER_LINEAR))
      fail(D3DPIPE_ERROR_NOT_AVAILABLE, "the driver %s cannot render to the view's format",
           backend.screen.driver());
}

} // namespace d3dpipe::d3d10
