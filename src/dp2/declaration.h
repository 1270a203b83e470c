// SPDX-License-Identifier: MIT

#pragma once

#include <array>
#include <memory>
#include <unordered_map>
#include <vector>

#include "d3d/vertex_format.h"

namespace d3dpipe::dp2 {

inline constexpr uint32_t max_streams = 16;
inline constexpr uint32_t max_stride = 2048;

/// Not Direct3D's: a float that is 1 if a wireframe shows the edge that leaves the vertex.
inline constexpr auto edge_flag_usage = d3d::Usage(0xff);

/// A vertex format, from a declaration or an FVF code.
struct Declaration {
   /// Rejects a malformed element. An end marker is dropped.
   explicit Declaration(std::span<const d3d::VertexElement> given);

   /// Unchecked.
   void add(const d3d::VertexElement &element);

   /// Null if there is no such element.
   const d3d::VertexElement *find(d3d::Usage usage, uint32_t index = 0) const;

   std::vector<d3d::VertexElement> elements;
   /// A bit for each stream that an element reads.
   uint32_t streams = 0;
   /// The bytes of each stream that a vertex covers.
   std::array<uint32_t, max_streams> vertex_sizes{};
   /// The position is in pixels already.
   bool transformed = false;
};

using DeclarationRef = std::shared_ptr<const Declaration>;

/// Where a command takes a handle or an FVF code, the handles are odd, and 0 is neither.
constexpr bool is_fvf(uint32_t handle)
{
   return handle && handle % 2 == 0;
}

/// Gives each FVF code one Declaration, so that equal formats are equal pointers.
class Declarations {
public:
   /// Valid until the next call.
   const DeclarationRef &from_fvf(uint32_t fvf);

private:
   std::unordered_map<uint32_t, DeclarationRef> by_fvf_;
};

} // namespace d3dpipe::dp2
