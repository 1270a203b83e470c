// SPDX-License-Identifier: MIT

// A device's queries: what CREATEQUERY, ISSUEQUERY and DELETEQUERY do in any API, and the
// responses.

#pragma once

#include <map>
#include <set>

#include "base/handle_table.h"
#include "d3dpipe/dp2.h"
#include "query/query.h"

namespace d3dpipe::query {

class Queries {
public:
   explicit Queries(pipe_context &pipe) : pipe_(pipe) {}

   void create(const d3dpipe_query &record);
   void destroy(uint32_t handle);

   /// Draws that are held back must reach Gallium first. `samples` is that of the render target.
   void issue(const d3dpipe_issue_query &record, uint32_t samples);

   const std::shared_ptr<Query> &at(uint32_t handle) const { return queries_.at(handle); }

   /// Whether a query is open that could tell merged draws from those that were asked for.
   bool counts_vertices() const { return !counting_vertices_.empty(); }

   /// Takes the statistics of a draw with stream output, for a driver that needs them summed.
   void note_streaming(const std::shared_ptr<Query> &statistics);

   /// Waits until every query that has been ended has its result.
   void wait();

   /// Writes the results that are ready and not yet reported, and returns their size. `room` has
   /// at least D3DPIPE_MIN_RESPONSE_CAPACITY bytes.
   size_t respond(std::span<std::byte> room);

private:
   pipe_context &pipe_;
   HandleTable<std::shared_ptr<Query>> queries_{"query"};
   std::map<uint32_t, Query *> unreported_;
   std::set<uint32_t> counting_vertices_, summing_streaming_;
   bool needs_flush_ = false;
};

} // namespace d3dpipe::query
