// SPDX-License-Identifier: MIT

#include "resource/description.h"

#include <algorithm>
#include <bit>

#include "base/error.h"
#include "d3d/enums.h"
#include "d3d/palettes.h"
#include "gallium/dxgi_formats.h"
#include "util/format/u_format.h"

namespace d3dpipe::resource {
namespace {

/// Of a buffer, and of a texture's first level. Gallium's drivers address these in 32 bits.
constexpr uint64_t max_bytes = 1u << 30;

struct Usage {
   uint32_t flag;
   const char *name;
   unsigned buffer_bind, texture_bind;
};

constexpr Usage usages[] = {
   {D3DPIPE_USAGE_VERTICES, "VERTICES", PIPE_BIND_VERTEX_BUFFER, 0},
   {D3DPIPE_USAGE_INDICES, "INDICES", PIPE_BIND_INDEX_BUFFER, 0},
   {D3DPIPE_USAGE_CONSTANTS, "CONSTANTS", PIPE_BIND_CONSTANT_BUFFER, 0},
   {D3DPIPE_USAGE_STREAM_OUTPUT, "STREAM_OUTPUT", PIPE_BIND_STREAM_OUTPUT, 0},
   {D3DPIPE_USAGE_SAMPLED, "SAMPLED", PIPE_BIND_SAMPLER_VIEW, PIPE_BIND_SAMPLER_VIEW},
   {D3DPIPE_USAGE_RENDER_TARGET, "RENDER_TARGET", PIPE_BIND_RENDER_TARGET, PIPE_BIND_RENDER_TARGET},
   {D3DPIPE_USAGE_DEPTH_STENCIL, "DEPTH_STENCIL", 0, PIPE_BIND_DEPTH_STENCIL},
};

unsigned bind_flags(const d3dpipe_resource_desc &desc)
{
   const bool buffer = desc.type == D3DPIPE_RESOURCE_BUFFER;
   uint32_t rest = desc.usage & ~D3DPIPE_USAGE_DYNAMIC;
   unsigned flags = 0;
   for (const Usage &usage : usages) {
      const unsigned bind = buffer ? usage.buffer_bind : usage.texture_bind;
      if (bind && (rest & usage.flag)) {
         flags |= bind;
         rest &= ~usage.flag;
      }
   }
   if (rest)
      reject("a %s cannot have usage 0x%x", buffer ? "buffer" : "texture", rest);
   return flags;
}

pipe_texture_target target_of(const d3dpipe_resource_desc &desc)
{
   switch (desc.type) {
   case D3DPIPE_RESOURCE_BUFFER:
      return PIPE_BUFFER;
   case D3DPIPE_RESOURCE_TEXTURE_1D:
      return desc.layers > 1 ? PIPE_TEXTURE_1D_ARRAY : PIPE_TEXTURE_1D;
   case D3DPIPE_RESOURCE_TEXTURE_2D:
      return desc.layers > 1 ? PIPE_TEXTURE_2D_ARRAY : PIPE_TEXTURE_2D;
   case D3DPIPE_RESOURCE_TEXTURE_3D:
      return PIPE_TEXTURE_3D;
   case D3DPIPE_RESOURCE_TEXTURE_CUBE:
      return PIPE_TEXTURE_CUBE;
   default:
      reject("%u is no resource type", desc.type);
   }
}

void check_shape(const gallium::Screen &screen, const d3dpipe_resource_desc &desc)
{
   const bool buffer = desc.type == D3DPIPE_RESOURCE_BUFFER;
   const bool volume = desc.type == D3DPIPE_RESOURCE_TEXTURE_3D;
   const bool cube = desc.type == D3DPIPE_RESOURCE_TEXTURE_CUBE;
   const bool row = buffer || desc.type == D3DPIPE_RESOURCE_TEXTURE_1D;

   if (!desc.width || (row && desc.height > 1) || (!volume && desc.depth > 1) ||
       (cube && desc.width != desc.height))
      reject("this type of resource cannot measure %ux%ux%u", desc.width, desc.height, desc.depth);
   if ((buffer || volume) && desc.layers > 1)
      reject("this type of resource cannot have layers");
   if (desc.samples > 1 && (desc.type != D3DPIPE_RESOURCE_TEXTURE_2D || desc.levels > 1))
      reject("only a 2D texture with one level can be multisampled");

   const uint32_t extent = std::max({desc.width, desc.height, desc.depth});
   const uint32_t max_levels = buffer ? 1 : std::bit_width(extent);
   if (desc.levels > max_levels)
      reject("%u levels are too many: this resource has room for %u", desc.levels, max_levels);

   const TextureLimits limits = texture_limits(screen);
   const uint32_t limit = volume ? limits.size_3d : cube ? limits.size_cube : limits.size_2d;
   if (!buffer && extent > limit)
      reject("a side of %u is above the limit of %u", extent, limit);
   if (desc.layers > screen->caps.max_texture_array_layers)
      reject("%u layers are above the limit of %u", desc.layers,
             screen->caps.max_texture_array_layers);
}

bool crashes(const gallium::Screen &screen, pipe_format format)
{
   const auto &unpack = *util_format_unpack_description(format);
   return screen.traits().overstates_formats && !unpack.unpack_rgba && !unpack.unpack_rgba_rect &&
          !util_format_is_depth_or_stencil(format);
}

pipe_format choose_storage(const gallium::Screen &screen, const gallium::Format &format,
                           const pipe_resource &wanted, uint32_t samples)
{
   const bool bits = format.layout == PIPE_FORMAT_R1_UNORM;
   if (d3d::needs_stand_in(d3d::Format(format.code)) &&
       (wanted.bind & ~PIPE_BIND_SAMPLER_VIEW || samples > 1 ||
        (bits && (wanted.target != PIPE_TEXTURE_2D || wanted.last_level))))
      fail(D3DPIPE_ERROR_NOT_AVAILABLE, "format %u can only be sampled%s", format.code,
           bits ? ", as a 2D texture of one level" : "");

   for (const pipe_format candidate :
        {bits ? PIPE_FORMAT_NONE : format.layout, format.substitute}) {
      // Any texture can be the source of a copy, which some drivers do by sampling.
      const unsigned bind = wanted.bind ? wanted.bind : PIPE_BIND_SAMPLER_VIEW;
      const unsigned not_for_it = util_format_is_depth_or_stencil(candidate)
                                     ? PIPE_BIND_RENDER_TARGET
                                     : PIPE_BIND_DEPTH_STENCIL;
      // Drivers that sample YUV leave its conversion to the shader.
      if (util_format_is_yuv(candidate) ||
          (bind & PIPE_BIND_RENDER_TARGET && util_format_get_blockwidth(format.layout) > 1))
         continue;
      if (candidate != PIPE_FORMAT_NONE && !(bind & not_for_it) && samples == uint8_t(samples) &&
          !crashes(screen, candidate) &&
          screen.supports(candidate, wanted.target, wanted.nr_samples, bind))
         return candidate;
   }
   fail(D3DPIPE_ERROR_NOT_AVAILABLE, "%s lacks format %u (%s) for this usage with %u sample(s)",
        screen.driver(), format.code, util_format_short_name(format.layout), samples);
}

/// Direct3D 9 cannot read single samples, so four can stand in for two, as llvmpipe needs.
bool needs_four_samples_for_two(const gallium::Screen &screen, const d3dpipe_resource_desc &desc)
{
   return desc.samples == 2 && !gallium::find_dxgi_format(desc.format, false) &&
          !screen.supports(PIPE_FORMAT_B8G8R8A8_UNORM, PIPE_TEXTURE_2D, 2, PIPE_BIND_RENDER_TARGET);
}

/// The least that has room for the levels, so that views of them can be made.
void shrink_to_placeholder(pipe_resource &texture)
{
   texture.width0 = 1u << texture.last_level;
   texture.height0 = texture.target == PIPE_TEXTURE_CUBE ? texture.width0 : 1;
   texture.depth0 = 1;
}

} // namespace

const char *usage_name(uint32_t flag)
{
   return std::ranges::find(usages, flag, &Usage::flag)->name;
}

TextureLimits texture_limits(const gallium::Screen &screen)
{
   const pipe_caps &caps = screen->caps;
   return {caps.max_texture_2d_size, 1u << (caps.max_texture_cube_levels - 1),
           1u << (caps.max_texture_3d_levels - 1)};
}

Description::Description(const gallium::Screen &screen, const d3dpipe_resource_desc &given)
   : desc(given)
{
   for (uint32_t *count : {&desc.height, &desc.depth, &desc.levels, &desc.samples, &desc.layers})
      *count = std::max(*count, 1u);
   if (desc.type == D3DPIPE_RESOURCE_TEXTURE_CUBE)
      desc.layers = 6;

   gallium.target = target_of(desc);
   check_shape(screen, desc);
   gallium.width0 = desc.width;
   gallium.height0 = desc.height;
   gallium.depth0 = desc.depth;
   gallium.array_size = desc.layers;
   gallium.last_level = desc.levels - 1;
   gallium.nr_samples = gallium.nr_storage_samples = desc.samples > 1 ? desc.samples : 0;
   if (needs_four_samples_for_two(screen, desc))
      gallium.nr_samples = gallium.nr_storage_samples = 4;
   gallium.bind = bind_flags(desc);
   gallium.usage = desc.usage & D3DPIPE_USAGE_DYNAMIC ? PIPE_USAGE_DYNAMIC : PIPE_USAGE_DEFAULT;

   if (gallium.target == PIPE_BUFFER) {
      gallium.format = PIPE_FORMAT_R8_UNORM;
      // Without these radeonsi refuses a buffer in slot 0.
      if (gallium.bind & PIPE_BIND_CONSTANT_BUFFER)
         gallium.flags = screen->caps.constbuf0_flags;
   } else {
      format = gallium::find_format(desc.format, desc.usage & D3DPIPE_USAGE_DEPTH_STENCIL);
      if (!format)
         fail(D3DPIPE_ERROR_NOT_AVAILABLE, "format %u is not supported", desc.format);
      gallium.format = choose_storage(screen, *format, gallium, desc.samples);
      if (d3d::Format(desc.format) == d3d::Format::null)
         shrink_to_placeholder(gallium);
   }

   const uint64_t bytes = uint64_t{util_format_get_nblocksx(gallium.format, desc.width)} *
                          util_format_get_nblocksy(gallium.format, desc.height) * desc.depth *
                          desc.layers * desc.samples * util_format_get_blocksize(gallium.format);
   if (bytes > max_bytes)
      fail(D3DPIPE_ERROR_OUT_OF_MEMORY, "a resource of %llu bytes is above the limit of 1 GiB",
           static_cast<unsigned long long>(bytes));
}

} // namespace d3dpipe::resource
