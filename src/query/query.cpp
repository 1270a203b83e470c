// SPDX-License-Identifier: MIT

#include "query/query.h"

#include <algorithm>
#include <utility>

#include "base/error.h"
#include "d3d/d3d10_enums.h"
#include "gallium/query.h"
#include "pipe/p_screen.h"

namespace d3dpipe::query {

using Raw = pipe_query_result;

struct Kind {
   d3d::QueryType type;
   pipe_query_type pipe_type;
   bool has_span;
   bool pipe_caps::*cap; ///< null if every driver has it
   Result (*convert)(const Raw &raw, uint32_t samples);
};

namespace {

// Gallium's timestamps are nanoseconds, whatever the hardware counts.
constexpr uint64_t ticks_per_second = 1'000'000'000;

Result always_true(const Raw &, uint32_t)
{
   return {{1}, 4};
}

Result boolean(const Raw &raw, uint32_t)
{
   return {{raw.b}, 4};
}

Result counter(const Raw &raw, uint32_t)
{
   return {{raw.u64}, 8};
}

Result pixels(const Raw &raw, uint32_t samples)
{
   return {{std::min<uint64_t>((raw.u64 + samples - 1) / samples, UINT32_MAX)}, 4};
}

Result frequency(const Raw &, uint32_t)
{
   return {{ticks_per_second}, 8};
}

// No driver ever reports a disjoint span, and zink hangs on the second one that it is asked about.
// A fence stands in, which also holds the answer back until the span's timestamps are there.
Result not_disjoint(const Raw &, uint32_t)
{
   return {{0}, 4};
}

Result frequency_and_not_disjoint(const Raw &, uint32_t)
{
   return {{ticks_per_second, 0}, 16};
}

Result pipeline_statistics(const Raw &raw, uint32_t)
{
   const auto &s = raw.pipeline_statistics;
   return {{s.ia_vertices, s.ia_primitives, s.vs_invocations, s.gs_invocations, s.gs_primitives,
            s.c_invocations, s.c_primitives, s.ps_invocations},
           64};
}

Result output_statistics(const Raw &raw, uint32_t)
{
   const auto &s = raw.so_statistics;
   return {{s.num_primitives_written, s.primitives_storage_needed}, 16};
}

using enum d3d::QueryType;
constexpr bool span = true, moment = false;
constexpr auto occlusion_cap = &pipe_caps::occlusion_query, time_cap = &pipe_caps::query_timestamp;

// clang-format off
constexpr Kind kinds[] = {
   {event,             PIPE_QUERY_GPU_FINISHED,      moment, nullptr,       always_true},
   {occlusion,         PIPE_QUERY_OCCLUSION_COUNTER, span,   occlusion_cap, pixels},
   {timestamp,         PIPE_QUERY_TIMESTAMP,         moment, time_cap,      counter},
   {timestampdisjoint, PIPE_QUERY_GPU_FINISHED,      span,   time_cap,      not_disjoint},
   {timestampfreq,     PIPE_QUERY_GPU_FINISHED,      moment, time_cap,      frequency},

   {d3d10_event,     PIPE_QUERY_GPU_FINISHED,      moment, nullptr,       always_true},
   {d3d10_occlusion, PIPE_QUERY_OCCLUSION_COUNTER, span,   occlusion_cap, counter},
   {d3d10_timestamp, PIPE_QUERY_TIMESTAMP,         moment, time_cap,      counter},
   {d3d10_timestamp_disjoint, PIPE_QUERY_GPU_FINISHED, span, time_cap, frequency_and_not_disjoint},
   {d3d10_pipeline_statistics, PIPE_QUERY_PIPELINE_STATISTICS, span,
    &pipe_caps::query_pipeline_statistics, pipeline_statistics},
   {d3d10_occlusion_predicate, PIPE_QUERY_OCCLUSION_PREDICATE, span, occlusion_cap, boolean},
   {d3d10_so_statistics, PIPE_QUERY_SO_STATISTICS, span, &pipe_caps::stream_output_pause_resume,
    output_statistics},
   {d3d10_so_overflow_predicate, PIPE_QUERY_SO_OVERFLOW_PREDICATE, span,
    &pipe_caps::query_so_overflow, boolean},
};
// clang-format on

const Kind &find_kind(const pipe_screen &screen, uint32_t type)
{
   const Kind *kind = std::ranges::find(kinds, d3d::QueryType{type}, &Kind::type);
   if (kind == std::end(kinds))
      fail(D3DPIPE_ERROR_NOT_AVAILABLE, "there is no query type %u", type);
   const bool in_parts = kind->pipe_type == PIPE_QUERY_PIPELINE_STATISTICS &&
                         screen.caps.query_pipeline_statistics_single;
   if (kind->cap && !(screen.caps.*kind->cap) && !in_parts)
      fail(D3DPIPE_ERROR_NOT_AVAILABLE, "the Gallium driver lacks query type %u", type);
   return *kind;
}

} // namespace

Query::Query(pipe_context &pipe, uint32_t type)
   : pipe_(pipe), kind_(find_kind(*pipe.screen, type)),
     query_(std::make_unique<gallium::Query>(pipe, kind_.pipe_type))
{
}

Query::~Query()
{
   if (phase_ == Phase::begun)
      query_->end();
}

// llvmpipe's threads would go on adding the old span's counts to a query that is used again.
void Query::drop_unfinished()
{
   if (phase_ == Phase::begun)
      end(1);
   if (phase_ == Phase::ended)
      query_ = std::make_unique<gallium::Query>(pipe_, kind_.pipe_type);
}

void Query::begin()
{
   drop_unfinished();
   phase_ = Phase::idle;
   streamed_.reset();
   if (!kind_.has_span)
      return;
   if (kind_.pipe_type != PIPE_QUERY_GPU_FINISHED)
      query_->begin();
   phase_ = Phase::begun;
}

void Query::end(uint32_t samples)
{
   if (phase_ != Phase::begun)
      begin();
   query_->end();
   samples_ = std::max(samples, 1u);
   phase_ = Phase::ended;
}

const Result *Query::result(bool wait)
{
   Raw raw{};
   if (phase_ == Phase::ended && query_->read(wait, raw)) {
      if (streamed_)
         streamed_->add_up();
      result_ = streamed_ ? streamed_->sum : kind_.convert(raw, samples_);
      phase_ = Phase::finished;
   }
   return phase_ == Phase::finished ? &result_ : nullptr;
}

bool Query::overcounts_streaming() const
{
   return kind_.pipe_type == PIPE_QUERY_SO_STATISTICS &&
          !gallium::Query::has_whole_statistics(*pipe_.screen);
}

void Query::add_streaming(std::shared_ptr<Query> statistics)
{
   constexpr size_t max_waiting = 256;
   if (streamed_->waiting.size() == max_waiting)
      streamed_->add_up();
   streamed_->waiting.push_back(std::move(statistics));
}

void Query::Streamed::add_up()
{
   for (const std::shared_ptr<Query> &statistics : std::exchange(waiting, {})) {
      if (const Result *part = statistics->result(true)) {
         sum.words[0] += part->words[0];
         sum.words[1] += part->words[1];
      }
   }
}

bool Query::counts_vertices() const
{
   return kind_.pipe_type == PIPE_QUERY_PIPELINE_STATISTICS;
}

bool Query::is_predicate() const
{
   return kind_.convert == boolean;
}

} // namespace d3dpipe::query
