// SPDX-License-Identifier: MIT

#pragma once

#include <memory>
#include <vector>

#include "pipe/p_context.h"

namespace d3dpipe::gallium {

/// A query of the driver's. Where that counts statistics only one at a time, it is one for each.
class Query {
public:
   Query(pipe_context &pipe, pipe_query_type type);

   /// Whether the driver has PIPE_QUERY_PIPELINE_STATISTICS and PIPE_QUERY_SO_STATISTICS itself.
   /// If not, the latter also counts the primitives of draws without stream output as needed.
   static bool has_whole_statistics(const pipe_screen &screen);

   void begin();
   void end();
   /// False if, without `wait`, the work is not done.
   bool read(bool wait, pipe_query_result &result);

private:
   struct Destroy {
      pipe_context *pipe;
      void operator()(pipe_query *query) const { pipe->destroy_query(pipe, query); }
   };

   void add_part(pipe_query_type type, unsigned index = 0);

   pipe_context &pipe_;
   std::vector<std::unique_ptr<pipe_query, Destroy>> parts_;
};

} // namespace d3dpipe::gallium
