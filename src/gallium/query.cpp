// SPDX-License-Identifier: MIT

#include "gallium/query.h"

#include "base/error.h"
#include "pipe/p_screen.h"

namespace d3dpipe::gallium {

Query::Query(pipe_context &pipe, pipe_query_type type) : pipe_(pipe)
{
   const bool whole = has_whole_statistics(*pipe.screen);
   if (type == PIPE_QUERY_PIPELINE_STATISTICS && !whole) {
      for (unsigned index = 0; index <= PIPE_STAT_QUERY_PS_INVOCATIONS; index++)
         add_part(PIPE_QUERY_PIPELINE_STATISTICS_SINGLE, index);
   } else if (type == PIPE_QUERY_SO_STATISTICS && !whole) {
      add_part(PIPE_QUERY_PRIMITIVES_EMITTED);
      add_part(PIPE_QUERY_PRIMITIVES_GENERATED);
   } else {
      add_part(type);
   }
}

bool Query::has_whole_statistics(const pipe_screen &screen)
{
   return screen.caps.query_pipeline_statistics;
}

void Query::add_part(pipe_query_type type, unsigned index)
{
   if (!parts_.emplace_back(pipe_.create_query(&pipe_, type, index), Destroy{&pipe_}))
      fail(D3DPIPE_ERROR_OUT_OF_MEMORY, "the Gallium driver could not create a query");
}

void Query::begin()
{
   for (const auto &part : parts_) {
      if (!pipe_.begin_query(&pipe_, part.get()))
         fail(D3DPIPE_ERROR_OUT_OF_MEMORY, "the Gallium driver could not begin a query");
   }
}

void Query::end()
{
   for (const auto &part : parts_)
      pipe_.end_query(&pipe_, part.get());
}

bool Query::read(bool wait, pipe_query_result &result)
{
   if (parts_.size() == 1)
      return pipe_.get_query_result(&pipe_, parts_[0].get(), wait, &result);

   // Both kinds of statistics are a row of counters.
   for (size_t i = 0; i < parts_.size(); i++) {
      pipe_query_result part{};
      if (!pipe_.get_query_result(&pipe_, parts_[i].get(), wait, &part))
         return false;
      result.pipeline_statistics.counters[i] = part.u64;
   }
   return true;
}

} // namespace d3dpipe::gallium
