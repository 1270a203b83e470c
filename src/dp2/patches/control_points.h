// SPDX-License-Identifier: MIT

#pragma once

#include "dp2/draw_call.h"
#include "dp2/patches/layout.h"

namespace d3dpipe::dp2 {

/// Reads vertices from a draw's sources into a layout's columns. Buffers stay mapped while it
/// lives.
class ControlPointReader {
public:
   ControlPointReader(const gallium::Context &context, const Layout &layout,
                      std::span<const VertexSource> sources);

   /// Rejects a vertex that does not lie wholly within each of its sources.
   void require(uint64_t vertex) const;

   /// Fills one point. What lies outside its source is zero.
   void read(uint64_t vertex, patch::Vec4 *point) const;

private:
   bool holds(const Layout::Field &field, uint64_t vertex) const;

   const Layout &layout_;
   std::span<const VertexSource> sources_;
   std::array<std::optional<SourceBytes>, max_streams> bytes_;
};

} // namespace d3dpipe::dp2
