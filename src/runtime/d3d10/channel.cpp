// SPDX-License-Identifier: MIT

#include "runtime/d3d10/channel.h"

namespace d3dpipe::runtime::d3d10 {

void Channel::flush()
{
   if (!early_uploads_.empty())
      run_early_uploads();
   connection_.flush();
   predicate_before_batch_ = predicate_;
}

void Channel::upload_before_batch(std::function<void(wire::Writer &)> upload)
{
   early_uploads_.push_back(std::move(upload));
}

void Channel::run_early_uploads()
{
   const bool predicated = predicate_before_batch_.query;
   early_commands_.clear();
   if (predicated)
      early_commands_.add(D3DPIPE_OP_SETPREDICATE, d3dpipe_predicate{});
   for (const auto &upload : early_uploads_)
      upload(early_commands_);
   if (predicated)
      early_commands_.add(D3DPIPE_OP_SETPREDICATE, predicate_before_batch_);
   early_uploads_.clear();

   d3dpipe_submit_info info{.size = sizeof info,
                            .flags = D3DPIPE_SUBMIT_DEFERRED,
                            .commands = early_commands_.bytes().data(),
                            .command_length = uint32_t(early_commands_.size())};
   connection_.check(d3dpipe_submit(connection_.device(), &info));
}

void Channel::set_predicate(d3dpipe_predicate predicate)
{
   if (!predicate.query && !predicate_.query)
      return;
   commands().add(D3DPIPE_OP_SETPREDICATE, predicate);
   predicate_ = predicate;
}

const std::vector<std::byte> *Channel::query_result(uint32_t query)
{
   flush();
   return query_results_.find(query);
}

} // namespace d3dpipe::runtime::d3d10
