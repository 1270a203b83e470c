// SPDX-License-Identifier: MIT

// The names by which vertex elements reach vertex shaders, and their results reach pixel shaders.

#pragma once

#include <array>
#include <bit>

#include "d3d/enums.h"

namespace d3dpipe::shader {

struct Semantic {
   d3d::Usage usage;
   uint32_t index = 0;

   bool operator==(const Semantic &) const = default;
};

inline constexpr uint32_t usage_count = uint32_t(d3d::Usage::sample) + 1;
inline constexpr uint32_t usage_index_count = 16;

namespace semantics {
inline constexpr Semantic position{d3d::Usage::position};
inline constexpr Semantic transformed_position{d3d::Usage::positiont};
inline constexpr Semantic normal{d3d::Usage::normal};
inline constexpr Semantic point_size{d3d::Usage::psize};
inline constexpr Semantic diffuse{d3d::Usage::color, 0};
inline constexpr Semantic specular{d3d::Usage::color, 1};
inline constexpr Semantic fog{d3d::Usage::fog};
/// No usage of Direct3D's: the driver adds this element for wireframes that hide edges.
inline constexpr Semantic edge_flag{d3d::Usage(usage_count)};

constexpr Semantic texcoord(uint32_t index)
{
   return {d3d::Usage::texcoord, index};
}
} // namespace semantics

class SemanticSet {
public:
   /// Ignores a semantic that Direct3D does not have.
   void add(Semantic semantic)
   {
      if (exists(semantic))
         indices_[size_t(semantic.usage)] |= 1u << semantic.index;
   }

   bool has(Semantic semantic) const
   {
      return exists(semantic) && (indices_[size_t(semantic.usage)] >> semantic.index & 1);
   }

   /// Visits the members in order of usage, then of index.
   template <class Visitor>
   void for_each(Visitor visit) const
   {
      for (uint32_t usage = 0; usage < usage_count; usage++) {
         for (uint32_t left = indices_[usage]; left; left &= left - 1)
            visit(Semantic{d3d::Usage(usage), uint32_t(std::countr_zero(left))});
      }
   }

   SemanticSet operator&(SemanticSet other) const
   {
      for (uint32_t usage = 0; usage < usage_count; usage++)
         other.indices_[usage] &= indices_[usage];
      return other;
   }

   bool operator==(const SemanticSet &) const = default;

private:
   static bool exists(Semantic semantic)
   {
      return uint32_t(semantic.usage) < usage_count && semantic.index < usage_index_count;
   }

   std::array<uint16_t, usage_count> indices_{};
};

} // namespace d3dpipe::shader
