// SPDX-License-Identifier: MIT

#include "runtime/d3d10/format_support.h"

#include <algorithm>

#include "runtime/dxgi/display_modes.h"

namespace d3dpipe::runtime::d3d10 {
namespace {

using d3d::DxgiFormat;
using d3d::DxgiFormatInfo;
using d3d::DxgiKind;

bool has_texture(const Channel &channel, const DxgiFormatInfo &format, uint32_t type,
                 uint32_t usage = 0, uint32_t samples = 1)
{
   return channel.supports({.type = type,
                            .usage = usage,
                            .format = D3DPIPE_FORMAT_DXGI(uint32_t(format.format)),
                            .width = 4,
                            .height = type == D3DPIPE_RESOURCE_TEXTURE_1D ? 1u : 4u,
                            .samples = samples});
}

bool is_plane(const DxgiFormatInfo &format)
{
   return format.kind == DxgiKind::depth_plane || format.kind == DxgiKind::stencil_plane;
}

uint32_t buffer_support(const DxgiFormatInfo &format)
{
   if (!is_vertex_format(format))
      return 0;

   uint32_t support = D3D10_FORMAT_SUPPORT_BUFFER | D3D10_FORMAT_SUPPORT_IA_VERTEX_BUFFER;
   if (format.format == DxgiFormat::r16_uint || format.format == DxgiFormat::r32_uint)
      support |= D3D10_FORMAT_SUPPORT_IA_INDEX_BUFFER;
   for (const DxgiFormat family :
        {DxgiFormat::r32_typeless, DxgiFormat::r32g32_typeless, DxgiFormat::r32g32b32_typeless,
         DxgiFormat::r32g32b32a32_typeless})
      support |= format.family == family ? D3D10_FORMAT_SUPPORT_SO_BUFFER : 0;
   return support;
}

uint32_t dimension_support(const Channel &channel, const DxgiFormatInfo &format)
{
   uint32_t support =
      D3D10_FORMAT_SUPPORT_TEXTURE2D | D3D10_FORMAT_SUPPORT_MIP | D3D10_FORMAT_SUPPORT_CPU_LOCKABLE;
   if (!format.is_compressed() && has_texture(channel, format, D3DPIPE_RESOURCE_TEXTURE_1D))
      support |= D3D10_FORMAT_SUPPORT_TEXTURE1D;
   if (!format.is_depth() && !is_plane(format) &&
       has_texture(channel, format, D3DPIPE_RESOURCE_TEXTURE_3D))
      support |= D3D10_FORMAT_SUPPORT_TEXTURE3D;
   if (has_texture(channel, format, D3DPIPE_RESOURCE_TEXTURE_CUBE))
      support |= D3D10_FORMAT_SUPPORT_TEXTURECUBE;
   if (format.is_typeless() || format.family != format.format)
      support |= D3D10_FORMAT_SUPPORT_CAST_WITHIN_BIT_LAYOUT;
   return support;
}

uint32_t view_support(const Channel &channel, const DxgiFormatInfo &format)
{
   const auto usable = [&](uint32_t usage) {
      return has_texture(channel, format, D3DPIPE_RESOURCE_TEXTURE_2D, usage);
   };
   const auto when = [](bool condition, uint32_t flags) { return condition ? flags : 0; };
   const bool multisampled = supports_samples(channel, format, 4);
   const bool filtered = format.kind == DxgiKind::real || format.kind == DxgiKind::srgb;

   if (format.is_depth())
      return when(usable(D3DPIPE_USAGE_DEPTH_STENCIL),
                  D3D10_FORMAT_SUPPORT_DEPTH_STENCIL |
                     when(multisampled, D3D10_FORMAT_SUPPORT_MULTISAMPLE_RENDERTARGET));

   const bool compared = format.kind == DxgiKind::depth_plane ||
                         format.format == DxgiFormat::r32_float ||
                         format.format == DxgiFormat::r16_unorm;
   const uint32_t sampling = D3D10_FORMAT_SUPPORT_SHADER_LOAD |
                             when(filtered || compared, D3D10_FORMAT_SUPPORT_SHADER_SAMPLE) |
                             when(compared, D3D10_FORMAT_SUPPORT_SHADER_SAMPLE_COMPARISON);
   const uint32_t drawing =
      D3D10_FORMAT_SUPPORT_RENDER_TARGET |
      when(filtered, D3D10_FORMAT_SUPPORT_BLENDABLE | D3D10_FORMAT_SUPPORT_MIP_AUTOGEN) |
      when(multisampled,
           D3D10_FORMAT_SUPPORT_MULTISAMPLE_RENDERTARGET | D3D10_FORMAT_SUPPORT_MULTISAMPLE_LOAD) |
      when(multisampled && filtered, D3D10_FORMAT_SUPPORT_MULTISAMPLE_RESOLVE) |
      when(dxgi::is_display_format(DXGI_FORMAT(format.format)), D3D10_FORMAT_SUPPORT_DISPLAY);

   return when(usable(D3DPIPE_USAGE_SAMPLED), sampling) |
          when(!is_plane(format) && usable(D3DPIPE_USAGE_RENDER_TARGET), drawing);
}

} // namespace

bool is_vertex_format(const DxgiFormatInfo &format)
{
   constexpr DxgiFormat for_textures_only[] = {
      DxgiFormat::a8_unorm,       DxgiFormat::r9g9b9e5_sharedexp,
      DxgiFormat::b5g6r5_unorm,   DxgiFormat::b5g5r5a1_unorm,
      DxgiFormat::b4g4r4a4_unorm, DxgiFormat::r10g10b10_xr_bias_a2_unorm};

   const bool numeric = format.kind == DxgiKind::real || format.kind == DxgiKind::uint ||
                        format.kind == DxgiKind::sint;
   return numeric && format.block_width == 1 &&
          !std::ranges::count(for_textures_only, format.format);
}

uint32_t format_support(const Channel &channel, const DxgiFormatInfo &format)
{
   uint32_t support = buffer_support(format);
   if (has_texture(channel, format, D3DPIPE_RESOURCE_TEXTURE_2D)) {
      support |= dimension_support(channel, format);
      if (!format.is_typeless())
         support |= view_support(channel, format);
   }
   return support;
}

bool supports_samples(const Channel &channel, const DxgiFormatInfo &format, uint32_t count)
{
   const auto usable = [&](uint32_t usage) {
      return has_texture(channel, format, D3DPIPE_RESOURCE_TEXTURE_2D, usage, count);
   };
   if (count == 1)
      return usable(0);
   return usable(D3DPIPE_USAGE_RENDER_TARGET) || usable(D3DPIPE_USAGE_DEPTH_STENCIL);
}

} // namespace d3dpipe::runtime::d3d10
