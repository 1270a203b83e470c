// SPDX-License-Identifier: MIT

#include "query/queries.h"

#include "pipe/p_context.h"

namespace d3dpipe::query {
namespace {

constexpr size_t header_size = sizeof(d3dpipe_response_header);

static_assert(2 * header_size + sizeof(d3dpipe_query_response) + sizeof(Result::words) <=
              D3DPIPE_MIN_RESPONSE_CAPACITY);

/// Returns the offset after the bytes.
size_t put(std::span<std::byte> room, size_t offset, Bytes bytes)
{
   std::memcpy(room.data() + offset, bytes.data(), bytes.size());
   return offset + bytes.size();
}

} // namespace

void Queries::create(const d3dpipe_query &record)
{
   queries_.check_unused(record.query);
   queries_.insert(record.query, std::make_shared<Query>(pipe_, record.type));
}

void Queries::destroy(uint32_t handle)
{
   queries_.erase(handle);
   unreported_.erase(handle);
   counting_vertices_.erase(handle);
   summing_streaming_.erase(handle);
}

void Queries::issue(const d3dpipe_issue_query &record, uint32_t samples)
{
   Query &query = *queries_.at(record.query);
   if (record.flags & ~(D3DPIPE_ISSUE_BEGIN | D3DPIPE_ISSUE_END))
      reject("unknown flags 0x%x", record.flags);

   if (record.flags & D3DPIPE_ISSUE_BEGIN) {
      unreported_.erase(record.query);
      query.begin();
      if (query.counts_vertices())
         counting_vertices_.insert(record.query);
      if (query.overcounts_streaming()) {
         query.sum_streaming();
         summing_streaming_.insert(record.query);
      }
   }
   if (record.flags & D3DPIPE_ISSUE_END) {
      query.end(samples);
      counting_vertices_.erase(record.query);
      summing_streaming_.erase(record.query);
      unreported_[record.query] = &query;
      needs_flush_ = true;
   }
}

void Queries::note_streaming(const std::shared_ptr<Query> &statistics)
{
   for (const uint32_t handle : summing_streaming_)
      queries_.at(handle)->add_streaming(statistics);
}

void Queries::wait()
{
   for (const auto &[handle, query] : unreported_)
      query->result(true);
}

size_t Queries::respond(std::span<std::byte> room)
{
   if (std::exchange(needs_flush_, false))
      pipe_.flush(&pipe_, nullptr, PIPE_FLUSH_ASYNC);

   size_t size = header_size;
   uint16_t count = 0;
   bool full = false;
   for (auto entry = unreported_.begin(); entry != unreported_.end();) {
      const Result *result = entry->second->result(false);
      if (!result) {
         ++entry;
         continue;
      }
      const d3dpipe_query_response record{entry->first, result->size};
      full = count == UINT16_MAX || size + sizeof record + record.size + header_size > room.size();
      if (full)
         break;
      size = put(room, put(room, size, bytes_of(record)), result->bytes());
      count++;
      entry = unreported_.erase(entry);
   }
   if (!count)
      return 0;

   const d3dpipe_response_header results{{D3DPIPE_OP_RESPONSEQUERY, 0, count}, uint32_t(size)};
   const d3dpipe_response_header more{{D3DPIPE_OP_RESPONSECONTINUE, 0, 0}, header_size};
   put(room, 0, bytes_of(results));
   return full ? put(room, size, bytes_of(more)) : size;
}

} // namespace d3dpipe::query
