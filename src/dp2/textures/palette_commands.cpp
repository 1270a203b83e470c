// SPDX-License-Identifier: MIT

#include "dp2/textures/palette_commands.h"

namespace d3dpipe::dp2 {
namespace {

constexpr size_t max_palettes = 1 << 16;

} // namespace

PaletteCommands::PaletteCommands(Backend &backend, State &state) : backend_(backend), state_(state)
{
   wire::Dispatcher &commands = backend.commands;
   commands.each<d3dpipe_update_palette>(
      D3DPIPE_OP_UPDATEPALETTE, [this](const auto &record, auto &tail) { update(record, tail); });
   commands.each<d3dpipe_set_palette>(D3DPIPE_OP_SETPALETTE,
                                      [this](const auto &record) { attach(record); });
   commands.each<d3dpipe_color_key>(D3DPIPE_OP_SETCOLORKEY,
                                    [this](const auto &record) { set_color_key(record); });
}

const std::shared_ptr<Palette> &PaletteCommands::palette(uint32_t handle)
{
   if (const auto known = palettes_.find(handle); known != palettes_.end())
      return known->second;
   if (!handle)
      reject("a palette cannot have handle 0");
   if (palettes_.size() == max_palettes)
      reject("a device has at most %zu palettes", max_palettes);
   auto black = std::make_shared<Palette>();
   black->fill(0xff000000);
   return palettes_[handle] = std::move(black);
}

void PaletteCommands::update(const d3dpipe_update_palette &record, wire::Cursor &tail)
{
   if (size_t{record.first} + record.count > Palette().size())
      reject("%u entries from number %u pass the palette's 256", record.count, record.first);
   for (uint32_t &color : std::span(*palette(record.palette)).subspan(record.first, record.count))
      color = tail.read<uint32_t>();
   state_.dirty |= Dirty::samplers;
}

void PaletteCommands::attach(const d3dpipe_set_palette &record)
{
   resource::Resource &texture = *backend_.resources.texture(record.surface).resource;
   if (!d3d::has_palette(d3d::Format(texture.desc().format))) {
      if (record.palette)
         reject("texture %u is neither P8 nor A8P8", record.surface);
      return;
   }
   StandIn &stand_in = StandIn::of(texture, state_);
   stand_in.palette = record.palette ? palette(record.palette) : nullptr;
   stand_in.palette_has_alpha = record.palette && record.flags & D3DPIPE_PALETTE_ALPHA;
   state_.dirty |= Dirty::samplers;
}

void PaletteCommands::set_color_key(const d3dpipe_color_key &record)
{
   resource::Resource &texture = *backend_.resources.texture(record.surface).resource;
   if (!can_have_color_key(texture))
      reject("texture %u is a render target, or not 2D with unsigned channels of up to 8 bits",
             record.surface);
   StandIn::of(texture, state_).color_key =
      record.enabled ? std::optional(record.texel) : std::nullopt;
   state_.dirty |= Dirty::samplers | Dirty::shading;
}

} // namespace d3dpipe::dp2
