// SPDX-License-Identifier: MIT

// A runtime's end of the C ABI: the driver's device, the handles in use, and the batch of commands
// that has not crossed the bridge yet. Hold `lock()` while using it.

#pragma once

#include <memory>
#include <utility>
#include <vector>

#include "d3dpipe/d3dpipe.h"
#include "runtime/common/mutex.h"
#include "wire/writer.h"

namespace d3dpipe::runtime {

class Connection;

/// The bytes of one WRITEBUFFER or WRITETEXTURE, so that a large upload does not double its memory.
inline constexpr uint32_t largest_write = 1024 * 1024;

/// Turns a failure of the C ABI into an Error with the driver's message.
void check(d3dpipe_result result);

/// The name of an object in the driver. Dropping it queues the command that deletes the object.
class Handle {
public:
   Handle() = default;
   Handle(Handle &&other) noexcept { swap(other); }
   Handle &operator=(Handle other) noexcept
   {
      swap(other);
      return *this;
   }
   ~Handle();

   /// Always odd, since DP2 tells a declaration from an FVF code by bit 0. An empty handle gives 0.
   uint32_t value() const { return value_; }
   explicit operator bool() const { return value_; }

private:
   friend class Connection;

   void swap(Handle &other) noexcept
   {
      std::swap(connection_, other.connection_);
      std::swap(value_, other.value_);
      std::swap(delete_opcode_, other.delete_opcode_);
   }

   Connection *connection_ = nullptr;
   uint32_t value_ = 0;
   uint8_t delete_opcode_ = 0;
};

/// Must outlive its handles.
class Connection {
public:
   /// `api` is the Direct3D version. Fails with the driver's message if no device opens.
   explicit Connection(uint32_t api, bool multithreaded = false, uint32_t adapter = 0);

   Lock lock() { return Lock(mutex_); }

   d3dpipe_device *device() const { return device_.get(); }
   const d3dpipe_caps &caps() const { return caps_; }
   bool supports(d3dpipe_resource_desc desc) const;

   /// For the result of any call on device(), since any may be the first to learn of a reset.
   void check(d3dpipe_result result);

   /// For an object that the caller's next command creates. The record of `delete_opcode` must be
   /// the handle alone.
   Handle new_handle(uint8_t delete_opcode);

   /// Runs the commands that `write()` appends at once. Fails with the driver's message.
   template <class Write>
   void run_checked(Write &&write)
   {
      flush();
      write();
      check(submit(0));
   }

   /// For an object that the driver may refuse, such as a shader: `write(handle)` appends the
   /// command that creates it, which runs at once. Fails with the driver's message.
   template <class Write>
   Handle create_checked(uint8_t delete_opcode, Write &&write)
   {
      Handle handle = new_handle(0);
      run_checked([&] { write(handle.value()); });
      handle.delete_opcode_ = delete_opcode;
      return handle;
   }

   Handle create_resource(d3dpipe_resource_desc desc);

   wire::Writer &commands() { return commands_; }
   /// The batch's own vertices, which SETSTREAMSOURCEUM reads.
   wire::Writer &vertices() { return vertices_; }

   /// Hands the batch to the driver's thread. A command that the driver refuses is logged, and the
   /// rest still run.
   void flush();

   /// Call it after a draw or an upload: small batches keep the driver's thread busy.
   void flush_if_full()
   {
      if (commands_.size() + vertices_.size() >= full_batch_size) [[unlikely]]
         flush();
   }

   /// The GPU has been reset, and this device will never draw again.
   bool lost() const { return lost_; }

   /// Rises with each batch submitted.
   uint64_t batch_number() const { return batch_number_; }

   /// Flushes, waits, and copies part of a resource.
   void read(d3dpipe_read_info info, std::span<std::byte> data);

private:
   friend class Handle;

   static constexpr size_t full_batch_size = size_t{16} * 1024;

   struct Closer {
      void operator()(d3dpipe_device *device) const { d3dpipe_close_device(device); }
   };

   d3dpipe_result submit(uint32_t flags);
   void begin_batch();
   void retire(const Handle &handle) noexcept;

   OptionalMutex mutex_;
   std::unique_ptr<d3dpipe_device, Closer> device_;
   d3dpipe_caps caps_{.size = sizeof caps_};

   wire::Writer commands_, vertices_;
   uint64_t batch_number_ = 0;
   bool lost_ = false;

   uint32_t next_handle_ = 1;
   std::vector<uint32_t> free_handles_;
   std::vector<uint32_t> retired_handles_; ///< free once the batch that deletes them has run
};

} // namespace d3dpipe::runtime
