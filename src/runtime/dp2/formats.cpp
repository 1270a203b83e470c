// SPDX-License-Identifier: MIT

#include "runtime/dp2/formats.h"

#include <algorithm>

#include <d3d9.h>

namespace d3dpipe::runtime::dp2 {
namespace {

using enum Format;
using enum FormatInfo::Traits;

// clang-format off
constexpr FormatInfo formats[] = {
   {r8g8b8, 3},         {a8r8g8b8, 4, srgb},  {x8r8g8b8, 4, srgb},  {r5g6b5, 2},
   {x1r5g5b5, 2},       {a1r5g5b5, 2},        {a4r4g4b4, 2},        {r3g3b2, 1},
   {a8, 1},             {a8r3g3b2, 2},        {x4r4g4b4, 2},        {a2b10g10r10, 4},
   {a8b8g8r8, 4, srgb}, {x8b8g8r8, 4, srgb},  {g16r16, 4},          {a2r10g10b10, 4},
   {a16b16g16r16, 8},   {a8p8, 2, palette},   {p8, 1, palette},     {l8, 1},
   {a8l8, 2},           {a4l4, 1},            {l16, 2},             {null, 4},

   {v8u8, 2, bump},     {l6v5u5, 2, bump},    {x8l8v8u8, 4, bump},  {q8w8v8u8, 4, bump},
   {v16u16, 4, bump},   {w11v11u10, 4, bump}, {a2w10v10u10, 4, bump},
   {q16w16v16u16, 8, bump},                   {cxv8u8, 2},

   {r16f, 2},           {g16r16f, 4},         {a16b16g16r16f, 8},
   {r32f, 4},           {g32r32f, 8},         {a32b32g32r32f, 16},

   {d16, 2, depth},     {d24x8, 4, depth},
   {df16, 2, depth},    {df24, 4, depth},     {intz, 4, depth | stencil},
   {d15s1, 2, depth | stencil},               {d24s8, 4, depth | stencil},
   {d24x4s4, 4, depth | stencil},             {d24fs8, 4, depth | stencil},
   {d16_lockable, 2, depth | lockable_depth}, {d32f_lockable, 4, depth | lockable_depth},

   {dxt1, 8, srgb, 4, 4},   {dxt2, 16, srgb, 4, 4}, {dxt3, 16, srgb, 4, 4},
   {dxt4, 16, srgb, 4, 4},  {dxt5, 16, srgb, 4, 4},
   {ati1, 8, opaque, 4, 4}, {ati2, 16, opaque, 4, 4},
   {uyvy, 4, 0, 2, 1},      {yuy2, 4, 0, 2, 1},
   {r8g8_b8g8, 4, 0, 2, 1}, {g8r8_g8b8, 4, 0, 2, 1},
   {yv12, 1, planar},       {nv12, 1, planar},      {a1, 1, 0, 8, 1},
};
// clang-format on

constexpr uint32_t most_samples = 16;

} // namespace

const FormatInfo *find_format(Format format)
{
   const auto *info = std::ranges::find(formats, format, &FormatInfo::format);
   return info != std::end(formats) ? info : nullptr;
}

Format driver_format(Format format)
{
   return format == yv12 || format == nv12 ? yuy2 : format;
}

uint32_t resource_type(ImageType type)
{
   constexpr uint32_t types[] = {D3DPIPE_RESOURCE_TEXTURE_2D, D3DPIPE_RESOURCE_TEXTURE_2D,
                                 D3DPIPE_RESOURCE_TEXTURE_CUBE, D3DPIPE_RESOURCE_TEXTURE_3D};
   return types[size_t(type)];
}

bool supports(const Connection &connection, ImageType type, Format format, uint32_t usage,
              uint32_t samples)
{
   const FormatInfo *info = find_format(format);
   if (!info || (info->has(planar) && type != ImageType::surface) ||
       (info->has(opaque) && type == ImageType::surface))
      return false;

   const bool target = usage & D3DUSAGE_RENDERTARGET, depth_target = usage & D3DUSAGE_DEPTHSTENCIL;
   if (info->has(depth) ? target : depth_target)
      return false;
   if (type == ImageType::volume && (target || info->has(depth)))
      return false;
   if (type == ImageType::surface && info->has(depth) && !depth_target)
      return false;

   uint32_t needs =
      type != ImageType::surface || !(target || depth_target) ? D3DPIPE_USAGE_SAMPLED : 0;
   needs |= target ? D3DPIPE_USAGE_RENDER_TARGET : 0;
   needs |= depth_target ? D3DPIPE_USAGE_DEPTH_STENCIL : 0;
   return connection.supports({.type = resource_type(type),
                               .usage = needs,
                               .format = uint32_t(driver_format(format)),
                               .width = 4,
                               .height = 4,
                               .samples = samples});
}

std::vector<uint32_t> sample_counts(const Connection &connection, Format format, uint32_t type)
{
   if (type == D3DMULTISAMPLE_NONE)
      return {1};

   const FormatInfo *info = find_format(format);
   if (!info || info->has(lockable_depth))
      return {};
   const uint32_t usage = info->has(depth) ? D3DUSAGE_DEPTHSTENCIL : D3DUSAGE_RENDERTARGET;

   std::vector<uint32_t> counts;
   for (uint32_t samples = 2; samples <= most_samples; samples *= 2) {
      if ((type == samples || type == D3DMULTISAMPLE_NONMASKABLE) &&
          supports(connection, ImageType::surface, format, usage, samples))
         counts.push_back(samples);
   }
   return counts;
}

} // namespace d3dpipe::runtime::dp2
