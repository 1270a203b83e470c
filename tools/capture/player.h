// SPDX-License-Identifier: MIT

// Makes a capture's calls again, on devices of the chosen driver.

#pragma once

#include <map>
#include <optional>

#include "capture/calls.h"
#include "client/device.h"

namespace d3dpipe::tools {

struct Picture {
   Size size;
   Blob pixels; ///< in D3DFMT_X8R8G8B8
};

class Player {
public:
   enum class Mode {
      compare, ///< reads every frame, and compares it and every read with the recording
      time,    ///< does no more than the program did, but waits for each frame
   };

   struct Totals {
      uint64_t devices = 0, frames = 0;
      uint64_t failures = 0; ///< of calls that succeeded when they were recorded
      uint64_t compared = 0, different = 0;
      std::string first_difference;
      std::string recorded_on, replayed_on;
   };

   /// Without a `driver`, the settings choose.
   explicit Player(Mode mode, const char *driver = nullptr) : mode_(mode), driver_(driver) {}

   /// Returns whether the call ended a frame. A call that fails now is reported on standard error;
   /// only a device that does not open, or is lost, ends the replay.
   bool play(const capture::Call &call);

   const Totals &totals() const { return totals_; }

   /// The last frame or, before the first, the last texture that the program read.
   const std::optional<Picture> &picture() const { return picture_; }

   /// What that texture, or else the first render target, holds now.
   std::optional<Picture> unfinished_picture();

private:
   struct OpenDevice {
      Device device;
      std::map<uint32_t, Size> textures;
   };
   struct Subject {
      uint32_t device;
      d3dpipe_read_info info;
   };

   void open(const capture::Call &call);
   void create(OpenDevice &open, const capture::Call &call);
   void submit(Device &device, const capture::Call &call);
   void read(OpenDevice &open, const capture::Call &call);
   void end_frame(Device &device, const capture::Call &call);

   void compare(const capture::Call &call, uint32_t checksum);
   void report(const capture::Call &call, const Error &error);
   std::string place_of(const capture::Call &call) const;

   Mode mode_;
   const char *driver_;
   std::map<uint32_t, OpenDevice> devices_;
   Totals totals_;
   std::optional<Subject> subject_;
   std::optional<Picture> picture_;
   Blob responses_;
};

/// With control characters replaced, since a capture's text comes from a stranger.
std::string printable(std::string_view text);

template <size_t Length>
std::string printable_field(const char (&field)[Length])
{
   return printable({field, strnlen(field, Length)});
}

} // namespace d3dpipe::tools
