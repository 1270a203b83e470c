// SPDX-License-Identifier: MIT

#pragma once

#include <functional>
#include <utility>

#include "wire/reader.h"

namespace d3dpipe::wire {

/// Leads each command to the code that registered for its opcode.
class Dispatcher {
public:
   using Handler = std::function<void(const Command &)>;

   /// Calls `handler` once with the whole command.
   void on(uint8_t opcode, Handler handler);

   /// Calls `action(record)` for each record. If the token has tails, it is
   /// `action(record, cursor)`, which must take the record's tails off the cursor.
   template <Plain Record, class Action>
   void each(uint8_t opcode, Action action)
   {
      constexpr bool reads_tails = std::is_invocable_v<Action, Record, Cursor &>;
      check_layout(opcode, sizeof(Record), reads_tails);
      on(opcode, [action](const Command &command) {
         for (Cursor cursor(command.records); cursor.remaining();) {
            const auto record = cursor.read<Record>();
            if constexpr (reads_tails)
               action(record, cursor);
            else
               action(record);
         }
      });
   }

   /// Makes a registered command do nothing while `condition()` holds.
   template <class Condition>
   void skip_when(uint8_t opcode, Condition condition)
   {
      handlers_[opcode] = [condition, handler = handlers_[opcode]](const Command &command) {
         if (!condition())
            handler(command);
      };
   }

   /// Puts `handler` in the place of the opcode's, which it returns.
   Handler replace(uint8_t opcode, Handler handler)
   {
      return std::exchange(handlers_[opcode], std::move(handler));
   }

   /// A token with no handler fails with D3DPIPE_ERROR_NOT_IMPLEMENTED.
   void run(const Command &command) const
   {
      const Handler &handler = handlers_[command.token->opcode];
      if (!handler)
         fail(D3DPIPE_ERROR_NOT_IMPLEMENTED, "not implemented for this device's API");
      handler(command);
   }

private:
   static void check_layout(uint8_t opcode, size_t record_size, bool has_tails);

   std::array<Handler, 256> handlers_;
};

} // namespace d3dpipe::wire
