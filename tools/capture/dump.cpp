// SPDX-License-Identifier: MIT

// d3dpipe dump, for a capture.

#include <cinttypes>

#include "base/error.h"
#include "capture/call_listing.h"
#include "capture/captures.h"

namespace d3dpipe::tools {

int dump_capture(const DumpOptions &options)
{
   capture::CallReader reader(options.file);
   uint64_t frames = 0;
   while (const std::optional<capture::Call> call = reader.next()) {
      const bool chosen = !options.frame || options.frame == frames + 1;
      if (chosen)
         print_call(stdout, *call);
      if (!call->ends_frame())
         continue;
      if (frames++; chosen)
         std::printf("# end of frame %" PRIu64 "\n", frames);
      if (frames == options.frame)
         return 0;
   }
   if (options.frame > frames + 1)
      reject("--frame is %" PRIu64 ", but %s has %" PRIu64 " frames", options.frame,
             options.file.c_str(), frames);
   if (reader.records().cut_short())
      std::puts("# the capture is cut short here");
   return 0;
}

} // namespace d3dpipe::tools
