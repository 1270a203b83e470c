// SPDX-License-Identifier: MIT

// A device's palettes. The driver has only the current one, which every texture is given.

#pragma once

#include <array>
#include <unordered_map>

#include "runtime/dp2/context.h"

namespace d3dpipe::runtime::dp2 {

class Palettes {
public:
   explicit Palettes(Context &context) : context_(context) {}

   /// Call it for each texture of P8 or A8P8 that the driver gets.
   static void attach(Connection &connection, uint32_t texture);

   /// `entries` are 256, with alpha in their flags.
   void set(uint32_t number, const PALETTEENTRY *entries);
   void get(uint32_t number, PALETTEENTRY *entries) const;

   void select(uint32_t number);
   uint32_t current() const { return current_; }

private:
   using Palette = std::array<PALETTEENTRY, 256>;

   const Palette &at(uint32_t number) const;
   void send(const Palette &palette);

   Context &context_;
   std::unordered_map<uint32_t, Palette> palettes_;
   uint32_t current_ = 0;
};

} // namespace d3dpipe::runtime::dp2
