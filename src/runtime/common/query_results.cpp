// SPDX-License-Identifier: MIT

#include "runtime/common/query_results.h"

#include <array>

#include "wire/reader.h"

namespace d3dpipe::runtime {

const std::vector<std::byte> *QueryResults::find(uint32_t query, bool wait)
{
   if (!results_.contains(query)) {
      connection_.flush();
      std::array<std::byte, 4096> responses;
      d3dpipe_submit_info info{.size = sizeof info,
                               .flags = wait ? D3DPIPE_SUBMIT_WAIT_FOR_QUERIES : 0,
                               .responses = responses.data(),
                               .response_capacity = responses.size()};
      do
         connection_.check(d3dpipe_submit(connection_.device(), &info));
      while (store(Bytes(responses).first(info.response_size)));
   }
   const auto result = results_.find(query);
   return result != results_.end() ? &result->second : nullptr;
}

bool QueryResults::store(Bytes responses)
{
   for (wire::Cursor cursor(responses); cursor.remaining();) {
      const auto header = cursor.read<d3dpipe_response_header>().header;
      if (header.opcode == D3DPIPE_OP_RESPONSECONTINUE)
         return true;
      for (uint32_t i = 0; i < header.count; i++) {
         const auto response = cursor.read<d3dpipe_query_response>();
         const Bytes data = cursor.take(response.size);
         results_[response.query].assign(data.begin(), data.end());
      }
   }
   return false;
}

} // namespace d3dpipe::runtime
