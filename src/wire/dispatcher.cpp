// SPDX-License-Identifier: MIT

#include "wire/dispatcher.h"

namespace d3dpipe::wire {

void Dispatcher::on(uint8_t opcode, Handler handler)
{
   if (handlers_[opcode])
      fail(D3DPIPE_ERROR_INTERNAL, "opcode %u has two handlers", opcode);
   handlers_[opcode] = std::move(handler);
}

void Dispatcher::check_layout(uint8_t opcode, size_t record_size, bool has_tails)
{
   const Token *token = find_token(opcode);
   if (!token || token->record.size() != record_size || bool(token->tails[0].count) != has_tails)
      fail(D3DPIPE_ERROR_INTERNAL, "opcode %u: its handler and the token table disagree", opcode);
}

} // namespace d3dpipe::wire
