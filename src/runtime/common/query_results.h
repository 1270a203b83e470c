// SPDX-License-Identifier: MIT

#pragma once

#include <unordered_map>
#include <vector>

#include "runtime/common/connection.h"

namespace d3dpipe::runtime {

/// The driver reports each query's result once, to whoever polls. This keeps them by handle.
class QueryResults {
public:
   explicit QueryResults(Connection &connection) : connection_(connection) {}

   /// Call it when a query is issued or deleted.
   void forget(uint32_t query) { results_.erase(query); }

   /// Null if the query has not finished. Unless the result is at hand, this flushes and polls.
   const std::vector<std::byte> *find(uint32_t query, bool wait = false);

private:
   /// Returns whether the driver has more.
   bool store(Bytes responses);

   Connection &connection_;
   std::unordered_map<uint32_t, std::vector<std::byte>> results_;
};

} // namespace d3dpipe::runtime
