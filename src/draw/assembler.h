// SPDX-License-Identifier: MIT

// Direct3D 10's input assembler, on any Gallium driver. A draw goes on as it is where the driver is
// known to assemble it as Direct3D does. Any other is rewritten as one list of its complete
// primitives, which every driver reads alike, and which keeps vertex and primitive ids.

#pragma once

#include <map>
#include <vector>

#include "draw/batcher.h"

namespace d3dpipe::draw {

/// What can tell one form of a draw from another that has the same pixels.
struct Observers {
   bool geometry_shader = false;
   bool stream_output = false;
   bool numbering = false; ///< vertex or primitive ids, or counts of vertices
};

/// The memory that a draw's indices come from.
struct IndexSource {
   uint32_t size = 0;               ///< bytes in an index, or 0 for a draw without
   Bytes contents;                  ///< of the whole buffer; indices past the end read as 0
   uint32_t offset = 0;             ///< of index 0, in bytes
   pipe_resource *buffer = nullptr; ///< has the same contents
   uint64_t version = 0;            ///< tells these contents from all others
};

class Assembler {
public:
   /// The most vertices or indices in a draw. Its list then takes at most 1 GiB.
   static constexpr uint32_t max_count = 1 << 26;

   Assembler(const gallium::Screen &screen, Batcher &batcher, const Options &options);

   /// The all-ones index cuts. `draw.indices` is not read.
   void draw(Draw draw, const IndexSource &source, Observers observers);

   /// Whether the driver can be given this topology, if there are no cuts.
   bool is_native(Topology topology, Observers observers) const;

private:
   struct ListKey {
      uint64_t version;
      uint32_t index_size, offset, first, count;
      Topology topology, list;

      auto operator<=>(const ListKey &) const = default;
   };
   using List = std::vector<uint32_t>;

   bool cuts_natively(Topology topology) const;
   bool prefers_lists(const Draw &draw, Observers observers) const;
   void draw_as_list(const Draw &draw, const IndexSource &source, Observers observers);
   const List &list_for(const Draw &draw, const IndexSource &source, Topology list);
   void send(const Draw &draw, Observers observers);

   Batcher &batcher_;
   const Options &options_;
   const pipe_caps &caps_;
   const gallium::Driver &traits_;

   List small_list_;
   std::map<ListKey, List> kept_lists_;
   size_t kept_indices_ = 0;
};

} // namespace d3dpipe::draw
