// SPDX-License-Identifier: MIT

#include "runtime/dp2/palettes.h"

#include <algorithm>

#include "runtime/common/arguments.h"

namespace d3dpipe::runtime::dp2 {
namespace {

constexpr uint32_t driver_handle = 1, largest_number = 0xffff;

} // namespace

void Palettes::attach(Connection &connection, uint32_t texture)
{
   connection.commands().add(D3DPIPE_OP_SETPALETTE,
                             d3dpipe_set_palette{driver_handle, D3DPIPE_PALETTE_ALPHA, texture});
}

void Palettes::set(uint32_t number, const PALETTEENTRY *entries)
{
   if (number > largest_number)
      reject("palettes are numbered up to %u, not %u", largest_number, number);
   const auto palette = load<Palette>(&required(entries, "the entries"));
   palettes_[number] = palette;
   if (number == current_)
      send(palette);
}

void Palettes::get(uint32_t number, PALETTEENTRY *entries) const
{
   std::ranges::copy(at(number), &required(entries, "the entries"));
}

void Palettes::select(uint32_t number)
{
   const Palette &palette = at(number);
   if (number != current_)
      send(palette);
   current_ = number;
}

const Palettes::Palette &Palettes::at(uint32_t number) const
{
   const auto found = palettes_.find(number);
   if (found == palettes_.end())
      reject("there is no palette %u", number);
   return found->second;
}

void Palettes::send(const Palette &palette)
{
   std::array<uint32_t, 256> colors;
   std::ranges::transform(palette, colors.begin(), [](const PALETTEENTRY &entry) {
      return uint32_t{entry.peFlags} << 24 | entry.peRed << 16 | entry.peGreen << 8 | entry.peBlue;
   });
   context_.connection.commands().add(
      D3DPIPE_OP_UPDATEPALETTE, d3dpipe_update_palette{driver_handle, 0, 256}, bytes_of(colors));
   context_.connection.flush_if_full();
}

} // namespace d3dpipe::runtime::dp2
