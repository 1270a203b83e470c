// SPDX-License-Identifier: MIT

#include "resource/resource.h"

#include <algorithm>
#include <atomic>

#include "gallium/mapping.h"
#include "resource/description.h"
#include "util/format/u_format.h"
#include "util/u_sampler.h"
#include "util/u_surface.h"

namespace d3dpipe::resource {
namespace {

/// Each resource counts its versions up from a base of its own.
uint64_t first_version()
{
   static std::atomic<uint64_t> resources;
   return ++resources << 36;
}

void fill_with_zeros(const gallium::Context &context, pipe_resource *resource)
{
   // A GPU clears what it can render to far faster than it takes an upload.
   const bool by_clearing =
      resource->nr_samples > 1 ||
      (!context.screen().traits().software && resource->target != PIPE_BUFFER &&
       (resource->bind & (PIPE_BIND_RENDER_TARGET | PIPE_BIND_DEPTH_STENCIL)));
   for (unsigned level = 0; level <= resource->last_level; level++) {
      pipe_box box;
      u_box_3d(0, 0, 0, u_minify(resource->width0, level), u_minify(resource->height0, level),
               util_num_layers(resource, level), &box);
      if (by_clearing) {
         const std::array<uint32_t, 4> texel{};
         context->clear_texture(context.get(), resource, level, &box, texel.data());
         continue;
      }

      const gallium::Mapping mapping(context, resource, level, box,
                                     PIPE_MAP_WRITE | PIPE_MAP_DISCARD_RANGE);
      const unsigned rows = util_format_get_nblocksy(resource->format, box.height);
      for (int slice = 0; slice < box.depth; slice++) {
         for (unsigned row = 0; row < rows; row++) {
            std::memset(mapping.data() + slice * mapping.slice_pitch() + row * mapping.row_pitch(),
                        0, util_format_get_stride(resource->format, box.width));
         }
      }
   }
}

/// Grows `cache` as needed.
template <class T>
T &slot(std::vector<T> &cache, size_t index)
{
   if (index >= cache.size())
      cache.resize(index + 1);
   return cache[index];
}

} // namespace

Resource::Resource(gallium::Context &context, const d3dpipe_resource_desc &desc)
   : context_(context), version_(first_version())
{
   const gallium::Screen &screen = context.screen();
   const Description description(screen, desc);
   desc_ = description.desc;
   format_ = description.format;
   resource_ =
      gallium::ResourceRef::adopt(screen->resource_create(screen.get(), &description.gallium));
   fill_with_zeros(context, get());

   if (desc.usage & D3DPIPE_USAGE_INDICES)
      shadow_.resize(desc.width);
}

void Resource::require_part(uint32_t level, uint32_t layer) const
{
   if (level >= desc_.levels || layer >= desc_.layers)
      reject("there is no level %u, layer %u: the texture has %u level(s) and %u layer(s)", level,
             layer, desc_.levels, desc_.layers);
}

void Resource::require_box(uint32_t level, const d3dpipe_box &box) const
{
   const uint32_t width = u_minify(desc_.width, level), height = u_minify(desc_.height, level);
   const uint32_t depth = u_minify(desc_.depth, level);
   if (box.left >= box.right || box.top >= box.bottom || box.front >= box.back ||
       box.right > width || box.bottom > height || box.back > depth)
      reject("the box (%d,%d,%d)-(%d,%d,%d) is empty or outside the level's %ux%ux%u", box.left,
             box.top, box.front, box.right, box.bottom, box.back, width, height, depth);
}

void Resource::write_bytes(uint32_t offset, Bytes data, unsigned usage)
{
   const uint32_t end = offset + data.size();
   if (usage & PIPE_MAP_DISCARD_WHOLE_RESOURCE) {
      queued_ = {};
   } else if (!usage || (offset < queued_.end && queued_.begin < end)) {
      usage = 0;
      note_queued_write(offset, end);
   }
   context_->buffer_subdata(context_.get(), get(), usage, offset, data.size(), data.data());
   if (!shadow_.empty())
      std::ranges::copy(data, shadow_.begin() + offset);
   version_++;
}

void Resource::note_queued_write(uint32_t begin, uint32_t end)
{
   if (!context_.screen().traits().software)
      queued_ = {std::min(queued_.begin, begin), std::max(queued_.end, end)};
}

void Resource::note_gpu_write()
{
   note_queued_write(0, desc_.width);
   shadow_is_stale_ = !shadow_.empty();
   version_++;
}

void Resource::refresh_shadow()
{
   if (!std::exchange(shadow_is_stale_, false))
      return;
   context_.counters.stalls++;
   pipe_buffer_read(context_.get(), get(), 0, shadow_.size(), shadow_.data());
}

draw::OutputCursor &Resource::output_cursor()
{
   if (!output_cursor_)
      output_cursor_ = std::make_unique<draw::OutputCursor>(context_, get());
   return *output_cursor_;
}

pipe_format Resource::view_format(bool srgb, unsigned bind) const
{
   const pipe_resource &resource = *get();
   // Direct3D has no sRGB form of 16-bit pixels.
   srgb &= util_format_get_blocksizebits(resource.format) != 16;
   const pipe_format wanted = srgb ? util_format_srgb(resource.format) : PIPE_FORMAT_NONE;
   const bool usable =
      wanted != PIPE_FORMAT_NONE &&
      context_.screen().supports(wanted, resource.target, resource.nr_samples, bind);
   return usable ? wanted : resource.format;
}

pipe_sampler_view *Resource::view(bool srgb, uint32_t level)
{
   level = std::min(level, desc_.levels - 1);
   gallium::ViewRef &view = slot(views_, level * 2 + srgb);
   if (!view) {
      pipe_sampler_view wanted;
      u_sampler_view_default_template(&wanted, get(), view_format(srgb, PIPE_BIND_SAMPLER_VIEW));
      wanted.u.tex.first_level = level;
      wanted.swizzle_r = format_->swizzle[0];
      wanted.swizzle_g = format_->swizzle[1];
      wanted.swizzle_b = format_->swizzle[2];
      wanted.swizzle_a = format_->swizzle[3];
      view = gallium::ViewRef::adopt(context_->create_sampler_view(context_.get(), get(), &wanted));
   }
   return view.get();
}

pipe_surface *Resource::surface(uint32_t level, uint32_t layer, bool srgb)
{
   gallium::SurfaceRef &surface = slot(surfaces_, (layer * desc_.levels + level) * 2 + srgb);
   if (!surface) {
      pipe_surface wanted;
      u_surface_default_template(&wanted, get());
      wanted.format = view_format(srgb, PIPE_BIND_RENDER_TARGET);
      wanted.u.tex = {level, layer, layer};
      surface =
         gallium::SurfaceRef::adopt(context_->create_surface(context_.get(), get(), &wanted));
   }
   return surface.get();
}

Surface Surface::part(uint32_t levels, uint32_t layers) const
{
   // A sum that would wrap is out of range as it stands.
   Surface result{resource, std::max(level + levels, levels), std::max(layer + layers, layers)};
   resource->require_part(result.level, result.layer);
   return result;
}

} // namespace d3dpipe::resource
