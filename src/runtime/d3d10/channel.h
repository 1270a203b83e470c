// SPDX-License-Identifier: MIT

// A device's connection to the driver, with what Direct3D 10 adds to it: the lock, predication,
// uploads that run ahead of the batch, and the results of queries.

#pragma once

#include <functional>

#include "d3dpipe/d3d10.h"
#include "runtime/common/query_results.h"

namespace d3dpipe::runtime::d3d10 {

class Channel {
public:
   Channel(bool multithreaded, uint32_t gpu) : mutex_(multithreaded), connection_(10, false, gpu) {}

   bool lost() const { return connection_.lost(); }

   /// Guards the whole device. Hold it for every other call.
   Lock lock() { return Lock(mutex_); }
   OptionalMutex &mutex() { return mutex_; }

   bool supports(const d3dpipe_resource_desc &desc) const { return connection_.supports(desc); }

   wire::Writer &commands() { return connection_.commands(); }

   template <Plain Record>
   void add(uint8_t opcode, const Record &record, Bytes tail = {})
   {
      commands().add(opcode, record, tail);
      flush_if_full();
   }

   /// Creates an object from a record that begins with its handle. Fails if the driver refuses.
   template <Plain Record>
   Handle create(uint8_t opcode, Record record, Bytes tail = {},
                 uint8_t delete_opcode = D3DPIPE_OP_DESTROYOBJECT)
   {
      return flushed().create_checked(delete_opcode, [&](uint32_t handle) {
         std::memcpy(&record, &handle, sizeof handle);
         commands().add(opcode, record, tail);
      });
   }

   void flush();
   void flush_if_full()
   {
      if (commands().size() >= full_batch_size) [[unlikely]]
         flush();
   }

   /// The connection, for the calls that go around the batch.
   Connection &flushed()
   {
      flush();
      return connection_;
   }

   /// Has `upload` write its commands when the batch is submitted. They run before the batch.
   void upload_before_batch(std::function<void(wire::Writer &)> upload);

   void set_predicate(d3dpipe_predicate predicate);

   /// For the runtime's own uploads and copies, which no predicate may drop.
   template <class Body>
   void unpredicated(Body &&body)
   {
      const d3dpipe_predicate predicate = predicate_;
      set_predicate({});
      try {
         body();
      } catch (...) {
         set_predicate(predicate);
         throw;
      }
      set_predicate(predicate);
   }

   /// The query's result, or null if the driver does not have it yet. Does not wait.
   const std::vector<std::byte> *query_result(uint32_t query);
   void forget_query_result(uint32_t query) { query_results_.forget(query); }

private:
   static constexpr size_t full_batch_size = size_t{32} * 1024;

   void run_early_uploads();

   OptionalMutex mutex_;
   Connection connection_;

   std::vector<std::function<void(wire::Writer &)>> early_uploads_;
   wire::Writer early_commands_;

   d3dpipe_predicate predicate_{};
   d3dpipe_predicate predicate_before_batch_{};

   QueryResults query_results_{connection_};
};

} // namespace d3dpipe::runtime::d3d10
