// SPDX-License-Identifier: MIT

#include "dp2/textures/stand_in.h"

#include <algorithm>

#include "dp2/textures/monochrome.h"
#include "resource/transfer.h"
#include "util/format/u_format.h"

namespace d3dpipe::dp2 {
namespace {

using d3d::Format;
using resource::Region;

constexpr size_t most_versions = 8;
constexpr uint32_t alpha_bits = 0xff000000;

Format format_of(const resource::Resource &texture)
{
   return Format(texture.desc().format);
}

Region whole_level(const resource::Resource &texture, uint32_t level, uint32_t layer)
{
   const d3dpipe_resource_desc &desc = texture.desc();
   return {texture, level, layer,
           d3dpipe_box{.right = u_minify(desc.width, level),
                       .bottom = u_minify(desc.height, level),
                       .back = u_minify(desc.depth, level)}};
}

/// One number for each texel, in `format`.
std::vector<uint32_t> read_texels(const Region &region, pipe_format format)
{
   std::vector<uint32_t> texels(size_t(region.box.width) * region.box.height * region.box.depth);
   const size_t size = util_format_get_blocksize(format);
   // With room to load a whole number at the last texel.
   std::vector<std::byte> bytes(texels.size() * size + sizeof(uint32_t));
   resource::read_pixels(region.texture.context(), region, {format}, bytes);
   for (size_t i = 0; i < texels.size(); i++)
      texels[i] = load<uint32_t>(&bytes[i * size]) & BITFIELD_MASK(8 * size);
   return texels;
}

std::vector<uint32_t> look_up(std::vector<uint32_t> texels, const Palette &palette, Format format)
{
   const bool own_alpha = format == Format::a8p8;
   for (uint32_t &texel : texels) {
      const uint32_t color = palette[texel & 0xff];
      texel = own_alpha ? (color & ~alpha_bits) | (texel << 16 & alpha_bits) : color;
   }
   return texels;
}

/// The bits of a texel that are no padding.
uint32_t used_bits(pipe_format format)
{
   const auto &description = *util_format_description(format);
   uint32_t bits = 0;
   for (const auto &channel : std::span(description.channel, description.nr_channels)) {
      if (channel.type != UTIL_FORMAT_TYPE_VOID)
         bits |= BITFIELD_MASK(channel.size) << channel.shift;
   }
   return bits;
}

using SignedColor = std::array<int16_t, 4>;

SignedColor to_signed(uint32_t argb)
{
   const auto channel = [argb](int shift) {
      return int16_t(((argb >> shift & 0xff) * INT16_MAX + 127) / 255);
   };
   return {channel(16), channel(8), channel(0), channel(24)};
}

template <class Texel>
void write_texels(const Region &region, const std::vector<Texel> &texels)
{
   resource::write_pixels(region.texture.context(), region, {region.texture.format().layout},
                          std::as_bytes(std::span(texels)));
}

} // namespace

bool can_have_color_key(const resource::Resource &texture)
{
   const auto &layout = *util_format_description(texture.format().layout);
   return texture.desc().type == D3DPIPE_RESOURCE_TEXTURE_2D &&
          !(texture.desc().usage & D3DPIPE_USAGE_RENDER_TARGET) &&
          layout.layout == UTIL_FORMAT_LAYOUT_PLAIN && layout.is_unorm &&
          layout.colorspace == UTIL_FORMAT_COLORSPACE_RGB && util_format_fits_8unorm(&layout);
}

StandIn &StandIn::of(resource::Resource &texture, State &state)
{
   if (!texture.derived)
      texture.derived = std::make_unique<StandIn>(texture, state);
   return *find(texture);
}

void StandIn::discard()
{
   versions_.clear();
   state_.dirty |= Dirty::samplers;
}

shader::TextureKind StandIn::kind() const
{
   if (format_of(texture_) == Format::a1)
      return shader::TextureKind::monochrome;
   return color_key ? shader::TextureKind::keyed : shader::TextureKind::flat;
}

StandIn::Recipe StandIn::current_recipe() const
{
   Recipe recipe{.palette = palette ? *palette : Palette{}};
   if (!palette_has_alpha) {
      for (uint32_t &color : recipe.palette)
         color |= alpha_bits;
   }
   if (format_of(texture_) == Format::a1)
      recipe.kernel = state_.kernel;
   if (color_key && state_.enabled(d3d::RenderState::colorkeyblendenable))
      recipe.keying = Keying::transparent;
   else if (color_key && state_.enabled(d3d::RenderState::colorkeyenable))
      recipe.keying = Keying::discard;
   recipe.color_key = color_key.value_or(0);
   return recipe;
}

resource::Resource &StandIn::sampled()
{
   const Recipe recipe = current_recipe();
   if (recipe.keying == Keying::off && !d3d::needs_stand_in(format_of(texture_)))
      return texture_;

   const auto known = std::ranges::find_if(
      versions_, [&](const Version &version) { return same_bytes(version.recipe, recipe); });
   if (known != versions_.end()) {
      versions_.splice(versions_.begin(), versions_, known);
   } else {
      // Always a new texture: writing to an old one would wait for the draws that read it.
      versions_.push_front({recipe, format_of(texture_) == Format::a1
                                       ? convolve(texture_, recipe.kernel)
                                       : make_colored(recipe)});
      versions_.resize(std::min(versions_.size(), most_versions));
   }
   return *versions_.front().texture;
}

std::unique_ptr<resource::Resource> StandIn::make_colored(const Recipe &recipe) const
{
   // A texel to discard has a negative alpha, since 0 is an alpha that any other can have.
   const bool keyed = recipe.keying != Keying::off;
   const SignedColor hole{0, 0, 0, int16_t(recipe.keying == Keying::discard ? -INT16_MAX : 0)};

   d3dpipe_resource_desc desc = texture_.desc();
   desc.usage = D3DPIPE_USAGE_SAMPLED;
   desc.format = uint32_t(keyed ? Format::q16w16v16u16 : Format::a8r8g8b8);
   auto result = std::make_unique<resource::Resource>(texture_.context(), desc);

   const Format format = format_of(texture_);
   const pipe_format layout = texture_.format().layout;
   const uint32_t compared = used_bits(layout);
   for (uint32_t part = 0; part < desc.levels * desc.layers; part++) {
      const Region from = whole_level(texture_, part % desc.levels, part / desc.levels);
      const Region to = whole_level(*result, part % desc.levels, part / desc.levels);
      const std::vector<uint32_t> texels = read_texels(from, layout);
      const std::vector<uint32_t> colors = d3d::has_palette(format)
                                              ? look_up(texels, recipe.palette, format)
                                              : read_texels(from, PIPE_FORMAT_B8G8R8A8_UNORM);
      if (!keyed) {
         write_texels(to, colors);
         continue;
      }
      std::vector<SignedColor> with_holes(colors.size());
      for (size_t i = 0; i < colors.size(); i++)
         with_holes[i] = (texels[i] ^ recipe.color_key) & compared ? to_signed(colors[i]) : hole;
      write_texels(to, with_holes);
   }
   return result;
}

} // namespace d3dpipe::dp2
