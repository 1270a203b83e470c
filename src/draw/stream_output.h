// SPDX-License-Identifier: MIT

// Stream output, and how full it has left each buffer.

#pragma once

#include <array>
#include <vector>

#include "draw/batcher.h"
#include "gallium/ref.h"
#include "query/query.h"

namespace d3dpipe::draw {

/// Where in a buffer the next vertex goes. Gallium keeps that place in a target, on the GPU.
class OutputCursor {
public:
   OutputCursor(gallium::Context &context, pipe_resource *buffer);

   /// `offset` is a multiple of 4.
   void seek(uint32_t offset);

   /// The place in bytes. It may wait for the GPU.
   uint32_t position();

   /// The target, if Gallium would count from it the vertices that a stream at `offset` with
   /// `stride` finds before position(). Otherwise null.
   pipe_stream_output_target *counter_for(uint32_t offset, uint32_t stride) const;

private:
   friend class Capture;

   /// The bytes of one draw, for a driver that cannot tell a target's place.
   struct Tally {
      std::shared_ptr<query::Query> statistics;
      uint32_t primitive_size;
   };

   void add_up_tallies();

   gallium::Context &context_;
   pipe_resource *buffer_;
   gallium::OutputTargetRef target_;
   bool written_ = false; ///< since seek()
   uint32_t stride_ = 0;  ///< of all that was written, or 0 if it varied
   bool tallied_ = false;
   uint32_t tallied_size_ = 0;
   std::vector<Tally> tallies_;
};

struct OutputStream {
   OutputCursor *cursor = nullptr;
   uint32_t stride = 0;
};

/// While this lives, draws are written to the streams.
class Capture {
public:
   /// `list` is the topology of what the last stage makes, as a list without adjacency.
   Capture(gallium::Context &context, Batcher &batcher, const Options &options,
           std::span<const OutputStream, PIPE_MAX_SO_BUFFERS> streams, Topology list);
   Capture(const Capture &) = delete;
   Capture &operator=(const Capture &) = delete;
   ~Capture();

   /// Null if the driver needs none.
   const std::shared_ptr<query::Query> &statistics() const { return statistics_; }

private:
   gallium::Context &context_;
   std::shared_ptr<query::Query> statistics_;
};

} // namespace d3dpipe::draw
