// SPDX-License-Identifier: MIT

#include "present/frame.h"

#include <cstring>

#include "d3d/gamma.h"
#include "gallium/mapping.h"
#include "util/format/u_format.h"

namespace d3dpipe::present {
namespace {

constexpr pipe_format window_format = PIPE_FORMAT_B8G8R8X8_UNORM;

resource::Region checked_source(const resource::Surface &surface, const d3dpipe_present_info &info)
{
   const resource::Resource &texture = *surface.resource;
   const pipe_format format = texture.get()->format;
   if (texture.desc().type != D3DPIPE_RESOURCE_TEXTURE_2D || texture.desc().samples > 1)
      reject("resource %u is not a 2D texture with one sample a pixel", info.resource);
   if (util_format_is_depth_or_stencil(format) || util_format_is_pure_integer(format))
      reject("resource %u holds %s, not colours", info.resource, util_format_short_name(format));
   const auto [left, top, right, bottom] = info.source;
   return {texture,
           surface.level,
           surface.layer,
           {uint32_t(left), uint32_t(top), uint32_t(right), uint32_t(bottom), 0, 1}};
}

Size checked_size(const d3dpipe_rect &dest, int64_t longest_side)
{
   const int64_t width = int64_t{dest.right} - dest.left, height = int64_t{dest.bottom} - dest.top;
   if (width <= 0 || height <= 0 || width > longest_side || height > longest_side ||
       int16_t(dest.left) != dest.left || int16_t(dest.top) != dest.top)
      reject("the destination (%d,%d)-(%d,%d) is empty, has a side above %d, or begins beyond "
             "16 bits",
             dest.left, dest.top, dest.right, dest.bottom, int(longest_side));
   return {uint32_t(width), uint32_t(height)};
}

gallium::ResourceRef create_texture(pipe_screen &screen, pipe_format format, Size size,
                                    unsigned bind)
{
   const pipe_resource wanted{.width0 = size.width,
                              .height0 = uint16_t(size.height),
                              .depth0 = 1,
                              .array_size = 1,
                              .format = format,
                              .target = PIPE_TEXTURE_2D,
                              .bind = PIPE_BIND_SAMPLER_VIEW | bind};
   return gallium::ResourceRef::adopt(screen.resource_create(&screen, &wanted));
}

bool is_bgr(pipe_format format)
{
   return format == PIPE_FORMAT_B8G8R8A8_UNORM || format == window_format;
}

bool is_rgb(pipe_format format)
{
   return format == PIPE_FORMAT_R8G8B8A8_UNORM || format == PIPE_FORMAT_R8G8B8X8_UNORM;
}

template <class Words>
void swap_red_and_blue(uint32_t *to, const std::byte *from)
{
   Words words;
   std::memcpy(&words, from, sizeof words);
   words = (words & 0xff) << 16 | (words & 0xff00) | (words >> 16 & 0xff);
   std::memcpy(to, &words, sizeof words);
}

/// Nearly every Direct3D 10 frame needs this, and Mesa's converters take two passes over it.
void copy_rgb_row(uint32_t *to, const std::byte *from, size_t width)
{
   using FourWords [[gnu::vector_size(16)]] = uint32_t;
   size_t x = 0;
   for (; x + 4 <= width; x += 4)
      swap_red_and_blue<FourWords>(to + x, from + x * 4);
   for (; x < width; x++)
      swap_red_and_blue<uint32_t>(to + x, from + x * 4);
}

} // namespace

Frame::Frame(gallium::Context &context, const resource::Surface &texture,
             const d3dpipe_present_info &info, const d3dpipe_gamma_ramp *gamma)
   : context_(context), source_(checked_source(texture, info)),
     size_(checked_size(info.dest, context.screen()->caps.max_texture_2d_size)), gamma_(gamma)
{
}

gallium::ResourceRef Frame::create_target(unsigned bind) const
{
   return create_texture(*context_.screen().get(), window_format, size_,
                         PIPE_BIND_RENDER_TARGET | bind);
}

void Frame::draw_into(pipe_resource &target) const
{
   pipe_resource *texture = source_.texture.get();
   const bool stretched = size_ != Size{uint32_t(source_.box.width), uint32_t(source_.box.height)};
   pipe_blit_info blit{
      .dst = {&target,
              0,
              {},
              util_format_is_float(texture->format) ? util_format_srgb(window_format)
                                                    : window_format},
      .src = {texture, source_.level, source_.box, util_format_linear(texture->format)},
      .mask = PIPE_MASK_RGBA,
      .filter = stretched ? PIPE_TEX_FILTER_LINEAR : PIPE_TEX_FILTER_NEAREST,
   };
   u_box_origin_2d(size_.width, size_.height, &blit.dst.box);

   // The filter would reach the pixels around a part of a texture, so that is cut out first.
   gallium::ResourceRef part;
   if (stretched && (uint32_t(source_.box.width) != u_minify(texture->width0, source_.level) ||
                     uint32_t(source_.box.height) != u_minify(texture->height0, source_.level))) {
      part = create_texture(*context_.screen().get(), texture->format,
                            {uint32_t(source_.box.width), uint32_t(source_.box.height)}, 0);
      context_->resource_copy_region(context_.get(), part.get(), 0, 0, 0, 0, texture, source_.level,
                                     &source_.box);
      blit.src.resource = part.get();
      blit.src.level = 0;
      u_box_origin_2d(source_.box.width, source_.box.height, &blit.src.box);
   }
   context_->blit(context_.get(), &blit);
}

void Frame::copy_to(std::span<uint32_t> pixels, gallium::ResourceRef &scratch) const
{
   pipe_resource *texture = source_.texture.get();
   pipe_format format = util_format_linear(texture->format);
   uint32_t level = source_.level;
   pipe_box box = source_.box;
   if (size_ != Size{uint32_t(box.width), uint32_t(box.height)} ||
       !(is_bgr(format) || is_rgb(format))) {
      if (!scratch || size_ != Size{scratch->width0, scratch->height0})
         scratch = create_target(0);
      texture = scratch.get();
      draw_into(*texture);
      format = window_format;
      level = 0;
      u_box_origin_2d(size_.width, size_.height, &box);
   }

   const gallium::Mapping mapping(context_, texture, level, box, PIPE_MAP_READ);
   for (size_t y = 0; y < size_.height; y++) {
      const std::span row = pixels.subspan(y * size_.width, size_.width);
      const std::byte *from = mapping.data() + y * mapping.row_pitch();
      if (is_rgb(format))
         copy_rgb_row(row.data(), from, row.size());
      else
         std::memcpy(row.data(), from, row.size_bytes());
      if (gamma_)
         d3d::apply(*gamma_, row);
   }
}

} // namespace d3dpipe::present
