// SPDX-License-Identifier: MIT

#include "driver/counter_log.h"

#include <atomic>
#include <cerrno>
#include <cinttypes>
#include <cstdlib>
#include <cstring>
#include <utility>

#include <sys/stat.h>
#include <unistd.h>

#include "base/error.h"
#include "base/log.h"

namespace d3dpipe {
namespace {

// Readers may count columns, so a new one goes at the end.
constexpr std::pair<const char *, uint64_t d3dpipe_counters::*> columns[] = {
   {"submits", &d3dpipe_counters::submits},
   {"draws_in", &d3dpipe_counters::draws_in},
   {"draws_out", &d3dpipe_counters::draws_out},
   {"state_changes", &d3dpipe_counters::state_changes},
   {"uploads", &d3dpipe_counters::uploads},
   {"upload_bytes", &d3dpipe_counters::upload_bytes},
   {"shaders", &d3dpipe_counters::shaders},
   {"stalls", &d3dpipe_counters::stalls},
   {"patch_vertices", &d3dpipe_counters::patch_vertices},
};

std::string heading()
{
   std::string line = "process,device,frame,microseconds";
   for (const auto &[name, counter] : columns)
      line.append(",").append(name);
   return line + '\n';
}

/// Terminals and pipes count as empty.
bool is_empty(FILE *file)
{
   struct stat status;
   return fstat(fileno(file), &status) || !status.st_size;
}

} // namespace

std::unique_ptr<CounterLog> CounterLog::if_wanted()
{
   const char *path = std::getenv("D3DPIPE_COUNTERS");
   return path && *path ? std::make_unique<CounterLog>(path) : nullptr;
}

CounterLog::CounterLog(std::string path)
   : path_(std::move(path)), file_(std::fopen(path_.c_str(), "ae"), std::fclose)
{
   if (!file_)
      reject("cannot write the counters to %s: %s", path_.c_str(), std::strerror(errno));
}

void CounterLog::end_frame(const d3dpipe_counters &totals)
{
   static std::atomic<uint32_t> devices;
   if (!file_)
      return;

   std::string text = !device_ && is_empty(file_.get()) ? heading() : "";
   if (!device_)
      device_ = ++devices;
   const Clock::time_point now = Clock::now();
   const int64_t microseconds =
      std::chrono::duration_cast<std::chrono::microseconds>(now - std::exchange(start_, now))
         .count();
   text += format("%d,%u,%" PRIu64 ",%" PRId64, getpid(), device_, totals.frames, microseconds);
   for (const auto &[name, counter] : columns)
      text += format(",%" PRIu64, totals.*counter - before_.*counter);
   before_ = totals;

   // One write, so that the lines of two devices do not mix.
   if (std::fprintf(file_.get(), "%s\n", text.c_str()) < 0 || std::fflush(file_.get())) {
      log(LogLevel::error, "the counters in %s end here: %s", path_.c_str(), std::strerror(errno));
      file_.reset();
   }
}

} // namespace d3dpipe
