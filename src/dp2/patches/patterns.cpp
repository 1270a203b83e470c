// SPDX-License-Identifier: MIT

#include "dp2/patches/patterns.h"

#include <algorithm>
#include <bit>

namespace d3dpipe::dp2 {
namespace {

/// Few enough to be still in the processor's cache when they are uploaded.
constexpr size_t batch_vertices = 1 << 13;
constexpr size_t max_pattern_memory = 32 << 20;
/// About what a driver spends on even the smallest buffer.
constexpr size_t pattern_overhead = 4096;

} // namespace

Pattern::Pattern(Backend &backend, const patch::Counts &counts)
   : context_(backend.context),
     tessellator_(counts, backend.options.patch_weights ? patch::Method::tabulated
                                                        : patch::Method::one_by_one)
{
}

uint32_t Pattern::batch_size() const
{
   return batch_vertices / tessellator_.vertex_count();
}

void Pattern::build_indices(uint32_t patches)
{
   const std::vector<uint16_t> &one = tessellator_.domain().indices;
   std::vector<uint16_t> all;
   all.reserve(patches * one.size());
   for (uint32_t i = 0; i < patches; i++) {
      for (const uint16_t index : one)
         all.push_back(i * tessellator_.vertex_count() + index);
   }

   const Bytes bytes = std::as_bytes(std::span(all));
   indexed_patches_ = 0;
   indices_.emplace(context_, d3dpipe_resource_desc{.size = sizeof(d3dpipe_resource_desc),
                                                    .type = D3DPIPE_RESOURCE_BUFFER,
                                                    .usage = D3DPIPE_USAGE_INDICES,
                                                    .width = uint32_t(bytes.size())});
   indices_->write_bytes(0, bytes, PIPE_MAP_WRITE);
   indexed_patches_ = patches;
}

draw::Draw Pattern::draw_of(uint32_t patches)
{
   if (patches > indexed_patches_)
      build_indices(std::min(std::bit_ceil(patches), batch_size()));
   return {.topology = draw::Topology::triangle_list,
           .count = uint32_t(patches * tessellator_.domain().indices.size()),
           .indices = {sizeof(uint16_t), indices_->shadow().data(), indices_->get()}};
}

size_t Pattern::memory() const
{
   return pattern_overhead + tessellator_.memory() + (indices_ ? 2 * indices_->desc().width : 0);
}

Pattern &Patterns::find(const patch::Counts &counts)
{
   if (!entries_.empty() && entries_.front().counts == counts)
      return entries_.front().pattern;

   trim();
   if (const auto known = by_counts_.find(counts); known != by_counts_.end()) {
      entries_.splice(entries_.begin(), entries_, known->second);
   } else {
      entries_.emplace_front(backend_, counts);
      by_counts_.emplace(counts, entries_.begin());
   }
   return entries_.front().pattern;
}

void Patterns::trim()
{
   if (entries_.empty())
      return;
   // A pattern grows only while it is in use, which is while it is at the front.
   Entry &newest = entries_.front();
   memory_ -= std::exchange(newest.counted_memory, newest.pattern.memory());
   memory_ += newest.counted_memory;

   while (memory_ > max_pattern_memory) {
      memory_ -= entries_.back().counted_memory;
      by_counts_.erase(entries_.back().counts);
      entries_.pop_back();
   }
}

} // namespace d3dpipe::dp2
