// SPDX-License-Identifier: MIT

#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "base/bytes.h"

struct pipe_context;

namespace d3dpipe::gallium {
class Query;
}

namespace d3dpipe::query {

struct Kind;

/// A result as the API lays it out.
struct Result {
   std::array<uint64_t, 8> words{};
   uint32_t size = 0;

   Bytes bytes() const { return bytes_of(words).first(size); }
};

/// One Direct3D query. Draws that are held back must reach Gallium before begin() and end().
class Query {
public:
   /// `type` is a D3DPIPE_QUERY_*. Fails if it is unknown, or the Gallium driver lacks it.
   Query(pipe_context &pipe, uint32_t type);
   ~Query();
   Query(const Query &) = delete;
   Query &operator=(const Query &) = delete;

   /// Starts afresh. It means nothing to a query of a moment, such as a timestamp.
   void begin();

   /// With no begin(), the span is empty. `samples` is that of the render target.
   void end(uint32_t samples);

   /// Null unless the query has been ended and, without `wait`, its work is done.
   const Result *result(bool wait);

   /// Whether the driver's count of streamed primitives would include other draws too.
   bool overcounts_streaming() const;
   /// Makes the result of this span the sum of the statistics that add_streaming() is given.
   void sum_streaming() { streamed_ = Streamed{}; }
   void add_streaming(std::shared_ptr<Query> statistics);

   bool is_predicate() const;
   bool counts_vertices() const;

private:
   enum class Phase { idle, begun, ended, finished };

   struct Streamed {
      std::vector<std::shared_ptr<Query>> waiting;
      Result sum{{}, 16};

      void add_up();
   };

   void drop_unfinished();

   pipe_context &pipe_;
   const Kind &kind_;
   std::unique_ptr<gallium::Query> query_;
   std::optional<Streamed> streamed_;
   Phase phase_ = Phase::idle;
   uint32_t samples_ = 1;
   Result result_;
};

} // namespace d3dpipe::query
