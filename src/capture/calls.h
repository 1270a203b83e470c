// SPDX-License-Identifier: MIT

// The inner layer of a capture, for reading: calls of the C ABI, each with its outcome.

#pragma once

#include "capture/records.h"

namespace d3dpipe::capture {

struct Call : Record {
   uint64_t number = 0; ///< from 1, over all devices
   /// The process ended within the call, or the capture did.
   bool unfinished = false;
   Outcome outcome{};
   std::string error;
   std::vector<std::byte> returned;

   /// A lost device is no refusal: the fault was the driver's, not the call's.
   bool refused() const
   {
      return outcome.result < 0 && outcome.result != D3DPIPE_ERROR_DEVICE_LOST;
   }
   bool ends_frame() const { return kind == Kind::end_frame && !refused(); }

   /// The name of the ABI's function, without "d3dpipe_".
   const char *name() const;

   /// One of the ABI's structures, which is always the first part.
   template <Plain T>
   T arguments() const
   {
      T result = value<T>(0);
      result.size = sizeof result;
      return result;
   }

   /// Points into this call, with no room for responses.
   d3dpipe_submit_info submit_info() const;
};

/// What it gives is safe to hand to the C ABI: a device is opened first and once, and no size
/// reaches beyond its data.
class CallReader {
public:
   explicit CallReader(const std::string &path) : records_(path) {}

   /// Nothing at the end. Rejects damage, and what only a later version understands.
   std::optional<Call> next();

   const RecordReader &records() const { return records_; }

private:
   std::optional<Call> take(Record record);
   void check(const Call &call) const;
   [[noreturn]] void reject_as_later(const std::string &what) const;

   RecordReader records_;
   /// Each open device, with the call that waits for its outcome.
   std::map<uint32_t, std::optional<Call>> devices_;
   uint64_t calls_ = 0;
};

} // namespace d3dpipe::capture
