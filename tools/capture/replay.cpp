// SPDX-License-Identifier: MIT

// d3dpipe replay, for a capture: its pictures, or its times.

#include <filesystem>
#include <numeric>
#include <utility>

#include "capture/captures.h"
#include "capture/player.h"
#include "capture/progress.h"

namespace d3dpipe::tools {
namespace {

namespace fs = std::filesystem;
using capture::Call;
using capture::CallReader;

void warn(const std::string &text)
{
   std::fprintf(stderr, "d3dpipe: warning: %s\n", text.c_str());
}

void save(const Picture &picture, const std::string &path)
{
   write_png(path, picture.size, picture.pixels);
}

void require_frame(const ReplayOptions &options, const Player &player)
{
   if (player.totals().frames < options.frame)
      reject("--frame is %" PRIu64 ", but %s has %" PRIu64 " frames", options.frame,
             options.file.c_str(), player.totals().frames);
}

void play_and_save_frames(const ReplayOptions &options, CallReader &reader, Player &player)
{
   Progress progress;
   while (const std::optional<Call> call = reader.next()) {
      if (call->unfinished)
         warn(format("call %" PRIu64 " (%s) did not return before the capture ends", call->number,
                     call->name()));
      const bool ends_frame = player.play(*call);
      const uint64_t frames = player.totals().frames;
      if (ends_frame && !options.frames.empty() && player.picture())
         save(*player.picture(), fs::path(options.frames) / format("%06" PRIu64 ".png", frames));
      if (ends_frame && frames == options.frame)
         return;
      progress.show(frames, reader.records().chunks());
   }
   if (reader.records().cut_short())
      warn(options.file + " is cut short, and was replayed up to its last whole call");
}

void print_totals(const Player::Totals &totals)
{
   std::printf("devices: %" PRIu64 "\nframes: %" PRIu64 "\n", totals.devices, totals.frames);
   if (totals.devices)
      std::printf("recorded on: %s\nreplayed on: %s\n", totals.recorded_on.c_str(),
                  totals.replayed_on.c_str());
   std::printf("as recorded: %" PRIu64 " of %" PRIu64 " frames and reads\n",
               totals.compared - totals.different, totals.compared);
   if (totals.different)
      std::printf("first difference: %s\n", totals.first_difference.c_str());
   if (totals.failures)
      std::printf("failed now, but not when recorded: %" PRIu64 "\n", totals.failures);
}

void save_output(const ReplayOptions &options, Player &player)
{
   std::optional<Picture> picture = options.unfinished ? std::nullopt : player.picture();
   if (!picture && !options.frame)
      picture = player.unfinished_picture();
   if (!picture)
      reject("%s leaves no %s to write to %s", options.file.c_str(),
             options.unfinished ? "unfinished frame" : "picture", options.output.c_str());
   save(*picture, options.output);
}

int draw(const ReplayOptions &options)
{
   CallReader reader(options.file);
   if (std::error_code error;
       !options.frames.empty() && (fs::create_directories(options.frames, error), error))
      reject("cannot create %s: %s", options.frames.c_str(), error.message().c_str());

   // What was drawn before the damage is still worth seeing.
   Player player(Player::Mode::compare);
   bool broken = false;
   try {
      play_and_save_frames(options, reader, player);
   } catch (const Error &error) {
      if (!player.totals().devices || options.frame)
         throw;
      std::fprintf(stderr, "d3dpipe: %s\n", error.what());
      broken = true;
   }
   require_frame(options, player);

   const Player::Totals &totals = player.totals();
   print_totals(totals);
   if (!options.output.empty())
      save_output(options, player);
   if (options.check && !totals.compared)
      reject("--check found no frame or read to compare");
   return broken || totals.failures || (options.check && totals.different);
}

/// Up to the end of a frame, so that decompressing stays out of its time.
std::vector<Call> read_ahead(CallReader &reader)
{
   constexpr size_t most_bytes = 128 << 20;
   std::vector<Call> calls;
   for (size_t bytes = 0; bytes < most_bytes;) {
      std::optional<Call> call = reader.next();
      if (!call)
         break;
      bytes += sizeof *call + call->part(0).size() + call->part(1).size() + call->part(2).size();
      if (calls.emplace_back(std::move(*call)).ends_frame())
         break;
   }
   return calls;
}

struct Times {
   std::vector<double> frames; ///< milliseconds
   double rest = 0;            ///< after the last frame
};

Times time_pass(const ReplayOptions &options, Player &player)
{
   using Clock = std::chrono::steady_clock;
   CallReader reader(options.file);
   Progress progress;
   Times times;
   for (std::vector<Call> calls; !(calls = read_ahead(reader)).empty();) {
      const Clock::time_point start = Clock::now();
      bool ends_frame = false;
      for (const Call &call : calls)
         ends_frame = player.play(call);
      times.rest += std::chrono::duration<double, std::milli>(Clock::now() - start).count();
      if (ends_frame)
         times.frames.push_back(std::exchange(times.rest, 0));
      if (ends_frame && times.frames.size() == options.frame)
         break;
      progress.show(times.frames.size(), reader.records().chunks());
   }
   require_frame(options, player);
   return times;
}

int time_passes(const ReplayOptions &options)
{
   for (uint32_t pass = 1; pass <= options.loop; pass++) {
      Player player(Player::Mode::time);
      auto [frames, rest] = time_pass(options, player);
      if (player.totals().failures)
         reject("the times would mean nothing, since calls failed");
      if (pass == 1)
         std::printf("on %s\npass  frames    total ms   median ms    worst ms\n",
                     player.totals().replayed_on.c_str());
      std::printf("%4u %7zu %11.3f", pass, frames.size(),
                  std::accumulate(frames.begin(), frames.end(), rest));
      std::ranges::sort(frames);
      if (!frames.empty())
         std::printf(" %11.3f %11.3f", frames[frames.size() / 2], frames.back());
      std::puts("");
      std::fflush(stdout);
   }
   return 0;
}

} // namespace

int replay_capture(const ReplayOptions &options)
{
   return options.loop ? time_passes(options) : draw(options);
}

} // namespace d3dpipe::tools
