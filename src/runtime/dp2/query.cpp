// SPDX-License-Identifier: MIT

#include "runtime/dp2/query.h"

#include <algorithm>

#include <d3d9.h>

#include "base/error.h"

namespace d3dpipe::runtime::dp2 {
namespace {

struct QueryInfo {
   uint32_t type, result_size;
   bool has_begin;
};

constexpr QueryInfo queries[] = {
   {D3DPIPE_QUERY_EVENT, 4, false},         {D3DPIPE_QUERY_OCCLUSION, 4, true},
   {D3DPIPE_QUERY_TIMESTAMP, 8, false},     {D3DPIPE_QUERY_TIMESTAMPDISJOINT, 4, true},
   {D3DPIPE_QUERY_TIMESTAMPFREQ, 8, false},
};

QueryInfo describe(uint32_t type)
{
   const auto *info = std::ranges::find(queries, type, &QueryInfo::type);
   return info != std::end(queries) ? *info : QueryInfo{};
}

/// What Windows returns for a query that was never issued.
constexpr std::byte unissued_filler{0xdd};

} // namespace

uint32_t Query::result_size(uint32_t type)
{
   return describe(type).result_size;
}

Query::Query(Context &context, uint32_t type) : Child(context), type_(type)
{
   if (!result_size(type))
      fail(D3DERR_NOTAVAILABLE, "there are no queries of type %u", type);
   handle_ = connection().create_checked(D3DPIPE_OP_DELETEQUERY, [&](uint32_t handle) {
      connection().commands().add(D3DPIPE_OP_CREATEQUERY, d3dpipe_query{handle, type});
   });
}

Query::~Query()
{
   const Lock held = connection().lock();
   context().query_results.forget(handle_.value());
}

void Query::issue(uint32_t flags)
{
   const auto send = [&](uint32_t flag) {
      context().query_results.forget(handle_.value());
      connection().commands().add(D3DPIPE_OP_ISSUEQUERY,
                                  d3dpipe_issue_query{handle_.value(), flag});
      phase_ = flag == D3DPIPE_ISSUE_BEGIN ? Phase::begun : Phase::ended;
   };

   // An end with no begin measures nothing.
   const bool begins = flags & D3DISSUE_BEGIN || (flags & D3DISSUE_END && phase_ != Phase::begun);
   if (begins && describe(type_).has_begin)
      send(D3DPIPE_ISSUE_BEGIN);
   if (flags & D3DISSUE_END)
      send(D3DPIPE_ISSUE_END);
   connection().flush_if_full();
}

bool Query::get_result(std::span<std::byte> data)
{
   if (phase_ == Phase::fresh) {
      std::ranges::fill(data, unissued_filler);
      return true;
   }
   const auto *result =
      phase_ == Phase::ended ? context().query_results.find(handle_.value()) : nullptr;
   if (!result)
      return false;

   std::ranges::fill(data, std::byte{});
   std::copy_n(result->begin(), std::min(result->size(), data.size()), data.begin());
   return true;
}

} // namespace d3dpipe::runtime::dp2
