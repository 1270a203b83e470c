// SPDX-License-Identifier: MIT

// The state that the program has set. A value that changes goes into the batch at once; one that
// does not is dropped here.

#pragma once

#include "base/error.h"
#include "runtime/dp2/snapshot.h"
#include "runtime/dp2/state_writer.h"

namespace d3dpipe::runtime::dp2 {

class Pipeline {
public:
   explicit Pipeline(Context &context);

   template <class Field>
   typename Field::Storage &values()
   {
      return table_.of<Field>().values;
   }

   template <class Field>
   const typename Field::Value &get(uint32_t index = 0)
   {
      return values<Field>()[index];
   }

   /// How many of the field's values this device has.
   template <class Field>
   uint32_t count() const
   {
      if constexpr (requires { Field::hardware_count; })
         return context_.has_software_processing ? Field::count : Field::hardware_count;
      return Field::count;
   }

   /// Goes to the state block that is being recorded, if there is one.
   template <class Field>
   void set(uint32_t index, const typename Field::Value &value)
   {
      if (recording_) [[unlikely]]
         recording_->record<Field>(index, value);
      else
         apply<Field>(index, value);
   }

   /// Takes effect even while a state block is being recorded.
   template <class Field>
   void apply(uint32_t index, const typename Field::Value &value)
   {
      auto &current = values<Field>()[index];
      if (same(current, value))
         return;
      // First, since the old value may hold the last reference to a bound object.
      writer_.write(Field{}, index, value);
      current = value;
   }

   template <class Field>
   void set_constants(uint32_t first, const void *data, uint32_t count)
   {
      const std::span registers = constants<Field>(first, data, count);
      const Bytes bytes(static_cast<const std::byte *>(data), registers.size_bytes());
      if (recording_) [[unlikely]] {
         using Value = typename Field::Value;
         for (uint32_t i = 0; i < count; i++)
            recording_->record<Field>(first + i, load<Value>(&bytes[i * sizeof(Value)]));
      } else if (std::memcmp(registers.data(), data, bytes.size()) != 0) {
         std::memcpy(registers.data(), data, bytes.size());
         context_.connection.commands().add(Field::opcode, d3dpipe_constants{first, count}, bytes);
      }
   }

   template <class Field>
   void get_constants(uint32_t first, void *data, uint32_t count)
   {
      const std::span registers = constants<Field>(first, data, count);
      std::memcpy(data, registers.data(), registers.size_bytes());
   }

   /// Gives an index that has no light the default one, disabled. Not recorded.
   void ensure_light(uint32_t index);

   bool recording() const { return bool(recording_); }
   void begin_recording();
   Snapshot end_recording();

   /// Goes back to a new device's state, the viewport and the scissor aside.
   void reset(bool depth_enabled);

   StateWriter &writer() { return writer_; }

private:
   template <class Field>
   struct Values {
      typename Field::Storage values{};
   };

   /// Floats are compared as bits: the driver must see a NaN or a negative zero.
   template <class T>
   static bool same(const T &a, const T &b)
   {
      if constexpr (Plain<T>)
         return same_bytes(a, b);
      else
         return a == b;
   }

   template <class Field>
   std::span<typename Field::Value> constants(uint32_t first, const void *data, uint32_t count)
   {
      const uint32_t limit = this->count<Field>();
      if (first > limit || count > limit - first)
         reject("%u registers from number %u pass the %u that there are", count, first, limit);
      if (!data)
         reject("the constants are NULL");
      return std::span(values<Field>()).subspan(first, count);
   }

   Context &context_;
   StateWriter writer_;
   field::All::Table<Values> table_;
   std::unique_ptr<Snapshot> recording_;
};

} // namespace d3dpipe::runtime::dp2
