// SPDX-License-Identifier: MIT

// GDI's structures that hold addresses or handles, between their 32-bit and 64-bit layouts.

#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <span>
#include <string_view>

namespace d3dpipe::bridge {

/// A 64-bit copy of a structure. `layout` has a letter for each of its 32-bit words: `p` for an
/// address or a handle, and `w` for any other. Null stays null.
class Widened {
public:
   Widened(uint32_t *narrow, std::string_view layout) : narrow_(narrow), layout_(layout)
   {
      for_each_word([](uint32_t theirs, uint32_t &ours) { ours = theirs; });
   }

   const void *get() const { return narrow_ ? wide_.data() : nullptr; }

   void copy_back()
   {
      for_each_word([](uint32_t &theirs, uint32_t ours) { theirs = ours; });
   }

private:
   template <class Visit>
   void for_each_word(Visit visit)
   {
      for (size_t from = 0, to = 0; narrow_ && from < layout_.size(); from++) {
         const bool grows = layout_[from] == 'p';
         to += grows ? to % 2 : 0;
         visit(narrow_[from], wide_.at(to));
         to += grows ? 2 : 1;
      }
   }

   uint32_t *narrow_;
   std::string_view layout_;
   alignas(uint64_t) std::array<uint32_t, 16> wide_{};
};

/// OUTLINETEXTMETRICW ends in the offsets of four names, which follow it. Each is an address wide.
inline constexpr size_t outline_names = 4, outline_growth = outline_names * sizeof(uint32_t);

/// Changes the 64-bit layout of those metrics to the 32-bit one, in place.
inline std::span<std::byte> narrow_outline_metrics(std::span<std::byte> metrics)
{
   constexpr size_t offsets_at = 200, names_at = offsets_at + 2 * outline_growth;
   const auto lessen = [&](size_t from, size_t to) {
      uint32_t value;
      std::memcpy(&value, &metrics[from], sizeof value);
      value -= value ? outline_growth : 0;
      std::memcpy(&metrics[to], &value, sizeof value);
   };
   lessen(0, 0);
   for (size_t i = 0; i < outline_names; i++)
      lessen(offsets_at + i * sizeof(uint64_t), offsets_at + i * sizeof(uint32_t));
   std::memmove(&metrics[names_at - outline_growth], metrics.data() + names_at,
                metrics.size() - names_at);
   return metrics.first(metrics.size() - outline_growth);
}

} // namespace d3dpipe::bridge
