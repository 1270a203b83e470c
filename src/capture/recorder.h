// SPDX-License-Identifier: MIT

// Writes one device's calls to a capture. A call goes into the file before it runs, so that the
// one that crashes the driver is there too.

#pragma once

#include <functional>
#include <memory>

#include "capture/format.h"

namespace d3dpipe::capture {

class RecordWriter;

class Recorder {
public:
   /// Runs the call that is being recorded. Its failure is recorded, and passed on.
   using Run = std::function<void()>;

   /// Null unless $D3DPIPE_CAPTURE names a file. Fails if that cannot be written.
   static std::unique_ptr<Recorder>
   if_wanted(d3dpipe_device *device, const d3dpipe_device_desc &desc, const d3dpipe_caps &caps);

   Recorder(const char *path, d3dpipe_device *device, d3dpipe_device_desc desc,
            const d3dpipe_caps &caps);
   ~Recorder();

   // What `run` fills in is taken by reference.
   void get_caps(const Run &run, const d3dpipe_caps &caps);
   void get_counters(const Run &run, const d3dpipe_counters &counters);
   void check_resource(const Run &run, const d3dpipe_resource_desc &desc);
   void create_resource(const Run &run, uint32_t handle, const d3dpipe_resource_desc &desc);
   void read(const Run &run, const d3dpipe_read_info &info, size_t capacity);
   void submit(const Run &run, const d3dpipe_submit_info &call);
   /// `frame` reads the frame's pixels, in a format of 32 bits.
   void end_frame(const Run &run, const d3dpipe_read_info &frame);

private:
   void write(Kind kind, std::initializer_list<Bytes> parts) noexcept;
   void run_or_write_failure(const Run &run, const std::function<uint32_t()> &error_offset = {});
   void write_success(Bytes returned = {});
   void write_success_with_checksum(Kind kind, d3dpipe_read_info info, size_t size);

   d3dpipe_device *device_;
   std::unique_ptr<RecordWriter> writer_; ///< null once writing has failed
   bool reading_ = false;                 ///< the call in progress is the recorder's own
};

} // namespace d3dpipe::capture
